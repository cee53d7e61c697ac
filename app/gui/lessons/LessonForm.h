#pragma once

#include "app/gui/lessons/Lesson.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QPlainTextEdit;

namespace lrperc {

/// The boxes in which a lecturer writes the texts and the script of one lesson.
class LessonForm : public QWidget {
    Q_OBJECT

public:
    LessonForm();

    /// Shows a lesson without emitting edited().
    void setLesson(const Lesson& lesson);
    /// Writes what the boxes hold into a lesson. A step that cannot be read throws an InputError, after all
    /// else has been written.
    void writeInto(Lesson& lesson) const;

signals:
    void edited();

private:
    QPlainTextEdit* makeText(const QString& name, const QString& label, const QString& tip);
    QLayout* makeStepRow();
    QLayout* makeHiddenRow();
    void offerAnswers();

    QLineEdit* m_title;
    QPlainTextEdit* m_watch;
    QPlainTextEdit* m_question;
    QPlainTextEdit* m_choices;
    QComboBox* m_answer;
    QPlainTextEdit* m_task;
    QLineEdit* m_steps;
    QPlainTextEdit* m_outcome;
    QList<QCheckBox*> m_hidden; ///< There is one for each of hideableParts().
    QList<QAction*> m_kept;     ///< There is one for each of lessonControls().
};

} // namespace lrperc
