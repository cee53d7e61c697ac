#pragma once

#include "app/common/CourseFile.h"

namespace lrperc {

namespace linkLimits {
constexpr qsizetype maxLength = 100'000;
/// Deflate packs at most 1032 bytes into one, so a lesson that lies about its size unpacks to 17 MB at most.
constexpr qsizetype maxPackedBytes = 16 << 10;
/// A search chooses its own sizes, as each row of a scan does, and so gets no more time than such a row.
constexpr double maxSearchSeconds = lessonLimits::maxScanSeconds;
} // namespace linkLimits

/// What a link says. A link is the text after "#" in an address, such as "sigma=0.7&seed=3". It comes from
/// someone else, so it has the limits of a lesson, and nothing in it names a file.
struct Link {
    std::optional<LessonFile> lesson; ///< This lesson's card is shown.
    QString lessonName;               ///< It is empty unless that lesson is built in.
    /// The study and how it is shown: the lesson's settings, as far as the link does not change them. It has
    /// no texts, and at most as many threads as there are cores.
    LessonFile view;
    bool searches = false;      ///< Whether a search for the threshold runs in place of the study.
    bool automaticGrid = false; ///< Whether the study's grid stands for an automatic window that was kept.
    bool presentation = false;
    QString language;                      ///< The reader does not check it.
    std::optional<CourseFile> course = {}; ///< If there is one, `lesson` is its entry at the index `step`.
    std::size_t step = 0;
};

/// Reads a percent-encoded link and checks all of it. Throws an InputError whose message names the cause.
Link decodeLink(const QString& text, const std::vector<LessonTab>& tabs, const LessonLookup& builtIn);
/// Returns the percent-encoded text. It leaves out the threads, and all that is usual or as in the lesson.
QString encodeLink(const Link& link, const std::vector<LessonTab>& tabs);

/// Returns the language that a link asks for, even if the rest of it is bad, or nothing.
QString languageOfLink(const QString& text);

} // namespace lrperc
