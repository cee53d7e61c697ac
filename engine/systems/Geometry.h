#pragma once

#include "engine/model/Parameters.h"

#include <QString>
#include <cmath>
#include <functional>

namespace lrperc {

using Site = std::uint32_t; ///< On the square lattice, row · L + column.

/// `to` lies ahead of `from`: to the right of it or below it, or round the periodic boundary.
struct PictureBond {
    Site from = 0;
    Site to = 0;
    double threshold = 0; ///< The bond is open wherever the control is at least this.

    bool operator==(const PictureBond&) const = default;
};

/// The sites of one pictured system and the pairs that a bond can join. The pairs of a class are equally
/// long. Classes are numbered from 1, the neighbours first and the longest last, and the pairs of a class
/// from 0.
class Geometry {
public:
    virtual ~Geometry() = default;

    /// Returns 1 for sites in a row, and 2 for a square of sites.
    virtual int dimension() const = 0;
    virtual Site sites() const = 0;
    /// Returns whether bonds can reach beyond neighbours, so that their lengths have a distribution.
    virtual bool isLongRange() const { return true; }

    /// Returns the number of classes.
    virtual Size classes() const = 0;
    /// Returns the distance between the two sites of each pair of a class, which is 1 for neighbours.
    virtual double distance(Size lengthClass) const { return lengthClass; }
    /// Returns the number of pairs in a class.
    virtual Size pairs(Size lengthClass) const = 0;
    virtual PictureBond pair(Size lengthClass, Size index) const = 0;
    virtual Size classOf(const PictureBond& bond) const = 0;
};

/// The sizes at which a system is pictured. The defaults suit a chain.
struct PictureSizes {
    Size initial = 64;
    Size max = 100'000;
    Size maxAveraged = 32'000; ///< Histograms up to this size are quick enough to follow a dragged control.
};

/// The chance of a bond between two sites, as pictures and histograms draw it.
struct BondLaw {
    /// Returns the chance that a pair is drawn. It must not fall as the control rises.
    std::function<double(double control, double distance)> probability;
    /// Returns the least control at which a pair is drawn with at least this chance.
    std::function<double(double probability, double distance)> controlAt;
    /// The law in markup, to be written under the possible bonds of a chain.
    QString formula = {};
    /// Whether a drawn pair is a candidate of a Swendsen-Wang update, which is kept only between equal spins.
    bool needsEqualSpins = false;
    /// Whether the chance is that of a site to be occupied. All pairs of occupied sites are then joined.
    bool drawsSites = false;
};

/// Returns the law by which a pair is open with probability control / distance^exponent.
inline BondLaw powerLaw(double exponent, const QString& formula = {}) {
    return {.probability = [=](double control, double r) { return control * std::pow(r, -exponent); },
            .controlAt = [=](double chance, double r) { return chance / std::pow(r, -exponent); },
            .formula = formula};
}

} // namespace lrperc
