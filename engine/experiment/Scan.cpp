#include "engine/experiment/Scan.h"

#include "engine/input/Limits.h"
#include "engine/sampling/RandomStream.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace lrperc {
namespace {

std::optional<ErrorWatch> watchFor(const Scan& scan, const ScanRow& row, const RunLimits& limits,
                                   const AnalysisOptions& analysis) {
    if (!limits.error)
        return {};
    return ErrorWatch(*limits.error, scan.sizes.empty() && !limits.realizations, analysis,
                      limits.seconds || limits.realizations, row.seconds);
}

void noteShareOfGoal(ScanRow& row, std::optional<ErrorWatch>& watch, double seconds) {
    row.shareOfGoal = !watch || !row.study                 ? 0
                      : watch->isDone(*row.study, seconds) ? 1
                                                           : std::min(watch->forecast().share, 0.99);
}

/// Brings one row up to `seconds` in all, on its way to its `limits`. Returns false when cancelled.
bool advanceRow(Scan& scan, std::size_t index, double seconds, const RunLimits& limits, Executor& executor,
                const RunControl& control, const ScanObserver& observer, const AnalysisOptions& analysis) {
    ScanRow& row = scan.rows[index];
    const double origin = control.activeSeconds() - row.seconds;
    const bool fresh = !row.study;
    if (fresh) {
        SearchRequest request = requestOf(scan, row.sigma);
        request.limits = limits;
        if (scan.choosesMethod)
            request.model = bestModelFor(request);
        row.study = planSearch(request, executor, control);
        if (!row.study)
            return false;
    }
    double reportedAt = row.seconds = control.activeSeconds() - origin;
    std::optional<ErrorWatch> watch = watchFor(scan, row, limits, analysis);
    const auto report = [&](double interval) {
        row.seconds = control.activeSeconds() - origin;
        noteShareOfGoal(row, watch, control.activeSeconds());
        if (observer && row.seconds - reportedAt >= interval) {
            reportedAt = row.seconds;
            observer(scan, index);
        }
    };
    const StudyObserver progress = [&report](const Study&) { report(0.5); };
    const double left = fresh ? secondsAfterPilots(seconds, row.seconds) : seconds - row.seconds;
    const Plan plan{
        .realizations = limits.realizations, .seconds = left, .search = true, .addSizes = scan.sizes.empty()};
    const double deadline = std::max(left, limits.seconds.value_or(HUGE_VAL) - row.seconds);
    bool done = false;
    try {
        done = runPlan(*row.study, plan, deadline, executor, control, progress, watch ? &*watch : nullptr);
    } catch (...) {
        report(0); // What the row has gained must not be lost with the failure.
        throw;
    }
    report(0);
    return done;
}

using Quantity = std::optional<Estimate> Estimates::*;

/// The noise is known apart only for the threshold, so the other errors are taken as wholly shared.
void poolQuantity(Estimates& result, const std::vector<Estimates>& parts, Quantity quantity) {
    const bool threshold = quantity == &Estimates::critical;
    double weights = 0;
    double value = 0;
    double shared = 0;
    double noise = 0;
    for (const Estimates& part : parts)
        if (const std::optional<Estimate>& own = part.*quantity; own && own->error > 0) {
            const double weight = std::pow(own->error, -2);
            const double ownNoise = threshold ? std::min(part.criticalNoise, own->error) : 0;
            weights += weight;
            value += weight * own->value;
            shared += weight * std::sqrt(own->error * own->error - ownNoise * ownNoise);
            noise = std::hypot(noise, weight * ownNoise);
        }
    if (weights > 0)
        result.*quantity = {value / weights, std::hypot(shared, noise) / weights};
    if (weights > 0 && threshold)
        result.criticalNoise = noise / weights;
}

} // namespace

SearchRequest requestOf(const Scan& scan, double sigma) {
    const Seed seed = RandomStream({scan.seed, Purpose::ScanRow, 0, std::bit_cast<Count>(sigma)})() >> 16;
    return {scan.model, sigma, scan.boundary, seed, scan.sizes, scan.grid, {}, scan.extra, scan.sampling};
}

void checkGrid(const Scan& scan) {
    if (scan.grid)
        for (const ScanRow& row : scan.rows)
            checkGrid(firstParameters(requestOf(scan, row.sigma)));
}

