#include "tests/app/LessonChecks.h"
#include "tests/support/Suite.h"
#include "widgets/panels/algorithm/AlgorithmPanel.h"
#include "widgets/panels/collapse/CollapsePanel.h"
#include "widgets/panels/growth/GrowthPanel.h"
#include "widgets/panels/histograms/HistogramPanel.h"
#include "widgets/panels/largest/LargestPanel.h"
#include "widgets/panels/phase/PhaseDiagramPanel.h"
#include "widgets/plot/PlotView.h"
#include <QDoubleSpinBox>

using namespace lrperc;
using test::Desk;

/// Checks what the third chapter and the extras say.
class FurtherLessonsTest : public test::LessonChecks {
    Q_OBJECT

    /// Returns a quantity of the scan for each σ, once all its errors are below `precision`.
    std::map<double, Estimate> awaitPoints(std::optional<Estimate> Estimates::*quantity, double precision) {
        std::map<double, Estimate> points;
        const std::vector<AnalysedRow>& rows = m_desk->session().scan().rows();
        Desk::await(
            [&] {
                for (const AnalysedRow& entry : rows)
                    if (const auto value = entry.estimates.value_or(Estimates()).*quantity;
                        value && value->error < precision)
                        points[entry.row->sigma] = *value;
                return points.size() == rows.size();
            },
            "the points of the scan");
        return points;
    }
    bool showsOnly(PhaseQuantity shown, PhaseQuantity hidden) {
        const PhaseDiagramPanel& panel = m_desk->panel<PhaseDiagramPanel>();
        return panel.view(shown)->isVisible() && !panel.view(shown)->isFigureEmpty() &&
               !panel.view(hidden)->isVisible();
    }

private slots:
    void initTestCase() { m_desk = std::make_unique<Desk>(Desk::small(1)); }
    void cleanupTestCase() { m_desk.reset(); }
    void init() { openLessonOfSlot(); }

    void everyLessonHasACheck() { requireChecksFor(lessonsOf(false)); }

    void clusterSizes() {
        m_desk->study().pause();
        const HistogramPanel& panel = m_desk->panel<HistogramPanel>();
        const auto binsAt = [&](const QString& control) {
            m_desk->type("control", control);
            Desk::await([&] { return panel.isSettled(); }, "the cluster sizes");
            return panel.distributions().clusterSizes;
        };
        const auto around = [](const std::vector<HistogramBin>& bins, std::uint64_t size) {
            const auto bin = std::ranges::find_if(
                bins, [size](const HistogramBin& one) { return one.first <= size && size <= one.last; });
            return bin == bins.end() ? HistogramBin() : *bin;
        };
        const auto below = binsAt("0.15"), at = binsAt("0.255"), above = binsAt("0.35");
        const HistogramBin small = around(at, 20), large = around(at, 300);
        QVERIFY(large.mean > 10 * std::max(around(below, 300).mean, around(above, 300).mean));
        const double slope = std::log(large.mean / small.mean) / std::log(large.centre() / small.centre());
        QVERIFY(std::abs(slope + theory::clusterExponent(0.5).value_or(0)) < 0.15);
        QVERIFY(around(above, 2000).mean == 0);
        QVERIFY(std::ranges::any_of(
            above, [](const HistogramBin& bin) { return bin.first > 8000 && bin.mean > 0; }));
    }

    void connectivity() {
        m_desk->study().pause();
        const Page& page = m_desk->window().workspace().page();
        const auto* panel = page.widget()->findChild<HistogramPanel*>();
        panel = panel != nullptr ? panel : qobject_cast<HistogramPanel*>(page.widget());
        // Returns the power of r with which G falls from r = 30 to 300.
        const auto slopeAt = [&](const QString& control) {
            m_desk->type("control", control);
            Desk::await([&] { return panel->isSettled(); }, "the connectivity");
            const Trace& points = *std::ranges::find(page.widget()->findChild<PlotView*>()->plot().traces,
                                                     Marker::Disc, &Trace::marker);
            const auto near = std::ranges::lower_bound(points.x, 30) - points.x.begin();
            const auto far = std::ranges::lower_bound(points.x, 300) - points.x.begin();
            return std::log(points.y.at(far) / points.y.at(near)) /
                   std::log(points.x.at(far) / points.x.at(near));
        };
        QVERIFY(slopeAt("0.15") < -1.2);
        QVERIFY(std::abs(slopeAt("0.255") + 0.5) < 0.15);
        QVERIFY(slopeAt("0.35") > -0.05);
    }

