#include "engine/scaling/table/WindowFit.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lrperc {
namespace {

/// Settles the order, the noise and the drift for one window, in that order.
class WindowFitter {
public:
    WindowFitter(const TidyCurves& table, const CollapseParameters& start, double widths, bool freePower)
        : m_table(table), m_window(table.curves, start, widths), m_freePower(freePower),
          m_centre(start.critical) {
        m_result.best = start;
        m_result.sizes = m_window.sizes();
        m_result.widths = widths;
        m_result.width = m_window.width();
    }

    std::optional<WindowFit> run() {
        if (m_window.sizes().size() < std::min<std::size_t>(3, m_table.curves.size()) ||
            m_window.sizes().back() != m_table.curves.back().size ||
            m_window.points().controls.size() < WindowFit::fewestPoints || !chooseOrder())
            return {};
        chooseNoise();
        if (!chooseOrder())
            return {};
        chooseNoise();
        return chooseDrift() ? std::optional(m_result) : std::nullopt;
    }

private:
    static constexpr double generousDrift = 2;

    std::optional<FormFit> fit(int order, const Leeway& leeway, double white) const {
        return fitScalingForm(
            m_window.withErrorsTimes(white),
            {order, m_freePower, [&](const FormShape& shape) { return m_window.departures(shape, leeway); }},
            m_result.best);
    }

    /// Takes one order more than the last that clearly helps. It goes in twos, since a symmetric curve has no
    /// use for every other order.
    bool chooseOrder() {
        const int highest = std::min(14, static_cast<int>(m_window.points().controls.size()) / 2 - 1);
        std::optional<FormFit> best;
        int chosen = std::max(3, m_result.order - 5 + m_result.order % 2);
        // A low order that misses the points would lead the next one astray.
        const auto isClose = [](const FormFit& trial) {
            return trial.lastStep.chiSquare < 2 * trial.lastStep.freedom + 10;
        };
        for (int order = chosen; order <= std::min(highest, chosen + (best && isClose(*best) ? 2 : 4));
             order += 2) {
            const auto trial = fit(order, {generousDrift, m_result.leeway.shared}, m_white);
            if (trial && (!best || trial->lastStep.chiSquare + 6 < best->lastStep.chiSquare)) {
                best = trial;
                chosen = order;
                if (isClose(*trial))
                    m_result.best = trial->best;
            }
        }
        if (best)
            m_result.best = best->best;
        m_result.order = std::min(chosen + 1, highest);
        return best.has_value();
    }

    /// Compares the errors with the scatter that is left when each curve may also bend in its own way.
    void chooseNoise() {
        const auto trial = fit(m_result.order, {generousDrift, 3 * m_result.errorFactor}, m_white);
        if (!trial)
            return;
        const LinearFit& step = trial->lastStep;
        const FormPoints points = m_window.withErrorsTimes(m_white);
        double chiSquare = 0;
        double expected = 0; // Less than one for each point whose error the window has raised.
        for (std::size_t i = 0; i < step.residuals.size(); ++i) {
            chiSquare += std::pow(step.residuals[i] / points.errors[i], 2);
            expected += std::pow(m_white * m_window.points().errors[i] / points.errors[i], 2);
        }
        // One imagined point on its error bar keeps a few real ones from deciding.
        const double freedom = step.freedom * expected / static_cast<double>(step.residuals.size()) + 1;
        const double scatter = m_white * std::sqrt((chiSquare + 1) / freedom);
        if (!m_table.errorsGiven) {
            m_white = m_result.errorFactor = m_result.leeway.shared = scatter * (1 + 2 / freedom);
            return;
        }
        const double doubt = std::exp(std::sqrt(2 / freedom));
        const bool shared = scatter * doubt < 0.9 || m_table.sharedNoise;
        m_result.errorFactor = std::max(1.0, std::min(scatter, m_table.highestScatter));
        m_result.sharedNoiseSeen = shared;
        // Few points may fail to show that they share their noise, so it takes a clear scatter to rule that
        // out. Errors that are too small have missed a correlation, which may also join the points.
        const bool tooSmall = m_table.largestFactor > 1 || m_result.errorFactor > doubt;
        m_result.leeway.shared = shared || tooSmall || scatter / doubt < 0.65 ? m_result.errorFactor : 0;
        m_white = shared ? std::clamp(scatter * doubt, 0.3, m_result.errorFactor) : m_result.errorFactor;
    }

    /// Errors that are taken from the residuals would cover any misfit. Beyond about 2% of y, the
    /// neighbouring points of a curve must show that noise too.
    bool isNoisePlausible() const {
        return m_table.errorsGiven || m_result.errorFactor < 2 * std::max(1.0, m_table.highestScatter);
    }

