#include "app/gui/shell/Sidebar.h"

#include "app/gui/pages/Page.h"
#include "app/gui/session/Session.h"
#include "app/gui/shell/Actions.h"
#include "app/gui/shell/Workspace.h"
#include "widgets/controls/AdviceButtons.h"
#include "widgets/controls/Buttons.h"
#include "widgets/controls/EstimatesView.h"
#include "widgets/controls/Labels.h"
#include "widgets/controls/ScanForm.h"
#include "widgets/controls/StudyForm.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Layouts.h"

#include <QComboBox>
#include <QScrollBar>
#include <QToolButton>

namespace lrperc {

StudyEditor editorOf(Session& session) {
    return {[&session](const StudySettings& settings, bool continued) {
                StudyController& study = session.shownStudy();
                if (settings.target != study.settings().target)
                    study.changeOnRequest(settings);
                else
                    study.change(settings, continued);
            },
            [&session](double control) { session.setControl(control); }};
}

void followSession(SliderForm& form, Session& session) {
    QObject::connect(&session, &Session::shownReplaced, &form, &Form::clearError);
    follow(&session, &Session::shownSettingsChanged, &form,
           [&] { form.setSettings(session.shownStudy().settings()); });
    follow(&session, &Session::controlChanged, &form, [&] { form.setControl(session.control()); });
    QObject::connect(&form, &SliderForm::controlReleased, &session, &Session::releaseControl);

    const auto place = [&] {
        form.setControlHeld(session.isControlHeld());
        form.setRegime(regimeOf(session.shownStudy().settings().parameters,
                                session.shownAnalysis().estimates(), session.control()));
    };
    QObject::connect(&session, &Session::shownSettingsChanged, &form, place);
    QObject::connect(&session, &Session::shownEstimatesChanged, &form, place);
    follow(&session, &Session::controlChanged, &form, place);
}

void mirrorAction(QAbstractButton& button, QAction& action) {
    QObject::connect(&button, &QAbstractButton::clicked, &action, &QAction::trigger);
    follow(&action, &QAction::toggled, &button, [&] { button.setChecked(action.isChecked()); });
}

QComboBox* makeModelBox(Session& session, const QString& name,
                        const std::function<void(const QString&)>& report) {
    auto* box = described(
        new QComboBox, name, Sidebar::tr("Model"),
        Sidebar::tr(
            "Percolation on a chain or in a plane with bonds of every length, the Ising chain with the same couplings, or the square lattice of the textbooks, with bonds or sites left to chance."));
    for (const System* system : crossingSystems())
        box->addItem(system->title(), static_cast<int>(system->model()));

    const auto showModel = [box, &session] {
        box->setCurrentIndex(box->findData(static_cast<int>(session.system().model())));
    };
    follow(&session.study(), &Activity::settingsChanged, box, showModel);
    QObject::connect(box, &QComboBox::activated, box, [box, &session, report, showModel] {
        report(failureOf([&] { session.setModel(static_cast<Model>(box->currentData().toInt())); }));
        showModel();
    });
    return box;
}

Sidebar::Sidebar(Session& session, const Actions& actions) : m_session(session) {
    setObjectName("sidebar");
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
    setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 33);

    m_modelError = new NoteLabel("modelError", NoteLabel::Tone::Warning);
    m_model =
        makeModelBox(session, "model", [this](const QString& failure) { m_modelError->setNote(failure); });
    m_model->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_studyPage = makeStudyPage(actions);
    m_scanPage = makeScanPage(actions);
    setWidget(widgetWith(
        columnOf({m_model, m_modelError, m_studyPage, m_scanPage, spareRoom}, {QMargins(8, 6, 4, 4)})));
    showScan(false);
    for (const Fold* fold : findChildren<Fold*>())
        // The layouts take a turn of the event loop to make room.
        connect(
            fold->button(), &QToolButton::toggled, this, [this, fold] { reveal(*fold); },
            Qt::QueuedConnection);
}

void Sidebar::reveal(const Fold& fold) {
    if (!fold.content()->isVisible())
        return;
    // Each level of the nested layouts asks the next one for room by an event.
    for (const QWidget* part = &fold; part != this; part = part->parentWidget())
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    const int top = fold.mapTo(widget(), QPoint()).y();
    const int wanted = std::min(top, top + fold.height() - viewport()->height());
    verticalScrollBar()->setValue(std::clamp(verticalScrollBar()->value(), wanted, top));
}

void Sidebar::standBeside(const Workspace& workspace) {
    m_workspace = &workspace;
    follow(&workspace, &Workspace::panelsChanged, this, [this] { showEstimates(); });
    for (const PlotView* plot : workspace.findChildren<PlotView*>())
        connect(plot, &PlotView::viewChanged, this, &Sidebar::showEstimates);
}

void Sidebar::setHiddenParts(const HiddenParts& hidden) {
    m_hidden = hidden;
    m_model->setHidden(hidden.hides("model"));
    m_form->setHiddenParts(hidden);
    m_find->setHidden(hidden.hides("find"));
    m_estimates->setHidden(hidden.result);
    showScan(m_showsScan);
}

