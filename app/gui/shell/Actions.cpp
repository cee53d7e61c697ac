#include "app/gui/shell/Actions.h"

#include "widgets/controls/Buttons.h"
#include "widgets/theme/Markup.h"

#include <QMap>
#include <QWidget>

namespace lrperc {

QList<QKeySequence> shortcutsFor(const QString& keys, bool inPage) {
    static const QMap<QString, QString> replacements = [] {
        QMap<QString, QString> all{
            {"F5", "R"}, {"F11", "F"}, {"Ctrl+Shift+R", "Shift+R"}, {"Ctrl+Shift+C", "Shift+C"}};
        for (const QChar key : QString("LMNQRTW123456789"))
            all.insert(QString("Ctrl+") + key, key);
        return all;
    }();
    QList<QKeySequence> shortcuts;
    for (const QString& key : keys.split("; ", Qt::SkipEmptyParts))
        if (const QKeySequence shortcut(inPage ? replacements.value(key, key) : key,
                                        QKeySequence::PortableText);
            !shortcuts.contains(shortcut))
            shortcuts << shortcut;
    return shortcuts;
}

void setActionTip(QAction* action, const QString& tip) {
    const QString key = action->shortcut().toString(QKeySequence::NativeText);
    action->setToolTip(markup::toHtml(key.isEmpty() ? tip : QString("%1 (%2)").arg(tip, key)));
}

Actions::Actions(QWidget& window) {
    const auto make = [&window](const char* name, const QString& text, const QString& keys = {},
                                const QString& tip = {}, std::optional<Glyph> glyph = {}) {
        auto* action = new QAction(text, &window);
        action->setObjectName(name);
        action->setShortcuts(shortcutsFor(keys));
        if (!tip.isEmpty())
            setActionTip(action, tip);
        if (glyph)
            action->setIcon(glyphIcon(*glyph));
        window.addAction(action);
        return action;
    };

    run = make("run", tr("&Run"), "Ctrl+R; F5",
               tr("Starts or resumes. Once the target is reached, it goes on to four times as much."),
               Glyph::Run);
    pause = make("pause", tr("&Pause"), "Ctrl+P; F6", tr("Holds the simulation and keeps its data."),
                 Glyph::Pause);
    step =
        make("step", tr("&Step"), "Ctrl+.; F7",
             tr("Adds one realization to every size. With spins, the picture also goes to the next stage of "
                "its update. In an outbreak, it goes on by one generation instead."),
             Glyph::Step);
    newSample = make("newSample", tr("&New sample"), "Ctrl+N",
                     tr("Draws a new seed: another picture and independent curves."), Glyph::Dice);
    reset = make("reset", tr("R&eset"), "Ctrl+Shift+R",
                 tr("Discards the data and keeps the settings. Undo brings the data back."), Glyph::Reset);
    find = make(
        "find", {}, "Ctrl+F",
        tr("Finds the threshold by whichever method is the most precise, in about 15 seconds. It brackets the transition, narrows the window and adds larger sizes by itself."),
        Glyph::Find);

    open = make("open", tr("&Open…"), "Ctrl+O");
    save = make("save", tr("&Save"), "Ctrl+S");
    saveAs = make("saveAs", tr("Save &as…"), "Ctrl+Shift+S");
    merge = make("merge", tr("&Merge files into this one…"));
    exportFigures = make("exportFigures", tr("&Export figures and their data…"), "Ctrl+E");
    exportAnimation = make("exportAnimation", tr("Export a&nimation…"));
    exportResults = make("exportResults", tr("Export results &table…"));
    exportCurves = make("exportCurves", tr("Export all &curves…"));
    quit = make("quit", tr("&Quit"), "Ctrl+Q");
    quit->setMenuRole(QAction::QuitRole);
    quit->setVisible(!webPage::exists());

    pin = make("pin", tr("&Pin this result"), "Ctrl+B",
               tr("Keeps this result on the plots, to compare it with the next ones."), Glyph::Pin);
    pin->setIconText(tr("Pin"));
    pinFiles = make("pinFiles", tr("Pin &files…"));
    sideBySide =
        make("sideBySide", tr("&Side by side"), "Ctrl+T",
             tr("Shows the parameters and estimates of the present and the pinned runs in one table."));
    exportSideBySide = make("exportSideBySide", tr("&Export the comparison…"));
    unpinAll = make("unpinAll", tr("&Unpin all"));
    restorePins = make("restorePins", tr("&Bring back the pins from before"));

    undo = make("undo", tr("&Undo"), "Ctrl+Z", tr("Goes back to the study before, with all its data."),
                Glyph::Undo);
    redo = make("redo", tr("&Redo"), "Ctrl+Shift+Z; Ctrl+Y");
    copyFigure = make("copyFigure", tr("Copy &figure"), "Ctrl+C");
    copyCommand = make("copyCommand", tr("Copy as &command"), "Ctrl+Shift+C");
    copyLink = make("copyLink", tr("Copy &link"), "Ctrl+L");
    siteAddress = make("siteAddress", tr("&Address for links…"));
    siteAddress->setVisible(!webPage::exists());

    presentation =
        make("presentation", tr("&Presentation"), "F11",
             tr("Full screen with large type, thick lines and the essential controls."), Glyph::Screen);
    maximize = make("maximize", tr("&Maximize or restore panel"), "Ctrl+M");
    controls = make("controls", tr("&Controls"), "F9");
    details = make("details", tr("&Exponents and details"), "F4");
    resetLayout = make("resetLayout", tr("&Reset layout"));
    presentation->setCheckable(true);
    controls->setCheckable(true);
    details->setCheckable(true);

    help = make("help", tr("&Definitions and formulas"), "F1");
    shortcuts = make("shortcuts", tr("&Keyboard and mouse"), "Ctrl+/");
    about = make("about", tr("&About lrperc"));
    about->setMenuRole(QAction::AboutRole);
}

} // namespace lrperc
