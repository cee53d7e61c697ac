#include "engine/picture/Outbreak.h"

#include "engine/picture/PictureMaker.h"
#include "tests/support/Suite.h"

#include <QTest>
#include <set>

using namespace lrperc;

class OutbreakTest : public QObject {
    Q_OBJECT

    static SharedPicture pictureOf(const Specimen& specimen) {
        return PictureMaker().make({specimen}, RunControl());
    }

    /// Returns the generation in which each site is infected, or −1, by looking at all bonds in each one.
    static std::vector<int> plainGenerations(const Picture& picture, Site origin) {
        std::vector<int> generations(picture.sites(), -1);
        generations[origin] = 0;
        for (int now = 0; std::ranges::count(generations, now) > 0; ++now)
            for (const PictureBond& bond : picture.bonds)
                for (const auto& [from, to] : {std::pair(bond.from, bond.to), {bond.to, bond.from}})
                    if (generations[from] == now && generations[to] < 0)
                        generations[to] = now + 1;
        return generations;
    }

private slots:
    void itReachesExactlyTheClusterAlongShortestPaths() {
        for (const Boundary boundary : {Boundary::Open, Boundary::Periodic})
            for (const Specimen& specimen : {Specimen{{Model::Chain, 0.7, boundary, 1}, 400, 0.55},
                                             {{Model::Square, 0, boundary, 2}, 20, 0.55},
                                             {{Model::Sites, 0, boundary, 3}, 20, 0.65},
                                             {{Model::Plane, 1, boundary, 4}, 20, 0.2}}) {
                const SharedPicture picture = pictureOf(specimen);
                const SharedOutbreak outbreak = spreadOutbreak(picture, {});
                QCOMPARE(outbreak->cases.size(), picture->clusterSize[picture->largest]);
                QCOMPARE_GT(outbreak->cases.size(), 100U);
                std::set<std::pair<Site, Site>> bonds;
                for (const PictureBond& bond : picture->bonds)
                    bonds.insert(std::minmax(bond.from, bond.to));
                const std::vector<int> generations = plainGenerations(*picture, outbreak->origin);
                for (Site site = 0; site < picture->sites(); ++site) {
                    const std::vector<Site> path = outbreak->pathTo(site);
                    QCOMPARE(std::ssize(path) - 1, generations[site]);
                    QVERIFY(path.empty() || (path.front() == outbreak->origin && path.back() == site));
                    for (std::size_t step = 1; step < path.size(); ++step)
                        QVERIFY(bonds.contains(std::minmax(path[step - 1], path[step])));
                }
                QCOMPARE(std::ssize(outbreak->casesUpTo(3)),
                         std::ranges::count_if(generations, [](int each) { return each >= 0 && each <= 3; }));
            }
    }

    void eachLongJumpBeginsALocalOutbreak() {
        const Specimen specimen{{Model::Chain, 0.7, Boundary::Periodic, 1}, 2000, 0.6};
        const SharedOutbreak outbreak = spreadOutbreak(pictureOf(specimen), {});
        Site jumps = 0;
        for (const Outbreak::Case& each : outbreak->cases) {
            const Outbreak::Case& infector = outbreak->cases[each.infector];
            QCOMPARE(each.isJump, specimen.distance(each.site, infector.site) > longJumpOf(specimen));
            QCOMPARE(each.focus, each.isJump ? ++jumps : infector.focus);
        }
        QCOMPARE_GT(jumps, 10U);
    }

    void anEmptySiteInfectsNobodyAndALoneOneItself() {
        const SharedOutbreak none = spreadOutbreak(pictureOf({{Model::Sites, 0}, 8, 0}), 5);
        QVERIFY(none->cases.empty() && none->pathTo(5).empty());
        const SharedOutbreak lone = spreadOutbreak(pictureOf({{}, 8, 0}), 5);
        QCOMPARE(lone->pathTo(5), std::vector<Site>{5});
        QCOMPARE(lone->lastGeneration(), 0U);
    }

    void aPictureOfSitesJoinsOccupiedNeighboursAndGrowsWithP() {
        const Size side = 30;
        const SharedPicture fewer = pictureOf({{Model::Sites, 0, Boundary::Open, 1}, side, 0.4});
        const SharedPicture more = pictureOf({{Model::Sites, 0, Boundary::Open, 1}, side, 0.6});
        std::size_t occupied = 0;
        std::size_t pairs = 0;
        for (Site site = 0; site < side * side; ++site) {
            QVERIFY(fewer->sizeAt(site) <= more->sizeAt(site));
            if (more->sizeAt(site) == 0)
                continue;
            ++occupied;
            for (const Site other : {site % side + 1 < side ? site + 1 : side * side, site + side})
                pairs += other < side * side && more->sizeAt(other) > 0 ? 1 : 0;
        }
        QCOMPARE(more->bonds.size(), pairs);
        QCOMPARE_LT(std::abs(static_cast<double>(occupied) - 0.6 * 900), 4.5 * std::sqrt(900 * 0.6 * 0.4));
    }
};

LRPERC_TEST_SUITE(OutbreakTest)
#include "OutbreakTest.moc"
