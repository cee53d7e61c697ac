#include "engine/scaling/TableFit.h"

#include "engine/scaling/table/RoughCollapse.h"
#include "engine/scaling/table/SizeTrends.h"
#include "engine/scaling/table/TableCrossings.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

TableFit withMessage(const QString& message, Status status = Status::Undecided) {
    TableFit fit;
    fit.estimates.status = status;
    fit.estimates.message = message;
    return fit;
}

/// Returns the values of x that two sizes or more reach.
Range sharedRange(const std::vector<TableCurve>& curves) {
    Vector lows;
    Vector highs;
    for (const TableCurve& curve : curves) {
        lows.push_back(curve.points.front().x);
        highs.push_back(curve.points.back().x);
    }
    std::ranges::sort(lows);
    std::ranges::sort(highs, std::greater());
    return {lows[1], highs[1]};
}

/// Returns whether the errors are small enough for the linearized fit to give them, or at most `slack` times
/// too large.
bool isSharp(const WindowFit& fit, double slack = 1) {
    return fit.errors.inverseNu < slack * fit.best.inverseNu / 5 && fit.errors.critical < slack * fit.width;
}

bool disagree(const WindowFit& first, const WindowFit& second) {
    return std::abs(first.best.critical - second.best.critical) >
           3 * std::hypot(first.errors.critical, second.errors.critical);
}

QStringList caveatsOfFit(const TidyCurves& table, const WindowFit& fit) {
    QStringList caveats;
    constexpr double worthTelling = 1.5;
    if (const double factor = fit.errorFactor * table.largestFactor;
        table.errorsGiven && factor > worthTelling)
        caveats
            << (table.largestFactor > 1
                    ? Tr::tr(
                          "The errors given are too small for the scatter of the points, so they were multiplied by up to %1, depending on the size.")
                    : Tr::tr(
                          "The points scatter more than their errors allow, so the errors were multiplied by %1."))
                   .arg(formatNumber(factor, 2));
    if (fit.sharedNoiseSeen)
        caveats << Tr::tr(
            "The points of each size are taken to share their noise, as when they come from the same samples.");
    std::vector<Size> unused;
    for (const TableCurve& curve : table.curves)
        if (std::ranges::count(fit.sizes, curve.size) == 0)
            unused.push_back(curve.size);
    if (!unused.empty())
        caveats
            << Tr::tr(
                   "These sizes were not fitted, since they do not scale with the larger ones or have too few points near the transition: %1.")
                   .arg(sizesText(unused, ", "));
    if (fit.sizes.size() == 2)
        caveats << Tr::tr("Two sizes cannot show the drift, so the error assumes a typical one. Add a size.");
    if (!isSharp(fit))
        caveats << Tr::tr(
            "The curves cross clearly, but they give 1/ν only roughly. Larger sizes would improve it.");
    return caveats;
}

/// The fits of a table under one power, or a free one, and the verdict on them.
class TableTrial {
public:
    TableTrial(const TidyCurves& table, std::optional<double> power)
        : m_table(table), m_power(power), m_range(sharedRange(table.curves)),
          m_seen(seenCrossing(table, power.value_or(0))) {
        fitFromEveryStart();
        if (!m_fits.empty()) {
            const auto sharp =
                std::ranges::find_if(m_fits, [](const WindowFit& fit) { return isSharp(fit); });
            m_best = sharp != m_fits.end() && m_range.contains(m_fits.front().best.critical) ? *sharp
                                                                                             : m_fits.front();
        }
        if (m_best && m_range.contains(m_best->best.critical))
            m_pairs = steepeningOfPairs(table, *m_best, !power);
        // A curve that jumps seems to have stopped steepening.
        if (!largestJumps())
            m_steeper =
                steeperPair(m_pairs, isDescribed() && m_best->sizes.front() != table.curves.front().size);
        if (isDescribed())
            coverExtrapolation(*m_best);
    }

    /// Returns whether the curves cross under the power, or as they stand if it is free.
    bool seesCrossing() const { return m_seen.has_value(); }
    bool isDescribed() const { return m_best && m_best->good; }
    bool isCrossover() const { return m_steeper.has_value(); }

    /// Returns whether a free power came out so that the curves cannot collapse under `power`.
    bool rulesOut(double power, double errors) const {
        return isDescribed() && isSharp(*m_best, 2) &&
               std::abs(m_best->best.power - power) > errors * m_best->errors.power;
    }

