#include "engine/storage/tables/UserTables.h"

#include "engine/storage/Files.h"
#include "engine/storage/JsonField.h"
#include "engine/storage/tables/ColumnChoice.h"
#include "engine/storage/tables/OwnCurves.h"
#include "engine/storage/tables/Sheet.h"
#include "engine/storage/tables/TableLimits.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <QFile>
#include <QFileInfo>
#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

namespace lrperc {
namespace tables {
namespace {

template <typename Work>
void blaming(const QString& path, Work work) {
    try {
        work();
    } catch (const InputError& error) {
        throw InputError(error.option(), Tr::tr("Cannot open %1. %2").arg(quotedPath(path), error.message()));
    }
}

QString someLines(const std::vector<int>& lines) {
    constexpr std::size_t mostShown = 5;
    QStringList numbers;
    for (std::size_t index = 0; index < std::min(lines.size(), mostShown); ++index)
        numbers << QString::number(lines[index]);
    return numbers.join(", ") +
           (lines.size() > mostShown ? QString(", … (%1)").arg(lines.size()) : QString());
}

/// Returns a sentence for each column that is not read although it seems to hold numbers.
QStringList unreadColumns(const Sheet& sheet, const SheetNumbers& numbers) {
    constexpr qsizetype mostTold = 3;
    QStringList sentences;
    for (int column = 0; column < sheet.width && sentences.size() < mostTold; ++column)
        if (const std::optional<QString> cell = numbers.unreadNumber(column))
            sentences << Tr::tr("Column %1 is not used, since cells such as %2 cannot be read as numbers.")
                             .arg(sheet.describe(column), quotedText(*cell));
    return sentences;
}

/// A file with the columns that were chosen in it.
struct ChosenSheet {
    const Sheet& sheet;
    const BlockSizes& blocks;
    SheetNumbers numbers;
    std::vector<ColumnChoice> choices;
};

ChosenSheet chooseColumns(const Sheet& sheet, const BlockSizes& blocks, const TableOptions& options,
                          std::size_t files) {
    const SheetNumbers numbers(sheet, options.decimal);
    const QStringList names = OwnCurves::wrote(sheet) && options.columns.isEmpty()
                                  ? OwnCurves::usualColumns(sheet)
                                  : options.columns;
    // One size alone is of no use, so a lone file's name does not outweigh a column that looks like sizes.
    const bool sizeKnown =
        !blocks.sizes.empty() &&
        (files > 1 || blocks.sizes.front() != blocks.sizes.back() || !options.sizes.empty());
    try {
        return {sheet, blocks, numbers,
                names.isEmpty() ? evidentColumns(sheet, numbers, sizeKnown)
                                : std::vector{namedColumns(sheet, numbers, names, sizeKnown)}};
    } catch (const InputError& error) {
        throw InputError(error.option(), (unreadColumns(sheet, numbers) << error.message()).join(u' '));
    }
}

/// A column that has one value in all files, such as a number of sweeps, is not the size if the files have
/// several sizes by their names.
void preferVaryingSizes(std::vector<ChosenSheet>& files) {
    std::set<double> inColumns;
    std::set<Size> stated;
    for (const ChosenSheet& file : files) {
        const std::optional<int> column = file.choices.front().size;
        if (!column || file.blocks.sizes.empty() || !file.numbers.isConstant(*column))
            return;
        inColumns.insert(file.numbers.sorted(*column).front());
        stated.insert(file.blocks.sizes.begin(), file.blocks.sizes.end());
    }
    if (inColumns.size() == 1 && stated.size() > 1)
        for (ChosenSheet& file : files)
            file.choices.front().size.reset();
}

/// Y and its error in one row. Each is empty if it is missing, and the error is zero if the table gives none.
struct Measurement {
    std::optional<double> y;
    std::optional<double> error;
};

Measurement measurementIn(const SheetRow& row, const SheetNumbers& numbers, const ColumnChoice& choice) {
    const std::optional<double> y = numbers.real(row, choice.y);
    if (!y)
        return {};
    const double count = choice.count ? numbers.real(row, *choice.count).value_or(0) : 1;
    if (choice.error) {
        const std::optional<double> error = numbers.real(row, *choice.error);
        return {y, error && count >= 1 ? std::optional(*error / std::sqrt(count)) : std::nullopt};
    }
    if (!choice.count)
        return {y, std::min(row.cell(choice.y).number.error, limits::maxTableValue)};
    const CellNumber share = shareOfTrials(*y, count);
    return count >= 1 ? Measurement{share.value, share.error} : Measurement();
}

/// Collects the points of one sheet after another.
class Gathering {
public:
    explicit Gathering(const TableOptions& options) : m_options(options) {}

