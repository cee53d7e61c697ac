#pragma once

#include "engine/experiment/Experiment.h"

/// A document holds a main run and, in `others`, further ones. Each run is a study or a scan.
namespace lrperc {

/// Tells the runs of a document apart.
struct RunKey {
    bool isScan = false;
    Model model = Model::Chain;

    StudyMethod method() const { return systemOf(model).method(); }
    QString kindName() const { return isScan ? "scan" : "study"; }
    /// Returns a name such as "scan-chain-growth", which is never translated.
    QString label() const;
    /// Returns the options that choose this run on the command line.
    QString options() const;
    /// Returns whether the two cannot be in one document, which has room for one study by each method and
    /// for one scan of each model.
    bool sharesPlaceWith(const RunKey& other) const;
    bool operator==(const RunKey&) const = default;
};

RunKey keyOf(const Experiment& run);

/// Returns the main run, and then the others.
std::vector<const Experiment*> runsOf(const Experiment& document);

/// Returns whether a study, or any row of a scan, has a realization.
bool hasRealizations(const Experiment& run);

/// Returns whether two models treat one system, by whichever method, so that their thresholds share an axis.
bool isSameSystem(Model one, Model other);

/// Returns whether two studies look for the same threshold, whatever their methods, boundaries and sizes.
bool haveOneThreshold(const Parameters& one, const Parameters& other);

/// Returns whether a run can join a document, all of whose studies must be of one system at the same σ and
/// other parameters. Any scan can.
bool suitsStudiesOf(const Experiment& document, const Experiment& run);

/// Swaps the run of that key, if it is among the others, with the main one. The pins stay with the document,
/// and a second call with the former key restores it exactly.
void makeMain(Experiment& document, const RunKey& key);

} // namespace lrperc
