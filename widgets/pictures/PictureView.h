#pragma once

namespace lrperc {

/// Which panels of the paper's Figure 1 a chain shows.
enum class PictureView { Both, Realization, PossibleBonds };

} // namespace lrperc
