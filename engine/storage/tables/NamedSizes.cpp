#include "engine/storage/tables/NamedSizes.h"

#include "engine/input/Limits.h"
#include "engine/storage/tables/CellNumber.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <algorithm>
#include <map>
#include <set>

namespace lrperc::tables {
namespace {

/// Each reading has a size for every name.
using Readings = std::vector<std::vector<Size>>;

/// Captures the word, the digits and a "k". A capital may follow a word at once, as in "isingL16".
const QRegularExpression& labelledSize() {
    static const QRegularExpression pattern(
        R"(((?<!\p{L})(?i:l|n|size)|(?<=\p{Ll})(?:L|N|Size))[\s_=:,;-]{0,4}([0-9]{1,9}+)(k(?!\p{L}))?(?!e[0-9]))");
    return pattern;
}

Size sizeOfMatch(const QRegularExpressionMatch& match) {
    const qulonglong size = match.capturedView(2).toULongLong() * (match.capturedLength(3) > 0 ? 1000 : 1);
    return size >= limits::minSize && size <= UINT32_MAX ? static_cast<Size>(size) : 0;
}

/// Returns a reading for each word, or each place in the names, that has a size in all of them.
Readings readingsOf(const QStringList& names, const QRegularExpression& pattern) {
    std::map<QString, std::vector<Size>> byWord;
    for (qsizetype index = 0; index < names.size(); ++index) {
        std::map<QString, int> seen;
        for (const QRegularExpressionMatch& match : pattern.globalMatch(names[index])) {
            const QString word = match.captured(1).toLower();
            std::vector<Size>& sizes = byWord[word + QString::number(seen[word]++)];
            sizes.resize(names.size());
            sizes[index] = sizeOfMatch(match);
        }
    }
    Readings readings;
    for (const auto& [word, sizes] : byWord)
        if (std::ranges::count(sizes, 0) == 0 && std::ranges::count(readings, sizes) == 0)
            readings.push_back(sizes);
    return readings;
}

std::vector<Size> sizesOfNames(const QStringList& names) {
    static const QRegularExpression bare(R"(()(?<![0-9])(?<![0-9]\.)([0-9]{1,9}+)(k(?!\p{L}))?(?!\.[0-9]))");
    const auto constant = [](const std::vector<Size>& sizes) {
        return std::ranges::min(sizes) == std::ranges::max(sizes);
    };
    Readings labelled = readingsOf(names, labelledSize());
    const Readings all = labelled;
    std::erase_if(labelled, constant);
    if (!labelled.empty())
        return labelled.size() == 1 ? labelled.front() : std::vector<Size>();
    if (all.size() == 1)
        return all.front();
    Readings numbers = readingsOf(names, bare);
    // Numbers that merely count, as in run2 and run3, are no sizes.
    std::erase_if(numbers, [](const std::vector<Size>& sizes) {
        return std::ranges::max(sizes) - std::ranges::min(sizes) < sizes.size();
    });
    return numbers.size() == 1 ? numbers.front() : std::vector<Size>();
}

} // namespace

SizeLabel sizeLabelIn(QStringView text) {
    constexpr qsizetype maxLength = 300;
    // "L = 16, 32" is a list, and "L = 1.5" or "N = 1,024" is not the number that it begins with.
    static const QRegularExpression goesOn(R"(\A(?:\.0*[1-9]|[,;]\s*[0-9]|\s+[0-9]))");
    const QString line = text.left(maxLength).toString();
    SizeLabel label;
    for (const QRegularExpressionMatch& match : labelledSize().globalMatch(line)) {
        const bool certain = match.captured(1).toLower() != "n";
        if (!label.certain && (certain || label.size == 0) && sizeOfMatch(match) > 0 &&
            !goesOn.match(line.mid(match.capturedEnd())).hasMatch())
            label = {sizeOfMatch(match), certain};
    }
    return label;
}

std::vector<Size> sizesInHeadings(const QStringList& names) {
    static const QRegularExpression bare(R"(\A(\D*)([0-9]{1,9}+)(k)?(?:\.0+)?(?:[\s_]\D*)?\z)");
    std::vector<Size> labelled;
    std::vector<Size> numbers;
    bool alone = true;
    for (const QString& name : names) {
        labelled.push_back(sizeLabelIn(name).size);
        const CellNumber number = readCellNumber(name);
        const QRegularExpressionMatch match =
            bare.match(number.isNumber() ? QString::number(number.value, 'g', 12) : name.left(100));
        numbers.push_back(match.hasMatch() ? sizeOfMatch(match) : 0);
        // R puts an X before a name that is a number, and codes have a distance d.
        alone = alone && (numbers.back() == 0 ||
                          QStringList{"", "X", "d", "d="}.contains(match.captured(1).remove(u' ')));
    }
    const auto distinct = [](const std::vector<Size>& sizes) {
        std::set<Size> all(sizes.begin(), sizes.end());
        all.erase(0);
        return all;
    };
    // Beside a word, small numbers may be the moments m2 and m4, and successive ones may count runs.
    const std::set<Size> found = distinct(numbers);
    const bool likeSizes = found.size() > 1 && (alone || (found.size() > 2 && *found.rbegin() >= 10 &&
                                                          *found.rbegin() - *found.begin() >= found.size()));
    return likeSizes && distinct(labelled).size() < 2 ? numbers : labelled;
}

std::vector<Size> sizesInNames(const QStringList& paths) {
    QStringList names;
    QStringList folders;
    for (const QString& path : paths) {
        names << QFileInfo(path).fileName();
        folders << QFileInfo(QFileInfo(path).path()).fileName();
    }
    std::vector<Size> sizes = sizesOfNames(names);
    if (sizes.empty() && std::set(folders.cbegin(), folders.cend()).size() > 1)
        sizes = sizesOfNames(folders);
    sizes.resize(paths.size());
    return sizes;
}

} // namespace lrperc::tables
