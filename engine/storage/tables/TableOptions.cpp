#include "engine/storage/tables/TableOptions.h"

#include "engine/input/Limits.h"
#include "engine/input/TypedNumber.h"
#include "engine/input/ValueParser.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

#include <QRegularExpression>
#include <cmath>

namespace lrperc {
namespace {

QStringList parseColumnList(const QString& text) {
    if (text.trimmed().isEmpty())
        return {};
    QStringList columns = text.simplified().split(text.contains(u';')   ? u';'
                                                  : text.contains(u',') ? u','
                                                                        : u' ');
    for (QString& column : columns)
        column = column.trimmed() == "-" ? QString() : column.trimmed();
    const qsizetype x = columns.size() == 4 ? 1 : 0;
    if (columns.size() < 2 || columns.size() > 4 || columns[x].isEmpty() || columns[x + 1].isEmpty())
        throw InputError("columns",
                         Tr::tr("%1 is not of the form SIZE,X,Y,ERROR, such as L,T,U,U_err or 1,2,5,6. "
                                "Write - for a size or an error that has no column.")
                             .arg(quotedText(text)));
    return columns;
}

/// Unlike parseSizes(), this keeps the order and the repeats.
std::vector<Size> parseSizeSequence(const QString& option, const QString& text) {
    static const QRegularExpression separators("[,; ]");
    std::vector<Size> sizes;
    for (const QString& item : typed::tidy(text).split(separators, Qt::SkipEmptyParts))
        sizes.push_back(static_cast<Size>(parseWhole(option, item, limits::minSize, UINT32_MAX)));
    return sizes;
}

char parseDecimalMark(const QString& word) {
    if (word == "point" || word == ".")
        return '.';
    if (word == "comma" || word == ",")
        return ',';
    refuseChoice("decimal", word, {"point", "comma"});
}

Range parseRangeOfX(const QString& text) {
    const QStringList ends = text.split(u':');
    const auto end = [&ends](int index, double open) {
        return ends[index].trimmed().isEmpty() ? open : parseReal("range", ends[index]);
    };
    if (ends.size() == 2)
        if (const Range range{end(0, -HUGE_VAL), end(1, HUGE_VAL)}; range.min < range.max)
            return range;
    throw InputError(
        "range",
        Tr::tr("%1 is not of the form MIN:MAX with MIN below MAX, such as 0.58:0.61.").arg(quotedText(text)));
}

} // namespace

QStringList tableOptionNames() {
    return {"columns", "sizes", "decimal", "power", "range", "exclude"};
}

void setTableOption(TableOptions& options, const QString& name, const QString& text) {
    const QString word = typed::tidy(text);
    const bool usual = word.isEmpty() || word == "default";
    if (name == "columns")
        options.columns = parseColumnList(text);
    else if (name == "sizes")
        options.sizes = parseSizeSequence(name, text);
    else if (name == "decimal")
        options.decimal = usual ? '\0' : parseDecimalMark(word);
    else if (name == "power")
        options.power = usual || word == "free" ? std::nullopt : std::optional(parsePower(text));
    else if (name == "range")
        options.range = usual ? std::nullopt : std::optional(parseRangeOfX(text));
    else if (name == "exclude")
        options.excludedSizes = parseSizeSequence(name, word == "none" ? QString() : text);
}

QString tableOptionText(const TableOptions& options, const QString& name) {
    const auto end = [](double value) { return std::isfinite(value) ? realText(value) : QString(); };
    if (name == "columns") {
        QStringList columns = options.columns;
        std::ranges::replace(columns, QString(), QString("-"));
        return columns.join(columns.join(QString()).contains(u',') ? u';' : u',');
    }
    if (name == "decimal" && options.decimal != 0)
        return options.decimal == '.' ? "point" : "comma";
    if (name == "power" && options.power)
        return realText(*options.power);
    if (name == "range" && options.range)
        return end(options.range->min) + u':' + end(options.range->max);
    return name == "sizes"     ? sizesText(options.sizes)
           : name == "exclude" ? sizesText(options.excludedSizes)
                               : QString();
}

} // namespace lrperc
