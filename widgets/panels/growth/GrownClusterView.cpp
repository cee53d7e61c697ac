#include "widgets/panels/growth/GrownClusterView.h"

#include "engine/text/Format.h"
#include "widgets/pictures/Painting.h"
#include "widgets/platform/ScreenReader.h"
#include "widgets/plot/Labels.h"
#include "widgets/theme/Theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace lrperc {
namespace {

/// Longer gaps between two sites of the cluster are shortened.
constexpr std::uint64_t longestTrueGap = 3;

std::uint64_t gapBetween(std::int64_t left, std::int64_t right) {
    return static_cast<std::uint64_t>(right) - static_cast<std::uint64_t>(left);
}

/// Gaps span many orders of magnitude, so a long one grows only with its logarithm.
double drawnGap(std::uint64_t gap) {
    const auto length = static_cast<double>(gap);
    return gap <= longestTrueGap ? length : longestTrueGap + std::log10(length / longestTrueGap);
}

} // namespace

/// Where the parts of the view lie at one size.
struct GrownClusterView::Places {
    QRectF heading;
    QRectF area;
    QRectF key;
    double left = 0;
    double spacing = 0; ///< Neighbours on the chain lie this far apart.
    double radius = 0;

    QPointF at(double steps) const { return {left + steps * spacing, area.center().y()}; }
    /// A bond that leads to the right arches above the chain, and one to the left below it.
    QPainterPath arc(const QPointF& from, const QPointF& to) const {
        const double span = std::abs(to.x() - from.x());
        const double height =
            std::min(0.48 * area.height() * std::pow(span / area.width(), 0.25), 1.3 * span);
        QPainterPath path(from);
        path.arcTo(std::min(from.x(), to.x()), from.y() - height, span, 2 * height,
                   from.x() < to.x() ? 180 : 0, -180);
        return path;
    }
};

