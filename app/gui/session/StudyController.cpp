#include "app/gui/session/StudyController.h"

#include "engine/input/Limits.h"
#include "engine/storage/CommandText.h"
#include "engine/systems/System.h"

#include <numeric>

namespace lrperc {
namespace {

/// Edits closer together than this, as from a wheel or a held key, are one step for Undo.
constexpr qint64 gestureMilliseconds = 800;

bool describeOneStudy(const StudySettings& before, const StudySettings& after) {
    return before.parameters == after.parameters && before.seed == after.seed &&
           (before.automaticWindow || !after.automaticWindow);
}

std::vector<Count> countsOf(const SharedStudy& study) {
    std::vector<Count> counts;
    for (std::size_t i = 0; study && i < study->parameters.sizes.size(); ++i)
        counts.push_back(study->realizations(i));
    return counts;
}

double meanCountOf(const SharedStudy& study) {
    const std::vector<Count> counts = countsOf(study);
    return counts.empty() ? 0 : std::accumulate(counts.begin(), counts.end(), 0.0) / counts.size();
}

} // namespace

void StudyController::State::dropData() {
    keepsWindow = keepsWindow || study;
    study.reset();
    if (stage)
        stage = SearchStage::Bracketing;
    // What is computed again must not pass for the content of a file.
    work = {};
    runsAgain = true;
}

StudyController::StudyController(Model model) : m_present{defaultSettings(model)} {}

void StudyController::change(StudySettings settings, bool continued) {
    const StudySettings& before = m_present.settings;
    settings = settleLent(std::move(settings), before);
    if (settings.parameters.grid == before.parameters.grid)
        settings = withPossibleWindow(std::move(settings));
    if (describeOneStudy(before, settings) && (m_present.study || settings.automaticWindow)) {
        checkSettings(settings);
        continueWith(settings);
        return;
    }
    const bool onlySeed =
        settings.parameters == before.parameters && settings.automaticWindow == before.automaticWindow;
    if (onlySeed && m_present.stage) {
        search(settings);
        return;
    }
    // The sizes that a search chose suit its own system alone.
    Parameters& parameters = settings.parameters;
    if (!onlySeed && !m_present.sizesBeforeSearch.empty() && parameters.model == before.parameters.model &&
        parameters.sizes == before.parameters.sizes && parameters.grid == before.parameters.grid)
        parameters.sizes = m_present.sizesBeforeSearch;
    checkSettings(settings);

    State next = successor(settings);
    // Samples on one window can be compared by eye, and merged.
    next.keepsWindow = onlySeed && (m_present.study || m_present.keepsWindow);
    replace(std::move(next),
            continued || (m_sinceEdit.isValid() && m_sinceEdit.elapsed() < gestureMilliseconds));
    m_sinceEdit.start();
    run();
}

StudyController::State StudyController::successor(const StudySettings& settings) const {
    State next{settings};
    const Parameters& before = m_present.settings.parameters;
    const Parameters& after = settings.parameters;
    if (after.model != before.model)
        return next;
    next.analysis = m_present.analysis;
    if (after.sizes != before.sizes)
        next.analysis.excludedSizes.clear();
    // The opposite of the system's power follows σ, as that power does.
    if (next.analysis.power == -traitsOf(before).power)
        next.analysis.power = -traitsOf(after).power;
    return next;
}

void StudyController::setAnalysis(const AnalysisOptions& analysis) {
    if (std::exchange(m_present.analysis, analysis) == analysis)
        return;
    emit analysisChanged();
    if (hasData()) {
        ++work().revision;
        emit dataChanged();
    }
}

void StudyController::continueWith(const StudySettings& settings) {
    const StudySettings before = std::exchange(m_present.settings, settings);
    const bool newTarget = settings.target != before.target;
    if (newTarget) {
        m_present.stage.reset();
        m_present.settings.seconds.reset();
    }
    emit settingsChanged();
    if (!newTarget && settings.threads == before.threads)
        return;
    jobs().cancel();
    if (!m_present.stage && targetReached())
        setState(RunState::Finished);
    else if (state() == RunState::Running || (newTarget && state() == RunState::Finished))
        run();
    else
        emit stateChanged();
}

void StudyController::switchTo(Model model) {
    State next = m_lastOfModel.contains(model) ? returnTo(model) : State{switchModel(settings(), model)};
    checkSettings(next.settings);
    next.dropData();
    keepForModel();
    m_lastOfModel[model] = next;
    replace(std::move(next));
}

StudyController::State StudyController::returnTo(Model model) const {
    State last = m_lastOfModel.at(model);
    last.settings.threads = settings().threads;
    const Parameters& present = settings().parameters;
    const auto arrival = m_lastOfModel.find(present.model);
    if (arrival == m_lastOfModel.end())
        return last;
    // What was chosen in the meantime comes along, as it does on a first visit.
    StudySettings next = last.settings;
    for (const auto& [spec, value] : declaredValues(present))
        if (const auto shared = systemOf(model).parameter(spec.name);
            shared && shared->range.contains(value) &&
            value != valueOf(arrival->second.settings.parameters, spec.name))
            setValue(next.parameters, spec.name, value);
    for (const auto& [name, value] : arrival->second.settings.parameters.extra)
        if (!present.extra.contains(name))
            next.parameters.extra.erase(name);
    if (next == last.settings)
        return last;
    if (!last.sizesBeforeSearch.empty())
        next.parameters.sizes = last.sizesBeforeSearch;
    return {withPossibleWindow(next)};
}

void StudyController::keepForModel() {
    (m_lastOfModel[settings().parameters.model] = m_present).dropData();
}

void StudyController::prepare(const StudySettings& settings) {
    checkSettings(settings);
    replace(successor(settings));
}

void StudyController::open(SharedStudy study, const Plan& plan, const Work& work,
                           const AnalysisOptions& analysis) {
    State next{m_present.settings, std::move(study)};
    StudySettings& settings = next.settings;
    settings.parameters = next.study->parameters;
    settings.seed = next.study->seed();
    settings.automaticWindow = true;
    settings.lent = {};
    settings.seconds.reset();
    settings.target =
        plan.realizations ? plan.realizations : defaultSettings(settings.parameters.model).target;
    if (plan.search) {
        next.stage = SearchStage::Measuring;
        next.sizesBeforeSearch = defaultParameters(settings.parameters.model).sizes;
    }
    next.work = work;
    next.analysis = analysis;
    keepForModel();
    replace(std::move(next));
}

void StudyController::replace(State next, bool continued) {
    if ((hasData() || state() != RunState::Idle) && (!continued || m_present.work.isWorthKeeping()))
        m_history.remember(leaving());
    if (m_present.work.isWorthKeeping())
        emit longRunLeft();
    show(std::move(next));
}

StudyController::State StudyController::leaving() const {
    State left = m_present;
    left.runsAgain = !hasData() && state() != RunState::Idle;
    return left;
}

void StudyController::show(State state) {
    const bool runsAgain = std::exchange(state.runsAgain, false);
    m_present = std::move(state);
    m_sinceEdit.invalidate();
    m_rate = 0;
    const bool complete = targetReached() || m_present.stage == SearchStage::Measuring;
    announceReplacement(!hasData() ? RunState::Idle : complete ? RunState::Finished : RunState::Paused);
    if (runsAgain)
        run();
}

void StudyController::run() {
    if (resumeJob())
        return;
    if (!m_present.stage && targetReached()) {
        m_present.settings.target = realizationsToHalveNoise(*m_present.study);
        emit settingsChanged();
    }
    pursue(plan(), RunState::Finished);
}

void StudyController::step() {
    const Count done = m_present.study ? m_present.study->realizations() : 0;
    const Count goal = (m_stepGoal && jobs().busy() ? *m_stepGoal : done) + 1;
    work().asked = true;
    pursue({.realizations = goal, .seconds = {}}, RunState::Paused);
}

void StudyController::search(const StudySettings& settings) {
    State next = successor(settings);
    next.settings.automaticWindow = true;
    next.stage = SearchStage::Bracketing;
    next.sizesBeforeSearch =
        m_present.sizesBeforeSearch.empty() ? settings.parameters.sizes : m_present.sizesBeforeSearch;
    replace(std::move(next));
    runOnRequest();
}

void StudyController::stop() {
    jobs().cancel();
    setState(hasData() ? RunState::Paused : RunState::Idle);
}

void StudyController::reset() {
    State next = successor(m_present.settings);
    next.sizesBeforeSearch = m_present.sizesBeforeSearch;
    if (m_present.stage && m_present.stage != SearchStage::Measuring)
        next.settings.parameters.sizes = m_present.sizesBeforeSearch;
    else
        next.keepsWindow = m_present.study || m_present.keepsWindow;
    replace(std::move(next));
}

void StudyController::newSeed() {
    StudySettings settings = m_present.settings;
    settings.seed = randomSeed();
    change(settings);
}

void StudyController::undo() {
    if (!canUndo())
        return;
    keepForModel();
    show(m_history.undo(leaving()));
}

void StudyController::redo() {
    if (!canRedo())
        return;
    keepForModel();
    show(m_history.redo(leaving()));
}

Plan StudyController::plan() const {
    if (m_present.stage)
        return {.realizations = {}, .seconds = searchSeconds(), .search = true, .addSizes = true};
    return {settings().target, settings().seconds};
}

void StudyController::pursue(const Plan& plan, RunState afterwards) {
    m_stepGoal = afterwards == RunState::Finished ? std::nullopt : plan.realizations;
    // A search that was stopped in its pilots begins again.
    const SharedStudy begun = !plan.search || m_present.stage == SearchStage::Measuring ? study() : nullptr;
    const bool findsWindow = !begun && settings().automaticWindow && !m_present.keepsWindow;
    m_meanAtLaunch = meanCountOf(begun);
    const auto job = [this, plan, begun, findsWindow, settings = settings()](const Job& self) {
        const Parameters& parameters = settings.parameters;
        Experiment experiment =
            plan.search && !begun
                ? plannedSearch({parameters.model,
                                 parameters.sigma,
                                 parameters.boundary,
                                 settings.seed,
                                 {},
                                 {},
                                 plan.limits(),
                                 parameters.extra})
                : Experiment{.content = begun ? *begun : makeStudy(parameters, settings.seed),
                             .plan = plan,
                             .upcoming = {.findsWindow = findsWindow}};
        advanceOnThreads(experiment, settings.threads, self, [&](const ProgressReport& now) {
            self.post(
                [this, copy = std::make_shared<const Study>(now.study), stage = now.stage,
                 search = plan.search] { receive(copy, search ? std::optional(stage) : m_present.stage); });
        });
    };
    launch(job, afterwards);
}

void StudyController::receive(SharedStudy study, std::optional<SearchStage> stage) {
    m_present.study = std::move(study);
    const auto gone = [this](Size size) {
        return std::ranges::count(m_present.study->parameters.sizes, size) == 0;
    };
    if (std::erase_if(m_present.analysis.excludedSizes, gone) > 0)
        emit analysisChanged();
    m_present.stage = stage;
    const double seconds = jobs().activeSeconds();
    m_rate = seconds > 0 ? std::max(0.0, meanCountOf(m_present.study) - m_meanAtLaunch) / seconds : 0;
    if (m_present.settings.parameters != m_present.study->parameters) {
        m_present.settings.parameters = m_present.study->parameters;
        emit settingsChanged();
    }
    noteGain();
}

bool StudyController::hasData() const {
    return meanCountOf(m_present.study) > 0;
}

bool StudyController::targetReached() const {
    const std::optional<Count>& target = settings().target;
    return study() && target && study()->realizations() >= *target;
}

double StudyController::searchSeconds() const {
    constexpr double usualSeconds = 15;
    return settings().seconds.value_or(usualSeconds);
}

Progress StudyController::progress() const {
    Progress progress;
    progress.state = state();
    progress.sweeps = systemOf(settings().parameters.model).isMarkovChain();
    progress.rate = m_rate;
    if (const std::vector<Count> counts = countsOf(study()); !counts.empty()) {
        progress.fewest = std::ranges::min(counts);
        progress.most = std::ranges::max(counts);
    }
    const std::optional<Count>& target = settings().target;
    const std::optional<double>& seconds = settings().seconds;
    if (searching()) {
        progress.fraction = jobs().activeSeconds() / searchSeconds();
        progress.task = m_present.stage == SearchStage::Bracketing  ? tr("Bracketing the transition")
                        : m_present.stage == SearchStage::Narrowing ? tr("Narrowing the window")
                                                                    : tr("Measuring");
    } else if (!m_present.stage && (target || seconds)) {
        progress.fraction = fractionDone({target, seconds}, jobs().activeSeconds(), progress.fewest);
    }
    if (!searching() && !study() && settings().automaticWindow && !m_present.keepsWindow)
        progress.task = tr("Looking for the transition");
    return progress;
}

std::function<Document()> StudyController::documentMaker() const {
    if (!study())
        return nullptr;
    const bool inPilots = m_present.stage && m_present.stage != SearchStage::Measuring;
    return [content = study(), planned = inPilots ? Plan{settings().target, settings().seconds} : plan(),
            options = analysis()] {
        return Document{*content, planned, options};
    };
}

QString StudyController::name() const {
    const Parameters& parameters = settings().parameters;
    QString name = fileStem(parameters.model);
    for (const DeclaredValue& declared : declaredValues(parameters))
        name += u'-' + QString::number(declared.value);
    return name;
}

QString StudyController::command() const {
    return hasData() ? estimatesCommand(*study(), analysis())
                     : commandFor(settings().parameters, settings().seed, settings().target);
}

} // namespace lrperc
