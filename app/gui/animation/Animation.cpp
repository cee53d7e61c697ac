#include "app/gui/animation/Animation.h"

#include "app/common/StudyOptions.h"
#include "app/gui/animation/Film.h"
#include "app/gui/animation/GifWriter.h"
#include "app/platform/Streams.h"
#include "engine/input/Limits.h"
#include "engine/input/ValueParser.h"
#include "engine/runner/ThreadExecutor.h"
#include "engine/storage/Files.h"
#include "engine/storage/StudyFile.h"
#include "engine/text/Failure.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/export/Export.h"

#include <QBuffer>
#include <QFileInfo>
#include <algorithm>
#include <map>

namespace lrperc {
namespace {

/// With these counts, a round end of the sweep makes every step a round number.
constexpr int usualFrames = 51;
constexpr int usualSlides = 21;
constexpr qsizetype bytesPerMegabyte = 1'000'000;

/// Draws a picture in the animation's format, and returns the bytes that it adds to the file.
using FrameWriter = std::function<qsizetype(const Still&)>;

[[noreturn]] void refuseAnimation(qsizetype mostBytes, double bytesPerStep) {
    constexpr double caution = 0.9;
    throw OutputError(
        Tr::tr("The animation would take more than %1 MB. Use fewer steps or a smaller picture.")
            .arg(formatNumber(static_cast<double>(mostBytes) / bytesPerMegabyte)) +
        u' ' +
        Tr::tr("About %1 steps would fit.")
            .arg(formatNumber(std::floor(roundedDown(caution * mostBytes / bytesPerStep, 2)))));
}

/// Draws ever more steps, spread evenly over the sweep, until it is clear whether all of them would fit, and
/// throws an OutputError if they would not. A step is taken to need no less than the smaller of the two
/// sampled steps around it, and no more than the larger.
void checkSampleOfSteps(const Film& film, qsizetype mostBytes, const FrameWriter& write, PictureMaker& maker,
                        const RunControl& control) {
    constexpr int fewestGaps = 8;
    // With fewer steps between two samples, drawing all of them takes little longer.
    constexpr int narrowestGap = 4;
    const ControlSweep& sweep = film.sweep();
    const int last = sweep.steps.points - 1;
    std::map<int, double> sampled;
    for (int gaps = fewestGaps; gaps * narrowestGap < last; gaps *= 2) {
        Range total{0, 0};
        for (int index = 0, before = 0; index <= gaps; ++index) {
            const int step = index * last / gaps;
            if (!sampled.contains(step)) {
                const std::optional<Still> still = film.still(step, maker, control);
                if (!still || !control.proceed())
                    return;
                sampled[step] = static_cast<double>(write(*still));
            }
            const auto [least, most] = std::minmax(sampled[before], sampled[step]);
            const int between = std::max(0, step - before - 1);
            total.min += sampled[step] + between * least;
            total.max += sampled[step] + between * most;
            before = step;
        }
        if (total.min > static_cast<double>(mostBytes))
            refuseAnimation(mostBytes, total.max / sweep.steps.points);
        // A peak may hide between samples that lie far apart.
        if (total.max * (1 + 4.0 / gaps) < static_cast<double>(mostBytes))
            return;
    }
}

/// Takes the colours from a few steps, so that the frames need not all be kept in full colour.
FramePalette paletteOfSweep(const Film& film, PictureMaker& maker, const RunControl& control) {
    constexpr int samples = 6;
    QList<QImage> frames;
    for (int sample = 0; sample < samples && control.proceed(); ++sample) {
        const int step = sample * (film.sweep().steps.points - 1) / (samples - 1);
        if (const std::optional<Still> still = film.still(step, maker, control))
            frames.append(film.frame(*still));
    }
    return FramePalette(frames);
}

/// A PDF with a page for each picture.
class Slides {
public:
    explicit Slides(const Film& film) : m_film(film) {
        m_buffer.open(QIODevice::WriteOnly);
        preparePdf(m_pdf, film.frameSize(), film.title(), film.provenance());
        m_painter.emplace(m_pdf);
    }

    /// Returns the bytes that the page adds. The last page is only written by finish().
    qsizetype add(const Still& still, bool last) {
        const qsizetype before = m_buffer.size();
        m_film.paintFrame(*m_painter, still);
        if (!last)
            m_pdf.newPage();
        return m_buffer.size() - before;
    }

