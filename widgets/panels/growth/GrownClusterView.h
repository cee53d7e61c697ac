#pragma once

#include "engine/picture/GrownCluster.h"
#include "widgets/export/Figure.h"

#include <QPainterPath>
#include <QWidget>

namespace lrperc {

/// Draws a growing cluster as sites along the chain, with its bonds as arcs. The pointer or the arrow keys
/// choose a site to read out.
class GrownClusterView : public QWidget, public Figure {
    Q_OBJECT

public:
    explicit GrownClusterView(QWidget* parent = nullptr);

    /// Shows none of the new cluster until showSites() is called.
    void setCluster(const GrownCluster& cluster);
    const GrownCluster& cluster() const { return m_cluster; }
    /// Shows the sites that joined first, and the bonds among them.
    void showSites(std::size_t count);
    std::size_t shownSites() const { return m_shown; }

    /// Returns the sentence above the cluster.
    QString headline() const;
    /// Returns the text on the chosen site, if there is one.
    QString readOut() const;
    /// Returns where the site of this place in the order of joining is drawn.
    QPointF pointOf(std::size_t site) const;

    QString figureName() const override { return objectName(); }
    QString figureTitle() const override { return accessibleName(); }
    bool isFigureEmpty() const override { return m_shown == 0; }
    void paintFigure(QPainter& painter, const QSize& size, const Style& style) const override;
    FigureData figureData() const override;

    QSize sizeHint() const override { return {420, 300}; }
    QSize minimumSizeHint() const override { return {180, 120}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Places;

    Places placesIn(const QSize& size, const Style& style) const;
    /// Returns the shown sites from left to right.
    std::vector<std::size_t> shownAlongChain() const;
    void paintChain(QPainter& painter, const Places& places, const Style& style) const;

    GrownCluster m_cluster;
    std::vector<std::size_t> m_alongChain; ///< It holds all sites from left to right.
    std::vector<double> m_steps; ///< Each site is drawn this many neighbour distances from the leftmost.
    std::size_t m_shown = 0;
    std::optional<std::size_t> m_chosen;
};

} // namespace lrperc
