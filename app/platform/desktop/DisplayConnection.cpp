#include "app/platform/DisplayConnection.h"

#include "app/platform/Application.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <cstdlib>

#ifdef Q_OS_LINUX
#include <fcntl.h>
#include <unistd.h>
#endif

namespace lrperc {
namespace {

/// Qt takes its options with one dash or with two.
QString qtOptionName(const QString& argument) {
    return argument.startsWith("--")  ? argument.mid(2)
           : argument.startsWith('-') ? argument.mid(1)
                                      : QString();
}

QByteArray qtOptionValue(std::span<char*> arguments, const QString& name) {
    QByteArray value;
    for (std::size_t index = 1; index + 1 < arguments.size(); ++index)
        if (qtOptionName(QString::fromLocal8Bit(arguments[index])) == name)
            value = arguments[++index];
    return value;
}

/// Returns Qt's platform plugins in the order in which it is to try them. An empty list leaves the choice to
/// Qt.
QByteArrayList platformsFor(std::span<char*> arguments, DisplayUse use) {
#ifdef Q_OS_WIN
    // This plugin needs no display, and is the only one that has the system's fonts.
    const QByteArray withoutDisplay = "windows";
#else
    const QByteArray withoutDisplay = "offscreen";
#endif
    if (use == DisplayUse::None)
        return {withoutDisplay};
    const QByteArray option = qtOptionValue(arguments, "platform");
    QByteArrayList platforms = (option.isEmpty() ? qgetenv("QT_QPA_PLATFORM") : option).split(';');
    platforms.removeAll(QByteArray());
#ifdef Q_OS_LINUX
    // The other plugins end the process when they fail, and so would not let the next one have its turn.
    if (use == DisplayUse::Optional)
        platforms.removeIf([](const QByteArray& name) {
            return !name.startsWith("wayland") && !name.startsWith("xcb") && !name.startsWith("offscreen");
        });
    if (!qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") || qEnvironmentVariableIsSet("WAYLAND_SOCKET") ||
        qgetenv("XDG_SESSION_TYPE") == "wayland")
        platforms << "wayland";
    platforms << "xcb";
    if (use == DisplayUse::Optional)
        platforms << withoutDisplay;
#elif defined(Q_OS_WIN)
    // QT_QPA_PLATFORM may have been set for another program, and name a plugin that this one lacks.
    platforms << withoutDisplay;
#endif
    return platforms;
}

/// While it lives, the remarks of Qt and of the display libraries are dropped, unless QT_DEBUG_PLUGINS asks
/// for them, and an attempt of theirs to end the process becomes one complaint and status 1.
class QuietAttempt {
public:
    explicit QuietAttempt(std::function<void()> complain) : m_complain(std::move(complain)) {
        current = this;
#ifdef Q_OS_LINUX
        // libxcb and libwayland write to the stream themselves.
        if (qEnvironmentVariableIsEmpty("QT_DEBUG_PLUGINS")) {
            m_errorStream = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
            if (const int sink = open("/dev/null", O_WRONLY); sink >= 0 && sink != STDERR_FILENO) {
                dup2(sink, STDERR_FILENO);
                close(sink);
            }
        }
#endif
        m_usualHandler = qInstallMessageHandler(handle);
        // GTK, which a platform theme may load, calls exit().
        std::atexit(giveUp);
    }

    ~QuietAttempt() {
        qInstallMessageHandler(m_usualHandler);
        restoreErrorStream();
        current = nullptr;
    }

    Q_DISABLE_COPY_MOVE(QuietAttempt)

private:
    static void handle(QtMsgType type, const QMessageLogContext& context, const QString& message) {
        current->m_usualHandler(type, context, message);
        if (type == QtFatalMsg)
            giveUp();
    }

    static void giveUp() {
        if (!current)
            return;
        current->restoreErrorStream();
        current->m_complain();
        std::_Exit(EXIT_FAILURE);
    }

    void restoreErrorStream() const {
#ifdef Q_OS_LINUX
        if (m_errorStream >= 0) {
            dup2(m_errorStream, STDERR_FILENO);
            close(m_errorStream);
        }
#endif
    }

    static inline QuietAttempt* current = nullptr;
    std::function<void()> m_complain;
    QtMessageHandler m_usualHandler = nullptr;
    int m_errorStream = -1;
};

} // namespace

DisplayConnection::DisplayConnection(std::span<char*> arguments, DisplayUse use,
                                     std::function<void()> complain)
    : m_platforms(platformsFor(arguments, use).join(';')), m_arguments(arguments.begin(), arguments.end()) {
    // An option, unlike a variable, is not handed down to a browser that the window starts. The last one
    // counts.
    static char platformOption[] = "-platform";
    if (!m_platforms.isEmpty())
        m_arguments.insert(m_arguments.end(), {platformOption, m_platforms.data()});
    m_count = static_cast<int>(m_arguments.size());
    m_arguments.push_back(nullptr);
    // A theme may want a display of its own.
    if (use != DisplayUse::Required)
        qunsetenv("QT_QPA_PLATFORMTHEME");

    const QuietAttempt attempt(std::move(complain));
    m_application = std::make_unique<Application>(m_count, m_arguments.data());
}

DisplayConnection::~DisplayConnection() = default;

QStringList DisplayConnection::withoutQtOptions(const QStringList& arguments) {
    static const QStringList switches{"reverse", "widgetcount", "testability", "nograb", "dograb"};
    static const QStringList joined{"style", "stylesheet", "qmljsdebugger"};
    static const QStringList withValue = joined + QStringList{"platform",      "platformpluginpath",
                                                              "platformtheme", "plugin",
                                                              "session",       "display",
                                                              "name",          "visual",
                                                              "geometry",      "title",
                                                              "icon",          "qwindowgeometry",
                                                              "qwindowtitle",  "qwindowicon"};
    QStringList own = arguments.mid(0, 1);
    for (qsizetype index = 1; index < arguments.size(); ++index) {
        const QString name = qtOptionName(arguments[index]);
        if (withValue.contains(name) && index + 1 < arguments.size())
            ++index;
        else if (!switches.contains(name) &&
                 !(name.contains('=') && joined.contains(name.section('=', 0, 0))))
            own << arguments[index];
    }
    return own;
}

QString DisplayConnection::failureText(std::span<char*> arguments) {
    QStringList tried;
    const auto note = [&](const QString& source, const QByteArray& value) {
        if (!value.isEmpty())
            tried << source + ' ' + quotedText(QString::fromLocal8Bit(value));
    };
    for (const char* option : {"platform", "display"})
        note(QString("-") + option, qtOptionValue(arguments, option));
    for (const char* variable : {"QT_QPA_PLATFORM", "WAYLAND_DISPLAY", "DISPLAY"})
        note(variable, qgetenv(variable));
    if (tried.isEmpty())
        return Tr::tr("There is no display. Use lrperc-cli, or --screenshot for a picture of the window.");
    return Tr::
        tr("No display can be opened with %1. Use lrperc-cli, or --screenshot for a picture of the window.")
            .arg(tried.join(", "));
}

} // namespace lrperc
