#pragma once

#include <QStringList>
#include <vector>

namespace lrperc::tables {

/// What the name of a column suggests.
enum class Role {
    Unknown,
    SystemSize,
    Sites,   ///< N may be the size, or count samples.
    Control, ///< X
    Value,   ///< Y
    Error,
    Spread, ///< σ, Δ or "std" serves as the error where there is no better one.
    Other,  ///< An index, a seed, a count of samples.
};

struct ColumnName {
    Role role = Role::Unknown;
    QString key;         ///< The letters and digits in lower case, without accents and units.
    QString subject;     ///< For an error or a spread, the key of what it belongs to, if the name tells.
    bool counts = false; ///< Whether the column may count the samples behind each row.

    bool isError() const { return role == Role::Error || role == Role::Spread; }
    /// Returns the key without its digits.
    QString letters() const {
        return QString(key).removeIf([](QChar each) { return each.isDigit(); });
    }
};

/// Interprets a name in English, German, Spanish or Italian, whatever its letter case and units.
ColumnName readColumnName(const QString& name);

/// Interprets the names of a header, in which one may explain another: "dU" is an error beside "U".
std::vector<ColumnName> readColumnNames(const QStringList& header);

} // namespace lrperc::tables
