// This file writes the JSON that Results.h declares.

#include "engine/scaling/ScalingRelations.h"
#include "engine/storage/Results.h"
#include "engine/text/ValueText.h"

namespace lrperc {
namespace {

QByteArray encodeObservable(const Symbols& symbols, Observable observable) {
    return json::text(observable == Observable::Ratio ? symbols.ratioKey : symbols.susceptibilityKey);
}

/// The fit of a table does not tell noise from drift, and leaves the noise at zero.
QByteArray encodeNoise(double noise) {
    return noise > 0 ? json::real(noise) : "null";
}

QByteArray encodeScalingFit(const std::optional<ScalingFit>& fit) {
    if (!fit)
        return "null";
    return json::object({{"order", json::whole(fit->order)},
                         {"critical", json::estimate(fit->critical)},
                         {"critical_noise", encodeNoise(fit->criticalNoise)},
                         {"inverse_nu", json::estimate(fit->inverseNu)},
                         {"inverse_nu_noise", encodeNoise(fit->inverseNuNoise)},
                         {"chi_square_per_dof", json::real(fit->chiSquarePerDof)},
                         {"sizes", json::listOf(fit->sizes, json::whole)}},
                        json::Layout::Lines);
}

QByteArray encodeDrift(const std::optional<Drift>& drift) {
    if (!drift)
        return "null";
    return json::object(
        {{"amplitude", json::real(drift->amplitude)}, {"exponent", json::real(drift->exponent)}});
}

void appendStudyMembers(json::Members& members, const Study& study, const Estimates& estimates) {
    const Curves curves = curvesOf(study);
    const auto realizations = [](const SizeCurves& size) { return json::whole(size.realizations); };
    const auto time = [](const SizeCurves& size) { return json::real(size.autocorrelationTime); };
    members.emplace_back("sampling", json::text(samplingName(estimates.sampling)));
    members.emplace_back("power", json::real(estimates.power));
    members.emplace_back("parameters", json::parameters(study.parameters));
    members.emplace_back(
        "seeds", json::listOf(study.sources, [](const Source& source) { return json::seed(source.seed); }));
    members.emplace_back("realizations", json::listOf(curves.sizes, realizations));
    if (systemOf(study.parameters.model).isMarkovChain())
        members.emplace_back("autocorrelation_times", json::listOf(curves.sizes, time));
}

} // namespace

QByteArray json::estimate(const std::optional<Estimate>& value) {
    if (!value)
        return "null";
    return json::object({{"value", json::real(value->value)}, {"error", json::real(value->error)}});
}

json::Members json::estimateMembers(const Symbols& symbols, const Estimates& estimates) {
    const auto encodeCrossing = [&](const Crossing& crossing) {
        return json::object(
            {{"observable", encodeObservable(symbols, crossing.observable)},
             {"sizes", json::list({json::whole(crossing.smaller), json::whole(crossing.larger)})},
             {"value", json::real(crossing.control.value)},
             {"error", json::real(crossing.control.error)}});
    };
    const bool found = estimates.critical.has_value();
    const Exponents<Estimate> exponents = exponentsOf(estimates);
    return {
        {"status", json::text(statusName(estimates.status))},
        {"message", json::text(estimates.message)},
        {"seed", json::seed(estimates.seed)},
        {"critical", json::estimate(estimates.critical)},
        {"critical_from", found ? encodeObservable(symbols, estimates.criticalFrom) : "null"},
        {"critical_noise", found ? encodeNoise(estimates.criticalNoise) : "null"},
        {"lower_bound", json::real(estimates.lowerBound)},
        {"upper_bound", json::real(estimates.upperBound)},
        {"suggested_grid", estimates.suggestedGrid ? json::text(gridText(*estimates.suggestedGrid)) : "null"},
        {"inverse_nu", json::estimate(estimates.inverseNu)},
        {"inverse_nu_from_ratio", json::estimate(estimates.inverseNuFromRatio)},
        {"delta_eta", json::estimate(estimates.deltaEta)},
        {"eta", json::estimate(estimates.eta)},
        {"nu", json::estimate(exponents.nu)},
        {"gamma", json::estimate(exponents.gamma)},
        {"beta", json::estimate(exponents.beta)},
        {"tau", json::estimate(exponents.tau)},
        {"fractal_dimension", json::estimate(exponents.fractalDimension)},
        {"crossings", json::listOf(estimates.crossings, encodeCrossing, json::Layout::Lines)},
        {"drift", encodeDrift(estimates.drift)},
        {"scaling_fit", encodeScalingFit(estimates.scalingFit)},
        {"method", json::text(methodName(estimates.method))},
        {"excluded_sizes", json::listOf(estimates.excludedSizes, json::whole)},
        {"caveats", json::listOf(estimates.caveats, json::text, json::Layout::Lines)}};
}

QByteArray estimatesJson(const Study& study, const Estimates& estimates) {
    json::Members members = json::estimateMembers(systemOf(study.parameters.model).symbols(), estimates);
    appendStudyMembers(members, study, estimates);
    return json::object(members, json::Layout::Lines) + '\n';
}

QByteArray estimatesJson(const Scan& scan, const std::vector<Estimates>& estimates) {
    QByteArrayList rows;
    for (std::size_t index = 0; index < scan.rows.size(); ++index) {
        const ScanRow& row = scan.rows[index];
        const System& system = systemOf(row.study ? row.study->parameters.model : scan.model);
        json::Members members = json::estimateMembers(system.symbols(), estimates.at(index));
        members.emplace(members.begin(), "sigma", json::real(row.sigma));
        if (row.study)
            appendStudyMembers(members, *row.study, estimates[index]);
        const auto seedOf = [](const Study& other) { return json::seed(other.seed()); };
        if (!row.others.empty())
            members.emplace_back("other_seeds", json::listOf(row.others, seedOf));
        rows << json::object(members, json::Layout::Lines);
    }
    json::Members members = json::sharedByRows(scan);
    members.emplace_back("rows", json::list(rows, json::Layout::Lines));
    return json::object(members, json::Layout::Lines) + '\n';
}

QByteArray estimatesJson(const Experiment& experiment) {
    if (const auto* study = std::get_if<Study>(&experiment.content))
        return estimatesJson(*study, analyze(*study, experiment.analysis));
    const auto& scan = std::get<Scan>(experiment.content);
    return estimatesJson(scan, analyzeScan(scan, experiment.analysis));
}

} // namespace lrperc
