#pragma once

#include "widgets/plot/Plot.h"

#include <QObject>

class QDoubleSpinBox;
class QGridLayout;
class QLabel;
class QSlider;

namespace lrperc {

/// A label, a slider and a number box for one value. The box may go beyond the slider's range.
class ValueSlider : public QObject {
    Q_OBJECT

public:
    /// The widgets are named `name` + "Slider" and `name` + "Box".
    ValueSlider(const QString& name, QWidget* parent);

    /// Takes two rows of two columns.
    void addTo(QGridLayout& grid, int row);
    /// Both are in markup.
    void setDescription(const QString& label, const QString& help);
    void setRanges(const Interval& slider, const Interval& box, int decimals);
    void setEnabled(bool enabled);
    double value() const { return m_value; }
    void setValue(double value);

signals:
    /// By the user only.
    void edited();

private:
    void placeSlider();

    QLabel* m_label;
    QSlider* m_slider;
    QDoubleSpinBox* m_box;
    Interval m_range;
    double m_value = 0; ///< Unrounded, so that a power that was set to −σ stays exactly that.
};

} // namespace lrperc