    void collapse() {
        double mismatch = 1;
        const QObject listener;
        connect(&m_desk->session().analysis(), &AnalysisController::collapsed, &listener,
                [&mismatch](const Collapse& shown) { mismatch = shown.mismatch.value_or(1); });
        const auto mismatchAt = [&](double inverseNu) {
            m_desk->type("inverseNuBox", QString::number(inverseNu));
            m_desk->settle();
            return mismatch;
        };
        awaitCurves(5000);
        m_desk->study().pause();
        m_desk->settle();
        QVERIFY(mismatchAt(0.6) > 0.1);
        const double critical = m_desk->panel<CollapsePanel>().parameters().critical;
        m_desk->click("fit");
        Desk::await([&] { return m_desk->panel<CollapsePanel>().parameters().inverseNu != 0.6; }, "the fit");
        QCOMPARE(m_desk->panel<CollapsePanel>().parameters().critical, critical);
        const double fitted = m_desk->panel<CollapsePanel>().parameters().inverseNu;
        QVERIFY(mismatchAt(fitted) < 0.04);
        QVERIFY(std::abs(m_desk->panel<CollapsePanel>().parameters().inverseNu - 0.35) < 0.05);

        m_desk->find<QDoubleSpinBox>("inverseNuBox")->setValue(0.9);
        m_desk->click("restartLessonButton");
        QVERIFY(m_desk->panel<CollapsePanel>().parameters().inverseNu < 0.9);
    }

    void growth() {
        const Estimates& grown = m_desk->session().analysisBy(StudyMethod::Growth).estimates();
        compareOnce([&grown] { return grown.critical; }, published(0.5).critical, 0.001);
        awaitThreshold(published(0.5).critical, 0.002);
        const std::optional<Curves>& curves = m_desk->session().analysisBy(StudyMethod::Growth).curves();
        Desk::await([&] { return curves && curves->sizes.back().realizations >= 5000; }, "enough clusters");
        const std::vector<Trace>& traces = m_desk->panel<GrowthPanel>().levelView()->plot().traces;
        QCOMPARE(traces.size(), 5U);
        const auto riseInErrors = [](const Trace& trace) {
            return (trace.y.back() - trace.y[1]) / std::hypot(trace.error.back(), trace.error[1]);
        };
        QVERIFY(riseInErrors(traces[0]) > 4);
        QVERIFY(std::abs(riseInErrors(traces[2])) < 4);
        QVERIFY(riseInErrors(traces[4]) < -4);
        QVERIFY(m_desk->text("bothMethods").contains("times its error"));
        const GrownCluster& cluster = m_desk->panel<GrowthPanel>().cluster();
        m_desk->type("control", "0.15");
        Desk::await([&] { return cluster.specimen.control == 0.15; }, "a cluster below the threshold");
        QVERIFY(cluster.sites.size() < cluster.specimen.size);
        m_desk->type("control", "0.35");
        Desk::await([&] { return cluster.specimen.control == 0.35; }, "a cluster above the threshold");
        QCOMPARE(cluster.sites.size(), cluster.specimen.size);
    }

    void paper() {
        awaitThreshold(published(0.25).critical, 4e-4);
        m_desk->choose("powerChoice", 1);
        Desk::await([&] { return m_desk->estimates().power == 0.25; });
        QVERIFY(!crossesNear(Observable::Susceptibility, 0, 1));
    }

    void phaseDiagram() {
        const auto points = awaitPoints(&Estimates::critical, 0.01);
        for (const auto& [sigma, critical] : points)
            QVERIFY(agrees(critical, published(sigma).critical) &&
                    critical.value + 4 * critical.error > theory::schulmanBound(sigma));
        QVERIFY(points.at(0.1).value < 1.05 * theory::schulmanBound(0.1));
        QVERIFY(points.at(0.9).value > 2 * theory::schulmanBound(0.9));
        QVERIFY(showsOnly(PhaseQuantity::Critical, PhaseQuantity::Eta));

        // The next lesson looks at the same scan, which goes on.
        m_desk->press("PgDown, PgDown");
        QCOMPARE(m_desk->explorer().lessons().current(), "eta");
        QVERIFY(m_desk->session().scan().rows().back().estimates);
    }

    void eta() {
        int outliers = 0;
        for (const auto& [sigma, found] : awaitPoints(&Estimates::eta, 0.15)) {
            QVERIFY(agrees(found, {theory::eta(sigma), 0}));
            outliers += std::abs(found.value - theory::eta(sigma)) > 2 * found.error ? 1 : 0;
        }
        QVERIFY(outliers <= 3);
        QVERIFY(showsOnly(PhaseQuantity::Eta, PhaseQuantity::Critical) &&
                showsOnly(PhaseQuantity::DeltaEta, PhaseQuantity::InverseNu));
    }

    void nu() {
        m_desk->click("published");
        QVERIFY(!m_desk->panel<PhaseDiagramPanel>().isPublishedVisible());
        const auto points = awaitPoints(&Estimates::inverseNu, 0.05);
        for (const auto& [sigma, found] : points)
            QVERIFY(agrees(found, sigma < 1.0 / 3 ? Estimate{sigma, 0} : published(sigma).inverseNu));
        QVERIFY(agrees(points.at(0.6), {0.35, 0}));
        QVERIFY(points.at(0.9).value < points.at(0.6).value);
        QVERIFY(showsOnly(PhaseQuantity::InverseNu, PhaseQuantity::Critical));
    }

