#pragma once

#include <array>
#include <cstdint>

namespace lrperc::simd {

/// Where the set bits of a byte are, in rising order.
struct SetBits {
    std::array<std::uint8_t, 8> places{};
    std::uint8_t count = 0;
};

inline constexpr std::array<SetBits, 256> setBitsOfByte = [] {
    std::array<SetBits, 256> table{};
    for (unsigned byte = 0; byte < table.size(); ++byte)
        for (std::uint8_t place = 0; place < 8; ++place)
            if ((byte >> place & 1) != 0)
                table[byte].places[table[byte].count++] = place;
    return table;
}();

} // namespace lrperc::simd
