#include "widgets/pictures/OutbreakPainter.h"

#include "engine/text/Tr.h"
#include "widgets/pictures/ClusterPalette.h"

#include <QPainter>
#include <algorithm>
#include <ranges>

namespace lrperc {
namespace {

/// Returns the beginning of a line, up to this share of its length.
QPolygonF leadingPart(const QPolygonF& line, double share) {
    double left = 0;
    for (qsizetype end = 1; end < line.size(); ++end)
        left += share * QLineF(line[end - 1], line[end]).length();
    QPolygonF part({line.first()});
    for (qsizetype end = 1; end < line.size() && left > 0; ++end) {
        const QLineF piece(line[end - 1], line[end]);
        part << piece.pointAt(left < piece.length() ? left / piece.length() : 1);
        left -= piece.length();
    }
    return part;
}

} // namespace

OutbreakPainter::OutbreakPainter(const Scene& scene)
    : m_scene(scene), m_style(scene.style), m_outbreak(*scene.moment.outbreak), m_time(scene.moment.time),
      m_frontDepth(std::max(1.0, m_outbreak.lastGeneration() / 50.0)),
      m_cases(m_outbreak.casesUpTo(scene.moment.generation())) {
    // The hues leave red to the front. Late cases are the lighter ones in both themes.
    for (std::size_t hue = 0; hue < hues; ++hue)
        for (std::size_t shade = 0; shade < shades; ++shade) {
            const double lateness = static_cast<double>(shade) / (shades - 1);
            const double degrees = 65 + 260 * std::fmod(0.74 + 0.618034 * static_cast<double>(hue), 1.0);
            m_colors[hue][shade] =
                fromOklch(m_style.dark ? std::lerp(0.56, 0.86, lateness) : std::lerp(0.48, 0.8, lateness),
                          0.135, degrees - 25 * lateness);
        }
}

const Outbreak::Case* OutbreakPainter::caseAt(Site site) const {
    const Site index = m_outbreak.caseOf[site];
    return index < m_cases.size() ? &m_cases[index] : nullptr;
}

QColor OutbreakPainter::lastingColor(const Outbreak::Case& each) const {
    return m_colors[each.focus % hues][shades * each.generation / (m_outbreak.lastGeneration() + 1)];
}

std::vector<KeyEntry> OutbreakPainter::key() const {
    std::vector<KeyEntry> entries{{{m_style.accent()}, Tr::tr("new cases")}};
    if (std::ranges::any_of(m_outbreak.cases, &Outbreak::Case::isJump))
        entries.push_back({{m_colors[0][shades / 2], m_colors[1][shades / 2], m_colors[2][shades / 2]},
                           Tr::tr("local outbreaks, each begun by a long jump")});
    else
        entries.push_back(
            {{m_colors[0].front(), m_colors[0][shades / 2], m_colors[0].back()}, Tr::tr("earlier cases")});
    return entries;
}

std::vector<const Outbreak::Case*> OutbreakPainter::worthDrawing(std::span<const Outbreak::Case> cases,
                                                                 double shortest, std::size_t most) const {
    const Specimen& specimen = m_scene.specimen();
    std::vector<const Outbreak::Case*> chosen;
    for (const bool jumps : {true, false})
        for (std::size_t index = cases.size(); index-- > 0 && chosen.size() < most;)
            if (const Outbreak::Case& each = cases[index];
                each.isJump == jumps && each.generation > 0 &&
                specimen.distance(each.site, m_outbreak.cases[each.infector].site) >= shortest)
                chosen.push_back(&each);
    std::ranges::reverse(chosen);
    return chosen;
}

void OutbreakPainter::paintInfections(QPainter& painter, const Route& route, double shortest) const {
    constexpr std::size_t mostPast = 160;
    constexpr std::size_t mostUnderWay = 80;
    const double scale = m_style.lineScale;
    const auto linesOf = [&](const Outbreak::Case& each) {
        return route(m_outbreak.cases[each.infector].site, each.site);
    };
    const std::vector<const Outbreak::Case*> past = worthDrawing(m_cases, shortest, mostPast);
    const double boldness = past.size() < mostPast / 3 ? 1 : 0.6;
    painter.setBrush(Qt::NoBrush);
    for (const Outbreak::Case* each : past) {
        const double weight = boldness * (each->isJump ? 1 : 0.75);
        painter.setPen(QPen(withOpacity(color(*each), isNew(*each) ? 0.9 : weight), 2.2 * weight * scale));
        for (const QPolygonF& line : linesOf(*each))
            painter.drawPolyline(line);
    }

    const double share = m_time - m_scene.moment.generation();
    if (share == 0)
        return;
    const auto next = m_outbreak.casesUpTo(m_scene.moment.generation() + 1).subspan(m_cases.size());
    painter.setBrush(m_style.accent());
    for (const Outbreak::Case* each : worthDrawing(next, shortest, mostUnderWay))
        for (const QPolygonF& line : linesOf(*each)) {
            const QPolygonF part = leadingPart(line, share);
            const double width = (each->isJump ? 2.4 : 1.4) * boldness * scale;
            painter.setPen(QPen(m_style.accent(), width));
            painter.drawPolyline(part);
            painter.drawEllipse(part.last(), width, width);
        }
}

void OutbreakPainter::paintMarks(QPainter& painter, const Projection& projection, const Route& route) const {
    const double em = m_style.font.pixelSize();
    const double life = 1.5 * m_frontDepth;
    int ripples = 40;
    painter.setBrush(Qt::NoBrush);
    for (std::size_t index = m_cases.size(); index-- > 0 && ripples > 0;) {
        const double age = (m_time - m_cases[index].generation) / life;
        if (age >= 1)
            break;
        if (!m_cases[index].isJump)
            continue;
        --ripples;
        const double radius = (0.5 + 1.8 * age) * em;
        painter.setPen(QPen(withOpacity(m_style.accent(), 1 - age), 2 * m_style.lineScale));
        painter.drawEllipse(projection.position(m_cases[index].site), radius, radius);
    }
    if (m_scene.pathEnd)
        paintPath(painter, projection, route, *m_scene.pathEnd);
    for (const auto& [color, width] :
         {std::pair(m_style.background(), 4.5), std::pair(m_style.text(), 2.0)}) {
        painter.setPen(QPen(color, width * m_style.lineScale));
        painter.drawEllipse(projection.position(m_outbreak.origin), 0.6 * em, 0.6 * em);
    }
}

void OutbreakPainter::paintPath(QPainter& painter, const Projection& projection, const Route& route,
                                Site end) const {
    const std::vector<Site> path = m_outbreak.pathTo(end);
    // Steps of less than a pixel are drawn together.
    QList<QPolygonF> lines;
    for (std::size_t from = 0, to = 1; to < path.size(); ++to)
        if (to + 1 == path.size() ||
            m_scene.specimen().distance(path[from], path[to]) * projection.spacing() >= 1)
            lines += route(path[std::exchange(from, to)], path[to]);
    const double width = lines.size() < 200 ? 2.6 : 1.6;
    for (const auto& [color, halo] : {std::pair(m_style.background(), 2.5), std::pair(m_style.text(), 0.0)}) {
        painter.setPen(
            QPen(color, (width + halo) * m_style.lineScale, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        for (const QPolygonF& line : std::as_const(lines))
            painter.drawPolyline(line);
    }
    if (!path.empty())
        painter.drawEllipse(projection.position(end), 2 * m_style.lineScale, 2 * m_style.lineScale);
}

} // namespace lrperc
