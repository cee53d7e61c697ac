#pragma once

#include "widgets/export/Export.h"

namespace lrperc {

class AnalysisController;
class LargestPanel;
class ScanController;
class StudyController;
struct CollapseParameters;
struct Experiment;
struct Outbreak;
struct Specimen;

// What exports record of each kind of figure.
Provenance originOf(const StudyController& study, const AnalysisController& analysis);
Provenance originOf(const ScanController& scan);
Provenance originOf(const Experiment& pinned);
Provenance originOf(const LargestPanel& panel);
Provenance originOf(const Specimen& specimen);
Provenance originOf(const Outbreak& outbreak);
Provenance originOf(const CollapseParameters& parameters);

} // namespace lrperc
