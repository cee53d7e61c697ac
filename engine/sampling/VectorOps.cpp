#include "engine/sampling/VectorOps.h"

#include <algorithm>
#include <stdexcept>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/sampling/VectorOps.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace lrperc::simd {
namespace HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<std::uint32_t, lanes>;
using Words = hn::Vec<Tag>;

/// Returns the upper halves of the 64-bit products.
HWY_INLINE Words multiplyHigh(Words words, std::uint32_t factor) {
    const Tag d;
#if HWY_TARGET == HWY_SCALAR
    return hn::Set(d, static_cast<std::uint32_t>(std::uint64_t{hn::GetLane(words)} * factor >> 32));
#elif HWY_TARGET == HWY_WASM
    // MulEven takes full 64-bit products here, which browsers have to emulate.
    return hn::MulHigh(words, hn::Set(d, factor));
#else
    const hn::Repartition<std::uint64_t, Tag> wide;
    const Words oddWords = hn::BitCast(d, hn::ShiftRight<32>(hn::BitCast(wide, words)));
    const auto even = hn::ShiftRight<32>(hn::MulEven(words, hn::Set(d, factor)));
    return hn::OddEven(hn::BitCast(d, hn::MulEven(oddWords, hn::Set(d, factor))), hn::BitCast(d, even));
#endif
}

/// Shifts each word to the left by its own number of bits, which must be below 31.
HWY_INLINE Words shiftEach(Words words, Words bits) {
#if HWY_TARGET == HWY_WASM
    // WebAssembly has no such shift. A power of two, made from a float's exponent, is faster than Shl.
    const hn::RebindToFloat<Tag> real;
    const auto power = hn::BitCast(real, hn::ShiftLeft<23>(hn::Add(bits, hn::Set(Tag(), 127))));
    return hn::Mul(words, hn::BitCast(Tag(), hn::ConvertTo(hn::RebindToSigned<Tag>(), power)));
#else
    return hn::Shl(words, bits);
#endif
}

void fillRandom(GeneratorState& state, std::uint32_t* HWY_RESTRICT words, std::size_t count) {
    const Tag d;
    // Each step of a generator waits for the one before it, so narrow vectors take turns. The compiler can
    // keep a copy of the state in registers.
    GeneratorState copy = state;
    for (std::size_t i = 0; i < count; i += lanes) {
        HWY_UNROLL(4)
        for (std::size_t lane = 0; lane < lanes; lane += hn::Lanes(d)) {
            std::uint32_t* const own = copy.data() + lane;
            const Words s0 = hn::LoadU(d, own);
            const Words s1 = hn::LoadU(d, own + lanes);
            const Words s2 = hn::Xor(hn::LoadU(d, own + 2 * lanes), s0);
            const Words s3 = hn::LoadU(d, own + 3 * lanes);
            hn::StoreU(hn::Add(hn::RotateRight<32 - 7>(hn::Add(s0, s3)), s0), d, words + i + lane);
            hn::StoreU(hn::Xor(s0, hn::Xor(s3, s1)), d, own);
            hn::StoreU(hn::Xor(s1, s2), d, own + lanes);
            hn::StoreU(hn::Xor(s2, hn::ShiftLeft<9>(s1)), d, own + 2 * lanes);
            hn::StoreU(hn::RotateRight<32 - 11>(hn::Xor(s3, s1)), d, own + 3 * lanes);
        }
    }
    state = copy;
}

HWY_INLINE std::uint32_t bitsOf(hn::Mask<Tag> mask) {
#if HWY_TARGET == HWY_WASM
    // Highway does not use this instruction, and reads the lanes one by one.
    return wasm_i32x4_bitmask(mask.raw);
#else
    std::array<std::uint8_t, 8> bytes{};
    hn::StoreMaskBits(Tag(), mask, bytes.data());
    return bytes[0] | std::uint32_t{bytes[1]} << 8;
#endif
}

void drawDigits(const std::uint32_t* words, std::uint32_t digits, std::size_t bitWords,
                std::uint32_t* HWY_RESTRICT bits, std::uint32_t* HWY_RESTRICT undecided) {
    const Tag d;
    const std::size_t padded = roundUp(bitWords);
    for (std::size_t i = 0; i < padded; i += hn::Lanes(d)) {
        // Each bit tosses a coin for each digit, and takes the highest digit at which it shows heads.
        Words chosen = hn::Zero(d);
        Words anyHeads = hn::Zero(d);
        for (std::size_t place = 0; place < leadingDigits; ++place) {
            const Words heads = hn::LoadU(d, words + place * padded + i);
            const Words digit = hn::Set(d, 0U - (digits >> place & 1));
            chosen = hn::Or(hn::And(heads, digit), hn::AndNot(heads, chosen));
            anyHeads = hn::Or(anyHeads, heads);
        }
        hn::StoreU(chosen, d, bits + i);
        hn::StoreU(hn::Not(anyHeads), d, undecided + i);
    }
}

