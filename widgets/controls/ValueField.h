#pragma once

#include "engine/model/Estimate.h"

#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QObject>
#include <QString>
#include <functional>
#include <optional>
#include <vector>

namespace lrperc {

/// Returns the least of 1, 2, 5, 10, 20, … (or their tenths) that is not below a positive value.
double roundUpToNice(double value);

/// Returns a number for a field: the locale's decimal mark, and no group separators, which a parser could
/// misread.
QString fieldText(double value, int digits = 6);
QString fieldText(const std::vector<double>& values);
QString fieldText(const std::optional<ErrorGoal>& goal);

/// A box for a typed value. Enter or leaving it hands the text over, and Escape brings the old one back.
class ValueField : public QLineEdit {
    Q_OBJECT

public:
    explicit ValueField(const QString& name, QWidget* parent = nullptr);

    /// Sets the value in force. It does not overwrite what is being typed, nor refused text.
    void setValueText(const QString& text);
    /// Called in answer to entered(), it keeps the text in view to be mended.
    void refuse();
    /// Hands over what has been typed, if anything.
    void commit();
    /// Drops refused text.
    void forgive();
    /// A longer value widens it a little.
    void setWidthInDigits(int digits);

    QSize sizeHint() const override;

signals:
    void entered(const QString& text);
    /// Up is +1 and Down is −1.
    void stepped(int direction);
    void reverted();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showValue();
    bool differs() const { return isModified() || m_refused; }

    QString m_valueText;
    bool m_refused = false;
    int m_digits = 8;
};

/// Leaves the window its keys while a box has the keyboard but no typed text waits in it. Undo and Redo then
/// always mean the study. From Enter until the next edit, Space and Copy belong to the window too.
class BoxKeys : public QObject {
public:
    /// `box` takes the keys and owns this object; `line` shows its text, and may be the box itself. `pending`
    /// returns whether that text has yet to be applied.
    BoxKeys(QWidget* box, QLineEdit* line, std::function<bool()> pending);

    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool isForWindow(const QKeyEvent& key) const;

    QLineEdit* m_line;
    std::function<bool()> m_pending;
    bool m_entered = false;
};

/// A spin box that reads numbers as the rest of the program does: "1/3", "0,5" and "5e-1" in any locale.
class NumberBox : public QDoubleSpinBox {
public:
    explicit NumberBox(QWidget* parent = nullptr);

    QValidator::State validate(QString& text, int& position) const override;
    double valueFromText(const QString& text) const override;
    /// Qt would drop a comma as a group separator.
    void fixup(QString& /*text*/) const override {}

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool isPending() const { return cleanText() != textFromValue(value()); }
};

} // namespace lrperc
