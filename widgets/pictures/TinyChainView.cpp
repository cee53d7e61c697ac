#include "widgets/pictures/TinyChainView.h"

#include "engine/picture/SiteForest.h"
#include "engine/text/Format.h"
#include "widgets/pictures/Painting.h"
#include "widgets/platform/ScreenReader.h"
#include "widgets/plot/Labels.h"
#include "widgets/theme/Theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// Returns all pairs of the tiny chain, the shortest first.
std::vector<TinyChainView::Bond> tinyChainPairs() {
    std::vector<TinyChainView::Bond> pairs;
    for (int length = 1; length < TinyChainView::sites; ++length)
        for (int first = 0; first + length < TinyChainView::sites; ++first)
            pairs.emplace_back(first, first + length);
    return pairs;
}

/// Sites have small letters, since a number would be taken for a size, and a capital C for the control.
QString tinySiteName(int site) {
    return QChar(u'a' + site);
}

/// Left and Right go through all pairs. Up and Down lead to a longer and a shorter one.
TinyChainView::Bond pairAfterKey(const TinyChainView::Bond& bond, int key) {
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const std::vector<TinyChainView::Bond> pairs = tinyChainPairs();
        const auto index = std::ranges::find(pairs, bond) - pairs.begin();
        return pairs[(index + (key == Qt::Key_Right ? 1 : std::ssize(pairs) - 1)) % std::ssize(pairs)];
    }
    constexpr int last = TinyChainView::sites - 1;
    const int length = std::clamp(bond.second - bond.first + (key == Qt::Key_Up ? 1 : -1), 1, last);
    const int first = std::min(bond.first, last - length);
    return {first, first + length};
}

bool isTinyChainKey(const QKeyEvent& event) {
    static const QList<int> keys{Qt::Key_Left,  Qt::Key_Right,  Qt::Key_Up,   Qt::Key_Down,
                                 Qt::Key_Space, Qt::Key_Return, Qt::Key_Enter};
    return keys.contains(event.key()) &&
           !event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
}

} // namespace

/// Where the parts of the view lie at one size.
struct TinyChainView::Places {
    QRectF heading;
    QRectF arcs; ///< The sites lie along its lower edge.
    QRectF key;
    QRectF workings;
    double radius = 0;

    QPointF site(int number) const {
        return {arcs.left() + arcs.width() * number / (sites - 1), arcs.bottom()};
    }
    /// Each length has a height of its own, which keeps the tops of all arcs apart.
    QPainterPath arc(const Bond& bond) const {
        const QPointF from = site(bond.first);
        const double height = radius + (arcs.height() - radius) * (bond.second - bond.first) / (sites - 1);
        QPainterPath path(from);
        path.arcTo(from.x(), from.y() - height, site(bond.second).x() - from.x(), 2 * height, 180, -180);
        return path;
    }
};

