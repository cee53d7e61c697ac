#pragma once

#include <QLabel>

namespace lrperc {

/// Gives a control its accessible name and its tooltip. Both are in the markup of Symbols.
void explain(QWidget* control, const QString& name, const QString& tip);

/// A wrapping label in a colour of the theme. It shows plain text unless told otherwise, and hides when
/// empty.
class NoteLabel : public QLabel {
public:
    enum class Tone { Plain, Muted, Warning };

    explicit NoteLabel(Tone tone, QWidget* parent = nullptr);

    void setNote(const QString& text);
    /// For the program's own sentences, in the markup of Symbols.
    void setMarkup(const QString& text);
};

} // namespace lrperc
