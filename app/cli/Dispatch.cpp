#include "app/cli/Command.h"
#include "app/cli/Console.h"
#include "engine/input/TypedNumber.h"
#include "engine/input/ValueParser.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"
#include <QDir>
#include <QTranslator>

namespace lrperc::cli {
namespace {

/// English, and the translations that were built in.
QStringList languageCodes() {
    QStringList codes{"en"};
    for (const QFileInfo& file : QDir(":/i18n").entryInfoList({"lrperc_*.qm"}))
        codes << file.baseName().section(u'_', 1);
    codes.removeDuplicates();
    return codes;
}

void installLanguage(const QString& text) {
    const QString code = typed::tidy(text).replace(u'-', u'_').section(u'_', 0, 0);
    if (!languageCodes().contains(code))
        refuseChoice("language", text, languageCodes());
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(":/i18n/lrperc_" + code + ".qm"))
        QCoreApplication::installTranslator(translator);
}

std::vector<Command> allCommands() {
    return {runCommand(),     criticalCommand(), scanCommand(),   measureCommand(), analyzeCommand(),
            compareCommand(), exportCommand(),   resumeCommand(), mergeCommand(),   fitCommand()};
}

int printHelp(const QString& text) {
    printResult(text.toUtf8());
    return 0;
}

int printVersion() {
    return printHelp("lrperc-cli " LRPERC_VERSION "\n");
}

QString programHelp() {
    QString list;
    for (const Command& command : allCommands())
        list += "  " + command.name.leftJustified(10) + command.summary + '\n';
    return Tr::tr("Usage: lrperc-cli COMMAND [OPTIONS]\n"
                  "Simulates long-range percolation on a chain or in a plane, the long-range Ising\n"
                  "chain, and bond or site percolation on the square lattice.\n\n"
                  "Commands:\n%1\n"
                  "“lrperc-cli COMMAND --help” lists a command's options; --version prints the\n"
                  "version. Results go to standard output. The exit status is 0 when done, 2 for\n"
                  "bad input and 1 for any other failure, or when interrupted.\n\n"
                  "Example: lrperc-cli critical --sigma 1/2 --seconds 5\n")
        .arg(list);
}

Command findCommand(const QString& name) {
    QStringList names;
    for (const Command& command : allCommands()) {
        if (command.name == name.toLower())
            return command;
        names << command.name;
    }
    throw InputError(
        {}, Tr::tr("%1 is not a command. Begin with one of: %2.").arg(quotedText(name), names.join(", ")));
}

void checkFileCount(const Command& command, const QStringList& files) {
    if (files.size() < command.fewestFiles)
        throw InputError(
            {}, Tr::tr("A file is missing. Usage: lrperc-cli %1 %2").arg(command.name, command.synopsis));
    if (files.size() > command.mostFiles)
        throw InputError({}, Tr::tr("%1 is not expected here. If it belongs to a list, put the whole list in "
                                    "quotation marks. Usage: lrperc-cli %2 %3")
                                 .arg(quotedText(files[command.mostFiles]), command.name, command.synopsis));
}

int executeCommand(const Command& command, const QStringList& arguments, Machines& machines) {
    QCommandLineParser parser;
    parser.setApplicationDescription(command.description);
    parser.addOptions(command.ownOptions);
    addStudyOptions(parser, command.studyOptions);
    parser.addOption(languageOption());
    parser.addOption({QStringList{"h", "help"}, Tr::tr("Show this help.")});
    parser.addOption({"version", Tr::tr("Show the version.")});
    if (arguments.contains("--help") || arguments.contains("-h"))
        return printHelp(Tr::tr("Usage: lrperc-cli %1 %2").arg(command.name, command.synopsis) + '\n' +
                         parser.helpText().section(u'\n', 1));

    // Known but hidden, so that they are refused with a reason.
    QStringList others = studyOptionNames();
    others.removeIf([&](const QString& name) { return command.studyOptions.contains(name); });
    for (const QCommandLineOption& own : command.ownOptions)
        others.removeAll(own.names().constFirst());
    for (const QString& name : others)
        parser.addOption({name, {}, name == "force" ? QString() : "VALUE"});
    parseArguments(parser, arguments);
    if (parser.isSet("version"))
        return printVersion();
    refuseOptions(parser, {"language"}, Tr::tr("Give this option once, with two dashes."));
    refuseOptions(parser, others,
                  Tr::tr("This option does not apply to “%1”. “lrperc-cli %1 --help” lists those that do.")
                      .arg(command.name));
    checkFileCount(command, parser.positionalArguments());
    // A command that only reads and prints does no harm when it is repeated.
    if (command.studyOptions.contains("threads") || command.studyOptions.contains("output"))
        machines.checkConnected();
    return command.execute(parser, machines);
}

} // namespace

QCommandLineOption languageOption() {
    return {"language", Tr::tr("The language of messages: %1 (default: en).").arg(languageCodes().join(", ")),
            "CODE"};
}

QStringList takeLanguage(QStringList arguments) {
    for (qsizetype index = 1; index < arguments.size() && arguments[index] != "--"; ++index) {
        const QString argument = arguments[index];
        if (argument.section(u'=', 0, 0) != "--language")
            continue;
        const bool joined = argument.contains(u'=');
        installLanguage(joined ? argument.section(u'=', 1) : arguments.value(index + 1));
        arguments.remove(index, joined ? 1 : 2);
        break;
    }
    return arguments;
}

int dispatch(const QStringList& arguments, Machines& machines) {
    machines.checkSameOptions();
    if (arguments.size() < 2)
        throw InputError({}, Tr::tr("A command is missing.") + "\n\n" + programHelp().trimmed());
    const QString& first = arguments[1];
    if (first == "help" && arguments.size() > 2)
        return executeCommand(findCommand(arguments[2]), {"--help"}, machines);
    if (first == "help" || first == "--help" || first == "-h")
        return printHelp(programHelp());
    if (first == "--version" || first == "-v")
        return printVersion();
    return executeCommand(findCommand(first), arguments.mid(1), machines);
}

} // namespace lrperc::cli
