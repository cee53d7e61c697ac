#include "app/gui/session/AnalysisController.h"

namespace lrperc {

AnalysisController::AnalysisController(StudyController& source) : m_source(source) {
    m_age.start();
    connect(&source, &Activity::replaced, this, &AnalysisController::clear);
    connect(&source, &StudyController::analysisChanged, this, &AnalysisController::refresh);
    connect(&source, &Activity::dataChanged, this, &AnalysisController::request);
    connect(&source, &Activity::stateChanged, this, &AnalysisController::hurryIfStill);
    for (JobQueue* queue : {&m_quick, &m_thorough, &m_collapse})
        connect(queue, &JobQueue::failed, this, &AnalysisController::failed);
    connect(&m_fit, &JobQueue::ended, this, [this](const QString& failure) {
        if (!failure.isEmpty())
            emit fitted({{}, {}, failure});
    });
}

void AnalysisController::clear() {
    for (JobQueue* queue : {&m_quick, &m_thorough, &m_collapse})
        queue->cancel();
    m_fit.cancel();
    m_curves.reset();
    m_estimates = m_exponents = {};
    m_exponentsOf.reset();
    m_age.start();
    emit cleared();
    emit optionsChanged();
}

void AnalysisController::request() {
    const SharedStudy study = m_source.study();
    if (!study)
        return;
    // A search goes through pilot studies of its own, whose exponents say nothing of the next one.
    if (study->parameters.grid != m_grid || study->seed() != m_seed) {
        m_thorough.cancel();
        m_exponents = {};
    }
    m_grid = study->parameters.grid;
    m_seed = study->seed();

    // Curves change as 1/√t, so an old run needs repainting far less often than a new one.
    const std::chrono::milliseconds rest(std::clamp<qint64>(m_age.elapsed() / 6, 40, 500));
    m_quick.start(
        [this, study, options = options()](const Job& job) mutable {
            options.exponents = false;
            job.post([this, study, curves = curvesOf(*study), estimates = analyze(*study, options)] {
                m_curves = curves;
                emit curvesChanged();
                publish(m_exponentsOf.lock() == study ? m_exponents : estimates);
                // The first exponents should not wait for the end of a rest.
                if (estimates.status == Status::Found && m_exponents.status != Status::Found)
                    m_thorough.hurry();
            });
        },
        rest);
    if (study->realizations() > 0)
        m_thorough.start(
            [this, study, options = options()](const Job& job) {
                job.post([this, study, estimates = analyze(*study, options)] {
                    m_exponents = estimates;
                    m_exponentsOf = study;
                    if (m_curves)
                        publish(study == m_source.study() ? estimates : m_estimates);
                });
            },
            3 * rest);
    hurryIfStill();
}

void AnalysisController::hurryIfStill() {
    if (m_source.state() == RunState::Running)
        return;
    m_quick.hurry();
    m_thorough.hurry();
}

void AnalysisController::publish(Estimates estimates) {
    if (estimates.status == m_exponents.status) {
        estimates.inverseNu = m_exponents.inverseNu;
        estimates.inverseNuFromRatio = m_exponents.inverseNuFromRatio;
        estimates.deltaEta = m_exponents.deltaEta;
        estimates.eta = m_exponents.eta;
        estimates.largestClusters = m_exponents.largestClusters;
        estimates.fractalDimension = m_exponents.fractalDimension;
        estimates.scalingFit = m_exponents.scalingFit;
        estimates.caveats = m_exponents.caveats;
        if (estimates.critical) {
            estimates.advice = m_exponents.advice;
            estimates.suggestedGrid = m_exponents.suggestedGrid;
        }
    }
    m_estimates = std::move(estimates);
    emit estimatesChanged();
}

void AnalysisController::setPower(std::optional<double> power) {
    AnalysisOptions next = options();
    next.power = power;
    m_source.setAnalysis(next);
}

void AnalysisController::toggleSize(Size size) {
    AnalysisOptions next = options();
    if (std::erase(next.excludedSizes, size) == 0)
        next.excludedSizes.insert(std::ranges::upper_bound(next.excludedSizes, size), size);
    m_source.setAnalysis(next);
}

void AnalysisController::refresh() {
    m_quick.cancel();
    m_thorough.cancel();
    m_estimates = m_exponents = {};
    m_exponentsOf.reset();
    emit optionsChanged();
    request();
}

void AnalysisController::requestCollapse(Observable observable, const CollapseParameters& parameters) {
    if (!m_curves)
        return;
    m_collapse.start([this, curves = *m_curves, observable, parameters, options = options()](const Job& job) {
        job.post([this, result = collapse(curves, observable, parameters, options.excludedSizes)] {
            emit collapsed(result);
        });
    });
}

void AnalysisController::requestFit(Observable observable, const CollapseParameters& start) {
    if (!m_source.study()) {
        emit fitted({.best = {},
                     .errors = {},
                     .message = tr("There are no curves to fit yet. Press Run."),
                     .advice = {Advice::Run}});
        return;
    }
    m_fit.start([this, study = m_source.study(), observable, start, options = options()](const Job& job) {
        job.post([this, fit = fitCollapse(*study, observable, start, options.excludedSizes)] {
            emit fitted(fit);
        });
    });
}

} // namespace lrperc
