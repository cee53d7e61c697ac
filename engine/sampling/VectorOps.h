#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

/// The inner loops, compiled for each instruction set and chosen at run time. All give the same results.
/// Arrays are padded to whole groups of `lanes` elements.
namespace lrperc::simd {

/// The logical vector width, whatever the hardware's.
constexpr std::size_t lanes = 16;

/// `lanes` xoshiro128++ generators: word k of generator i is at k * lanes + i.
using GeneratorState = std::array<std::uint32_t, 4 * lanes>;

/// How random words become bonds; see BondTable.
struct BondLayout {
    const std::uint32_t* aliases = nullptr;
    std::uint32_t sites = 0;
    bool periodic = false;
    std::uint32_t firstSite = 0; ///< Bonds start in [firstSite, firstSite + siteRange).
    std::uint32_t siteRange = 0;
};

/// How random words become bonds in a plane; see PlaneTable. A code stands for a square cell of offsets.
struct PlaneLayout {
    static constexpr int codeBits = 12;
    static constexpr std::uint32_t doubtful = 0;
    static constexpr int offsetBits = 13;

    /// Packs a cell that holds 2^shift offsets along each axis, from (along, across) on.
    static constexpr std::uint32_t cell(std::uint32_t along, std::uint32_t across, std::uint32_t shift) {
        return shift << 2 * offsetBits | across << offsetBits | along;
    }

    const std::uint32_t* aliases = nullptr;
    const std::uint32_t* cells = nullptr; ///< By code. The doubtful code has the offset zero.
    std::uint32_t side = 0;
    bool periodic = false;
    std::uint32_t firstSite = 0; ///< Bonds start in [firstSite, firstSite + siteRange).
    std::uint32_t siteRange = 0;
};

/// How random words become the offsets of hits on the infinite chain; see GrowthBonds. A code holds a
/// distance as a floating-point number: below 64 exactly, and above as one of 32 bands in each octave.
struct HitLayout {
    static constexpr int mantissaBits = 5;
    static constexpr int codeBits = 11;
    static constexpr std::uint32_t codes = 1U << codeBits;
    static constexpr std::uint32_t doubtful = 0;
    /// This code stands for a distance from 2⁶⁴ on, which lands anywhere.
    static constexpr std::uint32_t beyond = 60U << mantissaBits;
    static constexpr std::size_t wordsPerHit = 4;

    const std::uint32_t* aliases = nullptr;
    std::uint32_t nearLimit = 0; ///< A word below this gives a neighbour.
    std::uint32_t rareLimit = 0; ///< One from nearLimit up to this gives a hit of higher order.
};

struct PlacedHits {
    std::size_t near = 0;
    std::size_t unsettled = 0;
};

/// 32 sites.
struct RunWord {
    std::uint32_t ends;    ///< Bit i is set where the next of these sites starts a run.
    std::uint32_t lastRun; ///< That of the last site.
};

/// How many binary digits of a probability drawDigits looks at.
constexpr std::size_t leadingDigits = 12;

struct ClusterMoments {
    double squares = 0; ///< Σs²
    double fourths = 0; ///< Σs⁴, which overflows 64-bit integers.
    std::int32_t largest = 0;
};

struct Operations {
    void (*fillRandom)(GeneratorState& state, std::uint32_t* words, std::size_t count);
    /// Gives each bit the k-th highest of the `digits` with probability 2⁻ᵏ, or else leaves it clear and
    /// marks it `undecided`. Uses `leadingDigits` random words for each word of bits.
    void (*drawDigits)(const std::uint32_t* words, std::uint32_t digits, std::size_t bitWords,
                       std::uint32_t* bits, std::uint32_t* undecided);
    /// Writes firstIndex + i for each set bit i, and returns how many.
    std::size_t (*listBits)(const std::uint32_t* bits, std::size_t bitWords, std::uint32_t firstIndex,
                            std::uint32_t* indices);
    std::size_t (*countBits)(const std::uint32_t* bits, std::size_t bitWords);
    /// Makes a bond of three words, one from each third of `words`. A draw that gives no bond has to = from.
    /// Lists the doubtful draws, which the caller must settle, and returns how many.
    std::size_t (*placeBonds)(const BondLayout& layout, const std::uint32_t* words, std::size_t count,
                              std::uint32_t* from, std::uint32_t* to, std::uint32_t* doubtful);
    /// Fills `index` from the bits of the sites that start a run, and `links` with minus each run's length.
    /// Returns the number of runs.
    std::size_t (*indexRuns)(const std::uint32_t* starts, std::uint32_t sites, RunWord* index,
                             std::int32_t* links);
    /// Replaces each site by its run.
    void (*locateRuns)(const RunWord* index, std::uint32_t* sites, std::size_t count);
    /// Over the negative links, each minus the size of a cluster. The padding must not be negative.
    ClusterMoments (*sumClusters)(const std::int32_t* links, std::size_t count);
    /// Gives site i as many hits as there are ascending `limits` at or below words[i], lists i for each of
    /// them, and returns how many there are in all. The list needs room for `lanes` more.
    std::size_t (*listSenders)(const std::uint32_t* words, std::size_t sites, const std::uint32_t* limits,
                               std::size_t limitCount, std::uint16_t* senders);
    /// Makes an offset of four words, one from each quarter of `words`. It lists the hits that the caller
    /// must settle: a doubtful one has the offset 0, and one of higher order has ±1.
    PlacedHits (*placeHits)(const HitLayout& layout, const std::uint32_t* words, std::size_t count,
                            std::uint64_t* offsets, std::uint32_t* unsettled);
    /// Does in a plane what placeBonds does on a chain.
    std::size_t (*placePlaneBonds)(const PlaneLayout& layout, const std::uint32_t* words, std::size_t count,
                                   std::uint32_t* from, std::uint32_t* to, std::uint32_t* doubtful);
};

/// Returns the operations in use: the best for this processor, unless usePath chose others.
const Operations& operations();

/// Returns the instruction sets that this processor can run, best first.
std::vector<std::string> availablePaths();
/// Chooses an instruction set for tests and benchmarks. Nothing may be sampling meanwhile.
void usePath(const std::string& name);

constexpr std::size_t roundUp(std::size_t count) {
    return (count + lanes - 1) / lanes * lanes;
}

/// Lists the places of the set bits of a byte, in rising order.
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

namespace lrperc {

/// Holds bonds, each between from[i] and to[i]. One with equal ends stands for a draw that gave no bond.
struct BondBlock {
    static constexpr std::size_t capacity = 256;

    alignas(64) std::array<std::uint32_t, capacity + simd::lanes> from{};
    alignas(64) std::array<std::uint32_t, capacity + simd::lanes> to{};
    std::size_t count = 0;
};

} // namespace lrperc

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
/// Returns the code whose band holds a length.
constexpr std::uint32_t of(std::uint32_t length) {
    const auto dropped = static_cast<std::uint32_t>(std::bit_width(length >> (mantissaBits + 1)));
    return (dropped << mantissaBits) + (length >> dropped);
}

} // namespace lrperc::lengthCode
