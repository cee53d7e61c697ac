#include "engine/systems/growth/GrowthBonds.h"

#include <algorithm>
#include <cmath>
#include <gsl/gsl_cdf.h>
#include <numeric>

namespace lrperc {
namespace {

using Bands = simd::HitLayout;

struct DistanceBand {
    std::uint64_t shortest = 0;
    std::uint64_t width = 1;

    double weight(double exponent, std::uint64_t place) const {
        return std::pow(static_cast<double>(shortest + place), -exponent);
    }
};

DistanceBand distanceBand(std::uint32_t code) {
    const std::uint32_t shift = std::max(code >> Bands::mantissaBits, 1U) - 1;
    return {std::uint64_t{code - (shift << Bands::mantissaBits)} << shift, std::uint64_t{1} << shift};
}

std::uint32_t wordLimit(double probability) {
    return static_cast<std::uint32_t>(std::min(std::round(probability * 0x1p32), 0x1p32 - 1));
}

/// Draws r ≥ `shortest` in proportion to r^(−exponent), by thinning the continuous law over (r − 1, r].
std::uint64_t drawSteepDistance(double exponent, double shortest, RandomWords& random) {
    for (;;) {
        const double place = (shortest - 1) * std::pow(1 - random.uniform(), -1 / (exponent - 1));
        const double distance = std::floor(place) + 1;
        if (random.uniform() < std::pow(place / distance, exponent))
            return static_cast<std::uint64_t>(distance);
    }
}

} // namespace

FarDistances::FarDistances(const GrowthLaw& law) : m_exponent(law.exponent()) {
    std::vector<double> weights(Bands::codes);
    std::vector<double> doubtful(Bands::beyond);
    for (std::uint32_t code = 2; code < Bands::beyond; ++code) {
        const DistanceBand band = distanceBand(code);
        const auto width = static_cast<double>(band.width);
        weights[code] = width * band.weight(m_exponent, band.width - 1);
        doubtful[code] = width * band.weight(m_exponent, 0) - weights[code];
    }
    weights[Bands::doubtful] = std::accumulate(doubtful.begin(), doubtful.end(), 0.0);
    const double exact = law.farRate(1) / 2;
    const double sigma = m_exponent - 1;
    constexpr double wrap = 64;
    weights[Bands::beyond] =
        sigma > 1e-7 ? std::exp2(-wrap * sigma) / sigma : exact - wrap * std::log(2) + 0.4227843351;
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    m_surplus = total / exact;
    m_doubtfulBands = AliasTable(doubtful);

    // Rounding the running sum keeps every code, and every range of them, within 2⁻³² of its share.
    std::vector<std::uint64_t> shares;
    double running = 0;
    std::uint64_t given = 0;
    for (const double weight : weights) {
        running += weight;
        const auto upTo = static_cast<std::uint64_t>(std::round(running / total * 0x1p32));
        shares.push_back(upTo - given);
        given = upTo;
    }
    m_aliases = packedAliasColumns(std::move(shares), Bands::codeBits);
}

std::uint64_t FarDistances::settle(RandomWords& random) const {
    const DistanceBand band = distanceBand(m_doubtfulBands.draw(random.next()));
    const std::uint64_t place = random.next() & (band.width - 1);
    const double chance = random.uniform();
    // The weight is convex along a band, and within 3% of the chord for every σ, so most draws need no
    // powers.
    const double chord =
        1 - static_cast<double>(place) / static_cast<double>(std::max<std::uint64_t>(1, band.width - 1));
    constexpr double sag = 0.03;
    bool kept = chance < chord;
    if (kept && chance > chord - sag) {
        const double lowest = band.weight(m_exponent, band.width - 1);
        kept = chance * (band.weight(m_exponent, 0) - lowest) < band.weight(m_exponent, place) - lowest;
    }
    return kept ? band.shortest + place : 0;
}

GrowthBonds::GrowthBonds(const GrowthLaw& law, const FarDistances& distances, double control)
    : m_distances(distances), m_exponent(law.exponent()), m_control(control) {
    std::vector<double> higher(GrowthLaw::shortLengths + GrowthLaw::tailOrders + 1);
    for (int distance = 2; distance < GrowthLaw::shortLengths; ++distance)
        higher[distance] = law.extraRate(control, distance);
    for (int order = 2; order <= GrowthLaw::tailOrders; ++order)
        higher[GrowthLaw::shortLengths + order] = law.tailRate(control, order);
    m_higherOrders = AliasTable(higher);

    const double near = law.nearRate(control);
    const double rare = std::accumulate(higher.begin(), higher.end(), 0.0);
    const double rate = near + rare + law.farRate(control) * distances.surplus();
    if (rate <= 0)
        return;
    m_layout = {distances.aliases(), wordLimit(near / rate), wordLimit((near + rare) / rate)};
    for (unsigned count = 0; m_countLimits.empty() || m_countLimits.back() < UINT32_MAX; ++count)
        m_countLimits.push_back(wordLimit(gsl_cdf_poisson_P(count, rate)));
    // Blocks this small stay in the first-level cache, and leave the cluster's table some room there.
    constexpr double hitsInBlock = 230;
    m_maxSites =
        simd::lanes * static_cast<std::size_t>(std::clamp(hitsInBlock / rate / simd::lanes, 1.0, 16.0));
}

GrowthBonds::Hit GrowthBonds::drawHigherOrder(RandomWords& random) const {
    const int choice = static_cast<int>(m_higherOrders.draw(random.next()));
    if (const int order = choice - GrowthLaw::shortLengths; order >= 0)
        return {drawSteepDistance(order * m_exponent, GrowthLaw::shortLengths, random), order};
    const double chance = m_control * std::pow(choice, -m_exponent);
    double left = random.uniform() * (-std::log1p(-chance) - chance);
    int order = 2;
    for (double power = chance * chance; order < GrowthLaw::maxOrder; power *= chance, ++order) {
        left -= power / order;
        if (left < 0)
            break;
    }
    return {static_cast<std::uint64_t>(choice), order};
}

void GrowthBonds::draw(std::size_t sites, RandomWords& random, HitBlock& block) const {
    const simd::Operations& operations = simd::operations();
    if (const std::size_t most = sites * m_countLimits.size() + 2 * simd::lanes;
        block.offsets.size() < most) {
        block.senders.resize(most);
        block.offsets.resize(most);
    }
    block.count = operations.listSenders(random.take(sites), sites, m_countLimits.data(),
                                         m_countLimits.size(), block.senders.data());
    block.near = 0;
    std::int64_t thinned = 0;
    std::int64_t extraOrders = 0;
    constexpr std::size_t atOnce = RandomWords::maxTake / Bands::wordsPerHit;
    std::array<std::uint32_t, atOnce + simd::lanes> unsettled;
    for (std::size_t done = 0; done < block.count; done += atOnce) {
        const std::size_t now = std::min(atOnce, block.count - done);
        std::uint64_t* const offsets = &block.offsets[done];
        const simd::PlacedHits placed = operations.placeHits(
            m_layout, random.take(Bands::wordsPerHit * simd::roundUp(now)), now, offsets, unsettled.data());
        block.near += static_cast<std::int64_t>(placed.near);
        for (std::size_t index = 0; index < placed.unsettled; ++index) {
            std::uint64_t& offset = offsets[unsettled[index]];
            const Hit hit = offset == 0 ? Hit{m_distances.settle(random), 1} : drawHigherOrder(random);
            offset = (random.next() & 1) != 0 ? hit.distance : 0 - hit.distance;
            thinned += hit.distance == 0 ? 1 : 0;
            extraOrders += hit.order - 1;
        }
    }
    block.hits = static_cast<std::int64_t>(block.count) - thinned;
    block.orders = block.hits - block.near + extraOrders;
}

} // namespace lrperc
