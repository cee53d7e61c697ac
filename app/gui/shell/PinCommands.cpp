#include "app/gui/shell/PinCommands.h"

#include "app/gui/pages/FigureOrigins.h"
#include "app/gui/session/Session.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/Workspace.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"
#include "widgets/compare/PinBar.h"
#include "widgets/compare/SideBySideDialog.h"
#include "widgets/plot/Labels.h"
#include "widgets/theme/Theme.h"
#include "widgets/traces/Traces.h"

#include <QLayout>
#include <QMenu>
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

bool isScanPin(const PinController::Entry& entry) {
    return std::holds_alternative<Scan>(entry.pin.content->content);
}

QStringList systemWords(const Parameters& own, bool scan, const Parameters& present) {
    QStringList words;
    if (!isSameSystem(own.model, present.model) || !systemOf(own.model).hasSigma())
        words << systemOf(own.model).title();
    if (scan)
        words << Tr::tr("scan");
    for (const auto& [spec, value] : declaredValues(own))
        if (!scan || spec.name != sigmaName)
            words << spec.symbol + " = " + numberLabel(value, 4);
    const StudyMethod method = systemOf(own.model).method();
    if (!methodOf(method).isDefault() || (!scan && systemOf(present.model).method() != method))
        words << methodLabel(method);
    if (own.boundary == Boundary::Periodic)
        words << Tr::tr("periodic");
    else if (own.model == present.model && own.boundary != present.boundary)
        words << Tr::tr("open ends");
    return words;
}

/// Returns what may tell runs of one system apart, the most telling first.
QStringList detailWords(const RunResult& run) {
    const Parameters& own = run.parameters;
    const QLocale locale = displayLocale();
    const std::vector<Size>& excluded = run.estimates.excludedSizes;
    return {own.sizes.empty()
                ? QString()
                : systemOf(own.model).symbols().size + " ≤ " + locale.toString(own.sizes.back()),
            Tr::tr("seed %1").arg(run.seed),
            excluded.empty() ? QString() : Tr::tr("without %1").arg(sizesText(excluded, ", ")),
            Tr::tr("%1 realizations").arg(locale.toString(qulonglong{run.realizations}))};
}

bool isSameSetting(const Parameters& one, const Parameters& other) {
    return one.model == other.model && one.sigma == other.sigma && one.extra == other.extra &&
           one.boundary == other.boundary;
}

/// Appends the first detail in which `own` differs from another run of the same setting.
void addTellingDetail(QStringList& words, const RunResult& own, const RunResult& other) {
    if (!isSameSetting(own.parameters, other.parameters))
        return;
    const QStringList details = detailWords(own);
    const QStringList theirs = detailWords(other);
    const auto first = std::mismatch(details.begin(), details.end(), theirs.begin()).first;
    if (first != details.end() && !first->isEmpty() && !words.contains(*first))
        words << *first;
}

/// Returns the present run with the count and choices of a pin. Its own keep changing, and a caption should
/// stand still.
RunResult steadied(RunResult present, const RunResult& pinned) {
    present.realizations = pinned.realizations;
    present.estimates.excludedSizes = pinned.estimates.excludedSizes;
    return present;
}

QString joinedWords(const QStringList& words) {
    return words.join(displayLocale().decimalPoint() == "," ? "; " : ", ");
}

QString captionOfPin(const PinController::Entry& entry, const std::vector<PinController::Entry>& all,
                     const RunResult& present) {
    const RunResult& own = entry.run->results.front();
    QStringList words = systemWords(own.parameters, isScanPin(entry), present.parameters);
    if (!isScanPin(entry)) {
        addTellingDetail(words, own, steadied(present, own));
        for (const PinController::Entry& other : all)
            if (other.run && !other.run->results.empty() && !isScanPin(other))
                addTellingDetail(words, own, other.run->results.front());
    }
    return QString("#%1: %2").arg(entry.pin.number).arg(joinedWords(words));
}

/// Returns the declared parameters of the present run, and as much more as tells it from the pins.
QString captionOfPresent(const RunResult& present, const ShownPins& pins) {
    QStringList words = systemWords(present.parameters, false, present.parameters);
    for (const ShownPin& pin : pins) {
        const RunResult& pinned = pin.run->results.front();
        if (!pin.run->curves || !isSameSystem(pinned.parameters.model, present.parameters.model))
            continue;
        words << systemWords(present.parameters, false, pinned.parameters);
        addTellingDetail(words, steadied(present, pinned), pinned);
    }
    words.removeDuplicates();
    return joinedWords(words);
}

} // namespace

ShownPins captionedPins(const std::vector<PinController::Entry>& entries, const RunResult& present) {
    ShownPins pins;
    for (const PinController::Entry& entry : entries)
        if (entry.run && !entry.run->results.empty())
            pins.push_back({entry.pin.number, captionOfPin(entry, entries, present), entry.run,
                            originOf(*entry.pin.content), entry.pin.file});
    return pins;
}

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
    RunResult present = session.resultBy(session.shownStudy().method());
    if (const std::optional<Curves>& curves = session.analysisBy(session.shownStudy().method()).curves())
        for (const SizeCurves& size : curves->sizes)
            present.mostRealizations = std::max(present.mostRealizations, size.realizations);
    if (&m_window.activity() != &session.scan())
        return present;
    double nearest = HUGE_VAL;
    for (const AnalysedRow& entry : session.scan().rows()) {
        const std::optional<Study>& study = entry.row->study;
        const double distance = std::abs(entry.row->sigma - session.model().sigma);
        if (study && entry.estimates && distance < nearest) {
            nearest = distance;
            present = {study->parameters, study->seed(), study->realizations(), *entry.estimates,
                       std::ranges::max(study->counts())};
        }
    }
    return present;
}

QString PinCommands::whyNotDrawn(const ShownPin& pin) const {
    const Parameters& own = pin.run->results.front().parameters;
    const Parameters& present = m_window.session().shownStudy().settings().parameters;
    const PageType& page = m_window.workspace().pageType();
    if (!isSameSystem(own.model, present.model))
        return tr("It is of another model, and is drawn when you choose that model. The table lists it now.");
    if (!pin.run->curves && !page.showsScan)
        return tr("A scan is drawn in the phase diagram.");
    if (own.model != present.model && !haveOneThreshold(own, present) && page.pins != PinUse::Thresholds)
        return tr("It is by the other method, and is drawn on the page of that method.");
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
    std::map<Model, QString> captions;
    for (const ThresholdMethod* method : allMethods()) {
        const RunResult present = m_window.session().resultBy(method->id);
        captions[present.parameters.model] = captionOfPresent(present, drawn);
    }
    for (ShownPin& pin : drawn)
        pin.presentCaptions = captions;
    m_bar->setEntries(chips);
    m_bar->setVisible(!chips.empty() && m_window.workspace().pageType().pins != PinUse::None);
    if (std::exchange(m_drawn, drawn) != drawn)
        for (Page* page : m_window.workspace().allPages())
            page->showPins(drawn);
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
