#include "tests/validation/Checks.h"

#include <QCoreApplication>
#include <cstdio>

using namespace lrperc::validation;

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const std::vector<std::pair<QString, void (*)(Report&)>> checks = {
        {"table", checkTable},
        {"between", checkBetweenRows},
        {"durations", checkDurations},
        {"ising", checkIsing},
        {"square", checkSquare},
        {"sites", checkSites},
        {"sites-coverage", checkSitesCoverage},
        {"geometry", checkGeometry},
        {"plane", checkPlane},
        {"plane-coverage", checkPlaneCoverage},
        {"neighbours", checkNeighbours},
        {"neighbours-coverage", checkNeighboursCoverage},
        {"coverage", checkCoverage},
        {"tables", checkTables},
        {"growth-gain", checkGrowthGain},
        {"growth-errors", checkGrowthErrors},
        {"growth-coverage", checkGrowthCoverage},
        {"nested-gain", checkNestedGain},
        {"nested-errors", checkNestedErrors},
        {"nested-coverage", checkNestedCoverage},
        {"time-left", checkTimeLeft},
        {"best", checkBestThresholds},
        {"long", checkLongRuns},
    };
    QStringList names;
    for (const auto& check : checks)
        names << check.first;
    const QStringList chosen = argc > 1 ? QCoreApplication::arguments().mid(1) : names;
    for (const QString& name : chosen)
        if (!names.contains(name)) {
            std::fprintf(stderr, "There is no check “%s”. Choose from: %s.\n", qUtf8Printable(name),
                         qPrintable(names.join(", ")));
            return 2;
        }
    Report report;
    for (const QString& name : chosen)
        checks[names.indexOf(name)].second(report);
    std::printf("\nChecks that failed: %d\n", report.misses());
    return report.misses() > 0 ? 1 : 0;
}
