#include "engine/systems/growth/GrowthKernel.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace lrperc {
namespace {

/// Returns how much one more hit raises the chance of `sitesToGo` more sites, if the number of waiting sites
/// is a random walk. Any function of the past would leave the estimate unbiased; a good one cuts its noise.
double effectOfHit(double waiting, double sitesToGo) {
    return std::exp(-waiting * waiting / (2 * sitesToGo)) / std::sqrt(sitesToGo);
}

} // namespace

GrowthKernel::GrowthKernel(const Parameters& parameters)
    : m_parameters(parameters), m_law(parameters), m_distances(m_law) {}

void GrowthKernel::prepare(Size cutOff) {
    m_anchors.clear();
    for (const GrowthAnchor& place : growthAnchors(m_law, m_parameters.grid, cutOff)) {
        Anchor& anchor = m_anchors.emplace_back();
        anchor.first = place.first;
        anchor.points.resize(place.last - place.first + 1);
        if (m_law.isEndless(place.control))
            continue;
        anchor.rate = m_law.totalRate(place.control);
        anchor.bonds.emplace(m_law, m_distances, place.control);
        const double nearRate = m_law.nearRate(place.control);
        for (int point = place.first; point <= place.last && place.first < place.last; ++point) {
            const double control = m_parameters.grid.at(point);
            anchor.points[point - place.first] = {
                .near = nearRate > 0 ? std::log(m_law.nearRate(control) / nearRate) : 0,
                .order = std::log(control / place.control),
                .site = m_law.totalRate(control) - anchor.rate};
        }
    }
    m_preparedFor = cutOff;
}

void GrowthKernel::record(const Anchor& anchor, const History& history, std::optional<Sum> outcome,
                          double* sums) const {
    const auto points = static_cast<std::size_t>(m_parameters.grid.points);
    for (std::size_t index = 0; index < anchor.points.size(); ++index) {
        double* const own = sums + anchor.first + index;
        own[Variate * points] += history.variate;
        own[VariateSquared * points] += history.variate * history.variate;
        if (!outcome)
            continue;
        const Reweighting& to = anchor.points[index];
        const double weight =
            std::exp(to.near * history.near + to.order * history.orders - to.site * history.tried);
        own[*outcome * points] += weight;
        own[(outcome == Reached ? VariateReached : VariateDied) * points] += history.variate * weight;
    }
}

void GrowthKernel::addBlock(const Anchor& anchor, std::size_t stretch, History& history) {
    // What a block draws beyond the cluster's end is wasted, so blocks grow with the cluster.
    const std::size_t sites = std::clamp(m_cluster.tried() / (8 * simd::lanes) * simd::lanes, simd::lanes,
                                         anchor.bonds->maxSites());
    const auto waiting = static_cast<double>(m_cluster.size() - m_cluster.tried());
    const auto effectOn = [&](Size cutOff) {
        return effectOfHit(waiting,
                           static_cast<double>(cutOff - m_cluster.size()) + static_cast<double>(sites) / 2);
    };
    const std::vector<Size>& cutOffs = m_parameters.sizes;
    const double effect = effectOn(cutOffs[stretch]);
    const bool last = cutOffs[stretch] == m_preparedFor;
    const double nextEffect = last ? 0
                                   : effectOn(cutOffs[stretch + 1]) -
                                         effect * std::sqrt(1.0 * cutOffs[stretch] / cutOffs[stretch + 1]);

    anchor.bonds->draw(sites, m_random, m_block);
    m_cluster.grow(sites, m_block);
    history.near += static_cast<double>(m_block.near);
    history.orders += static_cast<double>(m_block.orders);
    history.tried += static_cast<double>(sites);
    const double surplus = static_cast<double>(m_block.hits) - anchor.rate * static_cast<double>(sites);
    history.variate += effect * surplus;
    history.nextVariate += nextEffect * surplus;
}

bool GrowthKernel::growOne(const Anchor& anchor, std::size_t stretches, double* sums,
                           const RunControl& control) {
    const std::size_t sumsPerStretch = std::size_t{sumCount} * m_parameters.grid.points;
    m_cluster.restart();
    History history;
    bool alive = true;
    std::size_t stretch = 0;
    for (; alive && stretch < stretches; ++stretch) {
        const Size cutOff = m_parameters.sizes[stretch];
        while (anchor.bonds && m_cluster.size() < cutOff && !m_cluster.isComplete()) {
            if (!control.proceed())
                return false;
            addBlock(anchor, stretch, history);
        }
        alive = !anchor.bonds || m_cluster.size() >= cutOff;
        record(anchor, history, alive ? Reached : Died, sums + stretch * sumsPerStretch);
        history.variate = std::exchange(history.nextVariate, 0);
    }
    // The variate has a mean of zero only if it is counted for the clusters that never enter the stretch too.
    if (stretch < stretches)
        record(anchor, history, {}, sums + stretch * sumsPerStretch);
    m_sitesGrown += m_cluster.size();
    return true;
}

bool GrowthKernel::run(Task& task, Seed seed, const RunControl& control) {
    if (task.size != m_preparedFor)
        prepare(task.size);
    const auto stretches = static_cast<std::size_t>(std::ranges::upper_bound(m_parameters.sizes, task.size) -
                                                    m_parameters.sizes.begin());
    for (Count done = 0; done < task.count; ++done) {
        m_random.restart({seed, Purpose::Growth, 0, task.first + done * bins});
        for (const Anchor& anchor : m_anchors)
            if (!growOne(anchor, stretches, task.bin.sums.data(), control))
                return false;
        if (!control.proceed())
            return false;
    }
    return true;
}

} // namespace lrperc
