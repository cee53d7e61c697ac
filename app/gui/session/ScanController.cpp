#include "app/gui/session/ScanController.h"

#include "engine/input/Limits.h"
#include "engine/storage/CommandText.h"
#include "engine/text/Failure.h"
#include "engine/text/Format.h"
#include "engine/theory/Theory.h"

namespace lrperc {

double ScanController::State::bytes() const {
    double total = 0;
    for (const AnalysedRow& entry : rows)
        for (const Study* study : studiesOf(*entry.row))
            total += bytesOf(*study);
    return total;
}

void ScanController::State::dropData() {
    for (AnalysedRow& entry : rows)
        entry = {std::make_shared<const ScanRow>(ScanRow{entry.row->sigma, 0, {}})};
    work = {};
    runsAgain = true;
}

bool ScanController::State::hasData() const {
    return std::ranges::any_of(rows, [](const AnalysedRow& entry) { return entry.row->study.has_value(); });
}

RunSnapshot ScanController::State::snapshot() const {
    RunSnapshot run{fileStemOf(header.model) + "-scan", true, work, nullptr};
    if (hasData())
        run.content = [state = std::make_shared<const State>(*this)] {
            return Document{state->whole(), planOf(state->perRow), state->analysis};
        };
    return run;
}

Scan ScanController::State::whole() const {
    Scan scan = header;
    for (const AnalysedRow& entry : rows)
        scan.rows.push_back(*entry.row);
    return scan;
}

ScanController::State ScanController::emptyState(const Scan& header, const ScanSettings& settings) {
    State state{header, {}, {{}, settings.secondsPerRow, settings.error}, {}};
    state.header.choosesMethod = settings.choosesMethod && methodOf(header.model).isDefault();
    std::vector<double> sigmas = settings.sigmas;
    if (sigmas.empty())
        sigmas = systemOf(header.model).literature(header.sharedParameters()).scanSigmas;
    // The form must offer a list even for a system that suggests none.
    if (sigmas.empty())
        sigmas = theory::publishedSigmas();
    for (const double sigma : sigmas)
        state.rows.push_back({std::make_shared<const ScanRow>(ScanRow{sigma, 0, {}})});
    return state;
}

ScanController::ScanController() : m_present(emptyState({}, {})) {
    connect(this, &Activity::dataChanged, this, &ScanController::analyseNext);
    connect(&m_analysis, &JobQueue::succeeded, this, &ScanController::analyseNext);
    connect(&m_analysis, &JobQueue::failed, this, &Activity::failed);
}

ScanSettings ScanController::settings() const {
    ScanSettings settings;
    for (const AnalysedRow& entry : rows())
        settings.sigmas.push_back(entry.row->sigma);
    settings.secondsPerRow = m_present.perRow.seconds.value_or(settings.secondsPerRow);
    settings.error = m_present.perRow.error;
    settings.choosesMethod = header().choosesMethod;
    return settings;
}

std::vector<AnalysedRow> ScanController::rowsBy(StudyMethod method) const {
    const std::optional<Model> model = systemOf(header().model).modelFor(method);
    const auto kept = model ? m_otherModels.find(*model) : m_otherModels.end();
    return kept != m_otherModels.end() && kept->second.header.extra == header().extra
               ? kept->second.rows
               : std::vector<AnalysedRow>();
}

std::span<const AnalysedRow> ScanController::rowsOf(Model model) const {
    if (model == header().model)
        return rows();
    const auto kept = m_otherModels.find(model);
    return kept != m_otherModels.end() ? kept->second.rows : std::span<const AnalysedRow>();
}

bool ScanController::isAnalysed() const {
    const auto current = [](const State& state) {
        return std::ranges::all_of(state.rows, &AnalysedRow::current);
    };
    return current(m_present) &&
           std::ranges::all_of(m_otherModels, [&current](const auto& kept) { return current(kept.second); });
}

std::vector<ScanController::State*> ScanController::states() {
    std::vector<State*> all{&m_present};
    for (auto& [model, state] : m_otherModels)
        all.push_back(&state);
    return all;
}

void ScanController::select(Model model) {
    if (model == header().model)
        return;
    Scan fresh;
    fresh.model = model;
    auto kept = m_otherModels.extract(model);
    m_otherModels[header().model] = m_present;
    m_otherHistories[header().model] = std::exchange(m_history, std::exchange(m_otherHistories[model], {}));
    show(kept ? std::move(kept.mapped()) : emptyState(fresh, {}));
}

void ScanController::follow(const StudySettings& study) {
    m_threads = study.threads;
    const Model model = study.parameters.model;
    if (!systemOf(model).hasSigma()) {
        pause();
        return;
    }
    select(model);
    if (state() == RunState::Idle) {
        m_present.header.boundary = study.parameters.boundary;
        m_present.header.seed = study.seed;
        m_present.header.extra = study.parameters.extra;
        m_present.header.sampling = nestedSystemOf(model) ? study.sampling : std::nullopt;
        emit settingsChanged();
    }
}

void ScanController::change(const ScanSettings& settings, Boundary boundary, Seed seed) {
    checkSeconds(settings.secondsPerRow);
    if (settings.sigmas.size() > maxScanRows)
        throw InputError("sigmas", tr("A scan takes at most %1 values of σ.").arg(maxScanRows));
    for (const double sigma : settings.sigmas)
        checkSigma(header().model, sigma);

    State next = emptyState(header(), settings);
    next.header.boundary = boundary;
    next.header.seed = seed;
    checkGrid(next.whole());
    std::size_t kept = 0;
    if (next.header == header())
        for (AnalysedRow& entry : next.rows)
            for (const AnalysedRow& earlier : rows())
                if (earlier.row->sigma == entry.row->sigma) {
                    entry = earlier;
                    ++kept;
                }
    // How near a row is to one error says nothing of another.
    for (AnalysedRow& entry : next.rows)
        if (settings.error != m_present.perRow.error && entry.row->shareOfGoal > 0) {
            ScanRow row = *entry.row;
            row.shareOfGoal = 0;
            entry.row = std::make_shared<const ScanRow>(std::move(row));
        }
    const bool begun = state() != RunState::Idle;
    if (kept == rows().size()) {
        next.work = m_present.work;
        next.analysis = m_present.analysis;
        show(std::move(next));
    } else {
        replace(std::move(next));
    }
    if (begun && state() != RunState::Finished)
        run();
}

void ScanController::begin(const ScanSettings& settings, Boundary boundary, Seed seed) {
    change(settings, boundary, hasData() ? header().seed : seed);
    if (state() == RunState::Idle || state() == RunState::Paused)
        run();
}

void ScanController::open(Scan scan, const Plan& plan, const Work& work, const AnalysisOptions& analysis) {
    select(scan.model);
    State next{{}, {}, plan.limits(), work, analysis};
    if (!plan.realizations && !plan.seconds && !plan.error)
        next.perRow.seconds = ScanSettings().secondsPerRow;
    for (ScanRow& row : std::exchange(scan.rows, {})) {
        const bool begun = row.study.has_value();
        next.rows.push_back({std::make_shared<const ScanRow>(std::move(row)), {}, !begun});
    }
    next.header = std::move(scan);
    replace(std::move(next));
}

void ScanController::replace(State next) {
    if (hasData() || state() != RunState::Idle)
        m_history.remember(leaving());
    if (m_present.work.isWorthKeeping())
        emit longRunLeft();
    show(std::move(next));
}

ScanController::State ScanController::leaving() const {
    State left = m_present;
    left.runsAgain = !hasData() && state() != RunState::Idle;
    return left;
}

void ScanController::show(State state) {
    const bool runsAgain = std::exchange(state.runsAgain, false);
    m_present = std::move(state);
    m_activeRow = 0;
    m_analysis.cancel();
    constexpr double nearlyAll = 0.99;
    announceReplacement(!hasData()                 ? RunState::Idle
                        : shareDone() >= nearlyAll ? RunState::Finished
                                                   : RunState::Paused);
    emit estimatesChanged();
    if (runsAgain)
        run();
}

void ScanController::run() {
    // Unlike a study, a scan never begins by itself.
    work().asked = true;
    if (resumeJob())
        return;
    if (state() == RunState::Finished) {
        double longest = 0;
        for (const AnalysedRow& entry : rows())
            longest = std::max(longest, entry.row->seconds);
        m_present.perRow = {{}, secondsToHalveNoise(m_present.perRow, longest)};
        emit settingsChanged();
    }
    launch([this, begun = m_present, threads = m_threads](const Job& job) {
        Experiment experiment{begun.whole(), planOf(begun.perRow), begun.analysis};
        advanceOnThreads(experiment, threads, job, [&](const ProgressReport& now) {
            const ScanRow& grown = std::get<Scan>(experiment.content).rows[now.row];
            job.post([this, index = now.row, row = std::make_shared<const ScanRow>(grown)] {
                m_present.rows[index].row = row;
                m_present.rows[index].current = !row->study;
                m_activeRow = index;
                noteGain();
            });
        });
    });
}

void ScanController::reanalyse() {
    m_analysis.cancel();
    for (State* state : states())
        for (AnalysedRow& entry : state->rows)
            entry.current = !entry.row->study;
    analyseNext();
}

void ScanController::analyseNext() {
    if (!m_analysis.idle())
        return;
    std::vector<std::pair<State*, std::size_t>> all;
    for (State* scan : states())
        for (std::size_t index = 0; index < scan->rows.size(); ++index)
            all.emplace_back(scan, index);
    // The rows take turns, so that the one being run cannot keep the others waiting.
    for (std::size_t tried = 0; tried < all.size(); ++tried) {
        m_analysedRow = (m_analysedRow + 1) % all.size();
        // The entry outlives the job, because show() cancels that whenever the rows are exchanged.
        const auto [scan, index] = all[m_analysedRow];
        AnalysedRow& entry = scan->rows[index];
        if (entry.current)
            continue;
        m_analysis.start([this, &entry, row = entry.row, options = scan->analysis](const Job& job) {
            job.post([this, &entry, row, estimates = analyze(*row, options)] {
                entry.estimates = estimates;
                entry.current = entry.row == row;
                emit estimatesChanged();
            });
        });
        if (state() != RunState::Running)
            m_analysis.hurry();
        return;
    }
}

void ScanController::reset() {
    replace(emptyState(header(), settings()));
}

void ScanController::newSeed() {
    change(settings(), header().boundary, randomSeed());
}

void ScanController::undo() {
    if (canUndo())
        show(m_history.undo(leaving()));
}

void ScanController::redo() {
    if (canRedo())
        show(m_history.redo(leaving()));
}

double ScanController::shareDone() const {
    double sum = 0;
    for (const AnalysedRow& entry : rows())
        sum += fractionDone(*entry.row, m_present.perRow);
    return rows().empty() ? 0 : sum / rows().size();
}

Progress ScanController::progress() const {
    Progress progress;
    progress.state = state();
    progress.fraction = shareDone();
    progress.counted = false;
    if (m_present.perRow.error) {
        std::vector<const ScanRow*> all;
        for (const AnalysedRow& entry : rows())
            all.push_back(entry.row.get());
        progress.secondsLeft = secondsLeft(all, std::vector(all.size(), m_present.perRow));
    }
    if (m_activeRow < rows().size())
        progress.task = tr("Scanning: σ = %1").arg(formatNumber(rows()[m_activeRow].row->sigma));
    return progress;
}

std::function<Document()> ScanController::documentMaker() const {
    return m_present.snapshot().content;
}

std::vector<RunSnapshot> ScanController::snapshots() {
    std::vector<RunSnapshot> runs;
    for (const State* state : states())
        runs.push_back(state->snapshot());
    return runs;
}

std::vector<Work*> ScanController::works() {
    std::vector<Work*> all;
    for (State* state : states())
        all.push_back(&state->work);
    return all;
}

QString ScanController::name() const {
    return m_present.snapshot().name;
}

QString ScanController::command() const {
    return estimatesCommand(m_present.whole(), m_present.perRow, m_present.analysis);
}

} // namespace lrperc
