#include "app/gui/pages/Pages.h"

#include "app/gui/pages/Feeds.h"
#include "app/gui/pages/FigureOrigins.h"
#include "app/gui/pages/MeasurementFeed.h"
#include "app/gui/session/Session.h"
#include "app/gui/shell/Follow.h"
#include "widgets/panels/algorithm/AlgorithmPanel.h"
#include "widgets/panels/collapse/CollapsePanel.h"
#include "widgets/panels/curves/CurvesPanel.h"
#include "widgets/panels/drift/DriftPanel.h"
#include "widgets/panels/growth/GrowthPanel.h"
#include "widgets/panels/histograms/HistogramPanel.h"
#include "widgets/panels/largest/LargestPanel.h"
#include "widgets/panels/phase/PhaseDiagramPanel.h"
#include "widgets/panels/phase/PhasePlot.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/plot/PlotView.h"

namespace lrperc {
namespace {

template <class Figures>
QList<ExportItem> itemsOf(const Figures& figures, const std::function<Provenance()>& origin,
                          OnDemandPanel* panel = nullptr) {
    QList<ExportItem> items;
    for (const Figure* figure : figures)
        items.append({figure, origin, panel});
    return items;
}

} // namespace

Pages::Pages(Session& session)
    : picture(new PicturePanel), curves(new CurvesPanel), histograms(new HistogramPanel),
      drift(new DriftPanel), collapse(new CollapsePanel), phaseDiagram(new PhaseDiagramPanel),
      algorithm(new AlgorithmPanel), largest(new LargestPanel), growth(new GrowthPanel), m_session(session) {
    connectPictures();
    connectCurves();
    connectCollapse();
    connectPhaseDiagram();
    connectGrowth();
}

QWidget* Pages::page(Tab tab) const {
    return QList<QWidget*>{curves, histograms, drift, collapse, phaseDiagram, algorithm, largest, growth}.at(
        static_cast<int>(tab));
}

void Pages::showPins(const ShownPins& pins) const {
    curves->setPins(pins);
    largest->setPins(pins);
    drift->setPins(pins);
    growth->setPins(pins);
    phaseDiagram->setPins(pins);
}

void Pages::attempt(const std::function<void()>& request) {
    if (const QString failure = failureOf(request); !failure.isEmpty())
        emit failed(failure);
}

void Pages::moveControl(double control) {
    // A pixel is worth no more than four digits, and the number box should not show more.
    const double rounded = QString::number(control, 'g', 4).toDouble();
    attempt([&] { m_session.setControl(std::clamp(rounded, 0.0, m_session.maxControl())); });
}

void Pages::connectPictures() {
    attachFeed(*picture);
    attachFeed(*histograms);
    attachFeed(*algorithm);
    attachFeed(*largest);
    connect(picture, &PicturePanel::specimenChanged, this,
            [this] { largest->setPictured(picture->request().specimen); });
    connect(largest, &LargestPanel::controlMoved, this, &Pages::moveControl);
    for (const OnDemandPanel* panel : QList<OnDemandPanel*>{picture, histograms, algorithm, largest})
        connect(panel, &OnDemandPanel::failed, this, &Pages::failed);
    follow(&m_session.study(), &Activity::settingsChanged, this, [this] {
        const StudySettings& settings = m_session.study().settings();
        const Parameters& parameters = settings.parameters;
        const PictureSource source{parameters.model, parameters.sigma, parameters.boundary, settings.seed,
                                   parameters.extra};
        largest->setStudy(parameters, settings.seed);
        picture->setSource(source);
        picture->setControlRange(parameters.grid.min, parameters.grid.max);
        histograms->setSource(source);
        histograms->setSystemSize(parameters.sizes.back());
        algorithm->setSource(source);
    });
    follow(&m_session, &Session::controlChanged, this, [this] {
        picture->setControl(m_session.control());
        curves->setControl(m_session.control());
        histograms->setControl(m_session.control());
        algorithm->setControl(m_session.control());
    });
    connect(picture, &PicturePanel::controlRequested, this, &Pages::moveControl);
}

void Pages::connectCurves() {
    AnalysisController* analysis = &m_session.analysis();
    connect(analysis, &AnalysisController::cleared, this, [this] {
        curves->clear();
        largest->setEstimates({});
        drift->clear();
        collapse->clear();
    });
    follow(analysis, &AnalysisController::curvesChanged, this, [this, analysis] {
        if (const std::optional<Curves>& present = analysis->curves())
            curves->setCurves(*present);
    });
    follow(analysis, &AnalysisController::estimatesChanged, this, [this] { showEstimates(); });
    follow(analysis, &AnalysisController::optionsChanged, this, [this, analysis] {
        curves->setExcludedSizes(analysis->options().excludedSizes);
        drift->setExcludedSizes(analysis->options().excludedSizes);
        curves->showPower(analysis->options().power, m_session.study().settings().parameters);
    });
    connect(curves, &CurvesPanel::sizeToggled, analysis, &AnalysisController::toggleSize);
    connect(drift, &DriftPanel::sizeToggled, analysis, &AnalysisController::toggleSize);

    connect(curves, &CurvesPanel::powerChanged, this,
            [this, analysis] { analysis->setPower(curves->power(m_session.study().settings().parameters)); });

    connect(curves, &CurvesPanel::controlMoved, this, &Pages::moveControl);
    connect(curves, &CurvesPanel::refineRequested, this, [this](double min, double max) {
        attempt([&] { m_session.study().changeOnRequest(refined(m_session.study().settings(), min, max)); });
    });
}

void Pages::showEstimates() {
    AnalysisController& analysis = m_session.analysis();
    const std::optional<Curves>& present = analysis.curves();
    if (!present)
        return;
    curves->setEstimates(analysis.estimates());
    largest->setEstimates(analysis.estimates());
    drift->setEstimates(present->parameters, analysis.estimates());
    collapse->setEstimates(present->parameters, analysis.estimates());
    analysis.requestCollapse(collapse->observable(), collapse->parameters());
}

void Pages::connectCollapse() {
    AnalysisController* analysis = &m_session.analysis();
    const auto redraw = [this, analysis] {
        analysis->requestCollapse(collapse->observable(), collapse->parameters());
    };
    connect(collapse, &CollapsePanel::parametersChanged, this, redraw);
    connect(collapse, &CollapsePanel::fitRequested, this,
            [this, analysis] { analysis->requestFit(collapse->observable(), collapse->parameters()); });
    connect(analysis, &AnalysisController::collapsed, collapse, &CollapsePanel::setCollapse);
    connect(analysis, &AnalysisController::fitted, this, [this, redraw](const CollapseFit& fit) {
        collapse->setFit(fit);
        redraw();
    });
}

void Pages::connectPhaseDiagram() {
    follow(&m_session.scan(), &ScanController::estimatesChanged, this, [this] { showScan(); });
    connect(phaseDiagram, &PhaseDiagramPanel::sigmaChosen, this, [this](double sigma) {
        attempt([&] {
            m_session.explore(sigma);
            emit explored();
        });
    });
}

void Pages::showScan() {
    const auto rowsOf = [this](Model model) {
        std::vector<PhaseRow> own;
        for (const AnalysedRow& entry : m_session.scan().rowsOf(model))
            own.push_back({entry.row->sigma, entry.estimates});
        return own;
    };
    phaseDiagram->setDimensionScans({.chain = rowsOf(Model::Chain), .plane = rowsOf(Model::Plane)});
    std::vector<PhaseRow> rows = rowsOf(m_session.scan().header().model);
    for (const AnalysedRow& entry : m_session.scan().rowsBy(otherMethod(m_session.scan().header().model))) {
        if (!entry.estimates)
            continue;
        const auto same = std::ranges::find(rows, entry.row->sigma, &PhaseRow::sigma);
        if (same == rows.end())
            rows.push_back({entry.row->sigma, {}, entry.estimates});
        else
            same->byOtherMethod = entry.estimates;
    }
    phaseDiagram->setRows(m_session.scan().header().sharedParameters(), rows);
}

void Pages::connectGrowth() {
    attachFeed(*growth);
    connect(growth, &OnDemandPanel::failed, this, &Pages::failed);
    connect(growth, &GrowthPanel::controlMoved, this, &Pages::moveControl);
    const auto showPictured = [this] {
        const StudySettings& settings = m_session.growth().settings();
        const Parameters& parameters = settings.parameters;
        growth->setPictured(
            {parameters.model, parameters.sigma, parameters.boundary, settings.seed, parameters.extra},
            m_session.control());
    };
    connect(&m_session.growth(), &Activity::settingsChanged, this, showPictured);
    follow(&m_session, &Session::controlChanged, this, showPictured);

    AnalysisController* analysis = &m_session.growthAnalysis();
    const auto showResults = [this, analysis] {
        growth->setResults(
            analysis->curves().value_or(Curves{m_session.growth().settings().parameters, 0, {}}),
            analysis->estimates(), analysis->options().excludedSizes);
    };
    connect(analysis, &AnalysisController::cleared, this, showResults);
    follow(analysis, &AnalysisController::estimatesChanged, this, showResults);
    connect(growth, &GrowthPanel::sizeToggled, analysis, &AnalysisController::toggleSize);

    const auto showCrossings = [this] { growth->setCrossings(m_session.analysis().estimates()); };
    connect(&m_session.analysis(), &AnalysisController::cleared, this, showCrossings);
    follow(&m_session.analysis(), &AnalysisController::estimatesChanged, this, showCrossings);
}

QList<ExportItem> Pages::figures(Tab tab) const {
    const auto ofStudy = [this] { return originOf(m_session.study(), m_session.analysis()); };
    switch (tab) {
    case Tab::Curves:
        return itemsOf(curves->figures(), ofStudy);
    case Tab::Largest:
        return itemsOf(
            largest->figures(), [this] { return originOf(*largest); }, largest);
    case Tab::Clusters:
        return itemsOf(
            histograms->figures(),
            [this] {
                const Distributions& shown = histograms->distributions();
                return originOf(shown.specimen) +
                       Provenance{{"realizations", QString::number(shown.realizations)}};
            },
            histograms);
    case Tab::Drift:
        return itemsOf(drift->figures(), ofStudy);
    case Tab::Collapse:
        return itemsOf(collapse->figures(),
                       [this, ofStudy] { return ofStudy() + originOf(collapse->parameters()); });
    case Tab::PhaseDiagram:
        return itemsOf(phaseDiagram->figures(), [this] { return originOf(m_session.scan()); });
    case Tab::Growth:
        return itemsOf(std::array{growth->levelView(), growth->crossingView()},
                       [this] { return originOf(m_session.growth(), m_session.growthAnalysis()); })
               << ExportItem{growth->clusterView(),
                             [this] {
                                 const GrownCluster& shown = growth->cluster();
                                 return originOf(shown.specimen) +
                                        Provenance{{"round", QString::number(shown.round)}};
                             },
                             growth};
    case Tab::Algorithm:
        break;
    }
    return itemsOf(
        algorithm->figures(), [this] { return originOf(algorithm->request()); }, algorithm);
}

ExportItem Pages::pictureFigure() const {
    return {picture,
            [this] {
                const SharedPicture shown = picture->picture();
                return originOf((shown ? shown->request : picture->request()).specimen);
            },
            picture};
}

} // namespace lrperc