    void add(const ChosenSheet& file, const QString& path) {
        const Sheet& sheet = file.sheet;
        m_file = quotedPath(path);
        for (const ColumnChoice& choice : file.choices) {
            describe(file, choice);
            addPoints(file, choice);
            if (const std::optional<int> column = hiddenParameter(sheet, choice))
                m_result.warnings
                    << Tr::tr(
                           "%1: rows of one size and one X differ in column %2, and were pooled. If it is a parameter, keep the rows of one value.")
                           .arg(m_file, sheet.describe(*column));
        }
        warn(Tr::tr("%1: lines of text were skipped: %2."), sheet.skippedLines);
        warn(Tr::tr("%1: rows that are marked as comments were left out: %2."), sheet.commentedRows);
        mentionOtherColumns(file);
    }

    UserTables finish() {
        if (m_curves.empty())
            throw InputError(m_options.range ? "range" : "columns",
                             m_options.range ? Tr::tr("No value of X lies in this range.")
                                             : Tr::tr("No row has numbers for both X and Y."));
        for (const Size size : m_options.excludedSizes)
            if (!m_allSizes.contains(size))
                throw InputError("exclude",
                                 Tr::tr("The tables have no size %1. Their sizes are %2.")
                                     .arg(size)
                                     .arg(sizesText({m_allSizes.begin(), m_allSizes.end()}, ", ")));
        std::size_t repeats = 0;
        for (auto& [size, curve] : m_curves) {
            std::vector<TablePoint>& points = curve.points;
            std::ranges::sort(points, {}, [](const TablePoint& point) {
                return std::tuple(point.x, point.y, point.error);
            });
            // Two measurements do not agree in their errors too, and a copy would make the errors seem
            // smaller.
            const auto end =
                std::unique(points.begin(), points.end(), [](const TablePoint& one, const TablePoint& other) {
                    return one == other && one.error > 0;
                });
            repeats += points.end() - end;
            points.erase(end, points.end());
            const bool excluded = std::ranges::count(m_options.excludedSizes, size) > 0;
            (excluded ? m_result.excluded : m_result.curves).push_back(std::move(curve));
        }
        if (repeats > 0)
            m_result.warnings << Tr::tr("Exact copies of other rows were left out: %1.").arg(repeats);
        return std::move(m_result);
    }

private:
    QString sizeOrigin(const Sheet& sheet, const ColumnChoice& choice, const BlockSizes& blocks) const {
        if ((choice.size || choice.headedSize > 0) && !m_options.sizes.empty())
            throw InputError(
                "sizes", Tr::tr("The table tells its sizes itself. To use only some, exclude the others."));
        if (choice.size)
            return Tr::tr("size from column %1").arg(sheet.describe(*choice.size));
        if (choice.headedSize > 0)
            return Tr::tr("size %1 from the name").arg(choice.headedSize);
        for (int column = 0; column < sheet.width && blocks.sizes.empty(); ++column)
            if (const QStringView cell = sheet.rows.front().cell(column).text; sizeLabelIn(cell).size > 0)
                throw InputError(
                    "sizes",
                    Tr::tr("Column %1 gives the size within a text, as in %2. Keep only the number there.")
                        .arg(sheet.describe(column), quotedText(cell.toString())));
        if (blocks.sizes.empty())
            throw InputError("sizes",
                             blocks.doubt + u' ' +
                                 Tr::tr("Give the sizes, one for each file or for each block of rows."));
        return blocks.origin;
    }

    /// Says once for all files what may not be as the user thinks.
    void warnOnce(const QString& sentence) {
        if (!m_result.warnings.contains(sentence))
            m_result.warnings << sentence;
    }

