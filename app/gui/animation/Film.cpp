#include "app/gui/animation/Film.h"

#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/pictures/Painting.h"
#include "widgets/pictures/Scene.h"
#include "widgets/theme/Markup.h"

#include <QFile>
#include <QMap>
#include <QPainter>
#include <algorithm>

namespace lrperc {
namespace {

// These lengths are in pixels. A chain's frame has the shape of a slide, 16:9.
constexpr QSize wideFrame{800, 450};
constexpr QSize squareFrame{640, 760};
constexpr int filmType = 15;
constexpr int filmMargin = 12;
constexpr int filmAxisHeight = 46;
constexpr int filmCaptionHeight = 34; ///< Two lines fit.

Style filmStyle(bool dark) {
    // The desktop's font would make the frames depend on the display.
    QFont font("DejaVu Sans");
    font.setPixelSize(filmType);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return {.dark = dark, .font = font, .lineScale = 1};
}

QByteArray htmlOf(const QString& text) {
    return text.toHtmlEscaped().toUtf8();
}

/// Only the first image is shown, which is all that a browser without scripts can do.
QByteArray stepImages(const Film& film, const QList<QByteArray>& pngs) {
    const QString symbol = film.axisSymbol();
    QByteArray images;
    for (int step = 0; step < pngs.size(); ++step) {
        const QString value = symbol + " = " + formatNumber(film.sweep().steps.at(step));
        images += QString(R"(<img%1 width="%2" height="%3" alt="%4" src="data:image/png;base64,)")
                      .arg(step > 0 ? " hidden" : "")
                      .arg(film.sceneSize().width())
                      .arg(film.sceneSize().height())
                      .arg(value.toHtmlEscaped())
                      .toUtf8();
        images += pngs[step].toBase64() + "\">\n";
    }
    return images;
}

QByteArray thresholdMark(const Film& film) {
    const QString label = film.thresholdLabel();
    if (label.isEmpty())
        return {};
    return QString(R"(<span id="threshold" style="--share: %1">%2</span>)")
        .arg(film.shareOf(*film.sweep().threshold), 0, 'f', 4)
        .arg(markup::toHtml(label))
        .toUtf8();
}

} // namespace

std::chrono::milliseconds stepTime(int steps) {
    using std::chrono::milliseconds;
    constexpr milliseconds inAll(8000);
    // Browsers slow down a GIF that asks for much less than the shortest time.
    constexpr milliseconds shortest(30);
    constexpr milliseconds longest(800);
    return std::clamp(inAll / (steps - 1), shortest, longest);
}

Film::Film(ControlSweep sweep, bool dark, SharedOutbreak outbreak)
    : m_sweep(std::move(sweep)), m_style(filmStyle(dark)), m_outbreak(std::move(outbreak)) {}

std::optional<Still> Film::still(int step, PictureMaker& maker, const RunControl& control) const {
    if (m_outbreak) {
        // A whole generation must not come out a hair short of itself.
        const Grid& times = m_sweep.steps;
        return Still(m_outbreak->picture, times.max * step / (times.points - 1));
    }
    const SharedPicture picture = maker.make(sweptPicture(m_sweep.at(step)), control);
    return picture ? std::optional<Still>(picture) : std::nullopt;
}

QString Film::axisSymbol() const {
    return m_outbreak ? "t" : systemOf(m_sweep.source.model).symbols().control;
}

QString Film::title() const {
    return systemOf(m_sweep.source.model).title();
}

Provenance Film::provenance() const {
    Parameters parameters = m_sweep.source.parameters();
    parameters.sizes = {m_sweep.size};
    parameters.grid = m_sweep.steps;
    if (!m_outbreak)
        return provenanceOf(parameters, m_sweep.source.seed);
    const double control = m_outbreak->picture->request.specimen.control;
    parameters.grid = {control, control, 1};
    return provenanceOf(parameters, m_sweep.source.seed) +
           Provenance{{"outbreak", QString::number(m_outbreak->origin)}};
}

QString Film::thresholdLabel() const {
    if (!m_sweep.threshold || !Range{m_sweep.steps.min, m_sweep.steps.max}.contains(*m_sweep.threshold))
        return {};
    return Tr::tr("threshold %1_c ≈ %2")
        .arg(systemOf(m_sweep.source.model).symbols().control, formatNumber(*m_sweep.threshold, 3));
}

double Film::shareOf(double control) const {
    return (control - m_sweep.steps.min) / (m_sweep.steps.max - m_sweep.steps.min);
}

QSize Film::frameSize() const {
    return layoutOf(m_sweep.source).isSquare() ? squareFrame : wideFrame;
}

QSize Film::sceneSize() const {
    return frameSize() - QSize(0, filmAxisHeight + filmCaptionHeight);
}

void Film::paintRealization(QPainter& painter, const Still& still) const {
    Scene scene;
    scene.picture = still.picture;
    if (m_outbreak)
        scene.moment = {m_outbreak, std::min<double>(still.place, m_outbreak->lastGeneration())};
    scene.size = sceneSize();
    scene.style = m_style;
    scene.view = PictureView::Realization;
    scene.showsStages = false;
    paintScene(painter, scene);
}

void Film::paintAxis(QPainter& painter, const QRectF& box, double control) const {
    constexpr double knob = 6;
    const double y = box.top() + 2 * knob;
    const auto pointOf = [&](double value) {
        return QPointF(std::lerp(box.left() + knob, box.right() - knob, shareOf(value)), y);
    };
    const Grid& steps = m_sweep.steps;
    painter.setPen(QPen(m_style.grid(), 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(pointOf(steps.min), pointOf(steps.max));
    painter.setPen(QPen(m_style.accent(), 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(pointOf(steps.min), pointOf(control));

    const QFont font = m_style.scaledFont(0.9);
    painter.setFont(font);
    const QRectF row = box.adjusted(0, 3.5 * knob, 0, 0);
    const QString first = axisSymbol() + " = " + formatNumber(steps.min);
    const QString last = formatNumber(steps.max);
    painter.setPen(m_style.mutedText());
    markup::draw(painter, row, Qt::AlignLeft | Qt::AlignVCenter, first);
    markup::draw(painter, row, Qt::AlignRight | Qt::AlignVCenter, last);
    if (const QString label = thresholdLabel(); !label.isEmpty()) {
        const QPointF mark = pointOf(*m_sweep.threshold);
        const double width = markup::size(label, font).width();
        const double left =
            std::max(row.left() + markup::size(first, font).width() + filmType,
                     std::min(mark.x() - width / 2,
                              row.right() - markup::size(last, font).width() - filmType - width));
        painter.setPen(QPen(m_style.text(), 2));
        painter.drawLine(mark - QPointF(0, 1.3 * knob), mark + QPointF(0, 1.3 * knob));
        markup::draw(painter, {left, row.top(), width, row.height()}, Qt::AlignCenter, label);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(m_style.accent());
    painter.drawEllipse(pointOf(control), knob, knob);
}

void Film::paintFrame(QPainter& painter, const Still& still) const {
    const QRectF whole({}, frameSize());
    painter.save();
    painter.fillRect(whole, m_style.background());
    paintRealization(painter, still);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF foot = whole.adjusted(filmMargin, sceneSize().height(), -filmMargin, 0);
    paintAxis(painter, foot.adjusted(0, 0, 0, -filmCaptionHeight), still.place);
    painter.setFont(m_style.scaledFont(0.8));
    painter.setPen(m_style.mutedText());
    painter.drawText(foot.adjusted(0, filmAxisHeight, 0, 0), Qt::AlignVCenter | Qt::TextWordWrap, caption());
    painter.restore();
}

QImage Film::frame(const Still& still) const {
    QImage image(frameSize(), QImage::Format_RGB32);
    QPainter painter(&image);
    paintFrame(painter, still);
    painter.end();
    return image;
}

QImage Film::sceneImage(const Still& still, double scale) const {
    QImage image(sceneSize() * scale, QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    image.fill(m_style.background());
    QPainter painter(&image);
    paintRealization(painter, still);
    painter.end();
    return image;
}

QByteArray sliderPage(const Film& film, const QList<QByteArray>& pngs) {
    const Style& style = film.style();
    const QString symbol = film.axisSymbol();
    const auto steps = static_cast<int>(pngs.size());
    const QMap<QByteArray, QByteArray> fields{
        //: The code of the language of these translations, such as de.
        {"language", htmlOf(Tr::tr("en"))},
        {"title", htmlOf(film.title())},
        {"scheme", style.dark ? "dark" : "light"},
        {"background", htmlOf(style.background().name())},
        {"text", htmlOf(style.text().name())},
        {"muted", htmlOf(style.mutedText().name())},
        {"accent", htmlOf(style.accent().name())},
        {"aspect", QByteArray::number(1.0 * film.sceneSize().width() / film.sceneSize().height())},
        {"images", stepImages(film, pngs)},
        {"symbol", htmlOf(symbol)},
        {"last", QByteArray::number(steps - 1)},
        {"threshold", thresholdMark(film)},
        {"play", htmlOf(Tr::tr("Play"))},
        {"pause", htmlOf(Tr::tr("Pause"))},
        {"milliseconds", QByteArray::number(static_cast<int>(stepTime(steps).count()))},
        {"hint",
         htmlOf(Tr::tr("Drag the slider or press the arrow keys to change %1. Space plays and pauses.")
                    .arg(symbol))},
        {"caption", htmlOf(film.caption())},
    };
    QFile file(":/animation/slider.html");
    if (!file.open(QIODevice::ReadOnly))
        throw std::logic_error("The page's template is not built in.");
    // The template has the name of each field between two backticks.
    QList<QByteArray> parts = file.readAll().split('`');
    for (qsizetype index = 1; index < parts.size(); index += 2)
        parts[index] = fields.value(parts[index]);
    return parts.join();
}

} // namespace lrperc
