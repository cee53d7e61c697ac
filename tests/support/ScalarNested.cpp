#include "tests/support/ScalarNested.h"

#include "engine/systems/System.h"

#include <algorithm>
#include <cmath>
#include <random>
#include <utility>

namespace lrperc::test {
namespace {

/// A union-find by size without path compression, so that joins can be taken back.
class UndoableClusters {
public:
    struct State {
        double squares = 0;
        double fourths = 0;
        Size largest = 1;
        std::size_t joins = 0;
    };

    explicit UndoableClusters(Size sites)
        : m_parents(sites, none), m_sizes(sites, 1), m_state{1.0 * sites, 1.0 * sites} {}

    const State& state() const { return m_state; }

    void join(Site one, Site other) {
        Site large = rootOf(one);
        Site small = rootOf(other);
        if (large == small)
            return;
        if (m_sizes[large] < m_sizes[small])
            std::swap(large, small);
        const double a = m_sizes[large];
        const double b = m_sizes[small];
        m_parents[small] = large;
        m_sizes[large] += m_sizes[small];
        m_joined.push_back(small);
        m_state = {m_state.squares + 2 * a * b, m_state.fourths + a * b * (4 * a * a + 6 * a * b + 4 * b * b),
                   std::max(m_state.largest, m_sizes[large]), m_joined.size()};
    }

    void goBackTo(const State& earlier) {
        for (; m_joined.size() > earlier.joins; m_joined.pop_back()) {
            const Site small = m_joined.back();
            m_sizes[std::exchange(m_parents[small], none)] -= m_sizes[small];
        }
        m_state = earlier;
    }

private:
    static constexpr Site none = ~Site{0};

    Site rootOf(Site site) const {
        while (m_parents[site] != none)
            site = m_parents[site];
        return site;
    }

    std::vector<Site> m_parents;
    std::vector<Size> m_sizes;
    std::vector<Site> m_joined;
    State m_state;
};

class ScalarNestedSampler {
public:
    ScalarNestedSampler(const Parameters& parameters, Size size, const ScalarTree& tree, Seed seed)
        : m_geometry(systemOf(parameters.model).geometry(parameters, size)),
          m_law(systemOf(parameters.model).bondLaw(parameters)), m_grid(parameters.grid),
          m_branches(tree.branches), m_clusters(m_geometry->sites()), m_late(m_grid.points), m_random(seed) {
        for (Size lengthClass = 1; lengthClass <= m_geometry->classes(); ++lengthClass) {
            const double distance = m_geometry->distance(lengthClass);
            const auto index = static_cast<std::size_t>(std::log(distance + 1e-6) / std::log(tree.ratio));
            m_levels.resize(std::max(m_levels.size(), index + 1));
            Level& level = m_levels[index];
            const double chance = m_law.probability(m_grid.max, distance);
            constexpr double likely = 0.2;
            if (chance > likely) {
                level.likelyClasses.push_back({lengthClass, chance, 0});
                continue;
            }
            level.rate -= std::log1p(-chance) * m_geometry->pairs(lengthClass);
            level.rareClasses.push_back({lengthClass, chance, level.rate});
        }
    }

    Bin sample() {
        m_bin = {1, std::vector<double>(3 * m_late.size()), {}};
        descend(0, 1);
        return m_bin;
    }

private:
    struct LengthClass {
        Size number = 0;
        double chance = 0;  ///< That of a pair at the last grid point.
        double rateEnd = 0; ///< The rate of this class and the ones before it.
    };
    struct Level {
        std::vector<LengthClass> likelyClasses; ///< Each of their pairs is tried.
        std::vector<LengthClass> rareClasses;   ///< Their pairs are hit by one Poisson process.
        double rate = 0;
    };

    double uniform() { return static_cast<double>(m_random() >> 11) * 0x1p-53; }

    /// Joins a pair that holds this uniform number, or notes it for the grid point at which it opens.
    void add(const LengthClass& lengthClass, Size index, double number) {
        const PictureBond pair = m_geometry->pair(lengthClass.number, index);
        const double opening =
            m_grid.points == 1 ? 0 : m_law.controlAt(number, m_geometry->distance(lengthClass.number));
        if (opening <= m_grid.min)
            return m_clusters.join(pair.from, pair.to);
        const auto point = static_cast<int>(std::ceil((opening - m_grid.min) / m_grid.spacing()));
        m_late[std::min(point, m_grid.points - 1)].push_back(pair);
    }

    void draw(const Level& level) {
        for (const LengthClass& own : level.likelyClasses)
            for (Size index = 0, pairs = m_geometry->pairs(own.number); index < pairs; ++index)
                if (const double number = uniform(); number < own.chance)
                    add(own, index, number);
        if (level.rate == 0)
            return;
        for (Count hits = std::poisson_distribution<Count>(level.rate)(m_random); hits > 0; --hits) {
            const LengthClass& own = *std::ranges::lower_bound(level.rareClasses, uniform() * level.rate, {},
                                                               &LengthClass::rateEnd);
            const auto index = static_cast<Size>(uniform() * m_geometry->pairs(own.number));
            // Of the hits on one pair, the least of these numbers is uniform.
            add(own, index, m_grid.points == 1 ? 0 : 1 - std::pow(1 - own.chance, uniform()));
        }
    }

    void measureLeaf(double weight) {
        const double sites = m_geometry->sites();
        const std::size_t points = m_late.size();
        for (std::size_t point = 0; point < points; ++point) {
            for (const PictureBond& pair : m_late[point])
                m_clusters.join(pair.from, pair.to);
            const UndoableClusters::State& now = m_clusters.state();
            m_bin.sums[point] += weight * now.squares / sites;
            m_bin.sums[points + point] += weight * now.fourths / (now.squares * now.squares);
            m_bin.sums[2 * points + point] += weight * now.largest / sites;
        }
    }

    // NOLINTNEXTLINE(misc-no-recursion)
    void descend(std::size_t level, double weight) {
        const UndoableClusters::State before = m_clusters.state();
        std::vector<std::size_t> lateBefore(m_late.size());
        std::ranges::transform(m_late, lateBefore.begin(), std::ranges::size);
        draw(m_levels[level]);
        if (level + 1 == m_levels.size())
            measureLeaf(weight);
        else
            for (int branch = 0; branch < m_branches; ++branch)
                descend(level + 1, weight / m_branches);
        m_clusters.goBackTo(before);
        for (std::size_t point = 0; point < m_late.size(); ++point)
            m_late[point].resize(lateBefore[point]);
    }

    std::unique_ptr<Geometry> m_geometry;
    BondLaw m_law;
    Grid m_grid;
    int m_branches;
    std::vector<Level> m_levels;
    UndoableClusters m_clusters;
    std::vector<std::vector<PictureBond>> m_late; ///< The bonds drawn so far that open at each grid point.
    std::mt19937_64 m_random;
    Bin m_bin;
};

} // namespace

std::vector<Bin> sampleNestedPlainly(const Parameters& parameters, Size size, const ScalarTree& tree,
                                     Count samples, Seed seed) {
    ScalarNestedSampler sampler(parameters, size, tree, seed);
    std::vector<Bin> bins(samples);
    std::ranges::generate(bins, [&sampler] { return sampler.sample(); });
    return bins;
}

} // namespace lrperc::test
