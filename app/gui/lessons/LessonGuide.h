#pragma once

#include "app/gui/lessons/LessonPins.h"
#include "app/gui/lessons/LessonRun.h"

#include <QAction>

class QActionGroup;
class QMenu;

namespace lrperc {

class LessonFileCommands;
struct LinkedView;

/// Leads a window through the built-in course, or through a lecturer's own. It is a child of that window.
class LessonGuide : public QObject {
    Q_OBJECT

public:
    /// Fills the window's lesson menu.
    explicit LessonGuide(MainWindow& window);

    /// Sets up the lesson's simulation, with the seed and threads of the open study, and shows its card.
    void open(const QString& name);
    /// Does the same for a lesson from a file, which then has an entry in the menu and may have its own seed.
    void open(const Lesson& lesson);
    /// Does the same for the lesson at the index `step` of a lecturer's course.
    void open(const Course& course, std::size_t step = 0);
    /// Sets up what a link asks for, with the card of its lesson or with none.
    void open(const LinkedView& link);
    /// Shows the card and the entry that the guide of another window had, as after a change of language.
    void continueFrom(const LessonGuide& other);
    /// Leaves the simulation as it is. An empty name removes the card.
    void showCard(const QString& name, bool explained = false);
    /// Offers the course under the panels, unless it has been offered or begun before.
    void inviteOnce();

    /// Returns the name of the lesson on the card, or nothing.
    const QString& current() const { return m_current; }
    /// Returns the lesson on the card.
    const std::optional<Lesson>& lesson() const { return m_lesson; }
    /// Returns the lecturer's course that this lesson belongs to, or null.
    const Course* course() const { return m_inOwn ? &m_own : nullptr; }
    /// Returns the index of the lesson in that course, or else in the built-in one.
    std::size_t step() const { return m_step; }
    /// Returns whether the card has been turned to its explanation.
    bool isExplained() const { return m_explained; }
    /// Returns null if there is no card.
    const LessonRun* run() const { return m_run.get(); }
    const LessonPins& pins() const { return m_pins; }
    /// Returns the page of answers to the course that is open. Throws an InputError if there are none.
    QByteArray answers() const;

private:
    /// A lesson of the lecturer's course or of the built-in one.
    struct Place {
        bool own = false;
        std::size_t step = 0;
    };

    void addCourseMenus(QMenu& menu);
    void addCommands(QMenu& menu);
    /// Gives the entries of a chapter or a course their numbers, and ticks for the lessons that are done.
    void labelEntries(QMenu& menu, bool own, std::size_t first) const;
    void keepOwn(const Course& course);
    Lesson lessonAt(const Place& place) const;
    std::size_t courseLength(bool own) const;
    QString placeText() const;
    /// Opens the first lesson of the built-in course that is not done.
    void resume();
    void start(const Place& place);
    /// Sets up a lesson's simulation and view, whichever card is shown. The threads stay unless they are
    /// given.
    void setUp(Lesson lesson, std::optional<int> threads = {});
    void leaveLesson();
    void show(std::optional<Place> place);
    void close();
    void resetPages();
    void goOn();
    void setExplained(bool explained);
    /// Returns whether going on shows an explanation, and not another lesson.
    bool explainsNext() const;

    MainWindow& m_window;
    LessonPins m_pins;
    Course m_own; ///< This is the last course from a file or a link. Until there is one, it has no lessons.
    bool m_inOwn = false;
    std::size_t m_step = 0;
    QString m_current;
    std::optional<Lesson> m_lesson;
    std::unique_ptr<LessonRun> m_run;
    bool m_explained = false;
    LessonFileCommands* m_files = nullptr;
    QList<QAction*> m_entries;
    QActionGroup* m_openEntry = nullptr;
    QAction* m_ownEntry = nullptr;
    QMenu* m_ownMenu = nullptr;
    QAction* m_previous = nullptr;
    QAction* m_next = nullptr;
    QAction* m_showMe = nullptr;
    QAction* m_restart = nullptr;
    QAction* m_showText = nullptr;
    QAction* m_showAll = nullptr;
    QAction* m_close = nullptr;
};

} // namespace lrperc
