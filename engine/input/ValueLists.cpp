// The part of ValueParser.h that reads several values at once.
#include "engine/input/Limits.h"
#include "engine/input/TypedNumber.h"
#include "engine/input/ValueParser.h"
#include "engine/systems/System.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

#include <QRegularExpression>
#include <algorithm>
#include <set>

namespace lrperc {
namespace {

/// Tidy text in which no space is left inside an item, as in "16 k", "1 / 3" or "4 x 10^6".
QString tidyList(const QString& text) {
    static const QRegularExpression innerSpace(R"( (?=[/:*x×·]|[kmg]\b)|(?<=[/:*x×·]) )");
    return typed::tidy(text).remove(innerSpace);
}

Grid readRange(const QString& option, const QString& text) {
    const QStringList parts = text.split(u':');
    if (parts.size() != 3)
        throw InputError(
            option,
            Tr::tr("%1 is not of the form MIN:MAX:POINTS, such as 0.2:0.3:65.").arg(quotedText(text)));
    return {parseReal(option, parts[0]), parseReal(option, parts[1]),
            static_cast<int>(parseWhole(option, parts[2], 1, limits::maxGridPoints))};
}

/// Splits a stretch of a σ list that has neither spaces nor semicolons, if its commas are separators.
QStringList splitSigmaCommas(const QString& chunk, const QString& list) {
    QStringList parts = chunk.split(u',');
    if (parts.size() == 1 || chunk.contains(u'.') || chunk.contains(u'/'))
        return parts;
    if (chunk.contains(u':'))
        return {chunk};
    // "0,25" and "0,5" make no sense as lists, while "0,1" and "0,1,2" do.
    static const QRegularExpression smallWholeNumbers(R"(\A[0-4](,[0-4])+\z)");
    const bool couldBeList = smallWholeNumbers.match(chunk).hasMatch();
    if (parts.size() == 2 && (!couldBeList || (chunk != list && !list.contains(u'.'))))
        return {chunk};
    if (parts.size() > 2 && couldBeList && std::is_sorted(parts.cbegin(), parts.cend()))
        return parts;
    throw InputError("sigmas", Tr::tr("%1 is ambiguous: a comma may be a decimal mark or a separator. "
                                      "Use decimal points, or semicolons between the values.")
                                   .arg(quotedText(chunk)));
}

void addSigmas(std::set<double>& sigmas, const QString& item) {
    if (!item.contains(u':')) {
        sigmas.insert(parseSigma(item, Model::Chain, "sigmas"));
        return;
    }
    const Grid range = readRange("sigmas", item);
    if (range.points == 1 && range.min != range.max)
        throw InputError("sigmas", Tr::tr("The range %1 needs at least two points.").arg(quotedText(item)));
    // Rounding makes the third of 0.1:0.9:9 the same σ, with the same seed, as a typed 0.3.
    for (int index = 0; index < range.points; ++index)
        sigmas.insert(parseSigma(QString::number(range.at(index), 'g', 15), Model::Chain, "sigmas"));
}

} // namespace

std::vector<Size> parseSizes(const QString& text, const QString& option, Model model) {
    static const QRegularExpression separators("[,; ]");
    // "16,000" and "1,500" look like grouped thousands, and "2,5k" like a decimal comma.
    static const QRegularExpression doubtful(
        R"((?<![^,; ])(?:[0-9]{1,3}(?:[, ]0[0-9]{2})+|1[, ][0-9]{3}|[0-9],[0-9]+[kmg])(?![^,; ]))");
    const QString list = tidyList(text);
    if (const QRegularExpressionMatch match = doubtful.match(list); match.hasMatch())
        throw InputError(option,
                         Tr::tr("%1 is ambiguous: it may be one size or several. Write a size without "
                                "separators, such as 1000 or 2.5k, and put semicolons between sizes.")
                             .arg(quotedText(match.captured())));
    const Size largest = systemOf(model).maxSize();
    std::set<Size> sizes;
    for (const QString& item : list.split(separators, Qt::SkipEmptyParts))
        sizes.insert(static_cast<Size>(parseWhole(option, item, limits::minSize, largest)));
    if (sizes.empty())
        throw InputError(option,
                         Tr::tr("Give at least one size, from %1 to %2.").arg(limits::minSize).arg(largest));
    return {sizes.begin(), sizes.end()};
}

std::vector<double> parseSigmas(const QString& text) {
    static const QRegularExpression separators(",*[; ][,; ]*|,+$");
    const QString list = tidyList(text);
    std::set<double> sigmas;
    for (const QString& chunk : list.split(separators, Qt::SkipEmptyParts))
        for (const QString& item : splitSigmaCommas(chunk, list))
            if (!item.isEmpty())
                addSigmas(sigmas, item);
    if (sigmas.empty())
        throw InputError("sigmas", Tr::tr("Give at least one σ, from 0 to %1.").arg(limits::maxSigma));
    return {sigmas.begin(), sigmas.end()};
}

std::vector<Count> parseCounts(const QString& text) {
    std::vector<Count> counts;
    for (const QString& item : text.split(u','))
        counts.push_back(parseWhole("counts", item, 0, limits::maxRealizations));
    return counts;
}

Grid parseGrid(const QString& text) {
    if (text.contains(u':'))
        return readRange("grid", text);
    const double value = parseReal("grid", text);
    return {value, value, 1};
}

} // namespace lrperc
