#pragma once

#include "widgets/export/Provenance.h"

#include <memory>
#include <vector>

namespace lrperc {

struct ComparedRun;

/// A pinned run as plots and tables show it.
struct ShownPin {
    int number = 1;                         ///< It counts from 1, and chooses the colour.
    QString caption;                        ///< Tells it from the other runs, in markup: "#1: σ = 0.3".
    std::shared_ptr<const ComparedRun> run; ///< It is never null, and has at least one result.
    Provenance origin = {};
    QString file = {}; ///< The name of the file that it came from, if any.

    bool operator==(const ShownPin&) const = default;
};

using ShownPins = std::vector<ShownPin>;

} // namespace lrperc
