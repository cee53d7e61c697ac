#include "engine/experiment/Overview.h"
#include "engine/text/Format.h"
#include "tests/app/Desk.h"
#include "tests/support/SmallStudy.h"
#include "tests/support/Suite.h"
#include "widgets/panels/curves/CurvesPanel.h"
#include "widgets/panels/drift/DriftPanel.h"
#include "widgets/panels/growth/GrowthPanel.h"
#include "widgets/panels/largest/LargestPanel.h"
#include "widgets/plot/PlotView.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QSet>
#include <QTemporaryDir>

using namespace lrperc;
using test::Desk;

/// Pinning runs, and what plots, the table, files and exports make of them.
class CompareTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString stored(const QString& name, const Document& document) {
        saveDocument(m_folder.filePath(name), document);
        return m_folder.filePath(name);
    }
    QString exported(Desk& desk, const QString& action, const QString& name) {
        desk.clickMenu(action);
        desk.giveFile(m_folder.filePath(name));
        return readFile(m_folder.filePath(name), maxFileBytes);
    }
    static const Plot& ratioPlot(Desk& desk) {
        return desk.panel<CurvesPanel>().view(Observable::Ratio)->plot();
    }
    static std::vector<Trace> drawnOf(const Plot& plot, int pin) {
        std::vector<Trace> traces = plot.traces;
        std::erase_if(traces, [pin](const Trace& trace) { return trace.ink.pin != pin || trace.x.empty(); });
        return traces;
    }
    /// Pins σ = 0.3, lets σ = 0.6 follow, and returns the pinned study.
    static Study pinAndGoOn(Desk& desk) {
        desk.type("sigma", "0.3");
        desk.settle();
        Study pinned = *desk.session().shownStudy().study();
        desk.clickTool("pin");
        desk.type("sigma", "0.6");
        desk.settle();
        return pinned;
    }
    /// Returns the values that a column takes in the rows of one run.
    static QSet<QString> valuesOf(const QString& csv, const QString& run, const QString& column) {
        // Of a quoted list only its quotation marks are kept, so that commas part the fields.
        const QStringList lines =
            QString(csv).replace(QRegularExpression("\"[^\"]*\""), "''").split(u'\n', Qt::SkipEmptyParts);
        const QStringList header = lines.first().split(u',');
        QSet<QString> values;
        for (const QString& line : lines)
            if (const QStringList fields = line.split(u','); fields.value(header.indexOf("run")) == run)
                values << fields.value(header.indexOf(column));
        return values;
    }

