#include "engine/sampling/AliasTable.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lrperc {
namespace {

/// The relative chances of the counts from `lowest` on.
struct CountWeights {
    std::uint64_t lowest = 0;
    std::vector<double> weights;
};

CountWeights poissonWeights(double mean) {
    const double reach = 9.5 * std::sqrt(mean);
    const auto lowest = static_cast<std::uint64_t>(std::max(0.0, mean - reach));
    const auto mode = static_cast<std::uint64_t>(mean);
    const auto highest = static_cast<std::uint64_t>(mean + reach + 24);
    // Ratios of neighbouring terms stay accurate where mean^k/k! would not.
    std::vector<double> weights(highest - lowest + 1);
    weights[mode - lowest] = 1;
    for (std::uint64_t k = mode + 1; k <= highest; ++k)
        weights[k - lowest] = weights[k - lowest - 1] * mean / static_cast<double>(k);
    for (std::uint64_t k = mode; k > lowest; --k)
        weights[k - lowest - 1] = weights[k - lowest] * static_cast<double>(k) / mean;
    return {lowest, std::move(weights)};
}

} // namespace

std::vector<AliasColumn> makeAliasColumns(std::vector<std::uint64_t> weights, std::uint64_t capacity) {
    std::vector<AliasColumn> columns(weights.size());
    std::vector<std::uint32_t> light;
    std::vector<std::uint32_t> heavy;
    for (std::uint32_t index = 0; index < weights.size(); ++index) {
        columns[index].alias = index;
        (weights[index] < capacity ? light : heavy).push_back(index);
    }
    while (!light.empty()) {
        const std::uint32_t donor = heavy.back();
        const std::uint32_t filled = light.back();
        light.pop_back();
        columns[filled] = {weights[filled], donor};
        weights[donor] -= capacity - weights[filled];
        if (weights[donor] < capacity) {
            heavy.pop_back();
            light.push_back(donor);
        }
    }
    return columns;
}

std::vector<std::uint32_t> packedAliasColumns(std::vector<std::uint64_t> shares, int codeBits) {
    std::vector<std::uint32_t> words;
    for (const AliasColumn& column : makeAliasColumns(std::move(shares), 1U << (32 - codeBits)))
        words.push_back(static_cast<std::uint32_t>(column.threshold << codeBits) | column.alias);
    return words;
}

AliasTable::AliasTable(const std::vector<double>& weights) {
    while (std::size_t{1} << m_indexBits < weights.size())
        ++m_indexBits;
    constexpr std::uint64_t whole = std::uint64_t{1} << (64 - spareBits);
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    std::vector<std::uint64_t> shares(std::size_t{1} << m_indexBits);
    for (std::size_t i = 0; i < weights.size() && total > 0; ++i)
        shares[i] = static_cast<std::uint64_t>(weights[i] / total * static_cast<double>(whole));
    // The largest share takes up the rounding, of either sign.
    *std::ranges::max_element(shares) +=
        whole - std::accumulate(shares.begin(), shares.end(), std::uint64_t{0});
    m_columns = makeAliasColumns(std::move(shares), whole >> m_indexBits);
}

PoissonTable::PoissonTable(double mean) {
    const CountWeights counts = poissonWeights(mean);
    m_lowest = counts.lowest;
    m_table = AliasTable(counts.weights);
}

CountQuantiles::CountQuantiles(std::uint64_t lowest, std::vector<double> weights)
    : m_lowest(lowest), m_ends(std::move(weights)) {
    std::partial_sum(m_ends.begin(), m_ends.end(), m_ends.begin());
    const double total = m_ends.back();
    for (double& end : m_ends)
        end /= total;
}

CountQuantiles CountQuantiles::poisson(double mean) {
    CountWeights counts = poissonWeights(mean);
    return {counts.lowest, std::move(counts.weights)};
}

CountQuantiles CountQuantiles::binomial(std::uint32_t trials, double chance) {
    if (chance >= 1)
        return {trials, {1}};
    const double mean = trials * chance;
    const double reach = 9.5 * std::sqrt(mean * (1 - chance)) + 24;
    const auto lowest = static_cast<std::uint64_t>(std::max(0.0, mean - reach));
    const auto mode = static_cast<std::uint64_t>(mean);
    const auto highest = std::min<std::uint64_t>(trials, static_cast<std::uint64_t>(mean + reach));
    const auto ratioToLast = [&](std::uint64_t k) {
        return static_cast<double>(trials - k + 1) / static_cast<double>(k) * chance / (1 - chance);
    };
    std::vector<double> weights(highest - lowest + 1);
    weights[mode - lowest] = 1;
    for (std::uint64_t k = mode + 1; k <= highest; ++k)
        weights[k - lowest] = weights[k - lowest - 1] * ratioToLast(k);
    for (std::uint64_t k = mode; k > lowest; --k)
        weights[k - lowest - 1] = weights[k - lowest] / ratioToLast(k);
    return {lowest, std::move(weights)};
}

std::uint64_t CountQuantiles::at(std::uint64_t word) const {
    const double share = static_cast<double>(static_cast<std::int64_t>(word >> 11)) * 0x1p-53;
    // This bisection has no branch that depends on the word, unlike that of std::upper_bound.
    std::size_t first = 0;
    for (std::size_t left = m_ends.size(); left > 1; left -= left / 2)
        first += left / 2 * static_cast<std::size_t>(m_ends[first + left / 2 - 1] <= share);
    return m_lowest + first;
}

} // namespace lrperc
