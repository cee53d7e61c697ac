#include "engine/picture/PairClasses.h"

#include "engine/picture/PictureSystem.h"

#include <cmath>

namespace lrperc {

PairClasses::PairClasses(const PictureSource& source, Size size)
    : m_size(size), m_sigma(source.sigma), m_periodic(source.boundary == Boundary::Periodic),
      m_lattice(pictureSystemOf(source.model).lattice) {}

Size PairClasses::longest() const {
    if (m_lattice)
        return 1;
    return m_periodic ? m_size / 2 : m_size - 1;
}

Size PairClasses::pairs(Size length) const {
    if (m_lattice)
        return 2 * m_size * (m_periodic ? m_size : m_size - 1);
    if (!m_periodic)
        return m_size - length;
    // Opposite sites of an even ring are the same pair either way round.
    return 2 * length == m_size ? length : m_size;
}

PictureBond PairClasses::pair(Size length, Size index) const {
    if (m_lattice)
        return latticePair(index);
    const Site ahead = index + length;
    return {index, ahead < m_size ? ahead : ahead - m_size};
}

PictureBond PairClasses::latticePair(Size index) const {
    const Size line = index / 2 % m_size;
    const Size along = index / 2 / m_size;
    const Size next = (along + 1) % m_size;
    if (index % 2 == 0)
        return {line * m_size + along, line * m_size + next};
    return {along * m_size + line, next * m_size + line};
}

Size PairClasses::lengthOf(const PictureBond& bond) const {
    if (m_lattice)
        return 1;
    return bond.to > bond.from ? bond.to - bond.from : bond.to + m_size - bond.from;
}

double PairClasses::weight(Size length) const {
    return std::pow(length, -1 - m_sigma);
}

} // namespace lrperc
