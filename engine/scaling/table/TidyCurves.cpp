#include "engine/scaling/table/TidyCurves.h"

#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace lrperc {
namespace {

bool lacksError(const TablePoint& point) {
    return !(point.error > 0);
}

/// A zero among other errors comes from a rare event that was never seen, so it takes its neighbour's.
void borrowErrors(std::vector<TablePoint>& points) {
    for (std::size_t i = 1; i < points.size(); ++i)
        if (lacksError(points[i]))
            points[i].error = points[i - 1].error;
    for (std::size_t i = points.size(); i-- > 1;)
        if (lacksError(points[i - 1]))
            points[i - 1].error = points[i].error;
}

/// Errors between the two usual kinds, constant and proportional to the value.
void inventErrors(std::vector<TablePoint>& points) {
    Vector magnitudes;
    for (const TablePoint& point : points)
        if (point.y != 0)
            magnitudes.push_back(std::abs(point.y));
    const double typical = magnitudes.empty() ? 1 : quantileOf(magnitudes, 0.5);
    for (TablePoint& point : points)
        point.error = 0.005 * (std::abs(point.y) + typical);
}

/// Rows that are equal in all are one measurement that was listed twice.
std::vector<TablePoint> withRepeatsAveraged(std::vector<TablePoint> points) {
    points.erase(std::unique(points.begin(), points.end()), points.end());
    std::vector<TablePoint> merged;
    for (const TablePoint& point : points) {
        if (merged.empty() || merged.back().x != point.x) {
            merged.push_back(point);
            continue;
        }
        TablePoint& mean = merged.back();
        const double share = mean.error / std::hypot(mean.error, point.error);
        mean.y += share * share * (point.y - mean.y);
        mean.error = share * point.error;
    }
    return merged;
}

/// Returns the highest difference of each run of `stencil` points, in units of its error. It is of the order
/// of one where the points lie on a smooth curve.
Vector highDifferences(std::span<const TablePoint> points, std::size_t stencil) {
    Vector pulls;
    for (std::size_t first = 0; first + stencil <= points.size(); ++first) {
        const auto used = points.subspan(first, stencil);
        double sum = 0;
        double variance = 0;
        for (const TablePoint& point : used) {
            double weight = 1;
            for (const TablePoint& other : used)
                weight *= &other == &point ? 1 : (used.back().x - used.front().x) / (point.x - other.x);
            sum += weight * point.y;
            variance += std::pow(weight * point.error, 2);
        }
        const double pull = std::abs(sum) / std::sqrt(variance);
        pulls.push_back(std::isfinite(pull) ? pull : HUGE_VAL);
    }
    return pulls;
}

/// Leaves out the runs of equal values, as where a probability is 0 or 1: they say nothing of the noise.
Vector tellingDifferences(std::span<const TablePoint> points, std::size_t stencil) {
    const Vector pulls = highDifferences(points, stencil);
    Vector telling;
    for (std::size_t first = 0; first < pulls.size(); ++first)
        if (const auto run = points.subspan(first, stencil);
            2 * std::ranges::count(run, run[stencil / 2].y, &TablePoint::y) < std::ssize(run))
            telling.push_back(pulls[first]);
    return telling;
}

/// The median of the absolute value of a standard normal variable.
constexpr double normalMedian = 0.674;

/// Estimates the scatter, in units of the errors, by high differences along the curves. Their bends only add
/// to it. The estimate is raised by about `deviations` of its own errors, so that it can serve as a bound.
double scatterAtConfidence(const std::vector<TableCurve>& curves, double deviations) {
    Vector pulls;
    for (const TableCurve& curve : curves)
        std::ranges::copy(tellingDifferences(curve.points, 7), std::back_inserter(pulls));
    return pulls.empty()
               ? HUGE_VAL
               : quantileOf(pulls, 0.5) / normalMedian * std::exp(1.5 * deviations / std::sqrt(pulls.size()));
}

/// Errors that ignore autocorrelation are too small by a factor that grows with the size. Returns a cautious
/// value of that factor, or 1. Noise is equal in differences of all orders and along the whole curve, whereas
/// bends are not. Less evidence is needed if the table as a whole is `suspect`.
double shortfallOfErrors(const std::vector<TablePoint>& points, bool suspect) {
    const Vector higher = tellingDifferences(points, 7);
    if (higher.size() < 6)
        return 1;
    const double scatter = quantileOf(higher, 0.5) / normalMedian;
    const double doubt = std::exp(1 / std::sqrt(higher.size()));
    const bool isNoise = quantileOf(highDifferences(points, 4), 0.5) / normalMedian < 1.5 * scatter &&
                         quantileOf(higher, 0.8) < 10 * quantileOf(higher, 0.25);
    return isNoise && std::isfinite(scatter) && scatter > std::pow(doubt, suspect ? 2 : 6) ? scatter / doubt
                                                                                           : 1;
}

/// Finds a point whose error dwarfs both its neighbours' errors and their change in y, so that it tells
/// nothing.
std::optional<std::size_t> emptyPoint(const std::vector<TablePoint>& points) {
    const auto [lowest, highest] = std::ranges::minmax(points, {}, &TablePoint::y);
    for (std::size_t i = 0; i < points.size() && points.size() > 4; ++i) {
        const std::size_t first = std::min(i - std::min<std::size_t>(i, 2), points.size() - 5);
        Vector errors;
        Vector values;
        for (std::size_t k = first; k < first + 5; ++k)
            if (k != i) {
                errors.push_back(points[k].error);
                values.push_back(points[k].y);
            }
        if (points[i].error > std::max(20 * quantileOf(errors, 0.5), (highest.y - lowest.y) / 100) &&
            points[i].error > (std::ranges::max(values) - std::ranges::min(values)) / 3)
            return i;
    }
    return {};
}

/// Finds an inner point that is far off a curve which is smooth without it. A step or a peak that the points
/// do not resolve stays rough without any one of them.
std::optional<std::size_t> strayPoint(const std::vector<TablePoint>& points, bool errorsGiven) {
    constexpr std::size_t stencil = 5;
    if (points.size() < 2 * stencil)
        return {};
    const Vector pulls = highDifferences(points, stencil);
    const auto worst = static_cast<std::size_t>(std::ranges::max_element(pulls) - pulls.begin());
    std::optional<std::size_t> stray;
    double least = pulls[worst] / 4;
    for (std::size_t i = std::max<std::size_t>(worst, 1); i < std::min(worst + stencil, points.size() - 1);
         ++i) {
        std::vector<TablePoint> rest = points;
        rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
        const Vector left = highDifferences(rest, stencil);
        const double usual = std::max(errorsGiven ? 1.0 : 0.0, quantileOf(left, 0.5) / normalMedian);
        const std::size_t first = i - std::min(i, stencil);
        const double nearby =
            std::ranges::max(std::span(left).subspan(first, std::min(i + 1, left.size()) - first));
        if (pulls[worst] > 8 * usual && nearby < std::min(least, 4 * usual)) {
            least = nearby;
            stray = i;
        }
    }
    return stray;
}

/// Takes a few empty and stray points out of each curve, and names them in the caveats.
void removeOutliers(TidyCurves& tidy) {
    constexpr int mostForEachSize = 3;
    for (TableCurve& curve : tidy.curves)
        for (int round = 0; round < mostForEachSize; ++round) {
            const std::optional<std::size_t> empty =
                tidy.errorsGiven ? emptyPoint(curve.points) : std::nullopt;
            const std::optional<std::size_t> index =
                empty ? empty : strayPoint(curve.points, tidy.errorsGiven);
            if (!index)
                break;
            tidy.caveats
                << (empty
                        ? Tr::tr(
                              "The point of size %1 at X = %2 is left out, since its error is far larger than those of its neighbours.")
                        : Tr::tr(
                              "The point of size %1 at X = %2 is left out, since it lies far off the curve through its neighbours."))
                       .arg(QString::number(curve.size), formatNumber(curve.points[*index].x));
            curve.points.erase(curve.points.begin() + static_cast<std::ptrdiff_t>(*index));
        }
}

} // namespace

