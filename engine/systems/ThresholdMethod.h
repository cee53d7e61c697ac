#pragma once

#include "engine/model/Parameters.h"

#include <QString>
#include <optional>

namespace lrperc {

// Each part of a method is declared beside the code that asks it.
class BatchMaker; // runner/Runner.h
class Estimator;  // statistics/StudyAnalysis.h
class Searcher;   // experiment/Search.h

/// A way to find a threshold. Each has a folder in engine/methods. All other code reads these facts and asks
/// these parts, and never tests which method it has.
struct ThresholdMethod {
    StudyMethod id = {};
    QString name;       ///< The value of --method, which files hold too.
    QString (*label)(); ///< Returns the translated name, in lower case.
    /// Whether the sizes are cut-offs. One realization then feeds all sizes up to some largest one, so that
    /// they cannot be run apart and their counts cannot rise.
    bool sizesAreCutOffs = false;
    bool realizationsAreClusters = false; ///< Whether a realization is one cluster and not a whole system.
    bool measuresEta = false;             ///< Whether η is estimated, and not taken as given.
    bool hasCrossChecks = false;          ///< Whether single crossings and a scaling fit are shown as checks.
    Count usualRealizations = 0;          ///< A plain run that is given no limit stops at this many.
    /// The boundary of all the method's studies. It is empty if the user chooses one.
    std::optional<Boundary> fixedBoundary = {};
    /// Returns the translated sentence that refuses any boundary but `fixedBoundary`.
    QString (*boundaryRefusal)() = nullptr;
    /// Returns the translated sentence that refuses the model named %1. The default method refuses none.
    QString (*modelRefusal)() = nullptr;
    /// Returns whether a search by this method gives the threshold a smaller error than one by the default
    /// method, which would have these parameters. It ignores sizes and grid. The default method has none.
    bool (*beatsDefault)(const Parameters& parameters) = nullptr;

    const BatchMaker& batchMaker;
    const Estimator& estimator;
    const Searcher& searcher;

    /// Returns whether this is the method that applies to every system, and that options and files leave out.
    bool isDefault() const;
};

/// The value of --method that leaves the choice to bestModelFor().
inline constexpr const char* automaticMethodName = "auto";

/// Returns all methods, the default one first. The list stands in engine/methods/Methods.cpp.
const std::vector<const ThresholdMethod*>& allMethods();
const ThresholdMethod& defaultMethod();
const ThresholdMethod& methodOf(StudyMethod id);
const ThresholdMethod& methodOf(Model model);
/// Returns ThresholdMethod::name.
QString methodName(StudyMethod id);

/// Returns the models that treat the same physics as `model`, one for each method that applies to it, in the
/// order of allMethods().
std::vector<Model> modelsByMethod(Model model);
/// Returns the model that treats the same physics by the default method.
Model defaultModelOf(Model model);
/// Returns the name of a model in the names of files: "chain" by the default method, else as "chain-growth".
QString fileStemOf(Model model);

} // namespace lrperc