/// Writes first + i for each set bit i of 16, and up to 16 words in all. Returns how many are set.
HWY_INLINE std::size_t listSixteen(std::uint32_t bits, std::uint32_t first,
                                   std::uint32_t* HWY_RESTRICT indices) {
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
    const Tag d;
    const auto set = hn::TestBit(hn::Set(d, bits), hn::Shl(hn::Set(d, 1), hn::Iota(d, 0)));
    // CompressStore is microcoded on some processors; a whole store is not.
    hn::StoreU(hn::Compress(hn::Add(hn::Iota(d, 0), hn::Set(d, first)), set), d, indices);
    return hn::CountTrue(d, set);
#else
    // Without an instruction for it, Compress takes many times as long as this table.
    const hn::CappedTag<std::uint32_t, 8> d;
    std::size_t count = 0;
    for (const std::uint32_t shift : {0U, 8U}) {
        const SetBits& set = setBitsOfByte[bits >> shift & 0xFF];
        for (std::size_t lane = 0; lane < 8; lane += hn::Lanes(d)) {
            const auto places =
                hn::PromoteTo(d, hn::LoadU(hn::Rebind<std::uint8_t, decltype(d)>(), &set.places[lane]));
            hn::StoreU(hn::Add(places, hn::Set(d, first + shift)), d, indices + count + lane);
        }
        count += set.count;
    }
    return count;
#endif
}

std::size_t listBits(const std::uint32_t* bits, std::size_t bitWords, std::uint32_t firstIndex,
                     std::uint32_t* HWY_RESTRICT indices) {
    std::size_t count = 0;
    for (std::size_t word = 0; word < bitWords; ++word, firstIndex += 32) {
        count += listSixteen(bits[word], firstIndex, indices + count);
        count += listSixteen(bits[word] >> 16, firstIndex + 16, indices + count);
    }
    return count;
}

std::size_t countBits(const std::uint32_t* bits, std::size_t bitWords) {
    std::size_t count = 0;
    for (std::size_t word = 0; word < bitWords; ++word)
        count += hwy::PopCount(bits[word]);
    return count;
}

/// Walker's alias method: the top bits pick a column, and the rest choose between it and its alias.
template <int CodeBits>
HWY_INLINE Words drawCodes(const std::uint32_t* aliases, Words words) {
    const Words column = hn::ShiftRight<32 - CodeBits>(words);
    const Words entry = hn::GatherIndex(Tag(), aliases, hn::BitCast(hn::RebindToSigned<Tag>(), column));
    const Words aliasMask = hn::Set(Tag(), (1U << CodeBits) - 1);
    const auto own = hn::Lt(hn::ShiftLeft<CodeBits>(words), hn::AndNot(aliasMask, entry));
    return hn::IfThenElse(own, column, hn::And(entry, aliasMask));
}

/// Returns a uniform length within the band of each code.
HWY_INLINE Words drawLengths(Words codes, Words words) {
    const Words one = hn::Set(Tag(), 1);
    const Words shift = hn::Sub(hn::Max(hn::ShiftRight<lengthCode::mantissaBits>(codes), one), one);
    const Words shortest = shiftEach(hn::Sub(codes, hn::ShiftLeft<lengthCode::mantissaBits>(shift)), shift);
    return hn::Or(shortest, hn::And(words, hn::Sub(shiftEach(one, shift), one)));
}

