#include "tests/validation/Checks.h"
#include "tests/validation/Trial.h"

#include <cmath>

namespace lrperc::validation {
namespace {

void checkScatter(Report& report, const QString& what, Trial trial, double critical) {
    std::vector<double> pulls;
    for (; pulls.size() < 40; ++trial.seed) {
        const Estimate found = perform(trial).critical;
        pulls.push_back((found.value - critical) / found.error);
    }
    report.checkErrors(what, pulls);
}

} // namespace

void checkIsing(Report& report) {
    // Angelini, Parisi and Ricci-Tersenghi, arXiv:1401.6805.
    constexpr double knownSigma = 0.654533;
    constexpr double knownCritical = 0.313196;
    report.beginTable("Ising chain, 25 s a row",
                      {"σ", "boundary", "K_c", "error", "compared with", "miss", "1/ν"});
    Seed seed = 300;
    const auto source = [](double expected) -> QString {
        if (expected == 0)
            return {};
        return fixed(expected, 6) + (expected == knownCritical ? ", published" : ", our own ring");
    };
    const auto search = [&](double sigma, Boundary boundary, double expected) {
        const Outcome ours = perform({Model::Ising, sigma, boundary, 25, ++seed});
        const double error = ours.critical.error / ours.critical.value;
        const double miss = ours.critical.value / expected - 1;
        report.addRow({QString::number(sigma), boundaryName(boundary), text(ours.critical),
                       report.checked(percent(error), error < 0.002), source(expected),
                       expected > 0 ? report.checked(percent(miss), std::abs(miss) < 0.003) : "",
                       text(ours.inverseNu)});
        return ours.critical.value;
    };
    search(knownSigma, Boundary::Periodic, knownCritical);
    // With no published value at hand, the two boundaries check each other: they share K_c but not its drift.
    for (const double sigma : {0.6, 0.9})
        search(sigma, Boundary::Open, search(sigma, Boundary::Periodic, 0));
    checkScatter(report, "K_c on the ring at σ = 0.654533 and 2 s",
                 {Model::Ising, knownSigma, Boundary::Periodic, 2, 310}, knownCritical);
}

void checkSquare(Report& report) {
    report.beginTable("Square lattice, 12 s a row", {"boundary", "p_c (exactly 1/2)", "1/ν (exactly 3/4)"});
    Seed seed = 400;
    for (const Boundary boundary : {Boundary::Open, Boundary::Periodic}) {
        const Outcome ours = perform({Model::Square, 0, boundary, 12, ++seed});
        report.addRow({boundaryName(boundary),
                       report.checked(text(ours.critical), std::abs(ours.critical.value - 0.5) < 0.0005),
                       report.checked(text(ours.inverseNu), std::abs(ours.inverseNu.value - 0.75) < 0.03)});
    }
    checkScatter(report, "p_c with open edges at 1 s", {Model::Square, 0, Boundary::Open, 1, 410}, 0.5);
}

void checkSites(Report& report) {
    // Newman and Ziff, arXiv:cond-mat/0005264.
    constexpr double known = 0.592746;
    report.beginTable("Site percolation, 15 s a row",
                      {"boundary", "p_c (0.592746)", "1/ν (exactly 3/4)", "d_f (exactly 91/48)"});
    Seed seed = 800;
    for (const Boundary boundary : {Boundary::Open, Boundary::Periodic}) {
        const Outcome ours = perform({Model::Sites, 0, boundary, 15, ++seed});
        const Estimate& fractal = ours.fractalDimension;
        report.addRow({boundaryName(boundary),
                       report.checked(text(ours.critical), std::abs(ours.critical.value - known) < 0.0002),
                       report.checked(text(ours.inverseNu), std::abs(ours.inverseNu.value - 0.75) < 0.03),
                       report.checked(text(fractal), std::abs(fractal.value - 91.0 / 48) < 0.01)});
    }
    checkScatter(report, "p_c of sites with open edges at 1 s", {Model::Sites, 0, Boundary::Open, 1, 810},
                 known);
}

void checkPlane(Report& report) {
    report.beginTable("Plane, 20 s a row", {"σ", "boundary", "C_c", "arXiv:2608.20750", "miss", "1/ν", "δη"});
    Seed seed = 700;
    for (const auto& [sigma, known] : {std::pair(0.5, 0.068939), std::pair(1.0, 0.136198)})
        for (const Boundary boundary : {Boundary::Open, Boundary::Periodic}) {
            const Outcome ours = perform({Model::Plane, sigma, boundary, 20, ++seed});
            const double miss = ours.critical.value / known - 1;
            report.addRow({QString::number(sigma), boundaryName(boundary), text(ours.critical),
                           fixed(known, 6), report.checked(percent(miss), std::abs(miss) < 0.002),
                           text(ours.inverseNu),
                           report.checked(text(ours.deltaEta),
                                          std::abs(ours.deltaEta.value) < 3.5 * ours.deltaEta.error)});
        }
    checkScatter(report, "C_c in the open plane at σ = 1 and 1 s", {Model::Plane, 1, Boundary::Open, 1, 710},
                 0.136198);
}

} // namespace lrperc::validation
