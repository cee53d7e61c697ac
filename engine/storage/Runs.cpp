#include "engine/storage/Runs.h"

#include <algorithm>

namespace lrperc {

QString RunKey::label() const {
    return QStringList{kindName(), systemOf(model).name(), methodName(method())}.join(u'-');
}

QString RunKey::options() const {
    return QString("--kind %1 --model %2 --method %3")
        .arg(kindName(), systemOf(model).name(), methodName(method()));
}

bool RunKey::sharesPlaceWith(const RunKey& other) const {
    return isScan == other.isScan && (isScan ? model == other.model : method() == other.method());
}

RunKey keyOf(const Experiment& run) {
    const auto* scan = std::get_if<Scan>(&run.content);
    return {scan != nullptr, scan ? scan->model : std::get<Study>(run.content).parameters.model};
}

std::vector<const Experiment*> runsOf(const Experiment& document) {
    std::vector<const Experiment*> runs{&document};
    for (const Experiment& other : document.others)
        runs.push_back(&other);
    return runs;
}

bool hasRealizations(const Experiment& run) {
    const auto hasBegun = [](const Study& study) {
        return std::ranges::any_of(study.sources,
                                   [](const Source& source) { return std::ranges::max(source.done) > 0; });
    };
    if (const auto* scan = std::get_if<Scan>(&run.content))
        return std::ranges::any_of(scan->rows, [&](const ScanRow& row) {
            return !row.others.empty() || (row.study && hasBegun(*row.study));
        });
    return hasBegun(std::get<Study>(run.content));
}

bool isSameSystem(Model one, Model other) {
    return systemOf(one).modelFor(systemOf(other).method()) == other;
}

bool haveOneThreshold(const Parameters& one, const Parameters& other) {
    return isSameSystem(one.model, other.model) && one.sigma == other.sigma && one.extra == other.extra;
}

bool suitsStudiesOf(const Experiment& document, const Experiment& run) {
    const auto* study = std::get_if<Study>(&run.content);
    return !study || std::ranges::all_of(runsOf(document), [study](const Experiment* held) {
        const auto* own = std::get_if<Study>(&held->content);
        return !own || haveOneThreshold(own->parameters, study->parameters);
    });
}

void makeMain(Experiment& document, const RunKey& key) {
    const auto run = std::ranges::find(document.others, key, keyOf);
    if (run == document.others.end())
        return;
    std::swap(document.content, run->content);
    std::swap(document.plan, run->plan);
    std::swap(document.analysis, run->analysis);
    std::swap(document.upcoming, run->upcoming);
}

} // namespace lrperc
