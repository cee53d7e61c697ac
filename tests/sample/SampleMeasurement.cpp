// This measurement exists for the tests alone. It joins any program that this file is linked into.
#include "engine/measure/Measurement.h"

namespace lrperc::test {
namespace {

/// Measures the number of clusters in a chain.
class ClusterCount final : public Measurement {
public:
    ClusterCount() noexcept { registerMeasurement(*this); }

    Names names() const override {
        return {"count", "cluster-count", {}, "The number of clusters in a chain."};
    }

    bool appliesTo(const PictureSource& source) const override {
        return PairClasses(source, 2).geometry().dimension() == 1;
    }

    std::vector<Tally> makeTallies(const PairSampler& /*sampler*/, RowSpacing /*spacing*/) const override {
        return {Tally("count")};
    }

    void measure(Realization& realization, std::span<Tally> tallies) const override {
        int count = 0;
        for (Site site = 0; site < realization.clusters.sites(); ++site)
            count += realization.clusters.isRoot(site) ? 1 : 0;
        tallies[0].add(1, count);
    }

    MeasurementChart chart(const Specimen& /*specimen*/, const MeasuredArrays& /*arrays*/) const override {
        return {"Clusters in all", "Each bond between two clusters leaves one fewer.", "N", "count"};
    }
};

const ClusterCount clusterCount;

} // namespace
} // namespace lrperc::test
