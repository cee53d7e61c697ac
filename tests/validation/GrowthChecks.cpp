#include "tests/validation/Checks.h"
#include "tests/validation/Trial.h"

#include <cmath>

namespace lrperc::validation {

void checkGrowthGain(Report& report) {
    report.beginTable("Growth beside the crossings, 15 s each",
                      {"σ", "C_c, crossings", "C_c, growth", "ratio of errors", "at least", "1/ν, crossings",
                       "1/ν, growth"});
    Seed seed = 600;
    // The gain is a ratio of speeds, and so differs between runs and processors by a factor of up to 1.5.
    // At σ = 0.85 half of all clusters run to the cut-off, so growth is only a little better.
    const std::vector<std::pair<double, double>> leastGains{{0.05, 10}, {0.25, 10},  {1.0 / 3, 5},
                                                            {0.6, 4},   {0.75, 2.5}, {0.85, 1.2}};
    for (const auto& [sigma, target] : leastGains) {
        const Outcome crossed = perform({Model::Chain, sigma, Boundary::Open, 15, ++seed});
        const Outcome grown = perform({Model::ChainGrowth, sigma, Boundary::Infinite, 15, ++seed});
        const double gain = crossed.critical.error / grown.critical.error;
        report.addRow({QString::number(sigma, 'g', 3), text(crossed.critical), text(grown.critical),
                       report.checked(fixed(gain, 1), gain >= target), QString::number(target),
                       text(crossed.inverseNu),
                       report.checked(text(grown.inverseNu),
                                      sigma != 1.0 / 3 || std::abs(grown.inverseNu.value - sigma) < 0.01)});
    }
}

void checkGrowthErrors(Report& report) {
    report.beginTable("Growth at σ that tuned nothing: ten searches of 2 s against one run of 30 s",
                      {"σ", "largest cut-off of the long run", "long run", "short searches that answered"});
    std::vector<double> pulls;
    Seed seed = 700;
    for (const auto& [sigma, cutOffs] :
         {std::pair(0.17, "256,1024,4096,16384,65536,262144"),
          std::pair(0.31, "256,1024,4096,16384,65536,262144"), std::pair(0.47, "256,1024,4096,16384,65536"),
          std::pair(0.77, "64,256,1024,4096,16384,65536")}) {
        const Estimate truth =
            perform({Model::ChainGrowth, sigma, Boundary::Infinite, 30, ++seed, {"--sizes", cutOffs}})
                .critical;
        constexpr int runs = 10;
        int answered = 0;
        for (int run = 0; run < runs; ++run) {
            const Estimate found =
                perform({Model::ChainGrowth, sigma, Boundary::Infinite, 2, ++seed}).critical;
            if (std::isnan(found.value))
                continue;
            pulls.push_back((found.value - truth.value) / std::hypot(found.error, truth.error));
            ++answered;
        }
        report.addRow({QString::number(sigma), QString(cutOffs).section(u',', -1), text(truth),
                       report.checked(QString::number(answered), answered == runs)});
    }
    report.checkErrors("C_c by growth", pulls);
}

} // namespace lrperc::validation
