#include "app/gui/shell/TableWindow.h"

#include "app/gui/session/FileController.h"
#include "app/gui/session/Session.h"
#include "app/gui/session/TableController.h"
#include "app/gui/shell/Actions.h"
#include "app/gui/shell/Bars.h"
#include "app/platform/WebPage.h"
#include "engine/storage/Formats.h"
#include "engine/storage/tables/TableResults.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"
#include "widgets/controls/Labels.h"
#include "widgets/controls/TableForm.h"
#include "widgets/export/ExportDialog.h"
#include "widgets/panels/tables/TablePlots.h"
#include "widgets/platform/UserFiles.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QDropEvent>
#include <QMenuBar>
#include <QScrollArea>
#include <QSplitter>
#include <QStatusBar>

namespace lrperc {
namespace {

constexpr int tableNoticeMilliseconds = 6000;

QStringList fileNamesOf(const QStringList& paths) {
    QStringList names;
    for (const QString& path : paths)
        names << QFileInfo(path).fileName().simplified();
    return names;
}

/// The folder is the same for all files as a rule, and would fill the narrow panel.
QString withoutFolder(QString text, const QStringList& paths) {
    const QString folder = QFileInfo(paths.value(0)).path() + u'/';
    return folder.size() > 2 ? text.remove(QDir::toNativeSeparators(folder)) : text;
}

} // namespace

QStringList openFilters() {
    const QString tables = "*.csv *.tsv *.dat *.txt *.out";
    return {Tr::tr("Studies, scans and tables") + " (*.lrperc " + tables + ')',
            Tr::tr("Studies and scans") + " (*.lrperc)", Tr::tr("Tables") + " (" + tables + ')',
            Tr::tr("All files") + " (*)"};
}

TableWindow::TableWindow(FileController& files, QWidget* parent)
    : QMainWindow(parent), m_files(files), m_tables(files.tables()), m_failure(new Banner("tableFailure")),
      m_form(new TableForm), m_result(new QLabel), m_message(new NoteLabel("tableMessage")),
      m_caveats(new NoteLabel("tableCaveats", NoteLabel::Tone::Warning)),
      m_notes(new NoteLabel("tableNotes", NoteLabel::Tone::Muted)),
      m_crossings(new PlotView("table-crossings")), m_collapse(new PlotView("table-collapse")) {
    setObjectName("tableWindow");
    // In a page only a dialog has a title bar, by which it can be moved and closed.
    if (webPage::exists())
        setWindowFlags(Qt::Dialog);
    m_crossings->setDescription(
        tr("Crossings of the table"),
        tr("Under the right power of the size, the curves of all sizes cross at the critical point."));
    m_collapse->setDescription(
        tr("Collapse of the table"),
        tr("With the right critical point and exponents, all sizes fall on one curve near it."));
    auto* parts = new QSplitter;
    parts->setChildrenCollapsible(false);
    parts->addWidget(makeSide());
    for (PlotView* view : {m_crossings, m_collapse}) {
        parts->addWidget(view);
        parts->setStretchFactor(parts->indexOf(view), 1);
        connect(view, &PlotView::activated, this,
                [this](double size) { m_tables.toggleSize(static_cast<Size>(size)); });
    }
    setCentralWidget(widgetWith(columnOf({m_failure, {parts, 1}}, noMargins())));
    addMenus();
    announceMessagesOf(*this);

    connect(m_form, &TableForm::edited, &m_tables, &TableController::setOptions);
    connect(&m_tables, &TableController::refused, m_failure, &Banner::showMessage);
    connect(&m_tables, &TableController::reported, this, [this](const QString& message, bool failure) {
        failure ? m_failure->showMessage(message)
                : statusBar()->showMessage(message, tableNoticeMilliseconds);
    });
    connect(&m_tables, &TableController::opened, this, [this] {
        m_form->clearError();
        m_crossings->resetView();
        m_collapse->resetView();
    });
    follow(&m_tables, &TableController::changed, this, [this] { showTables(); });

    for (QWidget* part : findChildren<QWidget*>())
        part->setAcceptDrops(false);
    setAcceptDrops(true);
    // The study's window shows around this one.
    resize(parent->size() * 0.93);
    parts->setSizes({width() * 28 / 100, width() * 36 / 100, width() * 36 / 100});
}

QWidget* TableWindow::makeSide() {
    m_result->setObjectName("tableResult");
    m_result->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_result->setWordWrap(true);
    m_result->setFocusPolicy(Qt::NoFocus);
    auto* side = new QScrollArea;
    side->setFrameShape(QFrame::NoFrame);
    side->setFocusPolicy(Qt::NoFocus);
    side->setWidgetResizable(true);
    side->setWidget(widgetWith(columnOf({m_form, m_result, m_message, m_caveats, m_notes, spareRoom})));
    return side;
}

void TableWindow::addMenus() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    const auto add = [&](const char* name, const QString& text, const char* keys,
                         const std::function<void()>& command) {
        QAction* action = menu->addAction(text, this, command);
        action->setShortcuts(shortcutsFor(keys));
        action->setObjectName(name);
        return action;
    };
    add("tableOpen", tr("&Open…"), "Ctrl+O", [this] {
        chooseFilesToOpen(*this, {tr("Open a study, a scan or tables"), openFilters()},
                          [this](const QStringList& paths) { m_files.openAny(paths); });
    });
    add("tableReload", tr("&Read the files again"), "F5",
        [this] { m_tables.setOptions(m_tables.options()); });
    menu->addSeparator();
    m_exports << add("tableExportFigures", tr("&Export figures and their data…"), "Ctrl+E", [this] {
        auto* dialog = new ExportDialog(figures(), this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    });
    m_exports << add("tableExportResults", tr("Export results &table…"), "", [this] { exportResults(); });
    add("tableCopyCommand", tr("Copy as &command"), "Ctrl+Shift+C", [this] {
        QApplication::clipboard()->setText(fitCommandFor(m_tables.paths(), m_tables.options()));
        statusBar()->showMessage(tr("The command is on the clipboard."), tableNoticeMilliseconds);
    });
    menu->addSeparator();
    add("tableClose", tr("Close &window"), "Ctrl+W", [this] { close(); });
}

void TableWindow::showTables() {
    const QStringList& paths = m_tables.paths();
    const UserTables* tables = m_tables.tables();
    const TableFit* fit = m_tables.fit();
    const QStringList names = fileNamesOf(paths);
    setWindowTitle(names.value(0) + (names.size() > 1 ? ", …" : "") + " — lrperc");
    m_form->setOptions(m_tables.options());
    m_failure->hide();
    if (const std::optional<InputError>& refusal = m_tables.refusal()) {
        const QString message = withoutFolder(refusal->message(), paths);
        refusal->option().isEmpty() ? m_failure->showMessage(message)
                                    : m_form->showError(InputError(refusal->option(), message));
    } else if (!fit) {
        m_form->clearError();
    }
    m_notes->setNote(tables ? withoutFolder(tables->notes.join(u'\n'), paths) : QString());
    Plot nothing;
    nothing.headline = " ";
    m_crossings->setPlot(tables ? tableCrossingsPlot(*tables, fit) : nothing);
    m_collapse->setPlot(tables ? tableCollapsePlot(*tables, fit) : nothing);
    for (QAction* action : std::as_const(m_exports))
        action->setEnabled(fit != nullptr);
    showEstimates();
}

void TableWindow::showEstimates() {
    const TableFit* fit = m_tables.fit();
    const Estimates estimates = fit ? fit->estimates : Estimates();
    QString headline = m_tables.refusal() ? QString() : tr("Fitting…");
    if (estimates.critical)
        headline = criticalSymbol(*m_tables.tables()) + " = " + formatPlusMinus(*estimates.critical);
    else if (fit)
        headline = estimates.status == Status::NoCrossing ? tr("No crossing") : tr("Undecided");
    QStringList lines{"<b><big>" + markup::toHtml(headline) + "</big></b>"};
    if (estimates.inverseNu)
        lines << "1/ν = " + formatPlusMinus(*estimates.inverseNu);
    if (fit && fit->fittedPower)
        lines << tr("Power") + " = " + formatPlusMinus(*fit->fittedPower);
    if (estimates.scalingFit)
        lines << tr("Sizes fitted: %1").arg(sizesText(estimates.scalingFit->sizes, ", "));
    m_result->setText(lines.join("<br>"));
    m_message->setMarkup(estimates.critical ? QString() : estimates.message);
    QStringList caveats;
    for (const QString& caveat : estimates.caveats)
        caveats << "⚠\u00a0" + withoutFolder(caveat, m_tables.paths());
    m_caveats->setNote(caveats.join(u'\n'));
}

QList<ExportItem> TableWindow::figures() const {
    const auto origin = [this] {
        Provenance provenance{{"files", fileNamesOf(m_tables.paths()).join(u',')}};
        for (const QString& name : tableOptionNames())
            if (const QString text = tableOptionText(m_tables.options(), name); !text.isEmpty())
                provenance.append({name, text});
        return provenance;
    };
    return {{m_crossings, origin}, {m_collapse, origin}};
}

void TableWindow::exportResults() {
    const FileChoice choice{tr("Export the results table"), formatFilters(),
                            QFileInfo(m_tables.paths().value(0)).completeBaseName() + "-results"};
    chooseFileToSave(*this, choice, [this](const QString& path) {
        m_tables.write(path, [path](const UserTables& tables, const TableFit& fit) {
            return formatOfFile(path).write(resultsPrintout(tables, fit));
        });
    });
}

void TableWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFiles(*event).isEmpty())
        event->acceptProposedAction();
}

void TableWindow::dropEvent(QDropEvent* event) {
    m_files.openAny(takeDroppedFiles(*event));
}

} // namespace lrperc
