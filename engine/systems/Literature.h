#pragma once

#include "engine/theory/Theory.h"

#include <QString>
#include <functional>

namespace lrperc {

/// A prediction to be drawn against σ, unless its holder names another variable.
struct TheoryCurve {
    QString key;  ///< Exported data name the curve by this.
    QString name; ///< The legend shows this translated markup.
    /// Returns the predicted value, or nothing outside the range of σ that the prediction describes.
    std::function<std::optional<double>(double sigma)> valueAt;
};

/// The predictions for one plotted quantity.
struct Predictions {
    std::vector<TheoryCurve> curves;
    QString help; ///< This translated sentence is added to the plot's description.
};

/// A range of σ in which the transition is of one kind.
struct SigmaRange {
    double from = 0;
    double to = 0;
    QString name; ///< The phase diagram shows these translated words.
};

/// What is known about a system, to be shown beside its results. None of it may reach an estimate.
struct Literature {
    std::vector<theory::PublishedRow> table;
    Predictions critical;
    Predictions inverseNu;
    /// The exponent τ in n_s ~ s^(−τ) at the threshold, where it is known.
    std::optional<double> clusterExponent;
    /// The values of σ that a scan takes if it is given none.
    std::vector<double> scanSigmas;
    /// Whether the paper prints the scaling power with the opposite sign.
    bool printsOppositePower = false;
    /// Whether the paper's skip sampling, which the Algorithm tab shows, draws this system's bonds.
    bool hasSamplerDemonstration = false;
    /// These curves are drawn against the control, in the plot of the largest cluster's share of the sites.
    Predictions largestShare;
    /// The phase diagram names these ranges of σ, which ascend.
    std::vector<SigmaRange> regimes;
    /// The phase diagram writes these translated names below and above the line of thresholds.
    QString phaseBelow;
    QString phaseAbove;
    /// The phase diagram draws its curves up to this σ.
    double lastSigma = 1;
    /// The formula for η that the system's scaling power implies.
    QString etaFormula = "2 − σ";
    /// The exponents that theory gives at these parameters, and those that mean field would give.
    Exponents<double> exact = {};
    Exponents<double> meanField = {};
};

/// What a system's symbols and phases mean, in translated words for a beginner and in the markup of Symbols.
struct Wording {
    QString control;        ///< Names the control; %1 stands for its symbol.
    QString susceptibility; ///< The title of the susceptibility's plot.
    QString ratio;          ///< The title of the ratio's plot.
    QString threshold;      ///< Says what happens at the threshold.
    // Each of these sentences says what a large system looks like.
    QString below;
    QString near;
    QString above;
    QString withoutThreshold; ///< For parameters at which there is no transition.
};

} // namespace lrperc
