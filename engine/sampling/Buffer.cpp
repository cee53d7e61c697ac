#include "engine/sampling/Buffer.h"

#include "engine/platform/Machine.h"

namespace lrperc {

void RawBuffer::grow(std::size_t bytes) {
    constexpr std::size_t cacheLine = 64;
    constexpr std::size_t hugePage = std::size_t{2} << 20;
    const std::size_t alignment = bytes >= hugePage / 2 ? hugePage : cacheLine;
    // The slack spares a new allocation for each slightly larger realization, and costs nothing until
    // touched.
    const std::size_t capacity = (bytes + bytes / 16 + alignment - 1) / alignment * alignment;
    std::size_t space = capacity + alignment;
    m_capacity = 0;
    m_memory.reset();
    m_memory = std::make_unique_for_overwrite<std::byte[]>(space);
    m_start = m_memory.get();
    std::align(alignment, capacity, m_start, space);
    m_capacity = capacity;
    if (alignment == hugePage)
        adviseHugePages(m_start, capacity);
}

} // namespace lrperc
