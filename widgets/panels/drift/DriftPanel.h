#pragma once

#include "engine/statistics/StudyAnalysis.h"
#include "widgets/export/Figure.h"
#include "widgets/plot/Plot.h"
#include "widgets/traces/PinOverlay.h"

#include <QWidget>

class QCheckBox;
class QGridLayout;

namespace lrperc {

class NoteLabel;
class PlotView;

/// Plots each crossing against the geometric mean of its two sizes. A point's key is its smaller size.
/// `withUnused` adds the crossings of the observable that does not give the threshold.
Plot driftPlot(const Parameters& parameters, const Estimates& estimates, bool withUnused = true);

/// Adds pinned runs to a driftPlot().
void addPinnedDrift(Plot& plot, const Parameters& present, const ShownPins& pins, bool withUnused = true);

/// Crossings against size, with a switch for each size to leave it out of the analysis.
class DriftPanel : public QWidget {
    Q_OBJECT

public:
    explicit DriftPanel(QWidget* parent = nullptr);

    void setEstimates(const Parameters& parameters, const Estimates& estimates);
    void clear();
    /// Draws these runs beside the present one.
    void setPins(const ShownPins& pins);
    void setExcludedSizes(const std::vector<Size>& sizes);

    PlotView* view() const { return m_view; }
    QList<const Figure*> figures() const;

signals:
    /// The owner keeps the list, and answers with setExcludedSizes and a new analysis.
    void sizeToggled(lrperc::Size size);

private:
    void makeSwitches();
    void refresh();

    Parameters m_parameters;
    Estimates m_estimates;
    ShownPins m_pins;
    std::vector<Size> m_excluded;
    PlotView* m_view;
    QGridLayout* m_switchGrid;
    QCheckBox* m_unused;
    NoteLabel* m_note;
    QList<QCheckBox*> m_switches;
};

} // namespace lrperc
