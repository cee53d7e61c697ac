#include "app/gui/animation/AnimateCommand.h"

#include "app/common/StudyOptions.h"
#include "engine/input/Limits.h"
#include "engine/model/InputError.h"
#include "engine/model/Tr.h"
#include "engine/storage/StudyFile.h"
#include "widgets/export/Export.h"

#include <algorithm>
#include <cstdio>

namespace lrperc {
namespace {

/// Growth has no realization that could be swept, so the finite chain of the same physics stands for it.
PictureSource animatedSource(const Parameters& parameters, Seed seed) {
    const Model model = systemOf(parameters.model).modelFor(StudyMethod::Crossing).value_or(parameters.model);
    return {model, parameters.sigma, boundaryFor(model, parameters.boundary), seed, parameters.extra};
}

} // namespace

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
    if (request.steps)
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
    std::puts(qUtf8Printable(savedText(animation, command.path) + u'\n' + animation.caption));
}

} // namespace lrperc
