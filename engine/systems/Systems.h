#pragma once

#include "engine/sampling/PercolationKernel.h"
#include "engine/systems/System.h"

namespace lrperc {

// This header is for the systems themselves. All other code reaches them through systemOf().
const System& chainSystem();
const System& squareSystem();
const System& isingSystem();
const System& growthSystem();
const System& planeSystem();
const System& sitesSystem();

/// Returns the declaration of σ that the long-range systems share.
ParameterSpec sigmaParameter(double usual);

/// Returns a search range for a chain whose threshold, close to σ/2, would be lost in the first step of the
/// usual one. It is empty for every other σ.
std::optional<Grid> rangeAtTinySigma(double sigma, int points);

/// A prior for ScalingTraits::logarithmicBias around a σ at which mean field ends.
struct BiasPeak {
    double sigma = 0;
    double height = 0;       ///< The bias of 1/ν at `sigma`.
    double decayLength = 1;  ///< The bias falls by a factor of e over this distance in σ.
    double reach = HUGE_VAL; ///< From this distance on there is none.

    double at(double other) const {
        const double distance = std::abs(other - sigma);
        return distance < reach ? height * std::exp(-distance / decayLength) : 0;
    }
};

/// Supplies the observables that the percolation systems share: S, Q_G and the largest cluster's fraction.
class PercolationSystem : public System {
public:
    double maxControl() const final { return 1; }
    int bins() const final { return PercolationKernel::bins; }
    QStringList sumNames() const final { return columnNames(); }
    QStringList columnNames() const final { return {"S", "Q_G", "largest_fraction"}; }
    double column(int index, std::span<const double> means) const final { return means[index]; }
    double observable(Observable which, std::span<const double> means, Size /*size*/) const final {
        return means[which == Observable::Ratio ? PercolationKernel::Cumulant
                                                : PercolationKernel::MeanClusterSize];
    }
    Span columnSpan(int index, Size size) const override {
        const double share = 1 / sites(size);
        return std::array{Span{{1, sites(size)}, 2 / sites(size)}, Span{{share, 1}, share * share},
                          Span{{share, 1}, share}}[index];
    }
    Range sumRange(int index, std::span<const double> /*sums*/, Count count, Size size) const override {
        const Range one = columnSpan(index, size).range;
        return {one.min * static_cast<double>(count), one.max * static_cast<double>(count)};
    }
    bool isCertainAt(double control) const final { return control == 0 || control == 1; }

protected:
    /// Returns kernelBytes() for a lattice with this many nearest-neighbour bonds to a site.
    double workspaceBytes(const Parameters& parameters, int bondsPerSite) const {
        constexpr double forestBytes = 5.5;
        constexpr double lateBondBytes = 6.5;
        constexpr double tableBytes = 2e5;
        const double lateBonds = bondsPerSite * (parameters.grid.max - parameters.grid.min);
        return sites(parameters.sizes.back()) * (forestBytes + lateBondBytes * lateBonds) +
               tableBytes * static_cast<double>(parameters.sizes.size());
    }
};

} // namespace lrperc
