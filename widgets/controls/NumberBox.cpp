#include "widgets/controls/NumberBox.h"

#include "engine/input/ValueParser.h"
#include "engine/model/InputError.h"

#include "widgets/theme/BoxKeys.h"
#include <QKeyEvent>
#include <QLineEdit>
#include <optional>

namespace lrperc {
namespace {

std::optional<double> typedReal(const QString& text) {
    try {
        return parseReal({}, text);
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

NumberBox::NumberBox(QWidget* parent) : QDoubleSpinBox(parent) {
    setKeyboardTracking(false);
    new BoxKeys(this, lineEdit(), [this] { return isPending(); });
}

void NumberBox::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && isPending())
        lineEdit()->setText(prefix() + textFromValue(value()) + suffix());
    else
        QDoubleSpinBox::keyPressEvent(event);
}

QValidator::State NumberBox::validate(QString& text, int& /*position*/) const {
    const std::optional<double> number = typedReal(text);
    return number && *number >= minimum() && *number <= maximum() ? QValidator::Acceptable
                                                                  : QValidator::Intermediate;
}

double NumberBox::valueFromText(const QString& text) const {
    return typedReal(text).value_or(value());
}

} // namespace lrperc
