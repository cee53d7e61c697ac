#pragma once

#include "engine/model/Parameters.h"
#include "engine/model/Series.h"

#include <QString>
#include <memory>
#include <span>

namespace lrperc {

/// Says how the whole numbers of an argument, such as the size of a cluster, are gathered into rows.
enum class RowSpacing {
    Coarse, ///< Rows widen by about √2, which suits a chart.
    Fine ///< Each number up to 16 has a row. Later rows have an odd width of about a sixth of their number.
};

/// The average over the arguments from `first` to `last`. What cannot be known yet is NaN.
struct MeasuredRow {
    std::uint64_t first = 0;
    std::uint64_t last = 0;
    double mean = 0;
    double error = 0;
    /// The error of a count from the scatter of single realizations alone. It is too small for rare events
    /// and for correlated sweeps.
    double scatter = 0;
    double expected = 0; ///< The exact value, if Tally::expect() has given one.

    /// Returns the geometric mean of both ends.
    double centre() const;
};

struct MeasuredArray {
    QString name;
    std::vector<MeasuredRow> rows;
    /// The means of the rows with their jackknife copies, for the errors of fits to several rows.
    ResampledCurve resampled = {};
};

using MeasuredArrays = std::vector<MeasuredArray>;

/// Sums up one named array, whose argument runs from 1 to `largest`, over the realizations of one bin.
class Tally {
public:
    /// With `sites`, a row gives what was added for each site and each whole number of the row. Without, it
    /// gives the mean of the values that were added.
    Tally(QString name, std::uint64_t largest, RowSpacing spacing, double sites = 0);
    /// Makes the tally of a single number, whose values are added at the argument 1.
    explicit Tally(QString name) : Tally(std::move(name), 1, RowSpacing::Fine) {}

    /// Adds a value, which stands for `weight` values like it.
    void add(std::uint64_t argument, double value = 1, double weight = 1) {
        Sums& sums = m_rows[m_rowOf->at(argument)];
        sums.current += weight * value;
        sums.weights += weight;
        ++sums.values;
    }
    /// Adds `trials` values, of which `hits` are 1 and the others 0.
    void addHits(std::uint64_t argument, double hits, double trials) {
        Sums& sums = m_rows[m_rowOf->at(argument)];
        sums.current += hits;
        sums.weights += trials;
        sums.values += trials;
    }
    std::size_t rows() const { return m_rows.size(); }
    /// Returns the first and the last argument of a row.
    std::pair<std::uint64_t, std::uint64_t> arguments(std::size_t row) const {
        return {m_rows[row].first, m_rows[row].last};
    }
    /// Adds to the count that a realization has at this argument in theory.
    void expect(std::uint64_t argument, double count) { m_rows[m_rowOf->at(argument)].expected += count; }
    void endRealization();

    /// Averages the copies of one tally, and takes the errors from the differences between these bins. Unless
    /// all realizations are certain to be alike, no error is zero.
    static MeasuredArray average(std::span<const Tally* const> bins, bool certain);

private:
    struct Sums {
        std::uint64_t first = 0;
        std::uint64_t last = 0;
        double current = 0; ///< The sum within the realization under way.
        double sum = 0;
        double squares = 0;
        double values = 0;  ///< How many values were added.
        double weights = 0; ///< How many they stand for.
        double expected = 0;
    };

    QString m_name;
    double m_sites;
    double m_realizations = 0;
    std::vector<Sums> m_rows;
    std::shared_ptr<const std::vector<std::uint8_t>> m_rowOf; ///< The copies share this table.
};

} // namespace lrperc
