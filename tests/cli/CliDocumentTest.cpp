#include "engine/storage/ComparisonTables.h"
#include "engine/storage/StudyFile.h"
#include "tests/cli/Cli.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace lrperc;
using namespace lrperc::test;

/// Tests the files that hold several runs, as the window saves them.
class CliDocumentTest : public QObject {
    Q_OBJECT

    /// Writes four runs into files of their own, and all of them with a pin into NAME.lrperc.
    static Document makeDocument(const Shell& shell, const QString& name, int seed,
                                 const QString& growthGrid = "0.2:0.3:9") {
        const QList<QStringList> runs{
            {"crossing", "run --sizes 16,64,256 --grid 0.18:0.32:9 --realizations 2000"},
            {"scan", "scan --sigmas 0.4,0.6 --sizes 8,16 --grid 0.1:0.4:3 --realizations 70"},
            {"growth",
             "run --method growth --sizes 16,64,256,1024 --realizations 20000 --grid " + growthGrid},
            {"ising", "scan --model ising --sigmas 0.6 --sizes 8,16 --grid 0.2:0.4:3 --realizations 70"}};
        Document document;
        for (const QStringList& run : runs) {
            const QString file = name + '-' + run[0] + ".lrperc";
            shell.output(
                QString("lrperc-cli %1 --seed %2 --output %3").arg(run[1], QString::number(seed), file));
            (run == runs[0] ? document : document.others.emplace_back()) = loadDocument(shell.path(file));
        }
        document.others[0].analysis.excludedSizes = {8};
        saveDocument(shell.path(name + "-scan.lrperc"), document.others[0]);
        document.pins = {{2, {}, std::make_shared<const Document>(document.others[2])}};
        saveDocument(shell.path(name + ".lrperc"), document);
        return document;
    }

    static void verifyRefused(const Shell& shell, const QString& command, const QString& words) {
        const Outcome outcome = shell.run("lrperc-cli " + command);
        LRPERC_CONTAINS(outcome.errors, words);
        QCOMPARE(outcome.status, 2);
    }

private slots:
    void everyRunIsKeptAndCanBeChosen() {
        const Shell shell;
        const Document document = makeDocument(shell, "a", 1);
        QVERIFY(loadDocument(shell.path("a.lrperc")) == document);
        QCOMPARE(QJsonDocument::fromJson(shell.bytes("a.lrperc"))["version"].toInt(), 3);
        for (const auto& [options, run] : {std::pair("", "crossing"),
                                           {"--method crossing", "crossing"},
                                           {"--method growth", "growth"},
                                           {"--kind scan", "scan"},
                                           {"--model ising", "ising"}})
            for (const QString command : {"lrperc-cli analyze ", "lrperc-cli export "})
                QCOMPARE(shell.output(command + "a.lrperc " + options),
                         shell.output(command + "a-" + run + ".lrperc"));
        verifyRefused(shell, "analyze a.lrperc --kind scan --method growth",
                      "--kind study --model chain --method growth");
        verifyRefused(shell, "resume a.lrperc --model square", "--kind scan --model ising --method crossing");

        QStringList labels;
        for (const CsvRow& row : csvRows(shell.output("lrperc-cli compare a.lrperc --format csv")))
            labels << row["run"].section(u':', 1);
        QCOMPARE(labels.join(u' '),
                 " scan-chain-crossing scan-chain-crossing study-chain-growth scan-ising-crossing pin2");
    }

    void resumingChangesOnlyTheChosenRun() {
        const Shell shell;
        Document expected = makeDocument(shell, "a", 1);
        QCOMPARE(shell.output("lrperc-cli resume a.lrperc --method growth --realizations 21000"),
                 shell.output("lrperc-cli resume a-growth.lrperc --realizations 21000"));
        expected.others[1] = loadDocument(shell.path("a-growth.lrperc"));
        QVERIFY(loadDocument(shell.path("a.lrperc")) == expected);

        // A process that is killed leaves a checkpoint behind.
        shell.output(
            "cp a.lrperc old; lrperc-cli resume a.lrperc --method growth --realizations 1e14 --threads 1 & "
            "while cmp -s a.lrperc old; do sleep 0.05; done; kill -KILL $!");
        const Document checkpoint = loadDocument(shell.path("a.lrperc"));
        QVERIFY(std::get<Study>(checkpoint.others.at(1).content).realizations() > 21000);
        expected.others[1] = checkpoint.others[1];
        QVERIFY(checkpoint == expected);
    }

    void mergingPoolsEveryMatchingRun() {
        const Shell shell;
        const Document first = makeDocument(shell, "a", 1);
        const Document second = makeDocument(shell, "b", 2);
        const auto pooled = [&shell](const QString& run) {
            shell.output(QString("lrperc-cli merge ?-%1.lrperc --output %1").arg(run));
            return loadDocument(shell.path(run));
        };
        Document expected = pooled("crossing");
        expected.others = {pooled("scan"), pooled("growth"), pooled("ising")};
        expected.pins = {{1, {}, second.pins[0].content}, first.pins[0]};
        QCOMPARE(shell.output("lrperc-cli merge a.lrperc b.lrperc --method growth --output all"),
                 shell.output("lrperc-cli export growth"));
        QVERIFY(loadDocument(shell.path("all")) == expected);
        verifyRefused(shell, "merge a.lrperc a.lrperc --output twice", "counted twice");
    }

