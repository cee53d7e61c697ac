#include "engine/storage/StudyFile.h"
#include "tests/app/Desk.h"
#include "tests/app/DisplayServer.h"
#include "tests/support/MadeTable.h"
#include "tests/support/SmallStudy.h"
#include "tests/support/Suite.h"

#include <QDir>
#include <QLibraryInfo>

using namespace lrperc;
using test::Desk;
using test::DisplayServer;

/// The program `lrperc` with GNOME's own save dialog, driven by real keys and clicks.
class GtkDialogTest : public QObject {
    Q_OBJECT

    std::optional<DisplayServer> m_display;
    QTemporaryDir m_home;
    std::optional<QTemporaryDir> m_folder;
    QProcess m_windowManager;
    QProcess m_program;

    void start(QProcess& process, const QString& program, const QStringList& arguments) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"WAYLAND_DISPLAY", "XDG_SESSION_TYPE", "GDK_SCALE"})
            environment.remove(name);
        const QString home = m_folder ? m_folder->filePath(".home") : m_home.path();
        for (const char* name : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"})
            environment.insert(name, home);
        environment.insert("XDG_RUNTIME_DIR", m_home.path());
        environment.insert("DISPLAY", m_display->name());
        for (const QString word :
             {"QT_QPA_PLATFORM=xcb", "QT_QPA_PLATFORMTHEME=gtk3", "LC_ALL=C.UTF-8", "NO_AT_BRIDGE=1",
              "GSETTINGS_BACKEND=memory", "DBUS_SESSION_BUS_ADDRESS=disabled:",
              "DBUS_SYSTEM_BUS_ADDRESS=disabled:", "ASAN_OPTIONS=detect_leaks=0"})
            environment.insert(word.section(u'=', 0, 0), word.section(u'=', 1));
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(m_folder ? m_folder->path() : m_home.path());
        process.start(program, arguments);
    }

    static void stop(QProcess& process) {
        process.kill();
        process.waitForFinished();
    }

    QString xdotool(const QString& line) const {
        QProcess process;
        start(process, "xdotool", line.split(u' '));
        process.waitForFinished();
        return QString::fromUtf8(process.readAllStandardOutput()).trimmed();
    }

    QByteArray content(const QString& name) const {
        const QString path = m_folder->filePath(name);
        return QFile::exists(path) ? readFile(path, maxFileBytes) : QByteArray();
    }

    /// Presses keys, and again while they have no effect, since some commands wait for a figure or a fit.
    void pressUntilAWindowOpens(const QString& keys) const {
        const QString before = xdotool("getactivewindow");
        const auto opened = [&] {
            const QString active = xdotool("getactivewindow");
            return !active.isEmpty() && active != before;
        };
        Desk::await(
            [&] {
                xdotool("key " + keys);
                constexpr int patience = 8000;
                return QTest::qWaitFor(opened, patience);
            },
            "a window after " + keys);
    }

    /// Opens the save dialog, turns the wheel over its list of formats, and types a name.
    void giveName(const QString& keys, int format, const QString& name) const {
        pressUntilAWindowOpens(keys);
        const QString dialog = xdotool("getactivewindow");
        const QStringList size = xdotool("getwindowgeometry " + dialog).section(u' ', -1).split(u'x');
        xdotool(QString("mousemove --window %1 %2 %3")
                    .arg(dialog)
                    .arg(size[0].toInt() - 30)
                    .arg(size[1].toInt() - 70));
        for (int turn = 0; turn < format; ++turn)
            xdotool("click 5");
        if (!name.isEmpty())
            xdotool("key ctrl+a type " + name);
        xdotool("key Return");
        Desk::await(
            [&] {
                return !QStringList{dialog, ""}.contains(xdotool("getactivewindow"));
            },
            "the dialog to close");
    }

