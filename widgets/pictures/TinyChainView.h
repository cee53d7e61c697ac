#pragma once

#include "widgets/export/Figure.h"
#include "widgets/pictures/Scene.h"

#include <QWidget>

namespace lrperc {

/// A chain of six sites whose bonds the user turns on and off, with S and Q_G worked out below it. Its
/// functions number the sites from 0, and the screen calls them a to f.
class TinyChainView : public QWidget, public Figure {
    Q_OBJECT

public:
    using Bond = std::pair<int, int>;
    static constexpr int sites = 6;

    explicit TinyChainView(QWidget* parent = nullptr);

    /// Turns these bonds on and all others off. Pairs that are not two sites of the chain are ignored.
    void setBonds(const std::vector<Bond>& bonds);
    /// Returns the bonds that are on, in ascending order and with the smaller site first.
    std::vector<Bond> bonds() const { return m_bonds; }
    void toggle(int one, int other);
    /// Returns a point of the widget at which a click toggles this bond.
    QPoint pointOnBond(int one, int other) const;

    /// Returns the sizes of all clusters, the largest first.
    std::vector<Site> clusterSizes() const;
    /// Returns S = Σs²/N.
    double meanSize() const;
    /// Returns Σs⁴/(Σs²)², whose mean over realizations is Q_G.
    double ratio() const;
    void setRatioVisible(bool visible);
    /// Returns the lines below the chain, in the markup of Symbols.
    QStringList workings() const;

    QString figureName() const override { return "tiny-chain"; }
    QString figureTitle() const override { return accessibleName(); }
    void paintFigure(QPainter& painter, const QSize& size, const Style& style) const override;
    FigureData figureData() const override;

    QSize sizeHint() const override { return {760, 440}; }
    QSize minimumSizeHint() const override { return {280, 220}; }

signals:
    /// The bonds have changed, by the user or by a call.
    void changed();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Places;

    Places placesIn(const QSize& size, const Style& style) const;
    void paint(QPainter& painter, const QSize& size, const Style& style, std::optional<Bond> marked) const;
    void paintWorkings(QPainter& painter, const QRectF& box, const Style& style) const;
    std::optional<Bond> bondAt(const QPointF& point) const;
    bool isOn(const Bond& bond) const;
    double sumOfPowers(int power) const;
    QString stateOf(const Bond& bond) const;
    QString spokenWorkings() const;
    void toggleAndSay(const Bond& bond);
    void findClusters();

    std::vector<Bond> m_bonds;
    SharedPicture m_picture;
    bool m_ratioVisible = true;
    std::optional<Bond> m_marked; ///< The pointer is on this bond, or the keys have chosen it.
};

} // namespace lrperc
