#pragma once

#include "engine/statistics/Curves.h"
#include "engine/statistics/StudyAnalysis.h"
#include "widgets/export/OnDemandPanel.h"
#include "widgets/panels/growth/GrownClusterView.h"
#include "widgets/plot/Plot.h"
#include "widgets/traces/PinOverlay.h"

#include <QTimer>

namespace lrperc {

class NoteLabel;
class PlotView;

/// Returns P·n^θ against the cut-off at five values of C. The middle one is the threshold, once that is
/// known.
Plot levelPlot(const Curves& curves, const Estimates& estimates);

/// Adds the level curve at each pin's threshold to a levelPlot().
void addPinnedLevels(Plot& plot, Model model, const ShownPins& pins);

/// One growing cluster, the curves of a growth study, and its threshold beside that of the crossings.
class GrowthPanel : public OnDemandPanel {
    Q_OBJECT

public:
    explicit GrowthPanel(QWidget* parent = nullptr);

    /// Chooses what the cluster is grown in, and puts the draggable line at `control`.
    void setPictured(const PictureSource& source, double control);
    /// Takes the answer to clusterWanted(), and lets it grow on screen.
    void showCluster(const GrownCluster& cluster);
    const GrownCluster& cluster() const { return m_picture->cluster(); }
    /// Shows the curves and the threshold of growth. Curves without sizes empty the plots.
    void setResults(const Curves& curves, const Estimates& estimates, const std::vector<Size>& excludedSizes);
    /// Draws these runs beside the present one.
    void setPins(const ShownPins& pins);
    /// Takes the threshold that the crossings give for the same parameters.
    void setCrossings(const Estimates& estimates);

    GrownClusterView* picture() const { return m_picture; }
    /// Returns a hidden plot of the sites that picture() shows. It is kept for released programs, in
    /// resources/compat.
    PlotView* clusterView() const;
    PlotView* levelView() const { return m_levelView; }
    PlotView* crossingView() const { return m_crossingView; }
    bool isComputing() const override;

signals:
    void clusterWanted(const lrperc::Specimen& specimen, lrperc::Count round);
    void controlMoved(double control);
    void sizeToggled(lrperc::Size cutOff);

protected:
    void startComputing() override;
    void stopComputing() override { showSites(cluster().sites.size()); }

private:
    bool hasWantedCluster() const { return cluster().specimen == m_specimen && cluster().round == m_round; }
    void showSites(std::size_t count);
    void drawCurves();
    void compare();

    GrownClusterView* m_picture;
    PlotView* m_levelView;
    PlotView* m_crossingView;
    NoteLabel* m_comparison;
    NoteLabel* m_weakness;
    Specimen m_specimen;
    Count m_round = 0;
    Estimates m_growth;
    Estimates m_crossings;
    Curves m_curves;
    std::vector<Size> m_excluded;
    ShownPins m_pins;
    QTimer m_animation;
};

} // namespace lrperc
