#pragma once

namespace lrperc {

/// Makes SIGINT and SIGTERM end the event loop, so that the last checkpoint is written. Unix only.
void quitOnSignal();

} // namespace lrperc
