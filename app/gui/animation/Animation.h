#pragma once

#include "engine/picture/PictureSource.h"
#include "engine/platform/RunControl.h"

#include <QByteArray>
#include <functional>

class QCommandLineParser;

namespace lrperc {

enum class AnimationFormat { Gif, Pdf, Html };

/// Where an animated outbreak begins.
struct OutbreakStart {
    std::optional<double> control; ///< Empty takes the threshold.
    std::optional<Site> origin;    ///< Empty takes a central site of the largest cluster.
};

/// All that decides an animation of one realization, as the control rises or as an outbreak spreads.
struct AnimationRequest {
    PictureSource source;
    Size size = 0;
    /// The values of the control. If this is empty, they go from zero through the threshold.
    std::optional<Grid> steps = {};
    AnimationFormat format = AnimationFormat::Gif;
    bool dark = false;
    int threads = 1; ///< This many look for the threshold, which changes no frame.
    /// A GIF leaves out steps, evenly, until it is smaller than this. The first and the last always stay.
    qsizetype gifBytes = 5'000'000;
    /// A PDF or a web page that would be larger is refused, since slide programs and browsers choke on it.
    qsizetype mostBytes = 300'000'000;
    /// If this is set, the animation follows an outbreak to its end, and `steps` is ignored.
    std::optional<OutbreakStart> outbreak = {};
};

/// A finished animation, not yet written to a file.
struct Animation {
    QByteArray content;
    QString caption; ///< The parameters and the seed, as the animation states them.
    int steps = 0;   ///< The number of steps that were drawn.
    int frames = 0;  ///< The number of those that the file holds.
};

/// It is told the share of the work that is done, from 0 to 1.
using AnimationProgress = std::function<void(double share)>;

/// Returns "gif", "pdf" or "html".
QString suffixOf(AnimationFormat format);
/// Returns the format that a file's name asks for, in any letter case. Throws an InputError for "animate".
AnimationFormat animationFormatOf(const QString& path);
/// Throws an InputError for "grid" unless the steps are at least two possible values of the control.
void checkAnimationSteps(const PictureSource& source, const Grid& steps);

/// Finds the threshold, draws every step and encodes the frames; call it off the GUI thread of a window. The
/// same request gives the same frames. Returns nothing when cancelled, and throws an OutputError if the file
/// would be too large to be of use, which a sample of the steps shows early.
std::optional<Animation> makeAnimation(const AnimationRequest& request, const RunControl& control,
                                       const AnimationProgress& progress = {});

/// Returns translated sentences for the user on what has been saved at `path`.
QString savedText(const Animation& animation, const QString& path);

/// What `lrperc --animate` is to write, and where.
struct AnimateCommand {
    AnimationRequest request;
    QString path;
};

/// Reads --animate with the study options, or with the study in `file` unless that is empty. Throws an
/// InputError for all that can be known to fail before the work begins.
AnimateCommand readAnimateCommand(const QCommandLineParser& parser, const QString& file);

/// Writes the animation whole or not at all, and says so on standard output. Throws an OutputError.
void runAnimateCommand(const AnimateCommand& command);

} // namespace lrperc