    TableFit verdict() const {
        if (m_steeper)
            return withMessage(
                Tr::tr(
                    "The curves stop steepening, as at a crossover, so these sizes show no transition. Their slope grows with the exponent %1 from size %2 to %3, but only with %4 from size %5 to %6.")
                    .arg(formatEstimate(m_steeper->exponent), QString::number(m_steeper->smaller),
                         QString::number(m_steeper->larger), formatEstimate(m_pairs.back().exponent),
                         QString::number(m_pairs.back().smaller), QString::number(m_pairs.back().larger)));
        if (!isDescribed() || largestJumps())
            return withMessage(withCrossing(whyNoCollapse()));
        const WindowFit& fit = *m_best;
        const Range likely{fit.best.critical - 3 * fit.errors.critical,
                           fit.best.critical + 3 * fit.errors.critical};
        if ((likely.min > m_range.max || likely.max < m_range.min) && !crossesAfterAll())
            return outOfRange(likely.max < m_range.min);
        if (std::ranges::any_of(
                m_fits, [&fit](const WindowFit& other) { return isSharp(other) && disagree(fit, other); }))
            return withMessage(Tr::tr(
                "The curves collapse around more than one point. Narrow the range to one transition."));
        const bool inside = m_range.contains(likely.min) && m_range.contains(likely.max);
        if (inside && isSharp(fit, crossesPlainlyIn(likely) ? 3.5 : 1))
            return found(fit);
        if (isSharp(fit))
            return withMessage(withCrossing(
                Tr::tr("The transition may lie near %1, where the data end. Add points beyond it.")
                    .arg(formatNumber(m_range.contains(likely.min) || fit.best.critical > m_range.max
                                          ? m_range.max
                                          : m_range.min))));
        const QString advice =
            m_power
                ? Tr::tr("Use larger sizes, smaller errors or more points on both sides of the transition.")
                : Tr::tr(
                      "Use larger sizes, smaller errors or more points on both sides of the transition, or give the power.");
        return withMessage(withCrossing(
            Tr::tr("Noise and the drift with size hide whether there is a transition, and where.") + u' ' +
            advice));
    }

private:
    /// Returns whether the fit had to drop sizes or to assume a strong drift.
    bool isStrained() const {
        return m_best->leeway.drift > 1 || m_best->sizes.size() < m_table.curves.size();
    }

    /// Returns whether the largest size has too coarse a grid. A fit may do with a coarser one, above all if
    /// a pair of sizes confirms it, but not if it is also strained.
    bool largestJumps() const {
        const TableCurve& largest = m_table.curves.back();
        if (!isDescribed())
            return jumpsBetweenPoints(largest, 0.5);
        if (!m_pairs.empty() && m_pairs.back().larger == largest.size)
            return jumpsBetweenPoints(largest, 0.8);
        return jumpsBetweenPoints(largest, isStrained() ? 0.3 : m_power ? 0.8 : 0.5);
    }

    /// Keeps the good fits from every start whose rough collapse is nearly as good as the best, in that
    /// order.
    void fitFromEveryStart() {
        constexpr double nearlyAsGood = 3;
        constexpr double noCollapse = 0.5;
        const std::vector<RoughCollapse> starts = findRoughCollapses(m_table.curves, m_power);
        std::vector<Range> tried;
        for (const RoughCollapse& start : starts) {
            if (start.mismatch > std::min(noCollapse, nearlyAsGood * starts.front().mismatch))
                break;
            if (!m_best) {
                m_best.emplace();
                m_best->best = start.parameters;
            }
            if (std::ranges::any_of(tried, [&start](const Range& range) {
                    return range.contains(start.parameters.critical);
                }))
                continue;
            const auto fit = fitBestWindow(m_table, start.parameters, !m_power);
            if (!fit)
                continue;
            for (const double place : {start.parameters.critical, fit->best.critical})
                tried.push_back({place - fit->width / 2, place + fit->width / 2});
            if (fit->good)
                m_fits.push_back(*fit);
        }
    }

