#pragma once

#include "app/common/LessonScript.h"
#include "app/common/StudyOptions.h"

namespace lrperc {

/// A lesson comes from someone else and starts by itself, so it may ask for less than a user may.
namespace lessonLimits {
constexpr qint64 maxBytes = 64 << 10;
constexpr qsizetype maxTitleLength = 120;
constexpr qsizetype maxTextLength = 2000;
constexpr double maxSites = 1 << 24;
constexpr double maxKernelBytes = 512 << 20;
constexpr double maxWork = 1e11; ///< In the units of System::work(); about a hundred usual runs.
constexpr double maxSeconds = 3600;
constexpr std::size_t maxScanValues = 60;
constexpr double maxScanSeconds = maxSeconds / maxScanValues;
constexpr qsizetype maxLessons = 100; ///< A course may have this many.
} // namespace lessonLimits

/// The words of the keys that choose a view, each list in the order of the window's enumeration.
namespace lessonWords {
QStringList tabs(); ///< These are the released tabs alone, and are defined in resources/compat.
QStringList panels();
QStringList parts();
QStringList pictureViews();
} // namespace lessonWords

/// What the file of a lesson says, whether it is built in or a lecturer's own. Nothing in it names a file or
/// an address, and its texts are not translated.
struct LessonFile {
    QString title;
    QString watch;
    QString question;
    QString task;
    QString outcome;
    QStringList symbols;

    StudyOptions study;                ///< It never has an output file or a number of threads.
    std::vector<double> scan;          ///< A scan over these values of σ runs in place of the study.
    std::optional<double> scanSeconds; ///< The time for each of them.
    std::optional<double> power;
    std::vector<Size> excludedSizes;

    QString tab;
    // Each of these three is one of lessonWords, or empty for the usual view.
    QString maximized;
    QString part;
    QString pictureView;
    std::optional<double> control;
    std::optional<Size> pictureSize;
    bool logScale = false;
    bool details = false;
    bool published = true;
    bool plays = false;
    std::optional<Site> outbreakSite;
    /// The tiny chain has these bonds, between sites that are counted from 0.
    std::optional<std::vector<std::pair<int, int>>> bonds = {};
    std::vector<StudyOptions> pins = {}; ///< These studies are simulated too, and pinned.

    LessonScript script = {};
};

/// A tab that a lesson can name.
struct LessonTab {
    QString word;
    /// Tells whether the tab shows anything of a study or, with `scan`, of a scan of that system.
    std::function<bool(const Parameters& study, bool scan)> shows;
};

/// Reads a lesson and checks all of it. Throws an InputError whose message names the line and the key.
LessonFile decodeLesson(const QByteArray& bytes, const std::vector<LessonTab>& tabs);
/// Does the same with the released tabs. It is defined in resources/compat.
LessonFile decodeLesson(const QByteArray& bytes);

/// Returns the text of the file, with a line for each key. Keys that have their usual value are left out.
QByteArray encodeLesson(const LessonFile& lesson);

// A course holds lessons, and shares these parts of their reader and writer.

QStringList lessonKeyNames();
/// Reads a lesson from keys that are some of lessonKeyNames(). Throws an InputError.
LessonFile readLesson(const LessonKeys& keys, const std::vector<LessonTab>& tabs);
/// Returns a text as a JSON string that the reader does not take for LaTeX.
QByteArray lessonString(const QString& text);

// Links have the keys of a lesson without its texts, and share these parts of its reader and writer.

/// Returns the options that a lesson's study can have, without their dashes.
QStringList lessonOptionNames();
/// Returns the keys that say what becomes of the study and how it is shown.
QStringList lessonViewKeys();
/// Reads a study from its options, and checks it against the limits. Throws an InputError.
StudyOptions readLessonStudy(const QStringList& arguments);
/// Reads the lessonViewKeys() for the study that `lesson` has. Throws an InputError.
void readLessonSetup(const LessonKeys& keys, const std::vector<LessonTab>& tabs, LessonFile& lesson);
/// Returns the name and the value of each option that readLessonStudy() needs to give this study.
QList<std::pair<QString, QString>> lessonOptionTexts(const StudyOptions& options);
/// Returns those options as one line, such as "--sigma 0.3 --seed 7".
QString lessonStudyText(const StudyOptions& options);
/// Returns the bonds of the tiny chain as "a-b,d-e", or "none".
QString tinyBondsText(const std::vector<std::pair<int, int>>& bonds);
/// Reads one such bond, and returns its lower site first. Throws an InputError.
std::pair<int, int> parseTinyBond(const QString& text);
/// Returns the words of the tabs that show anything of a lesson. The first is its usual tab.
QStringList tabsShowing(const LessonFile& lesson, const std::vector<LessonTab>& tabs);

/// Returns the most realizations that a lesson may ask for with these parameters.
Count maxLessonRealizations(const Parameters& parameters);
/// Returns the same for one pin. All pins together may do as much work as the study.
Count maxPinRealizations(const Parameters& parameters);

} // namespace lrperc
