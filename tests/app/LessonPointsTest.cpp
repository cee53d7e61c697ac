#include "app/gui/lessons/Lesson.h"
#include "app/gui/lessons/LessonGuide.h"
#include "engine/experiment/Overview.h"
#include "engine/theory/Theory.h"
#include "tests/app/Desk.h"
#include "tests/support/Suite.h"
#include "widgets/panels/algorithm/AlgorithmPanel.h"
#include "widgets/panels/collapse/CollapsePanel.h"
#include "widgets/panels/growth/GrowthPanel.h"
#include "widgets/panels/histograms/HistogramPanel.h"
#include "widgets/panels/largest/LargestPanel.h"
#include "widgets/panels/phase/PhaseDiagramPanel.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/plot/PlotView.h"

#include <QDoubleSpinBox>

using namespace lrperc;
using test::Desk;

/// Does in the real window what each lesson says to try, and checks its explanation. A lesson's check is the
/// slot of its name in camel case, and finds the lesson open.
class LessonPointsTest : public QObject {
    Q_OBJECT

    /// One window serves all lessons, as it does for a student, so the lessons on a scan share their data.
    std::unique_ptr<Desk> m_desk;

    static QString checkOf(QString lesson) {
        for (qsizetype dash = 0; (dash = lesson.indexOf(u'-')) >= 0;)
            lesson.replace(dash, 2, lesson[dash + 1].toUpper());
        return lesson;
    }

    /// Whether there is an estimate with an error below `precision` that agrees with `expected`.
    static bool agrees(const std::optional<Estimate>& estimate, const Estimate& expected, double precision) {
        return estimate && estimate->error < precision &&
               std::abs(estimate->value - expected.value) < 4 * std::hypot(estimate->error, expected.error);
    }
    static theory::PublishedRow published(double sigma) {
        return theory::publishedRow(sigma).value_or(theory::PublishedRow());
    }
    void awaitThreshold(const Estimate& expected, double precision) {
        Desk::await([&] { return agrees(m_desk->estimates().critical, expected, precision); },
                    "the threshold");
    }
    bool crossesNear(Observable observable, double control, double distance) {
        return std::ranges::any_of(m_desk->estimates().crossings, [=](const Crossing& crossing) {
            return crossing.observable == observable && std::abs(crossing.control.value - control) < distance;
        });
    }
    Curves awaitCurves(Count realizations) {
        const std::optional<Curves>& curves = m_desk->session().analysis().curves();
        Desk::await([&] { return curves && curves->sizes.back().realizations >= realizations; }, "curves");
        return curves.value_or(Curves());
    }
    SharedPicture awaitPicture() {
        const PicturePanel& panel = m_desk->panel<PicturePanel>();
        Desk::await([&] { return panel.isSettled(); }, "the picture");
        return panel.picture();
    }
    double picturedShare() {
        const SharedPicture picture = awaitPicture();
        return static_cast<double>(picture->clusterSize[picture->largest]) / picture->sites();
    }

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
    void init() {
        for (const QString& name : lessonNames())
            if (checkOf(name) == QTest::currentTestFunction())
                m_desk->clickMenu("lesson-" + name);
    }

    void everyLessonHasACheck() {
        for (const QString& name : lessonNames())
            QVERIFY2(metaObject()->indexOfSlot(qPrintable(checkOf(name) + "()")) >= 0, qPrintable(name));
    }

    void model() {
        QVERIFY(picturedShare() < 0.25);
        m_desk->click("picturePlay");
        QVERIFY(m_desk->panel<PicturePanel>().isPlaying());
        m_desk->study().pause();
        Desk::await([&] { return !m_desk->panel<PicturePanel>().isPlaying(); }, "the end of the sweep");
        QVERIFY(picturedShare() > 0.75);
    }

    void reach() {
        QVERIFY(picturedShare() > 0.5);
        m_desk->type("sigma", "0.9");
        QVERIFY(picturedShare() < 0.2);
    }

