#pragma once

#include "app/gui/lessons/Lesson.h"

#include <QFrame>

namespace lrperc {

/// A lesson's title with its buttons, above what to watch, what to try and what should happen.
class LessonCard : public QFrame {
public:
    /// Each action gets a button.
    LessonCard(const Lesson& lesson, const QList<QAction*>& actions);

    /// Without its text the card is one line, which leaves a lecturer the screen.
    void setTextVisible(bool visible);

private:
    QWidget* m_text;
};

} // namespace lrperc
