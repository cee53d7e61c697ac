#pragma once

#include "engine/statistics/Curves.h"
#include "engine/statistics/StudyAnalysis.h"
#include "widgets/plot/PlotView.h"

namespace lrperc::test {

/// Sizes 1000, 4000 and 16000 on a grid of ±20%. Scaled by the system's power, the susceptibilities cross
/// at (critical, 2) and span decades; the ratios cross at (critical, 0.5).
Curves crossingCurves(Model model = Model::Chain, double critical = 0.25);
/// The exact analysis of crossingCurves(), with an error of 0.0003.
Estimates crossingEstimates(Model model = Model::Chain, double critical = 0.25);

void showPanel(QWidget& panel, const QSize& size = {1000, 400});
QPoint pixelOf(PlotView& view, double x, double y);
void dragMouse(QWidget& widget, const QPoint& from, const QPoint& to);
void hoverMouse(QWidget& widget, const QPoint& at);
void turnWheel(QWidget& widget, const QPoint& at, int notches);
/// The pixels that have about this colour.
int countPixels(const QImage& image, const QColor& color);
QStringList traceNames(const Plot& plot);

} // namespace lrperc::test
