#pragma once

#include "engine/picture/Picture.h"
#include "engine/picture/SpinUpdates.h"
#include <span>

namespace lrperc {

/// How the largest cluster of one realization grows with the control.
struct Staircase {
    /// From `control` on, the largest cluster holds `share` of the sites.
    struct Step {
        double control = 0;
        double share = 0;
    };

    Specimen specimen;       ///< Names the realization. Its control has no meaning.
    std::vector<Step> steps; ///< They ascend, and the first is at control 0.

    /// Returns the largest cluster's share of the sites at this control.
    double shareAt(double control) const;
};

/// Returns the steps that `sites` sites go through as the bonds open. These must ascend in their thresholds.
std::vector<Staircase::Step> stepsOfLargest(Site sites, std::span<const PictureBond> bonds);

/// Makes pictures, each a function of its request alone. It keeps the last realization, so another control
/// or the next stage costs little.
class PictureMaker {
public:
    /// Returns null when cancelled.
    SharedPicture make(const PictureRequest& request, const RunControl& control);
    /// Returns how the largest cluster grows in the realization that make() shows of a percolation specimen.
    Staircase staircase(const Specimen& specimen);

private:
    void sample(const Specimen& specimen);
    SharedPicture percolate(const PictureRequest& request);
    SharedPicture updateSpins(const PictureRequest& request, const RunControl& control);

    Specimen m_sampled;
    Openings m_openings;
    std::vector<Site> m_numbers;

    Specimen m_thermalized;
    std::unique_ptr<SpinUpdates> m_spins;
    Count m_update = 0;
};

} // namespace lrperc
