#include "engine/scaling/DriftCurve.h"

#include "engine/scaling/Extrapolation.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

bool passesThroughBars(const Vector& residuals, const Vector& errors) {
    constexpr double farthest = 3;
    std::size_t misses = 0;
    for (std::size_t i = 0; i < residuals.size(); ++i) {
        if (std::abs(residuals[i]) > farthest * errors[i])
            return false;
        misses += std::abs(residuals[i]) > errors[i] ? 1 : 0;
    }
    return misses <= (residuals.size() + 1) / 3;
}

} // namespace

double DriftCurve::at(double size) const {
    double control = critical;
    for (const Drift& term : terms)
        control += term.amplitude * std::pow(size, -term.exponent);
    return control;
}

double meanSizeOf(const Crossing& crossing) {
    return std::sqrt(static_cast<double>(crossing.smaller) * crossing.larger);
}

std::optional<DriftCurve> fitDriftCurve(const Estimates& estimates, const ScalingTraits& traits) {
    if (!estimates.critical || traits.jump)
        return {};
    const double critical = estimates.critical->value;
    Vector sizes;
    Vector offsets;
    Vector errors;
    for (const Crossing& crossing : estimates.crossings)
        if (crossing.observable == traits.preferred) {
            sizes.push_back(meanSizeOf(crossing));
            offsets.push_back(crossing.control.value - critical);
            errors.push_back(crossing.control.error);
        }
    if (sizes.size() < 2)
        return {};

    // As in extrapolate(), the amplitudes are of the expected size unless the data clearly ask for more.
    const Correction& expected = traits.drift;
    std::optional<DriftCurve> best;
    double bestScore = HUGE_VAL;
    for (int doublings = 0; doublings <= mostDriftDoublings; ++doublings) {
        DriftCurve curve{critical, {}};
        Matrix regressors;
        for (const DriftTerm& term : driftTerms) {
            const double exponent = expected.exponent * term.exponent;
            const double amplitude = std::ldexp(critical * expected.amplitude * term.amplitude, doublings) *
                                     std::pow(expected.referenceSize, exponent);
            curve.terms.push_back({amplitude, exponent});
            Vector& effects = regressors.emplace_back();
            for (const double size : sizes)
                effects.push_back(amplitude * std::pow(size, -exponent));
        }
        const std::optional<LinearFit> fit = fitWithPriors(regressors, 0, offsets, errors);
        if (!fit || !passesThroughBars(fit->residuals, errors))
            continue;
        for (std::size_t k = 0; k < curve.terms.size(); ++k)
            curve.terms[k].amplitude *= fit->coefficients[k];
        if (const double score = fit->chiSquare + fit->logDeterminant + doublings; score < bestScore) {
            bestScore = score;
            best = std::move(curve);
        }
    }
    return best;
}

} // namespace lrperc
