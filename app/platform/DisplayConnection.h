#pragma once

#include <QByteArray>
#include <QStringList>
#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace lrperc {

class Application;

/// What a task asks of the user's display.
enum class DisplayUse {
    None,     ///< It draws into files, and never touches a display.
    Optional, ///< It shows the window if a display answers, and else draws it off screen.
    Required,
};

/// Owns the application, on the first display that answers. A desktop tries the one that `-platform` or
/// QT_QPA_PLATFORM names, then Wayland, then X11.
class DisplayConnection {
public:
    /// Makes the application from the program's `arguments`. Qt cannot go on without a display, so if none
    /// will do, `complain` is called, and the process ends with status 1 where Qt would abort it.
    DisplayConnection(std::span<char*> arguments, DisplayUse use, std::function<void()> complain);
    ~DisplayConnection();

    Application& application() { return *m_application; }

    /// Returns a command line without the options that Qt takes for itself, such as `-platform xcb`.
    static QStringList withoutQtOptions(const QStringList& arguments);

    /// Returns the translated line that says which displays were tried in vain, and what to use instead.
    static QString failureText(std::span<char*> arguments);

private:
    QByteArray m_platforms;
    std::vector<char*> m_arguments; ///< The application keeps referring to these and to their count.
    int m_count = 0;
    std::unique_ptr<Application> m_application;
};

} // namespace lrperc
