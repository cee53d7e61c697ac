#pragma once

#include "widgets/controls/StudySettings.h"
#include "widgets/panels/phase/PhaseDiagramPanel.h"
#include "widgets/pictures/Scene.h"

namespace lrperc {

/// The released names of the pages. Its values and the conversions below are defined in resources/compat.
enum class Tab : int;

/// Names a page by the word that lessons use for it, such as "curves".
struct PageId {
    PageId(QString id) : word(std::move(id)) {}
    PageId(const char* id) : word(id) {}
    PageId(Tab released);
    operator Tab() const;

    bool operator==(const PageId&) const = default;
    bool operator==(Tab released) const { return *this == PageId(released); }

    QString word;
};

/// A part of the window that can fill it.
enum class Panel { Picture, Susceptibility, Ratio, Page };

/// What starts once a view is set up.
enum class Start { Run, Find, Scan, Nothing };

/// A whole view as one value: what a lesson or the command line asks of the window.
struct ViewSetup {
    StudySettings study;
    Start start = Start::Run;
    ScanSettings scan; ///< Start::Scan uses it, with the model, boundary, seed and threads of `study`.

    PageId tab = "curves";
    std::optional<Panel> maximized;
    std::optional<double> control;   ///< This is C, p or K; empty follows the threshold.
    std::optional<Size> pictureSize; ///< Empty takes the picture's default.
    std::optional<double> power;     ///< Empty takes the power of the size that makes the curves cross.
    std::optional<bool> logY;        ///< Empty takes the plot's default.
    std::optional<PictureView> pictureView;
    std::optional<PhaseDiagramPanel::Part> phasePart;
    /// Whether the exponents and details are open. Empty takes the user's own choice, which it never changes.
    std::optional<bool> details;
    std::optional<bool> published =
        {};                   ///< Whether the phase diagram shows published values; empty leaves that.
    bool keepsWindow = false; ///< Whether the automatic window of `study` is known, and needs no pilot run.
    std::optional<Site> outbreakSite = {}; ///< Empty lets the outbreak begin in the largest cluster.
    /// The tiny chain has these bonds, between sites that are counted from 0. Empty gives it its usual ones.
    std::optional<std::vector<std::pair<int, int>>> bonds = {};
};

} // namespace lrperc
