#include "engine/systems/growth/GrowingCluster.h"

#include <algorithm>
#include <hwy/cache_control.h>

namespace lrperc {
namespace {

std::size_t homeSlot(unsigned slotBits, std::uint64_t number) {
    constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15;
    return number * goldenRatio >> (64 - slotBits);
}

} // namespace

std::size_t GrowingCluster::slotOf(const Word* table, unsigned slotBits, std::uint64_t number) {
    std::size_t slot = homeSlot(slotBits, number);
    // "Free" and "ours" are tested together, which nearly always ends the loop at once, while either alone is
    // a coin toss.
    while (std::min(table[slot].number ^ number, table[slot].bits) != 0)
        [[unlikely]] slot = (slot + 1) & ((std::size_t{1} << slotBits) - 1);
    return slot;
}

void GrowingCluster::restart() {
    for (std::size_t word = 0; word < m_words; ++word)
        m_table[m_usedSlots[word]].bits = 0;
    constexpr unsigned firstSlotBits = 12;
    m_slotBits = firstSlotBits;
    m_words = m_size = m_tried = 0;
    makeRoom(1);
    m_usedSlots[m_words++] = 0;
    m_table[0] = {0, 1};
    m_sites[m_size++] = 0;
}

void GrowingCluster::makeRoom(std::size_t hits) {
    if (m_sites.size() <= m_size + hits) {
        m_sites.resize(2 * (m_size + hits));
        m_usedSlots.resize(m_sites.size());
    }
    constexpr std::size_t slotsPerWord = 3;
    constexpr unsigned lastQuickBits = 18; // Up to here few moves matter more than memory.
    const unsigned before = m_slotBits;
    while ((std::size_t{1} << m_slotBits) < slotsPerWord * (m_words + hits))
        m_slotBits += m_slotBits < lastQuickBits ? 2 : 1;
    if (m_table.size() < std::size_t{1} << m_slotBits)
        m_table.resize(std::size_t{1} << m_slotBits);
    if (m_slotBits == before)
        return;
    m_moved.resize(m_words);
    for (std::size_t word = 0; word < m_words; ++word)
        std::swap(m_moved[word] = {}, m_table[m_usedSlots[word]]);
    for (std::size_t word = 0; word < m_words; ++word) {
        const std::size_t slot = slotOf(m_table.data(), m_slotBits, m_moved[word].number);
        m_table[slot] = m_moved[word];
        m_usedSlots[word] = static_cast<std::uint32_t>(slot);
    }
}

void GrowingCluster::grow(std::size_t sites, const HitBlock& block) {
    // A larger table outgrows the second-level cache. A block has spare entries after its last hit.
    constexpr unsigned cachedSlotBits = 14;
    constexpr std::size_t hitsAhead = 12;
    makeRoom(block.count);
    Word* const table = m_table.data();
    const unsigned slotBits = m_slotBits;
    const std::uint64_t* const first = m_sites.data() + m_tried;
    std::uint64_t* end = m_sites.data() + m_size;
    std::uint32_t* usedEnd = m_usedSlots.data() + m_words;
    const std::uint16_t* const senders = block.senders.data();
    const std::uint64_t* const offsets = block.offsets.data();
    for (std::size_t hit = 0, count = block.count; hit < count && first + senders[hit] < end; ++hit) {
        if (const std::size_t later = hit + hitsAhead;
            slotBits > cachedSlotBits && first + senders[later] < end)
            hwy::Prefetch(&table[homeSlot(slotBits, (first[senders[later]] + offsets[later]) / 64)]);
        const std::uint64_t position = first[senders[hit]] + offsets[hit];
        const std::size_t slot = slotOf(table, slotBits, position / 64);
        const std::uint64_t before = table[slot].bits;
        const std::uint64_t after = before | std::uint64_t{1} << position % 64;
        table[slot] = {position / 64, after};
        *usedEnd = static_cast<std::uint32_t>(slot);
        usedEnd += before == 0 ? 1 : 0;
        *end = position;
        end += after != before ? 1 : 0;
    }
    m_size = end - m_sites.data();
    m_words = usedEnd - m_usedSlots.data();
    m_tried += sites;
}

} // namespace lrperc
