#include "engine/storage/tables/ColumnChoice.h"

#include "engine/storage/tables/ColumnName.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace lrperc::tables {
namespace {

using Columns = QList<int>;

[[noreturn]] void refuseColumns(const QString& cause) {
    throw InputError(
        "columns",
        cause + u' ' + Tr::tr("Name the columns as SIZE,X,Y,ERROR, by their names or their numbers from 1."));
}

template <typename Test>
Columns those(Columns columns, Test test) {
    columns.removeIf([&test](int column) { return !test(column); });
    return columns;
}

Columns allColumns(const Sheet& sheet) {
    Columns columns(sheet.width);
    std::iota(columns.begin(), columns.end(), 0);
    return columns;
}

bool isWhole(double value) {
    return value == std::floor(value);
}

/// Returns the one column of trials, if column `hits` can count the successes among them.
std::optional<int> trialsBeside(const Sheet& sheet, const SheetNumbers& numbers, int hits) {
    const Columns counts = those(allColumns(sheet), [&](int column) {
        const ColumnName name = readColumnName(sheet.name(column));
        return name.counts && name.role == Role::Other && column != hits && numbers.hasWholeNumbers(column);
    });
    const auto fits = [&](const SheetRow& row) {
        const CellNumber number = row.cell(hits).number;
        return isWhole(number.value) && number.value >= 0 && number.error == 0 &&
               number.value <= row.cell(counts.first()).number.value;
    };
    return counts.size() == 1 && std::ranges::all_of(sheet.rows, fits) ? std::optional(counts.first())
                                                                       : std::nullopt;
}

/// Gives the roles to the columns of one sheet, each of which it takes out of the pool.
class ColumnAssigner {
public:
    ColumnAssigner(const Sheet& sheet, const SheetNumbers& numbers)
        : m_sheet(sheet), m_numbers(numbers), m_names(readColumnNames(sheet.names())) {
        // Beside a number of shots, whole "errors" are what was counted.
        for (int column = 0; column < sheet.width; ++column)
            if (m_names[column].key == "errors" && trialsBeside(sheet, numbers, column))
                m_names[column].role = Role::Unknown;
        m_pool = those(allColumns(sheet),
                       [&](int column) { return numbers.hasNumbers(column) && role(column) != Role::Other; });
        // pandas and R leave the index without a name. One with decimals is X.
        if (sheet.header.certain && m_names.front().key.isEmpty() &&
            std::ranges::all_of(numbers.sorted(0), isWhole))
            m_pool.removeAll(0);
        else if (m_pool.size() > 3 && role(m_pool.first()) == Role::Unknown &&
                 numbers.countsRows(m_pool.first()))
            m_pool.removeFirst();
    }

    std::optional<int> takeSize(bool sizeKnown) {
        Columns sizes = withRole(Role::SystemSize);
        const Columns sites = withRole(Role::Sites);
        if (sizes.isEmpty())
            sizes = those(sites, [&](int column) {
                return m_numbers.hasWholeNumbers(column) &&
                       (column == m_pool.first() || !(sizeKnown || m_numbers.isConstant(column)));
            });
        if (sizes.isEmpty() && m_pool.size() > 2 && role(m_pool.first()) == Role::Unknown) {
            const bool unnamed = m_pool.size() > 3 && !m_sheet.header.certain;
            if (m_numbers.looksLikeSizes(m_pool.first())
                    ? unnamed || !sizeKnown || m_numbers.isConstant(m_pool.first())
                    : unnamed && !sizeKnown)
                sizes << m_pool.first();
        }
        if (sizes.size() > 1)
            refuseColumns(Tr::tr("The size could be in any of the columns %1.").arg(m_sheet.describe(sizes)));
        m_pool.removeIf([&](int column) {
            return sizes.contains(column) || (sites.contains(column) && m_numbers.hasWholeNumbers(column));
        });
        return sizes.isEmpty() ? std::nullopt : std::optional(sizes.first());
    }

    /// Serves a table without names.
    ColumnChoice inOrder() const {
        if (m_pool.size() < 2)
            refuseColumns(Tr::tr("It has too few columns of numbers for X and Y."));
        if (m_numbers.countsRows(m_pool[0]) && m_pool.size() > 2)
            refuseColumns(Tr::tr("Column %1 could be X or count the rows.").arg(m_sheet.describe(m_pool[0])));
        // What follows a ± after X is the error of X.
        const Columns rest =
            m_pool.mid(m_pool.size() > 2 && m_sheet.rows.front().cell(m_pool[1]).afterSign ? 2 : 1);
        ColumnChoice choice{.x = m_pool[0], .y = rest[0]};
        if (rest.size() > 1 && !m_numbers.hasOwnErrors(choice.y)) {
            if (m_numbers.hasOwnErrors(rest[1]))
                refuseAmbiguousY(rest);
            choice.error = plausibleError(rest[1], choice.y);
        }
        // The order tells nothing beyond a column that could not be read.
        for (int column = 0; column < choice.error.value_or(choice.y); ++column)
            if (m_numbers.unreadNumber(column))
                refuseAmbiguousY(Columns{column} + rest);
        return choice;
    }

