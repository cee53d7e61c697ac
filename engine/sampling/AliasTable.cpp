#include "engine/sampling/AliasTable.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lrperc {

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
    const double reach = 9.5 * std::sqrt(mean);
    m_lowest = static_cast<std::uint64_t>(std::max(0.0, mean - reach));
    const auto mode = static_cast<std::uint64_t>(mean);
    const auto highest = static_cast<std::uint64_t>(mean + reach + 24);
    // Ratios of neighbouring terms stay accurate where mean^k/k! would not.
    std::vector<double> weights(highest - m_lowest + 1);
    weights[mode - m_lowest] = 1;
    for (std::uint64_t k = mode + 1; k <= highest; ++k)
        weights[k - m_lowest] = weights[k - m_lowest - 1] * mean / static_cast<double>(k);
    for (std::uint64_t k = mode; k > m_lowest; --k)
        weights[k - m_lowest - 1] = weights[k - m_lowest] * static_cast<double>(k) / mean;
    m_table = AliasTable(weights);
}

} // namespace lrperc
