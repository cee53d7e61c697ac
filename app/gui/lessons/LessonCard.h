#pragma once

#include "app/gui/lessons/Lesson.h"

#include <QFrame>

class QAbstractButton;
class QBoxLayout;
class QStackedWidget;

namespace lrperc {

class LessonParagraph;

/// What a student has committed to.
struct Prediction {
    QString text;              ///< It is in markup, and empty until there is a prediction.
    std::optional<int> choice; ///< This is the index of the choice, if it was one.

    bool isMade() const { return !text.isEmpty(); }
};

/// A lesson's title with its buttons, above either what the student is to do, or the explanation. What is to
/// be done now stands first and in larger type: the prediction, and then the task.
class LessonCard : public QFrame {
    Q_OBJECT

public:
    /// Each of `actions` gets a button in the heading, and `showMe` one beside the task. `place` stands
    /// before the title.
    LessonCard(const Lesson& lesson, const QList<QAction*>& actions, const QString& place = {},
               QAction* showMe = nullptr);

    /// Without its text the card is one line, which leaves a lecturer the screen.
    void setTextVisible(bool visible);
    /// Turns to the explanation, or back. The card keeps its height, so the figures below stand still.
    void setExplained(bool explained);
    /// Shows what the student has predicted. Unless the question is `open`, no choice can be made.
    void setPrediction(const Prediction& prediction, bool open);
    /// Shows what has been measured, beside the prediction.
    void setReadings(const QStringList& readings);
    /// Returns the plain text that is on the card, for a screen reader.
    QString plainText() const;

signals:
    void chosen(int index);

private:
    QWidget* makeTaskPage(QAction* showMe);
    QWidget* makeExplanationPage();

    Lesson m_lesson;
    QStackedWidget* m_text;
    QWidget* m_body; ///< This scrolls the text.
    QBoxLayout* m_actions = nullptr;
    QWidget* m_taskRow = nullptr;
    QWidget* m_showMe = nullptr;
    QList<QAbstractButton*> m_choices;
    LessonParagraph* m_question = nullptr;
    LessonParagraph* m_pick = nullptr;
    LessonParagraph* m_task = nullptr;
    LessonParagraph* m_predicted = nullptr;
    LessonParagraph* m_readings = nullptr;
};

} // namespace lrperc
