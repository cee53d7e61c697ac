#include "engine/scaling/table/TableCrossings.h"

#include "engine/scaling/Crossings.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// Returns the polynomial through the `count` points around x.
double throughNearest(const std::vector<TablePoint>& points, double x, std::ptrdiff_t count) {
    count = std::min(count, std::ssize(points));
    const std::ptrdiff_t next = std::ranges::lower_bound(points, x, {}, &TablePoint::x) - points.begin();
    const auto used = std::span(points).subspan(
        std::clamp<std::ptrdiff_t>(next - count / 2, 0, std::ssize(points) - count), count);
    double sum = 0;
    for (const TablePoint& point : used) {
        double term = point.y;
        for (const TablePoint& other : used)
            term *= &other == &point ? 1 : (x - other.x) / (point.x - other.x);
        sum += term;
    }
    return sum;
}

constexpr std::size_t mostCrossedPoints = 40;
/// One for each point, one for shared noise and one for the interpolation.
constexpr std::size_t copiesOfCurve = mostCrossedPoints + 2;

/// Puts factor · y on the grid. Each copy moves one source of error by its size, and `slot` keeps the copies
/// of the two sizes apart.
SizeData resampledOn(const Grid& grid, const TableCurve& curve, const WindowFit& fit, double factor,
                     std::size_t slot) {
    const auto first = std::ranges::lower_bound(curve.points, grid.min, {}, &TablePoint::x);
    const auto last = std::ranges::upper_bound(curve.points, grid.max, {}, &TablePoint::x);
    const std::vector<TablePoint> points =
        thinnedTo(std::vector(first - std::min<std::ptrdiff_t>(2, first - curve.points.begin()),
                              last + std::min<std::ptrdiff_t>(2, curve.points.end() - last)),
                  mostCrossedPoints);
    const auto along = [&](const std::vector<TablePoint>& moved, std::ptrdiff_t count) {
        Vector values;
        for (int point = 0; point < grid.points; ++point)
            values.push_back(factor * throughNearest(moved, grid.at(point), count));
        return values;
    };
    constexpr std::ptrdiff_t cubic = 4;
    ResampledCurve copies(1 + 2 * copiesOfCurve, along(points, cubic));
    const std::span own = std::span(copies).subspan(1 + slot * copiesOfCurve, copiesOfCurve);
    std::vector<TablePoint> together = points;
    for (std::size_t i = 0; i < points.size(); ++i) {
        std::vector<TablePoint> alone = points;
        alone[i].y += fit.errorFactor * points[i].error;
        together[i].y += fit.leeway.shared * points[i].error;
        own[i] = along(alone, cubic);
    }
    own[mostCrossedPoints] = along(together, cubic);
    own[mostCrossedPoints + 1] = along(points, std::min(cubic, std::ssize(points)) - 1);
    return {.size = curve.size, .filledBins = ScalingData::minBins, .logScaled = copies, .ratio = copies};
}

std::optional<Crossing> crossingOfPair(const TableCurve& smaller, const TableCurve& larger,
                                       const WindowFit& fit, Size largest) {
    const double reach =
        1.5 * fit.width * std::pow(static_cast<double>(largest) / larger.size, fit.best.inverseNu);
    const Grid grid{std::max({fit.best.critical - reach, smaller.points.front().x, larger.points.front().x}),
                    std::min({fit.best.critical + reach, smaller.points.back().x, larger.points.back().x}),
                    41};
    if (!(grid.min < fit.best.critical && fit.best.critical < grid.max))
        return {};
    // findCrossing() expects rising curves whose transition changes them by about one.
    const double smallerFactor = std::pow(smaller.size, fit.best.power);
    const double largerFactor = std::pow(larger.size, fit.best.power);
    const auto rise = [&](double share) {
        return largerFactor *
               (throughNearest(larger.points, std::lerp(fit.best.critical, grid.max, share), 2) -
                throughNearest(larger.points, std::lerp(fit.best.critical, grid.min, share), 2));
    };
    const double unit = std::copysign(rise(1), rise(0.3)) / 2;
    std::optional<Crossing> crossing =
        findCrossing(resampledOn(grid, smaller, fit, smallerFactor / unit, 0),
                     resampledOn(grid, larger, fit, largerFactor / unit, 1), Observable::Ratio, grid);
    if (!crossing || !std::isfinite(crossing->height * unit))
        return {};
    crossing->height *= unit;
    crossing->observable = Observable::Susceptibility;
    return crossing;
}

/// Returns, at the points of the larger size, by how many errors its curve lies above that of the smaller.
std::vector<TablePoint> gapsBetween(const TableCurve& smaller, const TableCurve& larger, double power) {
    const double factor = std::pow(static_cast<double>(smaller.size) / larger.size, power);
    std::vector<TablePoint> gaps;
    for (const TablePoint& point : larger.points) {
        const auto next = std::ranges::lower_bound(smaller.points, point.x, {}, &TablePoint::x);
        if (point.x < smaller.points.front().x || next == smaller.points.end())
            continue;
        const double other = throughNearest(smaller.points, point.x, 4);
        const double doubt = std::hypot(next->error, other - throughNearest(smaller.points, point.x, 2));
        gaps.push_back({point.x, (point.y - factor * other) / std::hypot(point.error, factor * doubt)});
    }
    return gaps;
}

/// Returns the last x at which the gap is clearly of one sign and the first at which it is of the other. Of
/// several such changes it takes that with the most evidence on its weaker side.
std::optional<Range> changeOfSign(std::vector<TablePoint> gaps, double noise) {
    constexpr double clear = 3;
    std::erase_if(gaps, [noise](const TablePoint& gap) { return !(std::abs(gap.y) > clear * noise); });
    double right = 0;
    for (const TablePoint& gap : gaps)
        right += gap.y;
    double left = 0;
    double most = 0;
    std::optional<Range> change;
    for (std::size_t i = 1; i < gaps.size(); ++i) {
        left += gaps[i - 1].y;
        right -= gaps[i - 1].y;
        const double evidence = std::min(std::abs(left), std::abs(right));
        if (gaps[i - 1].y * gaps[i].y < 0 && evidence > most) {
            most = evidence;
            change = Range{gaps[i - 1].x, gaps[i].x};
        }
    }
    return change;
}

} // namespace

std::optional<SeenCrossing> seenCrossing(const TidyCurves& table, double power) {
    // The bound on the scatter is about twice too high in small tables, and far too high on coarse grids.
    const double noise = std::clamp(table.highestScatter / 2, table.errorsGiven ? 1 : 0.1, 3.0);
    const TableCurve& largest = table.curves.back();
    for (std::size_t i = table.curves.size() - 1; i-- > 0;)
        if (const std::optional<Range> between =
                changeOfSign(gapsBetween(table.curves[i], largest, power), noise))
            return SeenCrossing{table.curves[i].size, largest.size, *between};
    return {};
}

std::vector<Crossing> tableCrossings(const std::vector<TableCurve>& curves, const WindowFit& fit) {
    std::vector<Crossing> crossings;
    for (std::size_t i = 1; i < curves.size(); ++i)
        if (const std::optional<Crossing> crossing =
                crossingOfPair(curves[i - 1], curves[i], fit, curves.back().size))
            crossings.push_back(*crossing);
    return crossings;
}

} // namespace lrperc