    void largest() {
        QVERIFY(picturedShare() < 0.03);
        m_desk->type("control", "0.2");
        QVERIFY(picturedShare() < 0.15);
        m_desk->type("control", "0.4");
        QVERIFY(picturedShare() > 0.6);

        const LargestPanel& panel = m_desk->panel<LargestPanel>();
        Desk::await([&] { return !panel.isComputing(); }, "the shares");
        const Grid grid = panel.curves().parameters.grid;
        const auto pointAt = [&grid](double control) {
            return std::lround((control - grid.min) / (grid.max - grid.min) * (grid.points - 1));
        };
        double below = 0.1;
        for (const SizeCurves& size : panel.curves().sizes) {
            const std::vector<double>& share =
                size.columns.at(largestShareColumn(Model::Chain).value_or(0)).value;
            QVERIFY(share[pointAt(0.2)] < std::exchange(below, share[pointAt(0.2)]));
            QVERIFY(share[pointAt(0.4)] > 0.6);
        }
        awaitThreshold(published(0.5).critical, 2e-3);
    }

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

    void crossing() {
        awaitThreshold(published(0.25).critical, 4e-4);
        m_desk->choose("powerChoice", 1);
        Desk::await([&] { return m_desk->estimates().power == 0.25; });
        QVERIFY(!crossesNear(Observable::Susceptibility, 0, 1));
    }

    void errorBars() {
        m_desk->clickTool("newSample");
        QVERIFY(m_desk->study().settings().seed != 1);
        // The button draws its seed at random, so seeds 5 down to 1 stand in for the five presses.
        constexpr int samples = 5;
        double squares = 0;
        for (Seed seed = samples; seed > 0; --seed) {
            m_desk->study().prepare([&] {
                StudySettings settings = m_desk->study().settings();
                settings.seed = seed;
                return settings;
            }());
            m_desk->study().run();
            m_desk->settle();
            QCOMPARE(m_desk->realizations(), 500U);
            const Estimate found = m_desk->estimates().critical.value_or(Estimate());
            const double miss = (found.value - published(0.5).critical.value) / found.error;
            QVERIFY(std::abs(miss) < 3);
            squares += miss * miss;
        }
        // The 0.1% and 99.9% points of χ² with five degrees of freedom.
        QVERIFY2(squares > 0.21 && squares < 20.5, qPrintable(QString::number(squares)));
    }

    void cumulant() {
        awaitThreshold(published(0.5).critical, 1e-3);
        Desk::await([&] { return crossesNear(Observable::Ratio, 0.255, 0.003); }, "Q_G to cross");
        m_desk->type("sigma", "0.1");
        awaitThreshold(published(0.1).critical, 3e-4);
        QVERIFY(m_desk->estimates().criticalFrom == Observable::Susceptibility);
        QVERIFY(!crossesNear(Observable::Ratio, 0.0477, 0.001));
    }

