#include "engine/picture/SpinUpdates.h"

#include "engine/picture/SiteForest.h"
#include "engine/systems/ising/IsingKernel.h"
#include <numeric>

namespace lrperc {

SpinUpdates::SpinUpdates(const Specimen& specimen, Purpose purpose, std::uint32_t chain)
    : m_sampler(specimen), m_key{specimen.source.seed, purpose, specimen.size, 0, 1 + chain} {
    m_update.after.assign(m_sampler.classes().sites(), 1);
}

bool SpinUpdates::thermalize(const RunControl& control) {
    // This is enough for a picture or a chart.
    constexpr int updates = 64;
    for (int done = 0; done < updates; ++done) {
        if (!control.proceed())
            return false;
        advance();
    }
    return true;
}

void SpinUpdates::thermalizeFully(const RunControl& control) {
    sweepUntilThermalized([&]() -> std::optional<double> {
        if (!control.proceed())
            return {};
        const std::vector<std::int8_t>& spins = advance().after;
        return std::pow(std::accumulate(spins.begin(), spins.end(), 0.0), 2);
    });
}

const SpinUpdate& SpinUpdates::advance() {
    RandomStream random(m_key);
    ++m_key.index;
    m_update.before = m_update.after;
    const auto& spins = m_update.before;
    const auto sites = static_cast<Site>(spins.size());

    // The coins come first, so that a small change of K changes few of them.
    std::vector<bool> turns(sites);
    for (Site site = 0; site < sites; ++site)
        turns[site] = (random() & 1) != 0;

    m_update.kept.clear();
    m_update.rejected.clear();
    for (const PictureBond& bond : m_sampler.draw(random))
        (spins[bond.from] == spins[bond.to] ? m_update.kept : m_update.rejected).push_back(bond);

    SiteForest forest(sites, m_update.kept);
    for (Site site = 0; site < sites; ++site)
        if (turns[forest.root(site)])
            m_update.after[site] = static_cast<std::int8_t>(-spins[site]);
    return m_update;
}

} // namespace lrperc
