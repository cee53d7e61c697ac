#include "tests/support/Suite.h"
#include "tests/widgets/Overlaps.h"
#include "tests/widgets/PlotFixture.h"
#include "widgets/export/Export.h"
#include "widgets/theme/Theme.h"
#include "widgets/traces/CurvePlot.h"
#include "widgets/traces/Traces.h"

#include <QTest>
#include <cmath>

using namespace lrperc;
using namespace lrperc::test;

/// Plots that leave labels little or no room.
class LabelPlacementTest : public QObject {
    Q_OBJECT

    static Plot unitPlot() {
        Plot plot;
        plot.x.title = "C";
        plot.y.title = "share of all sites";
        plot.headline = "C_c = 0.5003(2)";
        plot.data.rows = {{0}};
        return plot;
    }

    /// Returns waves that fill the frame.
    static Plot wavePlot(int curves) {
        Plot plot = unitPlot();
        plot.legendTitle = "N";
        for (int index = 0; index < curves; ++index) {
            Trace trace =
                lineTrace(QString::number(1000 << index), {Ink::BySize, index, curves}, Stroke::BySize);
            trace.legendKey = index;
            for (int step = 0; step <= 200; ++step)
                trace.add(step / 200.0, 0.5 + 0.5 * std::sin(step / 3.0 + index));
            plot.traces.push_back(trace);
        }
        return plot;
    }

    static Plot guidesPlot(Qt::Orientation orientation) {
        Plot plot = wavePlot(2);
        for (const char* label : {"C_c", "exact: 0.5", "#1", "#2", "#3", "#4", "your prediction"})
            plot.guides.push_back({orientation, 0.5, 0, label, {Ink::Known}});
        plot.guides.push_back({orientation, 0, 0, "first", {}});
        plot.guides.push_back({orientation, 1, 0, "last", {}});
        return plot;
    }

    static Plot errorBarsPlot() {
        Plot plot = unitPlot();
        plot.traces = {pointTrace("measured by the crossings of S", {Ink::Measured}, Marker::Square)};
        for (int step = 0; step <= 10; ++step)
            plot.traces[0].add(step / 10.0, 0.5, 3);
        return plot;
    }

    static Plot wordyPlot() {
        Plot plot = wavePlot(3);
        plot.headline = "Der größte von zwölf Clustern bei C = 0,2549 ist bei der Größe 256 stehen geblieben";
        plot.subtitle = "Klicken Sie auf einen Gitterplatz im Bild, um dort zu beginnen.";
        plot.notice = "Die Kurven kreuzen sich in diesem Fenster nicht. Versuchen Sie ein breiteres Fenster.";
        plot.y.title = "Anteil aller Gitterplätze, die zum größten Cluster gehören";
        plot.traces.push_back(
            lineTrace("#1: Kette mit Gitterplatzperkolation; σ = 0,3; periodisch; N ≤ 64.000", {.pin = 1}));
        return plot;
    }

    /// Returns two phases with a caption each. The boundary runs through the point of the first.
    static Plot phasesPlot() {
        Plot plot = unitPlot();
        plot.headline.clear();
        plot.traces = {lineTrace("boundary", {Ink::Measured})};
        plot.traces[0].x = plot.traces[0].y = {0, 1};
        plot.areas = {{{0, 1}, {0, 1}, Qt::TopEdge, {Ink::Above}},
                      {{0, 1}, {0, 1}, Qt::BottomEdge, {Ink::Below}}};
        plot.captions = {{{0.5, 0.52}, "an infinite cluster"}, {{0.7, 0.1}, "only finite clusters"}};
        plot.ranges = {
            {{0, 0.2}, "Molekularfeld"}, {{0.2, 0.8}, "long range"}, {{0.8, 1}, "kein Übergang mehr"}};
        return plot;
    }

private slots:
    void cleanup() { Theme::instance().setPresentation(false); }

    void nothingCoversData() {
        Plot crowded = phasesPlot();
        crowded.traces = wavePlot(4).traces;
        const Plot square =
            curvePlot(crossingCurves(Model::Square, 0.5), crossingEstimates(Model::Square, 0.5),
                      {Observable::Ratio, 0, false, {}, {}});
        QStringList overlaps;
        for (const Plot& plot :
             {wavePlot(5), wavePlot(20), guidesPlot(Qt::Vertical), guidesPlot(Qt::Horizontal),
              errorBarsPlot(), wordyPlot(), phasesPlot(), crowded, square}) {
            PlotView view("hard");
            view.setPlot(plot);
            view.setHandle(0.5);
            view.setHandleShare(0.4);
            overlaps += overlapsInExports(view);
            for (const bool presentation : {false, true})
                for (const QSize& size : {QSize(260, 200), QSize(900, 190), QSize(500, 360)}) {
                    Theme::instance().setPresentation(presentation);
                    view.resize(size);
                    overlaps += overlapsOnScreen(view);
                }
        }
        QVERIFY2(overlaps.isEmpty(), qPrintable(QString("%1 overlaps:\n").arg(overlaps.size()) +
                                                overlaps.mid(0, 20).join(u'\n')));
    }

