#include "engine/measure/Measurement.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

namespace lrperc {
namespace {

/// Counts the clusters of each size, the largest one included.
class ClusterSizes final : public Measurement {
public:
    Names names() const override {
        return {"clusters", "cluster-sizes", "s", Tr::tr("The number of clusters of size s for each site.")};
    }

    std::vector<Tally> makeTallies(const PairSampler& sampler, RowSpacing spacing) const override {
        const Site sites = sampler.classes().sites();
        return {Tally("n_s", sites, spacing, sites)};
    }

    void measure(Realization& realization, std::span<Tally> tallies) const override {
        const SiteForest& clusters = realization.clusters;
        for (Site site = 0; site < clusters.sites(); ++site)
            if (clusters.isRoot(site) && clusters.sizeUnder(site) > 0)
                tallies[0].add(clusters.sizeUnder(site));
    }

    MeasurementChart chart(const Specimen& specimen, const MeasuredArrays& /*arrays*/) const override {
        const double decades = std::log10(PairClasses(specimen.source, specimen.size).sites());
        const double lowest = -std::min(std::ceil(3 * decades) + 1, std::ceil(decades) + 6) - 0.4;
        MeasurementChart chart{
            .title = Tr::tr("Cluster sizes"),
            .explanation = Tr::tr(
                "n_s is the number of clusters of size s for each site. At the threshold it follows a power law; below, it is cut off, and above, the giant cluster stands apart on the right."),
            .xTitle = Tr::tr("cluster size s"),
            .yTitle = "n_s",
            .xDecades = Range{-0.1, decades + 0.1},
            .yDecades = Range{lowest, 0.4},
            .releasedColumns = {"n_s", "n_s_err"}};
        if (const auto tau =
                systemOf(specimen.source.model).literature(specimen.source.parameters()).clusterExponent) {
            // Only its slope means anything, so the guide stays a little above the points.
            const auto guideAt = [power = -*tau](double size) {
                return QPointF(size, 1.5 * std::pow(size, power));
            };
            const double end = std::min(decades, -(lowest + 0.5) / *tau);
            chart.guides.append({Tr::tr("critical slope −%1").arg(formatNumber(*tau, 3)),
                                 false,
                                 {guideAt(1.5), guideAt(std::pow(10, end))}});
        }
        return chart;
    }
};

} // namespace

const Measurement& clusterSizes() {
    static const ClusterSizes measurement;
    return measurement;
}

} // namespace lrperc
