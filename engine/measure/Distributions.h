#pragma once

#include "engine/measure/Averages.h"

// This is the released form of the first two measurements. New code uses Averages.
namespace lrperc {

/// The whole numbers from `first` to `last`. Values are per site and per whole number in the bin.
struct HistogramBin {
    std::uint64_t first = 0;
    std::uint64_t last = 0;
    double mean = 0;
    double error = 0; ///< This is MeasuredRow::scatter.
    double expected = 0;

    double centre() const { return MeasuredRow{first, last}.centre(); }
    bool operator==(const HistogramBin&) const = default;
};

struct Distributions {
    Specimen specimen;
    Count realizations = 0;
    bool complete = false;
    std::vector<HistogramBin> clusterSizes;
    std::vector<HistogramBin> bondLengths; ///< It is empty where only neighbours are joined.
};

inline Distributions distributionsOf(const Averages& averages) {
    const auto binsOf = [&averages](const Measurement& measurement) {
        std::vector<HistogramBin> bins;
        for (const MeasuredArray& array : averages.of(measurement))
            for (const MeasuredRow& row : array.rows)
                bins.push_back({row.first, row.last, row.mean, row.scatter, row.expected});
        return bins;
    };
    return {averages.specimen, averages.realizations, averages.complete, binsOf(clusterSizes()),
            binsOf(bondLengths())};
}

inline Averages averagesOf(const Distributions& distributions) {
    Averages averages{distributions.specimen, distributions.realizations, distributions.complete};
    const auto add = [&averages](const Measurement& measurement, const std::vector<HistogramBin>& bins) {
        MeasuredArray& array = averages.arrays[&measurement].emplace_back();
        for (const HistogramBin& bin : bins)
            array.rows.push_back({bin.first, bin.last, bin.mean, bin.error, bin.error, bin.expected});
    };
    add(clusterSizes(), distributions.clusterSizes);
    add(bondLengths(), distributions.bondLengths);
    return averages;
}

inline void measureDistributions(const Specimen& specimen, Count realizations, const RunControl& control,
                                 const std::function<bool(const Distributions&)>& observer) {
    previewAverages(measurementsFor(specimen.source), specimen, realizations, control,
                    [&observer](const Averages& averages) { return observer(distributionsOf(averages)); });
}

} // namespace lrperc
