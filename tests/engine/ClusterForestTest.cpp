#include <rapidcheck.h> // Before Qt, whose keywords are macros.

#include "engine/sampling/ClusterForest.h"
#include "engine/sampling/RandomWords.h"
#include "tests/engine/NaiveClusters.h"
#include "tests/support/Suite.h"

#include <QTest>
#include <set>

using namespace lrperc;

namespace {

/// The same sites and bonds, given to the forest and to breadth-first search.
struct TwoClusterings {
    /// Site i is bonded to the one before where linked[i] is set.
    explicit TwoClusterings(const std::vector<bool>& linked)
        : sites(static_cast<std::uint32_t>(linked.size())), naive(sites) {
        std::vector<std::uint32_t> starts(wordsForBits(sites) + Buffer<std::uint32_t>::padding);
        for (std::uint32_t site = 0; site < sites; ++site)
            if (site > 0 && linked[site])
                naive.bond(site - 1, site);
            else
                setBit(starts.data(), site);
        forest.reset(starts.data(), sites);
        tracked = forest.moments();
    }

    void bond(const std::vector<std::uint32_t>& ends) {
        BondBlock block;
        for (; block.count < std::min(ends.size() / 2, BondBlock::capacity); ++block.count) {
            block.from[block.count] = ends[2 * block.count];
            block.to[block.count] = ends[2 * block.count + 1];
            naive.bond(block.from[block.count], block.to[block.count]);
        }
        forest.locate(block);
        forest.join(block.from.data(), block.to.data(), block.count, tracked);
    }

    std::uint32_t rootOf(std::uint32_t site) const {
        BondBlock block;
        block.from[block.count++] = site;
        forest.locate(block);
        std::uint32_t root = 0;
        forest.findRoots(block.from[0], 1, &root);
        return root;
    }

    bool momentsAgree(const ClusterMoments& moments) const {
        const test::NaiveClusters::Moments expected = naive.moments();
        return moments.squares == expected.squares && moments.largest == expected.largest &&
               std::abs(moments.fourths / expected.fourths - 1) < 1e-10;
    }

    std::uint32_t sites;
    test::NaiveClusters naive;
    ClusterForest forest;
    ClusterMoments tracked;
};

std::vector<bool> arbitraryLinks() {
    return *rc::gen::container<std::vector<bool>>(*rc::gen::inRange(1, 300), rc::gen::arbitrary<bool>());
}

std::vector<std::uint32_t> arbitraryEnds(std::uint32_t sites) {
    return *rc::gen::container<std::vector<std::uint32_t>>(rc::gen::resize(100, rc::gen::inRange(0U, sites)));
}

} // namespace

class ClusterForestTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { qputenv("RC_PARAMS", "seed=1 max_success=500"); }

    void sitesShareARootExactlyWhenConnected() {
        QVERIFY(rc::check([] {
            TwoClusterings both(arbitraryLinks());
            both.bond(arbitraryEnds(both.sites));
            std::set<std::uint32_t> roots;
            for (const std::vector<std::uint32_t>& cluster : both.naive.clusters()) {
                RC_ASSERT(roots.insert(both.rootOf(cluster.front())).second);
                for (const std::uint32_t site : cluster)
                    RC_ASSERT(both.rootOf(site) == both.rootOf(cluster.front()));
            }
        }));
    }

    void momentsFollowEveryJoinAndIgnoreRepeats() {
        QVERIFY(rc::check([] {
            TwoClusterings both(arbitraryLinks());
            for (int round = 0; round < 3; ++round) {
                const std::vector<std::uint32_t> ends = arbitraryEnds(both.sites);
                both.bond(ends);
                both.bond(ends);
                RC_ASSERT(both.momentsAgree(both.tracked));
                RC_ASSERT(both.momentsAgree(both.forest.moments()));
            }
        }));
    }

    void joiningToTheNextRunClosesTheRing() {
        QVERIFY(rc::check([] {
            TwoClusterings both(std::vector<bool>(*rc::gen::inRange(1, 40)));
            const std::vector<std::uint32_t> runs = arbitraryEnds(both.sites);
            for (const std::uint32_t run : runs)
                both.naive.bond(run, (run + 1) % both.sites);
            both.forest.joinToNext(runs.data(), runs.size(), both.tracked);
            RC_ASSERT(both.momentsAgree(both.tracked));
        }));
    }

    /// Large enough for the prefetching path, and for Σs⁴ to pass 2⁶³.
    void aLargeForestAgreesToo() {
        TwoClusterings both(std::vector<bool>(400'000));
        RandomStream random({1, Purpose::Realization, 0, 0});
        for (int block = 0; block < 2000; ++block) {
            std::vector<std::uint32_t> ends(random() % (2 * BondBlock::capacity));
            for (std::uint32_t& end : ends)
                end = static_cast<std::uint32_t>(random() % both.sites);
            both.bond(ends);
        }
        QVERIFY(both.tracked.largest > 55'108);
        QVERIFY(both.momentsAgree(both.tracked));
        QVERIFY(both.momentsAgree(both.forest.moments()));
    }
};

LRPERC_TEST_SUITE(ClusterForestTest)
#include "ClusterForestTest.moc"
