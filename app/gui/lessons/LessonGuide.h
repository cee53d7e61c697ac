#pragma once

#include "app/gui/lessons/Lesson.h"

#include <QAction>
#include <QFrame>
#include <QPointer>

class QStackedWidget;

namespace lrperc {

class MainWindow;
struct LinkedView;

/// A lesson's title with its buttons, above either the question and the task, or the explanation.
class LessonCard : public QFrame {
public:
    /// Each action gets a button.
    LessonCard(const Lesson& lesson, const QList<QAction*>& actions);

    /// Without its text the card is one line, which leaves a lecturer the screen.
    void setTextVisible(bool visible);
    /// Turns to the explanation, or back. The card keeps its height, so the figures below stand still.
    void setExplained(bool explained);

private:
    QStackedWidget* m_text;
    QWidget* m_body; ///< This is the text, or what scrolls it.
};

/// Leads a window through the lessons. It is a child of that window.
class LessonGuide : public QObject {
    Q_OBJECT

public:
    /// Fills the window's lesson menu.
    explicit LessonGuide(MainWindow& window);

    /// Sets up the lesson's simulation, with the seed and threads of the open study, and shows its card.
    void open(const QString& name);
    /// Does the same for a lesson from a file, which then has an entry in the menu and may have its own seed.
    void open(const Lesson& lesson);
    /// Sets up what a link asks for, with the card of its lesson or with none.
    void open(const LinkedView& link);
    /// Shows the card and the entry that the guide of another window had, as after a change of language.
    void continueFrom(const LessonGuide& other);
    /// Leaves the simulation as it is. An empty name removes the card.
    void showCard(const QString& name, bool explained = false);
    /// Returns the name of the lesson on the card, or nothing.
    const QString& current() const { return m_current; }
    /// Returns the lesson on the card.
    const std::optional<Lesson>& lesson() const { return m_lesson; }
    /// Returns whether the card has been turned to its explanation.
    bool isExplained() const { return m_explained; }

private:
    void turn(int lessons);
    void keepOwn(const Lesson& lesson);
    void start(const Lesson& lesson);
    /// Sets up a lesson's simulation and view, whichever card is shown. The threads stay unless they are
    /// given.
    void setUp(Lesson lesson, std::optional<int> threads = {});
    void close();
    void resetPages();
    void setExplained(bool explained);
    /// Returns whether going on shows an explanation, and not another lesson.
    bool explainsNext() const;

    MainWindow& m_window;
    QString m_current;
    std::optional<Lesson> m_lesson;
    std::optional<Lesson> m_own; ///< The last lesson from a file or a link.
    bool m_explained = false;
    QPointer<LessonCard> m_card;
    QList<QAction*> m_entries;
    QAction* m_ownEntry;
    QAction* m_previous;
    QAction* m_next;
    QAction* m_restart;
    QAction* m_showText;
    QAction* m_close;
};

} // namespace lrperc
