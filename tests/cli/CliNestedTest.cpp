#include "tests/cli/Cli.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace lrperc;
using namespace lrperc::test;

/// The options --sampling, --method auto and --error.
class CliNestedTest : public QObject {
    Q_OBJECT

    const QString m_run = "lrperc-cli run --sampling nested --sigma 0.8 --sizes 64,512 --grid 0.5:0.54:5 ";

    static QJsonDocument parsed(const QString& text) { return QJsonDocument::fromJson(text.toUtf8()); }

private slots:
    void runsResumesMergesAndExports() {
        const Shell shell;
        const QString csv = shell.output(m_run + "--seed 1 --realizations 300");
        QVERIFY(csv.startsWith("model,boundary,seed,realizations,sigma,N,C,S,S_err,"));
        QCOMPARE(csvRows(csv).last()["sampling"], "nested");
        shell.output(m_run + "--seed 1 --realizations 77 --threads 1 --output 1.lrperc;" + m_run +
                     "--seed 2 --counts 500,200 --output 2.lrperc");
        QCOMPARE(shell.output("lrperc-cli resume 1.lrperc --realizations 300 --threads 3"), csv);
        const QString pooled = shell.output("lrperc-cli merge ?.lrperc --output all.lrperc");
        QCOMPARE(csvRows(pooled).last()["realizations"], "500");
        QCOMPARE(shell.output("lrperc-cli export all.lrperc --format command --table results | sh -e"),
                 shell.output("lrperc-cli analyze all.lrperc"));
    }

    void twoRanksGiveTheBitsOfOneProcess() {
        if (QByteArray(LRPERC_MPIEXEC).isEmpty())
            QSKIP("Built without MPI.");
        const QString line = m_run + "--p1 0.4 --seed 1 --counts 503,101";
        QCOMPARE(Shell().output(onRanks(2) + line), Shell().output(line));
    }

    void aSearchUpToAnErrorNamesItsWayAndRepeatsFromItsCommand() {
        const Shell shell;
        for (const auto& [sigma, method, sampling] :
             {std::tuple("0.85", "crossing", "nested"), std::tuple("0.2", "growth", "plain")}) {
            const QString found = shell.output(
                QString(
                    "lrperc-cli critical --method auto --boundary periodic --error 0.1% --force --output a.lrperc --sigma ") +
                sigma);
            const QJsonDocument json = parsed(found);
            QCOMPARE(json["method"], method);
            QCOMPARE(json["sampling"], sampling);
            const double error = json["critical"]["error"].toDouble(1);
            QCOMPARE_LE(error, 1e-3 * json["critical"]["value"].toDouble());
            QCOMPARE(shell.output("lrperc-cli export a.lrperc --format command --table results | sh -e"),
                     found);
            shell.output("lrperc-cli resume a.lrperc --error " + QString::number(0.9 * error));
            QCOMPARE_LT(parsed(shell.output("lrperc-cli analyze a.lrperc"))["critical"]["error"].toDouble(1),
                        error);
        }
    }

    void theTimeStillLimitsTheRun() {
        const Outcome outcome = Shell().run("lrperc-cli critical --error 1e-9 --seconds 0.3");
        QCOMPARE(outcome.status, 0);
        QVERIFY(parsed(outcome.output).isObject());
        QVERIFY2(outcome.errors.contains("error"), qPrintable(outcome.errors));
    }

    void aScanNamesTheMethodOfEachRow() {
        const Shell shell;
        const QString csv = shell.output(
            "lrperc-cli scan --method auto --sigmas 0.3,0.95 --realizations 2000 --seed 1 --output s.lrperc");
        QCOMPARE(csvRows(csv).value(0)["method"] + csvRows(csv).value(1)["method"], "growthcrossing");
        QCOMPARE(shell.output("lrperc-cli export s.lrperc --method auto"), csv);
        QCOMPARE(shell.output("lrperc-cli export s.lrperc --format command | sh -e"), csv);
    }

    void refusesWhatDoesNotApply() {
        const Shell shell;
        shell.output(m_run + "--realizations 1 --seed 1 --output a.lrperc;" +
                     QString(m_run).replace("nested", "plain") +
                     "--realizations 1 --seed 2 --output b.lrperc");
        for (const auto& [options, message] :
             {std::pair("run --sampling deep", "plain, nested"),
              std::pair("run --sampling nested --model ising", "--sampling: "),
              std::pair("critical --sampling nested --method growth", "--sampling: "),
              std::pair("run --method auto", "Only a search or a scan"),
              std::pair("measure clusters --method auto", "Only a search or a scan"),
              std::pair("measure clusters --sampling nested", "does not apply"),
              std::pair("run --error 1%", "does not apply"), std::pair("critical --error 0", "above 0"),
              std::pair("scan --error much", "0.02%"),
              std::pair("resume a.lrperc --sampling plain", "does not apply"),
              std::pair("merge a.lrperc b.lrperc --output c.lrperc", "cannot be pooled")}) {
            const Outcome outcome = shell.run(QString("lrperc-cli ") + options);
            LRPERC_CONTAINS(outcome.errors, message);
            QCOMPARE(outcome.status, 2);
        }
    }
};

LRPERC_TEST_SUITE(CliNestedTest)
#include "CliNestedTest.moc"
