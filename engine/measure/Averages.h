#pragma once

#include "engine/measure/Measurement.h"
#include "engine/runner/Runner.h"

#include <functional>
#include <map>

namespace lrperc {

/// What some measurements have found in the realizations of one specimen.
struct Averages {
    Specimen specimen;
    Count realizations = 0;
    bool complete = false;
    std::map<const Measurement*, MeasuredArrays> arrays = {};

    /// Returns no arrays for a measurement that was not made.
    MeasuredArrays of(const Measurement& measurement) const {
        return arrays.contains(&measurement) ? arrays.at(&measurement) : MeasuredArrays();
    }
};

/// Makes quick averages for charts on the calling thread, in coarse rows and with one briefly thermalized
/// chain of spins. It reports after the first few realizations, at each doubling and at the end, until
/// `observer` returns false or the control is cancelled.
void previewAverages(const std::vector<const Measurement*>& measurements, const Specimen& specimen,
                     Count realizations, const RunControl& control,
                     const std::function<bool(const Averages&)>& observer);

/// The averages of one system at evenly rising values of the control.
using SweptAverages = std::vector<Averages>;

/// Does the same for a percolation system at `points` values of the control, from 0 to that of `last`. Each
/// realization serves all of them, so the curves are smooth and their points are correlated.
void previewSweep(const Measurement& measurement, const Specimen& last, int points, Count realizations,
                  const RunControl& control, const std::function<void(const SweptAverages&)>& observer);

/// Averages in fine rows up to the first of the limits, and tells `progress` the count so far. Spins run in
/// independent chains that are thermalized by their own autocorrelation. The same count gives the same bits
/// on any number of threads. When cancelled it returns what it has.
Averages measureAverages(const Measurement& measurement, const Specimen& specimen, const RunLimits& limits,
                         int threads, const RunControl& control,
                         const std::function<void(Count)>& progress = {});

/// Returns an upper estimate of the memory that measureAverages() takes.
double bytesToMeasure(const Specimen& specimen, int threads);

} // namespace lrperc
