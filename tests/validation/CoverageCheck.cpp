#include "engine/input/Limits.h"
#include "tests/support/Coverage.h"
#include "tests/validation/Checks.h"

namespace lrperc::validation {
namespace {

/// Returns the least rms of miss ÷ error for an estimate. An error is at most twice the typical miss, apart
/// from the cautious ones that docs/validation.md lists.
double leastRms(test::CaseSet set, const QString& quantity) {
    using enum test::CaseSet;
    // The error of 1/ν has a floor that does not shrink with σ.
    if ((set == SmallSigmaTuning || set == SmallSigmaHeldOut) && quantity != "critical")
        return 0;
    // The fit's error holds its distance from the extrapolated value, and that of ν covers its longer side.
    QStringList cautious{"scaling_fit.inverse_nu", "nu"};
    if (set == TinyTuning || set == TinyHeldOut)
        cautious << QStringList{"beta", "gamma", "tau", "fractal_dimension"};
    return cautious.contains(quantity) ? 0.3 : 0.5;
}

void checkCases(Report& report, const QString& title, test::CaseSet set, Count cases) {
    test::Coverage coverage;
    for (Count number = 0; number < cases; ++number)
        coverage.add(test::typedCase(set, number), defaultThreads());
    report.beginTable(QString("%1, %2 cases").arg(title).arg(cases),
                      {"estimate", "answers", "rms of miss ÷ error", "worst", "worst case"});
    for (const auto& [quantity, pulls] : coverage.pulls) {
        const double least = leastRms(set, quantity);
        report.addRow({quantity, QString::number(pulls.values.size()),
                       report.checked(fixed(pulls.rms(), 2), pulls.rms() > least && pulls.rms() < 1.3),
                       report.checked(fixed(pulls.worst, 1), pulls.worst <= 4.5), pulls.worstCase});
    }
    const auto share = [](int part, int whole) { return QString("%1 of %2").arg(part).arg(whole); };
    report.beginTable(title + ", answers",
                      {"fair grids answered", "suggested grids that settled it", "bounds", "wrong bounds"});
    report.addRow({report.checked(share(coverage.fairAnswered, coverage.fair),
                                  coverage.fairAnswered >= 0.95 * coverage.fair),
                   share(coverage.settled, coverage.suggested), QString::number(coverage.bounds),
                   report.checked(coverage.wrongBounds.isEmpty() ? "none" : coverage.wrongBounds.join("; "),
                                  coverage.wrongBounds.isEmpty())});
}

} // namespace

void checkNeighboursCoverage(Report& report) {
    checkCases(report, "Typed studies at the σ and p₁ used for tuning", test::CaseSet::NeighboursTuning, 300);
    checkCases(report, "Typed studies at other σ and p₁", test::CaseSet::NeighboursHeldOut, 300);
}

void checkCoverage(Report& report) {
    checkCases(report, "Typed studies at the σ used for tuning", test::CaseSet::Tuning, 1000);
    checkCases(report, "Typed studies at other σ", test::CaseSet::HeldOut, 2000);
    using enum test::CaseSet;
    checkCases(report, "Sizes from 2, on the systems used for tuning", TinyTuning, 2000);
    checkCases(report, "Sizes from 2, on other systems", TinyHeldOut, 2000);
    checkCases(report, "p₁ with σ under 0.1, as used for tuning", SmallSigmaTuning, 150);
    checkCases(report, "p₁ with other σ under 0.1", SmallSigmaHeldOut, 300);
    checkCases(report, "Short automatic searches", ShortSearches, 300);
}

void checkGrowthCoverage(Report& report) {
    checkCases(report, "Typed growth studies", test::CaseSet::Growth, 600);
}

void checkNestedCoverage(Report& report) {
    checkCases(report, "Typed nested studies at σ that tuned nothing", test::CaseSet::Nested, 800);
}

void checkSitesCoverage(Report& report) {
    checkCases(report, "Site percolation, as used for tuning", test::CaseSet::SitesTuning, 600);
    checkCases(report, "Site percolation with other sizes, grids and seeds", test::CaseSet::SitesHeldOut,
               1200);
}

void checkPlaneCoverage(Report& report) {
    checkCases(report, "Planes at the σ used for tuning", test::CaseSet::PlaneTuning, 500);
    checkCases(report, "Planes at other σ", test::CaseSet::PlaneHeldOut, 500);
}

} // namespace lrperc::validation