bool Sidebar::isEmpty() const {
    const QList<QWidget*> parts = widget()->findChildren<QWidget*>();
    return std::ranges::none_of(parts, [this](const QWidget* part) {
        return part->focusPolicy() != Qt::NoFocus && part->isVisibleTo(this);
    });
}

void Sidebar::showScan(bool scan) {
    m_studyPage->setVisible(!scan);
    m_scanPage->setVisible(scan && !m_hidden.hides("settings"));
    m_showsScan = scan;
}

QWidget* Sidebar::makeStudyPage(const Actions& actions) {
    auto* form = new StudyForm(editorOf(m_session));
    followSession(*form, m_session);
    m_form = form;

    auto* find = new RichButton("findButton");
    m_find = find;
    connect(find, &QPushButton::clicked, actions.find, &QAction::trigger);
    follow(actions.find, &QAction::changed, find, [find, action = actions.find] {
        find->setMarkup(action->data().toString());
        find->setToolTip(action->toolTip());
    });

    m_estimates = new EstimatesView;
    offerAdvice(*m_estimates->advice(), m_session);
    mirrorAction(*m_estimates->detailsButton(), *actions.details);
    follow(&m_session, &Session::shownEstimatesChanged, this, [this] { showEstimates(); });
    return widgetWith(columnOf({form, find, m_estimates}, noMargins()));
}

void Sidebar::showEstimates() {
    const std::optional<Curves>& curves = m_session.shownAnalysis().curves();
    const StudyState& shown = m_session.shownStudy().present();
    const Estimates& own = m_session.shownAnalysis().estimates();
    const std::optional<Estimates> better = m_session.betterEstimates();
    const bool crossingShown = m_workspace != nullptr && !better && m_workspace->page().showsCrossingAt(own);
    // Crossings that the eye cannot put at the threshold are followed to infinite size on the page of the
    // drift.
    const StudyMethod method = better ? better->method : m_session.shownStudy().method();
    const bool onCurves =
        m_workspace != nullptr && m_workspace->tab() == pageShowing(method) && !m_workspace->maximized();
    m_estimates->setSourcePage(crossingShown ? QString()
                                             : Workspace::tabTitle(onCurves && methodOf(method).isDefault()
                                                                       ? PageId("drift")
                                                                       : pageShowing(method)));
    m_estimates->setEstimates(shown.settings.parameters, withBetterThreshold(own, better));
    const bool hasRival = shown.stage && modelsByMethod(m_session.model().system).size() > 1;
    m_estimates->setMethodNote(hasRival ? methodNote(own, better) : QString());
    m_estimates->setAutocorrelationTime(
        curves && !curves->sizes.empty() ? curves->sizes.back().autocorrelationTime : std::nullopt);
}

QWidget* Sidebar::makeMethodBox() {
    auto* box = new QComboBox;
    box->setObjectName("scanMethod");
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const ThresholdMethod* method : allMethods())
        box->addItem(tr("Scan by %1").arg(method->label()), static_cast<int>(method->id));
    box->addItem(tr("Scan by the best method for each σ"));
    explain(
        box, tr("Method"),
        tr("Each method keeps a scan of its own, and both are drawn. Growth applies only to the percolation chain. The scan by the best method takes the place of that by crossings."));
    connect(box, &QComboBox::activated, this, [this](int index) {
        const bool chooses = index == std::ssize(allMethods());
        if (chooses || allMethods().at(index)->isDefault())
            m_session.attempt([&] { m_session.setScanChoosesMethod(chooses); });
        else
            m_session.setScanMethod(allMethods().at(index)->id);
    });
    follow(&m_session.scan(), &Activity::settingsChanged, box, [this, box] {
        box->setCurrentIndex(m_session.scan().header().choosesMethod
                                 ? box->count() - 1
                                 : box->findData(static_cast<int>(m_session.scanMethod())));
        box->setEnabled(modelsByMethod(m_session.model().system).size() > 1);
    });
    return box;
}

QWidget* Sidebar::makeScanPage(const Actions& actions) {
    ScanController& scan = m_session.scan();
    auto* form = new ScanForm([&scan](const ScanSettings& settings, Boundary boundary, Seed seed) {
        scan.change(settings, boundary, seed);
    });
    connect(&scan, &Activity::replaced, form, &Form::clearError);
    follow(&scan, &Activity::settingsChanged, form,
           [form, &scan] { form->setSettings(scan.settings(), scan.header().boundary, scan.header().seed); });

    auto* button = new RichButton("scanButton");
    button->setToolTip(tr("Finds the threshold and the exponents for each σ in turn."));
    connect(button, &QPushButton::clicked, this, [&scan, &actions] {
        (scan.state() == RunState::Running ? actions.pause : actions.run)->trigger();
    });
    follow(&scan, &Activity::stateChanged, button, [button, &scan] {
        button->setMarkup(scan.state() == RunState::Idle      ? tr("Start the scan")
                          : scan.state() == RunState::Running ? tr("Pause the scan")
                                                              : tr("Continue the scan"));
    });

    auto* hint = new NoteLabel(NoteLabel::Tone::Muted);
    hint->setNote(
        tr("A rough pass over all values of σ comes first, and later passes shrink the errors. Click a "
           "point to see the curves behind it."));
    return widgetWith(columnOf({makeMethodBox(), form, button, hint}, noMargins()));
}

} // namespace lrperc
