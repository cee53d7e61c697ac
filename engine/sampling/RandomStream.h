#pragma once

#include "engine/model/Parameters.h"

#include <array>

namespace lrperc {

/// What a stream is for. The numbers are part of the key: never change one.
enum class Purpose : std::uint32_t {
    Realization = 1,
    Thermalization = 2,
    Pilot = 3,
    Picture = 4,
    Distribution = 5,
    ScanRow = 6,
    Demonstration = 7,
    Growth = 8,
    Nested = 9,
};

struct StreamKey {
    Seed seed = 0;
    Purpose purpose = Purpose::Realization;
    Size size = 0;
    Count index = 0;        ///< Usually the realization.
    std::uint32_t part = 0; ///< Tells apart several streams of one index.
};

/// Philox4x64-10 under a key; streams of different keys are independent. A standard random bit generator.
class RandomStream {
public:
    using result_type = std::uint64_t;

    explicit RandomStream(const StreamKey& key) : m_key(key) {}

    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return ~result_type{0}; }
    result_type operator()() {
        if (m_drawn % 4 == 0)
            refill();
        return m_block[m_drawn++ % 4];
    }
    /// Uniform in (0, 1), ends excluded.
    double uniform() { return (static_cast<double>((*this)() >> 12) + 0.5) * 0x1p-52; }

private:
    void refill();

    StreamKey m_key;
    std::uint64_t m_drawn = 0;
    std::array<std::uint64_t, 4> m_block{};
};

} // namespace lrperc
