#include "widgets/panels/curves/CurvesPanel.h"
#include "tests/support/Suite.h"
#include "tests/widgets/PlotFixture.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QPushButton>
#include <QSignalSpy>
#include <QTest>

using namespace lrperc;
using namespace lrperc::test;

class CurvesPanelTest : public QObject {
    Q_OBJECT

    std::unique_ptr<CurvesPanel> m_panel;
    PlotView& scaled() { return *m_panel->view(Observable::Susceptibility); }
    PlotView& ratio() { return *m_panel->view(Observable::Ratio); }

private slots:
    void init() {
        m_panel = std::make_unique<CurvesPanel>();
        m_panel->setCurves(crossingCurves());
        m_panel->setEstimates(crossingEstimates());
        m_panel->setControl(0.23);
        showPanel(*m_panel);
    }

    void cleanup() { m_panel.reset(); }

    void namesAxesAndThreshold() {
        QCOMPARE(scaled().plot().y.title, "S·N^{−σ}");
        QCOMPARE(ratio().plot().y.title, "Q_G");
        QCOMPARE(scaled().plot().headline, "C_c = 0.2500(3)");
        QCOMPARE(scaled().plot().traces.back().y, std::vector<double>({2, 2}));
    }

    void defaultViewShowsTheCrossingNotTheDecades() {
        QVERIFY(scaled().plot().traces[2].y.back() > 300);
        const double height = scaled().plotLayout().frame.y.fractionOf(2);
        QVERIFY(height > 0.25 && height < 0.6);
        QTest::keyClick(m_panel->findChild<QCheckBox*>("logScale"), Qt::Key_Space);
        QVERIFY(scaled().plotLayout().frame.y.logarithmic);
        QVERIFY(scaled().yRange().max > 300);
    }

    void draggingTheLineMovesTheControlNotTheView() {
        QSignalSpy moved(m_panel.get(), &CurvesPanel::controlMoved);
        dragMouse(ratio(), pixelOf(ratio(), 0.23, 0.4), pixelOf(ratio(), 0.27, 0.4));
        QVERIFY(std::abs(moved.last()[0].toDouble() - 0.27) < 0.0005);
        QVERIFY(!ratio().chosenXRange());
        const double before = moved.last()[0].toDouble();
        QTest::keyClick(&scaled(), Qt::Key_Right);
        QCOMPARE(moved.last()[0].toDouble(), before + 0.001);
    }

    void zoomIsSharedAndSurvivesUpdates() {
        turnWheel(scaled(), pixelOf(scaled(), 0.25, 2), 4);
        const Interval x = scaled().xRange();
        const Interval y = scaled().yRange();
        QVERIFY(x.length() < 0.05 && x.contains(0.25));
        QCOMPARE(ratio().xRange(), x);
        m_panel->clear();
        m_panel->setCurves(crossingCurves());
        m_panel->setEstimates(crossingEstimates());
        QCOMPARE(scaled().xRange(), x);
        QCOMPARE(scaled().yRange(), y);
        m_panel->setCurves(crossingCurves(Model::Chain, 0.5));
        QCOMPARE(ratio().xRange(), (Interval{0.4, 0.6}));
    }

    void aWideWindowIsDrawnWhole() {
        Curves curves = crossingCurves();
        curves.parameters.grid = {0, 1, curves.parameters.grid.points};
        m_panel->setCurves(curves);
        m_panel->setEstimates(crossingEstimates());
        QCOMPARE(scaled().xRange(), (Interval{0, 1}));
        QCOMPARE(ratio().xRange(), (Interval{0, 1}));
    }

    void zoomingAndPanningStopAtTheEndsOfTheControl() {
        for (int turn = 0; turn < 10; ++turn)
            turnWheel(ratio(), ratio().rect().center(), -4);
        QCOMPARE(scaled().xRange(), (Interval{0, 1}));
        QVERIFY(ratio().yRange().min >= std::min(0.0, ratio().plot().y.home.min));
        ratio().setRanges(Interval{-0.125, 0.125}, {});
        QCOMPARE(ratio().xRange(), (Interval{0, 0.25}));
    }

    void refinesOnTheVisibleRangeWithinLimits() {
        QSignalSpy refined(m_panel.get(), &CurvesPanel::refineRequested);
        auto* button = m_panel->findChild<QPushButton*>("refine");
        scaled().setRanges(Interval{0.241234, 0.262341}, {});
        QTest::mouseClick(button, Qt::LeftButton);
        QCOMPARE(refined.last(), QVariantList({0.2412, 0.2624}));
        scaled().setRanges(Interval{-3, 5}, {});
        QTest::mouseClick(button, Qt::LeftButton);
        QCOMPARE(refined.last(), QVariantList({0.0, 1.0}));
    }