    /// The drift carries the result beyond what the largest sizes show. That step is not known to better than
    /// a part of its length.
    void coverExtrapolation(WindowFit& fit) {
        const auto cover = [](double value, double& error, const Estimate& shown) {
            error = std::max(error, (std::abs(value - shown.value) - 2 * shown.error) / 2);
        };
        m_crossings = tableCrossings(m_table.curves, fit);
        if (!m_crossings.empty() && m_crossings.back().larger == fit.sizes.back())
            cover(fit.best.critical, fit.errors.critical, m_crossings.back().control);
        if (!m_pairs.empty() && m_pairs.back().larger == fit.sizes.back())
            cover(fit.best.inverseNu, fit.errors.inverseNu, m_pairs.back().exponent);
    }

    /// A crossing that is plain to see, of curves that go on steepening and drift no more than expected,
    /// gives the threshold even where the sizes are too small for 1/ν.
    bool crossesPlainlyIn(const Range& likely) const {
        if (!m_power || !m_seen || m_seen->between.min > likely.max || m_seen->between.max < likely.min ||
            isStrained())
            return false;
        return m_seen->smaller == m_table.curves[m_table.curves.size() - 2].size ||
               (!m_pairs.empty() && m_pairs.back().larger == m_seen->larger &&
                m_pairs.back().exponent.value > 1.5 * m_pairs.back().exponent.error);
    }

    /// Returns whether the curves are seen to cross under a power that the fit allows.
    bool crossesAfterAll() const {
        if (m_power)
            return seesCrossing();
        return seenCrossing(m_table, m_best->best.power) || (m_seen && !(isSharp(*m_best) && rulesOut(0, 4)));
    }

    QString withCrossing(const QString& reason) const {
        // Curves that need a power may cross as they stand at a place that means nothing.
        const double width = m_seen ? m_seen->between.max - m_seen->between.min : 0;
        if (!m_seen || (!m_power && m_best && m_range.contains(m_best->best.critical) &&
                        !Range{m_seen->between.min - width / 2, m_seen->between.max + width / 2}.contains(
                            m_best->best.critical)))
            return reason;
        return Tr::tr("The curves of the sizes %1 and %2 cross between %3 and %4.")
                   .arg(QString::number(m_seen->smaller), QString::number(m_seen->larger),
                        formatNumber(m_seen->between.min), formatNumber(m_seen->between.max)) +
               u' ' + reason;
    }

    QString whyNoCollapse() const {
        if (m_best) {
            const CriticalWindow window(m_table.curves, m_best->best, 3);
            const double critical = m_best->best.critical;
            const Size largest = m_table.curves.back().size;
            const auto near = [&](const TablePoint& point) {
                return std::abs(point.x - critical) < 3 * window.width();
            };
            if (m_range.contains(critical) &&
                (std::ranges::count_if(m_table.curves.back().points, near) < 3 || largestJumps()))
                return Tr::tr(
                           "The largest size, %1, has too few points near the transition. Add some between "
                           "%2 and %3, or exclude that size.")
                    .arg(QString::number(largest), formatNumber(critical - 2 * window.width(), 5),
                         formatNumber(critical + 2 * window.width(), 5));
            if (m_range.contains(critical) && window.points().controls.size() < WindowFit::fewestPoints)
                return Tr::tr("A fit needs %1 points near the transition, and there are %2. Add points "
                              "around %3.")
                    .arg(WindowFit::fewestPoints)
                    .arg(window.points().controls.size())
                    .arg(formatNumber(critical, 4));
        }
        const auto odd = std::ranges::count_if(m_table.curves,
                                               [](const TableCurve& curve) { return curve.size % 2 == 1; });
        if (m_best && odd > 0 && odd < std::ssize(m_table.curves) && m_table.curves.back().size < 32 &&
            m_table.curves.size() > 3)
            return Tr::tr(
                "No collapse describes these curves. Small even and odd sizes often differ: keep one kind, or use larger sizes.");
        if (m_seen)
            return Tr::tr(
                "No collapse describes these curves. The sizes may be too small, the points near the transition too few, or the transition may not follow a power law.");
        return Tr::tr(
            "No collapse describes these curves. Check the columns, and that every size has several points on both sides of the transition.");
    }

    TableFit outOfRange(bool below) const {
        const QString sentence =
            below
                ? Tr::tr(
                      "The curves do not cross between %1 and %2. If there is a transition, it lies below.")
                : Tr::tr(
                      "The curves do not cross between %1 and %2. If there is a transition, it lies above.");
        TableFit result = withMessage(sentence.arg(formatNumber(m_range.min), formatNumber(m_range.max)),
                                      Status::NoCrossing);
        (below ? result.estimates.upperBound : result.estimates.lowerBound) =
            below ? m_range.min : m_range.max;
        if (m_seen)
            result.estimates.caveats
                << Tr::tr("The curves cross as they stand, but not under the power %1 that collapses them.")
                       .arg(formatEstimate({m_best->best.power, m_best->errors.power}));
        return result;
    }