private slots:
    void initTestCase() {
        if (const QByteArray reason = Desk::whyLacking({"openbox", "xdotool"}); !reason.isEmpty())
            QSKIP(reason.constData());
        if (!QFile::exists(QLibraryInfo::path(QLibraryInfo::PluginsPath) + "/platformthemes/libqgtk3.so"))
            QSKIP("It needs qt6-gtk-platformtheme, which is not installed.");
        writeFile(m_home.filePath("table.csv"), "L,x,y,error\n" + test::made::rows(test::made::curves()));
        Document study{test::smallStudy(Model::Chain, 1, 70)};
        study.pins = {{1, {}, std::make_shared<const Experiment>(study)}};
        saveDocument(m_home.filePath("study.lrperc"), study);
        m_display.emplace(DisplayServer::Kind::X11);
        start(m_windowManager, "openbox", {});
        Desk::await([this] { return !xdotool("get_num_desktops").isEmpty(); }, "the window manager");
    }
    void cleanupTestCase() { stop(m_windowManager); }
    void init() { m_folder.emplace(); }
    void cleanup() { stop(m_program); }

    void addsTheSuffixAndAsksBeforeReplacing_data() {
        QTest::addColumn<QString>(
            "approach"); // The keys that open the dialog before the save dialog, if any.
        QTest::addColumn<QString>("keys");
        QTest::addColumn<int>("format");
        QTest::addColumn<QString>("suffix");
        QTest::addColumn<QString>("sign");
        const auto add = [](const char* name, const QString& approach, const QString& keys, int format,
                            const QString& suffix, const QString& sign) {
            QTest::newRow(name) << approach << keys << format << suffix << sign;
        };
        add("study", "", "ctrl+shift+s", 0, "lrperc", "\"sums\"");
        add("figure", "ctrl+e", "Return", 0, "png", "PNG");
        add("other format of a figure", "ctrl+e", "Return", 1, "svg", "<svg");
        add("animation", "alt+f n", "Return", 0, "gif", "GIF89a");
        add("results", "", "alt+f t", 1, "tex", "tabular");
        add("curves", "", "alt+f c", 0, "csv", "model,");
        add("comparison", "", "alt+c e", 1, "tex", "tabular");
        add("lesson", "", "alt+l s", 0, "json", "\"title\"");
        add("table", "", "Escape Escape alt+f t", 2, "json", "{");
    }

    void addsTheSuffixAndAsksBeforeReplacing() {
        QFETCH(QString, approach);
        QFETCH(QString, keys);
        QFETCH(int, format);
        QFETCH(QString, suffix);
        QFETCH(QString, sign);
        const QString source = QByteArray(QTest::currentDataTag()) == "table" ? "table.csv" : "study.lrperc";
        writeFile(m_folder->filePath("old." + suffix), "precious");
        start(m_program, LRPERC_GUI, {"--threads", "1", m_home.filePath(source)});
        Desk::await([&] { return xdotool("getactivewindow getwindowname").startsWith(source); },
                    "the window");
        if (!approach.isEmpty())
            pressUntilAWindowOpens(approach);
        // The dialog for figures begins in its lists, where Return would open a list.
        if (approach == "ctrl+e")
            xdotool("key Tab Tab Tab");
        const QString owner = xdotool("getactivewindow");
        const auto awaitFile = [&](const QString& name) {
            Desk::await(
                [&] { return content(name).contains(sign.toUtf8()) && xdotool("getactivewindow") == owner; },
                name);
        };

        giveName(keys, format, "new");
        awaitFile("new." + suffix);
        for (const QString answer : {"alt+n", "alt+y"}) {
            giveName(keys, format, "old");
            Desk::await(
                [&] {
                    return !QStringList{owner, ""}.contains(xdotool("getactivewindow"));
                },
                "the question");
            QCOMPARE(content("old." + suffix), "precious");
            xdotool("key " + answer);
            Desk::await([&] { return xdotool("getactivewindow") == owner; }, "the question to close");
        }
        awaitFile("old." + suffix);
        QCOMPARE(QDir(m_folder->path()).entryList(QDir::Files),
                 QStringList({"new." + suffix, "old." + suffix}));

        // The suggested name follows the format too.
        giveName(keys, format, {});
        Desk::await([&] { return QDir(m_folder->path()).entryList({"*." + suffix}).size() == 3; },
                    "the suggested name");
    }
};

LRPERC_TEST_SUITE(GtkDialogTest)
#include "GtkDialogTest.moc"
