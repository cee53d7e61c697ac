#include "engine/scaling/Collapse.h"

#include "engine/scaling/Estimates.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <algorithm>
#include <cmath>
#include <gsl/gsl_multimin.h>
#include <memory>

namespace lrperc {
namespace {

/// What the mismatch is computed from: for each size, the logarithm of the observable along the grid.
struct LogCurves {
    Grid grid;
    Observable observable = Observable::Susceptibility;
    ScalingTraits traits; ///< As traitsFor() gives them.
    std::vector<Size> sizes;
    Matrix values;
};

/// The ratio has no background to remove, and a reciprocal would stretch a grid that comes close to zero.
ScalingTraits traitsFor(ScalingTraits traits, Observable observable, const Grid& grid, double critical) {
    traits.controlFactor = traits.controlFactor && observable != Observable::Ratio && critical > 0;
    traits.reciprocalControl = traits.reciprocalControl && grid.min > grid.max / 5 && critical > 0;
    return traits;
}

/// Returns the cubic through the four nearest points, or a line where there are fewer.
double interpolate(const Vector& values, double position) {
    const int points = static_cast<int>(values.size());
    const int count = points < 4 ? 2 : 4;
    const int first = std::clamp(static_cast<int>(position) - (count / 2 - 1), 0, points - count);
    double sum = 0;
    for (int i = first; i < first + count; ++i) {
        double term = values[i];
        for (int j = first; j < first + count; ++j)
            term *= j == i ? 1 : (position - j) / (i - j);
        sum += term;
    }
    return sum;
}

std::optional<double> mismatchOf(const LogCurves& curves, const CollapseParameters& parameters) {
    const Grid& grid = curves.grid;
    const double reach = collapseReach * parameters.critical;
    const ScalingTraits& traits = curves.traits;
    const double low = traits.distance(std::max(grid.min, parameters.critical - reach), parameters.critical);
    const double high = traits.distance(std::min(grid.max, parameters.critical + reach), parameters.critical);
    const auto logY = [&](std::size_t size, double distance) {
        const double control = traits.controlAt(distance, parameters.critical);
        return interpolate(curves.values[size], (control - grid.min) / grid.spacing()) +
               (traits.controlFactor ? std::log(control) : 0) +
               (curves.observable == Observable::Ratio ? 0 : parameters.power * std::log(curves.sizes[size]));
    };
    constexpr int probes = 24;
    double sum = 0;
    int count = 0;
    for (std::size_t i = 1; i < curves.sizes.size() && grid.points > 1; ++i) {
        // The larger size reaches the same x at this fraction of the smaller's distance from the threshold.
        const double shrink =
            std::pow(static_cast<double>(curves.sizes[i - 1]) / curves.sizes[i], parameters.inverseNu);
        const double from = std::max(low, low / shrink);
        const double to = std::min(high, high / shrink);
        for (int probe = 0; probe < probes && from < to; ++probe, ++count) {
            const double distance = from + (to - from) * (probe + 0.5) / probes;
            sum += std::pow(logY(i, distance * shrink) - logY(i - 1, distance), 2);
        }
    }
    return count > 0 && std::isfinite(sum) ? std::optional(std::sqrt(sum / count)) : std::nullopt;
}

Vector logarithms(Vector values) {
    for (double& value : values)
        value = std::log(value);
    return values;
}

using CollapseMember = double CollapseParameters::*;

/// Returns the parameters that a fit may move.
std::vector<CollapseMember> freeParameters(const CollapseLocks& locked, Observable observable) {
    std::vector<CollapseMember> members;
    if (!locked.critical)
        members.push_back(&CollapseParameters::critical);
    if (!locked.inverseNu)
        members.push_back(&CollapseParameters::inverseNu);
    if (!locked.power && observable != Observable::Ratio)
        members.push_back(&CollapseParameters::power);
    return members;
}

/// The mismatch as a function of the free parameters alone.
struct CollapseSearch {
    LogCurves curves;
    CollapseParameters start;
    std::vector<CollapseMember> members;