TinyChainView::TinyChainView(QWidget* parent) : QWidget(parent) {
    described(
        this, "tinyChain", tr("A chain of six sites"),
        tr("Click an arc to turn its bond on or off. The arrow keys choose a bond, and Space turns it on or off."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&Theme::instance(), &Theme::changed, this, qOverload<>(&QWidget::update));
    findClusters();
}

void TinyChainView::setBonds(const std::vector<Bond>& bonds) {
    std::vector<Bond> kept = tinyChainPairs();
    std::erase_if(kept, [&bonds](const Bond& pair) {
        return std::ranges::count(bonds, pair) + std::ranges::count(bonds, Bond(pair.second, pair.first)) ==
               0;
    });
    std::ranges::sort(kept);
    if (std::exchange(m_bonds, kept) == kept)
        return;
    findClusters();
    setAccessibleDescription(spokenWorkings());
    update();
    emit changed();
}

void TinyChainView::toggle(int one, int other) {
    const Bond bond = std::minmax(one, other);
    std::vector<Bond> bonds = m_bonds;
    if (std::erase(bonds, bond) == 0)
        bonds.push_back(bond);
    setBonds(bonds);
}

void TinyChainView::findClusters() {
    auto picture = std::make_shared<Picture>();
    for (const auto& [from, to] : m_bonds)
        picture->bonds.push_back({static_cast<Site>(from), static_cast<Site>(to)});
    SiteForest forest(sites, picture->bonds);
    forest.describe(forest.ranks(), *picture);
    m_picture = std::move(picture);
}

bool TinyChainView::isOn(const Bond& bond) const {
    return std::ranges::binary_search(m_bonds, bond);
}

std::vector<Site> TinyChainView::clusterSizes() const {
    std::vector<Site> sizes = m_picture->clusterSize;
    std::erase(sizes, 0U);
    return sizes;
}

double TinyChainView::sumOfPowers(int power) const {
    double sum = 0;
    for (const Site size : clusterSizes())
        sum += std::pow(size, power);
    return sum;
}

double TinyChainView::meanSize() const {
    return sumOfPowers(2) / sites;
}

double TinyChainView::ratio() const {
    return sumOfPowers(4) / std::pow(sumOfPowers(2), 2);
}

void TinyChainView::setRatioVisible(bool visible) {
    m_ratioVisible = visible;
    update();
}

QStringList TinyChainView::workings() const {
    const auto listed = [this](const QString& exponent, const QString& joint) {
        QStringList terms;
        for (const Site size : clusterSizes())
            terms << countText(size) + exponent;
        return terms.join(joint);
    };
    const auto sum = [&](const QString& exponent) {
        return m_picture->clusters > 1 ? u'(' + listed(exponent, " + ") + u')' : listed(exponent, {});
    };
    const auto rounded = [](double value) { return displayLocale().toString(value, 'f', 2); };
    QStringList lines{tr("Cluster sizes: s = %1").arg(listed({}, ", ")),
                      QString("S = Σs²/N = %1/%2 = %3").arg(sum("²"), countText(sites), rounded(meanSize()))};
    if (m_ratioVisible)
        lines << QString("Q_G = Σs⁴/(Σs²)² = %1/%2² = %3")
                     .arg(sum("⁴"), displayLocale().toString(sumOfPowers(2)), rounded(ratio()));
    return lines;
}

QString TinyChainView::spokenWorkings() const {
    return markup::toPlain(workings().join(". "));
}

QString TinyChainView::stateOf(const Bond& bond) const {
    return (isOn(bond) ? tr("The bond between sites %1 and %2 is on.")
                       : tr("The bond between sites %1 and %2 is off."))
        .arg(tinySiteName(bond.first), tinySiteName(bond.second));
}

FigureData TinyChainView::figureData() const {
    FigureData table{{"site", "cluster", "cluster_size", "S", "Q_G"}, {}};
    for (Site site = 0; site < m_picture->sites(); ++site)
        table.rows.append({tinySiteName(static_cast<int>(site)), m_picture->cluster[site] + 1,
                           m_picture->sizeAt(site), meanSize(), ratio()});
    return table;
}

TinyChainView::Places TinyChainView::placesIn(const QSize& size, const Style& style) const {
    const double em = style.font.pixelSize();
    const QRectF box = QRectF({}, size).adjusted(0.8 * em, 0.35 * em, -0.8 * em, -0.5 * em);
    const auto band = [&box](double top, double height) {
        return QRectF(box.left(), top, box.width(), height);
    };
    Places places;
    places.heading = band(box.top(), 1.6 * em);
    const double line = std::min(3 * em, 0.11 * box.height());
    const double lines = line * (m_ratioVisible ? 3 : 2);
    places.workings = band(box.bottom() - lines, lines);
    places.key = band(places.workings.top() - 1.9 * em, 1.4 * em);
    const double top = places.heading.bottom() + 0.6 * em;
    const double room = std::max(1.0, places.key.top() - 0.4 * em - top);
    places.radius = std::min({1.6 * em, 0.1 * room, box.width() / 24});
    const double width = std::min(box.width() - 3 * places.radius, 3.2 * room);
    places.arcs = {box.center().x() - width / 2, top, width, room - places.radius};
    return places;
}

QPoint TinyChainView::pointOnBond(int one, int other) const {
    return placesIn(size(), Theme::instance().style())
        .arc(std::minmax(one, other))
        .pointAtPercent(0.5)
        .toPoint();
}

std::optional<TinyChainView::Bond> TinyChainView::bondAt(const QPointF& point) const {
    const Places places = placesIn(size(), Theme::instance().style());
    // Five arcs meet at a site, so a click there would choose one by chance.
    for (int site = 0; site < sites; ++site)
        if (QLineF(point, places.site(site)).length() < places.radius)
            return {};
    constexpr double fingerReach = 24;
    double least = fingerReach;
    std::optional<Bond> nearest;
    for (const Bond& pair : tinyChainPairs())
        if (const double distance = distanceToPath(places.arc(pair), point); distance < least) {
            least = distance;
            nearest = pair;
        }
    return nearest;
}

void TinyChainView::paintFigure(QPainter& painter, const QSize& size, const Style& style) const {
    paint(painter, size, style, {});
}

void TinyChainView::paint(QPainter& painter, const QSize& size, const Style& style,
                          std::optional<Bond> marked) const {
    const Places places = placesIn(size, style);
    Scene scene;
    scene.picture = m_picture;
    scene.style = style;
    const ClusterPalette colors(scene);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintHeading(painter, style, places.heading,
                 {accessibleName(), tr("bonds: %1 of %2").arg(m_bonds.size()).arg(tinyChainPairs().size()),
                  tr("Click an arc to turn it on or off.")});

    const double width = std::max(2 * style.lineScale, places.radius / 4);
    if (marked)
        painter.strokePath(places.arc(*marked), QPen(style.tint(style.text(), 0.18), 3 * width));
    for (const Bond& pair : tinyChainPairs())
        if (!isOn(pair))
            painter.strokePath(places.arc(pair), QPen(pair == marked ? style.text() : style.inactive(),
                                                      1.5 * style.lineScale, Qt::DashLine));
    for (const Bond& bond : m_bonds)
        painter.strokePath(places.arc(bond), QPen(colors.color(bond.first), width));

    QFont font = style.font;
    font.setPixelSize(std::max(1, qRound(1.05 * places.radius)));
    painter.setFont(font);
    const QPointF corner(places.radius, places.radius);
    for (int site = 0; site < sites; ++site) {
        const QRectF disc(places.site(site) - corner, places.site(site) + corner);
        const QColor color = colors.color(site);
        painter.setPen(QPen(color, 0.6 * width));
        painter.setBrush(style.tint(color, 0.3));
        painter.drawEllipse(disc);
        painter.setPen(style.text());
        painter.drawText(disc, Qt::AlignCenter, tinySiteName(site));
    }
    paintColorKey(painter, style, places.key, colors.key());
    paintWorkings(painter, places.workings, style);
    painter.restore();
}

void TinyChainView::paintWorkings(QPainter& painter, const QRectF& box, const Style& style) const {
    const QStringList lines = workings();
    QRectF row(box.topLeft(), QSizeF(box.width(), box.height() / static_cast<double>(lines.size())));
    QFont font = style.font;
    font.setPixelSize(std::max(1, qRound(0.62 * row.height())));
    for (const QString& line : lines)
        font = fittingFont(line, font, box.width());
    painter.setFont(font);
    painter.setPen(style.text());
    for (const QString& line : lines) {
        markup::draw(painter, row, Qt::AlignCenter, line);
        row.translate(0, row.height());
    }
}

void TinyChainView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Style& style = Theme::instance().style();
    painter.fillRect(rect(), style.background());
    paint(painter, size(), style, m_marked);
    paintFocusFrame(painter, *this);
}

