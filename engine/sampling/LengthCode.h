#pragma once

#include <cstdint>

/// Bond lengths as small floating-point codes: lengths below 64 are their own code, and each octave above is
/// cut into 32 bands of equal width.
namespace lrperc::lengthCode {

constexpr int mantissaBits = 5;
constexpr int codeBits = 10;
constexpr std::uint32_t codes = 1U << codeBits;
/// No bond has length 0, so this code is free to mean "ask the exact rate".
constexpr std::uint32_t doubtful = 0;

/// The band of a code holds 2^shift lengths.
constexpr std::uint32_t shift(std::uint32_t code) {
    return code >> mantissaBits > 0 ? (code >> mantissaBits) - 1 : 0;
}
constexpr std::uint32_t width(std::uint32_t code) {
    return 1U << shift(code);
}
constexpr std::uint32_t shortest(std::uint32_t code) {
    return (code - (shift(code) << mantissaBits)) << shift(code);
}

} // namespace lrperc::lengthCode
