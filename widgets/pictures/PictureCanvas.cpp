#include "widgets/pictures/PictureCanvas.h"

#include "widgets/pictures/ClusterPalette.h"
#include "widgets/pictures/Painting.h"
#include "widgets/platform/ScreenReader.h"
#include "widgets/theme/Theme.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

bool isPictureKey(const QKeyEvent& event) {
    static const QList<int> keys{Qt::Key_Left,  Qt::Key_Right, Qt::Key_Up,   Qt::Key_Down,   Qt::Key_Plus,
                                 Qt::Key_Equal, Qt::Key_Minus, Qt::Key_Home, Qt::Key_Return, Qt::Key_Enter};
    return keys.contains(event.key()) &&
           !event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
}

auto shapeOf(const Picture& picture) {
    const Specimen& specimen = picture.request.specimen;
    return std::tuple(specimen.source.model, specimen.source.boundary, specimen.size);
}

} // namespace

PictureCanvas::PictureCanvas(QWidget* parent) : QWidget(parent) {
    setObjectName("pictureCanvas");
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&Theme::instance(), &Theme::changed, this, &PictureCanvas::refresh);
    setAccessibleName(tr("Picture of one realization"));
    setToolTip(markup::toHtml(
        tr("Sites joined by bonds form a cluster and share a colour. The largest cluster is red and bold, and lone sites are grey.") +
        '\n' +
        tr("Point at a cluster for its size. The wheel or + and − zoom, dragging pans, the arrow keys walk from site to site, and Home or a double click shows everything.") +
        '\n' +
        tr("Click a site or press Enter on it to start an outbreak there. Then point at another for the shortest path.")));
    m_clickDelay.setSingleShot(true);
    connect(&m_clickDelay, &QTimer::timeout, this, [this] { emit siteChosen(m_clickedSite); });
    refresh();
}

void PictureCanvas::setPicture(const SharedPicture& picture) {
    if (!m_scene.picture || shapeOf(*picture) != shapeOf(*m_scene.picture)) {
        m_clickDelay.stop();
        m_scene.viewport = {};
        m_chosenSite.reset();
    }
    m_scene.picture = picture;
    refresh();
}

void PictureCanvas::setMoment(const OutbreakMoment& moment) {
    m_moment = moment;
    refresh();
}

void PictureCanvas::setView(PictureView view) {
    m_scene.view = view;
    m_chosenSite.reset();
    refresh();
}

void PictureCanvas::zoomBy(double factor) {
    if (!canZoom())
        return;
    // The middle of a ring is empty, so zoom in on a site.
    const auto projection = m_scene.projection();
    const Site site = m_chosenSite.value_or(projection->nearestSite(projection->area().center()));
    m_scene.viewport = projection->zoomed(factor, projection->position(site));
    const auto closer = m_scene.projection();
    setViewport(closer->panned(closer->area().center() - closer->position(site)));
}

void PictureCanvas::resetZoom() {
    setViewport({});
}

void PictureCanvas::setViewport(const Viewport& viewport) {
    m_scene.viewport = viewport;
    if (canZoom())
        m_scene.viewport = m_scene.projection()->viewport();
    refresh();
}

void PictureCanvas::refresh() {
    m_scene.size = size();
    m_scene.style = Theme::instance().style();
    if (m_scene.picture) {
        const bool fits =
            m_moment.outbreak && shapeOf(*m_moment.outbreak->picture) == shapeOf(*m_scene.picture);
        m_scene.moment = fits ? m_moment : OutbreakMoment();
        // A finger can point only by dragging, which is free for that while there is nothing to pan.
        const bool pans = m_grip && (!fits || m_scene.viewport.zoom > 1);
        Pointed pointed;
        if (m_chosenSite)
            pointed = pointAtSite(m_scene, *m_chosenSite);
        else if (m_pointer && !pans)
            pointed = pointAt(m_scene, *m_pointer);
        m_scene.highlighted = pointed.cluster;
        m_scene.pathEnd = fits ? pointed.site : std::nullopt;
        if (!m_readOut.isEmpty() || !pointed.text.isEmpty())
            update();
        m_readOut = pointed.text;
    }
    if (m_scene != m_drawn)
        render();
}

void PictureCanvas::render() {
    if (!m_scene.picture || !isVisible())
        return;
    m_drawn = m_scene;
    m_drawnRatio = devicePixelRatio();
    m_jobs.start([this, scene = m_scene, ratio = m_drawnRatio, number = ++m_lastJob](const Job& job) {
        QImage image((scene.size * ratio).toSize(), QImage::Format_RGB32);
        if (image.isNull())
            return;
        image.setDevicePixelRatio(ratio);
        image.fill(scene.style.background());
        {
            QPainter painter(&image);
            paintScene(painter, scene);
        }
        job.post([this, image, number, description = sceneHeading(scene).join(", ").remove(figureSpace)] {
            m_image = image;
            m_shownJob = number;
            if (!m_chosenSite)
                setAccessibleDescription(description);
            m_description = description;
            update();
        });
    });
}

bool PictureCanvas::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::ShortcutOverride:
        if (!isPictureKey(*static_cast<QKeyEvent*>(event)))
            break;
        event->accept();
        return true;
    case QEvent::ToolTip:
        if (!m_readOut.isEmpty())
            return true;
        break;
    case QEvent::LocaleChange:
        m_drawn = {};
        refresh();
        break;
    case QEvent::Leave:
        m_pointer.reset();
        refresh();
        break;
    case QEvent::FocusOut:
        m_chosenSite.reset();
        setAccessibleDescription(m_description);
        refresh();
        break;
    case QEvent::Resize:
    case QEvent::Show:
        refresh();
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

