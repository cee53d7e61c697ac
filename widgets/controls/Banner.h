#pragma once

#include <QFrame>
#include <functional>

class QHBoxLayout;

namespace lrperc {

class NoteLabel;

/// A line of plain text across the window that blocks nothing: a failure, or an offer with its buttons.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(const QString& name, QWidget* parent = nullptr);

    void showMessage(const QString& message);
    /// The button also closes the banner.
    void addChoice(const QString& name, const QString& text, const QString& tip,
                   std::function<void()> action);

private:
    NoteLabel* m_text;
    QHBoxLayout* m_layout;
};

} // namespace lrperc
