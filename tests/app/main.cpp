#include "tests/app/PrivateHome.h"
#include "tests/support/Suite.h"

#include <QApplication>

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const lrperc::test::PrivateHome home;
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    return lrperc::test::runSuites();
}
