#include "app/cli/Machines.h"

#include "engine/input/Limits.h"
#include "engine/runner/ThreadExecutor.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"
#include <QCoreApplication>
#include <QFile>

#ifdef LRPERC_HAS_MPI
#include "app/cli/cluster/MpiMachines.h"
#endif

namespace lrperc::cli {
namespace {

/// Of the tasks of `srun --pty bash`, only the first has a terminal, and what is typed there runs once.
/// A further srun from that shell passes the variable on, but not the terminal.
bool typedIntoSrunShell() {
    return qEnvironmentVariableIsSet("SLURM_PTY_PORT") && QFile("/dev/tty").open(QIODevice::ReadOnly);
}

/// Where Slurm's default is pmi2 or pmix, the shell of `srun --pty bash` is rank 0 of the step, and passes
/// the variables of that rank on to whatever is started from it. No other rank would ever join such a
/// process.
bool inheritsRankOfSrunShell() {
    // The mpirun of MPICH and of Intel MPI sets MPI_LOCALNRANKS, and a rank of its own.
    if (!qEnvironmentVariableIsSet("SLURM_PTY_PORT") || qEnvironmentVariableIsSet("MPI_LOCALNRANKS"))
        return false;
    for (const char* rank : {"SLURM_PROCID", "PMI_RANK", "PMIX_RANK"})
        if (qEnvironmentVariableIntValue(rank) > 0)
            return false;
    // In `srun --pty lrperc-cli` there is no shell, and this process is the rank.
    const bool isTask = qEnvironmentVariableIntValue("SLURM_TASK_PID") == QCoreApplication::applicationPid();
    return qEnvironmentVariableIntValue("SLURM_STEP_NUM_TASKS") == 1 || (typedIntoSrunShell() && !isTask);
}

Company companyOfRanks(const char* size) {
    return qEnvironmentVariableIntValue(size) > 1 ? Company::MpiRanks : Company::Alone;
}

/// SLURM_NTASKS proves nothing, since a batch script has it too. It does show when the step's count is only
/// inherited from the place where sbatch was called.
bool startedBySrunWithOthers() {
    return qEnvironmentVariableIntValue("SLURM_PROCID") > 0 ||
           (qEnvironmentVariableIntValue("SLURM_STEP_NUM_TASKS") > 1 &&
            qEnvironmentVariableIntValue("SLURM_NTASKS") != 1 && !typedIntoSrunShell());
}

/// One of several tasks that srun started without PMI.
class UnconnectedTask final : public Machines {
public:
    void checkConnected() const override {
#ifdef LRPERC_HAS_MPI
        const QString remedy = Tr::tr("To share one study, use “srun --mpi=pmix” or mpirun.");
#else
        const QString remedy = Tr::tr("To share one study, build lrperc-cli again with Open MPI installed.");
#endif
        throw InputError(
            {},
            Tr::tr(
                "srun started several tasks that cannot reach each other, so each would repeat the same work and write the same file.") +
                ' ' + remedy + ' ' +
                Tr::tr(
                    "For one process, use “srun --ntasks=1”. If each task has its own seed and file, set LRPERC_INDEPENDENT=1."));
    }
};

} // namespace

Company companyOfProcess() {
    if (const QByteArray wish = qgetenv("LRPERC_INDEPENDENT"); !wish.isEmpty() && wish != "0")
        return Company::Alone;
    if (qEnvironmentVariableIsSet("OMPI_COMM_WORLD_SIZE"))
        return companyOfRanks("OMPI_COMM_WORLD_SIZE");
    if (inheritsRankOfSrunShell())
        return Company::Alone;
    if (qEnvironmentVariableIsSet("PMI_SIZE"))
        return companyOfRanks("PMI_SIZE");
    if (qEnvironmentVariableIsSet("PMIX_RANK"))
        return qEnvironmentVariableIntValue("SLURM_STEP_NUM_TASKS") != 1 ? Company::MpiRanks : Company::Alone;
    return startedBySrunWithOthers() ? Company::Strangers : Company::Alone;
}

int Machines::threads() const {
    return defaultThreads();
}

std::unique_ptr<Executor> Machines::makeExecutor(std::optional<int> threads) {
    return std::make_unique<ThreadExecutor>(threads.value_or(this->threads()));
}

std::unique_ptr<Machines> connectMachines([[maybe_unused]] const QStringList& arguments) {
    const Company company = companyOfProcess();
    if (company == Company::Alone)
        return std::make_unique<Machines>();
    if (company == Company::Strangers)
        return std::make_unique<UnconnectedTask>();
#ifdef LRPERC_HAS_MPI
    return std::make_unique<MpiMachines>(arguments);
#else
    throw InputError({},
                     Tr::tr("This lrperc-cli was built without MPI, so every process would repeat the same "
                            "work. Start one process, or build it again with Open MPI installed."));
#endif
}

} // namespace lrperc::cli
