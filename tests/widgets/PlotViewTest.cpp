#include "tests/support/Suite.h"
#include "tests/widgets/PlotFixture.h"
#include "widgets/plot/Labels.h"
#include "widgets/theme/Theme.h"
#include "widgets/traces/CurvePlot.h"

#include <QHBoxLayout>
#include <QScreen>
#include <QSignalSpy>
#include <QTest>
#include <array>
#include <cmath>

using namespace lrperc;
using namespace lrperc::test;

class PlotViewTest : public QObject {
    Q_OBJECT

    std::unique_ptr<PlotView> m_view;

    static double luminance(const QColor& color) {
        return 0.2126 * std::pow(color.redF(), 2.2) + 0.7152 * std::pow(color.greenF(), 2.2) +
               0.0722 * std::pow(color.blueF(), 2.2);
    }

    void showCurves(bool logarithmic) {
        m_view->setPlot(curvePlot(crossingCurves(), crossingEstimates(),
                                  {Observable::Susceptibility, -0.5, logarithmic, {}, {}}));
    }

private slots:
    void aStaircaseKeepsItsCorners() {
        const PlotFrame frame{.area = {0, 0, 100, 100}, .x = {}, .y = {}};
        const QPolygonF curve = cropCurve(frame, {0, 0.5, 0.5, 1}, {0.25, 0.25, 0.75, 0.75}, Overflow::Gap);
        QVERIFY(curve.contains(QPointF(0.5, 0.25)) && curve.contains(QPointF(0.5, 0.75)));
    }

    void init() {
        m_view = std::make_unique<PlotView>("test");
        showCurves(false);
        showPanel(*m_view, {500, 360});
    }

    void cleanup() {
        m_view.reset();
        QLocale::setDefault(QLocale::c());
        Theme::instance().setDark(false);
        Theme::instance().setPresentation(false);
        Theme::instance().setScreenSize({1024, 768});
    }

    void drawsCurvesWhereTheFrameSays() {
        for (const bool logarithmic : {false, true}) {
            showCurves(logarithmic);
            const Trace& trace = m_view->plot().traces[2];
            const QRect around(pixelOf(*m_view, trace.x[12], trace.y[12]) - QPoint(1, 1), QSize(3, 3));
            QVERIFY(countPixels(m_view->grab(around).toImage(), Theme::instance().style().sizeColor(2, 3)) >
                    0);
        }
    }

    void plotsThatTakeTurnsAllEndUpToDate() {
        QWidget panel;
        auto* row = new QHBoxLayout(&panel);
        const std::array views{new PlotView("left"), new PlotView("right")};
        Plot plot = m_view->plot();
        for (PlotView* view : views) {
            row->addWidget(view);
            view->setPlot(plot);
        }
        showPanel(panel, {800, 300});
        // Reads what was last painted; QWidget::grab would paint afresh.
        const auto onScreen = [&panel] { return panel.screen()->grabWindow(panel.winId()).toImage(); };
        const QImage before = onScreen();
        std::ranges::reverse(plot.traces[0].y);
        for (PlotView* view : views)
            view->setPlot(plot);
        for (const PlotView* view : views)
            QTRY_VERIFY(onScreen().copy(view->geometry()) != before.copy(view->geometry()));
    }

    void showsErrorBandsEvenBetweenTwoPoints() {
        const Style& style = Theme::instance().style();
        const QColor band = style.tint(style.sizeColor(0, 3), 0.26);
        QVERIFY(countPixels(m_view->grab().toImage(), band) > 500);
        m_view->setRanges(Interval{0.2205, 0.222}, Interval{0.55, 0.7});
        QVERIFY(countPixels(m_view->grab().toImage(), band) > 10000);
    }

