#pragma once

namespace lrperc {

class HistogramPanel;

/// Answers the requests of the panel in the background, for as long as the panel lives.
void attachFeed(HistogramPanel& panel);

} // namespace lrperc
