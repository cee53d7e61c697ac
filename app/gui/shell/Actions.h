#pragma once

#include "app/platform/WebPage.h"

#include <QAction>
#include <QCoreApplication>

namespace lrperc {

/// The window's commands, with their names, keys and tooltips. Each works whether or not a menu is in view.
struct Actions {
    explicit Actions(QWidget& window);

    QAction* run;
    QAction* pause;
    QAction* step;
    QAction* newSample;
    QAction* reset;
    QAction* find;

    QAction* open;
    QAction* save;
    QAction* saveAs;
    QAction* merge;
    QAction* exportFigures;
    QAction* exportAnimation;
    QAction* exportResults;
    QAction* exportCurves;
    QAction* quit;

    QAction* pin;
    QAction* pinFiles;
    QAction* sideBySide;
    QAction* exportSideBySide;
    QAction* unpinAll;
    QAction* restorePins;

    QAction* undo;
    QAction* redo;
    QAction* copyFigure;
    QAction* copyCommand;

    QAction* presentation;
    QAction* maximize;
    QAction* controls;
    QAction* details;
    QAction* resetLayout;

    QAction* help;
    QAction* shortcuts;
    QAction* about;

    QAction* copyLink;
    QAction* siteAddress;

    Q_DECLARE_TR_FUNCTIONS(lrperc::Actions)
};

/// Returns the shortcuts of a list such as "Ctrl+R; F5". In a page, each that browsers keep for themselves is
/// replaced by a plain key, which works unless a text box has the keyboard.
QList<QKeySequence> shortcutsFor(const QString& keys, bool inPage = webPage::exists());

/// Sets the tooltip, with the action's key after it. `tip` is in the markup of Symbols.
void setActionTip(QAction* action, const QString& tip);

} // namespace lrperc
