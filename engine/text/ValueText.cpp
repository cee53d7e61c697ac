#include "engine/text/ValueText.h"

#include "engine/text/Tr.h"

#include <QLocale>
#include <QStringList>

namespace lrperc {

QString realText(double value) {
    return QString::number(value, 'g', QLocale::FloatingPointShortest);
}

QString boundaryName(Boundary boundary) {
    return boundary == Boundary::Open ? "open" : boundary == Boundary::Periodic ? "periodic" : "infinite";
}

QString quotedText(const QString& text, int maxLength) {
    QList<uint> characters = text.left(2 * qsizetype{maxLength} + 2).toUcs4();
    if (characters.size() > maxLength) {
        characters.resize(maxLength);
        characters << U'…';
    }
    QString shown;
    for (const char32_t character : characters)
        shown += QChar::isPrint(character) ? QString::fromUcs4(&character, 1) : QStringLiteral("?");
    return Tr::tr("“%1”").arg(shown);
}

QString samplingName(Sampling sampling) {
    return sampling == Sampling::Nested ? "nested" : "plain";
}

QString errorGoalText(const ErrorGoal& goal) {
    return realText(goal.value) + (goal.isPercent ? "%" : "");
}

QString sizesText(const std::vector<Size>& sizes, const QString& separator) {
    QStringList items;
    for (const Size size : sizes)
        items << QString::number(size);
    return items.join(separator);
}

QString sigmasText(const std::vector<double>& sigmas, const QString& separator) {
    QStringList items;
    for (const double sigma : sigmas) {
        QString item = realText(sigma);
        // A decimal point in every item shows that commas are separators.
        if (!item.contains(u'.'))
            item.insert(item.contains(u'e') ? item.indexOf(u'e') : item.size(), ".0");
        items << item;
    }
    return items.join(separator);
}

QString gridText(const Grid& grid) {
    if (grid.points == 1 && grid.min == grid.max)
        return realText(grid.min);
    return realText(grid.min) + ':' + realText(grid.max) + ':' + QString::number(grid.points);
}

} // namespace lrperc
