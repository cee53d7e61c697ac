#pragma once

namespace lrperc {

class AlgorithmPanel;
class GrowthPanel;
class LargestPanel;
class PicturePanel;

// Each gives a panel a background thread that answers its requests for as long as the panel lives.
// Call it once, before the panel is shown.
void attachFeed(PicturePanel& panel);
void attachFeed(LargestPanel& panel);
void attachFeed(GrowthPanel& panel);
void attachFeed(AlgorithmPanel& panel);

} // namespace lrperc