private slots:
    void aPinStaysOnThePlotsAndInTheTableWhileTheNextRuns() {
        Desk desk(Desk::small(1000));
        const Study pinned = pinAndGoOn(desk);
        const Estimate critical = analyze(pinned).critical.value_or(Estimate());
        QVERIFY(critical.value > 0);
        QCOMPARE(desk.text("pin1Caption"), "#1: σ = 0.3");

        const Plot& scaled = desk.panel<CurvesPanel>().view(Observable::Susceptibility)->plot();
        QCOMPARE(drawnOf(scaled, 1).size(), 3U);
        QCOMPARE(drawnOf(scaled, 1).back().y,
                 scaledSusceptibility(curvesOf(pinned).sizes.back(), -0.3).value);
        QVERIFY(pinned.parameters.grid.max < desk.parameters().grid.max);
        QVERIFY(scaled.x.home.contains(pinned.parameters.grid.min));
        QVERIFY(scaled.x.home.contains(desk.parameters().grid.max));
        const Plot& drift = desk.panel<DriftPanel>().view()->plot();
        QVERIFY(!drawnOf(drift, 1).empty() && drift.y.home.contains(critical.value));
        QCOMPARE(
            drawnOf(desk.panel<PhaseDiagramPanel>().view(PhaseQuantity::Critical)->plot(), 1).at(0).y.at(0),
            critical.value);

        desk.clickTool("sideBySide");
        for (const Estimate& each : {critical, desk.estimates().critical.value_or(Estimate())})
            QVERIFY2(desk.text("sideBySideTable").contains(formatEstimate(each)),
                     qPrintable(desk.text("sideBySideTable")));

        desk.click("pin1Shown");
        QVERIFY(drawnOf(ratioPlot(desk), 1).empty());
        desk.click("pin1Shown");
        desk.clickTool("reset");
        QCOMPARE(drawnOf(ratioPlot(desk), 1).size(), 3U);
        desk.click("pin1Unpin");
        QVERIFY(ratioPlot(desk).data.rows.isEmpty() && !desk.find("pinBar")->isVisible());
        desk.clickMenu("restorePins");
        QCOMPARE(drawnOf(ratioPlot(desk), 1).size(), 3U);
    }

    void threeValuesOfSigmaAreDrawnAndNamedOnEveryPlot() {
        Desk desk(Desk::small(1000));
        const Study first = pinAndGoOn(desk);
        desk.clickTool("pin");
        desk.type("sigma", "0.8");
        desk.settle();
        desk.clickTab("largest");
        const LargestPanel& panel = desk.panel<LargestPanel>();
        Desk::await([&] { return !panel.isComputing(); }, "the largest clusters");
        Curves expected;
        measureOverview(overviewParameters(first.parameters), first.seed(), RunControl(),
                        [&](const Curves& curves, bool) { expected = curves; });
        const Plot& largest = panel.view()->plot();
        QCOMPARE(drawnOf(largest, 1).back().y, largestPlot(expected, {}, {}).traces.at(2).y);
        QCOMPARE(drawnOf(largest, 2).size(), 3U);
        QCOMPARE(drawnOf(largest, 0).size(), 3U); // The staircase gives way to the pins.
        // Longer bonds join the sites sooner.
        QVERIFY(drawnOf(largest, 1).back().y.at(60) > drawnOf(largest, 2).back().y.at(60) + 0.3);
        const QString csv = figureBytes(desk.figures("largest").first(), ExportFormat::Csv, {});
        QCOMPARE(valuesOf(csv, "pin1", "grid"), QSet<QString>{"0:1:201"});

        for (const char* page : {"largest", "curves", "drift", "phase-diagram"}) {
            const QString svg =
                figureBytes(desk.figures(page).first(), ExportFormat::Svg, slidePreset.options);
            for (const char* name : {">#1: σ = 0.3<", ">#2: σ = 0.6<", "σ = 0.8<"})
                QVERIFY2(svg.contains(name), qPrintable(QString("%1 lacks %2").arg(page, name)));
        }
    }

    void thePresentRunIsNamedByWhatTellsItFromThePins() {
        Desk desk(Desk::small(10));
        desk.settle();
        const auto ownName = [&desk] { return ratioPlot(desk).traces.back().name; };
        Parameters periodic = desk.parameters();
        periodic.boundary = Boundary::Periodic;
        desk.session().pins().pinFiles({stored("seed.lrperc", {test::simulate(desk.parameters(), 99, 10)})});
        desk.settle();
        QCOMPARE(ownName(), QString("σ = 0.5, seed %1").arg(desk.study().settings().seed));
        desk.session().pins().unpinAll();
        desk.session().pins().pinFiles({stored("ring.lrperc", {test::simulate(periodic, 1, 10)})});
        desk.settle();
        QCOMPARE(ownName(), "σ = 0.5, open ends");
    }

    void filesArePinnedUpToFourAndBadOnesAreNamed() {
        Desk desk(Desk::small(10));
        desk.settle();
        writeFile(m_folder.filePath("damaged.lrperc"), "{");
        const Study empty = makeStudy(desk.parameters(), 1);
        QStringList paths{m_folder.filePath("damaged.lrperc"), stored("empty.lrperc", {empty})};
        for (const Seed seed : {1, 1, 2, 3, 4, 5})
            paths << stored(QString("seed%1.lrperc").arg(seed), {test::smallStudy(Model::Chain, seed, 9)});
        desk.session().pins().pinFiles(paths);
        desk.settle();
        for (const char* name : {"damaged.lrperc", "empty.lrperc", "seed5.lrperc", "At most 4"})
            QVERIFY2(desk.text("failureText").contains(name), qPrintable(desk.text("failureText")));
        QVERIFY2(desk.text("pin4Caption").contains("seed 4"), qPrintable(desk.text("pin4Caption")));

        desk.click("pin2Unpin");
        desk.clickMenu("pinFiles");
        desk.giveFile(paths.last());
        desk.settle();
        QVERIFY(desk.text("pin2Caption").contains("seed 5"));
    }

    void otherModelsAndScansWaitForThePlotsThatSuitThem() {
        Desk desk(Desk::small(1000));
        desk.settle();
        Scan scan;
        scan.rows = {{0.5, 1, *desk.study().study()}, {0.7, 0, {}}};
        desk.session().pins().pinFiles({stored("square.lrperc", {test::smallStudy(Model::Square, 1, 9)}),
                                        stored("scan.lrperc", {scan})});
        desk.settle();
        QVERIFY(ratioPlot(desk).pinned.isEmpty());
        QVERIFY(desk.text("pin1Caption").contains("not drawn") &&
                desk.text("pin2Caption").contains("not drawn"));
        desk.clickTab("phase-diagram");
        QCOMPARE(desk.text("pin2Caption"), "#2: scan");
        QCOMPARE(drawnOf(desk.panel<PhaseDiagramPanel>().view(PhaseQuantity::Critical)->plot(), 2).at(0).x,
                 std::vector{0.5});
        desk.session().setModel(Model::Square);
        Desk::await([&] { return drawnOf(ratioPlot(desk), 1).size() == 2; }, "the pinned square lattice");
    }

    void growthIsPinnedOnItsOwnPlotsAndMarksTheOthers() {
        Desk desk(Desk::small(100));
        desk.settle();
        desk.clickTab("growth");
        desk.type("sizes", "16,64,256");
        desk.type("realizations", "20000");
        const Study pinned = pinAndGoOn(desk);
        QCOMPARE(drawnOf(desk.panel<GrowthPanel>().crossingView()->plot(), 1).size(), 3U);
        QCOMPARE(drawnOf(desk.panel<GrowthPanel>().levelView()->plot(), 1).size(), 1U);
        const double critical = analyze(pinned).critical.value_or(Estimate()).value;
        QVERIFY(ratioPlot(desk).pinned.isEmpty());
        desk.clickTab("curves");
        QVERIFY(desk.text("pin1Caption").contains("not drawn"));
        desk.type("sigma", "0.3");
        desk.settle();
        QVERIFY(drawnOf(ratioPlot(desk), 1).empty());
        QCOMPARE(ratioPlot(desk).guides.at(0).value, critical);
        QVERIFY(ratioPlot(desk).x.home.contains(critical));
    }

    void exportsGiveEachRunItsOwnParameters() {
        Desk desk(Desk::small(100));
        pinAndGoOn(desk);
        const ExportItem figure = desk.figures("curves").first();
        for (const QString& csv :
             {QString(figureBytes(figure, ExportFormat::Csv, {})),
              exported(desk, "exportCurves", "curves.csv"), exported(desk, "exportResults", "results.csv"),
              exported(desk, "exportSideBySide", "both.csv")}) {
            QCOMPARE(valuesOf(csv, "present", "sigma"), QSet<QString>{"0.6"});
            QCOMPARE(valuesOf(csv, "pin1", "sigma"), QSet<QString>{"0.3"});
        }
        const QString svg = figureBytes(figure, ExportFormat::Svg, {});
        QVERIFY(svg.contains("pin1: model=chain sigma=0.3") && svg.contains("#1: σ = 0.3"));
        QVERIFY(exported(desk, "exportResults", "results.tex").contains("$\\sigma$ & $0.6$ & $0.3$"));
        const QJsonDocument json =
            QJsonDocument::fromJson(exported(desk, "exportResults", "results.json").toUtf8());
        QCOMPARE(json["parameters"]["sigma"].toDouble(), 0.6);
        QCOMPARE(json["pinned"]["pin1"]["parameters"]["sigma"].toDouble(), 0.3);
    }

    void pinsAreSavedAndOutlastAChangeOfLanguage() {
        const QString path = m_folder.filePath("pinned.lrperc");
        Study pinned;
        {
            Desk desk(Desk::small(50));
            pinned = pinAndGoOn(desk);
            desk.press("Ctrl+S");
            desk.giveFile(path);
        }
        Desk desk(Desk::small(10));
        desk.settle();
        desk.press("Ctrl+B");
        desk.settle();
        const std::vector<PinnedRun> own = desk.session().pins().pinnedRuns();
        desk.session().files().open(path);
        desk.settle();
        QVERIFY(std::get<Study>(desk.session().pins().pinnedRuns().at(0).content->content) == pinned);
        QVERIFY(!desk.window().isWindowModified());

        desk.clickMenu("language-de");
        Desk::await([&] { return desk.text("pin1Caption") == "#1: σ = 0,3"; }, "the German caption");
        desk.settle();
        QCOMPARE(drawnOf(ratioPlot(desk), 1).size(), 3U);
        desk.activate();
        desk.clickMenu("restorePins");
        QVERIFY(desk.session().pins().pinnedRuns() == own);
        QVERIFY(desk.window().isWindowModified());
    }

    void recoveredWorkHasItsPins() {
        {
            Desk desk(Desk::small(40));
            pinAndGoOn(desk);
            desk.study().work().seconds = Work::longSeconds;
            desk.press("F7");
            desk.settle();
        }
        Desk desk(Desk::small(4), Desk::Home::Kept);
        desk.click("recover");
        desk.settle();
        QCOMPARE(desk.text("pin1Caption"), "#1: σ = 0.3");
    }
};

LRPERC_TEST_SUITE(CompareTest)
#include "CompareTest.moc"
