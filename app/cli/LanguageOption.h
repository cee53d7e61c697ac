#pragma once

#include <QCommandLineOption>

namespace lrperc::cli {

QCommandLineOption languageOption();

/// Installs the translation that --language names, and returns the arguments without that option. It comes
/// before parsing, whose messages it changes. The system's language is ignored, as scripts read the output.
QStringList takeLanguage(QStringList arguments);

} // namespace lrperc::cli
