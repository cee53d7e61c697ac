#include "engine/storage/tables/Header.h"

#include "engine/storage/tables/ColumnName.h"
#include "engine/storage/tables/NamedSizes.h"

#include <QRegularExpression>
#include <algorithm>
#include <set>

namespace lrperc::tables {
namespace {

/// A line needs names of this many kinds to be taken for a header on their strength alone.
constexpr int tellingRoles = 2;

int knownRoles(const QStringList& names) {
    std::set<Role> roles;
    for (const QString& name : names)
        roles.insert(readColumnName(name).role);
    const std::vector<Size> headed = sizesInHeadings(names);
    std::set<Size> sizes(headed.begin(), headed.end());
    roles.erase(Role::Unknown);
    sizes.erase(0);
    return static_cast<int>(roles.size()) + (sizes.size() > 1 ? 1 : 0);
}

/// Numbers can be names only as the sizes of a table such as "p, 8, 16, 32". In a comment they are more often
/// a list.
bool mayBeNames(const QStringList& names, bool comment) {
    const auto isNumber = [](const QString& name) { return readCellNumber(name).isNumber(); };
    if (std::ranges::none_of(names, isNumber))
        return true;
    const std::vector<Size> sizes = sizesInHeadings(names);
    for (qsizetype index = 0; index < names.size(); ++index)
        if (isNumber(names[index]) && sizes[index] == 0)
            return false;
    return !comment || readColumnName(names.first()).role == Role::Control;
}

bool isSentence(const QString& line) {
    static const QRegularExpression smallWord(
        R"(\s(?:of|the|for|and|with|at|from|is|are|vs\.?|versus|against|und|für|von|der|gegen|de|del|di|per|para|=)\s)",
        QRegularExpression::CaseInsensitiveOption);
    return line.contains(smallWord);
}

QStringList namesBetween(const QString& line, QChar separator) {
    static const QRegularExpression numbering(R"(\A[(\[]?[0-9]+[:.)\]]\s*(?![0-9]))");
    QStringList names;
    for (const QStringView field : splitFields(line, separator)) {
        const QString name = field.toString().replace("\"\"", "\"").remove(numbering).simplified();
        if (!name.isEmpty() || separator != anySpace || field.isEmpty())
            names << name;
    }
    while (!names.isEmpty() && names.last().isEmpty())
        names.removeLast();
    return names;
}

/// Joins a unit to its name, and the words of a known name such as "Binder ratio", until few enough are left.
QStringList joinedWords(QStringList words, qsizetype width) {
    for (const bool units : {true, false})
        for (qsizetype index = 1; index < words.size() && (units || words.size() > width); ++index) {
            const QString both = words[index - 1] + u' ' + words[index];
            const ColumnName name = units ? ColumnName() : readColumnName(both);
            if (units ? words[index].startsWith(u'(') || words[index].startsWith(u'[')
                      : name.role != Role::Unknown && name.subject.isEmpty()) {
                words[index - 1] = both;
                words.removeAt(index--);
            }
        }
    return words;
}

/// Returns the ways to split a line into names. The first is the way in which the rows are split.
QList<QStringList> splittingsOf(const QString& line, const RowShape& shape) {
    static const QRegularExpression wideGap(R"(\s{2,}|\t)");
    static const QRegularExpression introduction(R"(\A\s*[\p{L} ]{4,24}[:=]\s+)");
    QList<QStringList> splittings;
    QStringList bodies{line, withoutComment(line).toString(), QString(line).remove(introduction)};
    if (line.count(u'"') == 2 && line.startsWith(u'"') && line.endsWith(u'"'))
        bodies << line.mid(1, line.size() - 2);
    bodies.removeDuplicates();
    for (const QString& body : std::as_const(bodies)) {
        if (shape.separator != anySpace)
            splittings << namesBetween(body, shape.separator);
        for (const QChar separator : QStringView(u",;|"))
            if (separator != shape.separator && body.contains(separator))
                splittings << namesBetween(body, separator);
        splittings << namesBetween(body.trimmed().replace(wideGap, "\t"), u'\t');
        if (isSentence(body))
            continue;
        // A ± may stand between two names, or be the name of an error.
        const QStringList withSigns = namesBetween(body, anySpace);
        QStringList words = withSigns;
        words.removeIf(isPlusMinus);
        splittings << joinedWords(words, shape.width) << words << withSigns;
    }
    return splittings;
}

/// Adds the names that a header may lack: those of R's row names, and of errors after a ±.
QStringList completed(QStringList names, const RowShape& shape) {
    if (!shape.afterSigns.isEmpty() && names.size() + shape.afterSigns.size() == shape.width)
        for (const int column : shape.afterSigns)
            names.insert(column, "±");
    if (shape.rowNames && names.size() == shape.width - 1)
        names.prepend({});
    return names;
}

bool tellsColumnsApart(const QStringList& names, qsizetype width) {
    return names.size() >= width && !names.mid(1).contains(QString()) &&
           std::ssize(std::set(names.begin(), names.end())) == names.size();
}

/// pandas and spreadsheets spread names over up to three lines, none of which tells the columns apart.
/// Returns them joined column by column, or nothing.
QStringList stackedNames(std::span<const TextLine> lines, const RowShape& shape) {
    constexpr std::size_t mostLines = 3;
    QStringList names;
    std::size_t used = 0;
    for (; used < std::min(mostLines, lines.size()) && shape.separator != anySpace; ++used) {
        const TextLine& line = lines[lines.size() - 1 - used];
        QStringList upper = namesBetween(line.text.toString(), shape.separator);
        const bool needed = !tellsColumnsApart(names, shape.width) || upper.value(0).isEmpty();
        // A title fills only the first cells.
        if (line.comment || !needed || (used > 0 && 2 * upper.size() <= shape.width) ||
            (tellsColumnsApart(upper, shape.width) && (used == 0 || names.size() >= shape.width)))
            break;
        names.resize(std::max(names.size(), upper.size()));
        upper.resize(names.size());
        for (qsizetype column = 0; column < names.size(); ++column) {
            // A merged cell is saved in the first of its columns.
            if (used > 0 && column > 0 && upper[column].isEmpty() && !upper[column - 1].isEmpty() &&
                !names[column].isEmpty())
                upper[column] = upper[column - 1];
            // Above the name of its index, pandas puts that of the columns, such as "L" over "p".
            const bool overIndex =
                used == 1 && column == 0 && !names[0].isEmpty() && names.value(1).isEmpty();
            if (!overIndex)
                names[column] = (upper[column] + u' ' + names[column]).trimmed();
        }
    }
    return used > 1 && names.size() >= shape.width && knownRoles(names) > 0 ? names : QStringList();
}

} // namespace

Header findHeader(std::span<const TextLine> lines, const RowShape& shape) {
    constexpr std::size_t maxLines = 60;
    constexpr qsizetype maxLength = 1000;
    if (const QStringList stacked = stackedNames(lines, shape); !stacked.isEmpty())
        return {stacked, true};
    Header header;
    int bestRank = -1;
    for (const TextLine& line : lines.last(std::min(lines.size(), maxLines))) {
        const bool nearest = &line == &lines.back();
        if (line.text.size() > maxLength && !nearest)
            continue;
        bool asRows = shape.separator != anySpace;
        // Only a line that is split as the rows are can be long: the other ways could exceed the limit.
        const QString text = line.text.toString();
        for (QStringList names : text.size() > maxLength
                                     ? QList<QStringList>{namesBetween(text, shape.separator)}
                                     : splittingsOf(text, shape)) {
            const bool delimited = std::exchange(asRows, false) && !line.comment;
            if (names.size() < 2 || !mayBeNames(names, line.comment))
                continue;
            names = completed(names, shape);
            const bool fits = names.size() == shape.width || (delimited && names.size() > shape.width);
            if (!fits && (!nearest || line.comment))
                continue;
            const int roles = knownRoles(names);
            const int rank = 4 * roles + (line.comment ? 0 : 2) + (nearest ? 1 : 0);
            if (!fits && roles > tellingRoles)
                header.unfitLine = line.number;
            if (fits && rank > bestRank) {
                bestRank = rank;
                header.names = names;
                const bool ofSizes = nearest && readCellNumber(names.last()).isNumber();
                header.certain =
                    roles >= tellingRoles || ofSizes || (delimited && nearest && !isSentence(text));
            }
        }
    }
    if (header.certain)
        header.unfitLine = 0;
    return header;
}

} // namespace lrperc::tables