    void mergingKeepsWhatItCannotPool() {
        const Shell shell;
        Document first = makeDocument(shell, "a", 1);
        Document second = makeDocument(shell, "b", 2, "0.2:0.3:5");
        second.others[0] = first.others[0];
        first.others.pop_back();
        saveDocument(shell.path("a.lrperc"), first);
        saveDocument(shell.path("b.lrperc"), second);
        LRPERC_CONTAINS(shell.run("lrperc-cli merge a.lrperc b.lrperc --output all").errors, "kept as a pin");
        const Document all = loadDocument(shell.path("all"));
        QVERIFY(all.others == (std::vector{first.others[0], first.others[1], second.others[2]}));
        QVERIFY(*all.pins.at(2).content == second.others[1]);
        verifyRefused(shell, "merge a.lrperc b.lrperc --method growth --output other", "--grid");

        for (const int number : {3, 4})
            first.pins.push_back({number, {}, std::make_shared<const Document>(first.others[number - 3])});
        saveDocument(shell.path("a.lrperc"), first);
        verifyRefused(shell, "merge a.lrperc b.lrperc --output other", "more than 4 pins");
    }

    void theResultsHoldBothMethods() {
        const Shell shell;
        const Document document = makeDocument(shell, "a", 1);
        const QString command = "lrperc-cli export --table results ";
        const QList<CsvRow> both = csvRows(shell.output(command + "a.lrperc"));
        qsizetype index = 0;
        for (const QString method : {"crossing", "growth"}) {
            const QString alone = shell.output(command + "a-" + method + ".lrperc");
            QCOMPARE(shell.output(command + "a.lrperc --method " + method), alone);
            for (CsvRow row : csvRows(alone)) {
                row["method"] = method;
                QCOMPARE(both.value(index++), row);
            }
            LRPERC_CONTAINS(shell.output(command + "a.lrperc --format latex"), "method " + method);
        }
        QCOMPARE(index, both.size());

        const Printout printout = resultsPrintout(document);
        const QJsonDocument nested = QJsonDocument::fromJson(formatOfFile("a.JSON").write(printout));
        QCOMPARE(
            nested["other_methods"]["growth"].toObject(),
            QJsonDocument::fromJson(shell.output("lrperc-cli analyze a-growth.lrperc").toUtf8()).object());
        QCOMPARE(nested["pinned"]["pin2"]["model"].toString(), "ising");
        const QList<CsvRow> pinned = csvRows(formatOfFile("a.csv").write(printout));
        QCOMPARE(pinned.size(), both.size() + 1);
        QCOMPARE(pinned[index - 1]["run"] + pinned[index - 1]["method"] + pinned[index]["run"],
                 "presentgrowthpin2");
    }

    void aTableInJsonHasTheCellsOfItsCsv() {
        const Shell shell;
        const QList<CsvRow> rows = csvRows(shell.output(smallRun() + "--realizations 99 --output a.lrperc"));
        const QJsonArray list =
            QJsonDocument::fromJson(shell.output("lrperc-cli export a.lrperc --format json").toUtf8())
                .array();
        QCOMPARE(list.size(), rows.size());
        QCOMPARE(list.last().toObject()["S_err"].toDouble(), rows.last()["S_err"].toDouble());
        QCOMPARE(list.last().toObject()["seed"].toString(), "1");
    }

    void aDamagedListOfRunsIsNamed() {
        const Shell shell;
        makeDocument(shell, "a", 1);
        const QJsonObject whole = QJsonDocument::fromJson(shell.bytes("a.lrperc")).object();
        const QJsonValue scan = whole["others"][0];
        const auto verifyDamage = [&](const QJsonValue& others, const QString& words) {
            QJsonObject damaged = whole;
            damaged["others"] = others;
            writeFile(shell.path("bad.lrperc"), QJsonDocument(damaged).toJson(QJsonDocument::Compact));
            verifyRefused(shell, "analyze bad.lrperc", words);
        };
        QJsonObject nested = scan.toObject();
        nested["others"] = QJsonArray{scan};
        verifyDamage(QJsonArray{nested}, "others[0].others can stand only at the top");
        verifyDamage(QJsonArray{whole}, "others[0].pins can stand only at the top");
        verifyDamage(QJsonArray{scan, scan}, "others[1] is a second");
        verifyDamage(QJsonArray::fromVariantList(QVariantList(33, 0)), "others must be a list of 0 to 32");
        shell.output(
            "lrperc-cli run --method growth --sigma 0.7 --sizes 4 --grid 0.3 --realizations 9 --output b.lrperc");
        verifyDamage(QJsonArray{QJsonDocument::fromJson(shell.bytes("b.lrperc")).object()},
                     "others[0] holds a study of other parameters");
    }
};

LRPERC_TEST_SUITE(CliDocumentTest)
#include "CliDocumentTest.moc"
