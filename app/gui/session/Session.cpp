#include "app/gui/session/Session.h"

#include "engine/text/Failure.h"
#include "engine/text/Format.h"

#include <QScopedValueRollback>
#include <cmath>

namespace lrperc {
namespace {

void useAllSizes(StudyController& study) {
    AnalysisOptions options = study.analysis();
    options.excludedSizes.clear();
    study.setAnalysis(options);
}

} // namespace

double roundedControl(double control, const Grid& window) {
    // Four digits tell apart the pixels of a window that is a tenth as wide as its values are large.
    const double narrowness = window.max > window.min ? 0.1 * window.max / (window.max - window.min) : 1;
    const int more = narrowness > 1 ? static_cast<int>(std::ceil(std::log10(narrowness))) : 0;
    return QString::number(control, 'g', 4 + more).toDouble();
}

std::vector<std::unique_ptr<Session::Run>> Session::makeRuns() {
    std::vector<std::unique_ptr<Run>> runs;
    for (const ThresholdMethod* method : allMethods())
        for (const System* system : crossingSystems())
            if (const std::optional<Model> model = system->modelFor(method->id)) {
                runs.push_back(std::make_unique<Run>(*model));
                break;
            }
    return runs;
}

Session::Session() {
    for (const std::unique_ptr<Run>& run : m_runs)
        connectRun(*run);
    connect(&study(), &Activity::settingsChanged, this, &Session::guideScan);
    connect(this, &Session::shownEstimatesChanged, this, &Session::followThreshold);
    guideScan();
    connect(&m_scan, &Activity::failed, this, &Session::failed);

    connect(&m_files, &FileController::openingScan, this, &Session::prepareForScan);
    connect(&m_files, &FileController::opened, this, &Session::showOpened);
    connect(&m_files, &FileController::failed, this, &Session::failed);
    connect(&m_files, &FileController::pinsOpened, &m_pins, &PinController::open);

    connect(&m_pins, &PinController::failed, this, &Session::failed);
    connect(&m_pins, &PinController::changed, this, [this] { m_files.setPins(m_pins.pinnedRuns()); });
    connect(&m_pins, &PinController::displacing, &m_files.autosave(), &Autosave::leavePins);
}

Session::~Session() {
    // The last autosave should have the cores to itself.
    for (Activity* activity : m_files.document().activities())
        activity->halt();
}

std::vector<StudyController*> Session::studies() const {
    std::vector<StudyController*> all;
    all.reserve(m_runs.size());
    for (const std::unique_ptr<Run>& run : m_runs)
        all.push_back(&run->study);
    return all;
}

Session::Run& Session::runBy(StudyMethod method) const {
    return **std::ranges::find(m_runs, method, [](const auto& run) { return run->study.method(); });
}

RunResult Session::resultBy(StudyMethod method) const {
    const auto& [study, analysis] = runBy(method);
    RunResult result{study.settings().parameters, study.settings().seed, 0, analysis.estimates()};
    if (const std::optional<Curves>& curves = analysis.curves(); curves && !curves->sizes.empty())
        result.realizations =
            std::ranges::min_element(curves->sizes, {}, &SizeCurves::realizations)->realizations;
    return result;
}

std::optional<Estimates> Session::betterEstimates() const {
    const auto errorOf = [](const Run& run) {
        const std::optional<Estimate>& critical = run.analysis.estimates().critical;
        return critical ? critical->error : HUGE_VAL;
    };
    // Whoever leaves out sizes or tries another power wants to see what that does to this study's result.
    if (!shownStudy().present().stage || shownStudy().analysis().changesResults())
        return {};
    const Run* best = m_shown;
    for (const std::unique_ptr<Run>& run : m_runs)
        if (run->study.present().stage == SearchStage::Measuring &&
            describes(run->study.settings().parameters, m_model) && errorOf(*run) < errorOf(*best))
            best = run.get();
    return best == m_shown ? std::nullopt : std::optional(best->analysis.estimates());
}

void Session::connectRun(Run& run) {
    connect(&run.study, &Activity::replaced, this, [this, &run] { takeModelOf(run.study); });
    const auto relay = [this, &run](auto* sender, auto signal, void (Session::*shown)()) {
        connect(sender, signal, this, [this, &run, shown] {
            if (&run == m_shown)
                emit(this->*shown)();
        });
    };
    relay(&run.study, &Activity::replaced, &Session::shownReplaced);
    relay(&run.study, &Activity::settingsChanged, &Session::shownSettingsChanged);
    relay(&run.study, &Activity::stateChanged, &Session::shownStateChanged);
    // The result of a search may be that of another method; see betterEstimates().
    for (const auto signal : {&AnalysisController::cleared, &AnalysisController::estimatesChanged})
        connect(&run.analysis, signal, this, [this, &run] {
            if (&run == m_shown || shownStudy().present().stage)
                emit shownEstimatesChanged();
        });
    connect(&run.study, &Activity::dataChanged, this, &Session::followThreshold);
    connect(&run.study, &Activity::failed, this, &Session::failed);
    connect(&run.analysis, &AnalysisController::failed, this, &Session::failed);

    // A study and the scan each want all cores, so the one started last gets them.
    const auto takeTurns = [this](Activity& one, Activity& other) {
        connect(&one, &Activity::stateChanged, this, [&one, &other] {
            if (one.state() == RunState::Running)
                other.pause();
        });
    };
    takeTurns(run.study, m_scan);
    takeTurns(m_scan, run.study);
}

void Session::attempt(const std::function<void()>& request) {
    if (const QString failure = failureOf(request); !failure.isEmpty())
        emit failed(failure);
}

void Session::takeModelOf(const StudyController& leader) {
    if (m_following)
        return;
    const QScopedValueRollback following(m_following, true);
    if (std::exchange(m_model, modelOf(leader.settings().parameters, m_model)) != m_model)
        for (StudyController* other : studies())
            if (other != &leader)
                other->follow(m_model);
    if (&leader == &shownStudy() && &leader != &study())
        startIfIdle(study(), leader.settings());
}

void Session::startIfIdle(StudyController& study, const StudySettings& other) {
    if (study.state() != RunState::Idle)
        return;
    attempt([&] {
        StudySettings settings = study.settings();
        if (!study.canUndo()) {
            settings.seed = other.seed;
            settings.threads = other.threads;
        }
        checkSettings(settings);
        if (settings != study.settings())
            study.prepare(settings);
        study.run();
    });
}

void Session::showMethod(StudyMethod method) {
    Run& next = runBy(method);
    if (&next == m_shown)
        return;
    if (&next.study != &study()) {
        const bool begins = next.study.state() == RunState::Idle;
        startIfIdle(next.study, study().settings());
        startIfIdle(study(), next.study.settings());
        // The user has added this run to a document, whose file now lacks it.
        if (begins && !m_files.document().path().isEmpty())
            next.study.work().asked = true;
    }
    m_shown = &next;
    emit shownReplaced();
    emit shownSettingsChanged();
    emit shownStateChanged();
    emit shownEstimatesChanged();
}

void Session::showOpened(Activity& activity) {
    guideScan();
    // A scan that came beside the main run is not left hidden behind an empty one.
    for (const ThresholdMethod* method : allMethods())
        if (const std::optional<Model> model = system().modelFor(method->id);
            model && !m_scan.hasData() && m_scan.state() == RunState::Idle &&
            std::ranges::any_of(m_scan.rowsOf(*model),
                                [](const AnalysedRow& entry) { return entry.row->study.has_value(); }))
            setScanMethod(method->id);
    releaseControl();
    emit opened(activity);
}

void Session::guideScan() {
    StudySettings settings = study().settings();
    Parameters& parameters = settings.parameters;
    parameters.model = system().modelFor(m_scanMethod).value_or(parameters.model);
    parameters.boundary = boundaryFor(parameters.model, parameters.boundary);
    m_scan.follow(settings);
}

void Session::setScanMethod(StudyMethod method) {
    m_scanMethod = method;
    guideScan();
}

void Session::setScanChoosesMethod(bool chooses) {
    setScanMethod(defaultMethod().id);
    ScanSettings settings = m_scan.settings();
    if (std::exchange(settings.choosesMethod, chooses) != chooses)
        m_scan.change(settings, m_scan.header().boundary, m_scan.header().seed);
}

void Session::prepareForScan(Model model) {
    if (defaultModelOf(model) != m_model.system)
        study().prepare(switchModel(study().settings(), defaultModelOf(model)));
    setScanMethod(systemOf(model).method());
}

void Session::followThreshold() {
    if (isControlHeld() && m_control <= maxControl())
        return;
    m_controlSetFor.reset();
    const Grid& grid = shownStudy().settings().parameters.grid;
    const auto rounded = [&](double value) {
        return std::min(std::clamp(roundedControl(value, grid), grid.min, grid.max), maxControl());
    };
    double control = std::min(m_control, maxControl());
    if (shownStudy().study() && std::exchange(m_controlGrid, grid) != grid)
        control = rounded((grid.min + grid.max) / 2);
    // It stands still while the estimate only wavers. The margin is more than rounding can take, so the last
    // digit never flips to and fro. A finished run wavers no more.
    const std::optional<Estimate>& critical = shownAnalysis().estimates().critical;
    if (critical && !shownAnalysis().options().power &&
        (shownStudy().state() == RunState::Finished ||
         std::abs(critical->value - control) >
             2 * critical->error + std::min(0.0005 * critical->value, 0.005 * (grid.max - grid.min))))
        control = rounded(critical->value);
    if (std::exchange(m_control, control) != control)
        emit controlChanged();
}

void Session::releaseControl() {
    m_controlSetFor.reset();
    m_controlGrid.reset();
    followThreshold();
    emit controlChanged();
}

void Session::setControl(double control) {
    if (!(control >= 0 && control <= maxControl()))
        throw InputError(
            "control",
            tr("%1 must be between 0 and %2.").arg(system().symbols().control, formatNumber(maxControl())));
    m_control = control;
    m_controlSetFor = system().model();
    emit controlChanged();
}

void Session::setModel(Model model) {
    if (model != system().model())
        study().switchTo(model);
}

void Session::start(const ViewSetup& setup) {
    const Model model = setup.study.parameters.model;
    const StudyMethod method = systemOf(model).method();
    StudyController& chosen = studyBy(method);
    for (StudyController* other : studies())
        if (other != &study())
            other->pause();
    if (&chosen != &study())
        study().prepare(switchModel(setup.study, defaultModelOf(model)));
    chosen.prepare(setup.study, setup.keepsWindow);
    if (setup.start == Start::Scan || &chosen != &study())
        setScanMethod(method);
    if (setup.start == Start::Scan && m_scan.header().extra != setup.study.parameters.extra) {
        // Only a scan that has not begun takes the parameters of the study.
        m_scan.reset();
        guideScan();
    }
    releaseControl();
    if (setup.control)
        setControl(*setup.control);
    useAllSizes(chosen);
    // Pins would stretch the axes of a view that was set up without them.
    m_pins.hideAll();

    switch (setup.start) {
    case Start::Run:
        return chosen.run();
    case Start::Find:
        return chosen.find();
    case Start::Scan:
        return m_scan.begin(setup.scan, setup.study.parameters.boundary, setup.study.seed);
    case Start::Nothing:
        return m_scan.pause();
    }
}

void Session::takeAdvice(Advice advice) {
    StudyController& study = shownStudy();
    AnalysisController& analysis = shownAnalysis();
    attempt([&] {
        if (advice == Advice::UseOwnPower)
            analysis.setPower({});
        else if (advice == Advice::UseAllSizes ||
                 (advice == Advice::AddSize && !analysis.options().excludedSizes.empty()))
            useAllSizes(study);
        else if (advice != Advice::Run && advice != Advice::RunLonger)
            study.changeOnRequest(advised(study.settings(), advice, analysis.estimates()));
        else if (study.state() != RunState::Running)
            study.runOnRequest();
    });
}

void Session::explore(double sigma) {
    releaseControl();
    SharedStudy begun;
    for (const AnalysedRow& entry : m_scan.rows())
        if (const std::optional<Study>& own = entry.row->study; own && entry.row->sigma == sigma)
            begun = SharedStudy(entry.row, &*own);
    StudyController& owner = studyBy(begun ? systemOf(begun->parameters.model).method() : scanMethod());
    if (begun) {
        owner.open(begun, {.realizations = {}, .seconds = {}, .search = true, .addSizes = true}, {});
    } else {
        Parameters wanted = m_scan.header().sharedParameters();
        wanted.sigma = sigma;
        study().change(withModel(study().settings(), modelOf(wanted, m_model)));
        if (study().state() == RunState::Idle)
            study().run();
    }
    emit opened(owner);
}

} // namespace lrperc
