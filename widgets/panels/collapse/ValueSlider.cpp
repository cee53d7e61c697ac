#include "widgets/panels/collapse/ValueSlider.h"

#include "widgets/controls/NumberBox.h"
#include "widgets/theme/Described.h"

#include <QGridLayout>
#include <QLabel>
#include <QSlider>
#include <cmath>

namespace lrperc {

ValueSlider::ValueSlider(const QString& name, QWidget* parent)
    : QObject(parent), m_label(new QLabel(parent)), m_slider(new QSlider(Qt::Horizontal, parent)),
      m_box(new NumberBox(parent)) {
    setObjectName(name);
    m_slider->setRange(0, 1000);
    m_slider->setSingleStep(5);
    m_slider->setPageStep(50);
    connect(m_slider, &QSlider::valueChanged, this, [this](int position) {
        m_box->setValue(std::lerp(m_range.min, m_range.max, 1.0 * position / m_slider->maximum()));
    });
    connect(m_box, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        m_value = value;
        placeSlider();
        emit edited();
    });
}

void ValueSlider::addTo(QGridLayout& grid, int row) {
    grid.addWidget(m_label, row, 0);
    grid.addWidget(m_box, row, 1);
    grid.addWidget(m_slider, row + 1, 0, 1, 2);
}

void ValueSlider::setDescription(const QString& label, const QString& help) {
    m_label->setText(markup::toHtml(label));
    described(m_slider, objectName() + "Slider", label, help);
    described(m_box, objectName() + "Box", label, help);
}

void ValueSlider::setRanges(const Interval& slider, const Interval& box, int decimals) {
    const QSignalBlocker blocker(m_box);
    m_range = slider;
    if (decimals != m_box->decimals() || box != Interval{m_box->minimum(), m_box->maximum()}) {
        m_box->setDecimals(decimals);
        m_box->setRange(box.min, box.max);
        m_box->setValue(m_value);
    }
    m_box->setSingleStep(std::pow(10, std::floor(std::log10(slider.length() / 50))));
    placeSlider();
}

void ValueSlider::setEnabled(bool enabled) {
    m_label->setEnabled(enabled);
    m_slider->setEnabled(enabled);
    m_box->setEnabled(enabled);
}

void ValueSlider::setValue(double value) {
    const QSignalBlocker blocker(m_box);
    m_value = value;
    // Live estimates must not overwrite a number that is being typed.
    if (!m_box->hasFocus() || m_box->cleanText() == m_box->textFromValue(m_box->value()))
        m_box->setValue(value);
    placeSlider();
}

void ValueSlider::placeSlider() {
    const QSignalBlocker blocker(m_slider);
    if (!m_slider->isSliderDown())
        m_slider->setValue(
            qRound(std::clamp((m_value - m_range.min) / m_range.length(), 0.0, 1.0) * m_slider->maximum()));
}

} // namespace lrperc
