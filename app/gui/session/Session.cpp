#include "app/gui/session/Session.h"

#include "app/gui/session/Advised.h"
#include "engine/model/Failure.h"
#include "engine/model/Format.h"
#include "engine/model/InputError.h"

namespace lrperc {
namespace {

void useAllSizes(StudyController& study) {
    AnalysisOptions options = study.analysis();
    options.excludedSizes.clear();
    study.setAnalysis(options);
}

/// Gives a study the σ and the parameters of another, and starts it if it has nothing to show.
void catchUp(StudyController& study, const Parameters& leader) {
    StudySettings settings = study.settings();
    settings.parameters.sigma = leader.sigma;
    settings.parameters.extra = leader.extra;
    if (settings != study.settings()) {
        settings.automaticWindow = true;
        study.change(settings);
    }
    if (study.state() == RunState::Idle)
        study.run();
}

Model crossingModel(Model model) {
    return systemOf(model).modelFor(StudyMethod::Crossing).value_or(model);
}

} // namespace

Session::Session() {
    connect(&m_study, &Activity::settingsChanged, this, &Session::guideScan);
    connect(&m_study, &Activity::dataChanged, this, &Session::followStudy);
    connect(&m_analysis, &AnalysisController::estimatesChanged, this, &Session::followStudy);
    guideScan();
    relaySignals(m_study, m_analysis);
    relaySignals(m_growth, m_growthAnalysis);
    connect(&m_study, &Activity::replaced, this, [this] {
        if (m_shownMethod != StudyMethod::Growth || !system().modelFor(StudyMethod::Growth))
            m_growth.pause();
    });

    // Each wants all cores, so the one started last gets them.
    const auto takeTurns = [this](Activity& one, Activity& other) {
        connect(&one, &Activity::stateChanged, this, [&one, &other] {
            if (one.state() == RunState::Running)
                other.pause();
        });
    };
    for (StudyController* study : {&m_study, &m_growth}) {
        takeTurns(*study, m_scan);
        takeTurns(m_scan, *study);
    }
    connect(&m_scan, &Activity::failed, this, &Session::failed);
    connect(&m_growth, &Activity::replaced, this, [this] {
        if (m_shownMethod == StudyMethod::Growth)
            followGrowth();
    });
    connect(&m_files, &FileController::openingScan, this, &Session::prepareForScan);
    connect(&m_files, &FileController::opened, this, [this](const Activity& opened) {
        if (&opened == &m_growth)
            followGrowth();
    });
    connect(&m_files, &FileController::failed, this, &Session::failed);
    connect(&m_files, &FileController::opened, this, &Session::releaseControl);

    connect(&m_pins, &PinController::failed, this, &Session::failed);
    connect(&m_pins, &PinController::changed, this, [this] { m_files.setPins(m_pins.pinnedRuns()); });
    connect(&m_pins, &PinController::displacing, &m_files.autosave(), &Autosave::leavePins);
    connect(&m_files, &FileController::pinsOpened, &m_pins, &PinController::open);
}

Session::~Session() {
    // The last autosave should have the cores to itself.
    m_study.halt();
    m_growth.halt();
    m_scan.halt();
}

void Session::relaySignals(StudyController& study, AnalysisController& analysis) {
    const auto relay = [this, &study](auto* sender, auto signal, void (Session::*shown)()) {
        connect(sender, signal, this, [this, &study, shown] {
            if (&study == &shownStudy())
                emit(this->*shown)();
        });
    };
    relay(&study, &Activity::replaced, &Session::shownReplaced);
    relay(&study, &Activity::settingsChanged, &Session::shownSettingsChanged);
    relay(&study, &Activity::stateChanged, &Session::shownStateChanged);
    relay(&analysis, &AnalysisController::cleared, &Session::shownEstimatesChanged);
    relay(&analysis, &AnalysisController::estimatesChanged, &Session::shownEstimatesChanged);
    connect(&study, &Activity::failed, this, &Session::failed);
    connect(&analysis, &AnalysisController::failed, this, &Session::failed);
}

void Session::reportFailure(const std::function<void()>& request) {
    if (const QString failure = failureOf(request); !failure.isEmpty())
        emit failed(failure);
}

void Session::showMethod(StudyMethod method) {
    if (method == m_shownMethod)
        return;
    if (method == StudyMethod::Growth)
        reportFailure([this] {
            if (m_growth.state() == RunState::Idle && !m_growth.canUndo()) {
                StudySettings first = m_growth.settings();
                first.seed = m_study.settings().seed;
                first.threads = m_study.settings().threads;
                m_growth.prepare(first);
            }
            catchUp(m_growth, m_study.settings().parameters);
            catchUp(m_study, m_growth.settings().parameters);
        });
    m_shownMethod = method;
    emit shownReplaced();
    emit shownSettingsChanged();
    emit shownStateChanged();
    emit shownEstimatesChanged();
}

void Session::followGrowth() {
    reportFailure([this] {
        const Parameters& leader = m_growth.settings().parameters;
        setModel(crossingModel(leader.model));
        catchUp(m_study, leader);
    });
}

void Session::guideScan() {
    StudySettings settings = m_study.settings();
    Parameters& parameters = settings.parameters;
    parameters.model = system().modelFor(m_scanMethod).value_or(parameters.model);
    parameters.boundary = boundaryFor(parameters.model, parameters.boundary);
    m_scan.follow(settings);
}

void Session::setScanMethod(StudyMethod method) {
    m_scanMethod = method;
    guideScan();
}

void Session::prepareForScan(Model model) {
    if (crossingModel(model) != system().model())
        m_study.prepare(switchModel(m_study.settings(), crossingModel(model)));
    setScanMethod(systemOf(model).method());
}

void Session::followStudy() {
    const Parameters& parameters = m_study.settings().parameters;
    if (isControlHeld() && m_control <= maxControl())
        return;
    m_controlSetFor.reset();
    const Grid& grid = parameters.grid;
    const auto rounded = [&grid](double value) {
        return std::clamp(QString::number(value, 'g', 3).toDouble(), grid.min, grid.max);
    };
    double control = std::min(m_control, maxControl());
    if (m_study.study() && std::exchange(m_controlGrid, grid) != grid)
        control = rounded((grid.min + grid.max) / 2);
    // It stands still while the estimate only wavers.
    const std::optional<Estimate>& critical = m_analysis.estimates().critical;
    // The margin is more than rounding to three digits can take, so the last digit never flips to and fro.
    constexpr double margin = 0.005;
    if (critical && !m_analysis.options().power &&
        std::abs(critical->value - control) > 2 * critical->error + margin * critical->value)
        control = rounded(critical->value);
    if (std::exchange(m_control, control) != control)
        emit controlChanged();
}

void Session::releaseControl() {
    m_controlSetFor.reset();
    m_controlGrid.reset();
    followStudy();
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
        m_study.switchTo(model);
}

void Session::start(const ViewSetup& setup) {
    const Model model = setup.study.parameters.model;
    const StudyMethod method = systemOf(model).method();
    StudyController& study = studyBy(method);
    m_growth.pause();
    if (method == StudyMethod::Growth)
        m_study.prepare(switchModel(setup.study, crossingModel(model)));
    study.prepare(setup.study);
    if (setup.start == Start::Scan || method == StudyMethod::Growth)
        setScanMethod(method);
    if (setup.start == Start::Scan && m_scan.header().extra != setup.study.parameters.extra) {
        // Only a scan that has not begun takes the parameters of the study.
        m_scan.reset();
        guideScan();
    }
    releaseControl();
    if (setup.control)
        setControl(*setup.control);
    useAllSizes(study);
    // Pins would stretch the axes of a view that was set up without them.
    m_pins.hideAll();

    switch (setup.start) {
    case Start::Run:
        return study.run();
    case Start::Find:
        return study.find();
    case Start::Scan:
        return m_scan.begin(setup.scan, setup.study.parameters.boundary, setup.study.seed);
    case Start::Nothing:
        return m_scan.pause();
    }
}

void Session::takeAdvice(Advice advice) {
    StudyController& study = shownStudy();
    AnalysisController& analysis = shownAnalysis();
    reportFailure([&] {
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
    for (const AnalysedRow& entry : m_scan.rows()) {
        const std::optional<Study>& study = entry.row->study;
        if (entry.row->sigma == sigma && study) {
            studyBy(scanMethod()).open(SharedStudy(entry.row, &*study), {{}, {}, true, true}, {});
            if (scanMethod() == StudyMethod::Growth)
                followGrowth();
            return;
        }
    }
    StudySettings settings = m_study.settings();
    settings.parameters.sigma = sigma;
    if (scanMethod() == StudyMethod::Crossing)
        settings.parameters.boundary = m_scan.header().boundary;
    settings.parameters.extra = m_scan.header().extra;
    settings.automaticWindow = true;
    m_study.change(settings);
    if (m_study.state() == RunState::Idle)
        m_study.run();
}

} // namespace lrperc
