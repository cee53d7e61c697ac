#pragma once

#include "app/gui/session/PinController.h"
#include "widgets/traces/ShownPin.h"

namespace lrperc {

/// Returns the pins that have been analysed. Each caption has the declared parameters, and as much more as
/// tells its run from `present` and from the other pins.
ShownPins captionedPins(const std::vector<PinController::Entry>& entries, const RunResult& present);

} // namespace lrperc