    CollapseParameters at(const gsl_vector* vector) const {
        CollapseParameters parameters = start;
        for (std::size_t i = 0; i < members.size(); ++i)
            parameters.*members[i] = gsl_vector_get(vector, i);
        return parameters;
    }
};

/// Nelder-Mead, with a first simplex of `scale` times a natural step in each parameter.
std::optional<CollapseParameters> minimizeMismatch(const LogCurves& curves, const CollapseParameters& start,
                                                   double scale) {
    static constexpr double forbidden = 1e6;
    CollapseSearch search{curves, start, freeParameters(start.locked, curves.observable)};
    const std::size_t free = search.members.size();
    const CollapseParameters naturalSteps{(curves.grid.max - curves.grid.min) / 20, 0.05, 0.05};
    Vector origin;
    Vector steps;
    for (const CollapseMember member : search.members) {
        origin.push_back(start.*member);
        steps.push_back(scale * naturalSteps.*member);
    }
    const auto mismatchAt = [](const gsl_vector* vector, void* data) {
        const auto& own = *static_cast<const CollapseSearch*>(data);
        const CollapseParameters trial = own.at(vector);
        const bool inside = trial.critical > own.curves.grid.min && trial.critical < own.curves.grid.max;
        return inside ? mismatchOf(own.curves, trial).value_or(forbidden) : forbidden;
    };
    gsl_multimin_function function{mismatchAt, free, &search};
    makeGslReturnErrors();
    const std::unique_ptr<gsl_multimin_fminimizer, void (*)(gsl_multimin_fminimizer*)> minimizer(
        gsl_multimin_fminimizer_alloc(gsl_multimin_fminimizer_nmsimplex2, free),
        gsl_multimin_fminimizer_free);
    const gsl_vector_view originView = gsl_vector_view_array(origin.data(), free);
    const gsl_vector_view stepView = gsl_vector_view_array(steps.data(), free);
    int status =
        gsl_multimin_fminimizer_set(minimizer.get(), &function, &originView.vector, &stepView.vector);
    for (int iteration = 0; iteration < 1000 && status == GSL_SUCCESS; ++iteration) {
        status = gsl_multimin_fminimizer_iterate(minimizer.get());
        if (gsl_multimin_fminimizer_size(minimizer.get()) < 1e-6 && minimizer->fval < forbidden)
            return search.at(minimizer->x);
    }
    return {};
}

LogCurves logCurvesOf(const ScalingData& data, Observable observable, std::size_t sample) {
    LogCurves curves{
        data.grid, observable, traitsFor(data.traits, observable, data.grid, data.grid.max), {}, {}};
    for (const SizeData& size : data.sizes) {
        curves.sizes.push_back(size.size);
        curves.values.push_back(observable == Observable::Ratio ? logarithms(size.ratio[sample])
                                                                : size.logScaled[sample]);
    }
    return curves;
}

CollapseFit noCollapse(const QString& reason, const AdviceSet& advice) {
    return {.best = {}, .errors = {}, .message = reason, .advice = advice};
}

} // namespace

Collapse collapse(const ScalingData& frame, const std::vector<PlainCurve>& curves, Observable observable,
                  const CollapseParameters& parameters) {
    const Grid& grid = frame.grid;
    const bool isRatio = observable == Observable::Ratio;
    const ScalingTraits traits = traitsFor(frame.traits, observable, grid, parameters.critical);
    LogCurves logCurves{grid, observable, traits, {}, {}};
    Collapse result;
    for (const PlainCurve& size : curves) {
        logCurves.sizes.push_back(size.size);
        logCurves.values.push_back(logarithms(size.values.value));
        CollapsedCurve curve{
            size.size, {}, scaled(size.values, isRatio ? 1 : std::pow(size.size, parameters.power))};
        for (int point = 0; point < grid.points; ++point) {
            curve.x.push_back(traits.distance(grid.at(point), parameters.critical) *
                              std::pow(size.size, parameters.inverseNu));
            for (Vector* values : {&curve.y.value, &curve.y.error})
                if (traits.controlFactor && !values->empty())
                    (*values)[point] *= grid.at(point) / parameters.critical;
        }
        result.curves.push_back(std::move(curve));
    }
    const Symbols& symbols = frame.symbols;
    result.xTitle =
        QString(traits.reciprocalControl ? "(%1_c/%1)·(%1 − %1_c)·%2^{1/ν}" : "(%1 − %1_c)·%2^{1/ν}")
            .arg(symbols.control, symbols.size);
    const QString factor =
        traits.controlFactor ? QStringLiteral("(%1/%1_c)·").arg(symbols.control) : QString();
    const QString power = displayLocale().toString(parameters.power, 'f', 3).replace('-', u'−');
    result.yTitle =
        isRatio ? symbols.ratio
                : QStringLiteral("%1%2·%3^{%4}").arg(factor, symbols.susceptibility, symbols.size, power);
    result.mismatch = mismatchOf(logCurves, parameters);
    return result;
}

CollapseFit fitCollapse(const ScalingData& scaled, Observable observable, const CollapseParameters& start) {
    const ScalingData data = underPower(scaled, 0);
    if (data.traits.obstacle() == Obstacle::NoTransition)
        return noCollapse(data.traits.noTransition, {Advice::UseUsualSigma});
    if (scaled.traits.jump)
        return noCollapse(scaled.traits.jump->noExponents, {Advice::UseUsualSigma});
    if (!data.sizes.empty() && data.sizes.front().nested)
        return {{}, {}, Tr::tr("A collapse is fitted to the crossings, not to growth.")};
    if (data.sizes.size() < 2 || data.grid.points < 4)
        return noCollapse(Tr::tr("A collapse needs two sizes with error bars and at least four grid points."),
                          {data.grid.points < 4          ? Advice::WidenWindow
                           : data.sizesWithoutErrors > 0 ? Advice::RunLonger
                                                         : Advice::AddSize});

    const CollapseLocks& locked = start.locked;
    if (freeParameters(locked, observable).empty())
        return noCollapse(Tr::tr("Every value is locked. Unlock the one that the fit should find."), {});
    if (locked.critical && (start.critical <= data.grid.min || start.critical >= data.grid.max))
        return noCollapse(
            Tr::tr("The locked threshold lies outside the window. Move it inside, or unlock it."), {});

    // A collapse has no term for the drift, so its errors lean on the estimates that have one.
    const Estimates estimates = estimate(scaled);
    if (!estimates.critical)
        return noCollapse(estimates.message, estimates.advice);
    if (!estimates.inverseNu)
        return noCollapse(
            Tr::tr(
                "The grid or the noise hides the slopes at the threshold, so a fit would have no honest error. Use more points around the crossing, or run for longer."),
            {Advice::RunLonger, Advice::CentreWindow});

    CollapseParameters inside = start;
    if (!locked.critical)
        inside.critical = std::clamp(start.critical, data.grid.at(1), data.grid.at(data.grid.points - 2));
    std::optional<CollapseParameters> best = minimizeMismatch(logCurvesOf(data, observable, 0), inside, 1);
    Matrix samples(3);
    for (std::size_t sample = 0; best && sample < data.sizes.front().ratio.size(); ++sample) {
        const auto copy = minimizeMismatch(logCurvesOf(data, observable, sample), *best, 0.05);
        if (sample == 0 || !copy)
            best = copy;
        if (copy) {
            samples[0].push_back(copy->critical);
            samples[1].push_back(copy->inverseNu);
            samples[2].push_back(copy->power);
        }
    }
    const double margin = locked.critical ? 0 : data.grid.spacing() / 2;
    if (!best || best->inverseNu <= 0 || best->inverseNu > data.dimension ||
        best->critical < data.grid.min + margin || best->critical > data.grid.max - margin)
        return noCollapse(
            Tr::tr("The fit found no collapse inside the window. Centre the window on the crossing, or "
                   "start the sliders closer to a collapse."),
            {Advice::CentreWindow});
    const CollapseParameters noise{jackknifeError(samples[0]), jackknifeError(samples[1]),
                                   jackknifeError(samples[2])};
    const Estimate deltaEta = estimates.deltaEta.value_or(Estimate());
    const Estimate power{estimates.power + deltaEta.value, deltaEta.error};
    const CollapseParameters errors{
        locked.critical ? 0 : errorWithDrift({best->critical, noise.critical}, *estimates.critical),
        locked.inverseNu ? 0 : errorWithDrift({best->inverseNu, noise.inverseNu}, *estimates.inverseNu),
        locked.power || observable == Observable::Ratio ? 0
                                                        : errorWithDrift({best->power, noise.power}, power)};
    return {best, errors, {}, noise};
}

} // namespace lrperc
