#pragma once

#include "engine/experiment/Experiment.h"

namespace lrperc {

/// Pools `other` into `study`, bin by bin, so that every realization has the same weight. `study` keeps its
/// first source and with it the Markov states. Throws an InputError, changing nothing, when the parameters
/// differ or the two share realizations.
void mergeInto(Study& study, const Study& other);

/// Unites two scans. Rows of one σ are pooled like studies if their windows, sizes and samplings agree, and
/// otherwise keep both studies, whose estimates are then combined. Throws an InputError, changing nothing, as
/// for studies.
void mergeInto(Scan& scan, const Scan& other);

/// Merges every run and pin of the file at `path` into a document. Runs of one kind and model are pooled;
/// they keep the document's analysis choices and lose their plans. A run that the document lacks joins its
/// others, and one that cannot be pooled is pinned, which the returned sentences say. Throws an InputError
/// that names the file, changing nothing, if the main run cannot be pooled with its match, if nothing can be
/// pooled, or if the pins do not suffice.
QStringList mergeFileInto(Experiment& experiment, const QString& path);

} // namespace lrperc
