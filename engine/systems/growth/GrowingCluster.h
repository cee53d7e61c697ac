#pragma once

#include "engine/systems/growth/GrowthBonds.h"

#include <span>

namespace lrperc {

/// One cluster on the infinite chain, whose positions wrap at 2⁶⁴. Its sites try their pairs in the order in
/// which they joined, so the sender of each hit is known ahead and the processor can work on many hits at
/// once.
class GrowingCluster {
public:
    /// Begins again from one site at position 0.
    void restart();
    /// Lets the next `sites` sites send the hits of `block`, or as many of them as ever join.
    void grow(std::size_t sites, const HitBlock& block);

    std::size_t size() const { return m_size; }
    /// Returns how many sites have had their turn; it can exceed size() once the cluster is complete.
    std::size_t tried() const { return m_tried; }
    bool isComplete() const { return m_tried >= m_size; }
    /// Returns the positions in the order in which they joined.
    std::span<const std::uint64_t> sites() const { return {m_sites.data(), m_size}; }

    /// The most memory that a site takes, which is where every site has a word to itself.
    static constexpr double bytesPerSite = 200;

private:
    /// 64 successive positions. It is a free slot while `bits` is zero.
    struct Word {
        std::uint64_t number = 0;
        std::uint64_t bits = 0;
    };
    static std::size_t slotOf(const Word* table, unsigned slotBits, std::uint64_t number);
    void makeRoom(std::size_t hits);

    std::vector<std::uint64_t> m_sites;
    std::size_t m_size = 0;
    std::size_t m_tried = 0;
    /// It has open addressing in the first 2^m_slotBits slots, so that a small cluster stays in cache.
    std::vector<Word> m_table;
    unsigned m_slotBits = 0;
    std::vector<std::uint32_t> m_usedSlots;
    std::size_t m_words = 0;
    std::vector<Word> m_moved;
};

} // namespace lrperc
