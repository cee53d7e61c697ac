#include "tests/support/Studies.h"

#include "engine/runner/Runner.h"
#include "engine/runner/ThreadExecutor.h"

#include <QFile>
#include <QStringList>
#include <cmath>

namespace lrperc::test {

Study simulate(const Parameters& parameters, Seed seed, Count realizations, int threads) {
    Study study = makeStudy(parameters, seed);
    ThreadExecutor executor(threads);
    runStudy(study, {realizations, {}}, executor, RunControl());
    return study;
}

std::vector<QMap<QString, QString>> readReference(const QString& name) {
    QFile file(QStringLiteral(LRPERC_TEST_DATA "/") + name);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("Cannot read %s", qPrintable(file.fileName()));
    const QStringList header = QString(file.readLine()).trimmed().split(',');
    std::vector<QMap<QString, QString>> rows;
    while (!file.atEnd()) {
        const QStringList cells = QString(file.readLine()).trimmed().split(',');
        rows.emplace_back();
        for (qsizetype i = 0; i < header.size(); ++i)
            rows.back()[header[i]] = cells[i];
    }
    return rows;
}

double deviation(double value, double error, double expected) {
    const double miss = std::abs(value - expected);
    return miss <= 1e-10 * std::abs(expected) ? 0 : miss / error;
}

} // namespace lrperc::test
