#include "app/platform/Application.h"
#include "tests/app/Desk.h"
#include "tests/app/PrivateHome.h"
#include "tests/support/Suite.h"

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    // Qt Test would end a long run of random use after five minutes. Its limit is in milliseconds.
    if (const int seconds = qEnvironmentVariableIntValue("LRPERC_RANDOM_SECONDS"); seconds > 0)
        qputenv("QTEST_FUNCTION_TIMEOUT", QByteArray::number(1000LL * (seconds + 600)));
    lrperc::Application application(argc, argv);
    // The program survives an exception that leaves a handler, but a test must not pass over one.
    QObject::connect(&application, &lrperc::Application::failed, [](const QString& message) {
        QVERIFY2(message == lrperc::test::Desk::plannedFault, qPrintable(message));
    });
    const lrperc::test::PrivateHome home;
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    return lrperc::test::runSuites();
}
