#pragma once

#include "engine/sampling/BondTable.h"
#include "engine/sampling/Kernel.h"
#include "engine/systems/ising/SwendsenWang.h"

#include <map>
#include <span>

namespace lrperc {

/// Returns τ = 1/2 + Σ ρ(t), summed up to the first lag at which ρ is no longer positive. Independent or
/// constant values give about 1/2.
double integratedAutocorrelationTime(std::span<const double> series);

/// Calls `sweep`, which gives m² in any unit, until the chain has run for 20 autocorrelation times, measured
/// on its own later part. A series that still drifts has a long time, and so goes on. Returns false if
/// `sweep` gives nothing.
bool sweepUntilThermalized(const std::function<std::optional<double>()>& sweep);

/// A coupling at which an Ising chain is simulated, and the grid points that are reweighted from it.
struct Anchor {
    double coupling = 0;
    int firstPoint = 0;
    int endPoint = 0; ///< The index one past the last of those points.
};

/// Returns roughly the mean number of candidate bonds longer than 1.
double meanLongCandidates(const ChainGeometry& geometry, double coupling);

/// Covers the grid with as few anchors as reweighting allows. The Markov states in study files follow this
/// layout, so a change to it needs a new samplerVersion.
std::vector<Anchor> anchorsFor(const ChainGeometry& geometry, const Grid& grid);

/// The long-range Ising chain. Each bin is one Markov chain at every anchor; its state is their spins, each
/// chain in whole bytes with site i in bit i mod 8 of byte i / 8.
class IsingKernel final : public Kernel {
public:
    /// The first three carry the reweighting factor; the last two are m² and its square at the anchor.
    enum Sum { Weight, WeightedM2, WeightedM4, AnchorM2, AnchorM2Squared };
    static constexpr int bins = 32;

    explicit IsingKernel(Parameters parameters) : m_parameters(std::move(parameters)) {}

    static std::size_t stateBytes(const Parameters& parameters, Size size);
    bool run(Task& task, Seed seed, const RunControl& control) override;

private:
    /// ln(weight) = perNeighbourBond · neighbourBonds + perLongBond · longBonds + offset
    struct Reweighting {
        int point = 0;
        double perNeighbourBond = 0;
        double perLongBond = 0;
        double offset = 0;
    };
    struct AnchoredChain {
        IsingChain chain;
        std::vector<Reweighting> points;
    };

    const std::vector<AnchoredChain>& chainsOf(Size size);
    void measure(const AnchoredChain& anchored, const Sweep& sweep, std::vector<double>& sums) const;

    Parameters m_parameters;
    std::map<Size, std::vector<AnchoredChain>> m_chains;
    std::vector<std::uint32_t> m_spins;
    RandomWords m_random;
    SwendsenWang m_update;
};

} // namespace lrperc
