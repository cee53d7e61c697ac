#include "tests/windows/Program.h"

namespace lrperc::test {

Program::Program(const QTemporaryDir& folder, const QString& line, Streams streams) {
    if (streams == Streams::Inherited)
        m_process.setCreateProcessArgumentsModifier([line](QProcess::CreateProcessArguments* start) {
            // Wine would hand the console down to a window's program too, which Windows does not.
            if (line.startsWith("lrperc "))
                start->flags |= DETACHED_PROCESS;
            start->flags &= ~CREATE_NO_WINDOW;
            start->inheritHandles = false;
            start->startupInfo->dwFlags &= ~STARTF_USESTDHANDLES;
        });
    QStringList words = QProcess::splitCommand(line);
    const QString path = QFileInfo(LRPERC_UNPACKED "/" + words.takeFirst() + ".exe").absoluteFilePath();
    m_process.setWorkingDirectory(folder.path());
    m_process.start(path, words);
}

Program::~Program() {
    m_process.kill();
    m_process.waitForFinished();
}

int Program::status() {
    const bool ended =
        m_process.state() == QProcess::NotRunning || m_process.waitForFinished(patienceMilliseconds);
    return ended && m_process.error() == QProcess::UnknownError ? m_process.exitCode() : -1;
}

HWND Program::awaitWindow() const {
    HWND window = nullptr;
    const auto found = [&] {
        while ((window = FindWindowExW(nullptr, window, nullptr, nullptr))) {
            DWORD owner = 0;
            GetWindowThreadProcessId(window, &owner);
            if (owner == id() && IsWindowVisible(window))
                return true;
        }
        return false;
    };
    return QTest::qWaitFor(found, patienceMilliseconds) ? window : nullptr;
}

bool awaitFile(const QString& path) {
    return QTest::qWaitFor([&] { return QFile::exists(path); }, patienceMilliseconds);
}

} // namespace lrperc::test