double quantileOf(Vector values, double share) {
    const auto place =
        values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
    std::ranges::nth_element(values, place);
    return *place;
}

TidyCurves tidyCurves(const std::vector<TableCurve>& given) {
    constexpr std::size_t fewestPoints = 3;
    TidyCurves tidy;
    tidy.errorsGiven = std::ranges::none_of(given, [](const TableCurve& curve) {
        return curve.points.size() >= fewestPoints && std::ranges::all_of(curve.points, lacksError);
    });
    bool borrowed = false;
    QStringList tooShort;
    for (TableCurve curve : given) {
        std::ranges::sort(curve.points, {},
                          [](const TablePoint& point) { return std::pair(point.x, point.y); });
        if (tidy.errorsGiven) {
            borrowed = borrowed || std::ranges::any_of(curve.points, lacksError);
            borrowErrors(curve.points);
        } else {
            inventErrors(curve.points);
        }
        curve.points = withRepeatsAveraged(std::move(curve.points));
        if (curve.points.size() >= fewestPoints && curve.size > 0)
            tidy.curves.push_back(std::move(curve));
        else
            tooShort << QString::number(curve.size);
    }
    if (!tidy.errorsGiven)
        tidy.caveats << Tr::tr(
            "Errors are missing or zero, so they are taken from the scatter of the points. "
            "That misses noise which the points of a size share.");
    if (borrowed)
        tidy.caveats << Tr::tr("Some errors are zero. Each is replaced by that of a neighbouring point.");
    if (!tooShort.isEmpty())
        tidy.caveats << Tr::tr("Sizes with fewer than three points are left out: %1.")
                            .arg(tooShort.mid(0, TidyCurves::mostSizes).join(", ") +
                                 (std::cmp_greater(tooShort.size(), TidyCurves::mostSizes) ? ", …" : ""));
    if (tidy.curves.size() > TidyCurves::mostSizes)
        tidy.caveats << Tr::tr("Of the %1 sizes, %2 evenly spread ones are used.")
                            .arg(tidy.curves.size())
                            .arg(TidyCurves::mostSizes);
    tidy.curves = thinnedTo(tidy.curves, TidyCurves::mostSizes);
    removeOutliers(tidy);
    const bool suspect = scatterAtConfidence(tidy.curves, -3) > 1;
    for (TableCurve& curve : tidy.curves) {
        const double factor = tidy.errorsGiven ? shortfallOfErrors(curve.points, suspect) : 1;
        for (TablePoint& point : curve.points)
            point.error *= factor;
        tidy.largestFactor = std::max(tidy.largestFactor, factor);
    }
    tidy.highestScatter = scatterAtConfidence(tidy.curves, 2);
    tidy.sharedNoise =
        std::ranges::any_of(tidy.curves, &TableCurve::correlated) || tidy.highestScatter < 0.85;
    return tidy;
}

} // namespace lrperc
