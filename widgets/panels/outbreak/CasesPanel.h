#pragma once

#include "widgets/export/OnDemandPanel.h"
#include "widgets/pictures/OutbreakPlayer.h"
#include "widgets/plot/Plot.h"

namespace lrperc {

class PlotView;

/// Plots the new cases of the pictured outbreak against time, as far as it has come. Its line can be dragged.
class CasesPanel : public OnDemandPanel {
    Q_OBJECT

public:
    explicit CasesPanel(OutbreakPlayer& player, QWidget* parent = nullptr);

    bool isComputing() const override { return m_player.isComputing(); }
    PlotView* view() const { return m_view; }

protected:
    void startComputing() override;
    void stopComputing() override { m_player.setPlotted(false); }

private:
    void refresh();

    OutbreakPlayer& m_player;
    PlotView* m_view;
    SharedOutbreak m_outbreak;
    Plot m_whole;            ///< This is the plot of m_outbreak at its end.
    std::size_t m_shown = 0; ///< The view has this many of its points.
};

} // namespace lrperc
