#pragma once

#include "widgets/controls/StudySettings.h"
#include "widgets/panels/phase/PhaseDiagramPanel.h"
#include "widgets/pictures/PictureView.h"

namespace lrperc {

/// The pages of the window. Curves, Largest and Clusters share theirs with the picture.
enum class Tab { Curves, Clusters, Drift, Collapse, PhaseDiagram, Algorithm, Largest, Growth };

/// A part of the window that can fill it.
enum class Panel { Picture, Susceptibility, Ratio, Page };

/// What starts once a view is set up.
enum class Start { Run, Find, Scan, Nothing };

/// A whole view as one value: what a lesson or the command line asks of the window.
struct ViewSetup {
    StudySettings study;
    Start start = Start::Run;
    ScanSettings scan; ///< Used by Start::Scan, with the model, boundary, seed and threads of `study`.

    Tab tab = Tab::Curves;
    std::optional<Panel> maximized;
    std::optional<double> control;   ///< C, p or K; empty follows the threshold.
    std::optional<Size> pictureSize; ///< Empty takes the picture's default.
    std::optional<double> power;     ///< Of the size; empty takes the one that makes the curves cross.
    std::optional<bool> logY;        ///< Empty takes the plot's default.
    std::optional<PictureView> pictureView;
    std::optional<PhaseDiagramPanel::Part> phasePart;
    /// Whether the exponents and details are open. Empty takes the user's own choice, which it never changes.
    std::optional<bool> details;
};

} // namespace lrperc
