#include "engine/measure/Measurement.h"
#include "engine/text/Tr.h"

namespace lrperc {
namespace {

/// Measures the chance that some cluster has a site in every row.
class SpanningChance final : public Measurement {
public:
    Names names() const override {
        return {"spanning",
                "spanning",
                {},
                Tr::tr("The chance that a cluster has a site in every row of a lattice."),
                "spanning"};
    }

    /// Where bonds are long, spanning says nothing about the phase.
    bool appliesTo(const PictureSource& source) const override {
        return !PairClasses(source, 2).geometry().isLongRange();
    }

    std::vector<Tally> makeTallies(const PairSampler& /*sampler*/, RowSpacing /*spacing*/) const override {
        return {Tally("spanning")};
    }

    void measure(Realization& realization, std::span<Tally> tallies) const override {
        const Size side = realization.specimen.size;
        SiteForest& clusters = realization.clusters;
        // Only a cluster of the first row can span, and only one with a site for each row.
        bool possible = false;
        for (Site site = 0; site < side && !possible; ++site)
            possible = clusters.sizeUnder(clusters.root(site)) >= side;
        tallies[0].add(1, possible && meetsEveryLine(clusters.roots(), side, side, 1) ? 1 : 0);
    }

    MeasurementChart chart(const Specimen& /*specimen*/, const MeasuredArrays& /*arrays*/) const override {
        return {
            .title = Tr::tr("How often a cluster spans the lattice"),
            .explanation = Tr::tr(
                "A cluster spans if it has a site in every row. The larger the lattice, the more the curve looks like a step at the threshold, and so the curves of all sizes cross there."),
            .xTitle = {},
            .yTitle = Tr::tr("spanning probability")};
    }
};

} // namespace

const Measurement& spanningChance() {
    static const SpanningChance measurement;
    return measurement;
}

} // namespace lrperc