std::size_t placeBonds(const BondLayout& layout, const std::uint32_t* words, std::size_t count,
                       std::uint32_t* HWY_RESTRICT from, std::uint32_t* HWY_RESTRICT to,
                       std::uint32_t* HWY_RESTRICT doubtful) {
    const Tag d;
    const std::size_t padded = roundUp(count);
    const Words sites = hn::Set(d, layout.sites);
    // Lemire's rejection leaves exactly as many words for each site.
    const Words surplus = hn::Set(d, (0U - layout.siteRange) % layout.siteRange);
    std::size_t doubts = 0;
    std::uint32_t doubtBits = 0;
    for (std::size_t i = 0; i < padded; i += hn::Lanes(d)) {
        const Words siteWords = hn::LoadU(d, words + 2 * padded + i);
        const Words start = hn::Add(multiplyHigh(siteWords, layout.siteRange), hn::Set(d, layout.firstSite));
        const auto rejected = hn::Lt(hn::Mul(siteWords, hn::Set(d, layout.siteRange)), surplus);
        const Words codes = drawCodes<lengthCode::codeBits>(layout.aliases, hn::LoadU(d, words + i));
        const Words end = hn::Add(
            start, hn::IfThenZeroElse(rejected, drawLengths(codes, hn::LoadU(d, words + padded + i))));
        hn::StoreU(start, d, from + i);
        hn::StoreU(hn::IfThenElse(hn::Lt(end, sites), end, layout.periodic ? hn::Sub(end, sites) : start), d,
                   to + i);

        doubtBits |= bitsOf(hn::AndNot(rejected, hn::Eq(codes, hn::Set(d, lengthCode::doubtful))))
                     << i % lanes;
        if ((i + hn::Lanes(d)) % lanes == 0) {
            const std::size_t first = i / lanes * lanes;
            doubtBits &= (1U << std::min(count - first, lanes)) - 1;
            doubts += listSixteen(doubtBits, static_cast<std::uint32_t>(first), doubtful + doubts);
            doubtBits = 0;
        }
    }
    return doubts;
}

/// Returns the sites at the given offsets from `start`, or `start` itself where they lie beyond an open edge.
/// A step to the left is a negative number modulo 2³².
HWY_INLINE Words sitesAtOffsets(const PlaneLayout& layout, Words start, Words right, Words down) {
    const Tag d;
    const Words side = hn::Set(d, layout.side);
    // The quotient is the row or one less. In the second case the remainder is a side too large.
    const Words rest = hn::Sub(start, hn::Mul(multiplyHigh(start, ~0U / layout.side), side));
    const Words column = hn::Min(rest, hn::Sub(rest, side));
    const Words endColumn = hn::Add(column, right);
    const Words endRow = hn::Add(hn::Sub(start, column), hn::Mul(down, side));
    const Words sites = hn::Set(d, layout.side * layout.side);
    if (!layout.periodic)
        return hn::IfThenElse(hn::And(hn::Lt(endColumn, side), hn::Lt(endRow, sites)),
                              hn::Add(endRow, endColumn), start);
    // Of the images of a coordinate, the one inside the lattice is the least as an unsigned number.
    return hn::Add(hn::Min(endRow, hn::Sub(endRow, sites)),
                   hn::Min(endColumn, hn::Min(hn::Add(endColumn, side), hn::Sub(endColumn, side))));
}

std::size_t placePlaneBonds(const PlaneLayout& layout, const std::uint32_t* words, std::size_t count,
                            std::uint32_t* HWY_RESTRICT from, std::uint32_t* HWY_RESTRICT to,
                            std::uint32_t* HWY_RESTRICT doubtful) {
    constexpr int bits = PlaneLayout::offsetBits;
    const Tag d;
    const std::size_t padded = roundUp(count);
    const Words one = hn::Set(d, 1);
    const Words field = hn::Set(d, (1U << bits) - 1);
    const Words surplus = hn::Set(d, (0U - layout.siteRange) % layout.siteRange);
    std::size_t doubts = 0;
    for (std::size_t first = 0; first < padded; first += lanes) {
        std::uint32_t doubtBits = 0;
        for (std::size_t i = first; i < first + lanes; i += hn::Lanes(d)) {
            const Words place = hn::LoadU(d, words + 2 * padded + i);
            const auto rejected = hn::Lt(hn::Mul(place, hn::Set(d, layout.siteRange)), surplus);
            const Words codes = drawCodes<PlaneLayout::codeBits>(layout.aliases, hn::LoadU(d, words + i));
            const Words cell = hn::IfThenZeroElse(
                rejected, hn::GatherIndex(d, layout.cells, hn::BitCast(hn::RebindToSigned<Tag>(), codes)));
            const Words random = hn::LoadU(d, words + padded + i);
            const Words within = hn::Sub(shiftEach(one, hn::ShiftRight<2 * bits>(cell)), one);
            const Words along = hn::Add(hn::And(cell, field), hn::And(random, within));
            const Words across = hn::Add(hn::And(hn::ShiftRight<bits>(cell), field),
                                         hn::And(hn::ShiftRight<bits>(random), within));
            const auto turned = hn::TestBit(random, hn::Set(d, 1U << 31));
            const Words start = hn::Add(multiplyHigh(place, layout.siteRange), hn::Set(d, layout.firstSite));
            hn::StoreU(start, d, from + i);
            hn::StoreU(sitesAtOffsets(layout, start,
                                      hn::IfThenElse(turned, hn::Sub(hn::Zero(d), across), along),
                                      hn::IfThenElse(turned, along, across)),
                       d, to + i);
            doubtBits |= bitsOf(hn::AndNot(rejected, hn::Eq(codes, hn::Set(d, PlaneLayout::doubtful))))
                         << (i - first);
        }
        doubts += listSixteen(doubtBits & ((1U << std::min(count - first, lanes)) - 1),
                              static_cast<std::uint32_t>(first), doubtful + doubts);
    }
    return doubts;
}

