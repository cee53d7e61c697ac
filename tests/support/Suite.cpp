#include "tests/support/Suite.h"

#include <QCoreApplication>
#include <QTest>
#include <map>

namespace lrperc::test {
namespace {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& suites() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

} // namespace

bool registerSuite(const char* name, std::function<std::unique_ptr<QObject>()> make) noexcept {
    return suites().emplace(name, std::move(make)).second;
}

int runSuites() {
    QLocale::setDefault(QLocale::c());
    QStringList arguments = QCoreApplication::arguments();
    if (arguments.size() > 1) {
        const auto suite = suites().find(arguments.takeAt(1));
        if (suite == suites().end()) {
            for (const auto& known : suites())
                qWarning("known suite: %s", qPrintable(known.first));
            return 2;
        }
        return QTest::qExec(suite->second().get(), arguments) == 0 ? 0 : 1;
    }
    int failures = 0;
    for (const auto& suite : suites())
        failures += QTest::qExec(suite.second().get(), arguments);
    return failures == 0 ? 0 : 1;
}

} // namespace lrperc::test
