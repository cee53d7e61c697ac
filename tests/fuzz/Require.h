#pragma once

#include <cstdio>
#include <cstdlib>

namespace lrperc::test {

/// Crashes on a broken promise, which makes libFuzzer keep the input.
inline void require(bool kept, const char* promise) {
    if (kept)
        return;
    std::fprintf(stderr, "Broken: %s\n", promise);
    std::abort();
}

} // namespace lrperc::test
