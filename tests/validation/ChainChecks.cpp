#include "engine/theory/Theory.h"
#include "tests/validation/Checks.h"
#include "tests/validation/Trial.h"

#include <cmath>
#include <gsl/gsl_spline.h>
#include <memory>

namespace lrperc::validation {
namespace {

double splineThroughTable(double sigma, Estimate theory::PublishedRow::*column) {
    std::vector<double> values;
    for (const theory::PublishedRow& row : theory::publishedTable())
        values.push_back((row.*column).value);
    const std::unique_ptr<gsl_spline, void (*)(gsl_spline*)> spline(
        gsl_spline_alloc(gsl_interp_cspline, values.size()), gsl_spline_free);
    gsl_spline_init(spline.get(), theory::publishedSigmas().data(), values.data(), values.size());
    return gsl_spline_eval(spline.get(), sigma, nullptr);
}

void beginComparison(Report& report, const QString& title) {
    report.beginTable(title, {"σ", "C_c", "published", "miss", "error", "1/ν", "published", "δη"});
}

/// Returns miss ÷ quoted error of the threshold.
double compare(Report& report, const Trial& trial, const Estimate& critical, const Estimate& inverseNu) {
    const Outcome ours = perform(trial);
    const double miss = ours.critical.value / critical.value - 1;
    const double error = ours.critical.error / critical.value;
    const bool logarithms = trial.sigma > 0.28 && trial.sigma < 0.47;
    const bool promised = trial.sigma <= 0.9;
    report.addRow(
        {QString::number(trial.sigma, 'g', 3), text(ours.critical), text(critical),
         report.checked(percent(miss), std::abs(miss) < 0.003 || !promised),
         report.checked(percent(error), error < 0.002 || !promised),
         report.checked(text(ours.inverseNu),
                        std::abs(ours.inverseNu.value - inverseNu.value) < 0.02 || logarithms || !promised),
         text(inverseNu),
         report.checked(text(ours.deltaEta), std::abs(ours.deltaEta.value) < 3.5 * ours.deltaEta.error)});
    return miss / error;
}

} // namespace

void checkTable(Report& report) {
    std::vector<double> pulls;
    for (const Boundary boundary : {Boundary::Open, Boundary::Periodic}) {
        beginComparison(report, "Table I, " + boundaryName(boundary) + ", 15 s a row");
        for (const theory::PublishedRow& row : theory::publishedTable())
            pulls.push_back(compare(report, {Model::Chain, row.sigma, boundary, 15, 1 + pulls.size()},
                                    row.critical, row.inverseNu));
    }
    report.checkErrors("C_c in both tables", pulls);
}

void checkBetweenRows(Report& report) {
    beginComparison(report, "Between the rows, open and periodic in turn, 15 s a row");
    Seed seed = 100;
    for (const double sigma : {0.12, 0.275, 0.48, 0.78}) {
        const Boundary boundary = ++seed % 2 == 1 ? Boundary::Open : Boundary::Periodic;
        compare(report, {Model::Chain, sigma, boundary, 15, seed},
                {splineThroughTable(sigma, &theory::PublishedRow::critical), 0},
                {splineThroughTable(sigma, &theory::PublishedRow::inverseNu), 0});
    }
}

void checkDurations(Report& report) {
    const theory::PublishedRow row = theory::publishedRow(0.6).value();
    report.beginTable("More time, σ = 0.6, open", {"seconds", "C_c", "error"});
    double previous = HUGE_VAL;
    for (const double seconds : {0.5, 2.0, 8.0, 32.0}) {
        const Estimate critical = perform({Model::Chain, row.sigma, Boundary::Open, seconds, 200}).critical;
        report.addRow({QString::number(seconds), text(critical),
                       report.checked(percent(critical.error / critical.value), critical.error < previous)});
        previous = critical.error;
    }
    std::vector<double> pulls;
    for (Seed seed = 201; seed <= 240; ++seed) {
        const Estimate critical = perform({Model::Chain, row.sigma, Boundary::Open, 2, seed}).critical;
        pulls.push_back((critical.value - row.critical.value) / critical.error);
    }
    report.checkErrors("C_c at 2 s", pulls);
}

} // namespace lrperc::validation
