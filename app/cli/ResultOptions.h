#pragma once

#include "engine/experiment/Experiment.h"
#include "engine/storage/Formats.h"
#include "engine/storage/Results.h"
#include "engine/storage/StudyFile.h"

#include <QCommandLineParser>

namespace lrperc::cli {

/// Returns which of `choices` an option gives, or nothing if it is not set. Refuses any other.
QString readChoice(const QCommandLineParser& parser, const QString& option, const QStringList& choices);

/// Returns --exclude and --power, the choices that change a study's estimates.
QList<QCommandLineOption> analysisOptions();
/// Replaces the experiment's choices by those that were given. Throws an InputError.
void readAnalysisOptions(const QCommandLineParser& parser, Experiment& experiment);

/// Returns --format, whose help names every format and then the `usual` one.
QCommandLineOption formatOption(const QString& usual);
/// Returns the format that --format names, or else the `usual` one. Throws an InputError.
const OutputFormat& readFormat(const QCommandLineParser& parser, const char* usual);

/// Returns --method, --kind and --model, which choose among the runs of a file.
QList<QCommandLineOption> runOptions();
/// Makes the run that those options choose the main one, and returns the key of the former main run. Of
/// several that fit, the one most like the main run is chosen. Throws an InputError that lists the runs if
/// none fits.
RunKey chooseRun(const QCommandLineParser& parser, Document& document, const QString& path);
/// Opens a file, with the chosen run as the main one.
Experiment loadExperiment(const QCommandLineParser& parser, const QString& path);

/// Returns --counts, with which a command repeats a study whose sizes differ in their realizations.
QCommandLineOption countsOption();
/// Puts --counts, if it was given, into the plan of a study. Throws an InputError.
void readCounts(const QCommandLineParser& parser, Experiment& experiment);

// These two say on standard error what a table cannot: why an estimate is missing, or that errors are rough.
Table curvesTableOf(const Document& document);
Table resultsTableOf(const Document& document);

/// Returns the curves of a study, or the row for each σ of a scan.
QByteArray csvReport(const Document& document);
QByteArray jsonReport(const Document& document);

} // namespace lrperc::cli
