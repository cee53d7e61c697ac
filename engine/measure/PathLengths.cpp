#include "engine/measure/Fits.h"
#include "engine/picture/Outbreak.h"
#include "engine/picture/PathSearch.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

namespace lrperc {
namespace {

/// Calls `visit` with an origin, a site that it is connected to, the bonds on the shortest path between them
/// and a weight. Each cluster is searched from one random origin, which stands for all of its sites. So the
/// weighted pairs are a fair sample of all connected pairs, and the search takes a time in proportion to N.
template <class Visit>
void sampleShortestPaths(Realization& realization, Visit visit) {
    PathSearch search(realization.clusters.sites(), realization.bonds);
    for (const Site origin : realization.drawOneSiteOfEachCluster()) {
        const std::span<const Site> cluster = search.from(origin);
        for (const Site site : cluster.subspan(1))
            visit(origin, site, search.steps(site), static_cast<double>(cluster.size()));
    }
}

/// Measures D(r), the mean number of bonds on the shortest path between two connected sites r apart. On a
/// lattice they share a row or a column.
class PathLengths final : public Measurement {
public:
    Names names() const override {
        return {"distance", "distance", "r",
                Tr::tr("The bonds D on the shortest path between connected sites r apart."), "distance"};
    }

    bool appliesTo(const PictureSource& source) const override { return canHaveOutbreaks(source); }

    std::vector<Tally> makeTallies(const PairSampler& sampler, RowSpacing spacing) const override {
        return {Tally("D", sampler.specimen().reach(), spacing)};
    }

    void measure(Realization& realization, std::span<Tally> tallies) const override {
        sampleShortestPaths(realization, [&](Site origin, Site site, Site steps, double weight) {
            if (const auto [along, across] = realization.specimen.offset(origin, site);
                along == 0 || across == 0)
                tallies[0].add(along + across, steps, weight);
        });
    }

    MeasurementChart chart(const Specimen& specimen, const MeasuredArrays& /*arrays*/) const override {
        const PairClasses pairs(specimen.source, specimen.size);
        const bool longRange = pairs.geometry().isLongRange();
        const double reach = std::max(2.0, static_cast<double>(specimen.reach()));
        MeasurementChart chart{
            .title = Tr::tr("How many bonds lead to a site r away?"),
            .explanation =
                Tr::tr(
                    "D(r) is the mean number of bonds on the shortest path between two connected sites r apart.") +
                u' ' +
                (longRange
                     ? Tr::tr(
                           "Above the threshold, with σ below the dimension d, long bonds make a small world: D grows only as a power of ln r. At σ = d it grows as a power of r, and beyond that in proportion to r. On the chain, set p_1 = 1 to see those two.")
                     : Tr::tr(
                           "Above the threshold it grows in proportion to r. At the threshold it grows faster, since paths must wind round holes of every size.")),
            .xTitle = Tr::tr("distance r"),
            .yTitle = Tr::tr("shortest path D(r)"),
            .xDecades = Range{-0.05, std::log10(reach) + 0.05},
            .yDecades = Range{-0.1, std::log10(reach) + (longRange ? 0.1 : 0.7)},
            .guides = {{Tr::tr("straight line, D = r"), false, {{1, 1}, {reach, reach}}}},
            .slopeRange = scalingDistances(specimen, 16, 1.0 / 64)};
        const double dimension = pairs.geometry().dimension();
        if (longRange && specimen.source.sigma < dimension) {
            // This is Biskup's exponent. The growth is too slow for any fit, so it is only a guide.
            const double power = 1 / std::log2(2 * dimension / (dimension + specimen.source.sigma));
            MeasurementChart::Guide smallWorld{
                Tr::tr("small world, (ln r)^{%1}").arg(formatNumber(power, 3)), false, {}};
            constexpr int points = 40;
            for (int point = 0; point <= points; ++point)
                if (const double logDistance = std::lerp(1.0, std::log(reach), 1.0 * point / points);
                    logDistance >= 1 && power * std::log(logDistance) < std::log(reach))
                    smallWorld.points.append({std::exp(logDistance), std::pow(logDistance, power)});
            chart.guides.append(smallWorld);
        }
        return chart;
    }
};

/// Measures the new cases in generation t of an outbreak, averaged over the site at which it begins.
class OutbreakCases final : public Measurement {
public:
    Names names() const override {
        return {"outbreak", "outbreak-mean", "t",
                Tr::tr("The new cases in generation t of an outbreak from a random site."), "outbreak"};
    }

    bool appliesTo(const PictureSource& source) const override { return canHaveOutbreaks(source); }

    std::vector<Tally> makeTallies(const PairSampler& sampler, RowSpacing spacing) const override {
        const Site sites = sampler.classes().sites();
        return {Tally("cases", sites - 1, spacing, sites)};
    }

    void measure(Realization& realization, std::span<Tally> tallies) const override {
        sampleShortestPaths(realization,
                            [&](Site, Site, Site steps, double weight) { tallies[0].add(steps, 1, weight); });
    }

    MeasurementChart chart(const Specimen& /*specimen*/, const MeasuredArrays& arrays) const override {
        double lastCases = 10;
        for (const MeasuredArray& array : arrays)
            for (const MeasuredRow& row : array.rows)
                lastCases = std::max(lastCases, row.mean > 0 ? row.centre() : 0);
        return {
            .title = Tr::tr("The average outbreak"),
            .explanation = Tr::tr(
                "These are the new cases in each generation, averaged over many realizations and over the site at which the outbreak begins. Below the threshold they die away, and above it they grow until the giant cluster is used up."),
            .xTitle = Tr::tr("generation t"),
            .yTitle = Tr::tr("new cases"),
            .xDecades = Range{-0.1, std::ceil(std::log10(lastCases)) + 0.1}};
    }
};

} // namespace

const Measurement& pathLengths() {
    static const PathLengths measurement;
    return measurement;
}

const Measurement& outbreakCases() {
    static const OutbreakCases measurement;
    return measurement;
}

} // namespace lrperc
