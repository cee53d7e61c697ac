#pragma once

#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <QProcess>
#include <QTemporaryDir>
#include <qt_windows.h>

// <windows.h> defines this as nothing, and the engine has a member of that name.
#undef near

namespace lrperc::test {

constexpr int patienceMilliseconds = 120'000;

/// A program of the unpacked zip, started in a folder. It is killed with this object.
class Program {
public:
    enum class Streams {
        Pipes,     ///< It is started as by a script, which reads both streams.
        Inherited, ///< It gets no handles, and only the console of this process, if there is one.
    };

    /// `line` is the program's name and its arguments, with double quotes around those that hold spaces.
    Program(const QTemporaryDir& folder, const QString& line, Streams streams = Streams::Pipes);
    ~Program();

    /// Waits for the end, and returns the exit status, or −1 if it crashed or did not end.
    int status();
    QString output() { return status(), QString::fromUtf8(m_process.readAllStandardOutput()); }
    QString errors() { return status(), QString::fromUtf8(m_process.readAllStandardError()); }
    DWORD id() const { return static_cast<DWORD>(m_process.processId()); }
    /// Waits until the program shows a window, and returns that, or null.
    HWND awaitWindow() const;

private:
    QProcess m_process;
};

/// Returns whether the file appeared, as at a first checkpoint.
bool awaitFile(const QString& path);

/// Returns a `run` of a few milliseconds, without a limit.
inline QString smallRun() {
    return "lrperc-cli run --sizes 8,32 --grid 0.2:0.6:3 --seed 1 --threads 1 ";
}

} // namespace lrperc::test
