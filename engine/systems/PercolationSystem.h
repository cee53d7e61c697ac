#pragma once

#include "engine/sampling/PercolationKernel.h"
#include "engine/systems/System.h"

namespace lrperc {

/// The observables that the percolation systems share: S, Q_G and the largest cluster's fraction.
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

protected:
    /// For a lattice with this many nearest-neighbour bonds to a site.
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
