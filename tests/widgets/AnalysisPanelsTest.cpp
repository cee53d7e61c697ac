#include "tests/support/Suite.h"
#include "tests/widgets/PlotFixture.h"
#include "widgets/panels/collapse/CollapsePanel.h"
#include "widgets/panels/collapse/CollapsePlot.h"
#include "widgets/panels/curves/CurvesPanel.h"
#include "widgets/panels/drift/DriftPanel.h"
#include "widgets/panels/phase/PhaseDiagramPanel.h"
#include "widgets/theme/Theme.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSignalSpy>
#include <QSlider>
#include <QTableWidget>
#include <QTest>

using namespace lrperc;
using namespace lrperc::test;

class AnalysisPanelsTest : public QObject {
    Q_OBJECT

    static Collapse twoCurves() {
        return {{{1000, {-1, 1}, {{1, 3}, {}}}, {4000, {-2, 2}, {{0.5, 5}, {}}}}, "x", "y", 0.0123};
    }

private slots:
    void driftLeavesSizesOutByPointOrSwitch() {
        DriftPanel panel;
        panel.setEstimates(crossingCurves().parameters, crossingEstimates());
        showPanel(panel);
        QSignalSpy toggled(&panel, &DriftPanel::sizeToggled);
        QTest::mouseClick(panel.view(), Qt::LeftButton, {}, pixelOf(*panel.view(), 2000, 0.25));
        QTest::keyClick(panel.findChild<QCheckBox*>("size16000"), Qt::Key_Space);
        QCOMPARE(toggled.size(), 2);
        QCOMPARE(toggled[0][0].toUInt(), 1000U);
        QCOMPARE(toggled[1][0].toUInt(), 16000U);
        panel.setExcludedSizes({1000});
        QVERIFY(!panel.findChild<QCheckBox*>("size1000")->isChecked());
        QVERIFY(panel.findChild<QCheckBox*>("size16000")->isChecked());
    }

    void slidersFollowEstimatesUntilMoved() {
        CollapsePanel panel;
        const Parameters study = crossingCurves().parameters;
        panel.setEstimates(study, crossingEstimates());
        showPanel(panel);
        QCOMPARE(panel.parameters(), (CollapseParameters{0.25, 1.0 / 3, -0.5}));
        QSignalSpy changed(&panel, &CollapsePanel::parametersChanged);
        QTest::keyClick(panel.findChild<QSlider*>("criticalSlider"), Qt::Key_Right);
        QCOMPARE(changed.size(), 1);
        panel.setEstimates(study, crossingEstimates(Model::Chain, 0.26));
        QCOMPARE(panel.parameters().critical, 0.2505);
        QTest::mouseClick(panel.findChild<QPushButton*>("useEstimates"), Qt::LeftButton);
        QCOMPARE(panel.parameters().critical, 0.26);
    }

    void collapseOfAWideWindowShowsTheThreshold() {
        Parameters study = crossingCurves().parameters;
        study.grid = {0, 1, 5};
        const double infinity = std::numeric_limits<double>::infinity();
        const Collapse wide{{{1000, {-infinity, -2, -1, 1, 9}, {{1, 2, 3, 4, 5}, {}}}}, "x", "y", {}};
        const Interval near = collapsePlot(study, wide, {0.6, 0.3, -0.5}, Observable::Ratio).x.home;
        QCOMPARE(near, padded({-1, 1}, 0.03));
        const Interval all = collapsePlot(study, wide, {0.01, 0.3, -0.5}, Observable::Ratio).x.home;
        QCOMPARE(all, padded({-2, 9}, 0.03));
    }

    void numberBoxesReadFractionsAndCommas() {
        CollapsePanel panel;
        showPanel(panel);
        auto* box = panel.findChild<QDoubleSpinBox*>("inverseNuBox");
        const auto type = [&](const QString& text) {
            box->selectAll();
            QTest::keyClicks(box, text);
            QTest::keyClick(box, Qt::Key_Return);
            return panel.parameters().inverseNu;
        };
        QCOMPARE(type("3/4"), 0.75);
        QCOMPARE(type("0,25"), 0.25);
        QCOMPARE(type("1/0"), 0.25);
        QCOMPARE(type("99"), 0.25);
    }