    void pansByMouseAndKeysAndResets() {
        dragMouse(*m_view, pixelOf(*m_view, 0.28, 1), pixelOf(*m_view, 0.26, 1));
        QVERIFY(std::abs(m_view->xRange().min - 0.22) < 0.0005);
        QTest::keyClick(m_view.get(), Qt::Key_Left, Qt::ShiftModifier);
        QVERIFY(std::abs(m_view->xRange().min - 0.21) < 0.0005);
        QTest::keyClick(m_view.get(), Qt::Key_Plus);
        QCOMPARE(m_view->xRange().length(), 0.08);
        QTest::mouseDClick(m_view.get(), Qt::LeftButton, {}, pixelOf(*m_view, 0.28, 1));
        QCOMPARE(m_view->xRange(), (Interval{0.2, 0.3}));
    }

    void endlessZoomKeepsAUsableRange() {
        for (const int notches : {10, -10})
            for (const bool logarithmic : {false, true}) {
                showCurves(logarithmic);
                m_view->resetView();
                for (int turn = 0; turn < 180; ++turn)
                    turnWheel(*m_view, {280, 170}, notches);
                const PlotFrame frame = m_view->plotLayout().frame;
                QVERIFY(frame.x.isUsable() && frame.y.isUsable());
            }
    }

    void readsOutUnderThePointerAndByKeys() {
        hoverMouse(*m_view, pixelOf(*m_view, 0.25, 2));
        QCOMPARE(m_view->readOut(), "Crossing of N = 1000 and 4000\nC = 0.2500(2)");
        QTest::keyClick(m_view.get(), Qt::Key_BracketRight);
        QTest::keyClick(m_view.get(), Qt::Key_BracketRight);
        QCOMPARE(m_view->readOut(), "N = 1000\nC = 0.2025\nS·N^{−σ} = 0.299(12)");
        QTest::keyClick(m_view.get(), Qt::Key_Down);
        QVERIFY(m_view->accessibleDescription().startsWith("N = 4000\nC = 0.2025"));
    }

    void areasAreTintedOnTheirSideOfTheCurve() {
        Plot plot;
        plot.areas = {{{-1, 2}, {-1, 2}, Qt::TopEdge, {Ink::Above}},
                      {{0, 0.5}, {0, 0.5}, Qt::BottomEdge, {Ink::Below}}};
        m_view->setPlot(plot);
        const Style& style = Theme::instance().style();
        const QImage image = m_view->grab().toImage();
        QCOMPARE(image.pixelColor(pixelOf(*m_view, 0.33, 0.87)), bandOf({Ink::Above}, style));
        QCOMPARE(image.pixelColor(pixelOf(*m_view, 0.43, 0.13)), bandOf({Ink::Below}, style));
        QCOMPARE(image.pixelColor(pixelOf(*m_view, 0.87, 0.13)), style.background());
    }

    void hiddenAnswersLeaveTheCurvesAndTheMark() {
        m_view->setMark(Guide{Qt::Vertical, 0.28, 0, "guess", {Ink::Prediction}, Stroke::Solid});
        m_view->setAnswersHidden(true);
        showCurves(false);
        QCOMPARE(m_view->plot().traces.size(), 3U);
        QCOMPARE(m_view->plot().guides.size(), 1U);
        QCOMPARE(m_view->plot().guides[0].label, "guess");
        QCOMPARE(m_view->accessibleDescription(), "");
        QVERIFY(countPixels(m_view->grab().toImage(), Theme::instance().style().predictionColor()) > 20);
        m_view->setAnswersHidden(false);
        QCOMPARE(m_view->plot().guides.size(), 2U);
        QCOMPARE(m_view->accessibleDescription(), "C_c = 0.2500(3)");
    }

    void picksByMouseAndKeysWithoutMovingTheHandle() {
        QSignalSpy picked(m_view.get(), &PlotView::picked);
        const QSignalSpy moved(m_view.get(), &PlotView::handleMoved);
        m_view->setHandle(0.27);
        m_view->setPicking(true);
        QTest::mouseClick(m_view.get(), Qt::LeftButton, {}, pixelOf(*m_view, 0.27, 1));
        QTest::mouseClick(m_view.get(), Qt::LeftButton, {}, {2, 2});
        QCOMPARE(picked.size(), 1);
        QVERIFY(std::abs(picked.takeFirst()[0].toDouble() - 0.27) < 0.0003);
        hoverMouse(*m_view, {2, 2});
        for (const Qt::Key key : {Qt::Key_Left, Qt::Key_Left, Qt::Key_Left, Qt::Key_Return})
            QTest::keyClick(m_view.get(), key);
        QCOMPARE(picked.size(), 1);
        QCOMPARE(picked[0][0].toDouble(), 0.248);
        QCOMPARE(moved.size(), 0);
    }

