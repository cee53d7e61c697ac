#pragma once

#include "widgets/plot/GraphRenderer.h"

namespace lrperc {

/// Returns a painter that draws lines, discs and squares with Qt Charts. It is defined only in builds that
/// found the library.
TracePainter qtChartsTracePainter();

} // namespace lrperc