    TableFit found(const WindowFit& fit) const {
        const Estimate critical{fit.best.critical, fit.errors.critical};
        TableFit result = withMessage(
            Tr::tr(
                "The curves of the sizes %1 collapse around %2; the error covers the noise and the drift with size.")
                .arg(sizesText(fit.sizes, ", "), formatEstimate(critical)),
            Status::Found);
        Estimates& estimates = result.estimates;
        estimates.critical = critical;
        estimates.inverseNu = {fit.best.inverseNu, fit.errors.inverseNu};
        estimates.power = fit.best.power;
        if (!m_power)
            result.fittedPower = {fit.best.power, fit.errors.power};
        estimates.scalingFit = {fit.order, critical, *estimates.inverseNu, fit.chiSquarePerDof, fit.sizes};
        estimates.crossings = m_crossings;
        estimates.caveats = caveatsOfFit(m_table, fit);
        return result;
    }

    const TidyCurves& m_table;
    std::optional<double> m_power;
    Range m_range;
    std::optional<SeenCrossing> m_seen;
    std::vector<WindowFit> m_fits; ///< The good ones.
    /// The fit that the verdict rests on. If none is good, it holds only the best rough collapse.
    std::optional<WindowFit> m_best;
    std::vector<Steepening> m_pairs;
    std::optional<Steepening> m_steeper; ///< See steeperPair().
    std::vector<Crossing> m_crossings;
};

TableFit fitUnderFreePower(const TidyCurves& table) {
    const TableTrial free(table, {});
    TableFit result = free.verdict();
    if (result.estimates.status != Status::Undecided || free.isCrossover() || !free.seesCrossing() ||
        free.rulesOut(0, 2.5))
        return result;
    // Curves that cross as they stand are most likely those of a ratio or a probability.
    const TableTrial plain(table, 0);
    TableFit underZero = plain.verdict();
    // Where the power 0 has been tried, the advice to give it cannot help.
    if (!underZero.estimates.critical)
        return plain.isCrossover() || plain.isDescribed() ? underZero : result;
    underZero.estimates.caveats.prepend(Tr::tr(
        "The power could not be fitted. It is taken as 0, since the curves cross as they stand; give it if it is another."));
    return underZero;
}

TableFit fitUnderGivenPower(const TidyCurves& table, double power) {
    TableFit result = TableTrial(table, power).verdict();
    if (table.curves.size() < 3)
        return result;
    // Under a wrong power the drift would stand in for it, and move the threshold.
    const TableTrial free(table, {});
    if (free.isCrossover())
        return free.verdict();
    if (const std::optional<Estimate> fitted = free.verdict().fittedPower; fitted && free.rulesOut(power, 4))
        return withMessage(
            Tr::tr("The curves do not collapse under the power %1. They ask for %2; leave the power free.")
                .arg(formatNumber(power), formatEstimate(*fitted)));
    return result;
}

TableFit fitTidyTable(const TidyCurves& table, std::optional<double> power) {
    if (table.curves.size() < 2)
        return withMessage(Tr::tr("A fit needs at least two sizes with three points each."));
    if (table.curves.size() < 3 && !power)
        return withMessage(Tr::tr(
            "Two sizes cannot give the power as well. Add a size, or give the power: it is 0 for a ratio such as Binder's."));
    return power ? fitUnderGivenPower(table, *power) : fitUnderFreePower(table);
}

} // namespace

bool TableFit::uses(Size size) const {
    return !estimates.scalingFit || std::ranges::count(estimates.scalingFit->sizes, size) > 0;
}

TableFit fitTable(const std::vector<TableCurve>& curves, std::optional<double> power) {
    const TidyCurves table = tidyCurves(curves);
    TableFit fit = fitTidyTable(table, power);
    fit.estimates.caveats = table.caveats + fit.estimates.caveats;
    fit.estimates.power = power.value_or(fit.estimates.power);
    fit.estimates.powerChosen = power.has_value();
    return fit;
}

} // namespace lrperc
