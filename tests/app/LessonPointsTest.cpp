#include "engine/theory/PublishedTable.h"
#include "engine/theory/Theory.h"
#include "tests/app/Desk.h"
#include "tests/support/Suite.h"
#include "widgets/algorithm/AlgorithmPanel.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/plots/CollapsePanel.h"
#include "widgets/plots/CurvesPanel.h"
#include "widgets/plots/PhaseDiagramPanel.h"
#include "widgets/plots/PlotView.h"

#include <QDoubleSpinBox>

using namespace lrperc;
using test::Desk;

/// Opens each lesson in the real window and waits for what its card promises, doing what it says to try.
class LessonPointsTest : public QObject {
    Q_OBJECT

    static QStringList lesson(const QString& name) {
        return {"--lesson", name, "--seed", "1", "--threads", "2"};
    }

    /// Whether there is an estimate with an error below `precision` that agrees with `expected`.
    static bool agrees(const std::optional<Estimate>& estimate, const Estimate& expected, double precision) {
        return estimate && estimate->error < precision &&
               std::abs(estimate->value - expected.value) < 4 * std::hypot(estimate->error, expected.error);
    }
    static theory::PublishedRow published(double sigma) {
        return theory::publishedRow(sigma).value_or(theory::PublishedRow());
    }
    static void awaitThreshold(Desk& desk, const Estimate& expected, double precision) {
        Desk::await([&] { return agrees(desk.estimates().critical, expected, precision); }, "the threshold");
    }
    static bool crossesNear(Desk& desk, Observable observable, double control, double distance) {
        return std::ranges::any_of(desk.estimates().crossings, [=](const Crossing& crossing) {
            return crossing.observable == observable && std::abs(crossing.control.value - control) < distance;
        });
    }
    static Curves awaitCurves(Desk& desk, Count realizations) {
        const std::optional<Curves>& curves = desk.session().analysis().curves();
        Desk::await([&] { return curves && curves->sizes.back().realizations >= realizations; }, "curves");
        return curves.value_or(Curves());
    }
    static void awaitRows(Desk& desk, const std::function<bool(double, const Estimates&)>& holds) {
        const std::vector<AnalysedRow>& rows = desk.session().scan().rows();
        QCOMPARE(rows.size(), 10U);
        for (const AnalysedRow& entry : rows)
            Desk::await([&] { return entry.estimates && holds(entry.row->sigma, *entry.estimates); },
                        QString("the point at σ = %1").arg(entry.row->sigma));
    }
    static bool showsOnly(Desk& desk, PhaseQuantity shown, PhaseQuantity hidden) {
        const PhaseDiagramPanel& panel = *desk.pages().phaseDiagram;
        return panel.view(shown)->isVisible() && !panel.view(shown)->isFigureEmpty() &&
               !panel.view(hidden)->isVisible();
    }

private slots:
    void model() {
        Desk desk(lesson("model"));
        const PicturePanel& panel = *desk.pages().picture;
        const auto largest = [&panel] { return panel.picture()->clusterSize[panel.picture()->largest]; };
        QVERIFY(panel.isPlaying() && panel.view() == PictureView::Both);
        Desk::await([&] { return !panel.isPlaying() && panel.isSettled(); }, "the end of the sweep");
        QVERIFY(largest() > 48);

        desk.type("pictureSize", "100k");
        desk.type("control", "0.23");
        Desk::await([&] { return panel.isSettled(); });
        QVERIFY(largest() < 1000);
        desk.type("control", "0.32");
        Desk::await([&] { return panel.isSettled(); });
        QVERIFY(largest() > 50'000);
    }

    void crossing() {
        Desk desk(lesson("crossing"));
        awaitThreshold(desk, published(0.25).critical, 4e-4);
        desk.choose("powerChoice", 1);
        Desk::await([&] { return desk.estimates().power == 0.25; });
        QVERIFY(!crossesNear(desk, Observable::Susceptibility, 0, 1));
    }

    void sigmaZero() {
        Desk desk(lesson("sigma-zero"));
        std::ptrdiff_t halfWay = desk.parameters().grid.points;
        for (const SizeCurves& size : awaitCurves(desk, 300).sizes) {
            const auto below = std::ranges::count_if(size.ratio.value, [](double q) { return q < 0.5; });
            QVERIFY(below < std::exchange(halfWay, below));
        }
        QCOMPARE(desk.estimates().status, Status::NoCrossing);
        QVERIFY(!crossesNear(desk, Observable::Susceptibility, 0, 1));
        desk.type("sigma", "0.2");
        awaitThreshold(desk, published(0.2).critical, 1e-3);
    }

    void cumulant() {
        Desk desk(lesson("cumulant"));
        awaitThreshold(desk, published(0.5).critical, 6e-4);
        Desk::await([&] { return crossesNear(desk, Observable::Ratio, 0.255, 0.003); }, "Q_G to cross");
    }

    void sigmaOne() {
        Desk desk(lesson("sigma-one"));
        for (const SizeCurves& size : awaitCurves(desk, 1500).sizes)
            QCOMPARE(size.ratio.value.back(), 1.0);
        QCOMPARE(desk.estimates().status, Status::NoCrossing);
        QVERIFY(!crossesNear(desk, Observable::Ratio, 0, 1));
        desk.type("sigma", "0.9");
        awaitThreshold(desk, published(0.9).critical, 0.01);
    }

    void phaseDiagram() {
        Desk desk(lesson("phase-diagram"));
        awaitRows(desk, [](double sigma, const Estimates& found) {
            const Estimate expected = published(sigma).critical;
            const Estimate critical = found.critical.value_or(Estimate());
            return agrees(found.critical, expected, 0.02 * expected.value) &&
                   critical.value + 2 * critical.error > theory::schulmanBound(sigma);
        });
        QVERIFY(showsOnly(desk, PhaseQuantity::Critical, PhaseQuantity::Eta));

        // The next lesson looks at the same scan, which goes on.
        desk.press("PgDown");
        QVERIFY(desk.session().scan().rows().back().estimates);
    }

    void eta() {
        Desk desk(lesson("eta"));
        awaitRows(desk, [](double sigma, const Estimates& found) {
            return agrees(found.eta, {2 - sigma, 0}, 0.15);
        });
        QVERIFY(showsOnly(desk, PhaseQuantity::DeltaEta, PhaseQuantity::Critical));
    }

    void nu() {
        Desk desk(lesson("nu"));
        awaitRows(desk, [](double sigma, const Estimates& found) {
            return agrees(found.inverseNu, sigma < 1.0 / 3 ? Estimate{sigma, 0} : published(sigma).inverseNu,
                          0.05);
        });
        QVERIFY(showsOnly(desk, PhaseQuantity::InverseNu, PhaseQuantity::Critical));
    }

    void collapse() {
        Desk desk(lesson("collapse"));
        double mismatch = 1;
        const QObject listener;
        connect(&desk.session().analysis(), &AnalysisController::collapsed, &listener,
                [&mismatch](const Collapse& shown) { mismatch = shown.mismatch.value_or(1); });
        Desk::await([&] { return mismatch < 0.04; }, "the collapse");
        desk.find<QDoubleSpinBox>("inverseNuBox")->setValue(0.6);
        Desk::await([&] { return mismatch > 0.1; }, "the curves to fan out");
        desk.click("fit");
        Desk::await([&] { return mismatch < 0.04; }, "the fit");
        QVERIFY(std::abs(desk.pages().collapse->parameters().inverseNu - 0.35) < 0.05);

        desk.find<QDoubleSpinBox>("inverseNuBox")->setValue(0.9);
        desk.click("restartLessonButton");
        QVERIFY(desk.pages().collapse->parameters().inverseNu < 0.9);
    }

    void square() {
        Desk desk(lesson("square"));
        awaitThreshold(desk, {0.5, 0}, 1e-3);
        Desk::await([&] { return crossesNear(desk, Observable::Susceptibility, 0.5, 0.01); }, "S to cross");
        Desk::await([&] { return desk.pages().picture->isSettled(); });
        QCOMPARE(desk.pages().picture->picture()->request.specimen.control, 0.5);
    }

    void ising() {
        Desk desk(lesson("ising"));
        const PicturePanel& panel = *desk.pages().picture;
        Desk::await([&] { return panel.picture() && panel.picture()->request.stage() == Stage::Keep; });
        awaitThreshold(desk, {0.313196, 0}, 2e-3);
    }

    void algorithm() {
        Desk desk(lesson("algorithm"));
        const AlgorithmPanel& panel = *desk.pages().algorithm;
        const auto timing = [&panel](Method method, Size size) {
            for (const SamplerTiming& one : panel.timings())
                if (one.method == method && one.size == size)
                    return one;
            return SamplerTiming();
        };
        Desk::await([&] { return panel.length() > 1 && timing(Method::Scan, 8192).seconds > 0; }, "the race");
        const auto growth = [&timing](Method method) {
            return static_cast<double>(timing(method, 8192).randomNumbers) /
                   static_cast<double>(timing(method, 1024).randomNumbers);
        };
        QVERIFY(std::abs(growth(Method::Skip) - 8) < 1 && std::abs(growth(Method::Scan) - 64) < 1);
    }
};

LRPERC_TEST_SUITE(LessonPointsTest)
#include "LessonPointsTest.moc"
