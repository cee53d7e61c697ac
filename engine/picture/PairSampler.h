#pragma once

#include "engine/picture/Picture.h"
#include "engine/sampling/RandomStream.h"

#include <cmath>
#include <span>

namespace lrperc {

/// A source's Geometry at one size, as a value that can be copied. Each `length` is the number of a class of
/// pairs, which on a chain is their distance.
class PairClasses {
public:
    PairClasses(const PictureSource& source, Size size)
        : m_geometry(systemOf(source.model).geometry(source.parameters(), size)), m_sigma(source.sigma) {}

    const Geometry& geometry() const { return *m_geometry; }
    Site sites() const { return m_geometry->sites(); }
    Size longest() const { return m_geometry->classes(); }
    Size pairs(Size length) const { return m_geometry->pairs(length); }
    PictureBond pair(Size length, Size index) const { return m_geometry->pair(length, index); }
    Size lengthOf(const PictureBond& bond) const { return m_geometry->classOf(bond); }
    double distance(Size length) const { return m_geometry->distance(length); }
    /// Returns r^(−d−σ) for the distance r in d dimensions.
    double weight(Size length) const {
        return std::pow(distance(length), -m_geometry->dimension() - m_sigma);
    }

private:
    std::shared_ptr<const Geometry> m_geometry;
    double m_sigma;
};

/// One realization at every value of the control up to some largest one.
struct Openings {
    std::vector<PictureBond> bonds; ///< They are in the order of their thresholds.
    /// The control from which each site is occupied. It is empty where all sites always are.
    std::vector<double> siteThresholds;

    /// Returns the bonds that are open at this control.
    std::span<const PictureBond> bondsAt(double control) const;
};

/// Draws the bonds of a specimen exactly, by the plain methods of the paper.
class PairSampler {
public:
    explicit PairSampler(const Specimen& specimen);

    const Specimen& specimen() const { return m_specimen; }
    const PairClasses& classes() const { return m_classes; }
    double probability(Size length) const { return m_probability[length]; }

    /// Appends the open bonds of one length, jumping from each to the next by a geometric skip. Takes one
    /// random number for each bond and one more.
    void skipThrough(Size length, RandomStream& random, std::vector<PictureBond>& bonds) const;
    /// Does the same with one random number for each pair.
    void scanThrough(Size length, RandomStream& random, std::vector<PictureBond>& bonds) const;

    /// Draws the bonds of all lengths by skipping. The thresholds are left at zero.
    std::vector<PictureBond> draw(RandomStream& random) const;
    /// Gives each bond the control at which it opened, given that it is open now.
    void drawThresholds(std::vector<PictureBond>& bonds, RandomStream& random) const;

    /// Draws a realization of a percolation specimen at its control. The bonds are in no order, and may lack
    /// their thresholds.
    Openings drawAtControl(RandomStream& random) const;
    /// Draws one that holds for every control up to the specimen's.
    Openings drawUpToControl(RandomStream& random) const;

private:
    Specimen m_specimen;
    BondLaw m_law;
    PairClasses m_classes;
    std::vector<double> m_probability; ///< By length.
    std::vector<double> m_logClosed;   ///< ln(1 − probability).
};

} // namespace lrperc
