#pragma once

#include <QStringList>
#include <optional>
#include <vector>

namespace lrperc {

class LessonKeys;
struct LessonFile;

/// A control of the window that a lesson can keep on screen, highlight and operate.
struct LessonControl {
    enum Kind {
        Button, ///< A step presses it.
        Number, ///< A step gives it a value.
        Bond,   ///< A step turns a bond of the tiny chain on or off.
        Shown,  ///< A lesson can only keep it on screen.
    };

    QString word; ///< Lessons name the control by this word, so it never changes.
    Kind kind = Shown;
    QString label;       ///< It is translated, and in the markup of Symbols.
    QString object = {}; ///< This is the object name of the widget or the action that a step operates.
    QString page = {};   ///< If this is not empty, only that page has the control.
};

std::vector<LessonControl> lessonControls();
/// Returns the control of this word, which must be one of lessonControls().
LessonControl lessonControl(const QString& word);

/// One use of a control, as "Show me" carries it out.
struct LessonStep {
    QString control;
    double value = 0;              ///< A LessonControl::Number gets this value.
    std::pair<int, int> bond = {}; ///< These are the two sites of a LessonControl::Bond, counted from 0.

    bool operator==(const LessonStep&) const = default;
};

/// Returns a step as a file has it, such as "sigma 0.9", "bond c-d" or "play".
QString stepText(const LessonStep& step);
/// Reads such a text for a lesson that has its study and its page. Throws an InputError.
LessonStep parseStep(const QString& text, const LessonFile& lesson);

/// What a lesson asks of the student, and what it keeps out of sight.
struct LessonScript {
    static constexpr qsizetype maxChoices = 5;
    static constexpr qsizetype maxChoiceLength = 80;
    static constexpr qsizetype maxSteps = 20;

    QStringList choices;       ///< The student predicts by choosing one of these,
    bool picks = false;        ///< or else by a click on the plot.
    std::optional<int> answer; ///< This is the index of the right choice.
    QStringList hidden;        ///< These are some of hideableParts().
    QStringList kept;          ///< These controls stay on screen, as those of the steps do.
    std::vector<LessonStep> steps;

    bool asks() const { return picks || !choices.isEmpty(); }
    bool operator==(const LessonScript&) const = default;
};

/// Returns the words for the parts of the window that a lesson can hide.
QStringList hideableParts();
/// Returns the keys of a file that readLessonScript() reads.
QStringList lessonScriptKeys();
/// Reads the script of a lesson whose other keys have been read. Throws an InputError.
LessonScript readLessonScript(const LessonKeys& keys, const LessonFile& lesson);

} // namespace lrperc
