#pragma once

#include <QLocale>

namespace lrperc {

/// Returns the locale of the numbers and dates that users read. Until one is set, that is Qt's default.
/// Any thread may call it at any time.
QLocale displayLocale();

/// Changes that locale, even while other threads read it. QLocale::setDefault() is not safe then, so the
/// programs never call it, and Qt's default locale does not follow their language.
void setDisplayLocale(const QLocale& locale);

} // namespace lrperc
