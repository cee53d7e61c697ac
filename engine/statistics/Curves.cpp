#include "engine/statistics/Curves.h"

#include "engine/statistics/StudyAnalysis.h"
#include "engine/text/Tr.h"

#include <cmath>

namespace lrperc {

Curves curvesOf(const Study& study) {
    return {study.parameters, study.seed(), methodOf(study.parameters.model).estimator.curves(study)};
}

QString roughErrorsNote(Count realizations) {
    if (realizations == 0 || realizations >= enoughForErrors)
        return {};
    return Tr::tr("With so few realizations (%1) the errors are rough. Run at least %2.")
        .arg(realizations)
        .arg(enoughForErrors);
}

Series scaledSusceptibility(const SizeCurves& curves, double power) {
    return scaled(curves.susceptibility, std::pow(curves.size, power));
}

Resamples::Resamples(const std::vector<Bin>& bins, int points)
    : m_points(points), m_sumsPerPoint(bins.front().sums.size() / m_points) {
    std::vector<double> total(bins.front().sums.size());
    double count = 0;
    for (const Bin& bin : bins) {
        m_filledBins += bin.count > 0 ? 1 : 0;
        count += static_cast<double>(bin.count);
        for (std::size_t i = 0; i < total.size(); ++i)
            total[i] += bin.sums[i];
    }
    if (m_filledBins == 0)
        return;

    m_means.assign(bins.size() + 1, std::vector<double>(total.size()));
    for (std::size_t sample = 0; sample < m_means.size(); ++sample) {
        const Bin& left = bins[sample == 0 ? 0 : sample - 1];
        const auto own = static_cast<double>(left.count);
        const bool shifted = sample > 0 && own > 0 && m_filledBins > 1;
        const double scale = shifted ? std::sqrt((count / own - 1) / m_filledBins) / (count - own) : 0;
        for (std::size_t sum = 0; sum < m_sumsPerPoint; ++sum)
            for (std::size_t point = 0; point < m_points; ++point) {
                const std::size_t i = sum * m_points + point;
                const double mean = total[i] / count;
                m_means[sample][point * m_sumsPerPoint + sum] = mean + scale * (own * mean - left.sums[i]);
            }
    }
}

ResampledCurve Resamples::curve(const std::function<double(std::span<const double>)>& observable) const {
    ResampledCurve result(m_means.size(), std::vector<double>(m_points));
    for (std::size_t sample = 0; sample < m_means.size(); ++sample)
        for (std::size_t point = 0; point < m_points; ++point) {
            const double value =
                observable(std::span(m_means[sample]).subspan(point * m_sumsPerPoint, m_sumsPerPoint));
            // Only sums from an edited file can make a ratio of means undefined.
            result[sample][point] = std::isfinite(value) ? value : 0;
        }
    return result;
}

} // namespace lrperc
