#pragma once

#include "engine/picture/Picture.h"
#include "widgets/export/Figure.h"
#include "widgets/export/OnDemandPanel.h"
#include "widgets/pictures/OutbreakPlayer.h"

#include <QElapsedTimer>

class QBoxLayout;
class QTimer;

namespace lrperc {

class PictureBar;
class PictureCanvas;
struct HiddenParts;

/// The picture of one realization with its own controls. A feed supplies the pictures.
/// As a Figure, its data are the edge list.
class PicturePanel : public OnDemandPanel, public Figure {
    Q_OBJECT

public:
    explicit PicturePanel(QWidget* parent = nullptr);

    /// A change of model also brings that model's default picture size.
    void setSource(const PictureSource& source);
    void setControl(double control);
    /// Sets the window around the transition. Play sweeps from 0 to three times its centre, or to 1.
    void setControlRange(double min, double max);
    /// Sets the sites of a chain or the side of a square, within the range that can be drawn.
    void setPictureSize(Size size);
    void setView(PictureView view);
    void setHiddenParts(const HiddenParts& hidden);
    /// Plays the outbreak if one is shown, and otherwise the updates of spins or a sweep of the control.
    void setPlaying(bool playing);
    /// Goes to the next generation of the outbreak or the next stage of the update, if there is either.
    void step();
    /// Stops playing and goes back to the default size, view and zoom.
    void reset();

    const PictureRequest& request() const { return m_request; }
    PictureView view() const;
    bool isPlaying() const { return m_playing || m_outbreak->isPlaying(); }
    OutbreakPlayer& outbreak() const { return *m_outbreak; }
    /// Returns whether the picture needs as much height as width.
    bool isSquare() const;
    /// Returns null until the first picture arrives.
    SharedPicture picture() const;
    /// Returns whether the screen shows request() at the present size, zoom and theme.
    bool isSettled() const;
    bool isComputing() const override;

    /// Ignores a picture of another system than the one requested.
    void showPicture(const SharedPicture& picture);

    QString figureName() const override { return "picture"; }
    QString figureTitle() const override;
    bool isFigureEmpty() const override;
    void paintFigure(QPainter& painter, const QSize& size, const Style& style) const override;
    FigureData figureData() const override;

signals:
    /// Play asks for this value, and shows it once setControl() is called.
    void controlRequested(double control);
    /// The realization or the control has changed, whether or not the panel is visible.
    void specimenChanged();
    /// The user clicked a site at which an outbreak can begin, or chose it by keys.
    void siteChosen(lrperc::Site site);
    void pictureWanted(const lrperc::PictureRequest& request);

protected:
    void startComputing() override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void ask();
    /// Starts or stops the sweep of the control or, with spins, the updates.
    void setSweeping(bool playing);
    void play();

    PictureRequest m_request;
    PictureCanvas* m_canvas;
    PictureBar* m_bar;
    QBoxLayout* m_parts;
    QTimer* m_timer;
    OutbreakPlayer* m_outbreak;
    QElapsedTimer m_clock;
    bool m_playing = false;
    double m_sweepCentre = 0.5;
    double m_sweepShare = 0; ///< This share of the sweep's duration has passed.
};

} // namespace lrperc
