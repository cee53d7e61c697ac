#include "engine/measure/Measurement.h"

/// Calls a function of another file, which thereby needs no header.
#define LRPERC_MEASUREMENT(function)                                                                         \
    [] {                                                                                                     \
        extern const Measurement& function();                                                                \
        return &function();                                                                                  \
    }()

namespace lrperc {

std::vector<Site> Realization::drawOneSiteOfEachCluster() {
    // Each cluster counts down to the site that it has drawn.
    std::vector<Site> left(clusters.sites());
    for (Site site = 0; site < clusters.sites(); ++site)
        if (clusters.isRoot(site) && clusters.sizeUnder(site) > 1)
            left[site] = 1 + static_cast<Site>(random.uniform() * clusters.sizeUnder(site));
    std::vector<Site> drawn;
    for (Site site = 0; site < clusters.sites(); ++site)
        if (Site& count = left[clusters.root(site)]; count > 0 && --count == 0)
            drawn.push_back(site);
    return drawn;
}

/// This is the one list of measurements.
static std::vector<const Measurement*>& measurementList() {
    static std::vector<const Measurement*> list{
        LRPERC_MEASUREMENT(clusterSizes),   LRPERC_MEASUREMENT(bondLengths),
        LRPERC_MEASUREMENT(connectivity),   LRPERC_MEASUREMENT(pathLengths),
        LRPERC_MEASUREMENT(outbreakCases),  LRPERC_MEASUREMENT(finiteClusters),
        LRPERC_MEASUREMENT(spanningChance),
    };
    return list;
}

const std::vector<const Measurement*>& allMeasurements() {
    return measurementList();
}

std::vector<const Measurement*> measurementsFor(const PictureSource& source, const QString& view) {
    std::vector<const Measurement*> list = measurementList();
    std::erase_if(list, [&](const Measurement* each) {
        return each->names().view != view || !each->appliesTo(source);
    });
    return list;
}

void registerMeasurement(const Measurement& measurement) {
    measurementList().push_back(&measurement);
}

} // namespace lrperc
