#pragma once

#include "widgets/pictures/Scene.h"

#include <array>

namespace lrperc {

/// The colours of a scene's sites and bonds.
class ClusterPalette {
public:
    explicit ClusterPalette(const Scene& scene);

    /// Returns the colour of the site's cluster, or of its spin until an update has found the clusters.
    QColor color(Site site) const;
    /// Returns whether the site is in the highlighted cluster or, if there is none, in the largest.
    bool standsOut(Site site) const { return m_picture.cluster[site] == m_outstanding; }
    /// Returns less than 1 for sites outside a highlighted cluster.
    double opacity(Site site) const { return m_highlighting && !standsOut(site) ? 0.22 : 1; }
    bool showsClusters() const { return m_showsClusters; }
    /// Returns what the colours mean.
    std::vector<KeyEntry> key() const;

private:
    QColor spinColor(int spin) const;

    const Picture& m_picture;
    Style m_style;
    bool m_showsClusters;
    bool m_highlighting;
    std::optional<Site> m_outstanding;
    std::array<QColor, 29> m_colors; ///< All clusters but the largest share these.
};

/// Returns a colour of Ottosson's Oklab space, where hues of one lightness look equally bright.
QColor fromOklch(double lightness, double chroma, double degrees);
QColor withOpacity(QColor color, double opacity);

} // namespace lrperc
