#include "engine/scaling/table/CriticalWindow.h"

#include "engine/scaling/Extrapolation.h"
#include "engine/scaling/table/TidyCurves.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// Returns all points on the scale of the largest size, the nearest to the threshold first.
std::vector<TablePoint> pooledPoints(const std::vector<TableCurve>& curves, const CollapseParameters& at) {
    std::vector<TablePoint> pooled;
    for (const TableCurve& curve : curves) {
        const double ratio = static_cast<double>(curve.size) / curves.back().size;
        const double stretch = std::pow(ratio, at.inverseNu);
        const double factor = std::pow(ratio, at.power);
        for (const TablePoint& point : curve.points)
            pooled.push_back({(point.x - at.critical) * stretch, point.y * factor, point.error * factor});
    }
    std::ranges::stable_sort(pooled, {}, [](const TablePoint& point) { return std::abs(point.x); });
    return pooled;
}

double widthOfTransition(const std::vector<TablePoint>& pooled) {
    std::vector<TablePoint> nearest(pooled.begin(), pooled.begin() + 3);
    std::ranges::sort(nearest, {}, &TablePoint::y);
    const double height = nearest[1].y;
    // A curve that changes sign has no height to speak of.
    const auto [lowest, highest] = std::ranges::minmax(pooled, {}, &TablePoint::y);
    const double wanted = std::max(std::abs(height), std::min(highest.y, -lowest.y)) / 2;
    double reached = 0;
    for (const TablePoint& point : std::span(pooled).subspan(2)) {
        const double change = std::abs(point.y - height);
        if (change - 2 * point.error > wanted)
            return std::abs(point.x) * std::max(0.5, wanted / change);
        reached = std::max(reached, change);
    }
    return std::abs(pooled.back().x) * std::clamp(wanted / reached, 1.0, 5.0);
}

} // namespace

CriticalWindow::CriticalWindow(const std::vector<TableCurve>& curves, const CollapseParameters& at,
                               double widths)
    : m_at(at), m_logLargest(std::log(curves.back().size)),
      m_width(widthOfTransition(pooledPoints(curves, at))), m_starts{0} {
    constexpr std::size_t mostPoints = 900;
    for (const TableCurve& curve : curves) {
        const double logSize = std::log(curve.size) - m_logLargest;
        const double reach = widths * m_width * std::exp(-at.inverseNu * logSize);
        std::vector<TablePoint> inside;
        std::ranges::copy_if(curve.points, std::back_inserter(inside), [&](const TablePoint& point) {
            return std::abs(point.x - at.critical) <= reach;
        });
        if (inside.size() < 2)
            continue;
        for (const TablePoint& point : thinnedTo(inside, mostPoints / curves.size())) {
            m_points.controls.push_back(point.x);
            m_points.logSizes.push_back(logSize);
            m_points.values.push_back(point.y);
            m_points.errors.push_back(point.error);
        }
        m_sizes.push_back(curve.size);
        m_starts.push_back(m_points.controls.size());
    }
}

FormPoints CriticalWindow::withErrorsTimes(double factor) const {
    // No polynomial follows a curve better than this, and precise points in a flat tail must not ask it to.
    constexpr double shareOfRise = 2e-4;
    constexpr double shareOfNoise = 0.15;
    FormPoints points = m_points;
    for (std::size_t size = 0; size < m_sizes.size(); ++size) {
        const std::size_t count = m_starts[size + 1] - m_starts[size];
        const auto [low, high] = std::ranges::minmax(std::span(points.values).subspan(m_starts[size], count));
        const auto errors = std::span(points.errors).subspan(m_starts[size], count);
        const double typical = std::min(std::sqrt(dot(errors, errors) / static_cast<double>(errors.size())),
                                        3 * quantileOf(Vector(errors.begin(), errors.end()), 0.7));
        for (double& error : errors)
            error = std::hypot(factor * std::max(error, shareOfNoise * typical), shareOfRise * (high - low));
    }
    return points;
}

Matrix CriticalWindow::departures(const FormShape& shape, const Leeway& leeway) const {
    Matrix rows;
    addDrift(rows, shape, leeway.drift);
    if (leeway.shared > 0)
        addSharedNoise(rows, shape, leeway.shared);
    return rows;
}

