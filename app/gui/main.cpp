#include "app/common/Arguments.h"
#include "app/common/StudyOptions.h"
#include "app/gui/Explorer.h"
#include "app/gui/session/TableController.h"
#include "app/gui/shell/Language.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/TableWindow.h"
#include "app/platform/Application.h"
#include "app/platform/DisplayConnection.h"
#include "app/platform/Process.h"
#include "app/platform/Streams.h"
#include "engine/text/Failure.h"
#include "widgets/export/Export.h"

#include <optional>

using namespace lrperc;

namespace {

enum ExitStatus { Done = 0, Failed = 1, BadInput = 2 };

QByteArray complaintLine(const QString& message) {
    return "lrperc: " + message.toUtf8() + '\n';
}

void complain(const QString& message) {
    writeTo(Stream::Errors, complaintLine(message));
}

DisplayUse displayUseOf(const Launch& launch) {
    if (launch.animate)
        return DisplayUse::None;
    return launch.screenshot.isEmpty() ? DisplayUse::Required : DisplayUse::Optional;
}

void scheduleScreenshot(Explorer& explorer, const Launch& launch) {
    QTimer::singleShot(qRound(1000 * launch.screenshotAfter), Qt::PreciseTimer, &explorer, [&] {
        const QString failure = failureOf([&] {
            QWidget* tables = explorer.tableWindow();
            writeExport(launch.screenshot,
                        pngBytes((tables ? tables : &explorer.window())->grab().toImage()));
        });
        if (!failure.isEmpty())
            complain(failure);
        QApplication::exit(failure.isEmpty() ? Done : Failed);
    });
}

int explore(const Launch& launch, Language& language) {
    Explorer explorer(launch, language);
    quitOnSignal();
    if (!launch.screenshot.isEmpty())
        scheduleScreenshot(explorer, launch);

    // Someone who opened a damaged file from the desktop sees no terminal, so the window stays to say why.
    bool opening = !launch.file.isEmpty();
    int status = Done;
    FileController& files = explorer.session().files();
    QObject::connect(&files, &FileController::opened, &explorer, [&] { opening = false; });
    QObject::connect(&files.tables(), &TableController::opened, &explorer, [&] { opening = false; });
    QObject::connect(&files, &FileController::failed, &explorer, [&](const QString& message) {
        complain(message);
        if (!std::exchange(opening, false))
            return;
        status = BadInput;
        if (!launch.screenshot.isEmpty())
            QApplication::exit(status);
    });
    const int ending = QApplication::exec();
    return std::max(ending, status);
}

} // namespace

int main(int argc, char** argv) {
    dropLocaleRemark();
    const std::span arguments(argv, static_cast<std::size_t>(argc));
    // The command line is read before any display is asked, since a dead one may never answer.
    std::optional<QCoreApplication> console(std::in_place, argc, argv);
    std::optional<DisplayConnection> display;
    Explorer::nameApplication();
    Language language;
    try {
        const Launch launch =
            parseLaunch(DisplayConnection::withoutQtOptions(exactArguments(argc, argv)), language);
        if (!launch.printAndExit.isEmpty()) {
            writeOrShow(Stream::Output, launch.printAndExit.toUtf8());
            return Done;
        }
        const QString noDisplay = DisplayConnection::failureText(arguments);
        console.reset();
        display.emplace(arguments, displayUseOf(launch),
                        [&] { writeOrShow(Stream::Errors, complaintLine(noDisplay)); });
        QObject::connect(&display->application(), &Application::failed, complain);
        Explorer::prepareApplication();
        language.install(language.choice());
        if (launch.animate) {
            runAnimateCommand(*launch.animate);
            return Done;
        }
        return explore(launch, language);
    } catch (const std::exception& error) {
        writeOrShow(Stream::Errors, complaintLine(errorLine(error)));
        return dynamic_cast<const InputError*>(&error) ? BadInput : Failed;
    }
}
