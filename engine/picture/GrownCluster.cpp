#include "engine/picture/GrownCluster.h"

#include "engine/systems/growth/GrowingCluster.h"

#include <algorithm>
#include <map>
#include <set>

namespace lrperc {
namespace {

/// A site's try at a pair that has succeeded.
struct GrowthHit {
    std::size_t sender = 0;
    std::uint64_t offset = 0;
};

/// The earlier site of a pair has settled it, so a later site's hit on that one is no bond.
void keepBonds(GrownCluster& cluster, const std::vector<GrowthHit>& hits) {
    std::map<std::uint64_t, std::size_t> places;
    for (std::size_t place = 0; place < cluster.sites.size(); ++place)
        places[cluster.sites[place]] = place;
    std::set<std::pair<std::size_t, std::size_t>> bonds;
    for (const auto& [sender, offset] : hits) {
        if (sender >= cluster.sites.size())
            break;
        const auto target = places.find(static_cast<std::uint64_t>(cluster.sites[sender]) + offset);
        if (target != places.end() && target->second > sender)
            bonds.emplace(sender, target->second);
    }
    cluster.bonds.assign(bonds.begin(), bonds.end());
}

} // namespace

GrownCluster growPicturedCluster(const Specimen& specimen, Count round) {
    GrownCluster largest{specimen, round};
    const GrowthLaw law(specimen.source.parameters());
    if (law.isEndless(specimen.control))
        return largest;
    const FarDistances distances(law);
    const GrowthBonds bonds(law, distances, specimen.control);
    RandomWords random;
    HitBlock block;
    GrowingCluster cluster;
    for (int attempt = 0; attempt < GrownCluster::tries && largest.sites.size() < specimen.size; ++attempt) {
        random.restart({specimen.source.seed, Purpose::Picture, 0, round * GrownCluster::tries + attempt});
        cluster.restart();
        std::vector<GrowthHit> hits;
        while (cluster.size() < specimen.size && !cluster.isComplete()) {
            bonds.draw(simd::lanes, random, block);
            for (std::size_t hit = 0; hit < block.count; ++hit)
                hits.push_back({cluster.tried() + block.senders[hit], block.offsets[hit]});
            cluster.grow(simd::lanes, block);
        }
        const auto sites = cluster.sites().first(std::min<std::size_t>(cluster.size(), specimen.size));
        if (sites.size() > largest.sites.size()) {
            largest.sites.assign(sites.begin(), sites.end());
            keepBonds(largest, hits);
        }
    }
    return largest;
}

} // namespace lrperc
