#include "tests/support/TableSystems.h"

#include <algorithm>

namespace lrperc::test::solved {
namespace {

/// The chance that more than half of the bits of a repetition code flip.
double majorityFails(Size bits, double flip) {
    double sum = 0;
    double term = std::pow(flip, bits);
    for (Size flipped = bits; 2 * flipped > bits; --flipped) {
        sum += term;
        term *= (1 - flip) / flip * flipped / (bits - flipped + 1);
    }
    return sum;
}

} // namespace

std::array<double, 3> curieWeissMoments(Size spins, double coupling, double field) {
    Vector logWeights{0};
    for (Size up = 0; up < spins; ++up)
        logWeights.push_back(logWeights.back() + std::log(static_cast<double>(spins - up) / (up + 1)) +
                             2 * coupling * (2.0 * up + 1 - spins) / spins + 2 * field);
    const double top = std::ranges::max(logWeights);
    std::array<double, 4> sums{};
    for (Size up = 0; up <= spins; ++up) {
        const double weight = std::exp(logWeights[up] - top);
        const double m = std::abs(2.0 * up / spins - 1);
        sums = {sums[0] + weight, sums[1] + weight * m, sums[2] + weight * m * m,
                sums[3] + weight * m * m * m * m};
    }
    return {sums[1] / sums[0], sums[2] / sums[0], sums[3] / sums[0]};
}

double quantumGap(Size sites, double field) {
    Vector mode(sites, 1);
    double norm = 1;
    for (int iteration = 0; iteration < 200; ++iteration) {
        for (Size i = 0; i < sites; ++i)
            mode[i] = (mode[i] / norm + (i > 0 ? mode[i - 1] : 0)) / field;
        for (Size i = sites; i-- > 0;)
            mode[i] = (mode[i] + (i + 1 < sites ? mode[i + 1] : 0)) / field;
        norm = std::sqrt(dot(mode, mode));
    }
    return 2 / std::sqrt(norm);
}

double torusRatio(Size side, double coupling) {
    std::array<double, 4> logs{};
    const double zeroMode = 2 * coupling + std::log(std::tanh(coupling));
    for (Size k = 0; k < 2 * side; ++k) {
        const double energy = k == 0 ? std::abs(zeroMode)
                                     : std::acosh(std::cosh(2 * coupling) / std::tanh(2 * coupling) -
                                                  std::cos(std::numbers::pi * k / side));
        const std::size_t first = k % 2 == 1 ? 0 : 2;
        logs[first] += side * energy / 2 + std::log1p(std::exp(-(side * energy)));
        logs[first + 1] += side * energy / 2 + std::log1p(-std::exp(-(side * energy)));
    }
    const auto term = [&logs](std::size_t k) { return std::exp(logs[k] - logs[0]); };
    const double last = std::copysign(term(3), zeroMode);
    return (term(0) + term(1) - term(2) - last) / (term(0) + term(1) + term(2) + last);
}

SolvedSystem madeUpSystem(TableDice& dice) {
    const CollapseParameters truth{dice.between(-3, 3), dice.logBetween(0.4, 1.8), dice.between(-2, 1)};
    const double offset = dice.chance(0.3) ? dice.between(-0.5, 0.5) : dice.between(1, 2);
    const double sign = dice.chance(0.5) ? 1 : -1;
    const double omega = dice.between(0.6, 2);
    const std::array<double, 4> amplitudes = {dice.normal() / 2, dice.normal() / 2, dice.normal() / 2,
                                              dice.normal() / 2};
    return {[=](Size size, double x) {
                const double t = x - truth.critical;
                const double correction = std::pow(size, -omega);
                const double u = t * (1 + amplitudes[0] * t / 2) * std::pow(size, truth.inverseNu) *
                                     (1 + amplitudes[1] * correction) +
                                 amplitudes[2] * correction;
                return sign * std::pow(size, -truth.power) * (offset + std::tanh(u + 0.3)) *
                       (1 + amplitudes[3] * correction);
            },
            truth,
            0.7,
            {8, 100},
            0.6};
}

SolvedSystem crossoverSystem(TableDice& dice, double limit) {
    const CollapseParameters apparent{dice.between(0.3, 3), dice.logBetween(0.6, 1.6), 0};
    const double sharpness = dice.between(1, 3);
    const bool peak = dice.chance(0.3);
    const double offset = dice.between(-0.5, 0.5);
    return {[=](Size size, double x) {
                const double length = size / std::pow(1 + std::pow(size / limit, sharpness), 1 / sharpness);
                const double u = (x - apparent.critical) * std::pow(length, apparent.inverseNu) + offset;
                return peak ? std::pow(length, 1.5) / (1 + u * u) : 1.2 + std::tanh(u);
            },
            {apparent.critical, apparent.inverseNu, peak ? -1.5 : 0},
            1.2,
            {8, 30},
            0.6};
}

SolvedSystem firstOrderSystem(TableDice& dice) {
    const double dimension = dice.chance(0.7) ? 2 : 3;
    const double orderedStates = dice.logBetween(0.1, 10);
    const double background = dice.between(0, 2);
    const double fading = dice.chance(0.5) ? dimension / 2 : dimension;
    const double tilt = dice.between(0, 1);
    return {[=](Size size, double x) {
                const double odds = orderedStates * std::exp((1 - x) * std::pow(size, dimension));
                return std::lerp(0.7 + tilt * (1 - x), background * std::pow(size, -fading), 1 / (1 + odds));
            },
            {1, dimension, 0},
            2,
            {6, 16},
            0.3};
}

SolvedSystem codeSystem(TableDice& dice) {
    const double threshold = dice.logBetween(0.005, 0.15);
    const double height = dice.between(0.02, 0.15);
    const double correction = dice.between(-0.8, 0.5);
    if (dice.chance(0.4))
        return {
            [=](Size distance, double p) { return 2 * height * majorityFails(distance, p / threshold / 2); },
            {threshold, 0.5, 0},
            threshold / 2,
            {},
            0.75 * threshold};
    return {[=](Size distance, double p) {
                const double rate =
                    height * std::pow(p / threshold, (distance + 1) / 2.0) * (1 + correction / distance);
                return rate / (1 + 2 * rate);
            },
            {threshold, 1, 0},
            threshold,
            {},
            0.75 * threshold};
}

SolvedSystem magnetInField(double limit) {
    return {[field = 2 * std::pow(limit, -0.75)](Size size, double x) {
                const std::array<double, 3> moments = curieWeissMoments(size, 1 / x, field);
                return size * (moments[1] - moments[0] * moments[0]) / x;
            },
            {1, 0.5, -0.5},
            1.5,
            {},
            0.6};
}

} // namespace lrperc::test::solved
