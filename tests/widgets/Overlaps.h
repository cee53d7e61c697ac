#pragma once

#include "widgets/plot/PlotView.h"

/// These record what a plot really paints, and compare each piece of text and each opaque plate with the
/// plot's curves, bands, markers and error bars, and with the other texts. They share no code with the
/// placing of labels. Each returns a sentence for every overlap, and for every text that leaves the figure.
namespace lrperc::test {

/// Checks the view as it is on screen, with the tag of its draggable line.
QStringList overlapsOnScreen(PlotView& view);
/// Checks an export of this size and type size, both in points.
QStringList overlapsInExport(const PlotView& view, const QSize& size, int fontSize);
/// Checks exports from a journal's column to a poster, in small and in large type.
QStringList overlapsInExports(const PlotView& view);

} // namespace lrperc::test
