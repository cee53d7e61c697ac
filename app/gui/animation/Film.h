#pragma once

#include "engine/experiment/ControlSweep.h"
#include "engine/picture/Outbreak.h"
#include "widgets/export/Export.h"
#include "widgets/theme/Style.h"

#include <QByteArray>
#include <QImage>
#include <QList>
#include <chrono>

class QPainter;

namespace lrperc {

/// Returns how long each of this many steps is shown while an animation plays.
std::chrono::milliseconds stepTime(int steps);

/// What one step of a film shows.
struct Still {
    /// Makes a step of a sweep, whose place on the axis is the picture's control.
    Still(const SharedPicture& shown) : Still(shown, shown->request.specimen.control) {}
    Still(SharedPicture shown, double onAxis) : picture(std::move(shown)), place(onAxis) {}

    SharedPicture picture;
    double place; ///< This is the control or, in an outbreak, the time.
};

/// What the steps of a sweep or an outbreak look like. A frame is the window's picture of the realization,
/// above an axis of the control or the time, and a caption. Any thread may use a film.
class Film {
public:
    /// With an outbreak, the steps of the sweep are times in generations.
    Film(ControlSweep sweep, bool dark, SharedOutbreak outbreak = {});

    const ControlSweep& sweep() const { return m_sweep; }
    const Style& style() const { return m_style; }
    /// Returns what a step shows, or nothing when cancelled.
    std::optional<Still> still(int step, PictureMaker& maker, const RunControl& control) const;
    /// Returns the symbol of what changes from step to step.
    QString axisSymbol() const;
    /// Returns the translated name of the model.
    QString title() const;
    /// Returns the options that make this film again.
    Provenance provenance() const;
    /// Returns provenance() as one line.
    QString caption() const { return describe(provenance()); }
    /// Returns the words for the threshold, in markup, or nothing unless it lies within the sweep.
    QString thresholdLabel() const;
    /// Returns where a value of the control lies on the axis, from 0 at the first step to 1 at the last.
    double shareOf(double control) const;

    /// Returns the size of a frame, in pixels or points.
    QSize frameSize() const;
    void paintFrame(QPainter& painter, const Still& still) const;
    QImage frame(const Still& still) const;

    /// Returns the size of the realization's part of a frame.
    QSize sceneSize() const;
    /// Returns that part alone, with `scale` times as many pixels each way.
    QImage sceneImage(const Still& still, double scale) const;

private:
    void paintRealization(QPainter& painter, const Still& still) const;
    void paintAxis(QPainter& painter, const QRectF& box, double control) const;

    ControlSweep m_sweep;
    Style m_style;
    SharedOutbreak m_outbreak;
};

/// Returns one HTML page that holds a PNG image for each step of the film, with a slider and a button to
/// play them. The page refers to no other file, and forbids the browser to load any.
QByteArray sliderPage(const Film& film, const QList<QByteArray>& pngs);

} // namespace lrperc
