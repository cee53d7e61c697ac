#pragma once

#include "engine/systems/System.h"

namespace lrperc {

// One for each Model; everything else reaches them through systemOf().
const System& chainSystem();
const System& squareSystem();
const System& isingSystem();

} // namespace lrperc
