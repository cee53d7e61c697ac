#pragma once

#include "app/gui/lessons/Lesson.h"

namespace lrperc {

class LessonGuide;
class MainWindow;

/// What a link opens.
struct LinkedView {
    std::optional<Lesson> lesson; ///< This lesson's card is shown, and Restart goes back to it.
    Lesson view;                  ///< This is set up. It has no name and no texts.
    std::optional<int> threads;
    bool presentation = false;
    QString language; ///< It is one of Language::codes(), or empty.
    std::optional<Course> course =
        {}; ///< A lecturer's own, of which `lesson` is the one at the index `step`.
    std::size_t step = 0;
};

/// Reads a percent-encoded link. Throws an InputError whose message says that it is the link which is bad.
LinkedView readLink(const QString& text);

/// The link of what a window shows.
struct ShownLink {
    QString text;
    bool shortened =
        false; ///< Whether its run ends sooner than that in the window, to stay within the limits.
    bool lacksPins = false; ///< Whether it leaves out a pinned scan, or a pin that is past the limits.
};

/// Returns the link that opens what a window shows, with the lesson on its card. An empty `language` leaves
/// that to whoever opens it. Throws an InputError if the view is past the limits of a link.
ShownLink linkOf(const MainWindow& window, const LessonGuide& guide, const QString& language);
/// Returns the link that opens a course, or a single lesson, at its beginning. Throws an InputError.
ShownLink linkOf(const Course& course);

/// Gives a lesson the study, the view and the pins that a window shows, and with `withScan` its scan. The
/// texts stay.
void takeViewInto(Lesson& lesson, const MainWindow& window, const LessonGuide& guide, bool withScan);

} // namespace lrperc
