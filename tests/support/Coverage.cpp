#include "tests/support/Coverage.h"

#include <cmath>
#include <numeric>

namespace lrperc::test {
namespace {

void tally(Coverage& coverage, const TypedCase& typed, const Estimates& estimates) {
    const auto note = [&](const char* name, const std::optional<Estimate>& ours,
                          const std::optional<Estimate>& known) {
        if (!ours || !known)
            return;
        Pulls& pulls = coverage.pulls[name];
        const double pull =
            pulls.values.emplace_back((ours->value - known->value) / std::hypot(ours->error, known->error));
        if (!(std::abs(pull) <= pulls.worst))
            std::tie(pulls.worst, pulls.worstCase) = std::pair(std::abs(pull), typed.options());
    };
    note("critical", estimates.critical, typed.critical);
    note("inverse_nu", estimates.inverseNu, typed.inverseNu);
    note("inverse_nu_from_ratio", estimates.inverseNuFromRatio, typed.inverseNu);
    note("delta_eta", estimates.deltaEta, Estimate());
    if (estimates.scalingFit) {
        note("scaling_fit.critical", estimates.scalingFit->critical, typed.critical);
        note("scaling_fit.inverse_nu", estimates.scalingFit->inverseNu, typed.inverseNu);
    }
    coverage.bounds += (estimates.lowerBound > 0 ? 1 : 0) + (estimates.upperBound ? 1 : 0);
    const Range bounds{estimates.lowerBound.value_or(0), estimates.upperBound.value_or(HUGE_VAL)};
    const double slack = 3 * typed.critical.error;
    if (!Range{bounds.min - slack, bounds.max + slack}.contains(typed.critical.value) ||
        (estimates.critical && !bounds.contains(estimates.critical->value)))
        coverage.wrongBounds << typed.options();
}

} // namespace

double Pulls::rms() const {
    return std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0) /
                     static_cast<double>(values.size()));
}

void Coverage::add(const TypedCase& typed, int threads) {
    const Study study = simulate(typed, threads);
    const Estimates estimates = analyze(study);
    ++cases;
    fair += typed.fair ? 1 : 0;
    fairAnswered += typed.fair && estimates.critical ? 1 : 0;
    tally(*this, typed, estimates);
    if (estimates.critical || !estimates.suggestedGrid)
        return;
    TypedCase next = typed;
    next.parameters = study.parameters;
    next.parameters.grid = *estimates.suggestedGrid;
    next.kind = GridKind::Coarse;
    const Estimates second = analyze(simulate(next, threads));
    ++suggested;
    settled += second.critical ? 1 : 0;
    tally(*this, next, second);
}

} // namespace lrperc::test
