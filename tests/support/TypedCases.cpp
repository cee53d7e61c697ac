#include "tests/support/TypedCases.h"

#include "engine/experiment/Experiment.h"
#include "engine/runner/ThreadExecutor.h"
#include "engine/sampling/RandomStream.h"
#include "engine/storage/CommandText.h"
#include "engine/systems/System.h"
#include "engine/text/Format.h"
#include "engine/theory/Theory.h"
#include "tests/support/Studies.h"

#include "engine/systems/chain/FreeNeighbours.h"
#include "tests/support/NeighbourCases.h"
#include <algorithm>
#include <cmath>
#include <gsl/gsl_spline.h>

namespace lrperc::test {
namespace {

class Dice {
public:
    explicit Dice(const StreamKey& key) : m_random(key) {}

    double between(double low, double high) { return low + (high - low) * m_random.uniform(); }
    double logBetween(double low, double high) { return low * std::pow(high / low, m_random.uniform()); }
    template <class Value>
    Value pick(const std::vector<Value>& choices) {
        return choices[m_random() % choices.size()];
    }

private:
    RandomStream m_random;
};

/// C_c over Schulman's bound is smooth in √(1 − σ), and known at both ends of the range.
Estimate thresholdBetweenRows(double sigma) {
    std::vector<double> roots{0};
    std::vector<double> logRatios{-std::log(theory::schulmanBound(1))};
    for (const theory::PublishedRow& row : theory::publishedTable()) {
        roots.insert(roots.begin() + 1, std::sqrt(1 - row.sigma));
        logRatios.insert(logRatios.begin() + 1,
                         std::log(row.critical.value / theory::schulmanBound(row.sigma)));
    }
    roots.push_back(1);
    logRatios.push_back(0);
    const std::unique_ptr<gsl_spline, void (*)(gsl_spline*)> spline(
        gsl_spline_alloc(gsl_interp_cspline, roots.size()), gsl_spline_free);
    gsl_spline_init(spline.get(), roots.data(), logRatios.data(), roots.size());
    const double value =
        theory::schulmanBound(sigma) * std::exp(gsl_spline_eval(spline.get(), std::sqrt(1 - sigma), nullptr));
    // The largest relative error in the table; beyond its last row the spline has only the end point.
    return {value, (sigma > 0.95 ? 1e-3 : 4e-4) * value};
}

void chooseTunedSystem(TypedCase& typed, Dice& dice) {
    Parameters& parameters = typed.parameters;
    parameters.model =
        dice.pick<Model>({Model::Chain, Model::Chain, Model::Chain, Model::Square, Model::Ising});
    if (parameters.model == Model::Square) {
        std::tie(parameters.sigma, typed.critical, typed.inverseNu) =
            std::tuple(0, Estimate{0.5, 0}, Estimate{0.75, 0});
    } else if (parameters.model == Model::Ising) {
        // The first is from Angelini, Parisi and Ricci-Tersenghi, arXiv:1401.6805. The others are our own,
        // from long rings.
        using Known = std::tuple<double, Estimate, std::optional<Estimate>>;
        std::tie(parameters.sigma, typed.critical, typed.inverseNu) =
            dice.pick<Known>({{0.654533, {0.313196, 0}, Estimate{0.506, 0.014}},
                              {0.9, {0.49967, 1.7e-4}, {}},
                              {0.98, {0.6058, 6e-4}, {}}});
    } else {
        const theory::PublishedRow row = dice.pick(theory::publishedTable());
        std::tie(parameters.sigma, typed.critical, typed.inverseNu) =
            std::tuple(row.sigma, row.critical, row.inverseNu);
    }
}

void chooseNeighbours(TypedCase& typed, CaseSet set, Dice& dice) {
    const NeighbourThreshold known =
        dice.pick(set == CaseSet::NeighboursTuning    ? tunedNeighbourThresholds()
                  : set == CaseSet::NeighboursHeldOut ? heldOutNeighbourThresholds()
                  : set == CaseSet::SmallSigmaTuning  ? tunedSmallSigmaThresholds()
                                                      : heldOutSmallSigmaThresholds());
    typed.parameters.sigma = known.sigma;
    typed.parameters.extra["p1"] = known.p1;
    typed.critical = known.critical;
    if (known.sigma < 0.3)
        typed.inverseNu = {known.sigma, 0};
    else if (const auto row = theory::publishedRow(known.sigma))
        typed.inverseNu = row->inverseNu;
}

void chooseHeldOutSystem(TypedCase& typed, Dice& dice) {
    Parameters& parameters = typed.parameters;
    parameters.model = dice.pick<Model>({Model::Chain, Model::Chain, Model::Chain, Model::Ising});
    if (parameters.model == Model::Ising) {
        // These are our own, from `critical --boundary periodic --seconds 30 --seed 1`, with sizes far above
        // those typed here.
        std::tie(parameters.sigma, typed.critical) =
            dice.pick<std::pair<double, Estimate>>({{0.2, {0.09231, 5e-5}},
                                                    {0.4, {0.18119, 8e-5}},
                                                    {0.8, {0.41103, 1e-4}},
                                                    {0.95, {0.5585, 3e-4}},
                                                    {0.99, {0.6273, 1.5e-3}}});
    } else {
        const bool tiny = dice.between(0, 1) < 0.1;
        parameters.sigma = roundedDown(tiny ? dice.logBetween(1e-3, 0.05) : dice.between(0.05, 0.995), 3);
        typed.critical = thresholdBetweenRows(parameters.sigma);
    }
    if (parameters.sigma < (parameters.model == Model::Ising ? 0.5 : 1.0 / 3))
        typed.inverseNu = {parameters.sigma, 0};
}

void choosePlane(TypedCase& typed, CaseSet set, Dice& dice) {
    // σ = 0.5 and 1 are from arXiv:2608.20750. The others are our own: 1.25 from single clusters, and the
    // rest from tori with sides up to 256 or 512.
    using Known = std::vector<std::pair<double, Estimate>>;
    const Known tuning = {{0.2, {0.029596, 2.4e-5}}, {0.5, {0.068939, 5e-6}}, {1, {0.136198, 2e-6}},
                          {1.5, {0.2136, 4e-4}},     {2, {0.2899, 6e-4}},     {2.5, {0.3474, 5e-4}},
                          {3, {0.3873, 4e-4}},       {4, {0.4334, 2e-4}}};
    const Known heldOut = {{0.35, {0.04968, 4e-5}}, {0.75, {0.10133, 9e-5}}, {1.25, {0.17377, 3e-5}},
                           {1.65, {0.2374, 5e-4}},  {2.25, {0.3206, 4e-4}},  {3.5, {0.41384, 1.7e-4}}};
    typed.parameters.model = Model::Plane;
    double& sigma = typed.parameters.sigma;
    std::tie(sigma, typed.critical) = dice.pick(set == CaseSet::PlaneTuning ? tuning : heldOut);
    if (sigma < 2.0 / 3 || sigma > 2)
        typed.inverseNu = {std::min(sigma, 0.75), 0};
}

void chooseSites(TypedCase& typed) {
    // The threshold is from Newman and Ziff, arXiv:cond-mat/0005264.
    std::tie(typed.parameters.model, typed.parameters.sigma, typed.critical, typed.inverseNu) =
        std::tuple(Model::Sites, 0, Estimate{0.592746, 0}, Estimate{0.75, 0});
}

std::vector<Size> typedSizes(Model model, Dice& dice) {
    const bool planar = systemOf(model).dimension() == 2;
    const double largest = model == Model::Chain ? dice.logBetween(100, 16000)
                           : planar              ? dice.logBetween(16, 128)
                                                 : dice.logBetween(64, 512);
    const double factor = planar ? dice.pick<double>({1.5, 2, 2}) : dice.pick<double>({2, 4, 4, 10});
    constexpr double smallest = 4;
    std::vector<Size> sizes;
    for (int step = dice.pick<int>({1, 2, 2, 2, 3, 4}); step >= 0; --step)
        if (const double size = largest / std::pow(factor, step); size >= smallest)
            sizes.push_back(static_cast<Size>(size));
    return sizes;
}

Grid typedGrid(GridKind kind, double critical, double top, Dice& dice) {
    const auto around = [&](double below, double above, int points) {
        return Grid{roundedDown(critical * (1 - below), 4),
                    std::min(top, roundedUp(critical * (1 + above), 4)), points};
    };
    const double first = dice.between(0, 1);
    const double second = dice.between(0, 1);
    switch (kind) {
    case GridKind::Fair:
        return around(0.18 + 0.04 * first, 0.18 + 0.04 * second, dice.pick<int>({21, 25, 25, 29}));
    case GridKind::Wide:
        return {0, first < 0.6 ? top : std::min(top, roundedUp(critical * (1.3 + 4 * second), 1)),
                dice.pick<int>({3, 5, 6, 11, 11, 21, 41, 101})};
    case GridKind::Coarse:
        return around(0.03 + 0.6 * first * first, 0.03 + 0.8 * second * second,
                      dice.pick<int>({2, 3, 4, 5, 6, 7, 9}));
    case GridKind::OffCentre: {
        const double near = 0.08 * first - 0.03;
        const double far = 0.1 + 0.6 * second;
        const int points = dice.pick<int>({5, 9, 17, 33});
        return dice.between(0, 1) < 0.5 ? around(near, far, points) : around(far, near, points);
    }
    case GridKind::Broad:
        return around(0.4 + 0.5 * first, 0.4 + 0.6 * second, dice.pick<int>({15, 25, 33}));
    case GridKind::Narrow:
    case GridKind::Automatic:
        break;
    }
    return around(0.005 + 0.05 * first, 0.005 + 0.05 * second, dice.pick<int>({2, 3, 5, 11, 33}));
}

TypedCase growthCase(TypedCase typed, Dice& dice) {
    Parameters& parameters = typed.parameters;
    std::tie(parameters.model, parameters.boundary) = std::pair(Model::ChainGrowth, Boundary::Infinite);
    // Growth is more precise than a spline through the table, so the rows themselves serve, less those of
    // tuning.
    const theory::PublishedRow row =
        theory::publishedRow(
            dice.pick<double>({0.05, 0.15, 0.3, 0.35, 0.45, 0.55, 0.6, 0.65, 0.75, 0.8, 0.9}))
            .value();
    std::tie(parameters.sigma, typed.critical) = std::pair(row.sigma, row.critical);
    typed.inverseNu = row.sigma < 1.0 / 3 ? Estimate{row.sigma, 0} : row.inverseNu;
    const double largest = dice.logBetween(30, 3000);
    const double factor = dice.pick<double>({2, 4, 4, 10});
    for (int step = dice.pick<int>({1, 2, 2, 3, 4}); step >= 0; --step)
        if (const double cutOff = largest / std::pow(factor, step); cutOff >= 2)
            parameters.sizes.push_back(static_cast<Size>(cutOff));
    using enum GridKind;
    typed.kind = dice.pick<GridKind>({Fair, Fair, Wide, Coarse, Coarse, OffCentre, Narrow, Narrow});
    parameters.grid = typedGrid(typed.kind, typed.critical.value, 1, dice);
    parameters.grid.points = std::min(parameters.grid.points, 41);
    typed.fair = typed.kind == Fair;
    // Every grid point above the threshold costs the whole cut-off, so the count is a budget of sites.
    const double sites = dice.logBetween(typed.kind == Fair ? 1e7 : 3e5, 3e7);
    typed.realizations = static_cast<Count>(std::clamp(sites / largest / parameters.grid.points * 2,
                                                       typed.kind == Fair ? 2000.0 : 40.0, 50'000.0));
    return typed;
}

/// Chooses a system of any kind. Some have a threshold that is beyond the reach of their method.
void chooseAnySystem(TypedCase& typed, bool heldOut, Dice& dice) {
    using enum CaseSet;
    Parameters& parameters = typed.parameters;
    const double choice = dice.between(0, 1);
    if (choice < 0.45) {
        (heldOut ? chooseHeldOutSystem : chooseTunedSystem)(typed, dice);
    } else if (choice < 0.65) {
        choosePlane(typed, heldOut ? PlaneHeldOut : PlaneTuning, dice);
    } else if (choice < 0.8) {
        chooseNeighbours(typed, heldOut ? NeighboursHeldOut : NeighboursTuning, dice);
    } else if (choice < 0.92) {
        chooseNeighbours(typed, heldOut ? SmallSigmaHeldOut : SmallSigmaTuning, dice);
    } else if (choice < 0.96) {
        // These jumps are our own, from open chains and rings of 16,000 sites or more.
        parameters.sigma = 1;
        std::tie(parameters.extra["p1"], typed.critical) =
            heldOut ? dice.pick<std::pair<double, Estimate>>({{0, {1.636, 0.013}}, {0.9, {1.048, 0.01}}})
                    : std::pair(0.5, Estimate{1.267, 0.008});
    } else if (heldOut) {
        std::tie(parameters.model, typed.critical, typed.inverseNu) =
            std::tuple(Model::Square, Estimate{0.5, 0}, Estimate{0.75, 0});
        parameters.sigma = 0;
    } else {
        std::tie(parameters.model, parameters.sigma, typed.critical) =
            std::tuple(Model::Ising, 1, Estimate{0.6552, 2e-4});
    }
    parameters.boundary = dice.pick<Boundary>({Boundary::Open, Boundary::Periodic});
    if (parameters.model == Model::Chain && dice.between(0, 1) < 0.35)
        std::tie(parameters.model, parameters.boundary) = std::pair(Model::ChainGrowth, Boundary::Infinite);
}

/// Tiny systems are cheap, so their noise is small and any fault in the assumed drift shows.
TypedCase tinyCase(TypedCase typed, Dice& dice) {
    Parameters& parameters = typed.parameters;
    const System& system = systemOf(parameters.model);
    const bool planar = system.dimension() == 2;
    const double factor = planar ? dice.pick<double>({1, 1.5, 2, 2, 4}) : dice.pick<double>({1, 2, 2, 4, 10});
    parameters.sizes = {static_cast<Size>(dice.logBetween(2, planar ? 9 : 20))};
    for (int more = dice.pick<int>({1, 1, 2, 2, 3, 4});
         more > 0 && system.sites(parameters.sizes.back()) < 300; --more)
        parameters.sizes.push_back(
            std::max(parameters.sizes.back() + 1, static_cast<Size>(factor * parameters.sizes.back())));
    using enum GridKind;
    typed.kind = dice.pick<GridKind>({Fair, Fair, Broad, Broad, Wide, Coarse, OffCentre, Narrow});
    parameters.grid = typedGrid(typed.kind, typed.critical.value, neighbourChance(parameters) ? 2 : 1, dice);
    const double anchors = system.method() == StudyMethod::Growth ? parameters.grid.points : 1;
    const double cost = anchors * system.work(parameters, parameters.sizes.back());
    typed.realizations = static_cast<Count>(std::max(200.0, dice.logBetween(3e5, 2e7) / cost));
    return typed;
}

TypedCase nestedCase(TypedCase typed, Dice& dice) {
    Parameters& parameters = typed.parameters;
    parameters.sampling = Sampling::Nested;
    const double choice = dice.between(0, 1);
    if (choice < 0.2) {
        chooseNeighbours(typed, CaseSet::NeighboursHeldOut, dice);
    } else if (choice < 0.6) {
        // These rows of Table I are more precise than a spline through them, and give 1/ν too.
        const theory::PublishedRow row =
            theory::publishedRow(dice.pick<double>({0.5, 0.55, 0.65, 0.7, 0.8, 0.85, 0.9})).value();
        std::tie(parameters.sigma, typed.critical, typed.inverseNu) =
            std::tuple(row.sigma, row.critical, row.inverseNu);
    } else {
        parameters.sigma = roundedDown(dice.between(0.35, 0.995), 4);
        typed.critical = thresholdBetweenRows(parameters.sigma);
    }
    parameters.boundary = dice.pick<Boundary>({Boundary::Open, Boundary::Periodic});
    const bool tiny = dice.between(0, 1) < 0.3;
    const auto smallest = static_cast<Size>(dice.logBetween(3, 30));
    parameters.sizes = tiny ? std::vector{smallest, 2 * smallest, dice.pick<Size>({4, 10}) * smallest}
                            : typedSizes(parameters.model, dice);
    using enum GridKind;
    typed.kind = dice.pick<GridKind>({Fair, Fair, Wide, Coarse, OffCentre, Narrow, Narrow});
    const bool hasNeighbours = neighbourChance(parameters).has_value();
    typed.fair = typed.kind == Fair && !tiny && !hasNeighbours;
    parameters.grid = typedGrid(typed.kind, typed.critical.value, hasNeighbours ? 2 : 1, dice);
    typed.realizations =
        static_cast<Count>(dice.logBetween(typed.kind == Fair ? 300 : 40, tiny ? 20'000 : 1500));
    return typed;
}

TypedCase shortSearch(TypedCase typed, Dice& dice) {
    chooseAnySystem(typed, dice.between(0, 1) < 0.5, dice);
    typed.kind = GridKind::Automatic;
    const bool cheap = typed.parameters.model == Model::ChainGrowth || typed.parameters.model == Model::Ising;
    typed.realizations = static_cast<Count>(dice.logBetween(40, cheap ? 10'000 : 2000));
    return typed;
}

} // namespace

QString TypedCase::options() const {
    if (kind != GridKind::Automatic)
        return commandFor(parameters, seed, realizations).section(u' ', 2);
    QString text;
    for (const auto& [name, value] : optionTexts(parameters))
        text += QString("--%1 %2 ").arg(name, value);
    return text + QString("--seed %1 --realizations %2").arg(seed).arg(realizations);
}

TypedCase typedCase(CaseSet set, Count number) {
    Dice dice({static_cast<Seed>(set), Purpose::Demonstration, 0, number});
    TypedCase typed;
    typed.seed = number;
    if (set == CaseSet::Growth)
        return growthCase(typed, dice);
    if (set == CaseSet::TinyTuning || set == CaseSet::TinyHeldOut) {
        chooseAnySystem(typed, set == CaseSet::TinyHeldOut, dice);
        return tinyCase(typed, dice);
    }
    if (set == CaseSet::Nested)
        return nestedCase(typed, dice);
    if (set == CaseSet::ShortSearches)
        return shortSearch(typed, dice);
    const bool smallSigma = set == CaseSet::SmallSigmaTuning || set == CaseSet::SmallSigmaHeldOut;
    const bool sites = set == CaseSet::SitesTuning || set == CaseSet::SitesHeldOut;
    if (sites)
        chooseSites(typed);
    else if (set == CaseSet::PlaneTuning || set == CaseSet::PlaneHeldOut)
        choosePlane(typed, set, dice);
    else if (set == CaseSet::NeighboursTuning || set == CaseSet::NeighboursHeldOut || smallSigma)
        chooseNeighbours(typed, set, dice);
    else
        (set == CaseSet::Tuning ? chooseTunedSystem : chooseHeldOutSystem)(typed, dice);
    Parameters& parameters = typed.parameters;
    parameters.boundary = dice.pick<Boundary>({Boundary::Open, Boundary::Periodic});
    if (sites && dice.between(0, 1) < 0.3)
        return tinyCase(typed, dice);
    parameters.sizes = typedSizes(parameters.model, dice);
    using enum GridKind;
    typed.kind = dice.pick<GridKind>({Fair, Fair, Wide, Wide, Coarse, Coarse, OffCentre, Narrow});
    // At small σ the curves part slowly, so students widen the grid and raise the count.
    if (smallSigma && typed.kind == Wide)
        typed.kind = Broad;
    typed.fair = typed.kind == Fair && !smallSigma;
    const std::optional<double> p1 = neighbourChance(parameters);
    // Every system with p₁ allows C up to 2.
    parameters.grid = typedGrid(typed.kind, typed.critical.value, p1 ? 2 : 1, dice);
    // With p₁ a fair case counts its sizes in runs of neighbours, up to the usual largest size.
    if (p1 && typed.kind == Fair) {
        const double scale = std::min(meanRun(*p1), 16000.0 / parameters.sizes.back());
        for (Size& size : parameters.sizes)
            size = static_cast<Size>(size * scale);
    }
    // A fair case has a fair count too.
    const double count = dice.logBetween(typed.kind == Fair ? 1000 : 40, 8000);
    typed.realizations = static_cast<Count>(count * (parameters.model == Model::Ising ? 2
                                                     : smallSigma                     ? 12
                                                                                      : 1));
    return typed;
}

Study simulate(const TypedCase& typed, int threads) {
    const Parameters& parameters = typed.parameters;
    if (typed.kind != GridKind::Automatic)
        return simulate(parameters, typed.seed, typed.realizations, threads);
    ThreadExecutor executor(threads);
    return findCritical({.model = parameters.model,
                         .sigma = parameters.sigma,
                         .boundary = parameters.boundary,
                         .seed = typed.seed,
                         .sizes = {},
                         .grid = {},
                         .limits = {typed.realizations, {}},
                         .extra = parameters.extra},
                        executor, RunControl());
}

} // namespace lrperc::test
