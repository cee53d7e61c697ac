#pragma once

#include "app/gui/lessons/LinkedView.h"

#include <QObject>

namespace lrperc {

/// Carries out "Copy link", and on a desktop asks for the address of the site that links lead to.
class LinkCommands : public QObject {
    Q_OBJECT

public:
    /// Becomes a child of `window`. `shown` returns the link of what the window shows, or throws.
    LinkCommands(MainWindow& window, std::function<ShownLink()> shown);

    /// Puts a link on the clipboard, with the address of the site. `notice` tells the user more about it.
    void copy(const ShownLink& link, QStringList notice = {});

private:
    void copyShown();
    /// Opens a dialog, and calls `then` once a valid address is in the settings.
    void askForSite(const std::function<void()>& then);

    MainWindow& m_window;
    std::function<ShownLink()> m_shown;
};

} // namespace lrperc
