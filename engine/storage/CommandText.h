#pragma once

#include "engine/experiment/Experiment.h"

#include <QString>

/// Lines for a POSIX shell. They are not translated, and also serve to record parameters and seed in exports.
namespace lrperc {

/// Returns the `lrperc-cli run` line for these parameters. Without `realizations` it runs the default time.
QString commandFor(const Parameters& parameters, Seed seed, std::optional<Count> realizations = {});

/// Reproduces the study's numbers: one `run`, or several lines when sizes differ in their counts or the study
/// was merged.
QString commandFor(const Study& study);

/// Returns the `lrperc-cli scan` line. Without `perRow.realizations` it repeats within errors, not digit for
/// digit.
QString commandFor(const Scan& scan, const RunLimits& perRow = {});

/// Returns lines that simulate a study again and print the same estimates: one `critical`, or several after a
/// merge.
QString estimatesCommand(const Study& study, const AnalysisOptions& options);

/// Returns the `scan` line if that repeats the estimates digit for digit, and else such lines for each row.
QString estimatesCommand(const Scan& scan, const RunLimits& perRow, const AnalysisOptions& options);

} // namespace lrperc
