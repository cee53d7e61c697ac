#pragma once

#include <QDoubleSpinBox>

namespace lrperc {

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
