#pragma once

#include <QStringList>

namespace lrperc {

/// What a lesson keeps out of sight. By default, nothing is hidden.
struct HiddenParts {
    bool tabs = false;
    bool controls = false; ///< This hides all controls but those that are `named`.
    bool result = false;   ///< This hides the estimates, and on which side of the threshold the picture lies.
    bool markers = false;  ///< This hides the lines and words on a plot that state a result.
    bool data = false;     ///< This hides the measured curves and points, and the course of an outbreak.
    QStringList named;     ///< The lesson names these controls, by words such as "sigma" or "play".

    /// Tells whether a control is hidden. One without a word cannot be named.
    bool hides(const QString& control = {}) const { return controls && !named.contains(control); }
    bool operator==(const HiddenParts&) const = default;
};

} // namespace lrperc
