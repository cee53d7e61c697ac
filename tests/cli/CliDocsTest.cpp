#include "engine/storage/Files.h"
#include "tests/cli/Cli.h"

#include <QRegularExpression>
#include <cmath>

using namespace lrperc;
using namespace lrperc::test;

class CliDocsTest : public QObject {
    Q_OBJECT

    static QString sourceText(const QString& name) { return readFile(LRPERC_SOURCE "/" + name, 1 << 20); }

    /// The first fenced block of a page that holds `words`.
    static QString example(const QString& page, const QString& words) {
        return sourceText("docs/" + page).split("```").filter(words).value(0).section(u'\n', 1);
    }

private slots:
    void thePythonExampleGivesTheExportedNumbers() {
        const Shell shell;
        writeFile(shell.path("read.py"), example("file-format.md", "import json").toUtf8());
        const QList<CsvRow> rows =
            csvRows(shell.output(smallRun() + "--realizations 1001 --output a.lrperc"));
        const QStringList lines = shell.output("python3 read.py a.lrperc").split(u'\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 6);
        const QStringList columns{"N", "C", "S", "S_err"};
        for (qsizetype row = 0; row < lines.size(); ++row)
            for (int column = 0; column < columns.size(); ++column) {
                const double printed = lines[row].section(u' ', column, column).toDouble();
                QVERIFY2(std::abs(printed / rows[row][columns[column]].toDouble() - 1) < 1e-9,
                         qPrintable(lines[row]));
            }
    }

    void theJobArrayScriptRunsResumesAndMerges() {
        const Shell shell;
        QString job = example("clusters.md", "#SBATCH --array");
        job.replace(QRegularExpression("--sizes \\S+"), "--sizes 8,16");
        writeFile(shell.path("job"), job.toUtf8());
        shell.output("for id in 1 2 2 3; do SLURM_ARRAY_TASK_ID=$id bash -e job; done");
        shell.output(example("clusters.md", "lrperc-cli merge"));
        QCOMPARE(csvRows(shell.bytes("paper.csv")).value(0)["realizations"], "120000");
    }

    void aScriptTellsAnInterruptionFromAFailure_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("verdict");
        const QString brief = smallRun() + "--realizations 9";
        const QString endless = "stopped " + smallRun() + "--realizations 1e14 --threads 1 --output a.lrperc";
        QTest::newRow("done") << brief << "done";
        QTest::newRow("SIGTERM") << "signal=TERM " + endless << "interrupted";
        QTest::newRow("SIGHUP") << "signal=HUP " + endless << "interrupted";
        QTest::newRow("SIGKILL") << "signal=KILL " + endless << "killed";
        QTest::newRow("bad input") << brief + " --sigma Interrupted"
                                   << "failed";
        QTest::newRow("full disk") << "(ulimit -f 4; " + brief + " --output a.lrperc > /dev/null)"
                                   << "failed";
        QTest::newRow("SIGTERM, and no room to print") << "(signal=TERM " + endless + " > /dev/full)"
                                                       << "failed";
        QTest::newRow("SIGTERM, and nowhere to save")
            << "(mkdir d; cd d; signal=TERM before='mv ../d ../e' " +
                   QString(endless).replace("a.lrperc", "../d/a.lrperc") + ')'
            << "failed";
    }

    void aScriptTellsAnInterruptionFromAFailure() {
        QFETCH(QString, command);
        QFETCH(QString, verdict);
        const QString stopper = "stopped() { \"$@\" & until [ -e a.lrperc ]; do sleep 0.05; done; "
                                "$before; kill -$signal $!; wait $!; }\n";
        QString script = example("command-line.md", "^lrperc-cli: Interrupted");
        LRPERC_CONTAINS(script, "lrperc-cli resume half.lrperc");
        script.replace("lrperc-cli resume half.lrperc", command);
        const Shell shell;
        writeFile(shell.path("script"), (stopper + script).toUtf8());
        QCOMPARE(shell.output("bash script").trimmed(), verdict);
    }

    void everyOptionIsInTheManualAndTheManPage() {
        const QString help = Shell().output(
            "for command in run critical scan measure analyze compare export resume merge fit; do lrperc-cli help $command; done");
        const QString manual = sourceText("docs/command-line.md");
        const QString page = sourceText("resources/packaging/lrperc-cli.1.in").remove(u'\\');
        LRPERC_CONTAINS(help, "--sigmas");
        for (const QRegularExpressionMatch& option : QRegularExpression("--[a-z]+").globalMatch(help))
            QVERIFY2(manual.contains(option.captured()) && page.contains(option.captured()),
                     qPrintable(option.captured()));
    }
};

LRPERC_TEST_SUITE(CliDocsTest)
#include "CliDocsTest.moc"