OptionTexts optionTexts(const Scan& scan, const std::vector<double>& sigmas) {
    OptionTexts options = optionTexts({scan.model, 0, scan.boundary, {}, {}, scan.extra});
    for (auto& option : options)
        if (option.first == sigmaName)
            option = {"sigmas", sigmasText(sigmas)};
    if (scan.choosesMethod)
        options.insert(1, {"method", automaticMethodName});
    if (scan.sampling)
        options.append({"sampling", samplingName(*scan.sampling)});
    if (!scan.sizes.empty())
        options.append({"sizes", sizesText(scan.sizes)});
    if (scan.grid)
        options.append({"grid", gridText(*scan.grid)});
    return options;
}

std::vector<const Study*> studiesOf(const ScanRow& row) {
    std::vector<const Study*> studies;
    if (row.study)
        studies.push_back(&*row.study);
    for (const Study& other : row.others)
        studies.push_back(&other);
    return studies;
}

Estimates analyze(const ScanRow& row, const AnalysisOptions& options) {
    std::vector<Estimates> parts;
    for (const Study* study : studiesOf(row))
        parts.push_back(analyze(*study, options));
    if (parts.empty())
        parts.emplace_back().message = Tr::tr("This σ has not been simulated yet. Resume the scan.");
    return pooled(parts);
}

double fractionDone(const ScanRow& row, const RunLimits& perRow) {
    if (!row.study)
        return 0;
    const Count done = row.study->realizations();
    const bool nothingToFind = obstacleOf(row.study->parameters) != Obstacle::None;
    if ((nothingToFind && done > 0 && !perRow.realizations) || perRow.seconds == 0)
        return 1;
    return std::max(fractionDone(perRow, row.seconds, done), perRow.error ? row.shareOfGoal : 0);
}

std::optional<double> secondsLeft(const std::vector<const ScanRow*>& rows,
                                  const std::vector<RunLimits>& limits) {
    double left = 0;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const double done = fractionDone(*rows[index], limits[index]);
        if (done <= 0)
            return {};
        left += rows[index]->seconds * (1 / done - 1);
    }
    return left;
}

bool runScan(Scan& scan, const RunLimits& perRow, Executor& executor, const RunControl& control,
             const ScanObserver& observer) {
    return runScanTo(scan, std::vector(scan.rows.size(), perRow), executor, control, observer);
}

bool runScanTo(Scan& scan, const std::vector<RunLimits>& limits, Executor& executor,
               const RunControl& control, const ScanObserver& observer, const AnalysisOptions& analysis) {
    for (std::size_t index = 0; index < scan.rows.size() && !control.cancelled(); ++index) {
        std::optional<ErrorWatch> watch = watchFor(scan, scan.rows[index], limits[index], analysis);
        noteShareOfGoal(scan.rows[index], watch, 0);
    }
    double pass = 1.0 / 3;
    for (bool unfinished = true; std::exchange(unfinished, false); pass *= 3)
        for (std::size_t index = 0; index < scan.rows.size(); ++index) {
            const ScanRow& row = scan.rows[index];
            if (fractionDone(row, limits[index]) >= 1)
                continue;
            unfinished = true;
            const double seconds = std::min(pass, limits[index].seconds.value_or(pass));
            if ((!row.study || row.seconds < seconds) &&
                !advanceRow(scan, index, seconds, limits[index], executor, control, observer, analysis))
                return false;
        }
    return true;
}

Estimates pooled(const std::vector<Estimates>& parts) {
    Estimates result = std::ranges::min(
        parts, {}, [](const Estimates& part) { return part.critical ? part.critical->error : HUGE_VAL; });
    if (parts.size() == 1 || !result.critical)
        return result;
    for (const Quantity quantity :
         {&Estimates::critical, &Estimates::inverseNu, &Estimates::inverseNuFromRatio, &Estimates::deltaEta,
          &Estimates::eta, &Estimates::fractalDimension})
        poolQuantity(result, parts, quantity);
    for (const Estimates& part : parts)
        if (part.critical) {
            result.lowerBound = std::min(result.lowerBound, part.lowerBound);
            result.upperBound = std::max(result.upperBound, part.upperBound);
        }
    result.message =
        Tr::tr(
            "Runs on different windows together give %1; the error covers the noise and the drift with size.")
            .arg(formatEstimate(result.critical.value_or(Estimate())));
    return result;
}

} // namespace lrperc
