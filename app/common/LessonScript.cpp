#include "app/common/LessonScript.h"

#include "app/common/LessonFile.h"
#include "app/common/LessonKeys.h"
#include "engine/input/Limits.h"
#include "engine/input/ValueParser.h"
#include "engine/systems/System.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <algorithm>

namespace lrperc {
namespace {

QStringList controlWords(bool operatedOnly) {
    QStringList words;
    for (const LessonControl& control : lessonControls())
        if (!operatedOnly || control.kind != LessonControl::Shown)
            words << control.word;
    return words;
}

double parseStepValue(const QString& word, const QString& text, const LessonFile& lesson) {
    const Parameters parameters = lesson.study.parameters();
    const System& system = systemOf(parameters.model);
    const auto within = [&text](double min, double max) {
        const double value = parseReal({}, text);
        if (value < min || value > max)
            throw InputError(
                {}, Tr::tr("The value must be a number from %1 to %2.").arg(realText(min), realText(max)));
        return value == 0 ? 0.0 : value; // Never −0.
    };
    if (word == "control")
        return within(0, maxControlOf(parameters));
    if (word == "power")
        return within(-limits::maxPower, limits::maxPower);
    if (word == "inverse-nu")
        return within(0, 2);
    if (word == "picture-size")
        return static_cast<double>(
            parseWhole({}, text, limits::minSize, system.pictureSizes(parameters).max));
    return parseParameter(text, parameters.model, word);
}

QStringList readWords(const LessonKeys& keys, const QString& key, const QStringList& known) {
    QStringList words;
    for (const QString& given : keys.texts(key, known.size(), lessonLimits::maxTitleLength)) {
        if (!known.contains(given.toLower()))
            keys.refuse(key,
                        Tr::tr("%1 is not one of the words %2.").arg(quotedText(given), known.join(", ")));
        words << given.toLower();
    }
    words.removeDuplicates();
    return words;
}

void readPrediction(const LessonKeys& keys, const LessonFile& lesson, LessonScript& script) {
    script.choices = keys.texts("choices", LessonScript::maxChoices, LessonScript::maxChoiceLength);
    if (script.choices.size() == 1 || script.choices.contains(QString()))
        keys.refuse("choices", Tr::tr("Give at least two choices, and a text for each."));
    script.picks = keys.flag("pick");
    if (script.picks && !script.choices.isEmpty())
        keys.refuse("pick", Tr::tr("A prediction is either a choice or a click on the plot."));
    if (script.picks && lesson.maximized == "picture")
        keys.refuse("pick", Tr::tr("There is no plot to click while the picture is maximized."));
    if (script.asks() && lesson.question.isEmpty())
        keys.refuse(script.picks ? "pick" : "choices", Tr::tr("A prediction needs a question."));
    if (keys.has("answer") && script.choices.isEmpty())
        keys.refuse("answer", Tr::tr("There are no choices to count."));
    if (const std::optional<qint64> answer = keys.whole("answer", 1, script.choices.size()))
        script.answer = static_cast<int>(*answer - 1);
}

} // namespace

std::vector<LessonControl> lessonControls() {
    using enum LessonControl::Kind;
    std::vector<LessonControl> controls{{"control", Number, Tr::tr("The slider of C, p or K"), "control"}};
    for (const ParameterSpec& spec : allParameters())
        controls.push_back({spec.name, Number, Tr::tr("The slider of %1").arg(spec.symbol), spec.name});
    controls.insert(
        controls.end(),
        {{"play", Button, Tr::tr("The button that plays the picture"), "picturePlay"},
         {"picture-size", Number, Tr::tr("The size of the picture"), "pictureSize"},
         {"run", Button, Tr::tr("The button “Run”"), "run"},
         {"new-sample", Button, Tr::tr("The button “New sample”"), "newSample"},
         {"power", Number, Tr::tr("The power of the size"), "freePower", "curves"},
         {"log-scale", Button, Tr::tr("The logarithmic scale"), "logScale", "curves"},
         {"bond", Bond, Tr::tr("A bond of the tiny chain"), "tinyChain", "tiny-chain"},
         {"inverse-nu", Number, Tr::tr("The slider of %1").arg("1/ν"), "inverseNuBox", "collapse"},
         {"fit", Button, Tr::tr("The button “Fit”"), "fit", "collapse"},
         {"grow", Button, Tr::tr("The button “Grow another”"), "growAnother", "growth"},
         {"published", Button, Tr::tr("The published values"), "published", "phase-diagram"},
         {"next-length", Button, Tr::tr("The button “Next length”"), "algorithmStep", "algorithm"},
         {"model", Shown, Tr::tr("The list of models")},
         {"sizes", Shown, Tr::tr("The system sizes")},
         {"settings", Shown, Tr::tr("The further settings")},
         {"find", Shown, Tr::tr("The button “Find the threshold”")}});
    return controls;
}

LessonControl lessonControl(const QString& word) {
    const std::vector<LessonControl> controls = lessonControls();
    return *std::ranges::find(controls, word, &LessonControl::word);
}

QString stepText(const LessonStep& step) {
    const LessonControl::Kind kind = lessonControl(step.control).kind;
    if (kind == LessonControl::Bond)
        return step.control + u' ' + tinyBondsText({step.bond});
    return kind == LessonControl::Number ? step.control + u' ' + realText(step.value) : step.control;
}

LessonStep parseStep(const QString& text, const LessonFile& lesson) {
    LessonStep step{.control = text.simplified().section(u' ', 0, 0).toLower()};
    const QString value = text.simplified().section(u' ', 1);
    if (const QStringList words = controlWords(true); !words.contains(step.control))
        throw InputError(
            {}, Tr::tr("%1 is not one of the words %2.").arg(quotedText(step.control), words.join(", ")));
    const LessonControl control = lessonControl(step.control);
    if (!control.page.isEmpty() && control.page != lesson.tab)
        throw InputError(
            {},
            Tr::tr("The step %1 needs the page %2.").arg(quotedText(step.control), quotedText(control.page)));
    if (value.isEmpty() != (control.kind == LessonControl::Button))
        throw InputError({}, (value.isEmpty() ? Tr::tr("The step %1 needs a value.")
                                              : Tr::tr("The step %1 takes no value."))
                                 .arg(quotedText(step.control)));
    if (control.kind == LessonControl::Bond)
        step.bond = parseTinyBond(value);
    else if (control.kind == LessonControl::Number)
        step.value = parseStepValue(step.control, value, lesson);
    return step;
}

QStringList hideableParts() {
    return {"tabs", "controls", "result", "markers", "data"};
}

QStringList lessonScriptKeys() {
    return {"choices", "answer", "pick", "do", "hide", "keep"};
}

LessonScript readLessonScript(const LessonKeys& keys, const LessonFile& lesson) {
    LessonScript script;
    readPrediction(keys, lesson, script);
    script.hidden = readWords(keys, "hide", hideableParts());
    script.kept = readWords(keys, "keep", controlWords(false));
    for (const QString& text : keys.texts("do", LessonScript::maxSteps, lessonLimits::maxTitleLength))
        keys.blame("do", [&] { script.steps.push_back(parseStep(text, lesson)); });
    if (std::ranges::count(script.steps, "run", &LessonStep::control) > 1)
        keys.refuse("do",
                    Tr::tr("A lesson may press “Run” only once, since each press quadruples the work."));
    return script;
}

} // namespace lrperc