    void drift() {
        const auto leftmost = [this] {
            m_desk->settle();
            for (const Crossing& crossing : m_desk->estimates().crossings)
                if (crossing.observable == Observable::Susceptibility && crossing.smaller == 16)
                    return crossing.control;
            return Estimate();
        };
        const Estimate before = leftmost();
        m_desk->clickTool("run");
        const Estimate after = leftmost();
        QVERIFY(after.error < 0.8 * before.error && agrees(after, before, 1));
        const Estimate critical = m_desk->estimates().critical.value_or(Estimate());
        QVERIFY(std::abs(after.value - critical.value) > 4 * std::hypot(after.error, critical.error));
        QVERIFY(agrees(critical, published(0.4).critical, 2e-3));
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

    void neighbours() {
        for (const auto& [p1, critical] : {std::pair("0.5", 0.17611), std::pair("0", 0.36582)}) {
            m_desk->type("p1", p1);
            awaitThreshold({critical, 5e-5}, 2e-3);
            Desk::await(
                [&] { return agrees(m_desk->estimates().inverseNu, published(0.5).inverseNu, 0.025); },
                "1/ν");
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

    void sigmaOne() {
        for (const SizeCurves& size : awaitCurves(1500).sizes)
            QCOMPARE(size.ratio.value.back(), 1.0);
        QCOMPARE(m_desk->estimates().status, Status::NoCrossing);
        QVERIFY(!crossesNear(Observable::Ratio, 0, 1));
        m_desk->type("sigma", "0.9");
        awaitThreshold(published(0.9).critical, 0.01);
    }

    void growth() {
        const Estimates& grown = m_desk->session().analysisBy(StudyMethod::Growth).estimates();
        Desk::await(
            [&] {
                return agrees(grown.critical, published(0.5).critical, 0.001) &&
                       agrees(m_desk->estimates().critical, published(0.5).critical, 0.002);
            },
            "both thresholds");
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

    void collapse() {
        double mismatch = 1;
        const QObject listener;
        connect(&m_desk->session().analysis(), &AnalysisController::collapsed, &listener,
                [&mismatch](const Collapse& shown) { mismatch = shown.mismatch.value_or(1); });
        Desk::await([&] { return mismatch < 0.04; }, "the collapse");
        m_desk->find<QDoubleSpinBox>("inverseNuBox")->setValue(0.6);
        Desk::await([&] { return mismatch > 0.1; }, "the curves to fan out");
        m_desk->click("fit");
        Desk::await([&] { return mismatch < 0.04; }, "the fit");
        QVERIFY(std::abs(m_desk->panel<CollapsePanel>().parameters().inverseNu - 0.35) < 0.05);

        m_desk->find<QDoubleSpinBox>("inverseNuBox")->setValue(0.9);
        m_desk->click("restartLessonButton");
        QVERIFY(m_desk->panel<CollapsePanel>().parameters().inverseNu < 0.9);
    }

    void phaseDiagram() {
        const auto points = awaitPoints(&Estimates::critical, 0.01);
        for (const auto& [sigma, critical] : points)
            QVERIFY(agrees(critical, published(sigma).critical, 1) &&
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
            QVERIFY(agrees(found, {theory::eta(sigma), 0}, 1));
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
            QVERIFY(agrees(found, sigma < 1.0 / 3 ? Estimate{sigma, 0} : published(sigma).inverseNu, 1));
        QVERIFY(agrees(points.at(0.6), {0.35, 0}, 1));
        QVERIFY(points.at(0.9).value < points.at(0.6).value);
        QVERIFY(showsOnly(PhaseQuantity::InverseNu, PhaseQuantity::Critical));
    }

    void plane() {
        const auto points = awaitPoints(&Estimates::inverseNu, 0.15);
        const auto reduced = [&](double sigma) {
            return Estimate{points.at(sigma).value / 2, points.at(sigma).error / 2};
        };
        for (const double sigma : {0.2, 0.4, 1.0, 1.4})
            QVERIFY(agrees(reduced(sigma), published(sigma / 2).inverseNu, 1));
        QVERIFY(reduced(1.9).value > published(0.95).inverseNu.value + 0.05);
        QVERIFY(agrees(reduced(3), {3.0 / 8, 0}, 1));

        m_desk->choose("model", 0);
        m_desk->clickTool("run");
        const auto shows = [this](const QString& series) {
            const FigureData data = m_desk->panel<PhaseDiagramPanel>().figures().front()->figureData();
            return std::ranges::any_of(data.rows,
                                       [&](const QVariantList& row) { return row.front() == series; });
        };
        Desk::await([&] { return shows("chain") && shows("plane"); }, "both scans on one plot");
    }

    void square() {
        const auto spans = [this] {
            const SharedPicture picture = awaitPicture();
            const Site side = picture->request.specimen.size;
            const auto touches = [&](Site first, Site stride) {
                for (Site step = 0; step < side; ++step)
                    if (picture->cluster[first + step * stride] == picture->largest)
                        return true;
                return false;
            };
            return (touches(0, 1) && touches(side * (side - 1), 1)) ||
                   (touches(0, side) && touches(side - 1, side));
        };
        QVERIFY(!spans());
        m_desk->type("control", "0.6");
        QVERIFY(spans());
        awaitThreshold({0.5, 0}, 1e-3);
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

LRPERC_TEST_SUITE(LessonPointsTest)
#include "LessonPointsTest.moc"
