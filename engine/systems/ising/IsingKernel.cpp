#include "engine/systems/ising/IsingKernel.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lrperc {
namespace {

std::size_t bytesOfSpins(Size sites) {
    return (std::size_t{sites} + 7) / 8;
}

/// Where addresses have 32 bits the product can be too large for them. It then stays at the largest size,
/// which no memory check passes and no allocation gets.
std::size_t bytesOfChains(std::size_t chains, Size sites) {
    return static_cast<std::size_t>(
        std::min<std::uint64_t>(std::uint64_t{chains} * bytesOfSpins(sites), SIZE_MAX));
}

} // namespace

double integratedAutocorrelationTime(std::span<const double> series) {
    const double mean =
        std::accumulate(series.begin(), series.end(), 0.0) / static_cast<double>(series.size());
    const auto covariance = [&](std::size_t lag) {
        double sum = 0;
        for (std::size_t t = lag; t < series.size(); ++t)
            sum += (series[t] - mean) * (series[t - lag] - mean);
        return sum;
    };
    const double variance = covariance(0);
    double time = 0.5;
    for (std::size_t lag = 1; lag < series.size() && variance > 0; ++lag) {
        const double correlation = covariance(lag) / variance;
        if (correlation <= 0)
            break;
        time += correlation;
    }
    return time;
}

bool sweepUntilThermalized(const std::function<std::optional<double>()>& sweep) {
    constexpr double autocorrelationTimes = 20;
    std::vector<double> series;
    for (std::size_t length = 48;; length += length / 2) {
        while (series.size() < length) {
            const std::optional<double> square = sweep();
            if (!square)
                return false;
            series.push_back(*square);
        }
        const double time = integratedAutocorrelationTime(std::span(series).subspan(length / 8));
        if (static_cast<double>(length) >= autocorrelationTimes * time)
            return true;
    }
}

double meanLongCandidates(const ChainGeometry& geometry, double coupling) {
    // Σ r^(−1−σ) over r ≥ 2, as an integral.
    const double sigma = std::fmax(geometry.sigma, 1e-6);
    const double reach = std::fmax(1.5, geometry.sites * (geometry.periodic() ? 0.5 : 0.37));
    return 2 * coupling * geometry.sites * (std::pow(1.5, -sigma) - std::pow(reach, -sigma)) / sigma;
}

std::vector<Anchor> anchorsFor(const ChainGeometry& geometry, const Grid& grid) {
    const auto canShare = [&](double low, double high) {
        // The logarithm of a weight scatters by about √bonds · Δln K. Above a million bonds it could
        // overflow.
        const double bonds = meanLongCandidates(geometry, high) + 2 * high * geometry.sites;
        constexpr double maxScatter = 0.7;
        return low > 0 && bonds < 1e6 &&
               std::log(high / low) / 2 * std::sqrt(std::fmax(bonds, 4)) <= maxScatter;
    };
    std::vector<Anchor> anchors;
    for (int first = 0, end = 1; first < grid.points; first = end++) {
        while (end < grid.points && canShare(grid.at(first), grid.at(end)))
            ++end;
        anchors.push_back({(grid.at(first) + grid.at(end - 1)) / 2, first, end});
    }
    return anchors;
}

std::size_t IsingKernel::stateBytes(const Parameters& parameters, Size size) {
    return bytesOfChains(anchorsFor({size, parameters.boundary, parameters.sigma}, parameters.grid).size(),
                         size);
}

const std::vector<IsingKernel::AnchoredChain>& IsingKernel::chainsOf(Size size) {
    std::vector<AnchoredChain>& chains = m_chains[size];
    if (!chains.empty())
        return chains;
    const ChainGeometry geometry{size, m_parameters.boundary, m_parameters.sigma};
    for (const Anchor& anchor : anchorsFor(geometry, m_parameters.grid)) {
        chains.push_back({IsingChain(geometry, anchor.coupling), {}});
        for (int point = anchor.firstPoint; point < anchor.endPoint; ++point) {
            Reweighting reweighting{point, 0, 0, 0};
            if (const double coupling = m_parameters.grid.at(point); coupling != anchor.coupling) {
                reweighting.perNeighbourBond =
                    std::log(std::expm1(2 * coupling) / std::expm1(2 * anchor.coupling));
                reweighting.perLongBond = std::log(coupling / anchor.coupling);
                // Any offset cancels in the averages; this one keeps weights far from overflow.
                constexpr double typicalShareKept = 0.75;
                reweighting.offset =
                    -typicalShareKept *
                    (reweighting.perNeighbourBond * size * -std::expm1(-2 * anchor.coupling) +
                     reweighting.perLongBond * meanLongCandidates(geometry, anchor.coupling));
            }
            chains.back().points.push_back(reweighting);
        }
    }
    return chains;
}

bool IsingKernel::run(Task& task, Seed seed, const RunControl& control) {
    const std::vector<AnchoredChain>& chains = chainsOf(task.size);
    const std::size_t bytes = bytesOfSpins(task.size);
    const bool begun = task.bin.state.size() == bytesOfChains(chains.size(), task.size);
    if (!begun)
        task.bin.state.assign(bytesOfChains(chains.size(), task.size), 0);
    for (std::uint32_t anchor = 0; anchor < chains.size(); ++anchor) {
        std::uint8_t* const stored = &task.bin.state[anchor * bytes];
        m_spins.assign(wordsForBits(task.size), 0);
        for (std::size_t i = 0; i < bytes; ++i)
            m_spins[i / 4] |= std::uint32_t{stored[i]} << 8 * (i % 4);
        const auto update = [&] {
            return m_update.sweep(chains[anchor].chain, m_spins.data(), m_random, control);
        };
        if (!begun) { // The chain starts from all spins equal.
            m_random.restart({seed, Purpose::Thermalization, task.size, task.first, anchor});
            if (!sweepUntilThermalized([&] {
                    const std::optional<Sweep> sweep = update();
                    return sweep ? std::optional(sweep->moments.squares) : std::nullopt;
                }))
                return false;
        }
        for (Count i = 0; i < task.count; ++i) {
            m_random.restart({seed, Purpose::Realization, task.size, task.first + i * bins, anchor});
            const std::optional<Sweep> sweep = update();
            if (!sweep)
                return false;
            measure(chains[anchor], *sweep, task.bin.sums);
        }
        for (std::size_t i = 0; i < bytes; ++i)
            stored[i] = static_cast<std::uint8_t>(m_spins[i / 4] >> 8 * (i % 4));
    }
    return true;
}

void IsingKernel::measure(const AnchoredChain& anchored, const Sweep& sweep,
                          std::vector<double>& sums) const {
    // Averages over all flips of the clusters.
    const double sitesSquared = std::pow(anchored.chain.geometry.sites, 2);
    const double m2 = sweep.moments.squares / sitesSquared;
    const double m4 = 3 * m2 * m2 - 2 * sweep.moments.fourths / (sitesSquared * sitesSquared);
    const auto points = static_cast<std::size_t>(m_parameters.grid.points);
    for (const Reweighting& to : anchored.points) {
        const double weight = std::exp(to.perNeighbourBond * static_cast<double>(sweep.neighbourBonds) +
                                       to.perLongBond * static_cast<double>(sweep.longBonds) + to.offset);
        sums[Weight * points + to.point] += weight;
        sums[WeightedM2 * points + to.point] += weight * m2;
        sums[WeightedM4 * points + to.point] += weight * m4;
        sums[AnchorM2 * points + to.point] += m2;
        sums[AnchorM2Squared * points + to.point] += m2 * m2;
    }
}

} // namespace lrperc
