#pragma once

#include "engine/scaling/Estimates.h"
#include "widgets/controls/StudySettings.h"

namespace lrperc {

/// Returns the settings as `advice` would have them. Advice that concerns no setting changes nothing. Throws
/// an InputError if there is no size left to add.
StudySettings advised(StudySettings settings, Advice advice, const Estimates& estimates);

} // namespace lrperc
