#pragma once

namespace lrperc {

/// Lets the GUI thread go before the calling thread when all cores are busy. This cannot be undone, and it
/// may pass to the threads that the caller starts.
void yieldToWindow();

} // namespace lrperc
