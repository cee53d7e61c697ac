#include "engine/picture/PairSampler.h"

#include <algorithm>
#include <cmath>

namespace lrperc {

std::span<const PictureBond> Openings::bondsAt(double control) const {
    return {bonds.begin(), std::ranges::upper_bound(bonds, control, {}, &PictureBond::threshold)};
}

PairSampler::PairSampler(const Specimen& specimen)
    : m_specimen(specimen), m_law(specimen.source.bondLaw()), m_classes(specimen.source, specimen.size),
      m_probability(m_classes.longest() + 1), m_logClosed(m_probability.size()) {
    for (Size length = 1; length <= m_classes.longest(); ++length) {
        m_probability[length] =
            std::clamp(m_law.probability(specimen.control, m_classes.distance(length)), 0.0, 1.0);
        m_logClosed[length] = std::log1p(-m_probability[length]);
    }
}

void PairSampler::skipThrough(Size length, RandomStream& random, std::vector<PictureBond>& bonds) const {
    const Size pairs = m_classes.pairs(length);
    for (Size next = 0;; ++next) {
        // P(skip ≥ k) = (1 − p)^k. The quotient is 0 at p = 1 and infinite at p = 0.
        const double skip = std::abs(std::log(random.uniform()) / m_logClosed[length]);
        if (skip >= pairs - next)
            return;
        next += static_cast<Size>(skip);
        bonds.push_back(m_classes.pair(length, next));
    }
}

void PairSampler::scanThrough(Size length, RandomStream& random, std::vector<PictureBond>& bonds) const {
    const Size pairs = m_classes.pairs(length);
    const double chance = m_probability[length];
    for (Size index = 0; index < pairs; ++index)
        if (random.uniform() < chance)
            bonds.push_back(m_classes.pair(length, index));
}

std::vector<PictureBond> PairSampler::draw(RandomStream& random) const {
    std::vector<PictureBond> bonds;
    for (Size length = 1; length <= m_classes.longest(); ++length)
        skipThrough(length, random, bonds);
    return bonds;
}

void PairSampler::drawThresholds(std::vector<PictureBond>& bonds, RandomStream& random) const {
    for (PictureBond& bond : bonds) {
        const Size length = m_classes.lengthOf(bond);
        const double uniform = random.uniform() * m_probability[length];
        bond.threshold = std::min(m_specimen.control, m_law.controlAt(uniform, m_classes.distance(length)));
    }
}

Openings PairSampler::drawAtControl(RandomStream& random) const {
    if (!m_law.drawsSites)
        return {draw(random), {}};
    Openings openings{{}, std::vector<double>(m_classes.sites())};
    std::vector<double>& thresholds = openings.siteThresholds;
    std::ranges::generate(thresholds, [&random] { return random.uniform(); });
    for (Size index = 0, pairs = m_classes.pairs(1); index < pairs; ++index) {
        PictureBond bond = m_classes.pair(1, index);
        bond.threshold = std::max(thresholds[bond.from], thresholds[bond.to]);
        if (bond.threshold <= m_specimen.control)
            openings.bonds.push_back(bond);
    }
    return openings;
}

Openings PairSampler::drawUpToControl(RandomStream& random) const {
    Openings openings = drawAtControl(random);
    if (!m_law.drawsSites)
        drawThresholds(openings.bonds, random);
    std::ranges::stable_sort(openings.bonds, {}, &PictureBond::threshold);
    return openings;
}

} // namespace lrperc