    void anotherPowerHidesTheOldCrossings() {
        QSignalSpy changed(m_panel.get(), &CurvesPanel::powerChanged);
        const Parameters parameters = crossingCurves().parameters;
        QCOMPARE(m_panel->power(parameters), std::nullopt);
        auto* choice = m_panel->findChild<QComboBox*>("powerChoice");
        QTest::keyClick(choice, Qt::Key_Down);
        QCOMPARE(changed.size(), 1);
        QCOMPARE(m_panel->power(parameters), 0.5);
        QCOMPARE(scaled().plot().y.title, "S·N^{+σ}");
        QCOMPARE(scaled().plot().traces[0].y[20], 2000.0);
        QVERIFY(scaled().plot().guides.empty());
        QTest::keyClick(choice, Qt::Key_Down);
        QTest::keyClick(m_panel->findChild<QDoubleSpinBox*>("freePower"), Qt::Key_Up);
        QCOMPARE(m_panel->power(parameters), -0.49);
        QCOMPARE(scaled().plot().y.title, "S·N^{−0.49}");
    }

    void legendClickTogglesASize() {
        QSignalSpy toggled(m_panel.get(), &CurvesPanel::sizeToggled);
        QTest::mouseClick(&ratio(), Qt::LeftButton, {},
                          ratio().plotLayout().legend[1].box.center().toPoint());
        QCOMPARE(toggled.size(), 1);
        QCOMPARE(toggled[0][0].toUInt(), 4000U);
        m_panel->setExcludedSizes({4000});
        QCOMPARE(scaled().plot().traces[1].ink.kind, Ink::Inactive);
    }

    void saysWhyThereIsNoCrossing() {
        const double top = scaled().plotLayout().frame.area.top();
        Estimates none;
        none.status = Status::NoCrossing;
        none.power = -0.5;
        none.message = "Try a wider window.";
        m_panel->setEstimates(none);
        QCOMPARE(scaled().plot().headline, "No crossing");
        QCOMPARE(scaled().plot().notice, none.message);
        QVERIFY2(scaled().plotLayout().frame.area.top() > top + 10, "The notice has room of its own.");
    }

    void theRatioStillCrossesUnderAWrongPower() {
        m_panel->setPowerChoice(PowerChoice::Opposite);
        Estimates wrong;
        wrong.status = Status::NoCrossing;
        wrong.power = 0.5;
        wrong.crossings = {crossingEstimates().crossings.back()};
        m_panel->setEstimates(wrong);
        QCOMPARE(scaled().plot().headline, "No crossing");
        QCOMPARE(ratio().plot().headline, "Last crossing: C = 0.2500(5)");
    }

    void aNoisyRatioIsNotSaidToMissTheThreshold() {
        Estimates early = crossingEstimates();
        early.crossings.pop_back();
        m_panel->setEstimates(early);
        QCOMPARE(ratio().plot().headline, "No clear crossing");
    }

    void claimsNoThresholdWhereThereIsNone() {
        Curves curves = crossingCurves();
        curves.parameters.sigma = 0;
        m_panel->setCurves(curves);
        QCOMPARE(ratio().plot().headline, "No threshold");
    }

    void speaksOfEachSystemInItsOwnSymbols() {
        m_panel->setCurves(crossingCurves(Model::Square, 0.49));
        QCOMPARE(scaled().plot().y.title, "S·L^{−43/24}");
        QCOMPARE(ratio().plot().x.title, "p");
        QCOMPARE(ratio().plot().guides.at(0).value, 0.5);
        m_panel->setCurves(crossingCurves(Model::Ising));
        m_panel->setEstimates(crossingEstimates(Model::Ising));
        QCOMPARE(scaled().plot().y.title, "χ·N^{−σ}");
        QCOMPARE(scaled().plot().headline, "K_c = 0.2500(3)");
        QCOMPARE(m_panel->findChild<QComboBox*>("powerChoice")->itemText(1), "+σ");
    }

    void drawsASingleGridPoint() {
        Curves curves = crossingCurves();
        curves.parameters.grid = {0, 0, 1};
        for (SizeCurves& size : curves.sizes)
            size.susceptibility = size.ratio = {{1}, {}};
        m_panel->setCurves(curves);
        QVERIFY(ratio().plotLayout().frame.shows({0, 1}));
        QCOMPARE(ratio().plot().traces[0].marker, Marker::Disc);
    }
};

LRPERC_TEST_SUITE(CurvesPanelTest)
#include "CurvesPanelTest.moc"
