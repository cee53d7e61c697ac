#include "engine/measure/Measurement.h"
#include "engine/text/Tr.h"

namespace lrperc {
namespace {

/// Counts the bonds of each length, rounded to a whole number. With spins it counts the candidate bonds.
class BondLengths final : public Measurement {
public:
    Names names() const override {
        return {"bonds", "bond-lengths", "r", Tr::tr("The number of bonds of length r for each site.")};
    }

    bool appliesTo(const PictureSource& source) const override {
        return PairClasses(source, 2).geometry().isLongRange();
    }

    std::vector<Tally> makeTallies(const PairSampler& sampler, RowSpacing spacing) const override {
        const PairClasses& pairs = sampler.classes();
        Tally tally("bonds", wholeDistance(pairs, pairs.longest()), spacing, pairs.sites());
        for (Size length = 1; length <= pairs.longest(); ++length)
            tally.expect(wholeDistance(pairs, length), pairs.pairs(length) * sampler.probability(length));
        return {tally};
    }

    void measure(Realization& realization, std::span<Tally> tallies) const override {
        for (const std::span<const PictureBond> bonds : {realization.bonds, realization.rejected})
            for (const PictureBond& bond : bonds)
                tallies[0].add(wholeDistance(realization.pairs, realization.pairs.lengthOf(bond)));
    }

    MeasurementChart chart(const Specimen& specimen, const MeasuredArrays& arrays) const override {
        const PairClasses pairs(specimen.source, specimen.size);
        const double decades = std::log10(pairs.distance(pairs.longest()));
        const double lowest = -std::min(12.0, std::ceil((1 + specimen.source.sigma) * decades) + 2) - 0.4;
        MeasurementChart::Guide exact{Tr::tr("exact"), true, {}};
        for (const MeasuredArray& array : arrays)
            for (const MeasuredRow& row : array.rows)
                if (row.expected > std::pow(10, lowest))
                    exact.points.append({row.centre(), row.expected});
        return {
            .title = specimen.source.bondLaw().needsEqualSpins ? Tr::tr("Lengths of candidate bonds")
                                                               : Tr::tr("Bond lengths"),
            .explanation =
                pairs.geometry().dimension() > 1
                    ? Tr::tr(
                          "The number of bonds for each site whose length, rounded to a whole number, is r. The line is exact. It is uneven because some lengths are more common on a lattice than others.")
                    : Tr::tr(
                          "The number of bonds of length r for each site. The line is exact: the probability of a bond times the number of pairs that far apart, which falls to zero at the full length of an open chain."),
            .xTitle = Tr::tr("bond length r"),
            .yTitle = Tr::tr("bonds per site"),
            .xDecades = Range{-0.1, decades + 0.1},
            .yDecades = Range{lowest, 0.4},
            .guides = {exact},
            .releasedColumns = {"bonds_per_site", "bonds_per_site_err", "expected"}};
    }

private:
    static Site wholeDistance(const PairClasses& pairs, Size length) {
        return static_cast<Site>(std::lround(pairs.distance(length)));
    }
};

} // namespace

const Measurement& bondLengths() {
    static const BondLengths measurement;
    return measurement;
}

} // namespace lrperc
