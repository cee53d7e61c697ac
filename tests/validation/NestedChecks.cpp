#include "engine/experiment/Experiment.h"
#include "engine/runner/ThreadExecutor.h"
#include "engine/storage/Results.h"
#include "engine/theory/Theory.h"
#include "tests/validation/Checks.h"

#include <algorithm>
#include <cmath>

namespace lrperc::validation {
namespace {

Study searched(const SearchRequest& request) {
    ThreadExecutor executor(2);
    return findCritical(request, executor, RunControl());
}

SearchRequest chainSearch(double sigma, Seed seed, const RunLimits& limits,
                          std::optional<Sampling> sampling = {}) {
    return {.sigma = sigma, .seed = seed, .sizes = {}, .grid = {}, .limits = limits, .sampling = sampling};
}

SearchRequest growthSearch(double sigma, Seed seed, double seconds) {
    SearchRequest request = chainSearch(sigma, seed, {{}, seconds});
    request.model = Model::ChainGrowth;
    return request;
}

/// A missing estimate fails every comparison.
Estimate orNan(const std::optional<Estimate>& estimate) {
    return estimate.value_or(Estimate{NAN, NAN});
}

double pullOf(const Estimate& ours, const Estimate& other) {
    return (ours.value - other.value) / std::hypot(ours.error, other.error);
}

/// Runs a search up to an error. Returns the whole time that it forecast a third of the way through, over the
/// time that it took.
double forecastOverTime(const SearchRequest& request) {
    Experiment search = plannedSearch(request);
    ThreadExecutor executor(2);
    const RunControl control;
    std::vector<std::pair<double, double>> forecasts;
    advance(search, executor, control, [&](const ProgressReport& now) {
        if (now.fraction > 0)
            forecasts.emplace_back(control.activeSeconds(), control.activeSeconds() / now.fraction);
    });
    const double seconds = control.activeSeconds();
    const auto early = std::ranges::lower_bound(forecasts, std::pair(seconds / 3, 0.0));
    return early == forecasts.end() ? HUGE_VAL : early->second / seconds;
}

} // namespace

void checkNestedGain(Report& report) {
    report.beginTable("Nested sampling beside plain sampling and growth, 15 s each",
                      {"σ", "C_c, plain", "C_c, nested", "ratio of errors", "the same with plain's priors",
                       "C_c, growth", "auto", "1/ν, plain", "1/ν, nested", "ratio of errors", "δη, plain",
                       "δη, nested"});
    Seed seed = 800;
    for (const double sigma : {0.5, 0.6, 0.7, 0.75, 0.85, 0.95}) {
        const RunLimits limits{{}, 15};
        const Estimates plain = analyze(searched(chainSearch(sigma, ++seed, limits, Sampling::Plain)));
        Study study = searched(chainSearch(sigma, ++seed, limits));
        const Estimates nested = analyze(study);
        study.parameters.sampling = Sampling::Plain;
        const double withPlainPriors = orNan(plain.critical).error / orNan(analyze(study).critical).error;
        const Estimate grown = orNan(analyze(searched(growthSearch(sigma, ++seed, 15))).critical);

        const bool large = sigma >= 0.75;
        const double gain = orNan(plain.critical).error / orNan(nested.critical).error;
        const double slopeGain = orNan(plain.inverseNu).error / orNan(nested.inverseNu).error;
        const Estimate deltaEta = orNan(nested.deltaEta);
        const ThresholdMethod& chosen = methodOf(bestModelFor(chainSearch(sigma, 0, limits)));
        // Where the two methods are about equal, either may win a single trial.
        constexpr double slack = 1.3;
        const bool choseWell = (chosen.isDefault() ? orNan(nested.critical).error : grown.error) <=
                               slack * std::min(orNan(nested.critical).error, grown.error);
        report.addRow(
            {QString::number(sigma), text(orNan(plain.critical)), text(orNan(nested.critical)),
             report.checked(fixed(gain, 1), gain >= (large ? 2.5 : 1)), fixed(withPlainPriors, 1),
             text(grown), report.checked(chosen.name, choseWell), text(orNan(plain.inverseNu)),
             text(orNan(nested.inverseNu)), report.checked(fixed(slopeGain, 1), !large || slopeGain >= 1.5),
             text(orNan(plain.deltaEta)),
             report.checked(text(deltaEta), std::abs(deltaEta.value) < 3.5 * deltaEta.error &&
                                                (sigma < 0.6 || sigma > 0.9 || deltaEta.error <= 0.004))});
    }
}

void checkNestedErrors(Report& report) {
    report.beginTable(
        "Nested searches at σ that tuned nothing: ten of 2 s, and ten up to an error, against one of 40 s",
        {"σ", "long run", "error asked for", "searches that reached it"});
    std::vector<double> timed;
    std::vector<double> stopped;
    std::vector<double> slopes;
    std::vector<double> deltaEtas;
    Seed seed = 900;
    for (const auto& [sigma, percentage] :
         {std::pair(0.57, 0.014), std::pair(0.72, 0.011), std::pair(0.88, 0.014), std::pair(0.96, 0.035)}) {
        const Estimates truth = analyze(searched(chainSearch(sigma, ++seed, {{}, 40})));
        const ErrorGoal goal{percentage, true};
        constexpr int runs = 10;
        int reached = 0;
        for (int run = 0; run < runs; ++run) {
            SearchRequest request = chainSearch(sigma, ++seed, {{}, 2}, Sampling::Nested);
            request.boundary = run % 2 == 0 ? Boundary::Open : Boundary::Periodic;
            const Estimates found = analyze(searched(request));
            timed.push_back(pullOf(orNan(found.critical), orNan(truth.critical)));
            slopes.push_back(pullOf(orNan(found.inverseNu), orNan(truth.inverseNu)));
            deltaEtas.push_back(pullOf(orNan(found.deltaEta), {}));

            request.seed = ++seed;
            request.limits = {.realizations = {}, .seconds = {}, .error = goal};
            const Estimate critical = orNan(analyze(searched(request)).critical);
            stopped.push_back(pullOf(critical, orNan(truth.critical)));
            reached += critical.error <= goal.at(critical.value) ? 1 : 0;
        }
        report.addRow({QString::number(sigma), text(orNan(truth.critical)), QString::number(percentage) + '%',
                       report.checked(QString::number(reached), reached == runs)});
    }
    report.checkErrors("C_c after 2 s", timed);
    report.checkErrors("C_c at a given error", stopped);
    report.checkErrors("1/ν after 2 s", slopes);
    report.checkErrors("δη after 2 s", deltaEtas);
}

void checkTimeLeft(Report& report) {
    report.beginTable(
        "The time that was forecast a third of the way through, over the time taken, in five searches",
        {"method", "σ", "error asked for", "lowest", "median", "highest"});
    Seed seed = 1100;
    for (const auto& [model, sigma, percentage] :
         {std::tuple(Model::Chain, 0.25, 0.06), std::tuple(Model::Chain, 0.66, 0.012),
          std::tuple(Model::Chain, 0.91, 0.016), std::tuple(Model::ChainGrowth, 0.38, 0.008)}) {
        std::array<double, 5> ratios{};
        for (double& ratio : ratios) {
            SearchRequest request = chainSearch(sigma, ++seed, {{}, {}, ErrorGoal{percentage, true}});
            request.model = model;
            ratio = forecastOverTime(request);
        }
        std::ranges::sort(ratios);
        report.addRow({methodOf(model).name, QString::number(sigma), QString::number(percentage) + '%',
                       fixed(ratios.front(), 2),
                       report.checked(fixed(ratios[2], 2), Range{0.67, 1.5}.contains(ratios[2])),
                       fixed(ratios.back(), 2)});
    }
}

void checkBestThresholds(Report& report) {
    Scan scan{.seed = 1, .sizes = {}, .grid = {}, .rows = {}, .choosesMethod = true};
    for (const double sigma : theory::publishedSigmas())
        scan.rows.push_back({sigma, 0, {}});
    ThreadExecutor executor(2);
    runScan(scan, {{}, 30}, executor, RunControl());
    report.beginTable("The best method beside Table I, 30 s a row",
                      {"σ", "method", "C_c", "Table I", "difference", "1/ν", "Table I", "δη"});
    int smaller = 0;
    for (const ScanRow& row : scan.rows) {
        const Estimates found = analyze(row);
        const theory::PublishedRow published = theory::publishedRow(row.sigma).value();
        const Estimate critical = orNan(found.critical);
        const bool wins = critical.error < published.critical.error;
        smaller += wins ? 1 : 0;
        const double difference = pullOf(critical, published.critical);
        report.addRow({QString::number(row.sigma, 'g', 3), methodName(found.method),
                       wins ? "**" + text(critical) + "**" : text(critical), text(published.critical),
                       report.checked(fixed(difference, 1), std::abs(difference) < 3.5),
                       text(orNan(found.inverseNu)), text(published.inverseNu),
                       found.deltaEta ? text(*found.deltaEta) : QString()});
    }
    report.beginTable("Rows with a smaller error than Table I", {"rows"});
    report.addRow({report.checked(QString::number(smaller), smaller >= 13)});
}

void checkLongRuns(Report& report) {
    constexpr double sigma = 0.6;
    constexpr double seconds = 300;
    const Estimate published = theory::publishedRow(sigma).value().critical;
    const Estimates nested = analyze(searched(chainSearch(sigma, 1001, {{}, seconds})));
    const Estimate crossed = orNan(nested.critical);
    const Estimate grown = orNan(analyze(searched(growthSearch(sigma, 1002, seconds))).critical);
    const Estimate deltaEta = orNan(nested.deltaEta);
    report.beginTable(
        "Five minutes for each method at σ = 0.6",
        {"crossings", "from Table I", "growth", "from Table I", "from each other", "1/ν", "δη"});
    report.addRow({text(crossed), fixed(pullOf(crossed, published), 1), text(grown),
                   fixed(pullOf(grown, published), 1),
                   report.checked(fixed(pullOf(crossed, grown), 1), std::abs(pullOf(crossed, grown)) < 3.5),
                   text(orNan(nested.inverseNu)),
                   report.checked(text(deltaEta), deltaEta.error <= 0.0015 &&
                                                      std::abs(deltaEta.value) < 3.5 * deltaEta.error)});
}

} // namespace lrperc::validation
