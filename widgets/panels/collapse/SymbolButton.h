#pragma once

#include <QRadioButton>

namespace lrperc {

/// A radio button whose text is a symbol, drawn with its subscripts.
class SymbolButton : public QRadioButton {
public:
    using QRadioButton::QRadioButton;

    /// In the markup of Symbols.
    void setSymbol(const QString& symbol);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_symbol;
};

} // namespace lrperc