void CriticalWindow::addDrift(Matrix& rows, const FormShape& shape, double scale) const {
    // Corrections are of the order of one in the smallest system. Where the curves steepen slowly, they fade
    // more slowly still.
    const double exponent = std::min({0.85, m_at.inverseNu, m_at.inverseNu * (0.4 + 0.8 * m_at.inverseNu)});
    const double logSmallest = std::log(m_sizes.front());
    const double expected = scale * std::exp(-exponent * logSmallest);
    // A background is measured by the whole step, which matters if the threshold lies at the foot of it.
    Vector scaled;
    for (std::size_t i = 0; i < shape.value.size(); ++i)
        scaled.push_back(shape.value[i] * std::exp(m_at.power * m_points.logSizes[i]));
    const double middle =
        scaled[std::ranges::min_element(shape.argument, {}, [](double u) { return std::abs(u); }) -
               shape.argument.begin()];
    const double background =
        std::max(0.0, (std::ranges::max(scaled) - std::ranges::min(scaled)) / 2 - std::abs(middle));
    constexpr std::size_t shapes = 6;
    rows.assign(driftTerms.size() * shapes + 4, Vector(shape.value.size()));
    for (std::size_t i = 0; i < shape.value.size(); ++i) {
        const double logSize = m_points.logSizes[i] + m_logLargest;
        const double place = shape.argument[i] / m_width;
        const double height = shape.value[i];
        const double shift = shape.slope[i] * m_width;
        const double base = background * std::exp(-m_at.power * m_points.logSizes[i]);
        // The curve may be raised, tilted, shifted, stretched, bent and put on a background.
        const std::array<double, shapes> changes = {height,        height * place / 2,        shift,
                                                    shift * place, shift * place * place / 4, base};
        // What all sizes share is left to the form itself, which thus stays the curve of the largest size.
        const auto fading = [&](double power) {
            return std::exp(-power * logSize) - std::exp(-power * m_logLargest);
        };
        std::size_t row = 0;
        for (const DriftTerm& term : driftTerms) {
            const double power = exponent * term.exponent;
            const double size = expected * term.amplitude * std::exp(power * logSmallest) * fading(power);
            for (const double change : changes)
                rows[row++][i] = size * change;
        }
        // The scaling field and the amplitude are smooth in x, on the scale of the smallest system's
        // transition.
        for (const int order : {1, 2})
            for (const double change : {height, shift * place})
                rows[row++][i] = std::pow(place / 2, order) * fading(order * m_at.inverseNu) * change;
    }
}

void CriticalWindow::addSharedNoise(Matrix& rows, const FormShape& shape, double scale) const {
    // Bumps whose squares sum to one; noise stays correlated over about two widths of the transition.
    constexpr std::array<double, 5> centres = {-3, -1.5, 0, 1.5, 3};
    for (std::size_t size = 0; size < m_sizes.size(); ++size) {
        const std::size_t first = rows.size();
        rows.resize(first + centres.size(), Vector(shape.value.size()));
        for (std::size_t i = m_starts[size]; i < m_starts[size + 1]; ++i) {
            Vector bumps;
            for (const double centre : centres)
                bumps.push_back(std::exp(
                    -std::pow((std::clamp(shape.argument[i] / m_width, -4.0, 4.0) - centre) / 1.2, 2) / 2));
            // Estimated errors often jitter with the values, and bumps that followed them would hide that
            // noise.
            const std::size_t reach =
                std::min({std::size_t{2}, i - m_starts[size], m_starts[size + 1] - 1 - i});
            double logError = 0;
            for (std::size_t k = i - reach; k <= i + reach; ++k)
                logError += std::log(m_points.errors[k]) / static_cast<double>(2 * reach + 1);
            const double unit = scale * std::exp(logError) / std::sqrt(dot(bumps, bumps));
            for (std::size_t k = 0; k < bumps.size(); ++k)
                rows[first + k][i] = unit * bumps[k];
        }
    }
}

} // namespace lrperc
