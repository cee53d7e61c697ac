#include "app/gui/shell/PinCaptions.h"

#include "app/gui/pages/FigureOrigins.h"
#include "engine/model/DisplayLocale.h"
#include "engine/model/Tr.h"
#include "engine/model/ValueText.h"
#include "widgets/plot/Labels.h"
#include "widgets/traces/Traces.h"

#include <algorithm>

namespace lrperc {
namespace {

bool isScanPin(const PinController::Entry& entry) {
    return std::holds_alternative<Scan>(entry.pin.content->content);
}

QStringList systemWords(const Parameters& own, bool scan, const Parameters& present) {
    QStringList words;
    if (!isSameSystem(own.model, present.model) || !systemOf(own.model).hasSigma())
        words << systemOf(own.model).title();
    if (scan)
        words << Tr::tr("scan");
    for (const auto& [spec, value] : declaredValues(own))
        if (!scan || spec.name != sigmaName)
            words << spec.symbol + " = " + numberLabel(value, 4);
    const StudyMethod method = systemOf(own.model).method();
    if (method != StudyMethod::Crossing || (!scan && systemOf(present.model).method() != method))
        words << methodLabel(method);
    if (own.boundary == Boundary::Periodic)
        words << Tr::tr("periodic");
    else if (own.model == present.model && own.boundary != present.boundary)
        words << Tr::tr("open ends");
    return words;
}

/// Returns what may tell runs of one system apart, the most telling first.
QStringList detailWords(const RunResult& run) {
    const Parameters& own = run.parameters;
    const QLocale locale = displayLocale();
    const std::vector<Size>& excluded = run.estimates.excludedSizes;
    return {own.sizes.empty()
                ? QString()
                : systemOf(own.model).symbols().size + " ≤ " + locale.toString(own.sizes.back()),
            Tr::tr("seed %1").arg(run.seed),
            excluded.empty() ? QString() : Tr::tr("without %1").arg(sizesText(excluded, ", ")),
            Tr::tr("%1 realizations").arg(locale.toString(qulonglong{run.realizations}))};
}

bool isSameSetting(const Parameters& one, const Parameters& other) {
    return one.model == other.model && one.sigma == other.sigma && one.extra == other.extra &&
           one.boundary == other.boundary;
}

QString captionOfPin(const PinController::Entry& entry, const std::vector<PinController::Entry>& all,
                     const RunResult& present) {
    const RunResult& own = entry.run->results.front();
    QStringList words = systemWords(own.parameters, isScanPin(entry), present.parameters);
    // The count of the present run keeps changing, and a caption should stand still.
    RunResult steady = present;
    steady.realizations = own.realizations;
    steady.estimates.excludedSizes = own.estimates.excludedSizes;
    std::vector<const RunResult*> others{&steady};
    for (const PinController::Entry& other : all)
        if (other.run && !other.run->results.empty() && !isScanPin(other))
            others.push_back(&other.run->results.front());
    const QStringList details = detailWords(own);
    for (const RunResult* other : others) {
        if (isScanPin(entry) || !isSameSetting(own.parameters, other->parameters))
            continue;
        const QStringList theirs = detailWords(*other);
        const auto first = std::mismatch(details.begin(), details.end(), theirs.begin()).first;
        if (first != details.end() && !first->isEmpty() && !words.contains(*first))
            words << *first;
    }
    return QString("#%1: %2")
        .arg(entry.pin.number)
        .arg(words.join(displayLocale().decimalPoint() == "," ? "; " : ", "));
}

} // namespace

ShownPins captionedPins(const std::vector<PinController::Entry>& entries, const RunResult& present) {
    ShownPins pins;
    for (const PinController::Entry& entry : entries)
        if (entry.run && !entry.run->results.empty())
            pins.push_back({entry.pin.number, captionOfPin(entry, entries, present), entry.run,
                            originOf(*entry.pin.content), entry.pin.file});
    return pins;
}

} // namespace lrperc
