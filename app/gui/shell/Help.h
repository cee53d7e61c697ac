#pragma once

#include <QCoreApplication>

class QMenuBar;
class QWidget;

namespace lrperc {

/// The Help menu's pages. Each opens beside the window, which keeps running.
class Help {
    Q_DECLARE_TR_FUNCTIONS(lrperc::Help)

public:
    static void showDefinitions(QWidget& window);
    /// Lists the keys of the menus as they are, then those that no menu shows.
    static void showShortcuts(QWidget& window, const QMenuBar& menus);
    static void showAbout(QWidget& window);
};

} // namespace lrperc