    void followsTheTheme() {
        const double left = m_view->plotLayout().frame.area.left();
        Theme::instance().setDark(true);
        QVERIFY(m_view->grab().toImage().pixelColor(3, 3).lightness() < 50);
        Theme::instance().setPresentation(true);
        QVERIFY(m_view->plotLayout().frame.area.left() > 1.2 * left);
    }

    void presentationGrowsWithTheScreen() {
        Theme& theme = Theme::instance();
        const Style desk = theme.style();
        theme.setScreenSize({2560, 1600});
        QVERIFY(theme.style() == desk);
        theme.setPresentation(true);
        const Style large = theme.style();
        theme.setScreenSize({1024, 768});
        QCOMPARE(large.lineScale, 2 * theme.style().lineScale);
        QVERIFY(std::abs(large.font.pixelSize() - 2 * theme.style().font.pixelSize()) <= 1);
    }

    void aLowPlotKeepsRoomForItsData() {
        Theme::instance().setPresentation(true);
        m_view->resize(500, 180);
        QVERIFY(m_view->plotLayout().frame.area.height() > 120);
    }

    void theLineKeepsOffTheLegend() {
        const QRect entry = m_view->plotLayout().legend[1].box.toRect();
        m_view->setHandle(m_view->plotLayout().frame.valueAt(entry.center()).x());
        const QColor accent = Theme::instance().style().accent();
        QCOMPARE(countPixels(m_view->grab(entry).toImage(), accent), 0);
        QVERIFY(countPixels(m_view->grab(entry.translated(0, 150)).toImage(), accent) > 0);
    }

    void sizesDifferByMoreThanColour() {
        for (const bool dark : {false, true}) {
            const Style style{dark, {}, 1};
            const auto contrast = [&style](int index) {
                return std::abs(luminance(style.sizeColor(index, 6)) - luminance(style.background()));
            };
            for (int index = 1; index < 6; ++index) {
                QVERIFY(contrast(index) > contrast(index - 1));
                QVERIFY(style.sizePen(index, 6).dashPattern() != style.sizePen(index - 1, 6).dashPattern());
            }
        }
    }

    void cutsCurvesAtTheFrame() {
        const PlotFrame frame{{0, 0, 100, 100}, {{0, 4}, false}, {{0, 1}, false}};
        const QPolygonF band = cropCurve(frame, {-2, 2, 6}, {-1, 1.5, 1.5}, Overflow::Clamp);
        QCOMPARE(band, QPolygonF({{0, 0.25}, {1.2, 1}, {2, 1}, {4, 1}}));
        QVERIFY(std::isnan(cropCurve(frame, {0, 2}, {0, 2}, Overflow::Gap).last().y()));
        const PlotFrame logarithmic{frame.area, frame.x, {{1, 100}, true}};
        QCOMPARE(cropCurve(logarithmic, {0, 2}, {-5, 10}, Overflow::Clamp).first(), QPointF(0, 1));
    }

    void labelsFollowTheLocale() {
        QCOMPARE(tickLabels({-0.25, 1e-17, 0.25}, false), QStringList({"−0.25", "0.00", "0.25"}));
        QCOMPARE(tickLabels({1e-4, 20, 2e6}, true), QStringList({"10^{−4}", "20", "2·10^{6}"}));
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(tickLabels({0.2, 0.25}, false), QStringList({"0,20", "0,25"}));
    }
};

LRPERC_TEST_SUITE(PlotViewTest)
#include "PlotViewTest.moc"
