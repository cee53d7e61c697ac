#pragma once

#include "app/cli/Machines.h"
#include "app/common/StudyOptions.h"
#include <QCommandLineOption>

namespace lrperc::cli {

QCommandLineOption languageOption();

/// Installs the translation that --language names, and returns the arguments without that option. It comes
/// before parsing, whose messages it changes. The system's language is ignored, as scripts read the output.
QStringList takeLanguage(QStringList arguments);

struct Command {
    QString name;
    QString synopsis;    ///< What follows the name.
    QString summary;     ///< One line for the list of commands.
    QString description; ///< For its own --help.
    QStringList studyOptions = {};
    QList<QCommandLineOption> ownOptions = {};
    qsizetype fewestFiles = 0;
    qsizetype mostFiles = 0;
    /// Returns the exit status, or throws.
    int (*execute)(const QCommandLineParser& parser, Machines& machines) = nullptr;
};

Command runCommand();
Command criticalCommand();
Command scanCommand();
Command measureCommand();
Command analyzeCommand();
Command compareCommand();
Command exportCommand();
Command resumeCommand();
Command mergeCommand();
Command fitCommand();

/// Carries out a whole command line, the program's name included.
int dispatch(const QStringList& arguments, Machines& machines);

} // namespace lrperc::cli