bool TinyChainView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && isTinyChainKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::Leave || event->type() == QEvent::FocusOut) {
        m_marked.reset();
        update();
    }
    return QWidget::event(event);
}

void TinyChainView::toggleAndSay(const Bond& bond) {
    toggle(bond.first, bond.second);
    ScreenReader::say(*this, stateOf(bond) + u' ' + spokenWorkings());
}

void TinyChainView::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<Bond> bond = bondAt(event->position());
        bond && event->button() == Qt::LeftButton) {
        m_marked = bond;
        toggleAndSay(*bond);
    }
}

void TinyChainView::mouseMoveEvent(QMouseEvent* event) {
    const std::optional<Bond> bond = bondAt(event->position());
    setCursor(bond ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (std::exchange(m_marked, bond) != bond)
        update();
}

void TinyChainView::keyPressEvent(QKeyEvent* event) {
    if (!isTinyChainKey(*event)) {
        QWidget::keyPressEvent(event);
        return;
    }
    const int key = event->key();
    if (m_marked && (key == Qt::Key_Space || key == Qt::Key_Return || key == Qt::Key_Enter)) {
        toggleAndSay(*m_marked);
        return;
    }
    m_marked = m_marked ? pairAfterKey(*m_marked, key) : Bond(0, 1);
    ScreenReader::say(*this, stateOf(*m_marked));
    update();
}

} // namespace lrperc
