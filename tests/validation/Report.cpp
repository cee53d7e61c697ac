#include "tests/validation/Report.h"

#include "engine/text/Format.h"

#include <cmath>
#include <cstdio>
#include <numeric>

namespace lrperc::validation {
namespace {

void printLine(const QString& line) {
    std::puts(qUtf8Printable(line));
    std::fflush(stdout);
}

} // namespace

void Report::beginTable(const QString& title, const QStringList& columns) {
    printLine("\n### " + title + '\n');
    addRow(columns);
    printLine('|' + QString("---|").repeated(columns.size()));
}

void Report::addRow(const QStringList& cells) {
    printLine("| " + cells.join(" | ") + " |");
}

QString Report::checked(const QString& text, bool met) {
    m_misses += met ? 0 : 1;
    return met ? text : "**" + text + " FAILED**";
}

void Report::checkErrors(const QString& what, const std::vector<double>& pulls) {
    const double squares = std::inner_product(pulls.begin(), pulls.end(), pulls.begin(), 0.0);
    const double rms = std::sqrt(squares / static_cast<double>(pulls.size()));
    printLine(QString("\nRoot mean square of miss ÷ quoted error for %1, over %2 seeds: %3")
                  .arg(what)
                  .arg(pulls.size())
                  .arg(checked(fixed(rms, 2), rms > 0.5 && rms < 1.3)));
}

QString text(const Estimate& estimate) {
    return std::isnan(estimate.value) ? "none" : formatEstimate(estimate, QLocale::c());
}

QString fixed(double value, int decimals) {
    return QString::number(value, 'f', decimals);
}

QString percent(double fraction) {
    return fixed(100 * fraction, 3) + '%';
}

} // namespace lrperc::validation