std::size_t indexRuns(const std::uint32_t* starts, std::uint32_t sites, RunWord* HWY_RESTRICT index,
                      std::int32_t* links) {
    const std::size_t bitWords = (sites + 31) / 32;
    std::uint32_t runs = 0;
    for (std::size_t word = 0; word < bitWords; ++word) {
        runs += static_cast<std::uint32_t>(hwy::PopCount(starts[word]));
        index[word] = {starts[word] >> 1, runs - 1};
    }
    auto* const firstSites = reinterpret_cast<std::uint32_t*>(links);
    listBits(starts, bitWords, 0, firstSites);
    const Tag d;
    std::fill_n(firstSites + runs, lanes + 1, sites);
    for (std::size_t run = 0; run < roundUp(runs); run += hn::Lanes(d))
        hn::StoreU(hn::Sub(hn::LoadU(d, firstSites + run), hn::LoadU(d, firstSites + run + 1)), d,
                   firstSites + run);
    return runs;
}

void locateRuns(const RunWord* index, std::uint32_t* HWY_RESTRICT sites, std::size_t count) {
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < count; ++i) {
        const RunWord& word = index[sites[i] / 32];
        sites[i] = word.lastRun - static_cast<std::uint32_t>(hwy::PopCount(word.ends >> sites[i] % 32));
    }
}

ClusterMoments sumClusters(const std::int32_t* links, std::size_t count) {
    const hn::CappedTag<double, lanes> d;
    const hn::Rebind<std::int32_t, decltype(d)> narrow;
    // One sum for each logical lane fixes the order of additions.
    std::array<double, lanes> squares{};
    std::array<double, lanes> fourths{};
    auto lowest = hn::Zero(narrow);
    for (std::size_t i = 0; i < count; i += lanes)
        for (std::size_t lane = 0; lane < lanes; lane += hn::Lanes(d)) {
            const auto link = hn::Min(hn::LoadU(narrow, links + i + lane), hn::Zero(narrow));
            lowest = hn::Min(lowest, link);
            const auto square = hn::Mul(hn::PromoteTo(d, link), hn::PromoteTo(d, link));
            hn::StoreU(hn::Add(hn::LoadU(d, &squares[lane]), square), d, &squares[lane]);
            hn::StoreU(hn::Add(hn::LoadU(d, &fourths[lane]), hn::Mul(square, square)), d, &fourths[lane]);
        }
    ClusterMoments moments{0, 0, -hn::GetLane(hn::MinOfLanes(narrow, lowest))};
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        moments.squares += squares[lane];
        moments.fourths += fourths[lane];
    }
    return moments;
}

std::size_t listSenders(const std::uint32_t* words, std::size_t sites, const std::uint32_t* limits,
                        std::size_t limitCount, std::uint16_t* HWY_RESTRICT senders) {
    const Tag d;
    const hn::CappedTag<std::uint16_t, 8> narrow;
    // Nearly all sites have fewer hits than this, so the further limits are seldom looked at.
    constexpr std::size_t usual = 8;
    std::size_t listed = 0;
    for (std::size_t first = 0; first < sites; first += lanes) {
        std::array<std::uint32_t, lanes> counts;
        for (std::size_t lane = 0; lane < lanes; lane += hn::Lanes(d)) {
            const Words word = hn::LoadU(d, words + first + lane);
            Words count = hn::Set(d, static_cast<std::uint32_t>(std::min(usual, limitCount)));
            for (std::size_t limit = 0; limit < std::min(usual, limitCount); ++limit)
                count = hn::Add(count, hn::VecFromMask(d, hn::Lt(word, hn::Set(d, limits[limit]))));
            hn::StoreU(count, d, &counts[lane]);
        }
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const auto site = static_cast<std::uint16_t>(first + lane);
            for (std::size_t slot = 0; slot < usual; slot += hn::Lanes(narrow))
                hn::StoreU(hn::Set(narrow, site), narrow, senders + listed + slot);
            std::size_t count = counts[lane];
            if (HWY_UNLIKELY(count == usual))
                for (; count < limitCount && words[site] >= limits[count]; ++count)
                    senders[listed + count] = site;
            listed += count;
        }
    }
    return listed;
}

