#pragma once

#include "engine/systems/System.h"

namespace lrperc {

/// The part of a study's settings that pictures and distributions follow.
struct PictureSource {
    Model model = Model::Chain;
    double sigma = 0.5;
    Boundary boundary = Boundary::Open;
    Seed seed = 0;
    ExtraValues extra = {};

    /// Returns what the system is asked with. It has no sizes and no grid.
    Parameters parameters() const { return {model, sigma, boundary, {}, {}, extra}; }
    BondLaw bondLaw() const { return systemOf(model).bondLaw(parameters()); }
    PictureSizes sizes() const { return systemOf(model).pictureSizes(parameters()); }
    bool operator==(const PictureSource&) const = default;
};

/// One system of one size at one value of the control.
struct Specimen {
    PictureSource source;
    Size size = 0;
    double control = 0;

    /// Returns whether the two differ in the control at most.
    bool sameSystem(const Specimen& other) const { return source == other.source && size == other.size; }
    /// Returns how far two sites are apart along a row and along a column, the shorter way round where the
    /// boundary is periodic. A chain is a single row.
    std::pair<Size, Size> offset(Site one, Site other) const {
        const auto apart = [this](Size a, Size b) {
            const Size direct = a > b ? a - b : b - a;
            return source.boundary == Boundary::Periodic ? std::min(direct, size - direct) : direct;
        };
        return {apart(one % size, other % size), apart(one / size, other / size)};
    }
    /// Returns the distance between two sites.
    double distance(Site one, Site other) const {
        const auto [along, across] = offset(one, other);
        return std::hypot(along, across);
    }
    /// Returns the farthest that two sites of one row can be apart.
    Size reach() const { return source.boundary == Boundary::Periodic ? size / 2 : size - 1; }
    bool operator==(const Specimen&) const = default;
};

} // namespace lrperc
