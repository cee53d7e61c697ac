#include "engine/measure/Measurement.h"

/// Calls a function of another file, which thereby needs no header.
#define LRPERC_MEASUREMENT(function)                                                                         \
    [] {                                                                                                     \
        extern const Measurement& function();                                                                \
        return &function();                                                                                  \
    }()

namespace lrperc {

/// This is the one list of measurements.
static std::vector<const Measurement*>& measurementList() {
    static std::vector<const Measurement*> list{
        LRPERC_MEASUREMENT(clusterSizes),
        LRPERC_MEASUREMENT(bondLengths),
    };
    return list;
}

const std::vector<const Measurement*>& allMeasurements() {
    return measurementList();
}

std::vector<const Measurement*> measurementsFor(const PictureSource& source) {
    std::vector<const Measurement*> list = measurementList();
    std::erase_if(list, [&source](const Measurement* each) { return !each->appliesTo(source); });
    return list;
}

void registerMeasurement(const Measurement& measurement) {
    measurementList().push_back(&measurement);
}

} // namespace lrperc
