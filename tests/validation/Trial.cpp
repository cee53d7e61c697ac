#include "tests/validation/Trial.h"

#include "engine/systems/System.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <cmath>

namespace lrperc::validation {

Outcome perform(const Trial& trial) {
    const System& system = systemOf(trial.model);
    QStringList arguments = QString("critical --threads 2 --model %1 --boundary %2 --seconds %3 --seed %4")
                                .arg(system.name(), boundaryName(trial.boundary))
                                .arg(trial.seconds)
                                .arg(trial.seed)
                                .split(' ');
    arguments << "--method" << methodName(system.method()) << "--sampling"
              << "plain" << trial.options;
    if (system.hasSigma())
        arguments << "--sigma" << QString::number(trial.sigma, 'g', 15);
    QProcess process;
    process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    process.start(LRPERC_CLI, arguments);
    process.waitForFinished(-1);
    const QJsonDocument report = QJsonDocument::fromJson(process.readAllStandardOutput());
    const auto estimate = [&report](const QString& name) {
        return Estimate{report[name]["value"].toDouble(NAN), report[name]["error"].toDouble(NAN)};
    };
    return {estimate("critical"), estimate("inverse_nu"), estimate("delta_eta"),
            estimate("fractal_dimension")};
}

} // namespace lrperc::validation
