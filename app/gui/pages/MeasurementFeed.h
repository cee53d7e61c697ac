#pragma once

#include "widgets/export/Export.h"

namespace lrperc {

class HistogramPanel;
class Session;

/// Answers the requests of the panel in the background, for as long as the panel lives.
void attachFeed(HistogramPanel& panel);
/// Attaches that feed, and has the panel measure the session's model at the pictured control.
void followStudy(HistogramPanel& panel, Session& session);
/// Returns the panel's charts, each with what it was computed from.
QList<ExportItem> figuresOf(HistogramPanel& panel);

} // namespace lrperc
