#pragma once

#include "engine/picture/Picture.h"

#include <span>

namespace lrperc {

/// An epidemic in the realization of a picture. Each case infects, in the next generation, all sites that it
/// has a bond to and that were never infected. So the outbreak reaches exactly the cluster of its origin.
struct Outbreak {
    struct Case {
        Site site = 0;
        Site generation = 0;
        Site infector = 0; ///< The index of the case that infected this one. The first case has its own.
        /// The number of its local outbreak. The origin begins number 0, and each long jump the next one.
        Site focus = 0;
        bool isJump = false; ///< Whether it was infected by a long jump.
    };
    static constexpr Site noCase = UINT32_MAX;

    SharedPicture picture;
    Site origin = 0;
    std::vector<Case> cases;  ///< They are in the order of their generations. An empty origin has none.
    std::vector<Site> caseOf; ///< It has the index of each site's case, or `noCase`.

    /// Returns the generation of the last case.
    Site lastGeneration() const { return cases.empty() ? 0 : cases.back().generation; }
    /// Returns the cases up to and with a generation.
    std::span<const Case> casesUpTo(Site generation) const;
    /// Returns the sites of a shortest path from the origin to `site`, or none if the outbreak never gets
    /// there.
    std::vector<Site> pathTo(Site site) const;
};

using SharedOutbreak = std::shared_ptr<const Outbreak>;

/// Returns whether an outbreak can spread in the realizations of a source. Spins have no bonds that stay.
bool canHaveOutbreaks(const PictureSource& source);
/// Returns the length beyond which a bond counts as a long jump: one that the eye sees as a leap in the
/// picture.
double longJumpOf(const Specimen& specimen);
/// Follows an outbreak to its end. Without an origin, or with one that the picture lacks, it begins at the
/// site of the largest cluster that is nearest to the middle.
SharedOutbreak spreadOutbreak(const SharedPicture& picture, std::optional<Site> origin);

} // namespace lrperc
