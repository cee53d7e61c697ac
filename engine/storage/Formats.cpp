#include "engine/storage/Formats.h"

#include <QByteArrayList>
#include <QFileInfo>
#include <algorithm>

namespace lrperc {
namespace {

QByteArray writePages(const Printout& printout, QByteArray (*write)(const Table&)) {
    QByteArrayList pages;
    for (const Table& table : printout.pages ? printout.pages() : std::vector{printout.table()})
        pages << write(table);
    return pages.join('\n');
}

const OutputFormat& findFormat(QString OutputFormat::*member, const QString& value) {
    const auto found = std::ranges::find(outputFormats(), value, member);
    return value.isEmpty() || found == outputFormats().end() ? outputFormats().front() : *found;
}

} // namespace

const std::vector<OutputFormat>& outputFormats() {
    static const std::vector<OutputFormat> formats{
        {"csv", "csv", "CSV", [](const Printout& out) { return toCsv(out.table()); }},
        {"latex", "tex", "LaTeX", [](const Printout& out) { return writePages(out, toLatex); }},
        {"json", "json", "JSON",
         [](const Printout& out) { return out.json ? out.json() : toJson(out.table()); }},
        {"text", {}, {}, [](const Printout& out) { return writePages(out, toText); }}};
    return formats;
}

QStringList formatNames() {
    QStringList names;
    for (const OutputFormat& format : outputFormats())
        names << format.name;
    return names;
}

QStringList formatFilters() {
    QStringList filters;
    for (const OutputFormat& format : outputFormats())
        if (!format.suffix.isEmpty())
            filters << format.title + " (*." + format.suffix + ')';
    return filters;
}

const OutputFormat& formatNamed(const QString& name) {
    return findFormat(&OutputFormat::name, name);
}

const OutputFormat& formatOfFile(const QString& path) {
    return findFormat(&OutputFormat::suffix, QFileInfo(path).suffix().toLower());
}

} // namespace lrperc
