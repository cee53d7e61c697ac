#include "tests/support/TableCases.h"
#include "tests/validation/Checks.h"

#include <cmath>
#include <future>

namespace lrperc::validation {

void checkTables(Report& report) {
    using test::TableFamily;
    constexpr Seed tables = 100;
    const std::vector<std::pair<TableFamily, QString>> families = {
        {TableFamily::MeanFieldSquare, "Curie-Weiss, m²"},
        {TableFamily::MeanFieldBinder, "Curie-Weiss, Binder cumulant"},
        {TableFamily::MeanFieldSusceptibility, "Curie-Weiss, susceptibility"},
        {TableFamily::Sigmoid, "made-up curves"},
        {TableFamily::IsingChain, "Ising chain, no transition"},
        {TableFamily::QuantumGap, "transverse-field chain, gap"},
        {TableFamily::TorusCorrelation, "square Ising model, twisted torus"},
        {TableFamily::Crossover, "crossover, no transition"},
        {TableFamily::MagnetInField, "Curie-Weiss in a field, no transition"},
        {TableFamily::FirstOrder, "first-order step"},
        {TableFamily::SmallExact, "small sizes without noise"},
        {TableFamily::CodeThreshold, "error-correcting codes"},
        {TableFamily::Saturating, "counted probabilities from 0 to 1"},
        {TableFamily::RoughErrors, "errors too small, and outliers"}};
    std::vector<std::future<test::TableTally>> tallies;
    tallies.reserve(families.size());
    for (const auto& family : families)
        tallies.push_back(std::async(std::launch::async, [kind = family.first] {
            test::TableTally tally;
            for (Seed seed = 0; seed < tables; ++seed) {
                const test::TableCase table =
                    test::drawTable(kind, 10000 * (1 + static_cast<Seed>(kind)) + seed);
                tally.add(table, fitTable(table.curves, table.power));
            }
            return tally;
        }));

    report.beginTable(
        "Random tables, a hundred of each kind; rms of miss ÷ error",
        {"kind", "found", "of the fair ones", "bounds", "critical point", "1/ν", "power", "wrong"});
    for (std::size_t i = 0; i < families.size(); ++i) {
        const test::TableTally tally = tallies[i].get();
        QStringList row{families[i].second, QString::number(tally.found),
                        QString("%1 of %2").arg(tally.fairFound).arg(tally.fair),
                        QString::number(tally.bounded)};
        for (const Vector& pulls : tally.pulls) {
            const double rms = std::sqrt(dot(pulls, pulls) / static_cast<double>(pulls.size()));
            row << (pulls.empty() ? QString() : report.checked(fixed(rms, 2), rms < 1.3));
        }
        report.addRow(row << report.checked(tally.wrong.isEmpty() ? "0" : tally.wrong.join("; "),
                                            tally.wrong.isEmpty()));
    }
}

} // namespace lrperc::validation
