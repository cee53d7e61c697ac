#include "engine/storage/StudyFile.h"
#include "tests/windows/Program.h"

#include <QDir>
#include <bit>

using namespace lrperc;
using namespace lrperc::test;

/// Starts both programs in a real console, behind pipes, and with neither.
class ConsoleTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static void leaveConsole() {
        FreeConsole();
        for (const DWORD stream : {STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE})
            SetStdHandle(stream, nullptr);
    }

    /// Opens a console with the code page of old Western programs, which has no σ.
    static bool openConsole() { return AllocConsole() && SetConsoleOutputCP(850); }

    /// Returns the rows of the console, without the spaces at their ends.
    static QString consoleText() {
        HANDLE console = CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE,
                                     FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr, OPEN_EXISTING, 0, nullptr);
        CONSOLE_SCREEN_BUFFER_INFO screen{};
        GetConsoleScreenBufferInfo(console, &screen);
        QStringList rows;
        std::wstring row(screen.dwSize.X, L' ');
        for (SHORT y = 0; y <= screen.dwCursorPosition.Y; ++y) {
            DWORD read = 0;
            ReadConsoleOutputCharacterW(console, row.data(), screen.dwSize.X, {0, y}, &read);
            rows << (u'|' + QString::fromStdWString(row)).trimmed().mid(1);
        }
        CloseHandle(console);
        return rows.join(u'\n');
    }

    /// Sends an event that Wine's console does not, in the way of Windows: the process's handlers are called
    /// on a new thread. After the closing of the console, the process is ended as soon as they return.
    static bool sendEvent(DWORD id, std::intptr_t event) {
        const auto routine = std::bit_cast<LPTHREAD_START_ROUTINE>(
            GetProcAddress(GetModuleHandleW(L"kernelbase.dll"), "CtrlRoutine"));
        HANDLE process = OpenProcess(PROCESS_ALL_ACCESS, FALSE, id);
        HANDLE thread =
            CreateRemoteThread(process, nullptr, 0, routine, std::bit_cast<void*>(event), 0, nullptr);
        const bool handled = WaitForSingleObject(thread, patienceMilliseconds) == WAIT_OBJECT_0;
        if (event == CTRL_CLOSE_EVENT)
            TerminateProcess(process, 1);
        CloseHandle(thread);
        CloseHandle(process);
        return handled;
    }

private slots:
    void init() { leaveConsole(); }

    void textReachesItsReader_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("text");
        QTest::newRow("cli help") << "lrperc-cli --help" << 0 << "for each σ of a list";
        QTest::newRow("cli error") << "lrperc-cli analyze \"über σ.lrperc\"" << 2 << "“über σ.lrperc”";
        QTest::newRow("window help") << "lrperc --help" << 0 << "1/r^(d+σ)";
        QTest::newRow("window version") << "lrperc --version" << 0 << LRPERC_VERSION "\n";
        QTest::newRow("window error") << "lrperc --sigma üσ" << 2 << "“üσ”";
    }

    void textReachesItsReader() {
        QFETCH(QString, line);
        QFETCH(int, status);
        QFETCH(QString, text);
        Program piped(m_folder, line);
        QCOMPARE(piped.status(), status);
        const QString printed = status == 0 ? piped.output() : piped.errors();
        LRPERC_CONTAINS(printed, text);
        QVERIFY(!printed.contains(u'\r'));

        QVERIFY(openConsole());
        QCOMPARE(Program(m_folder, line, Program::Streams::Inherited).status(), status);
        LRPERC_CONTAINS(consoleText(), text);
        QCOMPARE(GetConsoleOutputCP(), 850U);
    }

    void theWindowsProgramWritesToFiles() {
        QProcess shell;
        shell.setWorkingDirectory(m_folder.path());
        const QString program = QDir::toNativeSeparators(QFileInfo(LRPERC_UNPACKED).absoluteFilePath());
        shell.setNativeArguments("/c \"\"" + program + "\\lrperc.exe\" --help >help.txt\"");
        shell.start("cmd");
        QVERIFY(shell.waitForFinished(patienceMilliseconds));
        const QString help = Program(m_folder, "lrperc --help").output();
        const auto options = [](const QString& text) { return text.section(u'\n', 1); };
        LRPERC_CONTAINS(help, "--sigma");
        QTRY_COMPARE_WITH_TIMEOUT(options(readFile(m_folder.filePath("help.txt"), maxFileBytes)),
                                  options(help), patienceMilliseconds);
    }

    void withoutAConsoleAnErrorIsShownInABox() {
        Program program(m_folder, "lrperc --sigma üσ", Program::Streams::Inherited);
        HWND box = program.awaitWindow();
        QVERIFY(box);
        QString shown;
        for (HWND part = GetWindow(box, GW_CHILD); part; part = GetWindow(part, GW_HWNDNEXT)) {
            std::array<wchar_t, 500> text{};
            SendMessageW(part, WM_GETTEXT, text.size(), reinterpret_cast<LPARAM>(text.data()));
            shown += QString::fromWCharArray(text.data());
        }
        LRPERC_CONTAINS(shown, "“üσ”");
        PostMessageW(box, WM_COMMAND, IDOK, 0);
        QCOMPARE(program.status(), 2);
    }

    void anInterruptSaves_data() {
        QTest::addColumn<int>("event");
        QTest::newRow("Ctrl+C") << CTRL_C_EVENT;
        QTest::newRow("Ctrl+Break") << CTRL_BREAK_EVENT;
        QTest::newRow("closing") << CTRL_CLOSE_EVENT;
    }

    void anInterruptSaves() {
        QFETCH(int, event);
        const QTemporaryDir folder;
        const QString path = folder.filePath("σ.lrperc");
        QVERIFY(openConsole());
        // This process gets the event too. It must not ignore Ctrl+C, since the program would inherit that.
        SetConsoleCtrlHandler(nullptr, FALSE);
        SetConsoleCtrlHandler([](DWORD /*event*/) -> BOOL { return TRUE; }, TRUE);
        Program program(folder, smallRun() + "--realizations 1e14 --output σ.lrperc",
                        Program::Streams::Inherited);
        QVERIFY(awaitFile(path));
        QTRY_VERIFY_WITH_TIMEOUT(consoleText().contains(" realizations, "), patienceMilliseconds);

        QVERIFY(event == CTRL_C_EVENT ? GenerateConsoleCtrlEvent(event, 0) : sendEvent(program.id(), event));
        QCOMPARE(program.status(), 1);
        // The file holds just what was printed at the end, and the line of progress has left no trace.
        const QString shown = consoleText().remove(u'\n');
        const QString saved = Program(folder, "lrperc-cli export σ.lrperc").output().remove(u'\n');
        QVERIFY(loadStudy(path).realizations() > 0);
        QCOMPARE(shown.left(saved.size()), saved);
        LRPERC_CONTAINS(shown, "Interrupted. The work so far is in “σ.lrperc”");
    }
};

LRPERC_TEST_SUITE(ConsoleTest)
#include "ConsoleTest.moc"
