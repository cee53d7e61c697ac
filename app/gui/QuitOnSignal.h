#pragma once

namespace lrperc {

/// Makes SIGINT, SIGTERM and SIGHUP end the event loop, so that unsaved work is written. Unix only.
void quitOnSignal();

} // namespace lrperc
