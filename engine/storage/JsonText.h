#pragma once

#include "engine/model/Parameters.h"

#include <QByteArrayList>
#include <QString>
#include <optional>
#include <span>

namespace lrperc {
struct Scan;
} // namespace lrperc

/// Pieces of JSON text. QJsonDocument would sort the keys and give each of a million sums a line of its own.
namespace lrperc::json {

using Members = std::vector<std::pair<QByteArray, QByteArray>>;

/// Returns the members of both lists, in order.
inline Members joined(Members first, const Members& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// Where the entries of an object or a list go.
enum class Layout { OneLine, Lines };

QByteArray text(const QString& value);
/// Returns null unless the value is finite.
QByteArray real(std::optional<double> value);
QByteArray whole(std::optional<Count> value);
QByteArray flag(bool value);
/// Returns a string, since many readers hold every number in a double.
QByteArray seed(Seed value);

QByteArray object(const Members& members, Layout layout = Layout::OneLine);
QByteArray list(const QByteArrayList& items, Layout layout = Layout::OneLine);

template <typename Range, typename Encode>
QByteArray listOf(const Range& values, Encode encode, Layout layout = Layout::OneLine) {
    QByteArrayList items;
    for (const auto& value : values)
        items << encode(value);
    return list(items, layout);
}

/// Returns a list of finite numbers, much more quickly than listOf() with real().
QByteArray reals(std::span<const double> values);

QByteArray grid(const Grid& value);
/// Returns "model" and, unless it is the default one, "method".
Members model(Model value);
/// Returns a member for each declared parameter that has a value, σ left out.
Members extras(const ExtraValues& values);
QByteArray parameters(const Parameters& value);
/// Returns the members that a scan begins with: its model, extra parameters, boundary and seed.
Members sharedByRows(const Scan& scan);

} // namespace lrperc::json
