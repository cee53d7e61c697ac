#pragma once

// Released types that the project has renamed or no longer uses. The build includes this file in every
// program that links the engine, because the headers that declared these types have not moved.
namespace lrperc {

using Ending = struct RunOutcome;
using LentSettings = struct LessonOverrides;
using Sighting = struct PilotEstimate;
using Standing = struct ProgressReport;

enum class Tab : int { Curves, Clusters, Drift, Collapse, PhaseDiagram, Algorithm, Largest, Growth };

} // namespace lrperc
