#pragma once

#include <cstdint>
#include <vector>

namespace lrperc::test {

/// Clusters by breadth-first search: slow, and too plain to be wrong.
class NaiveClusters {
public:
    explicit NaiveClusters(std::size_t sites) : m_neighbours(sites) {}

    void bond(std::uint32_t a, std::uint32_t b) {
        m_neighbours[a].push_back(b);
        m_neighbours[b].push_back(a);
    }

    /// The sites of each cluster.
    std::vector<std::vector<std::uint32_t>> clusters() const {
        std::vector<std::vector<std::uint32_t>> found;
        std::vector<bool> seen(m_neighbours.size());
        for (std::uint32_t start = 0; start < seen.size(); ++start) {
            if (seen[start])
                continue;
            seen[start] = true;
            std::vector<std::uint32_t>& queue = found.emplace_back(1, start);
            for (std::size_t next = 0; next < queue.size(); ++next)
                for (const std::uint32_t site : m_neighbours[queue[next]])
                    if (!seen[site]) {
                        seen[site] = true;
                        queue.push_back(site);
                    }
        }
        return found;
    }

    struct Moments {
        double squares = 0;
        double fourths = 0;
        double largest = 0;
    };
    Moments moments() const {
        Moments sums;
        for (const std::vector<std::uint32_t>& cluster : clusters()) {
            const auto size = static_cast<double>(cluster.size());
            sums = {sums.squares + size * size, sums.fourths + size * size * size * size,
                    size > sums.largest ? size : sums.largest};
        }
        return sums;
    }

private:
    std::vector<std::vector<std::uint32_t>> m_neighbours;
};

} // namespace lrperc::test