    QByteArray finish() {
        m_painter.reset();
        return m_buffer.data();
    }

private:
    const Film& m_film;
    QBuffer m_buffer;
    QPdfWriter m_pdf{&m_buffer};
    std::optional<PdfPainter> m_painter;
};

QByteArray pageImage(const Film& film, const FramePalette& palette, const Still& still) {
    // The page may be shown on a projector, larger than a GIF.
    constexpr double scale = 2;
    return pngBytes(palette.indexed(film.sceneImage(still, scale)));
}

/// A page holds its images in Base64, which takes four bytes for three.
qsizetype bytesInPage(const QByteArray& png) {
    return png.size() * 4 / 3;
}

/// Growth has no realization that could be swept, so the finite chain of the same physics stands for it.
PictureSource animatedSource(const Parameters& parameters, Seed seed) {
    const Model model = defaultModelOf(parameters.model);
    return {model, parameters.sigma, boundaryFor(model, parameters.boundary), seed, parameters.extra};
}

Film filmOfSweep(const AnimationRequest& request, ControlSweep sweep, PictureMaker& maker,
                 const RunControl& control) {
    sweep.steps = request.steps ? *request.steps
                                : Grid{0, sweepEnd(sweep, maker, control),
                                       request.format == AnimationFormat::Pdf ? usualSlides : usualFrames};
    return {sweep, request.dark};
}

Film filmOfOutbreak(const AnimationRequest& request, const OutbreakStart& start, ControlSweep sweep,
                    PictureMaker& maker, const RunControl& control) {
    const std::optional<double> threshold = std::exchange(sweep.threshold, {});
    if (!start.control && !threshold)
        throw InputError("grid", Tr::tr("No threshold was found to measure at, so give a value."));
    const double value = start.control.value_or(QString::number(threshold.value_or(0), 'g', 4).toDouble());
    const SharedOutbreak outbreak =
        spreadOutbreak(maker.make({{sweep.source, sweep.size, value}}, control), start.origin);
    // Slides show whole generations. The other formats also show the infections on their way.
    const bool slides = request.format == AnimationFormat::Pdf;
    const int most = slides ? 40 : 120;
    const int generations = static_cast<int>(std::max<Site>(1, outbreak->lastGeneration()));
    const int perGeneration = slides ? 1 : std::clamp(most / generations, 1, 8);
    sweep.steps = {0, static_cast<double>(generations), std::min(most, perGeneration * generations) + 1};
    return {sweep, request.dark, outbreak};
}

/// Reads --outbreak for the request's system. The grid, if there is one, is the single value of the control.
OutbreakStart readOutbreakStart(const QString& text, const AnimationRequest& request) {
    if (!canHaveOutbreaks(request.source))
        throw InputError("outbreak",
                         Tr::tr("An outbreak needs bonds that stay, which this model does not have."));
    OutbreakStart start;
    if (request.steps) {
        Parameters parameters = request.source.parameters();
        parameters.grid = *request.steps;
        checkGrid(parameters);
        if (request.steps->points > 1)
            throw InputError("grid",
                             Tr::tr("An outbreak spreads at one value, such as 0.3, and not over a range."));
        start.control = request.steps->min;
    }
    const auto sites = static_cast<std::int64_t>(systemOf(request.source.model).sites(request.size));
    if (text.trimmed().toLower() != "largest")
        start.origin = static_cast<Site>(parseWhole("outbreak", text, 0, sites - 1));
    return start;
}

} // namespace

QString suffixOf(AnimationFormat format) {
    return QStringList{"gif", "pdf", "html"}.at(static_cast<int>(format));
}

AnimationFormat animationFormatOf(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    for (const auto format : {AnimationFormat::Gif, AnimationFormat::Pdf, AnimationFormat::Html})
        if (suffixOf(format) == (suffix == "htm" ? "html" : suffix))
            return format;
    throw InputError("animate",
                     Tr::tr("The name %1 must end in .gif, .pdf or .html, which chooses the format.")
                         .arg(quotedPath(path)));
}

void checkAnimationSteps(const PictureSource& source, const Grid& steps) {
    Parameters parameters = source.parameters();
    parameters.grid = steps;
    checkGrid(parameters);
    if (steps.points < 2)
        throw InputError("grid",
                         Tr::tr("An animation needs a range with at least two points, such as 0:0.5:26."));
}

std::optional<Animation> makeAnimation(const AnimationRequest& request, const RunControl& control,
                                       const AnimationProgress& progress) {
    // These shares of the work come before the first step and after the last.
    constexpr double planning = 0.1;
    constexpr double encoding = 0.1;
    const auto report = [&progress](double share) {
        if (progress)
            progress(share);
    };
    PictureMaker maker;
    ThreadExecutor executor(request.threads);
    ControlSweep sweep{.source = request.source, .size = request.size, .steps = {}, .threshold = {}};
    if (!request.outbreak || !request.outbreak->control)
        sweep.threshold = roughThreshold(request.source, executor, control);
    if (!control.proceed())
        return {};
    report(planning / 2);
    const Film film = request.outbreak ? filmOfOutbreak(request, *request.outbreak, sweep, maker, control)
                                       : filmOfSweep(request, sweep, maker, control);
    const int steps = film.sweep().steps.points;
    // Returns false when cancelled.
    const auto writeSteps = [&](const FrameWriter& write) {
        qsizetype bytes = 0;
        for (int step = 0; step < steps && control.proceed(); ++step) {
            if (const std::optional<Still> still = film.still(step, maker, control))
                bytes += write(*still);
            if (bytes > request.mostBytes)
                refuseAnimation(request.mostBytes, static_cast<double>(bytes) / (step + 1));
            report(std::lerp(planning, 1 - encoding, (step + 1.0) / steps));
        }
        return control.proceed();
    };
    const auto checkSample = [&](const FrameWriter& write) {
        checkSampleOfSteps(film, request.mostBytes, write, maker, control);
    };

    Animation animation{.content = {}, .caption = film.caption(), .steps = steps, .frames = steps};
    if (request.format == AnimationFormat::Pdf) {
        Slides sample(film);
        checkSample([&](const Still& still) { return sample.add(still, false); });
        Slides slides(film);
        int pages = 0;
        writeSteps([&](const Still& still) { return slides.add(still, ++pages == steps); });
        animation.content = slides.finish();
    } else if (const FramePalette palette = paletteOfSweep(film, maker, control);
               request.format == AnimationFormat::Html) {
        checkSample([&](const Still& still) { return bytesInPage(pageImage(film, palette, still)); });
        QList<QByteArray> pngs;
        if (writeSteps([&](const Still& still) {
                return bytesInPage(pngs.emplace_back(pageImage(film, palette, still)));
            }))
            animation.content = sliderPage(film, pngs);
    } else {
        // A GIF is never refused, since it leaves out steps to keep its own limit.
        GifWriter gif(film.frameSize(), palette.colors(), film.caption());
        if (writeSteps([&](const Still& still) {
                gif.add(palette.indexed(film.frame(still)));
                return 0;
            }))
            std::tie(animation.content, animation.frames) = gif.encodeBelow(request.gifBytes, control);
    }
    if (control.cancelled())
        return {};
    if (request.format != AnimationFormat::Gif && animation.content.size() > request.mostBytes)
        refuseAnimation(request.mostBytes, static_cast<double>(animation.content.size()) / steps);
    report(1);
    return animation;
}

QString savedText(const Animation& animation, const QString& path) {
    const double megabytes = static_cast<double>(animation.content.size()) / bytesPerMegabyte;
    QString text = Tr::tr("Saved %1: %2 steps, %3 MB.")
                       .arg(quotedPath(path), QString::number(animation.frames), formatNumber(megabytes, 3));
    if (animation.frames < animation.steps)
        text += u' ' + Tr::tr("All %1 steps would make the GIF too large; PDF and HTML keep every step.")
                           .arg(animation.steps);
    return text;
}

AnimateCommand readAnimateCommand(const QCommandLineParser& parser, const QString& file) {
    refuseOptions(parser, {"output", "lesson", "presentation", "screenshot", "after"},
                  Tr::tr("It cannot be given together with --animate."));
    AnimateCommand command{.request = {}, .path = parser.value("animate")};
    AnimationRequest& request = command.request;
    request.format = animationFormatOf(command.path);

    const StudyOptions options = readStudyOptions(parser);
    if (file.isEmpty()) {
        request.source = animatedSource(options.parameters(), options.seed.value_or(randomSeed()));
    } else {
        const Study study = loadStudy(file);
        request.source = animatedSource(study.parameters, study.seed());
    }
    // The sizes of growth are cut-offs.
    const bool sized = !options.sizes.empty() && options.model == request.source.model;
    const PictureSizes drawable = request.source.sizes();
    request.size = sized ? std::min(options.sizes.front(), drawable.max) : drawable.initial;
    request.steps = options.grid;
    if (parser.isSet("outbreak"))
        request.outbreak = readOutbreakStart(parser.value("outbreak"), request);
    else if (request.steps)
        checkAnimationSteps(request.source, *request.steps);
    request.threads = options.threads.value_or(defaultThreads());
    try {
        checkWritable(command.path);
    } catch (const InputError& error) {
        throw InputError("animate", error.message());
    }
    return command;
}

void runAnimateCommand(const AnimateCommand& command) {
    const Animation animation = makeAnimation(command.request, RunControl()).value();
    writeExport(command.path, animation.content);
    writeTo(Stream::Output,
            (savedText(animation, command.path) + u'\n' + animation.caption + u'\n').toUtf8());
}

} // namespace lrperc
