#pragma once

#include <QLineEdit>

namespace lrperc {

/// A box for a typed value. Enter or leaving it hands the text over, and Escape brings the old one back.
class ValueField : public QLineEdit {
    Q_OBJECT

public:
    explicit ValueField(const QString& name, QWidget* parent = nullptr);

    /// The value in force. It does not overwrite what is being typed, nor refused text.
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

} // namespace lrperc
