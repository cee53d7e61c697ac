#pragma once

#include <cstdint>
#include <vector>

namespace lrperc {

/// A column of Walker's alias method: its own index below `threshold`, else `alias`.
struct AliasColumn {
    std::uint64_t threshold = 0;
    std::uint32_t alias = 0;
};

/// Spreads integer weights, which must add up to size · capacity, over columns of equal capacity with no
/// rounding. (GSL's table is in floating point and draws only from GSL's generators.)
std::vector<AliasColumn> makeAliasColumns(std::vector<std::uint64_t> weights, std::uint64_t capacity);
/// Does so for shares of 2³². Each word holds the alias in `codeBits` bits, and the threshold above them.
std::vector<std::uint32_t> packedAliasColumns(std::vector<std::uint64_t> shares, int codeBits);

/// Draws an index with probability in proportion to its weight, to double precision, from one random word.
class AliasTable {
public:
    /// Weights that are all zero give index 0.
    explicit AliasTable(const std::vector<double>& weights = {});

    std::uint32_t draw(std::uint64_t word) const {
        const auto index = static_cast<std::uint32_t>(word >> (64 - m_indexBits));
        const AliasColumn& column = m_columns[index];
        const std::uint32_t own =
            (word << m_indexBits >> (m_indexBits + spareBits)) < column.threshold ? ~0U : 0U;
        return (index & own) | (column.alias & ~own);
    }

private:
    static constexpr int spareBits = 2; ///< Keep the sum of the weights from overflowing.

    int m_indexBits = 1;
    std::vector<AliasColumn> m_columns;
};

/// Poisson counts of one mean. Counts that it leaves out are together less likely than 10⁻¹⁸.
class PoissonTable {
public:
    explicit PoissonTable(double mean = 0);

    std::uint64_t draw(std::uint64_t word) const { return m_lowest + m_table.draw(word); }

private:
    std::uint64_t m_lowest = 0;
    AliasTable m_table;
};

/// Turns a random word into a count that rises with it. The word with all its bits flipped thus gives an
/// antithetic count: it has the same law, and lies about as far on the other side of the mean.
class CountQuantiles {
public:
    static CountQuantiles poisson(double mean);
    static CountQuantiles binomial(std::uint32_t trials, double chance);

    std::uint64_t at(std::uint64_t word) const;

private:
    CountQuantiles(std::uint64_t lowest, std::vector<double> weights);

    std::uint64_t m_lowest;
    std::vector<double> m_ends; ///< The chance of each count or a smaller one, from `m_lowest` on.
};

} // namespace lrperc
