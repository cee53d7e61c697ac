#include "engine/measure/Tally.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

std::uint64_t widthOfRow(std::uint64_t first, RowSpacing spacing) {
    if (spacing == RowSpacing::Coarse)
        return std::max<std::uint64_t>(1, first * 5 / 12);
    return first <= 16 ? 1 : first / 6 | 1;
}

} // namespace

double MeasuredRow::centre() const {
    return std::sqrt(static_cast<double>(first) * static_cast<double>(last));
}

Tally::Tally(QString name, std::uint64_t largest, RowSpacing spacing, double sites)
    : m_name(std::move(name)), m_sites(sites) {
    std::vector<std::uint8_t> rowOf(largest + 1);
    for (std::uint64_t first = 1; first <= largest; first = m_rows.back().last + 1) {
        const std::uint64_t width = std::min(widthOfRow(first, spacing), largest + 1 - first);
        std::fill_n(&rowOf[first], width, static_cast<std::uint8_t>(m_rows.size()));
        m_rows.push_back({first, first + width - 1});
    }
    m_rowOf = std::make_shared<const std::vector<std::uint8_t>>(std::move(rowOf));
}

void Tally::endRealization() {
    ++m_realizations;
    for (Sums& row : m_rows) {
        row.sum += row.current;
        row.squares += row.current * row.current;
        row.current = 0;
    }
}

MeasuredArray Tally::average(std::span<const Tally* const> bins, bool certain) {
    // A count k is given the variance k + 6, so that an event that was never seen still has an error.
    const double unseen = certain ? 0 : 6;
    const Tally& any = *bins.front();
    MeasuredArray array{any.m_name, {}, ResampledCurve(bins.size() + 1)};
    for (std::size_t index = 0; index < any.m_rows.size(); ++index) {
        const auto weightOf = [&](const Tally& bin) {
            return any.m_sites > 0 ? bin.m_realizations : bin.m_rows[index].weights;
        };
        const auto total = [&](const auto& term) {
            double sum = 0;
            for (const Tally* bin : bins)
                sum += term(bin->m_rows[index], weightOf(*bin));
            return sum;
        };
        const double count = total([](const Sums&, double weight) { return weight; });
        const double filled = total([](const Sums&, double weight) { return weight > 0 ? 1 : 0; });
        const double mean = total([](const Sums& bin, double) { return bin.sum; }) / count;
        const double squares = total([](const Sums& bin, double) { return bin.squares; });
        const double spread =
            total([mean](const Sums& bin, double weight) { return std::pow(bin.sum - mean * weight, 2); });
        const double values = total([](const Sums& bin, double) { return bin.values; });
        const double weights = total([](const Sums& bin, double) { return bin.weights; });
        const double oneValue = values > 0 ? weights / values : 1;
        const double error =
            filled > 1 ? std::sqrt(spread * filled / (filled - 1) + unseen * oneValue * oneValue) / count
                       : NAN;
        const double scatter =
            count > 1 ? std::sqrt(std::max(0.0, squares / count - mean * mean) / (count - 1)) : 0;

        const Sums& row = any.m_rows[index];
        const double unit = any.m_sites > 0 ? any.m_sites * static_cast<double>(row.last - row.first + 1) : 1;
        array.rows.push_back(
            {row.first, row.last, mean / unit, error / unit, scatter / unit, row.expected / unit});
        array.resampled.front().push_back(mean / unit);
        const double scale = std::sqrt(filled / (filled - 1)) / count;
        for (std::size_t bin = 0; bin < bins.size(); ++bin)
            array.resampled[bin + 1].push_back(
                (mean + scale * (mean * weightOf(*bins[bin]) - bins[bin]->m_rows[index].sum)) / unit);
    }
    return array;
}

} // namespace lrperc