    void mentionOtherColumns(const ChosenSheet& file) {
        const Sheet& sheet = file.sheet;
        for (const QString& sentence : unreadColumns(sheet, file.numbers))
            warnOnce(sentence);
        const ColumnChoice& choice = file.choices.front();
        if (const QList<int> unused = unusedColumns(sheet, file.numbers, file.choices); !unused.isEmpty()) {
            m_result.notes.last() +=
                u' ' + Tr::tr("Columns of numbers that are not used: %1.").arg(sheet.describe(unused));
            if (!sheet.header.certain && m_options.columns.isEmpty())
                warnOnce(
                    Tr::tr(
                        "There is no header, so Y is taken from column %1, and these columns are not used: %2. Name the columns to choose others.")
                        .arg(sheet.describe(choice.y), sheet.describe(unused)));
        }
        if (const std::optional<int> count =
                choice.count ? std::nullopt : countBesideSpread(sheet, file.numbers, choice))
            warnOnce(
                Tr::tr(
                    "Column %1 is taken as the error of Y as it stands, and is not divided by the root of column %2.")
                    .arg(sheet.describe(choice.error.value_or(0)), sheet.describe(*count)));
        // gnuplot and awk count the sign.
        const SheetRow& row = sheet.rows.front();
        const auto sign = std::ranges::find_if(row.cells, &SheetCell::afterSign) - row.cells.begin();
        const int last = std::max({choice.size.value_or(0), choice.x, choice.y, choice.error.value_or(0)});
        if (sign <= last && sign < std::ssize(row.cells) &&
            m_options.columns.contains(QString::number(last + 1)) &&
            !(choice.error == choice.y + 1 && row.cell(choice.y + 1).afterSign))
            warnOnce(
                Tr::tr(
                    "The sign ± or +- is not counted as a column, so the error after the first one is column %1, and column %2 is a later number. Check the numbers of the columns.")
                    .arg(sign + 1)
                    .arg(sign + 2));
    }

    void describe(const ChosenSheet& file, const ColumnChoice& choice) {
        const Sheet& sheet = file.sheet;
        const QString size = sizeOrigin(sheet, choice, file.blocks);
        if (m_result.notes.isEmpty()) {
            m_result.sizeName = choice.size ? sheet.name(*choice.size) : QString();
            m_result.xName = sheet.name(choice.x);
            m_result.yName = choice.headedSize > 0 ? QString() : sheet.name(choice.y);
        }
        QString error = file.numbers.hasOwnErrors(choice.y) ? Tr::tr("error from the cells of Y")
                                                            : Tr::tr("no column of errors");
        if (choice.count && !choice.error)
            error = Tr::tr("divided by the trials in column %1, with a binomial error")
                        .arg(sheet.describe(*choice.count));
        else if (choice.error)
            error = choice.count ? Tr::tr("error from column %1 divided by the root of column %2")
                                       .arg(sheet.describe(*choice.error), sheet.describe(*choice.count))
                                 : Tr::tr("error from column %1").arg(sheet.describe(*choice.error));
        m_result.notes << Tr::tr("%1, lines %2 to %3: %4, X from column %5, Y from column %6, %7.")
                              .arg(m_file, QString::number(sheet.rows.front().line),
                                   QString::number(sheet.rows.back().line), size, sheet.describe(choice.x),
                                   sheet.describe(choice.y), error);
    }

    void addPoints(const ChosenSheet& file, const ColumnChoice& choice) {
        const Sheet& sheet = file.sheet;
        const SheetNumbers& numbers = file.numbers;
        const bool correlated = OwnCurves::wrote(sheet);
        std::vector<int> incomplete;
        std::vector<int> withoutError;
        for (const SheetRow& row : sheet.rows) {
            const std::optional<double> x = numbers.real(row, choice.x);
            const auto [y, error] = measurementIn(row, numbers, choice);
            if (!x || !y) {
                // Where each size has its own X, the shorter columns end in empty cells.
                if (choice.headedSize == 0 || !row.cell(choice.x).text.isEmpty() ||
                    !row.cell(choice.y).text.isEmpty())
                    incomplete.push_back(row.line);
                continue;
            }
            const Size size = choice.size             ? numbers.size(row, *choice.size)
                              : choice.headedSize > 0 ? choice.headedSize
                                                      : file.blocks.sizes[row.block];
            if (error.value_or(0) < 0)
                throw InputError("columns",
                                 Tr::tr("In line %1 the error is negative. Mend the line, or name the "
                                        "columns as SIZE,X,Y,ERROR.")
                                     .arg(row.line));
            m_allSizes.insert(size);
            if (std::ssize(m_allSizes) > limits::maxTableSizes)
                throw InputError(
                    "columns", Tr::tr("There are more than the limit of %1 sizes. Is the right column taken "
                                      "for the size?")
                                   .arg(limits::maxTableSizes));
            if (m_options.range && !m_options.range->contains(*x))
                continue;
            if (!error)
                withoutError.push_back(row.line);
            if (++m_points > limits::maxTablePoints)
                throw InputError(
                    "range",
                    Tr::tr("The tables have more than the limit of %1 points.").arg(limits::maxTablePoints));
            TableCurve& curve = m_curves[size];
            curve.size = size;
            curve.correlated = curve.correlated || correlated;
            curve.points.push_back({*x, *y, error.value_or(0)});
        }
        warn(Tr::tr("%1: lines that lack X or Y were left out: %2."), incomplete);
        warn(Tr::tr("%1: lines that lack an error get one from the scatter of the points: %2."),
             withoutError);
    }

