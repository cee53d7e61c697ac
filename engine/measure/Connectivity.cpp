#include "engine/measure/Fits.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <numeric>

namespace lrperc {
namespace {

/// Counts pairs of sites, and those among them that are in one cluster.
struct PairCount {
    double connected = 0;
    double pairs = 0;

    /// Counts the pairs that lie `shift` apart in a list of clusters and, on a ring, those that go round it.
    void add(std::span<const Site> clusters, std::size_t shift, bool ring) {
        compare(clusters.subspan(shift), clusters);
        if (ring)
            compare(clusters.first(shift), clusters.last(shift));
    }

private:
    void compare(std::span<const Site> some, std::span<const Site> others) {
        connected += std::inner_product(some.begin(), some.end(), others.begin(), Site{0}, std::plus(),
                                        [](Site one, Site other) -> Site { return one == other ? 1 : 0; });
        pairs += static_cast<double>(some.size());
    }
};

/// Measures the chance G(r) that two sites r apart are in one cluster. On a lattice they share a row or a
/// column. A realization counts all pairs at one random distance of each row, so it takes a time of N·log N.
class Connectivity final : public Measurement {
public:
    Names names() const override {
        return {"connectivity", "connectivity", "r",
                Tr::tr("The chance G that two sites r apart are in one cluster."), "connectivity"};
    }

    std::vector<Tally> makeTallies(const PairSampler& sampler, RowSpacing spacing) const override {
        return {Tally("G", sampler.specimen().reach(), spacing)};
    }

    void measure(Realization& realization, std::span<Tally> tallies) const override {
        const std::vector<Site> clusters = realization.clusters.roots();
        const std::size_t side = realization.specimen.size;
        const bool ring = realization.specimen.source.boundary == Boundary::Periodic;
        for (std::size_t row = 0; row < tallies[0].rows(); ++row) {
            const auto [first, last] = tallies[0].arguments(row);
            const auto distance = static_cast<std::size_t>(first + realization.random() % (last - first + 1));
            PairCount count;
            for (std::size_t start = 0; start < clusters.size(); start += side)
                count.add(std::span(clusters).subspan(start, side), distance, ring);
            if (clusters.size() > side)
                count.add(clusters, distance * side, ring);
            tallies[0].addHits(distance, count.connected, count.pairs);
        }
    }

    MeasurementChart chart(const Specimen& specimen, const MeasuredArrays& arrays) const override {
        const PairClasses pairs(specimen.source, specimen.size);
        const int dimension = pairs.geometry().dimension();
        const bool longRange = pairs.geometry().isLongRange();
        const double reach = std::max(2.0, static_cast<double>(specimen.reach()));
        const double bondPower = -dimension - specimen.source.sigma;
        const double depth = longRange ? std::clamp(-bondPower * std::log10(reach), 2.0, 7.0) : 3;
        MeasurementChart chart{
            .title = Tr::tr("Are two sites r apart in one cluster?"),
            .explanation =
                Tr::tr(
                    "G(r) is the chance that two sites r apart are in one cluster. At the threshold it is a straight line on these axes, whose slope 2 − d − η in d dimensions defines the exponent η. Above the threshold it levels off, since both sites may be in the giant cluster.") +
                u' ' +
                (longRange
                     ? Tr::tr(
                           "Below the threshold it bends to the steeper power law of a single bond, and never falls exponentially.")
                     : Tr::tr("Below the threshold it falls exponentially.")),
            .xTitle = Tr::tr("distance r"),
            .yTitle = Tr::tr("connectivity G(r)"),
            .xDecades = Range{-0.05, std::log10(reach) + 0.05},
            .yDecades = Range{-depth, 0.2},
            .slopeRange = scalingDistances(specimen, 8, 1.0 / 256)};
        // Only their slopes mean anything. They begin together, a little above the first point.
        const double start =
            arrays.empty() ? 1 : std::clamp(1.3 * arrays.front().rows.front().mean, 0.01, 1.3);
        const auto addGuide = [&](const QString& name, double power) {
            const double end = std::min(reach, std::pow(std::pow(10, -depth) / start, 1 / power));
            chart.guides.append({name, false, {{1, start}, {end, start * std::pow(end, power)}}});
        };
        // S is the sum of G, so the power by which S grows at the threshold gives the slope of G.
        const ScalingTraits traits = traitsOf(specimen.source.parameters());
        if (traits.obstacle() != Obstacle::NoTransition && !traits.jump && traits.powerInDispute.isEmpty())
            addGuide(Tr::tr("at the threshold: slope %1 = %2, with η = %3")
                         .arg(dimension == 1 ? "1 − η" : "−η",
                              u'−' + formatNumber(traits.power + dimension, 3),
                              formatNumber(2 + traits.power, 3)),
                     -traits.power - dimension);
        if (longRange)
            addGuide(Tr::tr("below it: slope %1 = %2")
                         .arg(QString("−%1 − σ").arg(dimension), u'−' + formatNumber(-bondPower, 3)),
                     bondPower);
        return chart;
    }
};

} // namespace

const Measurement& connectivity() {
    static const Connectivity measurement;
    return measurement;
}

} // namespace lrperc
