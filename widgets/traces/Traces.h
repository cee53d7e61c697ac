#pragma once

#include "engine/statistics/Curves.h"
#include "engine/statistics/StudyAnalysis.h"
#include "widgets/controls/Labels.h"
#include "widgets/plot/Labels.h"

/// Pieces that several plots share.
namespace lrperc {

/// Returns C_c, p_c or K_c.
QString criticalSymbol(const Symbols& symbols);
/// Returns the plotted quantity in markup, such as S·N^{−σ} or Q_G.
QString observableSymbol(const Parameters& parameters, Observable observable, double power);
/// Returns the name of that quantity in files: S, chi, Q_G or binder.
QString observableKey(const Symbols& symbols, Observable observable);

/// Returns `one` minus `other`, in their combined standard errors.
double differenceInErrors(const Estimate& one, const Estimate& other);
/// Returns the translated name of a method, as in a legend.
QString methodLabel(StudyMethod method);

/// Returns the curve of size number `index` out of `count`.
Trace sizeTrace(Size size, int index, int count, std::vector<double> x, const Series& y);
/// Returns a trace of markers, with no line and no points yet.
Trace pointTrace(const QString& name, Ink ink, Marker marker);
/// Returns a line with no points yet.
Trace lineTrace(const QString& name, Ink ink, Stroke stroke = Stroke::Solid, const QString& series = {});
/// Returns a curve of theory at those of `places` where it has a value.
Trace theoryTrace(const TheoryCurve& curve, const std::vector<double>& places, Ink ink, Stroke stroke);
/// Returns the read-out of a crossing. `size` and `control` are symbols.
QString crossingNote(const Crossing& crossing, const QString& size, const QString& control);
/// Returns a ring at each crossing. `size` and `control` are the symbols for its read-out.
Trace crossingTrace(std::vector<Crossing> crossings, const QString& size, const QString& control);
/// Appends the points of a size's curve to `data`: size, x, y, its error and then `more`.
void appendRows(FigureData& data, Size size, const Trace& trace, const QVariantList& more = {});
/// Returns the values that a curve takes over a range of x, interpolated at its ends.
Extent extentOver(const Trace& trace, const Interval& x);
/// Returns the values that all curves of a plot take over its home range of x.
Interval valuesAtHome(const Plot& plot);
/// Returns the dashed line at a threshold, with its error.
Guide thresholdGuide(const QString& symbol, const Estimate& critical, Qt::Orientation orientation);
/// Returns the estimated threshold and, if the system has one, the exact threshold.
std::vector<Guide> thresholdGuides(const System& system, const Estimates& estimates,
                                   Qt::Orientation orientation);
/// Returns the values of the control at which the curves are measured.
std::vector<double> controlsOf(const Grid& grid);
/// Returns whether two studies have the same model and the same values of its parameters.
bool haveSameCouplings(const Parameters& one, const Parameters& other);
/// Returns an axis of the control that shows `home`, and never a value that the control cannot take.
PlotAxis controlAxis(const Parameters& parameters, const Interval& home);

} // namespace lrperc
