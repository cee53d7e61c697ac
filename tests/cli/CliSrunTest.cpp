#include "tests/cli/Cli.h"

using namespace lrperc::test;

/// Runs lrperc-cli in the environments that Slurm 22.05 makes. tests/slurm/trial uses the real thing.
class CliSrunTest : public QObject {
    Q_OBJECT

    /// Returns a line that runs `command` in a shell with a terminal, as the first of two tasks of srun
    /// --pty.
    static QString inSrunShell(const QString& variables, const QString& command) {
        return "SHELL=/bin/sh SLURM_PTY_PORT=4000 SLURM_NTASKS=2 SLURM_STEP_NUM_TASKS=2 SLURM_PROCID=0 " +
               variables + " script -qec \"export SLURM_TASK_PID=\\$\\$; " + command + "; exit\" /dev/null";
    }

private slots:
    void runsInAnInteractiveShellUnderAnyPmi() {
        const Shell shell;
        const QString line = smallRun() + "--realizations 9 --force --output ";
        shell.output(line + "alone.lrperc");
        for (const QString pmi : {"", "PMI_SIZE=2 PMI_RANK=0", "PMIX_RANK=0"}) {
            shell.output("rm -f a.lrperc; " + inSrunShell(pmi, line + "a.lrperc"));
            QCOMPARE(shell.bytes("a.lrperc"), shell.bytes("alone.lrperc"));
        }
    }

    void tasksStartedFromThatShellAreNotAlone() {
        const Shell shell;
        const QString line = smallRun() + "--realizations 9 --output a.lrperc";
        // The tasks of a further srun have no terminal, MPICH's ranks are marked, and exec leaves no shell.
        for (const QString start : {"setsid --wait ", "PMI_RANK=1 ", "MPI_LOCALNRANKS=2 ", "exec "}) {
            const Outcome outcome = shell.run(inSrunShell(
                "ASAN_OPTIONS=detect_leaks=0 OMPI_MCA_ess_singleton_isolated=1 PMI_SIZE=2 PMI_RANK=0",
                start + line));
            QVERIFY2(outcome.status > 0 && outcome.output.contains("MPI"),
                     qPrintable(start + outcome.output));
            QCOMPARE(shell.output("ls -A"), "");
        }
        if (!QByteArray(LRPERC_MPIEXEC).isEmpty())
            LRPERC_CONTAINS(shell
                                .run(inSrunShell("PMI_SIZE=2 PMI_RANK=0",
                                                 onRanks(2) + "sh -c 'lrperc-cli run --seed \\$\\$'"))
                                .output,
                            "MPI rank 1 was started with other options");
    }

    void refusesTasksThatCannotReachEachOther() {
        const Shell shell;
        shell.output(smallRun() + "--realizations 9 --output a.lrperc");
        const QByteArray before = shell.bytes("a.lrperc");
        for (const QString task :
             {"SLURM_PROCID=0", "SLURM_PROCID=1", "SLURM_PROCID=0 LRPERC_INDEPENDENT=0"}) {
            const QString program = task + " SLURM_NTASKS=2 SLURM_STEP_NUM_TASKS=2 lrperc-cli ";
            for (const QString command :
                 {"run", "critical", "scan --output b.lrperc", "resume a.lrperc --realizations 20",
                  "merge a.lrperc --output b.lrperc"}) {
                const Outcome outcome = shell.run(program + command);
                LRPERC_CONTAINS(outcome.errors, "srun started several tasks");
                LRPERC_CONTAINS(outcome.errors,
                                QByteArray(LRPERC_MPIEXEC).isEmpty() ? "Open MPI" : "srun --mpi=pmix");
                QCOMPARE(outcome.status, 2);
            }
            LRPERC_CONTAINS(shell.output(program + "run --help"), "Usage");
            LRPERC_CONTAINS(shell.output(program + "export a.lrperc"), "model,");
        }
        QCOMPARE(shell.output("ls -A"), "a.lrperc\n");
        QCOMPARE(shell.bytes("a.lrperc"), before);
    }

    void runsWhereItIsAlone_data() {
        QTest::addColumn<QString>("variables");
        QTest::newRow("batch script of a job with four tasks") << "SLURM_NTASKS=4 SLURM_PROCID=0";
        QTest::newRow("job array") << "SLURM_ARRAY_TASK_ID=3 SLURM_ARRAY_TASK_COUNT=9 SLURM_PROCID=0";
        QTest::newRow("srun of one task") << "SLURM_NTASKS=1 SLURM_STEP_NUM_TASKS=1 SLURM_PROCID=0";
        QTest::newRow("sbatch from within srun") << "SLURM_NTASKS=1 SLURM_STEP_NUM_TASKS=2 SLURM_PROCID=0";
        QTest::newRow("mpirun of one rank") << "SLURM_STEP_NUM_TASKS=2 SLURM_PROCID=1 OMPI_COMM_WORLD_SIZE=1";
        QTest::newRow("independent task") << "SLURM_STEP_NUM_TASKS=2 SLURM_PROCID=1 LRPERC_INDEPENDENT=1";
    }

    void runsWhereItIsAlone() {
        QFETCH(QString, variables);
        const Shell shell;
        const QString line = smallRun() + "--realizations 9";
        QCOMPARE(shell.output(variables + ' ' + line), shell.output(line));
    }
};

LRPERC_TEST_SUITE(CliSrunTest)
#include "CliSrunTest.moc"
