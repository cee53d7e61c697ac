#include "tests/support/TableCases.h"

#include "tests/support/TableSystems.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace lrperc::test {
namespace {

using namespace solved;

SolvedSystem solvedSystem(TableFamily family, TableDice& dice) {
    switch (family) {
    case TableFamily::MeanFieldSquare:
        return {[](Size size, double x) { return curieWeissMoments(size, x)[1]; },
                {1, 0.5, 0.5},
                1,
                {50, 500},
                0.6};
    case TableFamily::MeanFieldBinder:
        return {[](Size size, double x) {
                    const std::array<double, 3> moments = curieWeissMoments(size, 1 / x);
                    return 1 - moments[2] / (3 * moments[1] * moments[1]);
                },
                {1, 0.5, 0},
                1.2,
                {50, 500},
                0.6};
    case TableFamily::MeanFieldSusceptibility:
        return {[](Size size, double x) {
                    const std::array<double, 3> moments = curieWeissMoments(size, 1 / x);
                    return size * (moments[1] - moments[0] * moments[0]) / x;
                },
                {1, 0.5, -0.5},
                1.5,
                {50, 500},
                0.6};
    case TableFamily::Sigmoid:
        return madeUpSystem(dice);
    case TableFamily::QuantumGap:
        return {quantumGap, {1, 1, 1}, 0.8, {8, 40}, 0.5};
    case TableFamily::FirstOrder:
        return firstOrderSystem(dice);
    case TableFamily::CodeThreshold:
        return codeSystem(dice);
    case TableFamily::Crossover: // drawTable() makes these two once it knows the sizes.
    case TableFamily::MagnetInField:
        return {{}, {}, 1, family == TableFamily::Crossover ? Range{8, 30} : Range{50, 500}};
    case TableFamily::SmallExact: // drawTable() takes one of the other systems.
    case TableFamily::Saturating:
    case TableFamily::RoughErrors:
    case TableFamily::TorusCorrelation:
        return {torusRatio, {std::log(1 + std::numbers::sqrt2) / 2, 1, 0}, 0.2, {6, 40}, 0.2};
    case TableFamily::IsingChain:
        break;
    }
    return {[](Size size, double x) {
                const double t = std::tanh(x);
                return ((1 + t) / (1 - t) - 2 * t * (1 - std::pow(t, size)) / (size * (1 - t) * (1 - t))) /
                       size;
            },
            {dice.between(1.5, 2.5), 0, 0},
            0.3,
            {8, 100},
            1.4};
}

/// Sizes in even steps on one even grid, as exact methods and studies of codes have them.
TableCase drawSmallSizes(TableFamily family, TableDice& dice) {
    const bool code = family == TableFamily::CodeThreshold;
    constexpr std::array kinds = {TableFamily::QuantumGap, TableFamily::TorusCorrelation,
                                  TableFamily::MeanFieldBinder, TableFamily::MeanFieldSusceptibility};
    const SolvedSystem system =
        solvedSystem(code ? family : kinds[static_cast<std::size_t>(dice.between(0, kinds.size()))], dice);
    const auto smallest = static_cast<Size>(code ? (dice.chance(0.6) ? 3 : 5) : dice.between(4, 9));
    const auto step = static_cast<Size>(code ? (dice.chance(0.7) ? 2 : 4) : dice.between(1, 3));
    const auto sizes = static_cast<Size>(dice.between(3, 7));
    const int points = static_cast<int>(dice.between(9, 25));
    const double noise = code ? dice.logBetween(0.003, 0.05) : 0;
    const double reach = system.farthest * dice.between(0.3, 0.75);
    const double offCentre = dice.between(-0.3, 0.3);
    TableCase table{{},
                    dice.chance(0.4) ? std::optional(system.truth.power) : std::nullopt,
                    system.truth,
                    code && sizes > 3,
                    {}};
    for (Size index = 0; index < sizes; ++index) {
        TableCurve& curve = table.curves.emplace_back(TableCurve{smallest + index * step, {}});
        for (int point = 0; point < points; ++point) {
            const double x = system.truth.critical + reach * (offCentre + 2.0 * point / (points - 1) - 1);
            const double y = system.value(curve.size, x);
            curve.points.push_back({x, y * (1 + noise * dice.normal()), noise * y});
        }
    }
    table.description = QString("%1 sizes from %2 in steps of %3, 1/ν = %4, noise %5")
                            .arg(sizes)
                            .arg(smallest)
                            .arg(step)
                            .arg(system.truth.inverseNu)
                            .arg(noise, 0, 'g', 2);
    return table;
}

/// A coarse grid from 0 to 1 and a finer one near the threshold, with binomial noise.
TableCase drawSaturating(TableDice& dice) {
    const CollapseParameters truth{dice.between(0.3, 0.7), dice.between(0.6, 1.1), 0};
    const int samples = static_cast<int>(dice.logBetween(200, 5000));
    const double offset = dice.between(-0.4, 0.4);
    const auto smallest = static_cast<Size>(dice.between(8, 24));
    const int sizes = static_cast<int>(dice.between(3, 5));
    const double fine = dice.between(0.2, 0.5) * std::pow(smallest << (sizes - 1), -truth.inverseNu);
    Vector grid;
    for (int point = 0; point <= 20; ++point)
        grid.push_back(point / 20.0);
    for (int point = -3; point <= 3; ++point)
        grid.push_back(truth.critical + (point + offset) * fine);
    TableCase table{
        {}, {}, truth, true, QString("%1 sizes from %2, %3 samples").arg(sizes).arg(smallest).arg(samples)};
    for (int index = 0; index < sizes; ++index) {
        TableCurve& curve = table.curves.emplace_back(TableCurve{smallest << index, {}});
        for (const double x : grid) {
            const double chance =
                std::erfc(offset - 1.5 * (x - truth.critical) * std::pow(curve.size, truth.inverseNu)) / 2;
            int hits = 0;
            for (int sample = 0; sample < samples; ++sample)
                hits += dice.chance(chance) ? 1 : 0;
            const double share = static_cast<double>(hits) / samples;
            curve.points.push_back({x, share, std::sqrt(share * (1 - share) / samples)});
        }
    }
    return table;
}

/// Makes the errors too small by a factor that grows with the size, and spoils one error and one value.
void spoilErrors(TableCase& table, TableDice& dice) {
    const double growth = dice.between(0, 1.2);
    for (TableCurve& curve : table.curves)
        for (TablePoint& point : curve.points)
            point.error *= std::pow(1.0 * curve.size / table.curves.front().size, -growth) *
                           std::exp(0.2 * dice.normal());
    const auto anyPoint = [&]() -> TablePoint& {
        const auto anyOf = [&dice](auto& list) -> auto& {
            return list[static_cast<std::size_t>(dice.between(0, static_cast<double>(list.size())))];
        };
        return anyOf(anyOf(table.curves).points);
    };
    const double factor = dice.logBetween(1e-4, 1e4);
    anyPoint().error *= factor;
    if (dice.chance(0.5))
        anyPoint().y *= 1.3;
}

/// Sizes in geometric steps, each on the common range of x or on its own.
TableCase drawGeometricSizes(TableFamily family, TableDice& dice) {
    SolvedSystem system = solvedSystem(family, dice);
    const bool rounded = family == TableFamily::Crossover || family == TableFamily::MagnetInField;
    const int sizes = static_cast<int>(dice.between(rounded ? 4 : 2.7, rounded ? 7 : 6));
    const double smallest = dice.logBetween(system.smallest.min, system.smallest.max);
    const double ratio = dice.between(1.4, 2.4);
    if (rounded) {
        const double limit = smallest * std::pow(ratio, sizes - 1) / dice.logBetween(1.5, 8);
        system = family == TableFamily::Crossover ? crossoverSystem(dice, limit) : magnetInField(limit);
    }
    const int points = static_cast<int>(dice.logBetween(rounded ? 12 : 6, 50));
    const double halfWidth = dice.logBetween(1, 8);
    const double offCentre = dice.chance(0.15) ? dice.between(-2, 2) : dice.between(-0.5, 0.5);
    const bool commonRange = dice.chance(0.5);
    const double noise = dice.logBetween(3e-4, rounded ? 0.01 : 0.03);
    // Shared noise beyond the errors cannot be told from drift.
    const bool shared = dice.chance(0.25) && family != TableFamily::RoughErrors;
    const double stated = shared || dice.chance(0.7) ? 1 : dice.chance(0.5) ? 0 : dice.logBetween(0.2, 3);

    TableCase table;
    if (dice.chance(0.4))
        table.power = system.truth.power;
    if (family != TableFamily::IsingChain && !rounded)
        table.truth = system.truth;
    for (int index = 0; index < sizes; ++index) {
        TableCurve& curve = table.curves.emplace_back();
        curve.size = static_cast<Size>(smallest * std::pow(ratio, index));
        const auto widthAt = [&system](double size) {
            return system.width * std::pow(size, -system.truth.inverseNu);
        };
        const double reach = std::min(
            halfWidth * widthAt(commonRange ? smallest * std::pow(ratio, (sizes - 1) / 2.0) : curve.size),
            system.farthest / (1 + std::abs(offCentre)));
        const double height =
            std::max(std::abs(system.value(curve.size, system.truth.critical + widthAt(curve.size) / 2)),
                     std::abs(system.value(curve.size, system.truth.critical - widthAt(curve.size) / 2)));
        const std::array<double, 3> wave = {dice.normal(), dice.normal(), dice.between(0.2, 0.8)};
        for (int point = 0; point < points; ++point) {
            const double jitter = commonRange ? 0 : dice.between(-0.4, 0.4);
            const double distance = reach * (offCentre + 2 * (point + jitter) / (points - 1) - 1);
            const double y = system.value(curve.size, system.truth.critical + distance);
            const double error = noise * (std::abs(y) + height / 2) / 1.5;
            const double phase = wave[2] * distance / widthAt(curve.size);
            const double draw =
                shared ? wave[0] * std::cos(phase) + wave[1] * std::sin(phase) : dice.normal();
            curve.points.push_back({system.truth.critical + distance, y + error * draw, stated * error});
        }
    }
    table.fair = table.truth && sizes > 2 && points >= 12 && halfWidth > 2 && std::abs(offCentre) < 0.5 &&
                 noise < 0.01;
    table.description = QString("%1 sizes from %2, %3 points over ±%4 widths at %5%6, noise %7")
                            .arg(sizes)
                            .arg(table.curves.front().size)
                            .arg(points)
                            .arg(halfWidth, 0, 'g', 2)
                            .arg(offCentre, 0, 'g', 2)
                            .arg(commonRange ? " for all" : "")
                            .arg(noise, 0, 'g', 2) +
                        QString("%1, stated ×%2").arg(shared ? " shared" : "").arg(stated, 0, 'g', 2);
    return table;
}

} // namespace

