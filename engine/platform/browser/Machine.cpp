#include "engine/platform/Machine.h"

#include <algorithm>
#include <emscripten/em_asm.h>
#include <emscripten/em_macros.h>
#include <emscripten/heap.h>
#include <emscripten/threading.h>
#include <malloc.h>

/// Returns the bytes that are in use. The memory itself grows, but never shrinks. The page reports this too.
extern "C" EMSCRIPTEN_KEEPALIVE double allocatedBytes() {
    return static_cast<double>(mallinfo().uordblks);
}

namespace lrperc {

std::optional<double> controlGroupMemory(const std::filesystem::path& /*root*/) {
    return {};
}

std::optional<double> availableMemory() {
    // The window's pictures, the stacks of threads and the gaps between blocks need room beside a study.
    constexpr double reserve = 0x1p27;
    const double limit = MAIN_THREAD_EM_ASM_DOUBLE(return Module.page.memoryLimit);
    return std::max(0.0, limit - reserve - allocatedBytes());
}

int availableCores() {
    return std::max(1, emscripten_num_logical_cores());
}

int mostUsefulThreads() {
    return availableCores();
}

void adviseHugePages(void* /*start*/, std::size_t /*bytes*/) {}

} // namespace lrperc
