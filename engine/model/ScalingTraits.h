#pragma once

#include "engine/model/Estimate.h"

#include <QString>
#include <cmath>
#include <functional>
#include <optional>

namespace lrperc {

/// Symbols in plain text, where "_x" or "_{xy}" is a subscript and "^x" or "^{xy}" a superscript.
struct Symbols {
    QString control;           ///< C, p or K; also its CSV column.
    QString size;              ///< N or L; also its CSV column.
    QString susceptibility;    ///< S or χ.
    QString ratio;             ///< Q_G or B.
    QString power;             ///< The power of the size that makes the curves cross: −σ or −43/24.
    QString susceptibilityKey; ///< The "observable" of a crossing in JSON: S or chi.
    QString ratioKey;          ///< Q_G or binder.
};

/// Which of the two plotted quantities.
enum class Observable { Susceptibility, Ratio };

/// The expected size of a correction to scaling, of either sign: amplitude ·
/// (size/referenceSize)^(−exponent).
struct Correction {
    double referenceSize = 1000;
    double amplitude = 0;
    double exponent = 0.5;

    double at(double size) const { return amplitude * std::pow(size / referenceSize, -exponent); }
};

/// ScalingTraits::unevenness for long bonds. An even size has an opposite site, whose bond counts once, and
/// an odd size has none. The amplitude is set by how much that changes the sum of a site's bond weights.
inline constexpr Correction oddAndEvenSizes{.referenceSize = 1, .amplitude = 0.2, .exponent = 2};

/// Describes a transition at which, in an infinite system, control · susceptibility · size^power jumps from 0
/// to at least 1. The control at which a finite size reaches 1 then tends to the threshold as
/// 1/ln(size/unit).
struct Jump {
    double unit = 1;     ///< The length of the system's smallest parts.
    QString noExponents; ///< This translated sentence says why there are none.
};

/// What rules out a threshold, whatever the curves look like.
enum class Obstacle {
    None,
    NoTransition,  ///< The system has no transition at these parameters.
    BeyondReach,   ///< It has one, but no size that can be simulated gives its threshold.
    TooFewSizes,   ///< Fewer than two sizes are large enough to scale.
    SinglePoint,   ///< The grid has one point.
    TooLittleData, ///< Fewer than two sizes have enough realizations for errors.
};

/// What a system's physics tells the analysis. It holds no threshold and no exponent that is to be measured.
struct ScalingTraits {
    /// susceptibility · size^power is constant at the threshold.
    double power = 0;
    /// The observable whose crossings give the threshold.
    Observable preferred = Observable::Susceptibility;
    /// The expected drift of the crossings with the size, relative to the threshold.
    Correction drift;
    /// The expected drift of 1/ν, as two successive sizes give it.
    Correction exponentDrift;
    /// Whether ln(control · susceptibility), not ln(susceptibility), has a slope free of background.
    bool controlFactor = false;
    /// Whether 1/control, not the control, is the variable in which the curves scale, as in mean field.
    bool reciprocalControl = false;
    /// Added in quadrature to the error of 1/ν where logarithmic corrections bias it.
    double logarithmicBias = 0;
    // Translated sentences; each is empty where it does not apply.
    QString noTransition;    ///< Why there is no transition at these parameters.
    QString ratioUnreliable; ///< Why the ratio gives neither the threshold nor 1/ν.
    QString logarithms;      ///< Why logarithmic corrections have widened the errors.
    QString beyondReach;     ///< Why no size that can be simulated gives a threshold, although there is one.
    /// A further drift of the crossings with open ends, too slow for any fit to show it. It only widens
    /// errors.
    Correction slowDrift;
    QString weakMethod; ///< A translated sentence that names a better method for these parameters.
    /// 1/ν over the power by which the slope at the threshold grows with the size.
    double inverseNuPerSlopePower = 1;
    /// Growth divides its curves by this known factor beside the power, such as a logarithm, if it is set.
    std::function<double(double size)> sizeFactor;
    /// Stands for Symbols::power at parameters for which that does not hold.
    QString powerSymbol;
    /// A translated sentence on why the power is uncertain. Where there is one, η is not estimated.
    QString powerInDispute;
    /// If this is set, the threshold comes from the jump and not from crossings.
    std::optional<Jump> jump;
    /// Smaller sizes do not scale yet, and enter no estimate.
    double smallestSize = 0;
    /// The share of the susceptibility that a finite size keeps although its ends cut clusters short, if that
    /// is known exactly. Estimates divide the curves by it; plots and crossings show them as measured.
    std::function<double(double size)> endFactor;
    /// How far each periodic size may stray from the smooth drift, as a share of the threshold.
    Correction unevenness;
    /// The expected drift of the fractal dimension, as two successive sizes give it.
    Correction dimensionDrift;
    /// Whether the transition is of the mean-field kind. Hyperscaling then fails, and with it the fractal
    /// dimension.
    bool meanField = false;

    /// Returns the obstacle that `noTransition` or `beyondReach` describes. Ask this, and do not test those.
    Obstacle obstacle() const {
        if (!noTransition.isEmpty())
            return Obstacle::NoTransition;
        return beyondReach.isEmpty() ? Obstacle::None : Obstacle::BeyondReach;
    }
    /// Returns `endFactor` at a size, or 1 if there is none.
    double endFactorAt(double size) const { return endFactor ? endFactor(size) : 1; }

    /// Returns the scaling field, which is control − critical close to the threshold.
    double distance(double control, double critical) const {
        return (control - critical) * (reciprocalControl ? critical / control : 1);
    }
    /// Returns the control at which distance() is `field`.
    double controlAt(double field, double critical) const {
        return reciprocalControl ? critical * critical / (critical - field) : critical + field;
    }
};

} // namespace lrperc
