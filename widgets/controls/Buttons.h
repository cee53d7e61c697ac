#pragma once

#include "widgets/theme/Markup.h"

#include <QIcon>
#include <QPushButton>
#include <QRadioButton>

namespace lrperc {

enum class Glyph { Run, Pause, Step, Dice, Reset, Undo, Find, Stop, Expand, Shrink, Screen, Menu, Pin };

/// Returns an icon drawn at any size in the text colour of the moment, so that it suits every theme and
/// screen.
QIcon glyphIcon(Glyph glyph);

/// Returns a described button that belongs to `owner`. A click calls `action`, which may be a member of it.
template <class Owner, class Action>
QPushButton* makeButton(Owner* owner, const QString& objectName, const QString& text, const QString& help,
                        Action action) {
    auto* button = described(new QPushButton(text, owner), objectName, text, help);
    QObject::connect(button, &QPushButton::clicked, owner, std::move(action));
    return button;
}

/// A prominent button whose text may have subscripts.
class RichButton : public QPushButton {
public:
    explicit RichButton(const QString& name, QWidget* parent = nullptr);

    /// The text is in the markup of Symbols.
    void setMarkup(const QString& text);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_markup;
};

/// A radio button whose text is a symbol, drawn with its subscripts.
class SymbolButton : public QRadioButton {
public:
    using QRadioButton::QRadioButton;

    /// The text is in the markup of Symbols.
    void setSymbol(const QString& symbol);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_symbol;
};

} // namespace lrperc