    void plane() {
        const auto points = awaitPoints(&Estimates::inverseNu, 0.15);
        const auto reduced = [&](double sigma) {
            return Estimate{points.at(sigma).value / 2, points.at(sigma).error / 2};
        };
        for (const double sigma : {0.2, 0.4, 1.0, 1.4})
            QVERIFY(agrees(reduced(sigma), published(sigma / 2).inverseNu));
        QVERIFY(reduced(1.9).value > published(0.95).inverseNu.value + 0.05);
        QVERIFY(agrees(reduced(3), {3.0 / 8, 0}));

        m_desk->choose("model", 0);
        m_desk->clickTool("run");
        const auto shows = [this](const QString& series) {
            const FigureData data = m_desk->panel<PhaseDiagramPanel>().figures().front()->figureData();
            return std::ranges::any_of(data.rows,
                                       [&](const QVariantList& row) { return row.front() == series; });
        };
        Desk::await([&] { return shows("chain") && shows("plane"); }, "both scans on one plot");
    }

    void sigmaZero() {
        std::ptrdiff_t halfWay = m_desk->parameters().grid.points;
        for (const SizeCurves& size : awaitCurves(300).sizes) {
            const auto below = std::ranges::count_if(size.ratio.value, [](double q) { return q < 0.5; });
            QVERIFY(below < std::exchange(halfWay, below));
        }
        QCOMPARE(m_desk->estimates().status, Status::NoCrossing);
        QVERIFY(!crossesNear(Observable::Susceptibility, 0, 1));
        m_desk->type("sigma", "0.2");
        awaitThreshold(published(0.2).critical, 1e-3);
    }

    void sigmaOne() {
        for (const SizeCurves& size : awaitCurves(1500).sizes)
            QCOMPARE(size.ratio.value.back(), 1.0);
        QCOMPARE(m_desk->estimates().status, Status::NoCrossing);
        QVERIFY(!crossesNear(Observable::Ratio, 0, 1));
        m_desk->type("sigma", "0.9");
        awaitThreshold(published(0.9).critical, 0.01);
    }

    void neighbours() {
        // These thresholds are our own; see NeighbourCases.h.
        for (const auto& [p1, critical] : {std::pair("0.5", 0.17611), std::pair("0", 0.36582)}) {
            m_desk->type("p1", p1);
            awaitThreshold({critical, 5e-5}, 2e-3);
            compareOnce([this] { return m_desk->estimates().inverseNu; }, published(0.5).inverseNu, 0.025);
        }
    }

    void jump() {
        awaitThreshold({1.27, 0.005}, 0.025);
        QVERIFY(picturedShare() < 0.8);
        m_desk->type("control", "1.5");
        QVERIFY(picturedShare() > 1 / std::sqrt(1.5));
        const LargestPanel& panel = m_desk->panel<LargestPanel>();
        Desk::await([&] { return !panel.isComputing(); }, "the shares");
        QCOMPARE(std::ranges::count(panel.view()->plot().traces, "jump_bound", &Trace::series), 1);
    }

    void ising() {
        QVERIFY(picturedShare() < 0.5);
        m_desk->type("control", "0.6");
        const PicturePanel& panel = m_desk->panel<PicturePanel>();
        Desk::await([&] { return !panel.isComputing() && panel.picture()->request.stage() == Stage::Flip; },
                    "a flip");
        const Picture& picture = *panel.picture();
        QVERIFY(2 * picture.clusterSize[picture.largest] > picture.sites());
        awaitThreshold({0.313196, 0}, 3e-3);
    }

    void algorithm() {
        const AlgorithmPanel& panel = m_desk->panel<AlgorithmPanel>();
        const auto timing = [&panel](Method method, Size size) {
            for (const SamplerTiming& one : panel.timings())
                if (one.method == method && one.size == size)
                    return one;
            return SamplerTiming();
        };
        Desk::await([&] { return timing(Method::Scan, 8192).seconds > 0; }, "the race");
        for (int press = 0; press < 10; ++press)
            m_desk->click("algorithmStep");
        QCOMPARE(panel.length(), 11U);
        const auto growth = [&timing](Method method) {
            return static_cast<double>(timing(method, 8192).randomNumbers) /
                   static_cast<double>(timing(method, 1024).randomNumbers);
        };
        QVERIFY(std::abs(growth(Method::Skip) - 8) < 1 && std::abs(growth(Method::Scan) - 64) < 1);
    }
};

LRPERC_TEST_SUITE(FurtherLessonsTest)
#include "FurtherLessonsTest.moc"
