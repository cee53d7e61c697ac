#include "engine/storage/JsonText.h"

#include "engine/experiment/Scan.h"
#include "engine/storage/Table.h"
#include "engine/systems/System.h"
#include "engine/text/ValueText.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <array>
#include <charconv>
#include <cmath>

namespace lrperc::json {
namespace {

QByteArray bracketed(char open, const QByteArrayList& entries, char close, Layout layout) {
    if (layout == Layout::OneLine || entries.isEmpty())
        return open + entries.join(", ") + close;
    QByteArray result(1, open);
    for (const QByteArray& entry : entries) {
        if (result.size() > 1)
            result += ',';
        // No line break stands inside a JSON string, so every one can be indented. QByteArray::replace()
        // would move the whole rest of the text for each.
        for (const QByteArray& line : entry.split('\n'))
            result.append("\n  ").append(line);
    }
    return result.append('\n').append(close);
}

} // namespace

QByteArray text(const QString& value) {
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).mid(1).chopped(1);
}

QByteArray real(std::optional<double> value) {
    return value && std::isfinite(*value) ? fileNumber(*value) : "null";
}

QByteArray whole(std::optional<Count> value) {
    return value ? QByteArray::number(qulonglong{*value}) : "null";
}

QByteArray flag(bool value) {
    return value ? "true" : "false";
}

QByteArray seed(Seed value) {
    return '"' + whole(value) + '"';
}

QByteArray object(const Members& members, Layout layout) {
    QByteArrayList entries;
    for (const auto& [key, value] : members)
        entries << '"' + QByteArray(key) + "\": " + value;
    return bracketed('{', entries, '}', layout);
}

QByteArray list(const QByteArrayList& items, Layout layout) {
    return bracketed('[', items, ']', layout);
}

QByteArray reals(std::span<const double> values) {
    QByteArray result = "[";
    std::array<char, 32> digits{};
    for (const double value : values) {
        const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr;
        result.append(result.size() > 1 ? ", " : "").append(digits.data(), end - digits.data());
    }
    return result.append(']');
}

QByteArray grid(const Grid& value) {
    return object({{"min", real(value.min)}, {"max", real(value.max)}, {"points", whole(value.points)}});
}

Members model(Model value) {
    const System& system = systemOf(value);
    Members members{{"model", text(system.name())}};
    if (!methodOf(value).isDefault())
        members.emplace_back("method", text(methodName(system.method())));
    return members;
}

Members extras(const ExtraValues& values) {
    Members members;
    for (const auto& [name, value] : values)
        members.emplace_back(QByteArray::fromStdString(name), real(value));
    return members;
}

QByteArray parameters(const Parameters& value) {
    const System& system = systemOf(value.model);
    const Members head =
        joined(model(value.model), {{sigmaName, system.hasSigma() ? real(value.sigma) : "null"}});
    Members members =
        joined(joined(head, extras(value.extra)), {{"boundary", text(boundaryName(value.boundary))},
                                                   {"sizes", listOf(value.sizes, whole)},
                                                   {"grid", grid(value.grid)}});
    if (value.sampling != Sampling::Plain)
        members.emplace_back("sampling", text(samplingName(value.sampling)));
    return object(members, Layout::Lines);
}

Members sharedByRows(const Scan& scan) {
    Members members = model(scan.model);
    if (scan.choosesMethod)
        members.emplace_back("method", text(automaticMethodName));
    members = joined(joined(members, extras(scan.extra)),
                     {{"boundary", text(boundaryName(scan.boundary))}, {"seed", seed(scan.seed)}});
    if (scan.sampling)
        members.emplace_back("sampling", text(samplingName(*scan.sampling)));
    return members;
}

} // namespace lrperc::json
