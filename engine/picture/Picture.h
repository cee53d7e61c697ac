#pragma once

#include "engine/picture/PictureSource.h"
#include "engine/systems/Geometry.h"

#include <memory>

namespace lrperc {

/// The stages of one Swendsen-Wang update, in order.
enum class Stage { Draw, Keep, Colour, Flip };
constexpr int stagesPerUpdate = 4;

struct PictureRequest {
    Specimen specimen;
    /// With spins: stages gone through since thermalization, so update · stagesPerUpdate + stage.
    Count step = 0;

    Count update() const { return step / stagesPerUpdate; }
    Stage stage() const { return static_cast<Stage>(step % stagesPerUpdate); }
    bool operator==(const PictureRequest&) const = default;
};

/// One realization at one value of the control.
struct Picture {
    PictureRequest request;
    std::vector<PictureBond> bonds;    ///< Those that join clusters.
    std::vector<PictureBond> rejected; ///< Candidate bonds between unequal spins.
    /// For each site, its cluster's number. A growing cluster keeps its number, and in a merger the larger
    /// one does. Small numbers go to the clusters that grow largest, so they can serve as colours.
    std::vector<Site> cluster;
    std::vector<Site> clusterSize; ///< By number; zero for a number not in use.
    Site largest = 0;              ///< The number of the largest cluster.
    Site clusters = 0;
    std::vector<std::int8_t> spins; ///< ±1; empty in percolation.
    std::vector<bool> flipped;      ///< By number, at Stage::Flip: whether the cluster has just turned over.

    Site sites() const { return static_cast<Site>(cluster.size()); }
    /// Returns the size of the site's cluster, which is 0 for an empty site.
    Site sizeAt(Site site) const { return clusterSize[cluster[site]]; }
};

using SharedPicture = std::shared_ptr<const Picture>;

} // namespace lrperc