    void collapsesTheRatioWithoutAPower() {
        CollapsePanel panel;
        showPanel(panel);
        QSignalSpy changed(&panel, &CollapsePanel::parametersChanged);
        QTest::keyClick(panel.findChild<QAbstractButton*>("collapseRatio"), Qt::Key_Space);
        QCOMPARE(changed.size(), 1);
        QCOMPARE(panel.observable(), Observable::Ratio);
        QVERIFY(!panel.findChild<QSlider*>("powerSlider")->isEnabled());
    }

    void fitMovesTheSlidersUnlessItComesLate() {
        CollapsePanel panel;
        panel.setEstimates(crossingCurves().parameters, crossingEstimates());
        panel.setCollapse(twoCurves());
        showPanel(panel);
        QVERIFY(panel.view()->plot().headline.contains("1.23 %"));
        QSignalSpy requested(&panel, &CollapsePanel::fitRequested);
        auto* button = panel.findChild<QPushButton*>("fit");
        const CollapseParameters best{0.251, 0.35, -0.49};
        const CollapseFit fit{best, {0.002, 0.02, 0.03}, {}};
        QTest::mouseClick(button, Qt::LeftButton);
        QTest::keyClick(panel.findChild<QSlider*>("inverseNuSlider"), Qt::Key_End);
        panel.setFit(fit);
        QCOMPARE(panel.parameters().inverseNu, 1.0);
        QTest::mouseClick(button, Qt::LeftButton);
        QCOMPARE(requested.size(), 2);
        panel.setFit(fit);
        QCOMPARE(panel.parameters(), best);
        QVERIFY(panel.findChild<QLabel*>("fitResult")->text().contains("1/ν = 0.35(2)"));
        QVERIFY(panel.findChild<QLabel*>("fitResult")->text().contains("fitted too. It was −0.5 before"));
    }

    void lockedSlidersStayWithTheStudyThroughAFit() {
        CollapsePanel panel;
        const Parameters study = crossingCurves().parameters;
        panel.setEstimates(study, crossingEstimates());
        panel.setCollapse(twoCurves());
        showPanel(panel);
        QCOMPARE(panel.fitStart().locked, (CollapseLocks{.critical = true, .power = true}));
        const auto fitTo = [&panel](double critical) {
            QTest::mouseClick(panel.findChild<QPushButton*>("fit"), Qt::LeftButton);
            panel.setFit(
                {CollapseParameters{critical, 0.35, -0.5, panel.fitStart().locked}, {0.002, 0.02, 0}, {}});
            return panel.findChild<QLabel*>("fitResult")->text();
        };
        QTest::keyClick(panel.findChild<QSlider*>("inverseNuSlider"), Qt::Key_End);
        QCOMPARE(fitTo(0.25), markup::toHtml("1/ν = 0.35(2)"));
        panel.setEstimates(study, crossingEstimates(Model::Chain, 0.26));
        QCOMPARE(panel.parameters(), (CollapseParameters{0.26, 0.35, -0.5}));

        QTest::mouseClick(panel.findChild<QAbstractButton*>("criticalLock"), Qt::LeftButton);
        QVERIFY(fitTo(0.251).contains("only a check"));
        QCOMPARE(panel.parameters().critical, 0.251);
        QTest::keyClick(panel.findChild<QAbstractButton*>("criticalLock"), Qt::Key_Space);
        QVERIFY(fitTo(0.251).contains("your value of the threshold"));
    }

    void boxesShowTheirWholeValue() {
        const auto restore = qScopeGuard([] { Theme::instance().setPresentation(false); });
        for (const bool presenting : {false, true})
            for (const double width : {0.1, 1e-6}) {
                Theme::instance().setPresentation(presenting);
                CollapsePanel panel;
                showPanel(panel, {800, 400});
                Parameters study = crossingCurves().parameters;
                study.grid = {0.25 - width, 0.25 + width, 9};
                panel.setEstimates(study, crossingEstimates());
                for (const QDoubleSpinBox* box : panel.findChildren<QDoubleSpinBox*>()) {
                    QTRY_COMPARE_GT(box->findChild<QLineEdit*>()->width(),
                                    box->fontMetrics().horizontalAdvance(box->text()) + 3);
                    QTRY_COMPARE_LE(box->mapTo(&panel, box->rect().topRight()).x(), panel.width());
                }
            }
    }

