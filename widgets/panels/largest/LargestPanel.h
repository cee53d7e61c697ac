#pragma once

#include "engine/picture/PictureMaker.h"
#include "engine/scaling/Estimates.h"
#include "engine/statistics/Curves.h"
#include "widgets/export/Figure.h"
#include "widgets/export/OnDemandPanel.h"
#include "widgets/plot/Plot.h"
#include "widgets/traces/PinOverlay.h"

namespace lrperc {

class PlotView;

/// Returns the plot of the largest cluster's share against the control: a mean for each size of `curves`, the
/// staircase of one realization, and the threshold of `estimates`.
Plot largestPlot(const Curves& curves, const Staircase& staircase, const Estimates& estimates);

/// The largest cluster's share of the sites over the whole range of the control, with the staircase of the
/// pictured realization. A feed supplies both, and only while the panel is needed.
class LargestPanel : public OnDemandPanel {
    Q_OBJECT

public:
    explicit LargestPanel(QWidget* parent = nullptr);

    /// Follows the system and the sizes of a study, whatever its window of the control.
    void setStudy(const Parameters& parameters, Seed seed);
    /// Follows the realization in the picture, and marks its control.
    void setPictured(const Specimen& specimen);
    /// Marks the threshold of these estimates.
    void setEstimates(const Estimates& estimates);
    /// Draws these runs too, over the whole range of the control. One by another method shows as its
    /// threshold.
    void setPins(const ShownPins& pins);

    const Curves& curves() const { return m_curves; }
    const Staircase& staircase() const { return m_staircase; }
    Seed seed() const { return m_seed; }
    bool isComputing() const override;
    PlotView* view() const { return m_view; }
    QList<const Figure*> figures() const;

    /// Takes the answer to the latest curvesWanted(), which is `complete` once it will not improve.
    void showCurves(const Curves& curves, bool complete);
    /// Does the same for the latest pinnedCurvesWanted().
    void showPinnedCurves(const Curves& curves, Seed seed, bool complete);
    /// Ignores the staircase of any realization but the pictured one.
    void showStaircase(const Staircase& staircase);

signals:
    void curvesWanted(const lrperc::Parameters& parameters, lrperc::Seed seed);
    /// It asks for one pin at a time, since a pinned study holds only its own window of the control.
    void pinnedCurvesWanted(const lrperc::Parameters& parameters, lrperc::Seed seed);
    void staircaseWanted(const lrperc::Specimen& specimen);
    /// All curves that were asked for are no longer needed.
    void nothingWanted();
    /// The user dragged the marker to this value.
    void controlMoved(double value);

protected:
    void startComputing() override;
    void stopComputing() override;

private:
    enum class Progress { Unasked, Asked, Complete };

    /// The curves of a pinned run over the whole range.
    struct PinnedOverview {
        int number = 0;
        Curves curves;
        Seed seed = 0;
        Progress progress = Progress::Unasked;
    };

    bool hasShare() const;
    /// Among the curves of several runs, the steps of one realization would only confuse.
    bool showsStaircase() const { return !m_staircase.steps.empty() && m_overviews.empty(); }
    void ask();
    void askForPins();
    void refresh();
    void placeMarker();

    PlotView* m_view;
    Curves m_curves;
    Seed m_seed = 0;
    Progress m_progress = Progress::Unasked;
    bool m_lacksSizes = false;
    Specimen m_pictured;
    Staircase m_staircase;
    Estimates m_estimates;
    ShownPins m_pins;
    std::vector<PinnedOverview> m_overviews;
};

} // namespace lrperc
