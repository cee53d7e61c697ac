#include "widgets/controls/NumberSlider.h"

#include "widgets/controls/ValueField.h"
#include "widgets/theme/Markup.h"

#include <QGridLayout>
#include <QLabel>
#include <QScopedValueRollback>
#include <QSlider>

namespace lrperc {
namespace {

void showSliderEnd(QLabel& label, double value) {
    label.setText(fieldText(value, 4));
}

} // namespace

NumberSlider::NumberSlider(const QString& name, QWidget* parent)
    : QWidget(parent), m_slider(new QSlider(Qt::Horizontal)), m_field(new ValueField(name)),
      m_end(new QLabel) {
    m_slider->setObjectName(name + "Slider");
    m_field->setWidthInDigits(8);
    setFocusProxy(m_slider);
    auto* start = new QLabel;
    showSliderEnd(*start, 0);
    m_end->setObjectName(name + "End");
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setVerticalSpacing(0);
    layout->addWidget(m_slider, 0, 0, 1, 2);
    layout->addWidget(start, 1, 0);
    layout->addWidget(m_end, 1, 1, Qt::AlignRight);
    layout->addWidget(m_field, 0, 2, 2, 1);
    layout->setColumnStretch(1, 1);

    connect(m_slider, &QSlider::valueChanged, this, [this](int position) {
        if (!m_placing)
            emit moved(position * m_max / m_steps, std::exchange(m_dragged, m_slider->isSliderDown()));
    });
    connect(m_slider, &QSlider::sliderReleased, this, [this] {
        m_dragged = false;
        placeHandle();
    });
    connect(m_field, &ValueField::stepped, this,
            [this](int direction) { m_slider->setValue(m_slider->value() + direction); });
}

void NumberSlider::setScale(double max, int steps) {
    if (m_slider->isSliderDown())
        return;
    m_max = max;
    m_steps = steps;
    placeHandle();
}

void NumberSlider::setValue(double value) {
    m_value = value;
    m_field->setValueText(fieldText(value));
    placeHandle();
}

void NumberSlider::describe(const QString& name, const QString& tip) {
    explain(m_slider, name, tip);
    explain(m_field, name, tip);
}

void NumberSlider::placeHandle() {
    if (m_slider->isSliderDown())
        return;
    const QScopedValueRollback placing(m_placing, true);
    const int position = qRound(m_value / m_max * m_steps);
    m_slider->setRange(0, std::max(m_steps, position));
    m_slider->setPageStep(std::max(1, m_steps / 20));
    m_slider->setValue(position);
    showSliderEnd(*m_end, std::max(m_max, m_value));
}

} // namespace lrperc
