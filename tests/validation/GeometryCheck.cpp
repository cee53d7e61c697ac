#include "engine/measure/Fits.h"
#include "tests/validation/Checks.h"
#include "tests/validation/Trial.h"

#include <cmath>

namespace lrperc::validation {
namespace {

/// Returns the slope that `lrperc-cli measure` states for a specimen, or NaN if it states none.
Estimate slopeOf(const QString& kind, const Specimen& specimen, double seconds) {
    const Measurement& measurement = *measurementsFor(specimen.source, kind).at(0);
    const MeasuredArrays arrays =
        measureAverages(measurement, specimen, {{}, seconds}, 2, RunControl()).of(measurement);
    const std::optional<MeasuredSlope> fit =
        fitSlope(arrays.at(0), measurement.chart(specimen, arrays).slopeRange.value());
    return fit ? fit->slope : Estimate{NAN, NAN};
}

} // namespace

void checkGeometry(Report& report) {
    constexpr Size sites = 65'536;
    const auto within = [&report](const Estimate& ours, double known, double tolerance) {
        return report.checked(text(ours), std::abs(ours.value - known) < tolerance);
    };
    report.beginTable("The chain at its own C_c: a search of 10 s, and G(r) for 5 s",
                      {"σ", "boundary", "d_f", "(1 + σ)/2", "slope of G", "σ − 1"});
    Seed seed = 900;
    // The range of the fit to G was chosen at σ = 0.55, 0.7 and 0.85.
    for (const double sigma : {0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85})
        for (const Boundary boundary : {Boundary::Open, Boundary::Periodic}) {
            const Outcome ours = perform({Model::Chain, sigma, boundary, 10, ++seed});
            const Specimen chain{{Model::Chain, sigma, boundary, seed}, sites, ours.critical.value};
            report.addRow({QString::number(sigma), boundaryName(boundary),
                           within(ours.fractalDimension, (1 + sigma) / 2, 0.01), fixed((1 + sigma) / 2, 3),
                           within(slopeOf("connectivity", chain, 5), sigma - 1, 0.01), fixed(sigma - 1, 2)});
        }
    report.beginTable("D(r) with p₁ = 1, σ = 1 and C = 0.3, 5 s a row",
                      {"boundary", "slope (our own search gave 0.74)"});
    for (const Boundary boundary : {Boundary::Open, Boundary::Periodic}) {
        const Specimen chain{{Model::Chain, 1, boundary, ++seed, {{"p1", 1}}}, sites, 0.3};
        report.addRow({boundaryName(boundary), within(slopeOf("distance", chain, 5), 0.74, 0.02)});
    }
}

} // namespace lrperc::validation
