#pragma once

#include <QIcon>

namespace lrperc {

enum class PlaySymbol { Play, Pause, Step, Restart };

/// In the theme's text colour, which the style's own media icons do not follow.
QIcon playIcon(PlaySymbol symbol);

} // namespace lrperc
