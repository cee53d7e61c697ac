#pragma once

#include "engine/model/Estimate.h"
#include "widgets/theme/Markup.h"

#include <QFrame>
#include <QLabel>
#include <functional>
#include <optional>

class QBoxLayout;
class QToolButton;

namespace lrperc {

/// Returns an estimate such as "−0.002(9)", with a true minus sign.
QString estimateLabel(const Estimate& estimate);
/// Returns the same, or `otherwise` if there is no estimate.
QString estimateLabelOr(const std::optional<Estimate>& estimate, const QString& otherwise = {});
/// Returns an equation such as "C_c = 0.2549(3)".
QString equation(const QString& symbol, const Estimate& estimate);

/// A wrapping label in a colour of the theme. It shows plain text unless told otherwise, and hides when
/// empty.
class NoteLabel : public QLabel {
    Q_OBJECT

public:
    enum class Tone { Plain, Muted, Warning };

    explicit NoteLabel(Tone tone, QWidget* parent = nullptr);
    explicit NoteLabel(const QString& name, Tone tone = Tone::Plain) : NoteLabel(tone) {
        setObjectName(name);
    }

    void setNote(const QString& text);
    /// Shows one of the program's own sentences, in the markup of Symbols.
    void setMarkup(const QString& text);

signals:
    void noteChanged(const QString& text);
};

/// A heading with an arrow that shows or hides the content under it.
class Fold : public QWidget {
    Q_OBJECT

public:
    /// `name` is the object name of the heading's button.
    Fold(const QString& name, const QString& title, const QString& tip, QWidget* parent = nullptr);

    /// Returns the heading, which is checked while the fold is open.
    QToolButton* button() const { return m_button; }
    /// Returns the widget that folds away. The caller gives it a layout.
    QWidget* content() const { return m_content; }

private:
    QToolButton* m_button;
    QWidget* m_content;
};

/// A line of plain text across the window that blocks nothing: a failure, or an offer with its buttons.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(const QString& name, QWidget* parent = nullptr)
        : Banner(name, NoteLabel::Tone::Warning, parent) {}
    Banner(const QString& name, NoteLabel::Tone tone, QWidget* parent = nullptr);

    void showMessage(const QString& message);
    /// The button also closes the banner. It replaces an earlier one of that name.
    void addChoice(const QString& name, const QString& text, const QString& tip,
                   std::function<void()> action);

signals:
    void messageShown(const QString& message);

private:
    NoteLabel* m_text;
    QBoxLayout* m_layout;
};

} // namespace lrperc
