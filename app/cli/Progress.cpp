#include "app/cli/Progress.h"

#include "app/cli/Console.h"
#include "engine/model/Format.h"
#include "engine/model/Tr.h"

#include <cmath>

namespace lrperc::cli {
namespace {

QString clockText(double seconds) {
    const auto whole = static_cast<qint64>(std::min(seconds, 1e12));
    return QString::asprintf("%lld:%02lld:%02lld", whole / 3600, whole / 60 % 60, whole % 60);
}

/// How near the nearer of the two limits is.
double fractionDone(const RunLimits& limits, double seconds, Count realizations, Count before = 0) {
    double fraction = limits.seconds ? seconds / *limits.seconds : 0;
    if (limits.realizations && *limits.realizations > before)
        fraction = std::max(fraction, static_cast<double>(realizations - before) /
                                          static_cast<double>(*limits.realizations - before));
    return std::min(fraction, 1.0);
}

} // namespace

Progress::Progress() {
    m_clock.start();
}

Progress::~Progress() {
    printProgress({});
}

void Progress::show(const Study& study, const RunLimits& limits, Count before) {
    if (!due())
        return;
    const Count done = study.realizations();
    const double rate = static_cast<double>(done - before) / seconds();
    draw(Tr::tr("%1 realizations, %2 a second")
             .arg(QString::number(done), rate < 100 ? formatNumber(rate, 3) : QString::number(rate, 'f', 0)),
         fractionDone(limits, seconds(), done, before));
}

void Progress::show(const Study& study, SearchStage stage, const RunLimits& limits) {
    if (!due())
        return;
    const Grid& grid = study.parameters.grid;
    const bool measuring = stage == SearchStage::Measuring;
    const QString sentence = measuring ? Tr::tr("Measuring from %1 to %2, sizes up to %3")
                                       : Tr::tr("Searching from %1 to %2, sizes up to %3");
    draw(
        sentence.arg(formatNumber(grid.min, 4), formatNumber(grid.max, 4)).arg(study.parameters.sizes.back()),
        fractionDone(limits, seconds(), measuring ? study.realizations() : 0));
}

void Progress::show(const Scan& scan, std::size_t row, const RunLimits& perRow) {
    if (!due())
        return;
    double fractions = 0;
    for (const ScanRow& each : scan.rows)
        fractions += fractionDone(perRow, each.seconds, each.study ? each.study->realizations() : 0);
    draw(
        Tr::tr("σ = %1, %2 of %3").arg(formatNumber(scan.rows[row].sigma)).arg(row + 1).arg(scan.rows.size()),
        fractions / static_cast<double>(scan.rows.size()));
}

bool Progress::due() {
    constexpr double secondsBetweenLines = 0.2;
    if (!showsProgress() || seconds() < m_drawnAt + secondsBetweenLines)
        return false;
    m_drawnAt = seconds();
    return true;
}

void Progress::draw(const QString& text, double fraction) const {
    const QString percent =
        fraction > 0 ? QString::asprintf("%3.0f%%  ", std::floor(100 * fraction)) : QString();
    const QString left =
        fraction > 0 ? Tr::tr("%1 left").arg(clockText(seconds() * (1 / fraction - 1))) + "  " : QString();
    printProgress(clockText(seconds()) + "  " + percent + left + text);
}

} // namespace lrperc::cli
