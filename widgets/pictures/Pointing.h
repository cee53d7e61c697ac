#pragma once

#include "widgets/pictures/Scene.h"

namespace lrperc {

/// What a point of a scene shows.
struct Pointed {
    std::optional<Site> cluster; ///< To be highlighted.
    QString text;                ///< Translated; empty when nothing is there.
};

Pointed pointAt(const Scene& scene, const QPointF& point);
Pointed pointAtSite(const Scene& scene, Site site);

} // namespace lrperc
