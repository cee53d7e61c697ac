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

} // namespace

Progress::Progress(const Experiment& experiment) : m_experiment(experiment) {
    if (const auto* study = std::get_if<Study>(&experiment.content))
        m_before = study->realizations();
    m_clock.start();
}

QString Progress::activityText(const ProgressReport& report) const {
    const Parameters& parameters = report.study.parameters;
    if (const auto* scan = std::get_if<Scan>(&m_experiment.content))
        return Tr::tr("σ = %1, %2 of %3")
            .arg(formatNumber(parameters.sigma))
            .arg(report.row + 1)
            .arg(scan->rows.size());
    if (m_experiment.plan.search) {
        const QString sentence = report.stage == SearchStage::Measuring
                                     ? Tr::tr("Measuring from %1 to %2, sizes up to %3")
                                     : Tr::tr("Searching from %1 to %2, sizes up to %3");
        return sentence.arg(formatNumber(parameters.grid.min, 4), formatNumber(parameters.grid.max, 4))
            .arg(parameters.sizes.back());
    }
    const Count done = report.study.realizations();
    const double rate = static_cast<double>(done - m_before) / seconds();
    return Tr::tr("%1 realizations, %2 a second")
        .arg(QString::number(done), rate < 100 ? formatNumber(rate, 3) : QString::number(rate, 'f', 0));
}

void Progress::show(const ProgressReport& report) {
    constexpr double secondsBetweenLines = 0.2;
    if (!showsProgress() || seconds() < m_drawnAt + secondsBetweenLines)
        return;
    m_drawnAt = seconds();
    const double fraction = report.fraction;
    const QString percent =
        fraction > 0 ? QString::asprintf("%3.0f%%  ", std::floor(100 * fraction)) : QString();
    const QString left =
        fraction > 0 ? Tr::tr("%1 left").arg(clockText(seconds() * (1 / fraction - 1))) + "  " : QString();
    printProgress(clockText(seconds()) + "  " + percent + left + activityText(report));
}

} // namespace lrperc::cli
