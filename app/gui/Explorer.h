#pragma once

#include "app/gui/Launch.h"
#include "app/gui/PageMirror.h"
#include "app/gui/session/Session.h"

namespace lrperc {

class LessonGuide;
class MainWindow;
class TableWindow;

/// The running program: one session, and the window that shows it in the present language.
class Explorer : public QObject {
public:
    /// Starts the work and shows the window. Throws an InputError.
    Explorer(const Launch& launch, Language& language);
    /// Does the same, but keeps `page` up to date in place of the web page around the window, if any.
    Explorer(const Launch& launch, Language& language, std::optional<PageOutlets> page);
    ~Explorer() override;

    /// Opens a percent-encoded link. What was open is one Undo away; a bad link leaves it, and shows why.
    void openLink(const QString& text);
    /// Returns the link of what is on screen. Throws an InputError if that is past the limits of a link.
    ShownLink link() const;

    Session& session() { return m_session; }
    MainWindow& window() { return *m_window; }
    /// Returns the window of the user's tables, or null if none were opened.
    TableWindow* tableWindow() { return m_tableWindow; }
    LessonGuide& lessons() { return *m_lessons; }

    /// Names the application, by which QSettings finds its file. It needs no display.
    static void nameApplication();
    /// Names the application and chooses its style; call it once, before anything reads QSettings.
    static void prepareApplication();

private:
    /// Puts unsaved work on disk, in case worse follows, and shows the failure.
    void survive(const QString& failure);
    void makeWindow();
    void showTables();
    void chooseLanguage(const QString& code);
    void switchLanguage(const QString& code);

    Language& m_language;
    Session m_session;
    std::unique_ptr<MainWindow> m_window;
    TableWindow* m_tableWindow = nullptr; ///< A child of the window.
    LessonGuide* m_lessons = nullptr;     ///< A child of the window.
    QString m_linkLanguage; ///< Links keep the language that a link asked for, until the user chooses one.
    std::optional<PageMirror> m_mirror;
};

} // namespace lrperc
