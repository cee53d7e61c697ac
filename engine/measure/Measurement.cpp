#include "engine/measure/Measurement.h"

namespace lrperc {
namespace {

std::vector<const Measurement*>& measurementList() {
    static std::vector<const Measurement*> list{&clusterSizes(), &bondLengths()};
    return list;
}

} // namespace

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
