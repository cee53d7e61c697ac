#pragma once

#include "widgets/plot/Plot.h"

#include <QObject>

class QAbstractButton;
class QDoubleSpinBox;
class QGridLayout;
class QLabel;
class QSlider;

namespace lrperc {

/// A label, a slider, a number box and a lock for one value of a fit. The box may go beyond the slider's
/// range. The lock holds the value against the fit, and not against the user.
class ValueSlider : public QObject {
    Q_OBJECT

public:
    /// The widgets are named `name` + "Slider", `name` + "Box" and `name` + "Lock".
    ValueSlider(const QString& name, QWidget* parent);

    /// Takes two rows of two columns.
    void addTo(QGridLayout& grid, int row);
    /// Both are in markup.
    void setDescription(const QString& label, const QString& help);
    void setRanges(const Interval& slider, const Interval& box, int decimals);
    void setEnabled(bool enabled);
    double value() const { return m_value; }
    void setValue(double value);
    bool isLocked() const;
    void setLocked(bool locked);

signals:
    /// The user has changed the value.
    void edited();
    void lockToggled();

private:
    void placeSlider();

    QLabel* m_label;
    QSlider* m_slider;
    QDoubleSpinBox* m_box;
    QAbstractButton* m_lock;
    Interval m_range;
    double m_value = 0; ///< It is not rounded, so that a power of −σ stays exactly that.
};

} // namespace lrperc
