#include "engine/input/ValueParser.h"

#include "engine/input/Limits.h"
#include "engine/input/TypedNumber.h"
#include "engine/systems/System.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

#include <QHash>
#include <QRegularExpression>
#include <cmath>

namespace lrperc {
namespace {

/// "1,000" is one to some readers and a thousand to others.
void refuseLoneGroup(const QString& option, const QString& text, const QString& marks) {
    static const QRegularExpression group(R"(\A\+?([1-9][0-9]{0,2})([.,])([0-9]{3})\z)");
    const QRegularExpressionMatch match = group.match(typed::tidy(text));
    if (match.hasMatch() && marks.contains(match.captured(2)))
        throw InputError(option, Tr::tr("%1 is ambiguous: it may have decimals or a thousands separator. "
                                        "For the larger number write %2.")
                                     .arg(quotedText(text), match.captured(1) + match.captured(3)));
}

} // namespace

double parseReal(const QString& option, const QString& text) {
    const QStringList parts = typed::tidy(text).split(u'/');
    const auto numerator = typed::readDecimal(parts.constFirst().trimmed());
    const auto denominator = typed::readDecimal(parts.size() == 1 ? "1" : parts.constLast().trimmed());
    if (parts.size() > 2 || !numerator || !denominator)
        throw InputError(option,
                         Tr::tr("%1 is not a number such as 0.5, 1/3 or 5e-1.").arg(quotedText(text)));
    if (denominator->digits.isEmpty())
        throw InputError(option, Tr::tr("%1 divides by zero.").arg(quotedText(text)));
    const auto top = numerator->real();
    const auto bottom = denominator->real();
    if (!top || !bottom || !std::isfinite(*top / *bottom))
        throw InputError(option, Tr::tr("%1 is too large or too close to zero.").arg(quotedText(text)));
    const double value = *top / *bottom;
    return value == 0 ? 0.0 : value; // Never −0.
}

std::uint64_t parseWhole(const QString& option, const QString& text, std::uint64_t min, std::uint64_t max) {
    refuseLoneGroup(option, text, ".,");
    const auto number = typed::readDecimal(typed::tidy(text));
    const auto value = number ? number->whole() : std::nullopt;
    if (!value || *value < min || *value > max)
        throw InputError(option, Tr::tr("%1 is not a whole number from %2 to %3.")
                                     .arg(quotedText(text), QString::number(min), QString::number(max)));
    return *value;
}

double parseParameter(const QString& text, Model model, const QString& name) {
    const std::optional<ParameterSpec> spec = systemOf(model).parameter(name);
    double value = 0;
    try {
        value = spec ? parseReal(name, text) : 0;
    } catch (const InputError& error) {
        const QString range =
            Tr::tr("%1 goes from %2 to %3.").arg(spec->symbol).arg(spec->range.min).arg(spec->range.max);
        throw InputError(name, error.message() + ' ' + range);
    }
    checkParameter(model, name, value);
    return value;
}

double parseSigma(const QString& text, Model model, const QString& option) {
    try {
        if (!systemOf(model).hasSigma() && parseReal(option, text) == 0)
            return 0;
        return parseParameter(text, model, sigmaName);
    } catch (const InputError& error) {
        throw InputError(option, error.message());
    }
}

double parseSeconds(const QString& text) {
    static const QRegularExpression withUnit(R"(\A(.*[0-9]) ?(s|min|h|d)\z)");
    static const QHash<QString, double> units{{"s", 1}, {"min", 60}, {"h", 3600}, {"d", 86400}};
    const QString tidied = typed::tidy(text);
    const QRegularExpressionMatch match = withUnit.match(tidied);
    const QString number = match.hasMatch() ? match.captured(1) : text;
    refuseLoneGroup("seconds", number, ",");
    const double seconds = parseReal("seconds", number) * units.value(match.captured(2), 1);
    if (tidied.endsWith(u'm'))
        throw InputError("seconds",
                         Tr::tr("%1 is ambiguous: it may be minutes or millions. For minutes write “min”.")
                             .arg(quotedText(text)));
    checkSeconds(seconds);
    return seconds;
}

double parsePower(const QString& text) {
    const double power = parseReal("power", text);
    if (std::abs(power) > limits::maxPower)
        throw InputError("power", Tr::tr("The power must be from −%1 to %1.").arg(limits::maxPower));
    return power;
}

ErrorGoal parseErrorGoal(const QString& text) {
    const QString tidied = typed::tidy(text);
    ErrorGoal goal{0, tidied.endsWith(u'%')};
    try {
        goal.value = parseReal("error", goal.isPercent ? tidied.chopped(1) : tidied);
    } catch (const InputError&) {
        throw InputError(
            "error",
            Tr::tr("%1 is not an error such as 1e-4, or a percentage such as 0.02%.").arg(quotedText(text)));
    }
    checkErrorGoal(goal);
    return goal;
}

void refuseChoice(const QString& option, const QString& text, const QStringList& choices) {
    throw InputError(option,
                     Tr::tr("%1 is not known. Choose one of: %2.").arg(quotedText(text), choices.join(", ")));
}

Model parseModel(const QString& text) {
    QStringList names;
    for (const System* system : crossingSystems()) {
        if (typed::tidy(text) == system->name())
            return system->model();
        names << system->name();
    }
    throw InputError("model",
                     Tr::tr("%1 is not a model. Choose one of: %2.").arg(quotedText(text), names.join(", ")));
}

Model parseMethod(const QString& text, Model model) {
    QStringList names;
    for (const ThresholdMethod* method : allMethods()) {
        names << method->name;
        if (typed::tidy(text) != method->name)
            continue;
        if (const std::optional<Model> treated = systemOf(model).modelFor(method->id))
            return *treated;
        throw InputError("method", method->modelRefusal().arg(systemOf(model).name()));
    }
    refuseChoice("method", text, names << automaticMethodName);
}

bool isAutomaticMethod(const QString& text) {
    return typed::tidy(text) == automaticMethodName;
}

Sampling parseSampling(const QString& text, Model model) {
    QStringList names;
    for (const Sampling sampling : {Sampling::Plain, Sampling::Nested}) {
        names << samplingName(sampling);
        if (typed::tidy(text) == names.last()) {
            checkSampling(model, sampling);
            return sampling;
        }
    }
    refuseChoice("sampling", text, names);
}

Boundary parseBoundaryOf(const QString& text, Model model) {
    const ThresholdMethod& method = methodOf(model);
    if (!method.fixedBoundary)
        return parseBoundary(text);
    if (typed::tidy(text) != boundaryName(*method.fixedBoundary))
        throw InputError("boundary", method.boundaryRefusal());
    return *method.fixedBoundary;
}

Boundary parseBoundary(const QString& text) {
    for (const Boundary boundary : {Boundary::Open, Boundary::Periodic})
        if (typed::tidy(text) == boundaryName(boundary))
            return boundary;
    throw InputError(
        "boundary",
        Tr::tr("%1 is not a boundary. Choose one of: %2.").arg(quotedText(text), "open, periodic"));
}

} // namespace lrperc
