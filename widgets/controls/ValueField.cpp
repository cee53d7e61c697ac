#include "widgets/controls/ValueField.h"

#include "engine/input/ValueParser.h"
#include "engine/text/Failure.h"
#include "engine/text/Format.h"
#include "widgets/theme/Theme.h"

#include <QKeyEvent>
#include <QStringList>
#include <cmath>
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

double roundUpToNice(double value) {
    const double decade = std::pow(10.0, std::floor(std::log10(value)));
    for (const double factor : {1, 2, 5})
        if (factor * decade >= value)
            return factor * decade;
    return 10 * decade;
}

QString fieldText(double value, int digits) {
    const bool comma = displayLocale().decimalPoint() == u',';
    return QString::number(value, 'g', digits).replace(u'.', comma ? u',' : u'.');
}

QString fieldText(const std::optional<ErrorGoal>& goal) {
    return goal ? fieldText(goal->value) + (goal->isPercent ? "%" : "") : QString();
}

QString fieldText(const std::vector<double>& values) {
    QStringList texts;
    for (const double value : values)
        texts.append(fieldText(value));
    return texts.join("; ");
}

ValueField::ValueField(const QString& name, QWidget* parent) : QLineEdit(parent) {
    setObjectName(name);
    new BoxKeys(this, this, [this] { return differs(); });
    connect(this, &QLineEdit::editingFinished, this, &ValueField::commit);
}

void ValueField::setValueText(const QString& text) {
    if (std::exchange(m_valueText, text).size() != text.size())
        updateGeometry();
    if (!differs())
        showValue();
}

void ValueField::showValue() {
    setModified(false);
    // Setting the text also ends its own history, which would lead back to values no longer in force.
    if (text() == m_valueText && !isUndoAvailable())
        return;
    setText(m_valueText);
    if (!hasFocus())
        setCursorPosition(0);
}

void ValueField::commit() {
    if (!isModified())
        return;
    setModified(false);
    m_refused = false;
    setPalette({});
    emit entered(QString(text()));
    if (!m_refused)
        showValue();
}

void ValueField::refuse() {
    m_refused = true;
    QPalette colours;
    colours.setColor(QPalette::Text, Theme::instance().style().warning());
    setPalette(colours);
}

void ValueField::forgive() {
    if (!std::exchange(m_refused, false))
        return;
    setPalette({});
    showValue();
}

void ValueField::setWidthInDigits(int digits) {
    m_digits = digits;
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

QSize ValueField::sizeHint() const {
    constexpr int mostDigits = 9;
    const int digits = std::max(m_digits, std::min<int>(m_valueText.size(), mostDigits));
    return {fontMetrics().horizontalAdvance(u'0') * (digits + 1), QLineEdit::sizeHint().height()};
}

bool ValueField::event(QEvent* event) {
    // Escape means the field until the typed value is in force.
    if (event->type() == QEvent::ShortcutOverride && differs() &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        event->accept();
        return true;
    }
    return QLineEdit::event(event);
}

void ValueField::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && differs()) {
        forgive();
        showValue();
        emit reverted();
    } else if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        commit();
        emit stepped(event->key() == Qt::Key_Up ? 1 : -1);
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

BoxKeys::BoxKeys(QWidget* box, QLineEdit* line, std::function<bool()> pending)
    : QObject(box), m_line(line), m_pending(std::move(pending)) {
    box->installEventFilter(this);
    line->installEventFilter(this);
}

bool BoxKeys::isForWindow(const QKeyEvent& key) const {
    // This key exports. On Linux desktops a box would take it as a second End.
    if (key.keyCombination() == (Qt::CTRL | Qt::Key_E))
        return true;
    if (m_pending())
        return false;
    // Nobody means to replace a whole value with a blank.
    if (key.key() == Qt::Key_Space)
        return m_entered || m_line->selectedText() == m_line->text();
    return key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo) ||
           key.keyCombination() == (Qt::CTRL | Qt::Key_Y) || (m_entered && key.matches(QKeySequence::Copy));
}

bool BoxKeys::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::MouseButtonPress)
        m_entered = false;
    if (type != QEvent::ShortcutOverride && type != QEvent::KeyPress)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    if (isForWindow(*key)) {
        event->ignore();
        return true;
    }
    static const QList<int> modifiers{Qt::Key_Shift, Qt::Key_Control, Qt::Key_Alt, Qt::Key_Meta};
    static const QList<int> applying{Qt::Key_Return, Qt::Key_Enter, Qt::Key_Escape, Qt::Key_Up, Qt::Key_Down};
    if (type == QEvent::KeyPress && !modifiers.contains(key->key()))
        m_entered = applying.contains(key->key());
    return false;
}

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
