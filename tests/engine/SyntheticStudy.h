#pragma once

#include "engine/sampling/RandomStream.h"
#include "engine/statistics/Study.h"

#include <cmath>
#include <gsl/gsl_cdf.h>

namespace lrperc::test {

/// A chain study whose curves follow a scaling form with known constants.
struct SyntheticStudy {
    double critical = 0.31234;
    double inverseNu = 0.37;
    double deltaEta = 0;
    /// The size's own threshold lies at critical · (1 + shift · (N/1000)^(−shiftExponent)).
    double shift = 0;
    double shiftExponent = 0.55;
    double noise = 1e-4; ///< The relative error of each curve's height, and of its slope.
    Parameters parameters{
        Model::Chain, 0.6, Boundary::Open, {250, 1000, 4000, 16000, 64000}, {0.28, 0.34, 33}};

    Study make(Seed seed) const {
        Study study = makeStudy(parameters, seed);
        RandomStream random({seed, Purpose::Realization, 0, 0});
        const int points = parameters.grid.points;
        for (std::size_t index = 0; index < study.bins.size(); ++index) {
            const double size = parameters.sizes[index];
            const double centre = critical * (1 + shift * std::pow(size / 1000, -shiftExponent));
            const double binNoise = noise * std::sqrt(study.bins[index].size());
            for (Bin& bin : study.bins[index]) {
                const double height = 1 + gsl_cdf_gaussian_Pinv(random.uniform(), binNoise);
                const double slope = 1 + gsl_cdf_gaussian_Pinv(random.uniform(), binNoise);
                bin.count = 1;
                for (int point = 0; point < points; ++point) {
                    const double control = parameters.grid.at(point);
                    const double x = slope * (control - centre) * std::pow(size, inverseNu);
                    const double scaled = std::exp(x - 0.1 * x * x / (1 + std::abs(x)));
                    bin.sums[point] = height * scaled * std::pow(size, parameters.sigma - deltaEta) / control;
                    bin.sums[points + point] = height * (0.5 + 0.3 * std::tanh(x));
                }
            }
        }
        return study;
    }
};

} // namespace lrperc::test
