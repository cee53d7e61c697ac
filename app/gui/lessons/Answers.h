#pragma once

#include "app/gui/lessons/LessonCard.h"

#include <QDateTime>

namespace lrperc {

class MainWindow;

/// What a student has done in a lesson. The user's settings keep one for each lesson.
struct Answer {
    Prediction prediction;
    int predictions = 0; ///< This counts how often the lesson's question was answered, after restarts too.
    bool done = false;   ///< Whether the explanation has been reached.
    QStringList readings;
    QString command; ///< This command gives the study that was measured.
    QDateTime time;
};

Answer loadAnswer(const Lesson& lesson);
void saveAnswer(const Lesson& lesson, const Answer& answer);
void forgetAnswers();

/// Returns the settings that a window shows and what it has measured, as short lines in markup.
QStringList readingsOf(const MainWindow& window);

/// Returns one HTML page with the saved answers to these lessons. Throws an InputError if there are none.
QByteArray answerSheet(const QString& title, const std::vector<Lesson>& lessons);

} // namespace lrperc