    /// As in extrapolate(), the expected drift is doubled as often as the data clearly prefer.
    bool chooseDrift() {
        constexpr int mostDoublings = 3;
        std::optional<FormFit> best;
        double bestScore = HUGE_VAL;
        for (int doublings = 0; doublings <= mostDoublings; ++doublings) {
            const Leeway leeway{std::ldexp(1, doublings), m_result.leeway.shared};
            const auto trial = fit(m_result.order, leeway, m_white);
            const double score =
                trial ? trial->lastStep.chiSquare + trial->lastStep.logDeterminant + doublings : HUGE_VAL;
            if (score > bestScore + 4)
                break;
            if (score < bestScore) {
                bestScore = score;
                best = trial;
                m_result.leeway = leeway;
            }
        }
        if (!best)
            return false;
        const double freedom = static_cast<double>(best->lastStep.residuals.size()) - m_result.order - 3;
        m_result.chiSquarePerDof = best->lastStep.chiSquare / freedom;
        const double excess = std::sqrt(std::max(1.0, m_result.chiSquarePerDof));
        // A fit that has walked out of its window has not seen the transition.
        const bool centred = std::abs(best->best.critical - m_centre) < m_result.widths * m_result.width / 2;
        m_result.good = centred && m_result.chiSquarePerDof < 1 + 3 * std::sqrt(2 / freedom) &&
                        m_result.leeway.drift < std::ldexp(1, mostDoublings) && isNoisePlausible();
        m_result.best = best->best;
        m_result.errors = {excess * best->errors.critical, excess * best->errors.inverseNu,
                           excess * best->errors.power};
        return true;
    }

    const TidyCurves& m_table;
    CriticalWindow m_window;
    bool m_freePower;
    double m_centre;
    WindowFit m_result;
    double m_white = 1; ///< The independent part of the noise, in units of the table's errors.
};

/// The window depends on the parameters, so it is drawn again around the first result.
std::optional<WindowFit> fitWindow(const TidyCurves& table, const CollapseParameters& start, double widths,
                                   bool freePower) {
    std::optional<WindowFit> first = WindowFitter(table, start, widths, freePower).run();
    if (first && std::abs(first->best.critical - start.critical) < first->width / 10 &&
        std::abs(first->best.inverseNu / start.inverseNu - 1) < 0.1)
        return first;
    return first ? WindowFitter(table, first->best, widths, freePower).run() : std::nullopt;
}

TidyCurves withoutSmallest(TidyCurves table) {
    table.curves.erase(table.curves.begin());
    return table;
}

constexpr std::array collapseParts = {&CollapseParameters::critical, &CollapseParameters::inverseNu,
                                      &CollapseParameters::power};

/// Widens the errors by the part of the difference from a fit of fewer, or more, points that their noise does
/// not explain.
void coverRival(WindowFit& fit, const std::optional<WindowFit>& rival) {
    for (const auto part : collapseParts)
        if (rival && rival->good) {
            const double own = std::pow(fit.errors.*part, 2);
            const double expected = std::pow(rival->errors.*part, 2) - own;
            const double gap = std::pow(rival->best.*part - fit.best.*part, 2);
            fit.errors.*part = std::sqrt(
                own + std::max(0.0, gap - 2 * (rival->widths > fit.widths ? std::abs(expected)
                                                                          : std::max(0.0, expected))));
        }
}

double relativeError(const WindowFit& fit) {
    return std::hypot(fit.errors.critical / fit.width, fit.errors.inverseNu / fit.best.inverseNu);
}

/// A window that is too wide can pass its misfit off as drift. If two narrower ones then agree with each
/// other under as large a drift, the first of them stands in for it.
WindowFit checkedByNarrower(const TidyCurves& table, const WindowFit& wide, bool freePower) {
    const auto narrowed = [&](const WindowFit& fit) {
        return WindowFitter(table, fit.best, 0.6 * fit.widths, freePower).run();
    };
    WindowFit covered = wide;
    std::optional<WindowFit> narrow = narrowed(wide);
    coverRival(covered, narrow);
    if (!narrow || relativeError(covered) < 1.5 * relativeError(wide) ||
        narrow->leeway.drift < wide.leeway.drift)
        return covered;
    const std::optional<WindowFit> narrowest = narrowed(*narrow);
    if (!narrowest || !narrowest->good)
        return covered;
    coverRival(*narrow, narrowest);
    for (const auto part : collapseParts)
        narrow->errors.*part = std::hypot(narrow->errors.*part, (narrow->best.*part - wide.best.*part) / 2.5);
    return relativeError(*narrow) < relativeError(covered) ? *narrow : covered;
}

} // namespace

std::optional<WindowFit> fitBestWindow(const TidyCurves& table, const CollapseParameters& start,
                                       bool freePower) {
    // The wide windows come last; they serve tables with few points.
    constexpr std::array<double, 6> windows = {3, 2, 1.3, 0.8, 5, 9};
    std::optional<WindowFit> best;
    for (std::size_t i = 0; i < windows.size() && !(best && best->good); ++i)
        if (const auto trial = fitWindow(table, start, windows[i], freePower);
            trial && (!best || trial->good))
            best = trial;
    const bool canSpareSize = table.curves.size() > 3;
    if (!best || !best->good) {
        // Sizes that are close together collapse under almost any exponents.
        constexpr double leastSpan = 1.7;
        const auto fewer = canSpareSize && table.curves.back().size >= leastSpan * table.curves[1].size
                               ? fitBestWindow(withoutSmallest(table), start, freePower)
                               : std::nullopt;
        return fewer ? fewer : best;
    }
    best = checkedByNarrower(table, *best, freePower);
    // Noisy points that a low order describes may show only the foot of a step, which other parameters fit
    // too.
    if (constexpr int lowOrder = 4; best->order <= lowOrder && freePower)
        coverRival(*best, WindowFitter(table, start, 1.6 * best->widths, freePower).run());
    if (canSpareSize)
        coverRival(*best, WindowFitter(withoutSmallest(table), best->best, best->widths, freePower).run());
    return best;
}

} // namespace lrperc
