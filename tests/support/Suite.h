#pragma once

#include <QObject>
#include <functional>
#include <memory>

namespace lrperc::test {

bool registerSuite(const char* name, std::function<std::unique_ptr<QObject>()> make) noexcept;

/// Runs the suite that the first argument names, handing the other arguments to Qt Test, or else every suite.
int runSuites();

} // namespace lrperc::test

#define LRPERC_TEST_SUITE(Suite)                                                                             \
    [[maybe_unused]] static const bool registered##Suite =                                                   \
        lrperc::test::registerSuite(#Suite, [] { return std::make_unique<Suite>(); });
