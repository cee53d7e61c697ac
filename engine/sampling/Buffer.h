#pragma once

#include <cstddef>
#include <memory>

namespace lrperc {

/// Uninitialized memory aligned for vectors and, when large, backed by huge pages: random reads of a large
/// array otherwise miss the TLB as well as the cache.
class RawBuffer {
public:
    /// Makes room for `bytes`. Growing discards the content.
    void reserve(std::size_t bytes) {
        if (bytes > m_capacity)
            grow(bytes);
    }
    void* data() const { return m_start; }

private:
    void grow(std::size_t bytes);

    std::unique_ptr<std::byte[]> m_memory;
    void* m_start = nullptr;
    std::size_t m_capacity = 0;
};

template <class T>
class Buffer {
public:
    /// Vector code may touch this many elements beyond those it was asked for.
    static constexpr std::size_t padding = 64;

    /// Makes room for `count` elements. Growing discards the content.
    T* reserve(std::size_t count) {
        m_raw.reserve((count + padding) * sizeof(T));
        return data();
    }
    T* data() const { return static_cast<T*>(m_raw.data()); }
    T& operator[](std::size_t index) const { return data()[index]; }

private:
    RawBuffer m_raw;
};

} // namespace lrperc
