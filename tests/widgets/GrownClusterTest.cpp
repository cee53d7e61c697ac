#include "resources/compat/GrownClusterPlot.h"
#include "tests/support/Suite.h"
#include "tests/widgets/PlotFixture.h"
#include "widgets/panels/growth/GrownClusterView.h"
#include "widgets/theme/Theme.h"

#include <QTest>
#include <set>

using namespace lrperc;
using namespace lrperc::test;

class GrownClusterTest : public QObject {
    Q_OBJECT

    static GrownCluster grown(double control, Count round, const ExtraValues& extra = {}) {
        return growPicturedCluster({{Model::ChainGrowth, 0.5, Boundary::Infinite, 1, extra}, 100, control},
                                   round);
    }

private slots:
    void eachSiteJoinsByABondToAnEarlierOne() {
        for (const double control : {0.1, 0.25, 0.5})
            for (Count round = 0; round < 20; ++round) {
                const GrownCluster cluster = grown(control, round);
                std::set<std::size_t> joined{0};
                for (const auto& [from, to] : cluster.bonds) {
                    QVERIFY(from < to && joined.contains(from));
                    joined.insert(to);
                }
                QCOMPARE(joined.size(), cluster.sites.size());
            }
    }

    void bondsThatCloseALoopAreKept() {
        int loops = 0;
        for (Count round = 0; round < 20; ++round) {
            const GrownCluster cluster = grown(0.3, round, {{"p1", 0.9}});
            loops += static_cast<int>(cluster.bonds.size() + 1 - cluster.sites.size());
            QCOMPARE(std::set(cluster.bonds.begin(), cluster.bonds.end()).size(), cluster.bonds.size());
        }
        QCOMPARE_GT(loops, 0);
    }

    void theReleasedPlotKeepsItsWords() {
        GrownCluster cluster = grown(0.5, 0);
        const Plot plot = grownClusterPlot(cluster, 1);
        QCOMPARE(plot.headline, "The largest of 20 clusters at C = 0.5 grows: size 1");
        QCOMPARE(plot.traces.at(0).notes.at(0), "Site number 1, at position 0");
        cluster.sites.clear();
        QVERIFY(grownClusterPlot(cluster, 0).notice.contains("no cluster ever ends"));
    }

    void theViewDrawsSitesInOrderAndBondsAsArcs() {
        GrownClusterView view;
        view.setCluster({{{}, 100, 0.25}, 0, {0, 1, -5'000'000'000, 3}, {{0, 1}, {0, 2}, {1, 3}}});
        showPanel(view, {800, 240});
        const auto inkBetween = [&view](std::size_t left, std::size_t right, bool above) {
            const QPoint middle = ((view.pointOf(left) + view.pointOf(right)) / 2).toPoint();
            return countPixels(
                view.grab().toImage().copy(middle.x(), above ? middle.y() - 90 : middle.y() + 8, 1, 82),
                Theme::instance().style().accent());
        };
        view.showSites(2);
        QCOMPARE_GT(inkBetween(0, 1, true), 0);
        QCOMPARE(inkBetween(2, 0, false), 0);
        view.showSites(4);
        QCOMPARE_GT(inkBetween(2, 0, false), 0);
        QCOMPARE(inkBetween(2, 0, true), 0);
        QCOMPARE_LT(view.pointOf(2).x(), view.pointOf(0).x());
        QCOMPARE(view.pointOf(3).x() - view.pointOf(1).x(), 2 * (view.pointOf(1).x() - view.pointOf(0).x()));
        QCOMPARE(view.figureData().rows.last(), (QVariantList{4, 3, "2"}));
        hoverMouse(view, view.pointOf(3).toPoint());
        QCOMPARE(view.readOut(), "Site number 4, at position 3");
    }
};

LRPERC_TEST_SUITE(GrownClusterTest)
#include "GrownClusterTest.moc"
