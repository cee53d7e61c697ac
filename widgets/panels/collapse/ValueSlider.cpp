#include "widgets/panels/collapse/ValueSlider.h"

#include "widgets/controls/ValueField.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"

#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QSlider>
#include <QToolButton>
#include <cmath>

namespace lrperc {
namespace {

/// Shows a padlock, which is shut and solid while the button is checked.
class LockButton : public QToolButton {
public:
    explicit LockButton(QWidget* parent) : QToolButton(parent) { setCheckable(true); }

    QSize sizeHint() const override {
        const int side = std::max(QToolButton::sizeHint().height(), 9 * fontMetrics().height() / 5);
        return {side, side};
    }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override {
        QToolButton::paintEvent(event);
        // The padlock is drawn in a square of 24 units around the origin.
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(QRectF(rect()).center());
        const double unit = std::min(width(), height()) / 24.0;
        painter.scale(unit, unit);
        const QColor color = palette().buttonText().color();
        const QRectF body(isChecked() ? -5 : -7, -1, 10, 7.5);
        const double foot = isChecked() ? -3 : 1;
        QPainterPath shackle({foot, body.top()});
        shackle.arcTo(foot, -7, 6, 6, 180, -180);
        shackle.lineTo(foot + 6, isChecked() ? body.top() : -2.5);
        painter.setPen(QPen(color, 1.5));
        painter.drawPath(shackle);
        painter.setBrush(isChecked() ? QBrush(color) : QBrush());
        painter.drawRoundedRect(body, 1, 1);
    }
};

} // namespace

ValueSlider::ValueSlider(const QString& name, QWidget* parent)
    : QObject(parent), m_label(new QLabel(parent)), m_slider(new QSlider(Qt::Horizontal, parent)),
      m_box(new NumberBox(parent)), m_lock(new LockButton(parent)) {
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
    connect(m_lock, &QAbstractButton::toggled, this, &ValueSlider::lockToggled);
}

void ValueSlider::addTo(QGridLayout& grid, int row) {
    grid.addWidget(m_label, row, 0);
    grid.addWidget(m_box, row, 1);
    grid.addLayout(rowOf({{m_slider, 1}, m_lock}), row + 1, 0, 1, 2);
}

void ValueSlider::setDescription(const QString& label, const QString& help) {
    m_label->setText(markup::toHtml(label));
    described(m_slider, objectName() + "Slider", label, help);
    described(m_box, objectName() + "Box", label, help);
    described(m_lock, objectName() + "Lock", tr("Lock %1").arg(label),
              tr("While the lock is shut, the fit leaves this value as it is."));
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
    m_lock->setEnabled(enabled);
}

bool ValueSlider::isLocked() const {
    return m_lock->isChecked();
}

void ValueSlider::setLocked(bool locked) {
    m_lock->setChecked(locked);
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
