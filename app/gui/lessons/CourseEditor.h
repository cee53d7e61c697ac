#pragma once

#include "app/gui/lessons/Lesson.h"

#include <QDialog>

class QBoxLayout;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace lrperc {

class LessonCard;
class LessonFileCommands;
class LessonForm;
class LessonGuide;
class MainWindow;
class NoteLabel;

/// The window in which a lecturer writes lessons, sees their cards, and puts them in order with built-in
/// ones. The user's settings keep the last draft that had no mistake.
class CourseEditor : public QDialog {
    Q_OBJECT

public:
    /// Becomes a child of `window`.
    CourseEditor(MainWindow& window, LessonGuide& guide, LessonFileCommands& files);

private:
    QLayout* makeListColumn();
    QLayout* makeButtonRow();
    Lesson& chosen();
    /// Returns the draft as it is saved. Only one lesson of the lecturer's own can do without a title.
    Course course() const;
    /// Returns the window's view as a lesson of the draft.
    Lesson viewAsLesson() const;
    /// Adds lessons after the chosen one, and chooses the first of them.
    void insert(const std::vector<Lesson>& lessons);
    void takeCourse(const Course& course);
    void moveChosen(int places);
    void removeChosen();
    void takeEdit();
    void takeView();
    void showList(int row);
    /// Shows the card of the chosen lesson, and what keeps the draft from being saved. `mistake` is one that
    /// the form has found.
    void check(QString mistake = {});

    MainWindow& m_window;
    LessonGuide& m_guide;
    LessonFileCommands& m_files;
    std::vector<Lesson> m_lessons;
    std::vector<Lesson> m_removed;
    QLineEdit* m_title;
    QListWidget* m_list;
    LessonForm* m_form;
    NoteLabel* m_view;
    NoteLabel* m_mistake;
    QBoxLayout* m_preview;
    LessonCard* m_card = nullptr;
    QPushButton* m_bringBack = nullptr;
    QPushButton* m_explained = nullptr;
    QList<QWidget*> m_needValid; ///< These buttons need a draft without a mistake.
};

} // namespace lrperc
