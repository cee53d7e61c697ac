#include "tests/validation/Checks.h"
#include "tests/validation/Trial.h"

#include <cmath>

namespace lrperc::validation {

void checkNeighbours(Report& report) {
    // No value is published. This one is our own, from growth with large cut-offs.
    constexpr double known = 0.17611;
    constexpr double seconds = 10;
    Seed seed = 900;
    report.beginTable("p₁ = 0.5 at σ = 0.5, 10 s a row",
                      {"method", "C_c", "miss from our own 0.17611", "1/ν"});
    for (const auto& [model, boundary] :
         {std::pair(Model::Chain, Boundary::Open), std::pair(Model::ChainGrowth, Boundary::Infinite)}) {
        const Outcome ours = perform({model, 0.5, boundary, seconds, ++seed, {"--p1", "0.5"}});
        const double miss = ours.critical.value / known - 1;
        report.addRow({model == Model::Chain ? "crossing" : "growth", text(ours.critical),
                       report.checked(percent(miss), std::abs(miss) < 0.001),
                       report.checked(text(ours.inverseNu), std::abs(ours.inverseNu.value - 0.35) < 0.02)});
    }
    report.beginTable("p₁ = 0.5 at σ = 1, 10 s a row", {"boundary", "C_c (our own runs give 1.27)"});
    for (const Boundary boundary : {Boundary::Open, Boundary::Periodic}) {
        const Estimate ours = perform({Model::Chain, 1, boundary, seconds, ++seed, {"--p1", "0.5"}}).critical;
        report.addRow(
            {boundaryName(boundary), report.checked(text(ours), Range{1.2, 1.4}.contains(ours.value))});
    }
}

} // namespace lrperc::validation
