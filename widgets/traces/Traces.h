#pragma once

#include "engine/statistics/Curves.h"
#include "engine/statistics/StudyAnalysis.h"
#include "widgets/plot/PlotFrame.h"

#include <QLocale>

/// Pieces that several plots share.
namespace lrperc {

/// C_c, p_c or K_c.
QString criticalSymbol(const Symbols& symbols);
/// The plotted quantity in markup, such as S·N^{−σ} or Q_G.
QString observableSymbol(const Parameters& parameters, Observable observable, double power);
/// Its name in files: S, chi, Q_G or binder.
QString observableKey(const Symbols& symbols, Observable observable);
/// "C_c = 0.2549(3)".
QString equation(const QString& symbol, const Estimate& estimate);

/// Returns `one` minus `other`, in their combined standard errors.
double differenceInErrors(const Estimate& one, const Estimate& other);
/// Returns the translated name of a method, as in a legend.
QString methodLabel(StudyMethod method);

/// The curve of size number `index` out of `count`.
Trace sizeTrace(Size size, int index, int count, std::vector<double> x, const Series& y);
/// Open or filled markers with no line and no points yet.
Trace pointTrace(const QString& name, Ink ink, Marker marker);
/// Returns a ring at each crossing. `size` and `control` are the symbols for its read-out.
Trace crossingTrace(std::vector<Crossing> crossings, const QString& size, const QString& control);
/// Appends the points of a size's curve to `data`: size, x, y and its error.
void appendRows(FigureData& data, Size size, const Trace& trace);
/// The values that a curve takes over a range of x, interpolated at its ends.
Extent extentOver(const Trace& trace, const Interval& x);
/// The estimated threshold and, if the system has one, the exact threshold.
std::vector<Guide> thresholdGuides(const System& system, const Estimates& estimates,
                                   Qt::Orientation orientation);
/// Returns an axis of the control that shows `home`, and never a value that the control cannot take.
PlotAxis controlAxis(const Parameters& parameters, const Interval& home);

} // namespace lrperc
