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
    bool operator==(const Specimen&) const = default;
};

} // namespace lrperc