PlacedHits placeHits(const HitLayout& layout, const std::uint32_t* words, std::size_t count,
                     std::uint64_t* HWY_RESTRICT offsets, std::uint32_t* HWY_RESTRICT unsettled) {
    const Tag d;
    const hn::CappedTag<std::uint64_t, lanes> wide;
    const hn::Rebind<std::uint32_t, decltype(wide)> half;
    const std::size_t padded = roundUp(count);
    PlacedHits placed;
    for (std::size_t first = 0; first < padded; first += lanes) {
        std::array<std::uint32_t, lanes> codes;
        std::uint32_t nearBits = 0;
        std::uint32_t openBits = 0;
        for (std::size_t lane = 0; lane < lanes; lane += hn::Lanes(d)) {
            const Words kind = hn::LoadU(d, words + first + lane);
            const auto near = hn::Lt(kind, hn::Set(d, layout.nearLimit));
            const auto notFar = hn::Lt(kind, hn::Set(d, layout.rareLimit));
            const Words far =
                drawCodes<HitLayout::codeBits>(layout.aliases, hn::LoadU(d, words + padded + first + lane));
            const Words code = hn::IfThenElse(notFar, hn::Set(d, 1), far);
            hn::StoreU(code, d, &codes[lane]);
            nearBits |= bitsOf(near) << lane;
            openBits |=
                bitsOf(hn::Or(hn::AndNot(near, notFar), hn::Eq(code, hn::Set(d, HitLayout::doubtful))))
                << lane;
        }
        for (std::size_t lane = 0; lane < lanes; lane += hn::Lanes(wide)) {
            const auto load = [&](const std::uint32_t* from)
                                  HWY_ATTR { return hn::PromoteTo(wide, hn::LoadU(half, from + lane)); };
            const auto one = hn::Set(wide, 1);
            const auto random =
                hn::Or(hn::ShiftLeft<32>(load(words + 2 * padded + first)), load(words + 3 * padded + first));
            const auto code = load(codes.data());
            const auto octave = hn::ShiftRight<HitLayout::mantissaBits>(code);
            const auto shift = hn::IfThenZeroElse(hn::Eq(octave, hn::Zero(wide)), hn::Sub(octave, one));
            const auto mantissa = hn::Sub(code, hn::ShiftLeft<HitLayout::mantissaBits>(shift));
            const auto distance =
                hn::Or(hn::Shl(mantissa, shift), hn::And(random, hn::Sub(hn::Shl(one, shift), one)));
            const auto sign = hn::Sub(hn::Zero(wide), hn::ShiftRight<63>(random));
            const auto offset = hn::Sub(hn::Xor(distance, sign), sign);
            hn::StoreU(hn::IfThenElse(hn::Eq(code, hn::Set(wide, HitLayout::beyond)), random, offset), wide,
                       offsets + first + lane);
        }
        const std::uint32_t used = (1U << std::min(count - first, lanes)) - 1;
        placed.near += hwy::PopCount(nearBits & used);
        placed.unsettled +=
            listSixteen(openBits & used, static_cast<std::uint32_t>(first), unsettled + placed.unsettled);
    }
    return placed;
}

Operations targetOperations() {
    return {fillRandom, drawDigits,  listBits,    countBits, placeBonds,     indexRuns,
            locateRuns, sumClusters, listSenders, placeHits, placePlaneBonds};
}

} // namespace HWY_NAMESPACE
} // namespace lrperc::simd
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lrperc::simd {
namespace {

HWY_EXPORT(targetOperations);

Operations& chosenOperations() {
    static Operations chosen = HWY_DYNAMIC_DISPATCH(targetOperations)();
    return chosen;
}

} // namespace

const Operations& operations() {
    return chosenOperations();
}

std::vector<std::string> availablePaths() {
    std::vector<std::string> names;
    for (const auto target : hwy::SupportedAndGeneratedTargets())
        names.emplace_back(hwy::TargetName(target));
    return names;
}

void usePath(const std::string& name) {
    for (const auto target : hwy::SupportedAndGeneratedTargets())
        if (name == hwy::TargetName(target)) {
            hwy::SetSupportedTargetsForTest(target);
            chosenOperations() = HWY_DYNAMIC_DISPATCH(targetOperations)();
            hwy::SetSupportedTargetsForTest(0);
            return;
        }
    throw std::invalid_argument("This processor cannot run the path " + name);
}

} // namespace lrperc::simd
#endif
