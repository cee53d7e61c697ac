#include "widgets/panels/histograms/LogChart.h"
#include "tests/support/Suite.h"
#include "tests/widgets/PlotFixture.h"
#include "widgets/theme/Theme.h"

#include <QPainter>
#include <QTest>

using namespace lrperc;
using namespace lrperc::test;

class LogChartTest : public QObject {
    Q_OBJECT

    static ChartContent sampleContent() {
        using Mark = ChartSeries::Mark;
        return {.title = "Sizes",
                .note = "samples: 12",
                .explanation = "The points follow a power law.",
                .x = {"s", -0.1, 4.1},
                .y = {"n_s", -8.4, 0.4},
                .series = {{"exact", Mark::Line, {}, {{1, 0.5}, {10000, 1e-8}}},
                           {"measured", Mark::Dots, 0, {{1, 0.4}, {10, 0}, {100, 1e-4}, {4096, 2e-8}}},
                           {"other", Mark::Squares, 1, {{3, 1e-5}, {30, 1e-6}}},
                           {{}, Mark::Dashes, {}, {{2, 1}, {2000, 1e-5}}}},
                .data = {{"s", "n_s"}, {{1, 0.4}}}};
    }

private slots:
    void cleanup() { Theme::instance().setDark(false); }

    void thePlotShowsTheWholeContent() {
        LogChart chart("sizes", nullptr);
        chart.setContent(sampleContent());
        showPanel(chart, {500, 400});
        PlotView& view = *chart.findChild<PlotView*>();
        const Plot& plot = view.plot();
        QVERIFY(plot.x.logarithmic && plot.y.logarithmic);
        QCOMPARE(std::log10(view.xRange().max), 4.1);
        QCOMPARE(std::log10(view.yRange().min), -8.4);
        QCOMPARE(plot.traces.size(), 4U);
        QVERIFY(plot.traces[0].stroke == Stroke::Solid && plot.traces[0].inLegend);
        QVERIFY(plot.traces[1].marker == Marker::Disc && plot.traces[1].stroke == Stroke::None);
        QVERIFY(plot.traces[2].marker == Marker::Square);
        QVERIFY(plot.traces[3].stroke == Stroke::Dashed && !plot.traces[3].inLegend);
        QCOMPARE(plot.traces[1].x, (std::vector<double>{1, 100, 4096}));
        QCOMPARE(view.accessibleName(), "Sizes");
        QCOMPARE(view.accessibleDescription(), "Sizes samples: 12");
        QVERIFY(view.toolTip().contains("power law"));

        hoverMouse(view, pixelOf(view, 100, 1e-4));
        QVERIFY2(view.readOut().startsWith("measured\ns: 100\nn_s: "), qPrintable(view.readOut()));
    }

    void aZoomLastsUntilTheSystemChanges() {
        LogChart chart("sizes", nullptr);
        ChartContent content = sampleContent();
        chart.setContent(content);
        PlotView& view = *chart.findChild<PlotView*>();
        view.setRanges(Interval{1000, 5000}, {});
        content.note = "samples: 24";
        chart.setContent(content);
        QVERIFY(view.chosenXRange());
        content.x.high = 2;
        chart.setContent(content);
        QVERIFY(!view.chosenXRange());
    }

    void everyMarkIsDrawnWhereThePlotHasIt() {
        LogChart chart("sizes", nullptr);
        chart.setContent(sampleContent());
        showPanel(chart, {500, 400});
        PlotView& view = *chart.findChild<PlotView*>();
        const Style& style = Theme::instance().style();
        for (const bool zoomed : {false, true}) {
            if (zoomed)
                view.setRanges(Interval{20, 9000}, Interval{1e-8, 1e-3});
            const QImage image = view.grab().toImage();
            const auto around = [&](double x, double y, int reach) {
                return image.copy(
                    QRect(pixelOf(view, x, y), QSize(1, 1)).adjusted(-reach, -reach, reach, reach));
            };
            QCOMPARE_GT(countPixels(around(4096, 2e-8, 1), style.categoryColor(0)), 6);
            QCOMPARE(countPixels(around(30, 1e-6, 1), style.categoryColor(1)), 0);
            // A thin outline between two pixels is blended with the background.
            int outline = 0;
            for (const double share : {1.0, 0.85, 0.7})
                outline += countPixels(around(30, 1e-6, 7), style.tint(style.categoryColor(1), share));
            QCOMPARE_GT(outline, 10);
            QCOMPARE_GT(countPixels(around(100, std::sqrt(0.5e-8), 20), style.knownColor()), 5);
        }
    }

    void theScreenFollowsTheThemeAndAnExportItsOwnStyle_data() {
        QTest::addColumn<bool>("withErrors");
        QTest::newRow("with error bars") << true;
        QTest::newRow("without") << false;
    }

    void theScreenFollowsTheThemeAndAnExportItsOwnStyle() {
        QFETCH(bool, withErrors);
        const auto chart = std::make_unique<LogChart>("sizes", nullptr);
        ChartContent content = sampleContent();
        if (withErrors)
            content.series[2].errors = {2e-6, 2e-7};
        chart->setContent(content);
        showPanel(*chart, {500, 400});
        const auto shows = [](const QImage& image, const Style& style) {
            return countPixels(image, style.background()) > image.width() * image.height() / 2 &&
                   countPixels(image, style.categoryColor(0)) > 40 &&
                   countPixels(image, style.categoryColor(1)) > 20;
        };
        const Style light = Theme::instance().style();
        QVERIFY(shows(chart->grab().toImage(), light));
        Theme::instance().setDark(true);
        QTRY_VERIFY(shows(chart->grab().toImage(), Theme::instance().style()));

        QImage exported(600, 450, QImage::Format_RGB32);
        exported.fill(light.background());
        QPainter painter(&exported);
        chart->paintFigure(painter, exported.size(), light);
        painter.end();
        QVERIFY(shows(exported, light));
    }
};

LRPERC_TEST_SUITE(LogChartTest)
#include "LogChartTest.moc"
