#include "engine/sampling/PercolationKernel.h"

#include <algorithm>
#include <numeric>

namespace lrperc {

bool LateBonds::draw(RandomWords& random, const Grid& grid, std::uint32_t slotCount,
                     const std::uint32_t* open, const RunControl& control) {
    const std::size_t words = wordsForBits(slotCount);
    std::uint32_t* const late = m_late.reserve(words);
    random.drawBits((grid.max - grid.min) / (1 - grid.min), late, slotCount);
    for (std::size_t word = 0; open != nullptr && word < words; ++word)
        late[word] &= ~open[word];
    const std::size_t count = m_operations.countBits(late, words);

    // A counting sort. Bound s + 1 is where step s writes next, and so ends up as its end.
    const auto stepCount = static_cast<std::uint64_t>(grid.points - 1);
    m_bounds.assign(stepCount + 2, 0);
    std::uint32_t* const bounds = m_bounds.data();
    std::uint16_t* steps = m_steps.reserve(count);
    for (std::size_t done = 0; done < count; done += RandomWords::maxTake) {
        if (!control.proceed())
            return false;
        const std::size_t now = std::min(count - done, RandomWords::maxTake);
        const std::uint32_t* const draws = random.take(now);
        for (std::size_t i = 0; i < now; ++i) {
            const auto step = static_cast<std::uint16_t>(draws[i] * stepCount >> 32);
            steps[done + i] = step;
            ++bounds[step + 2];
        }
    }
    std::partial_sum(m_bounds.begin(), m_bounds.end(), m_bounds.begin());

    std::uint32_t* const sorted = m_sorted.reserve(count);
    constexpr std::size_t wordsAtOnce = 32;
    alignas(64) std::array<std::uint32_t, 32 * wordsAtOnce + simd::lanes> listed;
    for (std::size_t word = 0; word < words; word += wordsAtOnce) {
        if (!control.proceed())
            return false;
        const std::size_t now = m_operations.listBits(late + word, std::min(words - word, wordsAtOnce),
                                                      static_cast<std::uint32_t>(32 * word), listed.data());
        for (std::size_t i = 0; i < now; ++i)
            sorted[bounds[*steps++ + 1]++] = listed[i];
    }
    return true;
}

bool PercolationKernel::run(Task& task, Seed seed, const RunControl& control) {
    const double sites = sitesOf(task.size);
    const std::size_t points = m_moments.size();
    double* const sums = task.bin.sums.data();
    for (Count i = 0; i < task.count; ++i) {
        m_random.restart({seed, Purpose::Realization, task.size, task.first + i * bins});
        if (!control.proceed() || !realize(task.size, control))
            return false;
        for (std::size_t point = 0; point < points; ++point) {
            const ClusterMoments& moments = m_moments[point];
            sums[MeanClusterSize * points + point] += moments.squares / sites;
            // A lattice without an occupied site counts as Q_G = 0.
            sums[Cumulant * points + point] +=
                moments.fourths / std::max(1.0, moments.squares * moments.squares);
            sums[LargestFraction * points + point] += moments.largest / sites;
        }
    }
    return true;
}

} // namespace lrperc
