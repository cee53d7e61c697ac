#pragma once

#include "engine/picture/Picture.h"

#include <span>

namespace lrperc {

/// Clusters by union and find. The root of the larger cluster survives a merger, so it can name the cluster.
class SiteForest {
public:
    /// Joins the bonds in their order.
    SiteForest(Site sites, std::span<const PictureBond> bonds);

    Site sites() const { return static_cast<Site>(m_parent.size()); }
    /// Joins the two ends of a bond, and returns the size of the cluster that holds them.
    Site join(const PictureBond& bond);
    /// Gives the size 0 to each site whose threshold lies above the control, and takes that back from the
    /// others. A site must be occupied before it is joined.
    void occupy(std::span<const double> siteThresholds, double control);
    Site root(Site site);
    /// Returns root() of every site.
    std::vector<Site> roots();
    bool isRoot(Site site) const { return m_parent[site] == site; }
    /// Returns the size of the site's cluster when the site was last its root.
    Site sizeUnder(Site site) const { return m_size[site]; }
    /// Returns each site's place when all are ordered by sizeUnder(), the largest first.
    std::vector<Site> ranks() const;
    /// Fills in the picture's clusters, numbering each by its root's entry in `numbers`.
    void describe(const std::vector<Site>& numbers, Picture& picture);

private:
    std::vector<Site> m_parent;
    std::vector<Site> m_size;
};

/// Says in which directions some cluster reaches across a square of sites.
struct Spanning {
    bool down = false;   ///< One cluster has a site in every row.
    bool across = false; ///< One cluster has a site in every column.

    bool operator==(const Spanning&) const = default;
};

/// Returns whether some cluster has a site in every line of a square. `clusters` has a number below side² for
/// each site, and the two strides lead from a line to the next and along one.
bool meetsEveryLine(std::span<const Site> clusters, Size side, Site betweenLines, Site alongLine);

/// Finds out whether the picture of a square lattice is spanned. With periodic boundaries a cluster that
/// merely touches two opposite edges does not count, since one bond joins these.
Spanning spanningOf(const Picture& picture);

} // namespace lrperc
