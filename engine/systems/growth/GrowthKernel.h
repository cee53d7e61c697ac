#pragma once

#include "engine/sampling/Kernel.h"
#include "engine/systems/growth/GrowingCluster.h"

namespace lrperc {

/// Grows clusters. A realization is one cluster at each anchor, and it feeds every cut-off up to the task's
/// size, whose bins lie one after the other in the task's sums.
///
/// The sums of a cut-off describe the *stretch* from the one below it. A cluster that enters the stretch
/// either reaches its end or dies in it, and counts with its likelihood ratio at each grid point.
class GrowthKernel final : public Kernel {
public:
    enum Sum {
        Reached,
        Died,
        Variate, ///< The control variate: hits beyond their expected number, each weighted by its effect.
        VariateSquared,
        VariateReached, ///< The product of Variate and Reached.
        VariateDied,    ///< The product of Variate and Died.
        sumCount,
        // Released programs, and the sums' names in files, call the control variate "luck".
        Luck = Variate,
        LuckSquared = VariateSquared,
        LuckReached = VariateReached,
        LuckDied = VariateDied
    };

    static constexpr int bins = 64;

    explicit GrowthKernel(const Parameters& parameters);

    bool run(Task& task, Seed seed, const RunControl& control) override;
    /// Returns how many sites have joined clusters so far.
    Count sitesGrown() const { return m_sitesGrown; }

private:
    /// ln(likelihood ratio) = near · hits on neighbours + order · orders − site · sites tried.
    struct Reweighting {
        double near = 0;
        double order = 0;
        double site = 0;
    };
    struct Anchor {
        int first = 0;
        double rate = 0;
        std::optional<GrowthBonds> bonds; ///< Empty where clusters are endless.
        std::vector<Reweighting> points;
    };
    struct History {
        double near = 0;
        double orders = 0;
        double tried = 0;
        double variate = 0;     ///< The control variate of the present stretch.
        double nextVariate = 0; ///< The next stretch has one too, through the sites that wait at its start.
    };

    void prepare(Size cutOff);
    bool growOne(const Anchor& anchor, std::size_t stretches, double* sums, const RunControl& control);
    void addBlock(const Anchor& anchor, std::size_t stretch, History& history);
    void record(const Anchor& anchor, const History& history, std::optional<Sum> outcome, double* sums) const;

    Parameters m_parameters;
    GrowthLaw m_law;
    FarDistances m_distances;
    Size m_preparedFor = 0;
    std::vector<Anchor> m_anchors;
    RandomWords m_random;
    HitBlock m_block;
    GrowingCluster m_cluster;
    Count m_sitesGrown = 0;
};

} // namespace lrperc
