#include "engine/systems/growth/GrowthLaw.h"

#include "engine/systems/chain/FreeNeighbours.h"

#include <cmath>
#include <gsl/gsl_sf_zeta.h>

namespace lrperc {

GrowthLaw::GrowthLaw(const Parameters& parameters)
    : m_exponent(1 + parameters.sigma), m_nearest(neighbourChance(parameters)) {
    for (int distance = 1; distance < shortLengths; ++distance)
        m_weights[distance] = std::pow(distance, -m_exponent);
    // Close to σ = 0 the sum is 1/σ plus a constant, and 1 + σ has lost the digits of σ.
    constexpr double tiny = 1e-7;
    constexpr double eulerGamma = 0.5772156649015329;
    m_tails[0] = parameters.sigma < tiny ? 1 / std::fmax(parameters.sigma, 1e-300) + eulerGamma - 1
                                         : gsl_sf_hzeta(m_exponent, 2);
    for (int order = 2; order <= tailOrders; ++order)
        m_tails[order] = gsl_sf_hzeta(order * m_exponent, shortLengths);
}

double GrowthLaw::nearRate(double control) const {
    return -2 * std::log1p(-m_nearest.value_or(control));
}

double GrowthLaw::extraRate(double control, int distance) const {
    const double chance = std::fmin(1, control * m_weights[distance]);
    return 2 * std::fmax(0, -std::log1p(-chance) - chance);
}

double GrowthLaw::tailRate(double control, int order) const {
    return 2 * std::pow(control, order) / order * m_tails[order];
}

double GrowthLaw::totalRate(double control) const {
    double rate = nearRate(control) + farRate(control);
    for (int distance = 2; distance < shortLengths; ++distance)
        rate += extraRate(control, distance);
    for (int order = 2; order <= tailOrders; ++order)
        rate += tailRate(control, order);
    return rate;
}

double GrowthLaw::reach(double control, double sites) const {
    const double second = control * m_weights[2];
    constexpr double likeliestForOrders = 0.6;
    if (control <= 0 || second > likeliestForOrders || isEndless(control))
        return 0;
    // The variance of d ln(likelihood)/d ln C for each site tried.
    double variance = farRate(control) / std::pow(1 - second, 2);
    if (!m_nearest)
        variance += std::pow(2 * control / (1 - control), 2) / nearRate(control);
    // The logarithm of a weight scatters by at most this. A cluster is drawn some sites beyond its cut-off.
    constexpr double scatter = 0.9;
    constexpr double overshoot = 24;
    constexpr double mostShare = 0.1;
    return control * std::fmin(mostShare, scatter / std::sqrt(variance * (sites + overshoot)));
}

std::vector<GrowthAnchor> growthAnchors(const GrowthLaw& law, const Grid& grid, Size cutOff) {
    std::vector<GrowthAnchor> anchors;
    for (int first = 0; first < grid.points; first = anchors.back().last + 1) {
        GrowthAnchor& anchor = anchors.emplace_back(GrowthAnchor{grid.at(first), first, first});
        for (int last = first + 1; last < grid.points; ++last) {
            const double halfWidth = (grid.at(last) - grid.at(first)) / 2;
            if (halfWidth > std::fmin(law.reach(grid.at(first), cutOff), law.reach(grid.at(last), cutOff)))
                break;
            anchor = {grid.at(first) + halfWidth, first, last};
        }
    }
    return anchors;
}

} // namespace lrperc
