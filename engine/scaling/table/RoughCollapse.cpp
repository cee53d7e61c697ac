#include "engine/scaling/table/RoughCollapse.h"

#include "engine/scaling/table/TidyCurves.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lrperc {
namespace {

/// Each point of one curve with the other curve's height at the same scaled distance.
struct Overlap {
    Vector smaller;
    Vector larger;
    double logRatio = 0; ///< Of the two sizes.
};

void addOverlap(const TableCurve& from, const TableCurve& onto, double critical, double stretch, Vector& own,
                Vector& other) {
    auto next = onto.points.begin() + 1;
    for (const TablePoint& point : from.points) {
        const double x = critical + (point.x - critical) * stretch;
        if (!(x >= onto.points.front().x && x <= onto.points.back().x))
            continue;
        while (next->x < x)
            ++next;
        const TablePoint& before = *(next - 1);
        own.push_back(point.y);
        other.push_back(std::lerp(before.y, next->y, (x - before.x) / (next->x - before.x)));
    }
}

/// Returns the power that brings the overlaps to equal heights.
double levellingPower(const std::vector<Overlap>& overlaps) {
    double logHeights = 0;
    double logRatios = 0;
    for (const Overlap& overlap : overlaps)
        for (std::size_t i = 0; i < overlap.smaller.size(); ++i)
            if (const double ratio = overlap.smaller[i] / overlap.larger[i];
                ratio > 0 && std::isfinite(ratio)) {
                logHeights += overlap.logRatio * std::log(ratio);
                logRatios += overlap.logRatio * overlap.logRatio;
            }
    return logHeights / logRatios;
}

RoughCollapse rateCollapse(const std::vector<TableCurve>& curves, double critical, double inverseNu,
                           std::optional<double> power) {
    std::vector<Overlap> overlaps(curves.size() - 1);
    for (std::size_t i = 0; i < overlaps.size(); ++i) {
        Overlap& overlap = overlaps[i];
        overlap.logRatio = std::log(static_cast<double>(curves[i + 1].size) / curves[i].size);
        const double stretch = std::exp(inverseNu * overlap.logRatio);
        addOverlap(curves[i], curves[i + 1], critical, 1 / stretch, overlap.smaller, overlap.larger);
        addOverlap(curves[i + 1], curves[i], critical, stretch, overlap.larger, overlap.smaller);
    }
    RoughCollapse rated{{critical, inverseNu, power ? *power : levellingPower(overlaps)}, 0};
    for (const Overlap& overlap : overlaps) {
        const double factor = std::exp(rated.parameters.power * overlap.logRatio);
        const auto count = static_cast<double>(overlap.smaller.size());
        double typical = 0;
        for (const double value : overlap.smaller)
            typical += std::abs(value) / count;
        // The inverse sine is a logarithm for large values, which must not drown the rest, and takes any
        // sign.
        double sum = 0;
        double squares = 0;
        double gaps = 0;
        for (std::size_t i = 0; i < overlap.smaller.size(); ++i) {
            const double first = std::asinh(4 * overlap.smaller[i] / typical);
            const double second = std::asinh(4 * factor * overlap.larger[i] / typical);
            sum += first;
            squares += first * first;
            gaps += (first - second) * (first - second);
        }
        // A few points can agree by chance.
        constexpr double spent = 3;
        const double share = gaps / (squares - sum * sum / count) * std::pow(count / (count - spent), 2);
        rated.mismatch +=
            (count > spent && share >= 0 && share < 1 ? share : 1) / static_cast<double>(overlaps.size());
    }
    return rated;
}

/// The largest size's x and the midpoints between them, where its transition must be, and steps beyond.
Vector trialThresholds(const TableCurve& largest) {
    Vector trials;
    for (const TablePoint& point : largest.points) {
        if (!trials.empty())
            trials.push_back(std::midpoint(trials.back(), point.x));
        trials.push_back(point.x);
    }
    const Range range{trials.front(), trials.back()};
    for (const double share : {0.05, 0.15, 0.3, 0.6, 1.2, 2.5}) {
        trials.insert(trials.begin(), range.min - share * (range.max - range.min));
        trials.push_back(range.max + share * (range.max - range.min));
    }
    return trials;
}

constexpr Range searchedExponents{0.04, 6};
constexpr double exponentFactor = 1.25;
constexpr std::size_t mostRoughPoints = 80;

RoughCollapse bestExponentAt(const std::vector<TableCurve>& curves, double critical,
                             std::optional<double> power) {
    RoughCollapse best{{}, 1};
    const auto exponentAt = [](int step) { return searchedExponents.min * std::pow(exponentFactor, step); };
    for (int step = 0; searchedExponents.contains(exponentAt(step)); ++step)
        if (const RoughCollapse trial = rateCollapse(curves, critical, exponentAt(step), power);
            trial.mismatch < best.mismatch)
            best = trial;
    return best;
}

/// Makes a pattern search, which needs no derivative of the jagged mismatch.
RoughCollapse polished(const std::vector<TableCurve>& curves, RoughCollapse best, double step,
                       std::optional<double> power) {
    double logStep = std::log(exponentFactor);
    for (int round = 0, halvings = 0; round < 40 && halvings < 6; ++round) {
        const RoughCollapse centre = best;
        for (const int across : {-1, 0, 1})
            for (const int up : {-1, 0, 1}) {
                const RoughCollapse trial =
                    rateCollapse(curves, centre.parameters.critical + across * step,
                                 centre.parameters.inverseNu * std::exp(up * logStep), power);
                if (trial.mismatch < best.mismatch && searchedExponents.contains(trial.parameters.inverseNu))
                    best = trial;
            }
        if (best.mismatch == centre.mismatch) {
            step /= 2;
            logStep /= 2;
            ++halvings;
        }
    }
    return best;
}

} // namespace

RoughCollapse roughCollapseAt(std::vector<TableCurve> curves, double critical, std::optional<double> power) {
    for (TableCurve& curve : curves)
        curve.points = thinnedTo(curve.points, mostRoughPoints);
    return bestExponentAt(curves, critical, power);
}

std::vector<RoughCollapse> findRoughCollapses(const std::vector<TableCurve>& curves,
                                              std::optional<double> power) {
    // Small sizes scale worst, and more sizes or points add nothing to a rough answer.
    std::vector<TableCurve> few(curves.begin() + (std::ssize(curves) - 2) / 3, curves.end());
    few = thinnedTo(few, 4);
    for (TableCurve& curve : few)
        curve.points = thinnedTo(curve.points, mostRoughPoints);

    const Vector trials = trialThresholds(few.back());
    std::vector<RoughCollapse> profile;
    profile.reserve(trials.size());
    for (const double critical : trials)
        profile.push_back(bestExponentAt(few, critical, power));
    std::vector<RoughCollapse> found;
    for (std::size_t i = 0; i < profile.size(); ++i) {
        const std::size_t before = i - (i > 0 ? 1 : 0);
        const std::size_t after = std::min(i + 1, profile.size() - 1);
        if (profile[i].mismatch < 1 &&
            profile[i].mismatch <= std::min(profile[before].mismatch, profile[after].mismatch))
            found.push_back(polished(few, profile[i], (trials[after] - trials[before]) / 2, power));
    }
    std::ranges::stable_sort(found, {}, &RoughCollapse::mismatch);
    found.resize(std::min<std::size_t>(found.size(), 4));
    return found;
}

} // namespace lrperc