    void warn(const QString& sentence, const std::vector<int>& lines) {
        if (!lines.empty())
            m_result.warnings << sentence.arg(m_file, someLines(lines));
    }

    const TableOptions& m_options;
    UserTables m_result;
    QString m_file;
    std::map<Size, TableCurve> m_curves;
    std::set<Size> m_allSizes; ///< They include those that have no point in the range.
    int m_points = 0;
};

} // namespace
} // namespace tables

UserTables readTables(const std::vector<TableFile>& files, const TableOptions& options) {
    std::vector<tables::Sheet> sheets;
    QStringList paths;
    for (const TableFile& file : files) {
        tables::blaming(file.path, [&] { sheets.push_back(tables::readSheet(file.content)); });
        paths << file.path;
    }
    const std::vector<tables::BlockSizes> sizes = tables::blockSizes(sheets, paths, options.sizes);
    tables::OwnCurves own;
    std::vector<tables::ChosenSheet> chosen;
    for (std::size_t index = 0; index < files.size(); ++index)
        tables::blaming(files[index].path, [&] {
            if (tables::OwnCurves::wrote(sheets[index]))
                own.check(sheets[index]);
            chosen.push_back(tables::chooseColumns(sheets[index], sizes[index], options, files.size()));
        });
    if (options.columns.size() < 4)
        tables::preferVaryingSizes(chosen);
    tables::Gathering gathering(options);
    for (std::size_t index = 0; index < files.size(); ++index)
        tables::blaming(files[index].path, [&] { gathering.add(chosen[index], files[index].path); });
    return gathering.finish();
}

UserTables loadTables(const QStringList& paths, const TableOptions& options) {
    if (paths.size() > limits::maxTableFiles)
        throw InputError({}, Tr::tr("There are more than the limit of %1 files.").arg(limits::maxTableFiles));
    std::vector<TableFile> files;
    qint64 bytes = 0;
    for (const QString& path : paths) {
        if (isStudyFile(path))
            throw InputError(
                {}, Tr::tr("%1 is a study or other JSON, not a table. Open a study by itself, or give it "
                           "to “lrperc-cli analyze”.")
                        .arg(quotedPath(path)));
        files.push_back({path, readFile(path, limits::maxTableBytes)});
        bytes += files.back().content.size();
        if (bytes > limits::maxTableBytes)
            throw InputError({}, Tr::tr("Together the files are larger than the limit of %1 MiB.")
                                     .arg(limits::maxTableBytes >> 20));
    }
    return readTables(files, options);
}

bool isStudyFile(const QString& path) {
    constexpr qint64 headBytes = 4096;
    if (path.endsWith(".lrperc", Qt::CaseInsensitive))
        return true;
    // Opening a pipe would wait for its writer.
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    const QByteArray head = file.read(headBytes);
    return head.contains('{') && JsonField::mayBegin(head);
}

TableFit fitTables(const UserTables& tables, std::optional<double> power) {
    TableFit fit = fitTable(tables.curves, power);
    for (const TableCurve& curve : tables.excluded)
        fit.estimates.excludedSizes.push_back(curve.size);
    fit.estimates.caveats += tables.warnings;
    return fit;
}

} // namespace lrperc
