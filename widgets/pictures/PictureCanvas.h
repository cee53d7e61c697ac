#pragma once

#include "widgets/jobs/JobQueue.h"
#include "widgets/pictures/Scene.h"

#include <QImage>
#include <QTimer>
#include <QWidget>

namespace lrperc {

/// Shows a scene that a background thread draws, and turns mouse and keys into zoom, pan, highlight and
/// the choice of a site.
class PictureCanvas : public QWidget {
    Q_OBJECT

public:
    explicit PictureCanvas(QWidget* parent = nullptr);

    void setPicture(const SharedPicture& picture);
    /// Shows an outbreak in place of the clusters, from when the picture has its shape.
    void setMoment(const OutbreakMoment& moment);
    void setView(PictureView view);
    void zoomBy(double factor);
    void resetZoom();

    const Scene& scene() const { return m_scene; }
    /// Returns the text on what lies under the pointer, or at the site chosen by keys.
    const QString& readOut() const { return m_readOut; }
    /// Returns the line in which that text stands. It takes the place of other words, and never of sites.
    QRectF readOutBox() const;
    /// Returns whether the image on screen is of the present scene.
    bool isSettled() const { return m_scene.picture && m_shownJob == m_lastJob && m_drawn == m_scene; }

    QSize sizeHint() const override { return {800, 230}; }
    QSize minimumSizeHint() const override { return {240, 110}; }

signals:
    /// The user clicked this site, or chose it with the arrow keys and Enter.
    void siteChosen(lrperc::Site site);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool canZoom() const { return m_scene.picture && m_scene.mainPane().shown(); }
    void setViewport(const Viewport& viewport);
    void moveChosenSite(int key);
    void refresh();
    void render();
    void paintReadOut(QPainter& painter) const;

    Scene m_scene;
    Scene m_drawn; ///< This scene was last handed to the thread.
    double m_drawnRatio = 0;
    QImage m_image;
    quint64 m_lastJob = 0;
    quint64 m_shownJob = 0;
    std::optional<QPointF> m_pointer;
    std::optional<QPointF> m_grip;
    std::optional<QPointF> m_pressedAt; ///< It is set for as long as a press can still become a click.
    Site m_clickedSite = 0;
    QTimer m_clickDelay;
    OutbreakMoment m_moment;
    std::optional<Site> m_chosenSite;
    QString m_readOut;
    QString m_description; ///< A screen reader gets this heading while no site is chosen.
    JobQueue m_jobs{JobPolicy::interactive()};
};

} // namespace lrperc
