#include "app/gui/session/StudyController.h"

#include "engine/input/Limits.h"
#include "engine/storage/CommandText.h"
#include "engine/systems/System.h"

#include <numeric>

namespace lrperc {
namespace {

/// Edits closer together than this, as from a wheel or a held key, are one step for Undo.
constexpr qint64 gestureMilliseconds = 800;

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

StudyController::StudyController(Model model) : m_present{defaultSettings(model)} {}

void StudyController::change(StudySettings settings, bool continued) {
    auto [effect, next] = edited(m_present, std::move(settings));
    checkSettings(next.settings);
    switch (effect) {
    case EditResult::KeepsData:
        return continueWith(std::move(next));
    case EditResult::Restarts:
        replaceByEdit(std::move(next), continued);
        return run();
    case EditResult::Searches:
        replace(std::move(next));
        return runOnRequest();
    }
}

void StudyController::follow(const ModelSettings& model) {
    const bool fits = describes(settings().parameters, model);
    if (fits && !isUntouched())
        return;
    const std::optional<Model> own = systemOf(model.system).modelFor(method());
    if (std::optional<StudyState> earlier = m_history.take([&model](const StudyState& past) {
            return past.hasData() && describes(past.settings.parameters, model);
        })) {
        keepForSystem();
        replace(std::move(*earlier), isInGesture());
    } else if (!own && !isUntouched()) {
        replace(restarted(m_present, settings()));
    } else if (own && !fits) {
        const StudyState from = own == settings().parameters.model
                                    ? m_present
                                    : arriveAt(switched(m_present, *own, m_lastOfSystem));
        StudyState next = edited(from, withModel(from.settings, model)).state;
        next.runsAgain = false;
        replaceByEdit(std::move(next));
    }
}

void StudyController::setAnalysis(const AnalysisOptions& analysis) {
    if (std::exchange(m_present.analysis, analysis) == analysis)
        return;
    emit analysisChanged();
    if (m_present.hasData()) {
        ++work().revision;
        emit dataChanged();
    }
}

void StudyController::continueWith(StudyState same) {
    const StudySettings before = std::exchange(m_present, std::move(same)).settings;
    const bool newTarget =
        settings().target != before.target || (m_present.stage && settings().error != before.error);
    emit settingsChanged();
    if (!newTarget && settings().threads == before.threads)
        return;
    jobs().cancel();
    if (!m_present.stage && m_present.targetReached())
        setState(RunState::Finished);
    else if (state() == RunState::Running || (newTarget && state() == RunState::Finished))
        run();
    else
        emit stateChanged();
}

void StudyController::switchTo(Model model) {
    StudyState next = switched(m_present, model, m_lastOfSystem);
    checkSettings(next.settings);
    replace(arriveAt(std::move(next)));
}

StudyState StudyController::arriveAt(StudyState next) {
    next.dropData();
    keepForSystem();
    return m_lastOfSystem[next.settings.parameters.model] = next;
}

void StudyController::keepForSystem() {
    (m_lastOfSystem[settings().parameters.model] = m_present).dropData();
}

void StudyController::prepare(const StudySettings& settings, bool keepsWindow) {
    checkSettings(settings);
    StudyState next = restarted(m_present, settings);
    next.keepsWindow = keepsWindow;
    replace(std::move(next));
}

void StudyController::open(SharedStudy study, const Plan& plan, const Work& work,
                           const AnalysisOptions& analysis) {
    StudyState next = opened(m_present, std::move(study), plan);
    next.work = work;
    next.analysis = analysis;
    keepForSystem();
    replace(std::move(next));
}

void StudyController::replace(StudyState next, bool continued) {
    if (!isUntouched() && (!continued || work().isWorthKeeping() || !work().path.isEmpty()))
        m_history.remember(leaving());
    if (m_present.work.isWorthKeeping())
        emit longRunLeft();
    show(std::move(next));
}

bool StudyController::isInGesture() const {
    return m_sinceEdit.isValid() && m_sinceEdit.elapsed() < gestureMilliseconds;
}

void StudyController::replaceByEdit(StudyState next, bool continued) {
    replace(std::move(next), continued || isInGesture());
    m_sinceEdit.start();
}

StudyState StudyController::leaving() const {
    StudyState left = m_present;
    left.runsAgain = !m_present.hasData() && state() != RunState::Idle;
    return left;
}

void StudyController::show(StudyState state) {
    const bool runsAgain = std::exchange(state.runsAgain, false);
    m_present = std::move(state);
    m_sinceEdit.invalidate();
    m_rate = 0;
    m_reachedGoal.reset();
    const bool complete = m_present.targetReached() || m_present.stage == SearchStage::Measuring;
    announceReplacement(!m_present.hasData() ? RunState::Idle
                        : complete           ? RunState::Finished
                                             : RunState::Paused);
    if (runsAgain)
        run();
}

void StudyController::run() {
    if (resumeJob())
        return;
    if (!m_present.stage && m_present.targetReached()) {
        m_present.settings.target = realizationsToHalveNoise(*m_present.study);
        emit settingsChanged();
    }
    if (std::optional<ErrorGoal>& goal = m_present.settings.error; goal && hasReachedGoal()) {
        goal->value /= 2;
        emit settingsChanged();
    }
    pursue(m_present.plan(), RunState::Finished);
}

void StudyController::step() {
    const Count done = m_present.study ? m_present.study->realizations() : 0;
    const Count goal = (m_stepGoal && jobs().busy() ? *m_stepGoal : done) + 1;
    work().asked = true;
    pursue({.realizations = goal, .seconds = {}}, RunState::Paused);
}

void StudyController::find() {
    replace(lrperc::searching(m_present, settings()));
    runOnRequest();
}

void StudyController::stop() {
    jobs().cancel();
    setState(m_present.hasData() ? RunState::Paused : RunState::Idle);
}

void StudyController::searchLike(const StudySettings& other) {
    const bool goesOn = m_present.stage == SearchStage::Measuring && m_present.hasData();
    StudySettings next = settings();
    next.seconds = other.seconds;
    next.error = other.error;
    next.sampling = other.sampling;
    next.threads = other.threads;
    if (goesOn) {
        m_present.settings = next;
        emit settingsChanged();
    } else {
        next.seed = other.seed;
        replace(lrperc::searching(m_present, next));
    }
    pursue(m_present.plan(), RunState::Finished);
}

void StudyController::finishSearch() {
    if (!searching() || m_present.stage != SearchStage::Measuring || !study() ||
        study()->realizations() < enoughForErrors)
        return;
    jobs().cancel();
    m_reachedGoal = settings().error;
    setState(RunState::Finished);
}

void StudyController::reset() {
    replace(afterReset(m_present));
}

void StudyController::newSeed() {
    StudySettings settings = m_present.settings;
    settings.seed = randomSeed();
    change(settings);
}

void StudyController::undo() {
    if (!canUndo())
        return;
    keepForSystem();
    show(m_history.undo(leaving()));
}

void StudyController::redo() {
    if (!canRedo())
        return;
    keepForSystem();
    show(m_history.redo(leaving()));
}

void StudyController::pursue(const Plan& plan, RunState afterwards) {
    m_stepGoal = afterwards == RunState::Finished ? std::nullopt : plan.realizations;
    // A search that was stopped in its pilots begins again.
    const SharedStudy begun = !plan.search || m_present.stage == SearchStage::Measuring ? study() : nullptr;
    const bool findsWindow = !begun && m_present.needsWindow();
    m_meanAtLaunch = meanCountOf(begun);
    m_fraction = 0;
    m_reachedGoal.reset();
    const auto job = [this, plan, begun, findsWindow, settings = settings()](const Job& self) {
        Experiment experiment =
            plan.search && !begun
                ? plannedSearch(searchRequestOf(settings))
                : Experiment{.content = begun ? *begun : makeStudy(settings.parameters, settings.seed),
                             .plan = plan,
                             .upcoming = {.findsWindow = findsWindow}};
        const RunOutcome outcome =
            advanceOnThreads(experiment, settings.threads, self, [&](const ProgressReport& now) {
                self.post([this, copy = std::make_shared<const Study>(now.study), stage = now.stage,
                           fraction = now.fraction, search = plan.search] {
                    m_fraction = fraction;
                    m_fractionAt = jobs().activeSeconds();
                    receive(copy, search ? std::optional(stage) : m_present.stage);
                });
            });
        self.post([this, plan, shortfall = outcome.shortfall] { noteEnd(plan, shortfall); });
    };
    launch(job, afterwards);
    if (plan.search)
        emit searchLaunched();
}

void StudyController::noteEnd(const Plan& plan, const QString& shortfall) {
    if (shortfall.isEmpty())
        m_reachedGoal = plan.error;
    // The study of a better method speaks for both.
    else if (bestModelFor(searchRequestOf(settings())) == settings().parameters.model)
        emit failed(shortfall);
}

void StudyController::receive(SharedStudy study, std::optional<SearchStage> stage) {
    const StudyState before = std::exchange(m_present, withData(m_present, std::move(study), stage));
    const double seconds = jobs().activeSeconds();
    m_rate = seconds > 0 ? std::max(0.0, meanCountOf(m_present.study) - m_meanAtLaunch) / seconds : 0;
    if (analysis() != before.analysis)
        emit analysisChanged();
    if (settings() != before.settings)
        emit settingsChanged();
    noteGain();
}

Progress StudyController::progress() const {
    Progress progress;
    progress.state = state();
    progress.sweeps = systemOf(settings().parameters.model).isMarkovChain();
    progress.nested = settings().parameters.sampling == Sampling::Nested;
    progress.rate = m_rate;
    if (const std::vector<Count> counts = countsOf(study()); !counts.empty()) {
        progress.fewest = std::ranges::min(counts);
        progress.most = std::ranges::max(counts);
    }
    const std::optional<Count>& target = settings().target;
    const std::optional<double>& seconds = settings().seconds;
    if (searching()) {
        progress.fraction =
            std::max(jobs().activeSeconds() / m_present.plan().seconds.value_or(HUGE_VAL), m_fraction);
        if (settings().error && m_fraction > 0)
            progress.secondsLeft = m_fractionAt * (1 / m_fraction - 1);
        progress.task = m_present.stage == SearchStage::Bracketing  ? tr("Bracketing the transition")
                        : m_present.stage == SearchStage::Narrowing ? tr("Narrowing the window")
                                                                    : tr("Measuring");
    } else if (!m_present.stage && (target || seconds)) {
        progress.fraction = fractionDone({target, seconds}, jobs().activeSeconds(), progress.fewest);
    }
    if (!searching() && !study() && m_present.needsWindow())
        progress.task = tr("Looking for the transition");
    return progress;
}

std::function<Document()> StudyController::documentMaker() const {
    if (!study())
        return nullptr;
    return [content = study(),
            planned = m_present.inPilots() ? Plan{settings().target, settings().seconds} : m_present.plan(),
            options = analysis()] {
        return Document{*content, planned, options};
    };
}

QString StudyController::name() const {
    const Parameters& parameters = settings().parameters;
    QString name = fileStemOf(parameters.model);
    for (const DeclaredValue& declared : declaredValues(parameters))
        name += u'-' + QString::number(declared.value);
    return name;
}

QString StudyController::command() const {
    return m_present.hasData() ? estimatesCommand(*study(), analysis())
                               : commandFor(settings().parameters, settings().seed, settings().target);
}

} // namespace lrperc