TableCase drawTable(TableFamily family, Seed seed) {
    TableDice dice(seed);
    TableCase table = family == TableFamily::SmallExact || family == TableFamily::CodeThreshold
                          ? drawSmallSizes(family, dice)
                      : family == TableFamily::Saturating ? drawSaturating(dice)
                                                          : drawGeometricSizes(family, dice);
    if (family == TableFamily::RoughErrors)
        spoilErrors(table, dice);
    table.description = QString("family %1, seed %2: %3%4")
                            .arg(static_cast<int>(family))
                            .arg(seed)
                            .arg(table.description, table.power ? ", power given" : "");
    return table;
}

void TableTally::add(const TableCase& table, const TableFit& fit) {
    const bool answered = fit.estimates.status == Status::Found;
    found += answered ? 1 : 0;
    fair += table.fair ? 1 : 0;
    fairFound += table.fair && answered ? 1 : 0;
    const Estimates& estimates = fit.estimates;
    bounded += estimates.lowerBound || estimates.upperBound ? 1 : 0;
    if (table.truth &&
        !Range{estimates.lowerBound.value_or(-HUGE_VAL), estimates.upperBound.value_or(HUGE_VAL)}.contains(
            table.truth->critical))
        wrong << table.description + ": " + estimates.message;
    if (!answered)
        return;
    if (!estimates.scalingFit || estimates.scalingFit->sizes.back() != table.curves.back().size)
        wrong << table.description + ": the largest size was not fitted";
    if (!table.truth) {
        wrong << table.description + ": " + fit.estimates.message;
        return;
    }
    const std::array<std::optional<Estimate>, 3> answers = {fit.estimates.critical, fit.estimates.inverseNu,
                                                            fit.fittedPower};
    const std::array<double, 3> truths = {table.truth->critical, table.truth->inverseNu, table.truth->power};
    for (std::size_t k = 0; k < answers.size(); ++k)
        if (answers[k] &&
            !(std::abs(pulls[k].emplace_back((answers[k]->value - truths[k]) / answers[k]->error)) < 4.5))
            wrong << QString("%1: estimate %2 is %3 errors off")
                         .arg(table.description)
                         .arg(k)
                         .arg(pulls[k].back());
}

} // namespace lrperc::test
