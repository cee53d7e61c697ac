#pragma once

#include "widgets/export/OnDemandPanel.h"
#include "widgets/panels/growth/GrowthPlots.h"
#include "widgets/traces/ShownPin.h"

#include <QTimer>

namespace lrperc {

class NoteLabel;
class PlotView;

/// One growing cluster, the curves of a growth study, and its threshold beside that of the crossings.
class GrowthPanel : public OnDemandPanel {
    Q_OBJECT

public:
    explicit GrowthPanel(QWidget* parent = nullptr);

    /// Chooses what the cluster is grown in, and puts the draggable line at `control`.
    void setPictured(const PictureSource& source, double control);
    /// Takes the answer to clusterWanted(), and lets it grow on screen.
    void showCluster(const GrownCluster& cluster);
    const GrownCluster& cluster() const { return m_cluster; }
    /// Shows the curves and the threshold of growth. Curves without sizes empty the plots.
    void setResults(const Curves& curves, const Estimates& estimates, const std::vector<Size>& excludedSizes);
    /// Draws these runs, faded, beside the present one.
    void setPins(const ShownPins& pins);
    /// Takes the threshold that the crossings give for the same parameters.
    void setCrossings(const Estimates& estimates);

    PlotView* clusterView() const { return m_clusterView; }
    PlotView* levelView() const { return m_levelView; }
    PlotView* crossingView() const { return m_crossingView; }
    bool isComputing() const override;

signals:
    void clusterWanted(const lrperc::Specimen& specimen, lrperc::Count round);
    void controlMoved(double control);
    void sizeToggled(lrperc::Size cutOff);

protected:
    void startComputing() override;
    void stopComputing() override { showSites(m_cluster.sites.size()); }

private:
    bool hasWantedCluster() const { return m_cluster.specimen == m_specimen && m_cluster.round == m_round; }
    void showSites(std::size_t count);
    void drawCurves();
    void compare();

    PlotView* m_clusterView;
    PlotView* m_levelView;
    PlotView* m_crossingView;
    NoteLabel* m_comparison;
    NoteLabel* m_weakness;
    Specimen m_specimen;
    Count m_round = 0;
    GrownCluster m_cluster;
    std::size_t m_shown = 0;
    Estimates m_growth;
    Estimates m_crossings;
    Curves m_curves;
    std::vector<Size> m_excluded;
    ShownPins m_pins;
    QTimer m_animation;
};

} // namespace lrperc