    ColumnChoice byNames() const {
        Columns errors = those(m_pool, [this](int column) { return isError(column); });
        Columns rest =
            those(m_pool, [&](int column) { return !isError(column) && !m_numbers.isConstant(column); });
        // Before Y, a σ or a Δ is what was varied.
        if (rest.size() == 1 && !errors.isEmpty() && errors.first() < rest.first() &&
            role(errors.first()) == Role::Spread)
            rest.prepend(errors.takeFirst());
        if (rest.size() < 2)
            rest = those(m_pool, [&errors](int column) { return !errors.contains(column); });
        if (rest.size() < 2)
            refuseColumns(Tr::tr("It has too few columns of numbers for X and Y."));

        for (int column = 0; column < m_sheet.width; ++column)
            if (role(column) == Role::Value && m_numbers.unreadNumber(column))
                refuseAmbiguousY(Columns{column} + rest.mid(1));

        ColumnChoice choice{.x = controlAmong(rest)};
        rest.removeAll(choice.x);
        // Cells that carry their errors mark Y if they come first, and are not Y beside a column of errors.
        const Columns plain = those(rest, [this](int column) { return !m_numbers.hasOwnErrors(column); });
        // Qt 6.4 compares two empty lists of numbers through a null pointer, so == will not do.
        if (errors.isEmpty() && std::ranges::equal(plain, rest.mid(1)))
            rest = {rest.first()};
        else if (!errors.isEmpty() && plain.size() == 1 && plain.first() < errors.last())
            rest = plain;
        if (rest.size() == 2 && rest == plain && errors.isEmpty() && role(rest[1]) == Role::Unknown) {
            choice.y = rest[0];
            choice.error = plausibleError(rest[1], rest[0]);
            return choice;
        }
        const Columns named = those(rest, [this](int column) { return m_names[column].key == "y"; });
        if (rest.size() > 1 && named.size() != 1)
            refuseAmbiguousY(rest);
        choice.y = rest.size() == 1 ? rest.first() : named.first();
        if (!m_numbers.hasOwnErrors(choice.y))
            choice.error = errorAmong(errors, choice.y);
        return choice;
    }

    /// Serves a table such as "p, L=16, error, L=32, error", in which each size may have its own X. It
    /// returns nothing for any other.
    std::vector<ColumnChoice> bySizesInNames() const {
        const std::vector<Size> headed = sizesInHeadings(m_sheet.names());
        // An index without a name is X here, whatever its values.
        const Columns pool = m_pool.isEmpty() || headed[m_pool.first()] == 0 || m_pool.first() != 1 ||
                                     !m_numbers.hasNumbers(0) || m_numbers.countsRows(0)
                                 ? m_pool
                                 : Columns{0} + m_pool;
        if (pool.isEmpty() || m_numbers.looksLikeSizes(pool.first()))
            return {};
        const auto letters = [this](int column) { return m_names[column].letters(); };
        std::vector<ColumnChoice> choices;
        int x = pool.first();
        for (const int column : pool.mid(1)) {
            const auto same = std::ranges::find(choices, headed[column], &ColumnChoice::headedSize);
            const auto owner =
                headed[column] > 0 ? same : std::ranges::find(choices, column - 1, &ColumnChoice::y);
            if (isError(column) && owner != choices.end() && !owner->error)
                owner->error = column;
            else if (!isError(column) && !letters(x).isEmpty() && letters(column) == letters(x))
                x = column;
            else if (same != choices.end() || role(column) == Role::SystemSize)
                return {};
            else if (!isError(column) && headed[column] > 0)
                choices.push_back({.x = x, .y = column, .headedSize = headed[column]});
        }
        return choices.size() > 1 ? choices : std::vector<ColumnChoice>();
    }

private:
    Role role(int column) const { return m_names[column].role; }
    bool isError(int column) const { return m_names[column].isError(); }
    bool hasKey(const QString& key) const {
        return !key.isEmpty() && std::ranges::count(m_names, key, &ColumnName::key) > 0;
    }
    Columns withRole(Role wanted) const {
        return those(m_pool, [&](int column) { return role(column) == wanted; });
    }

    [[noreturn]] void refuseAmbiguousY(const Columns& columns) const {
        refuseColumns(Tr::tr("Y could be in any of the columns %1.").arg(m_sheet.describe(columns)));
    }

