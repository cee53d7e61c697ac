#pragma once

#include "engine/scaling/Collapse.h"

#include <array>
#include <cmath>
#include <functional>
#include <numbers>
#include <random>

/// The formulas from which drawTable() makes its tables.
namespace lrperc::test::solved {

/// The standard distributions differ between libraries; these do not.
class TableDice {
public:
    explicit TableDice(Seed seed) : m_bits(seed) {}

    double between(double low, double high) {
        return std::lerp(low, high, std::ldexp(static_cast<double>(m_bits() >> 11) + 0.5, -53));
    }
    double logBetween(double low, double high) { return low * std::pow(high / low, between(0, 1)); }
    bool chance(double probability) { return between(0, 1) < probability; }
    double normal() {
        const double radius = std::sqrt(-2 * std::log(between(0, 1)));
        return radius * std::cos(between(0, 2 * std::numbers::pi));
    }

private:
    std::mt19937_64 m_bits;
};

struct SolvedSystem {
    std::function<double(Size, double)> value;
    CollapseParameters truth;
    double width = 1;    ///< Of the transition at size 1.
    Range smallest;      ///< Of the sizes that people would start from.
    double farthest = 0; ///< From the threshold that x can go.
};

/// ⟨|m|⟩, ⟨m²⟩ and ⟨m⁴⟩.
std::array<double, 3> curieWeissMoments(Size spins, double coupling, double field = 0);

/// The smallest singular value of the bidiagonal matrix of field and coupling, by inverse iteration.
double quantumGap(Size sites, double field);

/// Z(antiperiodic)/Z(periodic) on a torus, from Kaufman's four products.
double torusRatio(Size side, double coupling);

/// A step with random exponents and corrections.
SolvedSystem madeUpSystem(TableDice& dice);

/// The size acts only up to a length `limit`, which it approaches in one of several ways.
SolvedSystem crossoverSystem(TableDice& dice, double limit);

/// The order parameter of two coexisting phases.
SolvedSystem firstOrderSystem(TableDice& dice);

/// The failure rate of a repetition code, or the usual power law for a surface code.
SolvedSystem codeSystem(TableDice& dice);

/// The field takes over from the size at about `limit` spins.
SolvedSystem magnetInField(double limit);

} // namespace lrperc::test::solved
