#include "widgets/panels/phase/PhaseBoundary.h"

#include "engine/text/Tr.h"
#include "widgets/traces/Traces.h"

#include <algorithm>

namespace lrperc {
namespace {

/// Joins the thresholds by straight lines. Where two methods have measured one, the more precise counts.
Trace measuredBoundary(Model model, const std::vector<PhaseRow>& rows) {
    Trace line = lineTrace(Tr::tr("phase boundary %1").arg(phaseSymbol(model, PhaseQuantity::Critical)),
                           {Ink::Measured});
    line.isAnswer = true;
    for (const PhaseRow& row : rows) {
        std::optional<Estimate> best = phaseValue(row, PhaseQuantity::Critical);
        const std::optional<Estimate> other =
            phaseValue({row.sigma, row.byOtherMethod}, PhaseQuantity::Critical);
        if (other && (!best || other->error < best->error))
            best = other;
        if (best)
            line.add(row.sigma, best->value);
    }
    return line;
}

/// Returns the σ beyond which the system has no transition, if there is one.
std::optional<double> endOfTransitions(Parameters parameters, const Literature& known) {
    if (known.regimes.empty())
        return {};
    const double from = known.regimes.back().from;
    parameters.sigma = from + 1;
    return traitsOf(parameters).obstacle() == Obstacle::NoTransition ? std::optional(from) : std::nullopt;
}

/// The threshold never falls as σ grows. So what lies above it at one σ does so at every smaller σ, and what
/// lies below it does so at every larger one.
void shadePhases(Plot& plot, const Trace& boundary, std::optional<double> end) {
    constexpr double farOff = 1000;
    if (end)
        plot.areas.push_back({{*end, farOff}, {0, 0}, Qt::TopEdge, {Ink::Below}});
    if (boundary.x.empty())
        return;
    Area above{boundary.x, boundary.y, Qt::TopEdge, {Ink::Above}};
    above.x.insert(above.x.begin(), 0);
    above.y.insert(above.y.begin(), boundary.y.front());
    Area below{boundary.x, boundary.y, Qt::BottomEdge, {Ink::Below}};
    below.x.push_back(farOff);
    below.y.push_back(boundary.y.back());
    plot.areas.push_back(std::move(above));
    plot.areas.push_back(std::move(below));
}

std::vector<Caption> phaseNames(const Plot& plot, const Parameters& shared, const Literature& known,
                                const Trace& boundary) {
    if (known.phaseAbove.isEmpty())
        return {};
    // The lower name stands above any bound, which would otherwise seem to be where its phase ends.
    const auto boundAt = [&known](double sigma) {
        double bound = 0;
        for (const TheoryCurve& curve : known.critical.curves)
            bound = std::max(bound, curve.valueAt(sigma).value_or(0));
        return bound;
    };
    // Until the shaded parts have room for their names, these stand where every system without further
    // parameters has the two phases.
    if (boundary.x.size() < 2 || boundary.x.back() < 0.6 * known.lastSigma) {
        if (!shared.extra.empty())
            return {};
        const double sigma = 0.84 * known.lastSigma;
        return {{{0.2 * known.lastSigma, 0.45}, known.phaseAbove},
                {{sigma, boundAt(sigma) + 0.08}, known.phaseBelow}};
    }
    const auto heightAt = [&boundary](double sigma) {
        return extentOver(boundary, {sigma, sigma}).range({boundary.y.front(), boundary.y.front()}).min;
    };
    const double left = 0.2 * boundary.x.back();
    const double right = std::max(boundary.x.front(), 0.88 * boundary.x.back());
    return {{{left, std::lerp(heightAt(left), plot.y.home.max, 0.4)}, known.phaseAbove},
            {{right, std::lerp(boundAt(right), heightAt(right), 0.3)}, known.phaseBelow}};
}

} // namespace

void addPhases(Plot& plot, const Parameters& shared, const Literature& known,
               const std::vector<PhaseRow>& rows) {
    const Trace boundary = measuredBoundary(shared.model, rows);
    shadePhases(plot, boundary, endOfTransitions(shared, known));
    plot.captions = phaseNames(plot, shared, known, boundary);
    if (boundary.x.size() > 1) {
        plot.traces.insert(plot.traces.begin(), boundary);
        plot.subtitle = Tr::tr("The scan has not settled the unshaded parts.");
    } else if (!known.critical.curves.empty()) {
        plot.subtitle = Tr::tr("The dotted line is only a lower bound. A scan measures the boundary.");
    }
}

} // namespace lrperc