void PictureCanvas::paintEvent(QPaintEvent* /*event*/) {
    // Qt 6.4 has no event for a change of the ratio, but it repaints after one.
    if (m_drawnRatio != devicePixelRatio())
        render();
    QPainter painter(this);
    const Style& style = m_scene.style;
    if (m_image.isNull())
        painter.fillRect(rect(), style.background());
    else
        painter.drawImage(QRectF(rect()), m_image);
    painter.setRenderHint(QPainter::Antialiasing);
    paintReadOut(painter);
    paintFocusFrame(painter, *this);
}

QRectF PictureCanvas::readOutBox() const {
    if (m_readOut.isEmpty())
        return {};
    return m_scene.mainPane().shown() ? m_scene.keyBox() : m_scene.sidePane().heading;
}

void PictureCanvas::paintReadOut(QPainter& painter) const {
    if (m_readOut.isEmpty())
        return;
    const Style& style = m_scene.style;
    if (m_chosenSite) {
        const double radius = 0.7 * style.font.pixelSize();
        painter.setPen(QPen(style.text(), 2 * style.lineScale));
        painter.drawEllipse(m_scene.projection()->position(*m_chosenSite), radius, radius);
    }
    const std::optional<QPointF> at =
        m_chosenSite ? m_scene.projection()->position(*m_chosenSite) : m_pointer;
    paintReadOutLine(painter, style, readOutBox(), at.value_or(QPointF()).x(), m_readOut);
}

void PictureCanvas::wheelEvent(QWheelEvent* event) {
    if (!canZoom())
        return;
    m_scene.viewport = m_scene.projection()->panned({event->angleDelta().x() / 2.0, 0});
    const auto projection = m_scene.projection();
    const QPointF at = event->position();
    setViewport(projection->zoomed(std::pow(1.4, event->angleDelta().y() / 120.0),
                                   projection->area().contains(at) ? at : projection->area().center()));
}

void PictureCanvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !canZoom())
        return;
    if (m_scene.mainPane().area.contains(event->position())) {
        m_grip = m_pressedAt = event->position();
        setCursor(Qt::ClosedHandCursor);
    }
    mouseMoveEvent(event);
}

void PictureCanvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF at = event->position();
    m_pointer = at;
    m_chosenSite.reset();
    if (m_pressedAt && (at - *m_pressedAt).manhattanLength() >= QApplication::startDragDistance())
        m_pressedAt.reset();
    Viewport viewport = m_scene.viewport;
    if (m_grip && canZoom()) {
        viewport = m_scene.projection()->panned(at - *m_grip);
        m_grip = at;
    } else if (event->buttons().testFlag(Qt::LeftButton) && canZoom()) {
        viewport = m_scene.layout().draggedTo(m_scene, at);
    }
    setViewport(viewport);
}

void PictureCanvas::mouseReleaseEvent(QMouseEvent* event) {
    m_grip.reset();
    unsetCursor();
    refresh();
    const std::optional<QPointF> pressedAt = std::exchange(m_pressedAt, {});
    if (!pressedAt || (event->position() - *pressedAt).manhattanLength() >= QApplication::startDragDistance())
        return;
    if (const std::optional<Site> site = pointAt(m_scene, *pressedAt).site) {
        m_clickedSite = *site;
        // In a zoomed picture the click may be the first half of a double click.
        m_clickDelay.start(m_scene.viewport.zoom > 1 ? QApplication::doubleClickInterval() : 0);
    }
}

void PictureCanvas::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    m_clickDelay.stop();
    resetZoom();
}

void PictureCanvas::keyPressEvent(QKeyEvent* event) {
    if (!isPictureKey(*event) || !canZoom()) {
        QWidget::keyPressEvent(event);
    } else if (event->key() == Qt::Key_Home) {
        m_chosenSite.reset();
        resetZoom();
    } else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal) {
        zoomBy(2);
    } else if (event->key() == Qt::Key_Minus) {
        zoomBy(0.5);
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        if (!m_chosenSite)
            moveChosenSite(Qt::Key_Right);
        if (const std::optional<Site> site = pointAtSite(m_scene, m_chosenSite.value_or(0)).site)
            emit siteChosen(*site);
    } else {
        moveChosenSite(event->key());
    }
}

void PictureCanvas::moveChosenSite(int key) {
    const auto projection = m_scene.projection();
    const QRectF& area = projection->area();
    if (m_chosenSite) {
        const Site sites = m_scene.picture->sites();
        const Site leap = m_scene.layout().leap(m_scene);
        const Site stride = (key == Qt::Key_Left || key == Qt::Key_Right ? 1 : leap) % sites;
        const bool forward = key == Qt::Key_Right || key == Qt::Key_Down;
        m_chosenSite = (*m_chosenSite + (forward ? stride : sites - stride)) % sites;
    } else {
        m_chosenSite = projection->nearestSite(area.center());
    }
    const QPointF at = projection->position(*m_chosenSite);
    setViewport(area.contains(at) ? m_scene.viewport : projection->panned(area.center() - at));
    // The place comes first, since neighbours often have the same read-out, and a repeated text is not
    // spoken.
    const Size side = m_scene.specimen().size;
    const QString place =
        m_scene.layout().isSquare()
            ? tr("Row %1, column %2").arg(countText(*m_chosenSite / side), countText(*m_chosenSite % side))
            : tr("Site %1").arg(countText(*m_chosenSite));
    ScreenReader::say(*this, place + ": " + m_readOut);
}

} // namespace lrperc