    int controlAmong(const Columns& columns) const {
        const auto hasError = [this](int column) {
            return std::ranges::count(m_names, m_names[column].key, &ColumnName::subject) > 0;
        };
        Columns named = those(columns, [this](int column) { return role(column) == Role::Control; });
        if (named.isEmpty())
            named = those(columns, [this](int column) { return role(column) != Role::Value; }).mid(0, 1);
        // Beside p, a P is what was measured; and so is whatever has an error.
        if (named.size() == 2 && m_sheet.name(named[0]) == "P" && m_sheet.name(named[1]) == "p")
            return named[1];
        if (named.size() > 1 && !std::ranges::all_of(named, hasError))
            named.removeIf(hasError);
        if (named.size() == 1 || (columns.size() == 2 && !named.isEmpty()))
            return named.first();
        refuseColumns(Tr::tr("X could be in any of the columns %1.")
                          .arg(m_sheet.describe(named.isEmpty() ? columns : named)));
    }

    std::optional<int> errorAmong(const Columns& columns, int y) const {
        const auto prefer = [](Columns& among, const auto& test) {
            if (const Columns better = those(among, test); !better.isEmpty())
                among = better;
        };
        const auto isOfY = [&](int column) { return m_names[column].subject == m_names[y].key; };
        Columns errors = those(columns, [&](int column) {
            // A σ that never changes is a parameter of the model.
            return (isOfY(column) || !hasKey(m_names[column].subject)) &&
                   (role(column) == Role::Error || column == y + 1 || m_names[column].key == "std" ||
                    !m_numbers.isConstant(column));
        });
        prefer(errors, [this](int column) { return role(column) == Role::Error; });
        prefer(errors, isOfY);
        if (errors.size() > 1)
            refuseColumns(
                Tr::tr("The error could be in any of the columns %1.").arg(m_sheet.describe(errors)));
        if (errors.isEmpty())
            return {};
        return role(errors.first()) == Role::Error ? errors.first() : plausibleError(errors.first(), y);
    }

    /// Checks a column that nothing but its place makes the error.
    int plausibleError(int column, int y) const {
        const std::vector<double> errors = m_numbers.sorted(column);
        const std::vector<double> values = m_numbers.sorted(y);
        if (errors.front() < 0 || errors[errors.size() / 2] > (values.back() - values.front()) / 2)
            refuseColumns(Tr::tr("Column %1 is negative or too large to be the error of column %2.")
                              .arg(m_sheet.describe(column), m_sheet.describe(y)));
        return column;
    }

    const Sheet& m_sheet;
    const SheetNumbers& m_numbers;
    std::vector<ColumnName> m_names;
    Columns m_pool;
};

/// Decimal commas between commas leave nothing but whole numbers.
void refuseSplitDecimals(const Sheet& sheet) {
    const auto hasMark = [](const SheetCell& cell) {
        return cell.number.decimal != 0 || cell.number.doubtful != 0;
    };
    const auto marked = [&hasMark](const SheetRow& row) { return std::ranges::any_of(row.cells, hasMark); };
    if (sheet.separator == u',' && sheet.width > 4 && !sheet.header.certain &&
        std::ranges::none_of(sheet.rows, marked))
        refuseColumns(
            Tr::tr("In line %1, the commas may be decimal marks as well as separators. If so, save the "
                   "table with semicolons between the cells.")
                .arg(sheet.rows.front().line));
}

} // namespace

std::optional<int> findColumn(const Sheet& sheet, const QString& name) {
    if (const int number = name.toInt(); number > 0)
        return number <= sheet.width ? std::optional(number - 1) : std::nullopt;
    const QString key = readColumnName(name).key;
    const Columns all = allColumns(sheet);
    const auto header = [&sheet](int column) { return sheet.header.names.value(column); };
    Columns found = those(all, [&](int column) { return header(column) == name; });
    if (found.isEmpty())
        found =
            those(all, [&](int column) { return header(column).compare(name, Qt::CaseInsensitive) == 0; });
    if (found.isEmpty() && !key.isEmpty())
        found = those(all, [&](int column) { return readColumnName(header(column)).key == key; });
    if (found.size() > 1)
        refuseColumns(Tr::tr("Several columns are called %1.").arg(quotedText(name)));
    return found.isEmpty() ? std::nullopt : std::optional(found.first());
}

