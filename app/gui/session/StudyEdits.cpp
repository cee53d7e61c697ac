#include "app/gui/session/StudyEdits.h"

#include "app/common/StudyOptions.h"
#include "engine/input/Limits.h"
#include "engine/systems/System.h"
#include "engine/text/Failure.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

namespace lrperc {
namespace {

void addLargerSize(Parameters& parameters) {
    const System& system = systemOf(parameters.model);
    std::vector<Size>& sizes = parameters.sizes;
    if (sizes.back() >= system.maxSize())
        throw InputError("sizes", Tr::tr("%1 is the largest size of this model.").arg(sizes.back()));
    // Four times the sites set the new curve clearly apart from the last.
    const double larger = sizes.back() * std::pow(4.0, 1 / system.dimension());
    sizes.push_back(static_cast<Size>(std::min<double>(std::round(larger), system.maxSize())));
    if (std::ssize(sizes) > limits::maxSizes)
        sizes.erase(sizes.begin());
}

/// Returns the settings on a window with round ends that reaches at least `reach` to both sides of `centre`.
StudySettings windowAround(StudySettings settings, double centre, double reach, int points) {
    const int digits = 2 + static_cast<int>(std::ceil(std::log10(1 + centre / reach)));
    const double most = maxControlOf(settings.parameters);
    settings.parameters.grid = {roundedDown(std::max(0.0, centre - reach), digits),
                                std::min(most, roundedUp(centre + reach, digits)),
                                std::clamp(points, usualGridPoints, limits::maxGridPoints)};
    settings.automaticWindow = false;
    return settings;
}

bool describeOneStudy(const StudySettings& before, const StudySettings& after) {
    return before.parameters == after.parameters && before.seed == after.seed &&
           (before.automaticWindow || !after.automaticWindow);
}

} // namespace

ModelSettings modelOf(const Parameters& parameters, const ModelSettings& before) {
    return {defaultModelOf(parameters.model), parameters.sigma,
            methodOf(parameters.model).fixedBoundary ? before.boundary : parameters.boundary,
            parameters.extra};
}

bool describes(const Parameters& parameters, const ModelSettings& model) {
    return modelOf(parameters, model) == model;
}

StudySettings withModel(StudySettings settings, const ModelSettings& model) {
    Parameters& parameters = settings.parameters;
    parameters.sigma = model.sigma;
    parameters.boundary = boundaryFor(parameters.model, model.boundary);
    parameters.extra = model.extra;
    settings.automaticWindow = true;
    return settings;
}

StudySettings settingsFrom(const StudyOptions& options) {
    StudySettings settings = defaultSettings(options.model);
    settings.parameters = options.parameters();
    settings.automaticWindow = !options.grid;
    settings.seed = options.seed.value_or(settings.seed);
    settings.threads = options.threads.value_or(settings.threads);
    settings.seconds = options.seconds;
    settings.sampling = options.sampling;
    settings.error = options.error;
    if (options.realizations || options.seconds)
        settings.target = options.realizations;
    checkSettings(settings);
    return settings;
}

SearchRequest searchRequestOf(const StudySettings& settings) {
    constexpr double usualSeconds = 15;
    const Parameters& parameters = settings.parameters;
    SearchRequest request{.model = parameters.model,
                          .sigma = parameters.sigma,
                          .boundary = parameters.boundary,
                          .seed = settings.seed,
                          .sizes = {},
                          .grid = {},
                          .limits = {{}, settings.seconds, settings.error},
                          .extra = parameters.extra,
                          .sampling = settings.sampling};
    if (!settings.seconds && (!settings.error || bestModelFor(request) != parameters.model))
        request.limits.seconds = usualSeconds;
    return request;
}

StudySettings advised(StudySettings settings, Advice advice, const Estimates& estimates) {
    Parameters& parameters = settings.parameters;
    const System& system = systemOf(parameters.model);
    const Grid grid = parameters.grid;
    const double middle = (grid.min + grid.max) / 2;
    const double width = grid.max - grid.min;
    switch (advice) {
    case Advice::UseUsualSigma:
        parameters.sigma = system.defaultSigma();
        // An optional parameter may rule out a threshold at every σ.
        if (traitsOf(parameters).obstacle() != Obstacle::None)
            parameters.extra = defaultParameters(parameters.model).extra;
        settings.automaticWindow = true;
        break;
    case Advice::RunGrid:
        if (estimates.suggestedGrid) {
            parameters.grid = *estimates.suggestedGrid;
            settings.automaticWindow = false;
        }
        break;
    case Advice::AddSize:
        addLargerSize(parameters);
        break;
    case Advice::WidenWindow:
    case Advice::CentreWindow:
        if (width == 0) {
            parameters.grid = searchRangeOf(parameters);
            settings.automaticWindow = true;
        } else if (advice == Advice::WidenWindow) {
            settings = windowAround(settings, middle, 1.5 * width, grid.points);
        } else {
            const double centre = estimates.critical ? estimates.critical->value : middle;
            settings = windowAround(settings, centre, std::min(width / 2, centre), 2 * grid.points - 1);
        }
        break;
    case Advice::UseOwnPower:
    case Advice::UseAllSizes:
    case Advice::Run:
    case Advice::RunLonger:
        break;
    }
    return settings;
}

bool StudyState::hasData() const {
    for (std::size_t index = 0; study && index < study->bins.size(); ++index)
        if (study->realizations(index) > 0)
            return true;
    return false;
}

bool StudyState::targetReached() const {
    return study && settings.target && study->realizations() >= *settings.target;
}

Plan StudyState::plan() const {
    if (!stage)
        return {settings.target, settings.seconds};
    return {.realizations = {},
            .seconds = searchRequestOf(settings).limits.seconds,
            .search = true,
            .addSizes = true,
            .error = settings.error};
}

void StudyState::dropData() {
    keepsWindow = keepsWindow || study;
    study.reset();
    if (stage)
        stage = SearchStage::Bracketing;
    // What is computed again must not pass for the content of a file.
    work = {};
    runsAgain = true;
}

EditResult edited(const StudyState& state, StudySettings settings) {
    const StudySettings& before = state.settings;
    settings = settleLent(std::move(settings), before);
    if (settings.parameters.grid == before.parameters.grid)
        settings = withPossibleWindow(std::move(settings));
    // A search that has chosen its own sampling already does what "automatic" asks for.
    if (settings.sampling != before.sampling && (settings.sampling || !state.stage))
        settings = withChosenSampling(std::move(settings));
    if (describeOneStudy(before, settings) && (state.study || settings.automaticWindow)) {
        StudyState same = state;
        same.settings = settings;
        if (settings.target != before.target) {
            same.stage.reset();
            same.settings.seconds.reset();
        }
        return {EditResult::KeepsData, same};
    }
    const bool onlySeed =
        settings.parameters == before.parameters && settings.automaticWindow == before.automaticWindow;
    if (state.stage && (onlySeed || settings.sampling != before.sampling))
        return {EditResult::Searches, searching(state, settings)};
    // The sampling and the sizes that a search chose suit its own system alone.
    if (!onlySeed && settings.parameters.sampling == before.parameters.sampling)
        settings = withChosenSampling(std::move(settings));
    Parameters& parameters = settings.parameters;
    if (!onlySeed && !state.sizesBeforeSearch.empty() && parameters.model == before.parameters.model &&
        parameters.sizes == before.parameters.sizes && parameters.grid == before.parameters.grid)
        parameters.sizes = state.sizesBeforeSearch;
    StudyState next = restarted(state, settings);
    // Samples on one window can be compared by eye, and merged.
    next.keepsWindow = onlySeed && (state.study || state.keepsWindow);
    return {EditResult::Restarts, next};
}

StudyState restarted(const StudyState& state, const StudySettings& settings) {
    StudyState next{settings};
    const Parameters& before = state.settings.parameters;
    const Parameters& after = settings.parameters;
    if (after.model != before.model)
        return next;
    next.analysis = state.analysis;
    if (after.sizes != before.sizes)
        next.analysis.excludedSizes.clear();
    // The opposite of the system's power follows σ, as that power does.
    if (next.analysis.power == -traitsOf(before).power)
        next.analysis.power = -traitsOf(after).power;
    return next;
}

StudyState searching(const StudyState& state, const StudySettings& settings) {
    StudyState next = restarted(state, settings);
    next.settings.automaticWindow = true;
    next.stage = SearchStage::Bracketing;
    next.sizesBeforeSearch =
        state.sizesBeforeSearch.empty() ? settings.parameters.sizes : state.sizesBeforeSearch;
    return next;
}

StudyState afterReset(const StudyState& state) {
    StudyState next = restarted(state, state.settings);
    next.sizesBeforeSearch = state.sizesBeforeSearch;
    if (state.inPilots()) {
        next.settings = withChosenSampling(next.settings);
        next.settings.parameters.sizes = state.sizesBeforeSearch;
    } else {
        next.keepsWindow = state.study || state.keepsWindow;
    }
    return next;
}

StudyState opened(const StudyState& state, SharedStudy study, const Plan& plan) {
    const StudySettings usual = defaultSettings(study->parameters.model);
    StudyState next{{.parameters = study->parameters,
                     .seed = study->seed(),
                     .target = plan.realizations ? plan.realizations : usual.target,
                     .seconds = {},
                     .threads = state.settings.threads,
                     .error = plan.error}};
    if (!plan.search && study->parameters.sampling != Sampling::Plain)
        next.settings.sampling = study->parameters.sampling;
    next.study = std::move(study);
    next.keepsWindow = true;
    if (plan.search) {
        next.stage = SearchStage::Measuring;
        next.sizesBeforeSearch = usual.parameters.sizes;
    }
    return next;
}

StudyState withData(StudyState state, SharedStudy study, std::optional<SearchStage> stage) {
    std::erase_if(state.analysis.excludedSizes,
                  [&study](Size size) { return std::ranges::count(study->parameters.sizes, size) == 0; });
    state.settings.parameters = study->parameters;
    state.study = std::move(study);
    state.stage = stage;
    return state;
}

StudyState switched(const StudyState& state, Model model, const StatesBySystem& last) {
    if (!last.contains(model))
        return {switchModel(state.settings, model)};
    StudyState left = last.at(model);
    left.settings.threads = state.settings.threads;
    const Parameters& present = state.settings.parameters;
    const auto arrival = last.find(present.model);
    if (arrival == last.end())
        return left;
    StudySettings next = left.settings;
    for (const auto& [spec, value] : declaredValues(present))
        if (const auto shared = systemOf(model).parameter(spec.name);
            shared && shared->range.contains(value) &&
            value != valueOf(arrival->second.settings.parameters, spec.name))
            setValue(next.parameters, spec.name, value);
    for (const auto& [name, value] : arrival->second.settings.parameters.extra)
        if (!present.extra.contains(name))
            next.parameters.extra.erase(name);
    if (next == left.settings)
        return left;
    if (!left.sizesBeforeSearch.empty())
        next.parameters.sizes = left.sizesBeforeSearch;
    return {withPossibleWindow(withChosenSampling(next))};
}

} // namespace lrperc
