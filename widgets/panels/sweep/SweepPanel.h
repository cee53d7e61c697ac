#pragma once

#include "engine/measure/Averages.h"
#include "widgets/export/OnDemandPanel.h"
#include "widgets/traces/PinOverlay.h"

namespace lrperc {

class PlotView;

/// Plots a measurement of a single number against the control, for up to three of the study's sizes. A feed
/// supplies the sweeps, and only while the panel is needed.
class SweepPanel : public OnDemandPanel {
    Q_OBJECT

public:
    explicit SweepPanel(const Measurement& measurement, QWidget* parent = nullptr);

    /// Follows the system and the sizes of a study, whatever its window of the control.
    void setStudy(const PictureSource& source, const std::vector<Size>& sizes);
    void setControl(double control);
    /// Marks the threshold of these estimates.
    void setEstimates(const Estimates& estimates);
    /// Marks the thresholds of these runs too.
    void setPins(const ShownPins& pins);

    const Measurement& measurement() const { return m_measurement; }
    /// Returns the system with the sizes and the values of the control that are drawn.
    Parameters parameters() const;
    Seed seed() const { return m_source.seed; }
    bool isComputing() const override;
    PlotView* view() const { return m_view; }

    /// Takes a part of the answer to the latest sweepsWanted().
    void showSweep(const SweptAverages& sweep, const std::optional<Estimate>& peak);

signals:
    void sweepsWanted(const lrperc::PictureSource& source, const std::vector<lrperc::Size>& sizes);
    /// The sweeps that were asked for are no longer needed.
    void nothingWanted();
    /// The user dragged the marker to this value.
    void controlMoved(double value);

protected:
    void startComputing() override;
    void stopComputing() override;

private:
    struct Result {
        SweptAverages sweep;
        std::optional<Estimate> peak;
    };

    void refresh();

    const Measurement& m_measurement;
    PlotView* m_view;
    PictureSource m_source;
    std::vector<Size> m_sizes;
    std::map<Size, Result> m_results;
    bool m_asked = false;
    Estimates m_estimates;
    ShownPins m_pins;
};

} // namespace lrperc
