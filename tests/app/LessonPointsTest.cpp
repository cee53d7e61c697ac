#include "engine/experiment/Overview.h"
#include "tests/app/LessonChecks.h"
#include "tests/support/Suite.h"
#include "widgets/panels/largest/LargestPanel.h"
#include "widgets/pictures/TinyChainView.h"
#include "widgets/plot/PlotView.h"

using namespace lrperc;
using test::Desk;

/// Checks what the first two chapters of the course say.
class LessonPointsTest : public test::LessonChecks {
    Q_OBJECT

private slots:
    void initTestCase() { m_desk = std::make_unique<Desk>(Desk::small(1)); }
    void cleanupTestCase() { m_desk.reset(); }
    void init() { openLessonOfSlot(); }

    void everyLessonHasACheck() { requireChecksFor(lessonsOf(true)); }

    void forest() {
        const double before = picturedShare();
        m_desk->type("control", "0.7");
        QVERIFY(picturedShare() > 5 * before && picturedShare() > 0.9 * 0.7);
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

    void gaps() {
        QVERIFY(picturedShare() > 0.25);
        m_desk->type("pictureSize", "2000");
        QVERIFY(picturedShare() < 0.1);
        for (const PictureBond& bond : awaitPicture()->bonds)
            QCOMPARE(std::max(bond.from, bond.to) - std::min(bond.from, bond.to), 1U);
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

    void outbreak() {
        const OutbreakPlayer& player = m_desk->panel<PicturePanel>().outbreak();
        const SharedPicture picture = awaitPicture();
        QCOMPARE(player.moment().generation(), 0U);
        m_desk->click("picturePlay");
        Desk::await([&] { return !player.isPlaying(); }, "the end of the outbreak");
        const Outbreak& spread = *player.moment().outbreak;
        QCOMPARE(spread.cases.size(), picture->clusterSize[picture->largest]);
        QVERIFY(spread.cases.size() > picture->sites() / 10);
    }

    void meanSize() {
        const Curves curves = awaitCurves(1000);
        const std::vector<double>& shortest = curves.sizes.front().susceptibility.value;
        const std::vector<double>& longest = curves.sizes.back().susceptibility.value;
        QVERIFY(longest.front() < 1.2 * shortest.front() && longest.back() > 100 * shortest.back());
        const Plot& plot = m_desk->find<PlotView>("susceptibility")->plot();
        QCOMPARE(plot.y.title, "S");
    }

    void power() {
        const Curves curves = awaitCurves(3000);
        // Returns the least ratio between the highest and the lowest curve.
        const auto narrowest = [&curves](double exponent) {
            double least = HUGE_VAL;
            for (int point = 0; point < curves.parameters.grid.points; ++point) {
                std::vector<double> heights;
                for (const SizeCurves& size : curves.sizes)
                    heights.push_back(size.susceptibility.value[point] * std::pow(size.size, exponent));
                least = std::min(least, std::ranges::max(heights) / std::ranges::min(heights));
            }
            return least;
        };
        QVERIFY(narrowest(-0.5) < 1.2);
        QVERIFY(narrowest(-0.2) > narrowest(-0.5) && narrowest(-1) > narrowest(-0.5));
        m_desk->type("freePower", "-0.5");
        awaitThreshold(published(0.5).critical, 2e-3);
    }

    void crossing() {
        awaitThreshold(published(0.25).critical, 4e-4);
        m_desk->type("sigma", "0.5");
        awaitThreshold(published(0.5).critical, 1e-3);
    }

    void tinyChain() {
        auto& chain = *m_desk->find<TinyChainView>("tinyChain");
        QCOMPARE(chain.meanSize(), 14.0 / 6);
        QTest::mouseClick(&chain, Qt::LeftButton, {}, chain.pointOnBond(2, 3));
        QCOMPARE(chain.meanSize(), 26.0 / 6);
        QVERIFY(!chain.workings().join(u' ').contains("Q_G"));
    }

    void tinyRatio() {
        auto& chain = *m_desk->find<TinyChainView>("tinyChain");
        QCOMPARE(chain.ratio(), 1.0 / 3);
        QTest::mouseClick(&chain, Qt::LeftButton, {}, chain.pointOnBond(1, 2));
        QCOMPARE(chain.ratio(), 0.68);
        QVERIFY(chain.workings().join(u' ').contains("Q_G"));
    }

    void cumulant() {
        awaitThreshold(published(0.5).critical, 1e-3);
        awaitCurves(4000);
        m_desk->study().pause();
        m_desk->settle();
        QVERIFY(crossesNear(Observable::Ratio, 0.255, 0.003));
        m_desk->type("sigma", "0.1");
        awaitThreshold(published(0.1).critical, 3e-4);
        QVERIFY(m_desk->estimates().criticalFrom == Observable::Susceptibility);
        QVERIFY(!crossesNear(Observable::Ratio, 0.0477, 0.001));
    }

    void errorBars() {
        m_desk->clickTool("newSample");
        QVERIFY(m_desk->study().settings().seed != 1);
        m_desk->window().workspace().page().reset();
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
            const Trace& dots = m_desk->find<PlotView>("repeats")->plot().traces.front();
            QCOMPARE(dots.y.size(), samples + 1 - seed);
            QVERIFY(dots.y.back() == found.value && dots.error.back() == found.error);
        }
        // The 0.1% and 99.9% points of χ² with five degrees of freedom.
        QVERIFY2(squares > 0.21 && squares < 20.5, qPrintable(QString::number(squares)));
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
        QVERIFY(after.error < 0.8 * before.error && agrees(after, before));
        const Estimate critical = m_desk->estimates().critical.value_or(Estimate());
        QVERIFY(std::abs(after.value - critical.value) > 4 * std::hypot(after.error, critical.error));
        QVERIFY(critical.error < 2e-3 && agrees(critical, published(0.4).critical));
    }
};

LRPERC_TEST_SUITE(LessonPointsTest)
#include "LessonPointsTest.moc"
