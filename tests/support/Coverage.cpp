#include "tests/support/Coverage.h"

#include "engine/scaling/ScalingRelations.h"
#include "engine/systems/System.h"

#include <cmath>
#include <numeric>

namespace lrperc::test {
namespace {

/// Returns the exponents that are known for a case. They are written out here, and not taken from the
/// program's own table.
Exponents<Estimate> knownExponents(const TypedCase& typed) {
    const Parameters& parameters = typed.parameters;
    const System& system = systemOf(parameters.model);
    const double dimension = system.dimension();
    // This is 2 − η. In the plane it is in dispute near σ = 43/24.
    std::optional<double> power;
    if (!system.hasSigma() || parameters.sigma > 2)
        power = 43.0 / 24;
    else if (parameters.sigma <= 1.5)
        power = parameters.sigma;
    Exponents<Estimate> known;
    const auto overInverseNu = [&typed](double value) -> std::optional<Estimate> {
        if (!typed.inverseNu)
            return {};
        const auto [inverse, error] = *typed.inverseNu;
        return Estimate{value / inverse, value * error / (inverse * inverse)};
    };
    known.nu = overInverseNu(1);
    if (!power)
        return known;
    known.gamma = overInverseNu(*power);
    if (*power > dimension / 3) {
        const double fractal = (dimension + *power) / 2;
        known.fractalDimension = {fractal, 0};
        known.tau = {1 + dimension / fractal, 0};
        known.beta = overInverseNu(dimension - fractal);
    }
    return known;
}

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
    const Exponents<Estimate> ours = exponentsOf(estimates);
    const Exponents<Estimate> known = knownExponents(typed);
    note("nu", ours.nu, known.nu);
    note("beta", ours.beta, known.beta);
    note("gamma", ours.gamma, known.gamma);
    note("tau", ours.tau, known.tau);
    note("fractal_dimension", ours.fractalDimension, known.fractalDimension);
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