ColumnChoice namedColumns(const Sheet& sheet, const SheetNumbers& numbers, const QStringList& names,
                          bool sizeKnown) {
    QList<std::optional<int>> columns;
    for (const QString& name : names) {
        const std::optional<int> column = name.isEmpty() ? std::nullopt : findColumn(sheet, name);
        if (!name.isEmpty() && !column)
            throw InputError("columns", Tr::tr("It has no column %1. Its columns are %2.")
                                            .arg(quotedText(name), sheet.describe(allColumns(sheet))));
        if (column && columns.contains(column))
            throw InputError("columns", Tr::tr("Column %1 is named twice.").arg(sheet.describe(*column)));
        if (column && columns.size() + 1 < names.size() && !numbers.hasNumbers(*column))
            throw InputError("columns", Tr::tr("Column %1 holds no numbers.").arg(sheet.describe(*column)));
        columns << column;
    }
    const int first = columns.value(0).value_or(0);
    const bool sizeFirst =
        columns.size() == 4 || (columns.size() == 3 && columns[2] && numbers.looksLikeSizes(first) &&
                                (!sizeKnown || numbers.isConstant(first)));
    if (!sizeFirst) {
        const std::optional<int> size =
            sheet.header.certain ? ColumnAssigner(sheet, numbers).takeSize(sizeKnown) : std::nullopt;
        columns.prepend(columns.contains(size) ? std::nullopt : size);
    }
    return {columns[0], columns.value(1).value_or(0), columns.value(2).value_or(0), columns.value(3)};
}

std::vector<ColumnChoice> evidentColumns(const Sheet& sheet, const SheetNumbers& numbers, bool sizeKnown) {
    refuseSplitDecimals(sheet);
    if (sheet.header.unfitLine > 0)
        refuseColumns(Tr::tr("The names in line %1 do not match the %2 columns below them.")
                          .arg(sheet.header.unfitLine)
                          .arg(sheet.width));
    ColumnAssigner assigner(sheet, numbers);
    if (std::vector<ColumnChoice> choices = assigner.bySizesInNames(); !choices.empty())
        return choices;
    const std::optional<int> size = assigner.takeSize(sizeKnown);
    // A wrong column of sizes is the first thing to tell, since it explains whatever else is wrong.
    if (size && !numbers.hasWholeNumbers(*size))
        for (const SheetRow& row : sheet.rows)
            numbers.size(row, *size);
    ColumnChoice choice = sheet.header.certain ? assigner.byNames() : assigner.inOrder();
    choice.size = size;
    // A mean, a standard deviation and a count are what pandas, R and pivot tables make of repeated runs.
    static const QRegularExpression mean("mean|average|avg|mittelwert|media|promedio");
    if (readColumnName(sheet.name(choice.y)).key.contains(mean))
        choice.count = countBesideSpread(sheet, numbers, choice);
    else if (!choice.error)
        choice.count = trialsBeside(sheet, numbers, choice.y);
    return {choice};
}

std::optional<int> countBesideSpread(const Sheet& sheet, const SheetNumbers& numbers,
                                     const ColumnChoice& choice) {
    static const QRegularExpression deviation("std|sd|dev|abw|desv");
    const ColumnName error = readColumnName(choice.error ? sheet.name(*choice.error) : QString());
    if (error.role != Role::Spread || !error.key.contains(deviation))
        return {};
    const Columns counts = those(unusedColumns(sheet, numbers, {choice}), [&](int column) {
        return readColumnName(sheet.name(column)).counts && numbers.hasWholeNumbers(column);
    });
    return counts.size() == 1 ? std::optional(counts.first()) : std::nullopt;
}

QList<int> unusedColumns(const Sheet& sheet, const SheetNumbers& numbers,
                         const std::vector<ColumnChoice>& choices) {
    Columns unused = those(allColumns(sheet), [&](int column) { return numbers.hasNumbers(column); });
    for (const ColumnChoice& choice : choices)
        for (const int column : {choice.size.value_or(-1), choice.x, choice.y, choice.error.value_or(-1),
                                 choice.count.value_or(-1)})
            unused.removeAll(column);
    if (numbers.countsRows(0))
        unused.removeAll(0);
    return unused;
}

std::optional<int> hiddenParameter(const Sheet& sheet, const ColumnChoice& choice) {
    constexpr std::size_t leastRowsPerValue = 4;
    if (!choice.size)
        return {};
    std::map<std::pair<QStringView, QStringView>, const SheetRow*> firstAt;
    std::vector<std::pair<const SheetRow*, const SheetRow*>> twins;
    for (const SheetRow& row : sheet.rows)
        if (const auto [place, fresh] =
                firstAt.try_emplace({row.cell(*choice.size).text, row.cell(choice.x).text}, &row);
            !fresh)
            twins.emplace_back(place->second, &row);
    for (int column = 0; column < sheet.width; ++column) {
        const auto differs = [column](const auto& rows) {
            return rows.first->cell(column).text != rows.second->cell(column).text;
        };
        if (column == choice.y || column == choice.error || std::ranges::none_of(twins, differs))
            continue;
        std::set<QStringView> values;
        for (const SheetRow& row : sheet.rows)
            values.insert(row.cell(column).text);
        const Role role = readColumnName(sheet.name(column)).role;
        if (role != Role::Other && role != Role::Error && values.size() * leastRowsPerValue <= firstAt.size())
            return column;
    }
    return {};
}

} // namespace lrperc::tables
