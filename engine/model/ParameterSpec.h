#pragma once

#include "engine/model/Estimate.h"
#include "engine/model/Parameters.h"

#include <QString>
#include <optional>

namespace lrperc {

/// Declares one number that a system takes. Options, forms, files, tables, merging and commands all loop over
/// these declarations, so none of them names a parameter.
struct ParameterSpec {
    QString name;   ///< The name of its option, its key in files and its CSV column.
    QString symbol; ///< Its symbol, in the markup of Symbols.
    QString label;  ///< The translated label of its slider.
    QString help;   ///< One translated line for --help.
    QString tip;    ///< The translated tooltip of its slider.
    Range range;
    /// This is the default. A parameter without one is optional, and leaves no trace in files and tables
    /// until it is given.
    std::optional<double> usual;
    double sliderEnd = 1; ///< The slider goes from zero to here; the box beside it takes the whole range.
    /// These translated words label the check box that turns an optional parameter on, at the middle of its
    /// slider.
    QString offer = {};
};

/// The name of σ, the parameter that scans vary and that has a field of its own in Parameters.
inline constexpr const char* sigmaName = "sigma";

/// Returns the value of a declared parameter, or nothing for an optional one that was not given.
inline std::optional<double> valueOf(const Parameters& parameters, const QString& name) {
    if (name == sigmaName)
        return parameters.sigma;
    const auto found = parameters.extra.find(name.toStdString());
    return found != parameters.extra.end() ? std::optional(found->second) : std::nullopt;
}

/// Sets a declared parameter in Parameters, or in anything else that has their `sigma` and `extra`.
template <class Holder>
void setValue(Holder& holder, const QString& name, double value) {
    if (name == sigmaName)
        holder.sigma = value;
    else
        holder.extra[name.toStdString()] = value;
}

} // namespace lrperc
