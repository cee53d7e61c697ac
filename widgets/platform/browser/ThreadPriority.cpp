#include "widgets/platform/ThreadPriority.h"

// A browser's workers have no priority that a page could set.
void lrperc::yieldToWindow() {}
