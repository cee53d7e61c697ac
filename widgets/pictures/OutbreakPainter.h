#pragma once

#include "widgets/pictures/Scene.h"

#include <QPolygonF>
#include <array>

namespace lrperc {

/// Paints the parts of an outbreak that look alike on a chain and on a lattice. A case has the hue of its
/// local outbreak and the shade of its generation, and the newest cases have the accent colour.
class OutbreakPainter {
public:
    /// Returns the line of a bond from one site to another. A bond round a torus has two, one for each end.
    using Route = std::function<QList<QPolygonF>(Site from, Site to)>;

    explicit OutbreakPainter(const Scene& scene);

    /// Returns the cases so far.
    std::span<const Outbreak::Case> cases() const { return m_cases; }
    /// Returns the case of a site, or null if it has none so far.
    const Outbreak::Case* caseAt(Site site) const;
    /// Returns whether a case is at the front of the outbreak.
    bool isNew(const Outbreak::Case& each) const { return m_time - each.generation < m_frontDepth; }
    /// Returns the colour that a case keeps once the front has passed.
    QColor lastingColor(const Outbreak::Case& each) const;
    QColor color(const Outbreak::Case& each) const {
        return isNew(each) ? m_style.accent() : lastingColor(each);
    }
    std::vector<KeyEntry> key() const;

    /// Paints the bonds along which the outbreak has spread and is spreading, as far as they are at least
    /// `shortest` long. Where there are too many, the long jumps and the latest ones come first.
    void paintInfections(QPainter& painter, const Route& route, double shortest) const;
    /// Paints the origin, a ripple round each fresh long jump, and the path to Scene::pathEnd.
    void paintMarks(QPainter& painter, const Projection& projection, const Route& route) const;

private:
    static constexpr std::size_t hues = 21;
    static constexpr std::size_t shades = 16;

    /// Returns up to `most` of these cases whose infection is worth drawing.
    std::vector<const Outbreak::Case*> worthDrawing(std::span<const Outbreak::Case> cases, double shortest,
                                                    std::size_t most) const;
    void paintPath(QPainter& painter, const Projection& projection, const Route& route, Site end) const;

    const Scene& m_scene;
    const Style& m_style;
    const Outbreak& m_outbreak;
    double m_time;
    /// The front is this many generations deep, so that it shows in a long outbreak too.
    double m_frontDepth;
    std::span<const Outbreak::Case> m_cases;
    std::array<std::array<QColor, shades>, hues> m_colors;
};

} // namespace lrperc
