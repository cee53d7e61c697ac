#include "tests/benchmarks/engine/Measures.h"

#include <QProcess>
#include <cmath>

namespace lrperc::bench {
namespace {

double secondsOfProcess(const QString& program, const QString& arguments) {
    QProcess process;
    process.setStandardOutputFile(QProcess::nullDevice());
    const double seconds = secondsOf([&] {
        process.start(program, arguments.split(' '));
        process.waitForFinished(-1);
    });
    if (process.error() != QProcess::UnknownError || process.exitCode() != 0)
        qFatal("%s %s failed", qPrintable(program), qPrintable(arguments));
    return seconds;
}

} // namespace

double commandTime(const Parameters& parameters, int threads) {
    const Size size = parameters.sizes.front();
    const Grid& grid = parameters.grid;
    const double realizations = threads * std::ceil((grid.points == 1 ? 2e8 : 1e8) / size);
    const QString range = grid.points == 1 ? QString::number(grid.min)
                                           : QString("%1:%2:%3").arg(grid.min).arg(grid.max).arg(grid.points);
    const QString arguments =
        QString("run --seed 1 --sigma %1 --sizes %2 --grid %3 --realizations %4 --threads %5")
            .arg(parameters.sigma)
            .arg(size)
            .arg(range)
            .arg(realizations, 0, 'f', 0)
            .arg(threads);
    return 1e9 * secondsOfProcess(LRPERC_CLI, arguments) / realizations / size;
}

double baselineTime(const Parameters& parameters) {
    const Size size = parameters.sizes.front();
    const Grid& grid = parameters.grid;
    const double realizations = std::ceil(1e7 / size / grid.points);
    const QString arguments = QString("%1 %2 %3 %4 %5 %6 1")
                                  .arg(parameters.sigma)
                                  .arg(size)
                                  .arg(grid.min)
                                  .arg(grid.max)
                                  .arg(grid.points);
    const double seconds = secondsOfProcess(LRPERC_BASELINE, arguments.arg(realizations, 0, 'f', 0)) -
                           secondsOfProcess(LRPERC_BASELINE, arguments.arg(0));
    return 1e9 * seconds / realizations / size;
}

} // namespace lrperc::bench
