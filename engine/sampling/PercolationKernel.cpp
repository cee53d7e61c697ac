#include "engine/sampling/PercolationKernel.h"

namespace lrperc {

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
            sums[Cumulant * points + point] += moments.fourths / (moments.squares * moments.squares);
            sums[LargestFraction * points + point] += moments.largest / sites;
        }
    }
    return true;
}

} // namespace lrperc
