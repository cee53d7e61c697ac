#include "engine/measure/Averages.h"

#include "engine/picture/SpinUpdates.h"

#include <algorithm>
#include <bit>
#include <future>

namespace lrperc {
namespace {

/// Each bin of spins is a chain that has to be thermalized, so there are fewer of those.
std::size_t binsOfSpecimen(const Specimen& specimen) {
    return specimen.source.bondLaw().needsEqualSpins ? 16 : 64;
}

StreamKey streamKeyOf(const Specimen& specimen, Count realization) {
    return {specimen.source.seed, Purpose::Distribution, specimen.size, realization};
}

/// The tallies of some measurements at one control, in each bin. Different threads may fill different bins.
class BinnedTallies {
public:
    /// `sampler` has the specimen's system, at its control or a higher one.
    BinnedTallies(const std::vector<const Measurement*>& measurements, const Specimen& specimen,
                  const PairSampler& sampler, RowSpacing spacing)
        : m_measurements(measurements), m_specimen(specimen), m_sampler(sampler) {
        for (const Measurement* measurement : measurements)
            m_tallies.emplace_back(binsOfSpecimen(specimen), measurement->makeTallies(sampler, spacing));
        const BondLaw law = specimen.source.bondLaw();
        for (Size length = 1; m_certain && length <= sampler.classes().longest(); ++length) {
            const double chance = law.probability(specimen.control, sampler.classes().distance(length));
            m_certain = chance <= 0 || chance >= 1;
        }
    }

    /// Draws the realization of that number, and adds it to a bin. With `spins` it is their next update.
    void add(std::size_t bin, Count number, SpinUpdates* spins) {
        const Site sites = m_sampler.classes().sites();
        if (spins) {
            const SpinUpdate& update = spins->advance();
            SiteForest clusters(sites, update.kept);
            return add(bin, number, update.kept, update.rejected, clusters);
        }
        RandomStream random(streamKeyOf(m_specimen, number));
        const Openings drawn = m_sampler.drawAtControl(random);
        SiteForest clusters(sites, drawn.bonds);
        clusters.occupy(drawn.siteThresholds, m_specimen.control);
        add(bin, number, drawn.bonds, {}, clusters);
    }

    /// Adds a realization that has been drawn.
    void add(std::size_t bin, Count number, std::span<const PictureBond> bonds,
             std::span<const PictureBond> rejected, SiteForest& clusters) {
        StreamKey key = streamKeyOf(m_specimen, number);
        key.part = UINT32_MAX; // The bonds and the chains of spins have the lowest parts.
        for (std::size_t index = 0; index < m_measurements.size(); ++index) {
            Realization realization{m_specimen, m_sampler.classes(), bonds, rejected,
                                    clusters,   RandomStream(key)};
            m_measurements[index]->measure(realization, m_tallies[index][bin]);
            std::ranges::for_each(m_tallies[index][bin], &Tally::endRealization);
        }
    }

