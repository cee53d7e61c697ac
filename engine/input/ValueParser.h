#pragma once

#include "engine/text/ValueText.h"

#include <QStringList>

/// Values as people type them, the same in every locale. Each parser throws an InputError that names
/// `option` and quotes the text. Ranges that depend on the system are left to Limits.h.
namespace lrperc {

/// Reads a finite number: "0.5", "0,5", ".5", "5e-1", "1/3" or "16k".
double parseReal(const QString& option, const QString& text);
/// Reads a whole number from `min` to `max` exactly: "4000000", "4e6", "16k" or "1.5M".
std::uint64_t parseWhole(const QString& option, const QString& text, std::uint64_t min = 0,
                         std::uint64_t max = UINT64_MAX);

// These also check the range.
double parseParameter(const QString& text, Model model, const QString& name);
double parseSigma(const QString& text, Model model, const QString& option = QStringLiteral("sigma"));
/// Seconds, or a time with a unit: "90s", "30min", "8h" or "2d".
double parseSeconds(const QString& text);
double parsePower(const QString& text);
/// The error of a threshold, or a percentage of it: "1e-4" or "0.02%".
ErrorGoal parseErrorGoal(const QString& text);

/// Throws the InputError for a text that is none of `choices`.
[[noreturn]] void refuseChoice(const QString& option, const QString& text, const QStringList& choices);

Model parseModel(const QString& text);
/// Returns the model that treats `model` by the named method, and refuses a method that does not apply to it.
Model parseMethod(const QString& text, Model model);
/// Returns whether the text leaves the choice of the method to the program.
bool isAutomaticMethod(const QString& text);
/// Reads one of the samplings that the model can have.
Sampling parseSampling(const QString& text, Model model);
Boundary parseBoundary(const QString& text);
/// Reads one of the boundaries that the model can have.
Boundary parseBoundaryOf(const QString& text, Model model);
/// Sizes in any order between commas, semicolons or spaces. Returns them ascending, without repeats.
std::vector<Size> parseSizes(const QString& text, const QString& option = QStringLiteral("sizes"),
                             Model model = Model::Chain);
/// Numbers between commas, semicolons or spaces, or MIN:MAX:POINTS. Returns them ascending, without repeats.
std::vector<double> parseSigmas(const QString& text);
/// Reads a count of realizations for each size, in the order given, with commas between.
std::vector<Count> parseCounts(const QString& text);
/// Reads "MIN:MAX:POINTS" or one value.
Grid parseGrid(const QString& text);

} // namespace lrperc
