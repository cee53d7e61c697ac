#include "engine/theory/Theory.h"
#include "tests/support/Suite.h"
#include "tests/widgets/PlotFixture.h"
#include "widgets/panels/phase/PhaseDiagramPanel.h"
#include "widgets/theme/Theme.h"

#include <QTest>

using namespace lrperc;
using namespace lrperc::test;

class PhaseBoundaryTest : public QObject {
    Q_OBJECT

    /// These thresholds lie far from the published ones.
    static std::vector<PhaseRow> madeRows(Model model) {
        return {{0.25, crossingEstimates(model, 0.3)},
                {0.45, {}},
                {0.55, crossingEstimates(model, 0.5)},
                {0.85, crossingEstimates(model, 0.7)}};
    }
    /// Returns the phase whose tint prevails around a point, or nothing where there is none.
    static std::optional<Ink::Kind> shadeAt(PlotView& view, double sigma, double control) {
        const QImage patch =
            view.grab().toImage().copy(QRect(pixelOf(view, sigma, control) - QPoint(3, 3), QSize(7, 7)));
        for (const Ink::Kind kind : {Ink::Above, Ink::Below}) {
            int count = 0;
            for (int pixel = 0; pixel < 49; ++pixel)
                count += patch.pixelColor(pixel % 7, pixel / 7) == bandOf({kind}, Theme::instance().style())
                             ? 1
                             : 0;
            if (count > 15)
                return kind;
        }
        return {};
    }

private slots:
    void theBoundaryJoinsMeasuredThresholdsAlone() {
        std::vector<PhaseRow> rows = madeRows(Model::Chain);
        Estimates precise = crossingEstimates(Model::Chain, 0.51);
        precise.critical = {0.51, 1e-5};
        rows[2].byOtherMethod = precise;
        const Plot plot = phasePlot(Model::Chain, rows, PhaseQuantity::Critical, true);
        const Trace& boundary = plot.traces.front();
        QCOMPARE(boundary.name, "phase boundary C_c");
        QCOMPARE(boundary.x, (std::vector{0.25, 0.55, 0.85}));
        QCOMPARE(boundary.y, (std::vector{0.3, 0.51, 0.7}));
        QCOMPARE(std::ranges::count(plot.traces, Stroke::Solid, &Trace::stroke), 1);

        const Plot unmeasured = phasePlot(Model::Chain, {}, PhaseQuantity::Critical, true);
        QCOMPARE(std::ranges::count(unmeasured.traces, Stroke::Solid, &Trace::stroke), 0);
        QVERIFY(unmeasured.subtitle.contains("only a lower bound"));
        const QPointF lowerName = unmeasured.captions.back().at;
        QCOMPARE_GT(lowerName.y(), theory::schulmanBound(lowerName.x()));
    }

    void thePhasesAreShadedAndNamedAsFarAsTheyAreKnown() {
        Parameters neighbours = defaultParameters(Model::Chain);
        neighbours.extra["p1"] = 0.5;
        for (const Parameters& shared :
             {defaultParameters(Model::Chain), defaultParameters(Model::Ising), neighbours}) {
            PhaseDiagramPanel panel;
            panel.setRows(shared, madeRows(shared.model));
            panel.showPart(PhaseDiagramPanel::Part::Critical);
            showPanel(panel, {1000, 640});
            PlotView& view = *panel.view(PhaseQuantity::Critical);
            QCOMPARE(shadeAt(view, 0.45, 0.47), Ink::Above);
            QCOMPARE(shadeAt(view, 0.45, 0.39), Ink::Below);
            QCOMPARE(shadeAt(view, 0.7, 0.05), Ink::Below);
            QCOMPARE(shadeAt(view, 1.05, 0.65), Ink::Below);
            QCOMPARE(shadeAt(view, 0.1, 0.22), std::nullopt);
            QCOMPARE(shadeAt(view, 0.88, 0.75), std::nullopt);
            const std::vector<Caption>& names = view.plot().captions;
            QCOMPARE(names.size(), 2U);
            QCOMPARE(names[0].text, shared.model == Model::Ising ? "magnetized" : "percolating");
            QCOMPARE(shadeAt(view, names[0].at.x(), names[0].at.y() - 0.04), Ink::Above);
            QCOMPARE(shadeAt(view, names[1].at.x(), names[1].at.y() + 0.04), Ink::Below);
        }
    }
};

LRPERC_TEST_SUITE(PhaseBoundaryTest)
#include "PhaseBoundaryTest.moc"
