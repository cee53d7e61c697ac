#pragma once

#include "engine/experiment/ControlSweep.h"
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

/// What the steps of a sweep look like. A frame is the window's picture of the realization, above an axis of
/// the control and a caption. Any thread may use a film.
class Film {
public:
    Film(ControlSweep sweep, bool dark);

    const ControlSweep& sweep() const { return m_sweep; }
    const Style& style() const { return m_style; }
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
    void paintFrame(QPainter& painter, const SharedPicture& picture) const;
    QImage frame(const SharedPicture& picture) const;

    /// Returns the size of the realization's part of a frame.
    QSize sceneSize() const;
    /// Returns that part alone, with `scale` times as many pixels each way.
    QImage sceneImage(const SharedPicture& picture, double scale) const;

private:
    void paintRealization(QPainter& painter, const SharedPicture& picture) const;
    void paintAxis(QPainter& painter, const QRectF& box, double control) const;

    ControlSweep m_sweep;
    Style m_style;
};

/// Returns one HTML page that holds a PNG image for each step of the film, with a slider and a button to
/// play them. The page refers to no other file, and forbids the browser to load any.
QByteArray sliderPage(const Film& film, const QList<QByteArray>& pngs);

} // namespace lrperc