    Averages averages(Count realizations, bool complete) const {
        Averages result{m_specimen, realizations, complete};
        for (std::size_t index = 0; index < m_measurements.size(); ++index)
            for (std::size_t array = 0; array < m_tallies[index].front().size(); ++array) {
                std::vector<const Tally*> bins;
                for (const std::vector<Tally>& bin : m_tallies[index])
                    bins.push_back(&bin[array]);
                result.arrays[m_measurements[index]].push_back(Tally::average(bins, m_certain));
            }
        return result;
    }

private:
    std::vector<const Measurement*> m_measurements;
    Specimen m_specimen;
    const PairSampler& m_sampler;
    bool m_certain = true; ///< Whether every bond is either always or never drawn.
    /// The tallies are indexed by measurement, bin and array.
    std::vector<std::vector<std::vector<Tally>>> m_tallies;
};

/// Returns whether a preview reports after this many of all its realizations.
bool isReportDue(Count done, Count realizations) {
    constexpr Count firstReport = 8;
    return done == realizations || (done >= firstReport && std::has_single_bit(done));
}

/// Calls `work` for each number from `first` up to `end`, on several threads, and passes on what it throws.
void forEachInParallel(Count first, Count end, int threads, const std::function<void(Count)>& work) {
    std::atomic<Count> next = first;
    const auto takeTurns = [&] {
        for (Count number = next++; number < end; number = next++)
            work(number);
    };
    std::vector<std::future<void>> helpers;
    for (Count helper = 1; helper < std::min<Count>(threads, end - first); ++helper)
        helpers.push_back(std::async(std::launch::async, takeTurns));
    takeTurns();
    for (std::future<void>& helper : helpers)
        helper.get();
}

} // namespace

void previewAverages(const std::vector<const Measurement*>& measurements, const Specimen& specimen,
                     Count realizations, const RunControl& control,
                     const std::function<bool(const Averages&)>& observer) {
    const PairSampler sampler(specimen);
    BinnedTallies tallies(measurements, specimen, sampler, RowSpacing::Coarse);
    const auto spins = specimen.source.bondLaw().needsEqualSpins
                           ? std::make_unique<SpinUpdates>(specimen, Purpose::Distribution)
                           : nullptr;
    if (spins && !spins->thermalize(control))
        return;
    const std::size_t bins = binsOfSpecimen(specimen);
    for (Count done = 1; done <= realizations && control.proceed(); ++done) {
        // A bin of spins holds successive sweeps, so that the bins are nearly independent.
        tallies.add(spins ? (done - 1) * bins / realizations : done % bins, done - 1, spins.get());
        if (isReportDue(done, realizations) && !observer(tallies.averages(done, done == realizations)))
            return;
    }
}

void previewSweep(const Measurement& measurement, const Specimen& last, int points, Count realizations,
                  const RunControl& control, const std::function<void(const SweptAverages&)>& observer) {
    const PairSampler sampler(last);
    const Grid grid{0, last.control, points};
    std::vector<BinnedTallies> tallies;
    tallies.reserve(points);
    for (int point = 0; point < points; ++point)
        tallies.emplace_back(std::vector{&measurement}, Specimen{last.source, last.size, grid.at(point)},
                             sampler, RowSpacing::Coarse);
    const std::size_t bins = binsOfSpecimen(last);
    for (Count done = 1; done <= realizations && control.proceed(); ++done) {
        RandomStream random(streamKeyOf(last, done - 1));
        const Openings openings = sampler.drawUpToControl(random);
        SiteForest clusters(sampler.classes().sites(), {});
        std::size_t joined = 0;
        for (int point = 0; point < points; ++point) {
            const std::span<const PictureBond> open = openings.bondsAt(grid.at(point));
            clusters.occupy(openings.siteThresholds, grid.at(point));
            for (; joined < open.size(); ++joined)
                clusters.join(open[joined]);
            tallies[point].add(done % bins, done - 1, open, {}, clusters);
        }
        if (!isReportDue(done, realizations))
            continue;
        SweptAverages sweep;
        for (const BinnedTallies& each : tallies)
            sweep.push_back(each.averages(done, done == realizations));
        observer(sweep);
    }
}

Averages measureAverages(const Measurement& measurement, const Specimen& specimen, const RunLimits& limits,
                         int threads, const RunControl& control, const std::function<void(Count)>& progress) {
    const double deadline = control.activeSeconds() + limits.seconds.value_or(HUGE_VAL);
    const Count wanted = limits.realizations.value_or(UINT64_MAX);
    const std::size_t bins = binsOfSpecimen(specimen);
    const bool hasSpins = specimen.source.bondLaw().needsEqualSpins;
    const PairSampler sampler(specimen);
    BinnedTallies tallies({&measurement}, specimen, sampler, RowSpacing::Fine);
    std::vector<std::unique_ptr<SpinUpdates>> chains(bins);
    // Realization r goes into bin r mod bins, in the order of r, so the length of a batch changes no sum.
    const auto shortest = static_cast<double>(std::clamp<std::size_t>(threads, 2, bins));
    double length = shortest;
    Count done = 0;
    do {
        const double start = control.activeSeconds();
        const Count end = done + std::min(static_cast<Count>(length), wanted - done);
        if (hasSpins && done < bins)
            forEachInParallel(done, std::min<Count>(end, bins), threads, [&](Count bin) {
                chains[bin] = std::make_unique<SpinUpdates>(specimen, Purpose::Distribution,
                                                            static_cast<std::uint32_t>(bin));
                chains[bin]->thermalizeFully(control);
            });
        if (!control.proceed())
            break;
        forEachInParallel(done, std::min(end, done + bins), threads, [&](Count first) {
            for (Count number = first; number < end; number += bins)
                tallies.add(first % bins, number, chains[first % bins].get());
        });
        done = end;
        if (progress)
            progress(done);
        constexpr double batchSeconds = 0.1;
        const double now = control.activeSeconds();
        length *= std::min(2.0, std::min(batchSeconds, deadline - now) / std::max(now - start, 1e-9));
        length = std::max(length, shortest);
    } while (done < wanted && control.activeSeconds() < deadline);
    return tallies.averages(done, !control.cancelled());
}

double bytesToMeasure(const Specimen& specimen, int threads) {
    const PairClasses pairs(specimen.source, specimen.size);
    const BondLaw law = specimen.source.bondLaw();
    double bonds = 0;
    for (Size length = 1, step = 1; length <= pairs.longest(); length += step, step = 1 + length / 64)
        bonds += std::min(1.0, law.probability(specimen.control, pairs.distance(length))) *
                 pairs.pairs(length) * step;
    // A list that grows can take three times its size, and an update of spins sorts its bonds into two more.
    const double list = 3 * bonds * sizeof(PictureBond);
    const double tables = 16.0 * pairs.longest() + 2.0 * pairs.sites();
    const auto bins = static_cast<double>(binsOfSpecimen(specimen));
    // The forest, the thresholds of sites and a search for paths take this much.
    const double workspace = 40.0 * pairs.sites() + 8 * bonds;
    return tables + std::min<double>(threads, bins) * (list + workspace) +
           (law.needsEqualSpins ? bins * (tables + list) : 0);
}

} // namespace lrperc
