#include "widgets/pictures/ClusterPalette.h"

#include "engine/text/Tr.h"

#include <QtMath>
#include <algorithm>

namespace lrperc {

QColor fromOklch(double lightness, double chroma, double degrees) {
    const double a = chroma * std::cos(qDegreesToRadians(degrees));
    const double b = chroma * std::sin(qDegreesToRadians(degrees));
    const double l = std::pow(lightness + 0.39634 * a + 0.21580 * b, 3);
    const double m = std::pow(lightness - 0.10556 * a - 0.06385 * b, 3);
    const double s = std::pow(lightness - 0.08948 * a - 1.29149 * b, 3);
    const auto encode = [](double linear) {
        return qRound(255 * std::pow(std::clamp(linear, 0.0, 1.0), 1 / 2.2));
    };
    return {encode(4.07674 * l - 3.30771 * m + 0.23097 * s), encode(-1.26844 * l + 2.60976 * m - 0.34132 * s),
            encode(-0.00420 * l - 0.70342 * m + 1.70761 * s)};
}

ClusterPalette::ClusterPalette(const Scene& scene)
    : m_picture(*scene.picture), m_style(scene.style),
      m_showsClusters(m_picture.spins.empty() || m_picture.request.stage() >= Stage::Colour),
      m_highlighting(m_showsClusters && scene.highlighted) {
    if (m_highlighting)
        m_outstanding = scene.highlighted;
    else if (m_showsClusters && !m_picture.bonds.empty())
        m_outstanding = m_picture.largest;

    // Soft greens, blues and violets leave the only strong, warm colour to the largest cluster.
    for (std::size_t index = 0; index < m_colors.size(); ++index) {
        const double hue = 125 + 190 * std::fmod(0.6 + static_cast<double>(index) * 0.618034, 1.0);
        const double lightness = (m_style.dark ? 0.54 : 0.66) + 0.045 * static_cast<double>(index % 3);
        m_colors.at(index) = fromOklch(lightness, 0.085, hue);
    }
}

std::vector<KeyEntry> ClusterPalette::key() const {
    if (!m_showsClusters)
        return {{{spinColor(1)}, Tr::tr("Spin up")}, {{spinColor(-1)}, Tr::tr("Spin down")}};
    return {{{m_style.accent()}, Tr::tr("largest cluster")},
            {{m_colors[1], m_colors[2], m_colors[3]}, Tr::tr("other clusters")},
            {{m_style.inactive()}, Tr::tr("lone sites")}};
}

QColor ClusterPalette::spinColor(int spin) const {
    return m_style.categoryColor(spin > 0 ? 0 : 4);
}

QColor ClusterPalette::color(Site site) const {
    if (!m_showsClusters)
        return spinColor(m_picture.spins[site]);
    if (m_picture.sizeAt(site) == 1)
        return standsOut(site) ? m_style.text() : m_style.inactive();
    const Site number = m_picture.cluster[site];
    return number == m_picture.largest ? m_style.accent() : m_colors[number % m_colors.size()];
}

QColor withOpacity(QColor color, double opacity) {
    color.setAlphaF(static_cast<float>(std::clamp(opacity, 0.0, 1.0)));
    return color;
}

} // namespace lrperc
