#include "engine/measure/Measurement.h"
#include "engine/text/Tr.h"

namespace lrperc {
namespace {

/// Measures the mean cluster size S without one largest cluster.
class FiniteClusters final : public Measurement {
public:
    Names names() const override {
        return {"finite",
                "finite-clusters",
                {},
                Tr::tr("The mean cluster size without the largest cluster."),
                "finite"};
    }

    bool appliesTo(const PictureSource& source) const override { return !source.bondLaw().needsEqualSpins; }

    std::vector<Tally> makeTallies(const PairSampler& sampler, RowSpacing spacing) const override {
        return {Tally("S_finite", 1, spacing, sampler.classes().sites())};
    }

    void measure(Realization& realization, std::span<Tally> tallies) const override {
        const SiteForest& clusters = realization.clusters;
        std::uint64_t squares = 0;
        std::uint64_t largest = 0;
        for (Site site = 0; site < clusters.sites(); ++site) {
            const std::uint64_t size =
                std::uint64_t{clusters.sizeUnder(site)} * (clusters.isRoot(site) ? 1 : 0);
            squares += size * size;
            largest = std::max(largest, size);
        }
        tallies[0].add(1, static_cast<double>(squares - largest * largest));
    }

    MeasurementChart chart(const Specimen& /*specimen*/, const MeasuredArrays& /*arrays*/) const override {
        return {
            .title = Tr::tr("How large the other clusters are"),
            .explanation = Tr::tr(
                "This is the mean cluster size S with the largest cluster left out. Clusters grow until the giant one swallows them, so the curve has a peak. In larger systems the peak is higher, and closer to the threshold."),
            .xTitle = {},
            .yTitle = Tr::tr("S without the largest cluster"),
            .hasPeak = true};
    }
};

} // namespace

const Measurement& finiteClusters() {
    static const FiniteClusters measurement;
    return measurement;
}

} // namespace lrperc
