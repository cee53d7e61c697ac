#pragma once

#include "engine/model/Estimate.h"

#include <QLocale>
#include <QString>

namespace lrperc {

/// Returns the locale of the numbers and dates that users read. Until one is set, that is Qt's default.
/// Any thread may call it at any time.
QLocale displayLocale();

/// Changes that locale, even while other threads read it. QLocale::setDefault() is not safe then, so the
/// programs never call it, and Qt's default locale does not follow their language.
void setDisplayLocale(const QLocale& locale);

/// Writes 0.25493 ± 0.00031 as "0.2549(3)". An error that starts with 1 keeps two digits: "0.3503(12)".
QString formatEstimate(const Estimate& estimate, const QLocale& locale = displayLocale());

/// Writes the same digits as formatEstimate(), in the form "0.2549 ± 0.0003".
QString formatPlusMinus(const Estimate& estimate, const QLocale& locale = displayLocale());

/// Writes a number for a sentence or a label, with at most `digits` significant digits.
QString formatNumber(double value, int digits = 6, const QLocale& locale = displayLocale());

/// Writes a time as hours, minutes and seconds: "1:05:09".
QString formatDuration(double seconds);

/// The characters of a printed power of ten, and the plain ones that they stand for, in the same order.
inline constexpr QStringView raisedDigits = u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
inline constexpr QStringView levelDigits = u"0123456789-";

/// These return the nearest number of `digits` significant digits on one side of a value that is not
/// negative.
double roundedDown(double value, int digits);
double roundedUp(double value, int digits);

/// Chooses, for the whole program, whether sentences name the option that carries out their advice. They do
/// until this is called; the graphical program, which has controls instead, turns it off.
void setOptionHints(bool shown);

/// Returns a sentence as it is or, if hints are off, without its bracketed options such as "(--seed 1)".
QString hinted(QString sentence);

} // namespace lrperc
