#include "tests/cli/Cli.h"

#include <QJsonDocument>
#include <cmath>

using namespace lrperc::test;

class CliMeasureTest : public QObject {
    Q_OBJECT

private slots:
    void theColumnsNameTheStudyAndTheRow() {
        for (const auto& [options, header] :
             {std::pair("clusters", "sigma,N,C,s,n_s,n_s_err,s_min,s_max"),
              {"bonds --p1 0.5", "sigma,p1,N,C,r,bonds,bonds_err,r_min,r_max"},
              {"clusters --model square", "L,p,s,n_s,n_s_err,s_min,s_max"},
              {"connectivity", "sigma,N,C,r,G,G_err,r_min,r_max"},
              {"distance --model sites", "L,p,r,D,D_err,r_min,r_max"},
              {"outbreak", "sigma,N,C,t,cases,cases_err,t_min,t_max"},
              {"finite --model plane", "sigma,L,C,S_finite,S_finite_err"},
              {"spanning --model sites", "L,p,spanning,spanning_err"}})
            QCOMPARE(
                Shell()
                    .output(
                        QString("lrperc-cli measure %1 --sizes 8 --grid 0.3 --realizations 9").arg(options))
                    .section(u'\n', 0, 0),
                QString("model,boundary,seed,realizations,") + header);
    }

    void everySizeAndGridPointHasItsRows() {
        const QList<CsvRow> rows = csvRows(Shell().output(
            "lrperc-cli measure bonds --sizes 4,100 --grid 0.1:0.5:3 --seed 1 --realizations 4000"));
        QStringList points;
        for (const CsvRow& row : rows) {
            const double r = row["r"].toInt();
            if (r == 1)
                points << row["N"] + ':' + row["C"];
            const double exact = row["C"].toDouble() * std::pow(r, -1.5) * (1 - r / row["N"].toInt());
            QVERIFY(r > 16 || std::abs(row["bonds"].toDouble() - exact) < 4.5 * row["bonds_err"].toDouble());
            QVERIFY(row["bonds_err"].toDouble() < 0.005);
        }
        QCOMPARE(points.join(u' '), "4:0.1 4:0.3 4:0.5 100:0.1 100:0.3 100:0.5");
    }

    void threadsChangeNothing() {
        for (const char* options : {"--sigma 0.5", "--model ising --grid 0.3:0.4:2"}) {
            const QString command =
                QString("lrperc-cli measure clusters --sizes 16,64 --seed 3 --realizations 999 %1 --threads ")
                    .arg(options);
            QCOMPARE(Shell().output(command + '1'), Shell().output(command + '5'));
        }
    }

    void withoutAGridItMeasuresAtTheThreshold() {
        const Outcome outcome =
            Shell().run("lrperc-cli measure clusters --model square --sizes 4 --seed 1 --realizations 99");
        LRPERC_CONTAINS(outcome.errors, "Measuring at the threshold, p = ");
        QVERIFY(std::abs(csvRows(outcome.output).value(0)["p"].toDouble() - 0.5) < 0.005);
    }

    void slopesAndPeaksAreStatedBesideTheTable() {
        const Outcome line =
            Shell().run("lrperc-cli measure distance --p1 1 --sizes 4000 --grid 0 --realizations 64");
        LRPERC_CONTAINS(line.errors, "N = 4000, C = 0: slope 1.00");
        const Outcome peak = Shell().run(
            "lrperc-cli measure finite --model sites --sizes 2 --grid 0:1:21 --seed 1 --realizations 20000");
        LRPERC_CONTAINS(peak.errors, "L = 2: peak at p = 0.");
        QCOMPARE(csvRows(peak.output).size(), 21);
    }

    void aDistanceWithoutAConnectedPairIsLeftEmpty() {
        const QList<CsvRow> rows =
            csvRows(Shell().output("lrperc-cli measure distance --sizes 4 --grid 0 --realizations 9"));
        QCOMPARE(rows.size(), 3);
        for (const CsvRow& row : rows)
            QCOMPARE(row["D"] + row["D_err"], "");
    }

    void theTableOfExponentsHasTheValuesOfTheEstimates() {
        const QString options =
            " --model sites --sizes 16,32,64 --grid 0.54:0.64:21 --seed 1 --realizations 4000";
        const QList<CsvRow> rows = csvRows(Shell().output("lrperc-cli measure exponents" + options));
        const QJsonDocument estimates =
            QJsonDocument::fromJson(Shell().output("lrperc-cli critical" + options).toUtf8());
        QStringList bases;
        for (const CsvRow& row : rows) {
            bases << row["exponent"] + ':' + row["basis"];
            QCOMPARE(row["value"].toDouble(), estimates[row["exponent"]]["value"].toDouble(NAN));
        }
        QCOMPARE(bases.join(u' '),
                 "nu:measured beta:derived gamma:derived tau:derived fractal_dimension:measured");
    }

    void aRunLimitedByTimeRepeatsFromItsCount() {
        const QString command = "lrperc-cli measure clusters --sizes 100 --grid 0.25 --seed 1 ";
        const QString timed = Shell().output(command + "--seconds 0.2");
        QCOMPARE(Shell().output(command + "--realizations " + csvRows(timed).value(0)["realizations"]),
                 timed);
    }

    void anInterruptPrintsTheResultsSoFar() {
        // The message of the search shows that the signal is caught by now.
        const Outcome outcome = Shell().run(
            "lrperc-cli measure clusters --sizes 16 --seed 1 --realizations 1e14 2> log & "
            "until grep -qs Measuring log; do sleep 0.05; done; sleep 1; kill -INT $!; wait $! || { cat log >&2; exit 1; }");
        LRPERC_CONTAINS(outcome.errors, "lrperc-cli: Interrupted. The results so far");
        QCOMPARE(outcome.status, 1);
        QCOMPARE(csvRows(outcome.output).size(), 16);
    }

    void badInputIsRefused() {
        for (const auto& [options, words] :
             {std::pair("", "Choose one of: clusters, bonds"),
              {"sizes", "Choose one of: clusters, bonds"},
              {"bonds --model square", "does not apply to the model “square”"},
              {"clusters --method growth", "need whole systems"},
              {"clusters --output a.lrperc", "--output: This option does not apply"},
              {"clusters --sigma 1.5", "--grid: No threshold"},
              {"clusters --grid 2", "--grid: "},
              {"spanning", "does not apply to the model “chain”"},
              {"distance --model ising", "does not apply to the model “ising”"},
              {"exponents --sigma 1.5", "no threshold"},
              {"connectivity --sizes 2e7", "--sizes: A measurement takes systems of up to 16777216 sites"},
              {"bonds --sigma 0 --sizes 16e6 --grid 1 --threads 64", "GiB of memory"}}) {
            const Outcome outcome = Shell().run(QString("lrperc-cli measure ") + options);
            LRPERC_CONTAINS(outcome.errors, words);
            QCOMPARE(outcome.status, 2);
        }
    }
};

LRPERC_TEST_SUITE(CliMeasureTest)
#include "CliMeasureTest.moc"
