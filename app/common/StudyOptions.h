#pragma once

#include "engine/experiment/Search.h"

#include <QCommandLineParser>
#include <optional>

namespace lrperc {

/// The study options of a command line, parsed and within range. What was not given is empty.
struct StudyOptions {
    Model model = Model::Chain;
    std::optional<double> sigma;
    Boundary boundary = Boundary::Open;
    std::vector<Size> sizes;
    std::optional<Grid> grid;
    std::optional<Seed> seed;
    std::optional<int> threads;
    std::optional<Count> realizations;
    std::optional<double> seconds;
    QString output;
    bool force = false;
    ExtraValues extra = {}; ///< The declared parameters besides σ that were given.
    std::optional<Sampling> sampling = {};
    std::optional<ErrorGoal> error = {};
    bool choosesMethod = false; ///< Whether the method is "auto". `model` is then that of the default method.

    RunLimits limits() const { return {realizations, seconds, error}; }
    /// Returns the parameters, with the system's defaults for what is missing and its search range for a
    /// missing grid.
    Parameters parameters() const;
};

/// Returns what a study file fixes: "model", "method", every system's parameters, "boundary", "sampling",
/// "sizes", "grid" and "seed".
QStringList parameterOptionNames();
/// Returns those, and then "threads", "realizations", "seconds", "error", "output" and "force".
QStringList studyOptionNames();

void addStudyOptions(QCommandLineParser& parser, const QStringList& names = studyOptionNames());

/// Parses like QCommandLineParser::parse(), but an unknown option, a missing value, an option given twice
/// with different values or an argument that is not UTF-8 throws an InputError.
void parseArguments(QCommandLineParser& parser, const QStringList& arguments);

/// Reads whichever study options were given. Throws an InputError for a bad value and for an option that
/// does not apply to the model.
StudyOptions readStudyOptions(const QCommandLineParser& parser);

/// Adds only the threads, the limits and the output to `options`. Throws an InputError for a bad value.
StudyOptions readRunOptions(const QCommandLineParser& parser, StudyOptions options = {});

/// Throws an InputError if the options leave the choice of the method to the program.
void refuseAutomaticMethod(const StudyOptions& options);

/// Throws an InputError with `reason` for the first of `names` that was given.
void refuseOptions(const QCommandLineParser& parser, const QStringList& names, const QString& reason);

/// Returns a line such as "--sigma: The message." for standard error.
QString errorLine(const std::exception& error);

} // namespace lrperc
