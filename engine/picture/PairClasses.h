#pragma once

#include "engine/picture/Picture.h"

namespace lrperc {

/// The pairs of a system, grouped by length and numbered within each length. A lattice has length 1 only.
class PairClasses {
public:
    PairClasses(const PictureSource& source, Size size);

    Site sites() const { return m_lattice ? m_size * m_size : m_size; }
    Size longest() const;
    Size pairs(Size length) const;
    /// Pair number `index` of that length.
    PictureBond pair(Size length, Size index) const;
    Size lengthOf(const PictureBond& bond) const;
    /// r^(−1−σ).
    double weight(Size length) const;

private:
    PictureBond latticePair(Size index) const;

    Size m_size;
    double m_sigma;
    bool m_periodic;
    bool m_lattice;
};

} // namespace lrperc