GrownClusterView::GrownClusterView(QWidget* parent) : QWidget(parent) {
    described(
        this, "growth-cluster", tr("One cluster growing"),
        tr("A cluster starts from one site of an endless chain, and each site that joins tries its own bonds. A long bond starts a new clump far away. Point at a site, or use the arrow keys, for its position."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&Theme::instance(), &Theme::changed, this, qOverload<>(&QWidget::update));
}

void GrownClusterView::setCluster(const GrownCluster& cluster) {
    m_cluster = cluster;
    const std::vector<std::int64_t>& positions = m_cluster.sites;
    m_alongChain.resize(positions.size());
    std::iota(m_alongChain.begin(), m_alongChain.end(), 0);
    std::ranges::sort(m_alongChain, {}, [&positions](std::size_t site) { return positions[site]; });
    m_steps.assign(positions.size(), 0);
    for (std::size_t i = 1; i < positions.size(); ++i) {
        const std::size_t before = m_alongChain[i - 1];
        m_steps[m_alongChain[i]] =
            m_steps[before] + drawnGap(gapBetween(positions[before], positions[m_alongChain[i]]));
    }
    m_chosen.reset();
    showSites(0);
}

void GrownClusterView::showSites(std::size_t count) {
    m_shown = std::min(count, m_cluster.sites.size());
    // A screen reader would recite every step of the growth.
    if (m_shown == m_cluster.sites.size() && !m_chosen)
        setAccessibleDescription(headline());
    update();
}

QString GrownClusterView::headline() const {
    if (m_cluster.sites.empty())
        return m_cluster.specimen.size > 0
                   ? tr("Here a site has so many bonds that no cluster ever ends. Lower C or raise σ.")
                   : QString();
    const QString state = m_shown < m_cluster.sites.size()
                              ? tr("The largest of %1 clusters at C = %2 grows: size %3")
                          : m_shown < m_cluster.specimen.size
                              ? tr("The largest of %1 clusters at C = %2 has ended at size %3")
                              : tr("One of %1 clusters at C = %2 has reached the cut-off, size %3");
    return state.arg(GrownCluster::tries).arg(numberLabel(m_cluster.specimen.control, 4), countText(m_shown));
}

QString GrownClusterView::readOut() const {
    if (!m_chosen)
        return {};
    return tr("Site number %1, at position %2")
        .arg(countText(*m_chosen + 1),
             displayLocale().toString(static_cast<qlonglong>(m_cluster.sites[*m_chosen])));
}

FigureData GrownClusterView::figureData() const {
    FigureData table{{"order", "position", "bonded_to"}, {}};
    std::vector<QStringList> earlier(m_cluster.sites.size());
    for (const auto& [from, to] : m_cluster.bonds)
        earlier[to] << QString::number(from + 1);
    for (std::size_t site = 0; site < m_shown; ++site)
        table.rows.append({static_cast<qulonglong>(site) + 1, static_cast<qlonglong>(m_cluster.sites[site]),
                           earlier[site].join(u' ')});
    return table;
}

GrownClusterView::Places GrownClusterView::placesIn(const QSize& size, const Style& style) const {
    const double em = style.font.pixelSize();
    const QRectF box = QRectF({}, size).adjusted(0.8 * em, 0.2 * em, -0.8 * em, -0.2 * em);
    Places places;
    places.heading = {box.topLeft(), QSizeF(box.width(), 1.6 * em)};
    places.area = box.adjusted(0, 1.6 * em, 0, -1.4 * em);
    places.key = {places.area.bottomLeft(), box.bottomRight()};
    const double steps = m_alongChain.empty() ? 0 : m_steps[m_alongChain.back()];
    places.spacing = std::min((box.width() - em) / (steps + 1), 2 * em);
    places.left = box.center().x() - steps * places.spacing / 2;
    places.radius = std::clamp(0.45 * places.spacing, 2.5 * style.lineScale, 6 * style.lineScale);
    return places;
}

QPointF GrownClusterView::pointOf(std::size_t site) const {
    return placesIn(size(), Theme::instance().style()).at(m_steps.at(site));
}

std::vector<std::size_t> GrownClusterView::shownAlongChain() const {
    std::vector<std::size_t> shown = m_alongChain;
    std::erase_if(shown, [this](std::size_t site) { return site >= m_shown; });
    return shown;
}

void GrownClusterView::paintChain(QPainter& painter, const Places& places, const Style& style) const {
    const auto paintOthers = [&](double from, double direction, double count) {
        painter.setPen(Qt::NoPen);
        for (int step = 1; step <= count; ++step)
            painter.drawEllipse(places.at(from + direction * step), 0.45 * places.radius,
                                0.45 * places.radius);
    };
    painter.setBrush(style.inactive());
    const double beyond = (places.left - places.area.left()) / places.spacing;
    paintOthers(0, -1, beyond);
    paintOthers(m_steps[m_alongChain.back()], 1, beyond);
    for (std::size_t i = 0; i < m_alongChain.size(); ++i) {
        const std::size_t site = m_alongChain[i];
        paintOthers(m_steps[site] - 1, 1, site < m_shown ? 0 : 1);
        if (i + 1 == m_alongChain.size())
            break;
        const std::size_t next = m_alongChain[i + 1];
        if (const std::uint64_t gap = gapBetween(m_cluster.sites[site], m_cluster.sites[next]);
            gap <= longestTrueGap) {
            paintOthers(m_steps[site], 1, static_cast<double>(gap - 1));
        } else {
            painter.setPen(QPen(style.inactive(), style.lineScale));
            painter.drawLine(places.at(m_steps[site] + 0.8), places.at(m_steps[next] - 0.8));
        }
    }
}

void GrownClusterView::paintFigure(QPainter& painter, const QSize& size, const Style& style) const {
    const Places places = placesIn(size, style);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintHeading(painter, style, places.heading, {headline()});
    if (!isFigureEmpty()) {
        paintChain(painter, places, style);
        const QPen pen(style.accent(), std::max(1.1 * style.lineScale, 0.4 * places.radius));
        for (const auto& [from, to] : m_cluster.bonds)
            if (to < m_shown)
                painter.strokePath(places.arc(places.at(m_steps[from]), places.at(m_steps[to])), pen);
        painter.setPen(Qt::NoPen);
        painter.setBrush(style.accent());
        for (std::size_t site = 1; site < m_shown; ++site)
            painter.drawEllipse(places.at(m_steps[site]), places.radius, places.radius);
        const double first = std::max(places.radius, 4 * style.lineScale);
        painter.setBrush(style.text());
        painter.drawEllipse(places.at(m_steps.front()), first, first);
        paintColorKey(painter, style, places.key,
                      {{{style.text()}, tr("first site")},
                       {{style.accent()}, tr("its cluster, with the bonds as arcs")},
                       {{style.inactive()}, tr("other sites; a line is a long stretch of them")}});
    }
    painter.restore();
}

void GrownClusterView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Style& style = Theme::instance().style();
    painter.fillRect(rect(), style.background());
    paintFigure(painter, size(), style);
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_chosen) {
        const Places places = placesIn(size(), style);
        const QPointF at = places.at(m_steps[*m_chosen]);
        painter.setPen(QPen(style.text(), 2 * style.lineScale));
        for (const auto& [from, to] : m_cluster.bonds)
            if (to < m_shown && (from == m_chosen || to == m_chosen))
                painter.drawPath(places.arc(places.at(m_steps[from]), places.at(m_steps[to])));
        painter.drawEllipse(at, places.radius + 3, places.radius + 3);
        paintReadOutLine(painter, style, places.key, at.x(), readOut());
    }
    paintFocusFrame(painter, *this);
}

bool GrownClusterView::event(QEvent* event) {
    if (event->type() == QEvent::Leave || event->type() == QEvent::FocusOut) {
        m_chosen.reset();
        showSites(m_shown);
    }
    return QWidget::event(event);
}

void GrownClusterView::mouseMoveEvent(QMouseEvent* event) {
    const Places places = placesIn(size(), Theme::instance().style());
    std::optional<std::size_t> nearest;
    double least = 2 * fontMetrics().height();
    for (std::size_t site = 0; site < m_shown; ++site)
        if (const double distance = QLineF(event->position(), places.at(m_steps[site])).length();
            distance < least) {
            least = distance;
            nearest = site;
        }
    if (std::exchange(m_chosen, nearest) != nearest)
        update();
}

void GrownClusterView::keyPressEvent(QKeyEvent* event) {
    const int step = event->key() == Qt::Key_Right ? 1 : event->key() == Qt::Key_Left ? -1 : 0;
    if (step == 0 || isFigureEmpty()) {
        QWidget::keyPressEvent(event);
        return;
    }
    const std::vector<std::size_t> shown = shownAlongChain();
    const auto place = std::ranges::find(shown, m_chosen.value_or(0)) - shown.begin() + (m_chosen ? step : 0);
    m_chosen = shown[std::clamp<std::ptrdiff_t>(place, 0, std::ssize(shown) - 1)];
    ScreenReader::say(*this, readOut());
    update();
}

} // namespace lrperc
