#pragma once

#include "app/gui/lessons/Lesson.h"

#include <QObject>

class QMenu;

namespace lrperc {

class LessonGuide;
class MainWindow;

/// The menu entries for a student's answers, and for a lecturer's own lessons. Files are read and written
/// off the GUI thread, and a failure leaves what is open untouched.
class LessonFileCommands : public QObject {
    Q_OBJECT

public:
    /// Becomes a child of `guide`, and adds its entries to `menu`.
    LessonFileCommands(MainWindow& window, LessonGuide& guide, QMenu& menu);

    /// Reads a lesson or a course from a file, and has the guide open it.
    void open(const QString& path);
    /// Lets the user choose such a file, and hands `then` what it holds.
    void chooseCourse(QWidget& parent, const std::function<void(const Course&)>& then);
    /// Lets the user choose where to write the file of a course.
    void saveCourse(QWidget& parent, const QByteArray& file);
    /// Returns the present view with the texts of the open lesson, or else with texts to be replaced.
    Lesson viewAsLesson() const;

private:
    void read(const QString& path, const std::function<void(const Course&)>& then);
    void saveAnswers();
    void askToForget();
    void showEditor();
    void chooseTarget();

    MainWindow& m_window;
    LessonGuide& m_guide;
};

} // namespace lrperc