    void aFactorOnAnAxisIsExplained() {
        CollapsePanel panel;
        const auto* note = panel.findChild<QLabel*>("factorNote");
        Collapse collapse = twoCurves();
        collapse.yTitle = "(C/C_c)·S·N^{−0.500}";
        panel.setCollapse(collapse);
        QCOMPARE(note->text().count("is 1 at the threshold"), 1);
        collapse.xTitle = "(C_c/C)·(C − C_c)·N^{1/ν}";
        panel.setCollapse(collapse);
        QCOMPARE(note->text().count("is 1 at the threshold"), 2);
        panel.clear();
        QVERIFY(!note->text().contains("factor"));
    }

    void phaseDiagramNamesItsRegionsAndItsPointer() {
        PhaseDiagramPanel panel;
        panel.setRows(Model::Chain, {});
        showPanel(panel, {1000, 640});
        PlotView& view = *panel.view(PhaseQuantity::Critical);
        QStringList names;
        for (const double sigma : {0.3, 0.4, 1.2})
            for (const NamedRange& named : view.plot().ranges)
                if (named.range.contains(sigma) && view.xRange().contains(sigma))
                    names << named.name;
        QCOMPARE(names, QStringList({"mean field", "long range", "no transition"}));
        QCOMPARE(view.plot().captions.size(), 2U);
        for (const Caption& caption : view.plot().captions) {
            const auto& table = theory::publishedTable();
            const auto row =
                std::ranges::lower_bound(table, caption.at.x(), {}, &theory::PublishedRow::sigma);
            QCOMPARE(caption.text, caption.at.y() > row->critical.value ? "percolating" : "not percolating");
        }
        hoverMouse(view, pixelOf(view, 1.2, 0.3));
        QVERIFY2(view.readOut().startsWith("Pointer at (") && !view.readOut().contains(u'='),
                 qPrintable(view.readOut()));
    }

    void phaseDiagramMarksThePresentStudy() {
        PhaseDiagramPanel panel;
        panel.setRows(Model::Chain, {});
        const PlotView& view = *panel.view(PhaseQuantity::Critical);
        RunResult study{.parameters = crossingCurves().parameters,
                        .estimates = crossingEstimates(Model::Chain, 0.9)};
        panel.setPresent(
            {study, {.parameters = defaultParameters(Model::Ising), .estimates = study.estimates}});
        QVERIFY(!traceNames(view.plot()).contains("present study"));
        const FigureData data = panel.figures().first()->figureData();
        QCOMPARE(data.rows.last(), (QVariantList{"present", 0.5, 0.9, study.estimates.critical->error}));
        QCOMPARE(traceNames(view.plot()).count("present study"), 1);
        QVERIFY(view.yRange().contains(0.9));

        study.estimates.critical->value = 0.6;
        panel.setPresent({study});
        showPanel(panel, {1000, 640});
        PlotView& shown = *panel.view(PhaseQuantity::Critical);
        const QSignalSpy chosen(&panel, &PhaseDiagramPanel::sigmaChosen);
        hoverMouse(shown, pixelOf(shown, 0.5, 0.6));
        QCOMPARE(shown.readOut(), "present study\nσ = 0.5\nC_c = 0.6000(3)");
        QTest::mouseClick(&shown, Qt::LeftButton, {}, pixelOf(shown, 0.5, 0.6));
        QVERIFY(chosen.isEmpty());
        panel.setPresent({});
        QVERIFY(!traceNames(view.plot()).contains("present study"));
    }