    void noLabelIsDroppedToMakeRoom() {
        Plot crowded = phasesPlot();
        crowded.traces = wavePlot(4).traces;
        for (const Plot& plot : {guidesPlot(Qt::Vertical), guidesPlot(Qt::Horizontal), crowded}) {
            PlotView view("hard");
            view.setPlot(plot);
            const QString svg = figureBytes({&view, {}}, ExportFormat::Svg, {});
            for (const Guide& guide : plot.guides)
                QVERIFY2(svg.contains(u'>' + guide.label.section(u'_', 0, 0)), qPrintable(guide.label));
            for (const Caption& caption : plot.captions)
                QVERIFY2(svg.contains(caption.text), qPrintable(caption.text));
            for (const Trace& trace : plot.traces)
                QVERIFY2(svg.contains(u'>' + trace.name + u'<'), qPrintable(trace.name));
        }
    }

    void aCaptionStaysInItsPhase() {
        PlotView view("phases");
        view.setPlot(phasesPlot());
        view.resize(500, 360);
        const PlotLayout& layout = view.plotLayout();
        const QPointF corner = layout.frame.valueAt(layout.plates.at(0).bottomRight());
        QVERIFY(corner.y() > corner.x() && std::abs(corner.x() - 0.5) < 0.2);
    }

    void theLegendLeavesTheFrameOnlyWhileItMust() {
        PlotView view("live");
        view.resize(500, 360);
        const auto isInside = [&view] {
            return view.plotLayout().frame.area.contains(view.plotLayout().legend.at(0).box);
        };
        Plot calm = wavePlot(3);
        calm.y.home.max = 3;
        view.setPlot(calm);
        QVERIFY(isInside());
        // Data that fill the frame at every other update must not make the legend jump to and fro.
        int moves = 0;
        for (int update = 0; update < 60; ++update) {
            const bool before = isInside();
            view.setPlot(update % 2 == 0 ? wavePlot(3) : calm);
            moves += isInside() != before ? 1 : 0;
        }
        QCOMPARE(moves, 1);
        for (int update = 0; update < 60 && !isInside(); ++update)
            view.setPlot(calm);
        QVERIFY(isInside());
    }

    void labelsStandStillWhileAnEstimateWavers() {
        PlotView view("live");
        view.resize(500, 360);
        QList<QRectF> before;
        QRectF area;
        for (int update = 0; update < 20; ++update) {
            const double critical = update % 2 == 0 ? 0.4995 : 0.5005;
            view.setPlot(curvePlot(crossingCurves(Model::Square, 0.5),
                                   crossingEstimates(Model::Square, critical),
                                   {Observable::Ratio, 0, false, {}, {}}));
            const PlotLayout& layout = view.plotLayout();
            QCOMPARE(layout.plates.size(), 3);
            for (qsizetype i = 0; i < before.size(); ++i)
                QVERIFY((layout.plates[i].center() - before[i].center()).manhattanLength() < 3);
            before = layout.plates;
            area = layout.frame.area;
        }
        // The frame keeps the room of the labels while a new run has no estimate.
        view.setPlot(curvePlot(crossingCurves(), {}, {Observable::Ratio, 0, false, {}, {}}));
        QCOMPARE(view.plotLayout().frame.area, area);
    }

    void aDigitThatComesAndGoesLeavesTheFrame() {
        PlotView view("live");
        view.resize(500, 360);
        std::vector<QRectF> areas;
        for (const std::vector<double>& ticks : {std::vector{0.0, 0.25, 0.5}, {0.0, 0.5, 1.0}}) {
            Plot plot = unitPlot();
            plot.y.ticks = ticks;
            view.setPlot(plot);
            areas.push_back(view.plotLayout().frame.area);
        }
        QCOMPARE(areas[1], areas[0]);
    }

    void theLegendKeepsOffTheBandOfALevel() {
        PlotView view("banded");
        view.resize(500, 360);
        Plot plot = unitPlot();
        plot.traces = {pointTrace("point", {Ink::Measured}, Marker::Disc)};
        plot.traces[0].add(0.5, 0.5);
        plot.guides = {{Qt::Horizontal, 0.7, 0.29, "C_c", {Ink::Measured}}};
        view.setPlot(plot);
        const PlotLayout& layout = view.plotLayout();
        QVERIFY(layout.plates.last().top() > layout.frame.pixelOf({0, 0.41}).y());
    }

    void aNewPlotPutsItsLegendBesideTheHandle() {
        PlotView view("dragged");
        view.resize(500, 360);
        Plot plot = unitPlot();
        plot.traces = {lineTrace("level", {Ink::Measured})};
        plot.traces[0].x = {0, 1};
        plot.traces[0].y = {0.5, 0.5};
        view.setPlot(plot);
        view.setHandle(0.5);
        const QRectF area = view.plotLayout().frame.area;
        for (int step = 0; step <= 20; ++step) {
            view.setHandle(step / 20.0);
            view.setPlot(plot);
            const PlotLayout& layout = view.plotLayout();
            const double x = layout.frame.lineAt(Qt::Vertical, step / 20.0).x1();
            QCOMPARE(layout.plates.size(), 1);
            QVERIFY(x < layout.plates[0].left() || x > layout.plates[0].right());
            QCOMPARE(layout.frame.area, area);
        }
    }

    void aPredictionOutOfViewKeepsItsLabel() {
        PlotView view("marked");
        view.setPlot(wavePlot(1));
        view.setMark(Guide{Qt::Vertical, 3, 0, "my guess", {Ink::Prediction}});
        QVERIFY(QString(figureBytes({&view, {}}, ExportFormat::Svg, {})).contains("my guess →"));
    }
};

LRPERC_TEST_SUITE(LabelPlacementTest)
#include "LabelPlacementTest.moc"
