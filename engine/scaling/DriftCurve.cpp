#include "engine/scaling/DriftCurve.h"

#include "engine/scaling/Extrapolation.h"

#include <algorithm>
#include <cmath>
#include <utility>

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

/// Powers of opposite signs can follow the noise of a few points, and would then show swings that are not
/// there. The crossings of very small sizes do overshoot, so the curve may turn once on its way to the
/// threshold. It must stay near the points.
bool isPlainDrift(const std::vector<Drift>& terms, const Vector& sizes, const Vector& offsets,
                  const Vector& errors) {
    Range spanned{0, 0};
    for (std::size_t i = 0; i < offsets.size(); ++i)
        spanned = {std::min(spanned.min, offsets[i] - errors[i]),
                   std::max(spanned.max, offsets[i] + errors[i])};
    const double slack = 0.15 * (spanned.max - spanned.min);
    const double first = driftAt(terms, sizes.front());
    double last = first;
    double way = 0;
    double wayWithOneTurn = 0;
    constexpr int steps = 60;
    for (int step = 0; step <= steps; ++step) {
        const double offset =
            driftAt(terms, sizes.front() * std::pow(2 * sizes.back() / sizes.front(), 1.0 * step / steps));
        if (offset < spanned.min - slack || offset > spanned.max + slack)
            return false;
        way += std::abs(offset - std::exchange(last, offset));
        wayWithOneTurn = std::max(wayWithOneTurn, std::abs(offset - first) + std::abs(offset));
    }
    return way + std::abs(last) < wayWithOneTurn + std::ranges::min(errors);
}

} // namespace

double driftAt(const std::vector<Drift>& terms, double size) {
    double offset = 0;
    for (const Drift& term : terms)
        offset += term.amplitude * std::pow(size, -term.exponent);
    return offset;
}

std::vector<Drift> fitDriftCurve(const Estimates& estimates, const ScalingTraits& traits) {
    if (!estimates.critical || traits.jump)
        return {};
    const double critical = estimates.critical->value;
    Vector sizes;
    Vector offsets;
    Vector errors;
    for (const Crossing& crossing : estimates.crossings)
        if (crossing.observable == traits.preferred) {
            sizes.push_back(std::sqrt(static_cast<double>(crossing.smaller) * crossing.larger));
            offsets.push_back(crossing.control.value - critical);
            errors.push_back(crossing.control.error);
        }
    if (sizes.size() < 2)
        return {};

    // As in extrapolate(), the amplitudes are of the expected size unless the data clearly ask for more.
    const Correction& expected = traits.drift;
    std::vector<Drift> best;
    double bestScore = HUGE_VAL;
    for (int doublings = 0; doublings <= mostDriftDoublings; ++doublings) {
        std::vector<Drift> terms;
        Matrix regressors;
        for (const DriftTerm& term : driftTerms) {
            const double exponent = expected.exponent * term.exponent;
            const double amplitude = std::ldexp(critical * expected.amplitude * term.amplitude, doublings) *
                                     std::pow(expected.referenceSize, exponent);
            terms.push_back({amplitude, exponent});
            Vector& effects = regressors.emplace_back();
            for (const double size : sizes)
                effects.push_back(amplitude * std::pow(size, -exponent));
        }
        const std::optional<LinearFit> fit = fitWithPriors(regressors, 0, offsets, errors);
        if (!fit || !passesThroughBars(fit->residuals, errors))
            continue;
        for (std::size_t k = 0; k < terms.size(); ++k)
            terms[k].amplitude *= fit->coefficients[k];
        if (const double score = fit->chiSquare + fit->logDeterminant + doublings;
            score < bestScore && isPlainDrift(terms, sizes, offsets, errors)) {
            bestScore = score;
            best = std::move(terms);
        }
    }
    return best;
}

} // namespace lrperc