    void phaseDiagramComparesWithThePublishedTable() {
        PhaseDiagramPanel panel;
        panel.setRows(Model::Chain, {{0.7, {}}, {0.5, crossingEstimates(Model::Chain, 0.2554)}});
        showPanel(panel, {1000, 640});
        auto* table = panel.findChild<QTableWidget*>("comparison");
        // (0.2554 − 0.25482) / √(0.0003² + 0.00005²) = 1.91
        QCOMPARE(table->item(0, 1)->text(), "0.2554(3)");
        QCOMPARE(table->item(0, 2)->text(), "0.25482(5)");
        QCOMPARE(table->item(0, 3)->text(), "+1.9");
        QVERIFY(panel.comparison().rows[1][2].isNull());
        const Plot& threshold = panel.view(PhaseQuantity::Critical)->plot();
        QCOMPARE(traceNames(threshold),
                 QStringList({"Schulman's bound", "published (Table I)", "this scan"}));
        QTest::keyClick(panel.findChild<QCheckBox*>("published"), Qt::Key_Space);
        QCOMPARE(traceNames(threshold), QStringList({"Schulman's bound", "this scan"}));
        QCOMPARE(table->columnCount(), 4);
    }

    void tableShowsWholeNumbersInAPresentation() {
        PhaseDiagramPanel panel;
        panel.setRows(Model::Chain, {{0.05, crossingEstimates()}});
        Theme::instance().setPresentation(true);
        const auto restore = qScopeGuard([] { Theme::instance().setPresentation(false); });
        showPanel(panel, {1024, 680});
        auto* table = panel.findChild<QTableWidget*>("comparison");
        QVERIFY(table->horizontalHeader()->length() <= table->viewport()->width());
        for (int column = 0; column < table->columnCount(); ++column)
            QVERIFY(table->fontMetrics().horizontalAdvance(table->item(0, column)->text()) <
                    table->columnWidth(column));
    }

    void pointsAndRowsOpenTheirSigma() {
        PhaseDiagramPanel panel;
        panel.setRows(Model::Chain, {{0.52, crossingEstimates(Model::Chain, 0.5)}, {0.7, {}}});
        showPanel(panel, {1000, 640});
        QSignalSpy chosen(&panel, &PhaseDiagramPanel::sigmaChosen);
        PlotView* threshold = panel.view(PhaseQuantity::Critical);
        QTest::mouseClick(threshold, Qt::LeftButton, {}, pixelOf(*threshold, 0.52, 0.5));
        QTest::keyClick(panel.view(PhaseQuantity::Eta), Qt::Key_Right);
        QTest::keyClick(panel.view(PhaseQuantity::Eta), Qt::Key_Return);
        auto* table = panel.findChild<QTableWidget*>("comparison");
        table->setCurrentCell(1, 0);
        QTest::keyClick(table, Qt::Key_Return);
        QCOMPARE(QList<QVariantList>(chosen), QList<QVariantList>({{0.52}, {0.52}, {0.7}}));
    }

    void percolationTheoryStaysOutOfTheIsingDiagram() {
        PhaseDiagramPanel panel;
        panel.setRows(Model::Ising, {{0.5, crossingEstimates(Model::Ising)}});
        showPanel(panel, {1000, 640});
        for (const PhaseQuantity quantity : {PhaseQuantity::Critical, PhaseQuantity::InverseNu}) {
            QCOMPARE(traceNames(panel.view(quantity)->plot()), QStringList("this scan"));
            QVERIFY(!panel.view(quantity)->toolTip().contains("Schulman"));
        }
        QVERIFY(!panel.findChild<QCheckBox*>("published")->isVisible());
        QVERIFY(panel.comparison().columns.filter("published").isEmpty());
    }

    void everyControlIsNamedAndExplained() {
        QWidget all;
        new CurvesPanel(&all);
        new CollapsePanel(&all);
        new PhaseDiagramPanel(&all);
        (new DriftPanel(&all))->setEstimates(crossingCurves().parameters, {});
        int controls = 0;
        for (const QWidget* widget : all.findChildren<QWidget*>()) {
            const bool inner = widget->focusProxy() != nullptr || widget->window() != &all;
            if (inner || (widget->focusPolicy() & Qt::TabFocus) == 0)
                continue;
            QVERIFY2(!widget->accessibleName().isEmpty() && !widget->toolTip().isEmpty(),
                     widget->metaObject()->className());
            ++controls;
        }
        QVERIFY(controls >= 25);
    }
};

LRPERC_TEST_SUITE(AnalysisPanelsTest)
#include "AnalysisPanelsTest.moc"
