#include "app/gui/shell/PinCommands.h"

#include "app/gui/session/Session.h"
#include "app/gui/shell/Follow.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/PinCaptions.h"
#include "app/gui/shell/Workspace.h"
#include "widgets/compare/PinBar.h"
#include "widgets/compare/SideBySideDialog.h"
#include "widgets/theme/Theme.h"

#include <QLayout>
#include <QMenu>
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

bool drawsPins(Tab tab) {
    return tab == Tab::Curves || tab == Tab::Largest || tab == Tab::Drift || tab == Tab::Growth ||
           tab == Tab::PhaseDiagram;
}

} // namespace

PinCommands::PinCommands(MainWindow& window, const Actions& actions)
    : QObject(&window), m_window(window), m_actions(actions), m_pins(window.session().pins()),
      m_bar(new PinBar(actions.sideBySide)) {
    Session& session = window.session();
    window.workspace().layout()->addWidget(m_bar);
    const auto on = [this](QAction* action, const std::function<void()>& command) {
        connect(action, &QAction::triggered, this, [this, command] { m_window.attempt(command); });
    };
    on(actions.pin, [this] { m_pins.pin(m_window.activity()); });
    on(actions.unpinAll, [this] { m_pins.unpinAll(); });
    on(actions.restorePins, [this] { m_pins.restore(); });
    on(actions.sideBySide, [this] { openTable(); });
    connect(m_bar, &PinBar::hidingRequested, &m_pins, &PinController::setHidden);
    connect(m_bar, &PinBar::unpinRequested, this,
            [this](int number) { m_window.attempt([&] { m_pins.unpin(number); }); });
    connect(&m_pins, &PinController::noticed, &window, &MainWindow::notify);
    connect(&m_pins, &PinController::edited, this,
            [this] { m_window.session().files().markModified(m_window.activity()); });

    connect(&session, &Session::shownSettingsChanged, this, &PinCommands::showPins);
    connect(&window.workspace(), &Workspace::tabChanged, this, &PinCommands::showPins);
    connect(&session, &Session::shownEstimatesChanged, this, &PinCommands::fillTable);
    connect(&session.scan(), &ScanController::estimatesChanged, this, &PinCommands::fillTable);
    connect(&Theme::instance(), &Theme::changed, this, &PinCommands::fillTable);
    follow(&m_pins, &PinController::changed, this, [this] { showPins(); });
}

void PinCommands::fill(QMenu& menu) {
    menu.addActions({m_actions.pin, m_actions.pinFiles});
    menu.addSeparator();
    menu.addActions({m_actions.sideBySide, m_actions.exportSideBySide});
    menu.addSeparator();
    menu.addActions({m_actions.unpinAll, m_actions.restorePins});
}

RunResult PinCommands::presentResult() const {
    Session& session = m_window.session();
    const StudySettings& settings = session.shownStudy().settings();
    RunResult present{settings.parameters, settings.seed, 0, session.shownAnalysis().estimates()};
    if (const std::optional<Curves>& curves = session.shownAnalysis().curves();
        curves && !curves->sizes.empty())
        present.realizations =
            std::ranges::min_element(curves->sizes, {}, &SizeCurves::realizations)->realizations;
    if (&m_window.activity() != &session.scan())
        return present;
    double nearest = HUGE_VAL;
    for (const AnalysedRow& entry : session.scan().rows()) {
        const std::optional<Study>& study = entry.row->study;
        const double distance = std::abs(entry.row->sigma - settings.parameters.sigma);
        if (study && entry.estimates && distance < nearest) {
            nearest = distance;
            present = {study->parameters, study->seed(), study->realizations(), *entry.estimates};
        }
    }
    return present;
}

QString PinCommands::whyNotDrawn(const ShownPin& pin) const {
    const Parameters& own = pin.run->results.front().parameters;
    const Parameters& present = m_window.session().shownStudy().settings().parameters;
    const Tab tab = m_window.workspace().tab();
    if (!isSameSystem(own.model, present.model))
        return tr("It is of another model, and is drawn when you choose that model. The table lists it now.");
    if (!pin.run->curves && tab != Tab::PhaseDiagram)
        return tr("A scan is drawn on the Phase diagram tab.");
    if (own.model != present.model && !haveOneThreshold(own, present) && tab != Tab::Largest &&
        tab != Tab::PhaseDiagram)
        return tr("It is by the other method, and is drawn on the tab of that method.");
    return {};
}

void PinCommands::showPins() {
    m_all = captionedPins(m_pins.entries(), presentResult());
    const Model model = m_window.session().system().model();
    ShownPins drawn;
    std::vector<PinBar::Entry> chips;
    for (const PinController::Entry& entry : m_pins.entries()) {
        const int number = entry.pin.number;
        const auto pin = std::ranges::find(m_all, number, &ShownPin::number);
        if (pin == m_all.end()) {
            chips.push_back({{number, QString("#%1: …").arg(number), nullptr}, entry.hidden});
            continue;
        }
        chips.push_back({*pin, entry.hidden, whyNotDrawn(*pin)});
        if (!entry.hidden && isSameSystem(pin->run->results.front().parameters.model, model))
            drawn.push_back(*pin);
    }
    m_bar->setEntries(chips);
    m_bar->setVisible(!chips.empty() && drawsPins(m_window.workspace().tab()));
    if (std::exchange(m_drawn, drawn) != drawn)
        m_window.workspace().pages().showPins(drawn);
    for (QAction* action : {m_actions.sideBySide, m_actions.exportSideBySide, m_actions.unpinAll})
        action->setEnabled(!chips.empty());
    m_actions.restorePins->setEnabled(m_pins.canRestore());
    if (m_table && chips.empty())
        m_table->hide();
    fillTable();
}

void PinCommands::openTable() {
    if (!m_table) {
        m_table = new SideBySideDialog(&m_window);
        connect(m_table, &SideBySideDialog::exportRequested, m_actions.exportSideBySide, &QAction::trigger);
    }
    m_table->setRuns(presentResult(), m_all);
    m_table->show();
    m_table->raise();
}

void PinCommands::fillTable() {
    if (m_table && m_table->isVisible())
        m_table->setRuns(presentResult(), m_all);
}

} // namespace lrperc
