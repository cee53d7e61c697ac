#include "widgets/theme/Style.h"

#include <algorithm>
#include <array>

namespace lrperc {
namespace {

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

} // namespace

QColor Style::background() const {
    return dark ? 0x1b1e23 : 0xffffff;
}

QColor Style::text() const {
    return dark ? 0xe9ebee : 0x1c2026;
}

QColor Style::mutedText() const {
    return dark ? 0xa6adb8 : 0x5a626e;
}

QColor Style::grid() const {
    return dark ? 0x30353d : 0xe6e9ed;
}

QColor Style::inactive() const {
    return dark ? 0x666e7a : 0xb0b6bf;
}

QColor Style::accent() const {
    return dark ? 0xff7d8a : 0xc8203c;
}

QColor Style::warning() const {
    return dark ? 0xffb454 : 0xa14a00;
}

QColor Style::ratioColor() const {
    return dark ? 0xb98a68 : 0x80502e;
}

QColor Style::knownColor() const {
    return dark ? 0xff8f33 : 0xdd6400;
}

QColor Style::predictionColor() const {
    return dark ? 0xff5cd6 : 0xcc0f9c;
}

QColor Style::phaseColor(bool above) const {
    if (above)
        return dark ? 0xffb3a0 : 0xee8068;
    return dark ? 0x8478b0 : 0x8c84b6;
}

QColor Style::pinColor(int number) const {
    static constexpr std::array<QRgb, pinColors> onLight{0x9a4fd6, 0xc29500, 0xe07aae, 0x69701a};
    static constexpr std::array<QRgb, pinColors> onDark{0xb877f0, 0xedc531, 0xf5a3cd, 0xa9b055};
    return (dark ? onDark : onLight).at(static_cast<unsigned>(number - 1) % pinColors);
}

QColor Style::sizeColor(int index, int count) const {
    // Contrast with the background grows along each ramp, so the order survives any colour blindness.
    static constexpr std::array<QRgb, 4> onLight{0x62b83a, 0x0c9c9c, 0x1f62d0, 0x1a1670};
    static constexpr std::array<QRgb, 4> onDark{0x44902a, 0x14b0b0, 0x7db4ff, 0xc8c8ff};
    const auto& ramp = dark ? onDark : onLight;
    const double position = count > 1 ? 3.0 * std::clamp(index, 0, count - 1) / (count - 1) : 2;
    const int stop = std::min(static_cast<int>(position), 2);
    return blend(ramp.at(stop), ramp.at(stop + 1), position - stop);
}

QPen Style::sizePen(int index, int count) const {
    static const std::array<QList<qreal>, 5> dashes{
        {{6, 2}, {5, 1.5, 1.2, 1.5}, {2.6, 1.6}, {1.1, 1.3}, {5, 1.4, 1.1, 1.4, 1.1, 1.4}}};
    QPen pen(sizeColor(index, count), 2 * lineScale, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin);
    if (const int fromLargest = count - 1 - index; fromLargest > 0)
        pen.setDashPattern(dashes.at((fromLargest - 1) % dashes.size()));
    return pen;
}

QColor Style::categoryColor(int index) const {
    // Okabe and Ito's set, lightened for a dark background and with its yellow darkened for a light one.
    static constexpr std::array<QRgb, categories> onLight{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7,
                                                          0xe69f00, 0x56b4e9, 0x8f8400};
    static constexpr std::array<QRgb, categories> onDark{0x4aa3e8, 0xff8038, 0x2fc79b, 0xe394c0,
                                                         0xf5b829, 0x9ad8ff, 0xf0e442};
    return (dark ? onDark : onLight).at(static_cast<unsigned>(index) % categories);
}

QColor Style::tint(const QColor& color, double share) const {
    return blend(background(), color, share);
}

QFont Style::scaledFont(double factor) const {
    QFont scaled = font;
    scaled.setPixelSize(std::max(1, qRound(font.pixelSize() * factor)));
    return scaled;
}

} // namespace lrperc
