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

    void everyOptionIsInTheManualAndTheManPage() {
        const QString help = Shell().output(
            "for command in run critical scan analyze export resume merge; do lrperc-cli help $command; done");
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
