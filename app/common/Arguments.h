#pragma once

#include <QStringList>

namespace lrperc {

/// Returns the command line like QCoreApplication::arguments(), which would silently alter an argument that
/// is not UTF-8. Here such an argument keeps its bytes, marked so that parseArguments() refuses it.
/// On Windows, whose shells do not, it also expands wildcards.
QStringList exactArguments(int argc, const char* const* argv);

/// Throws an InputError for `option`, which may be empty, if exactArguments() marked one of `arguments`.
void refuseMarkedArguments(const QString& option, const QStringList& arguments);

/// Keeps newer versions of Qt from printing four lines about a locale that is not UTF-8, as under cron or
/// Slurm. Qt uses UTF-8 all the same. Call it before the application is made.
void dropLocaleRemark();

} // namespace lrperc
