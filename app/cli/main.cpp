#include "app/cli/Command.h"
#include "app/cli/Console.h"
#include "app/cli/Interrupts.h"
#include "app/common/Arguments.h"
#include "engine/text/Failure.h"
#include "engine/text/Format.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    using namespace lrperc;
    dropLocaleRemark();
    const QCoreApplication application(argc, argv);
    // Scripts read the output, so it is the same in every locale.
    setDisplayLocale(QLocale::c());
    cli::surviveFailedWrites();
    // It outlives the handler below: a launcher ends all processes as soon as one has left MPI and failed.
    std::unique_ptr<cli::Machines> machines;
    try {
        const QStringList arguments = exactArguments(argc, argv);
        machines = cli::connectMachines(arguments);
        if (machines->isDriver())
            return cli::dispatch(cli::takeLanguage(arguments), *machines);
        machines->serve();
        return 0;
    } catch (const std::exception& error) {
        cli::printMessage(errorLine(error));
        return dynamic_cast<const InputError*>(&error) ? 2 : 1;
    }
}
