#pragma once

#include "engine/measure/Distributions.h"
#include "widgets/export/OnDemandPanel.h"
#include "widgets/panels/histograms/LogChart.h"

class QTimer;

namespace lrperc {

/// Returns the chart of one measurement. It has no data if `averages` lacks that measurement.
ChartContent chartOf(const Measurement& measurement, const Averages& averages);

/// Shows a chart for each measurement of one view that applies, at the current control. A feed supplies the
/// averages, and only while the panel is needed.
class HistogramPanel : public OnDemandPanel {
    Q_OBJECT

public:
    explicit HistogramPanel(QWidget* parent = nullptr, const QString& view = Measurement::usualView);

    void setSource(const PictureSource& source);
    /// The size is usually the study's largest. One too large to follow a dragged control is reduced.
    void setSystemSize(Size size);
    void setControl(double control);

    const QString& view() const { return m_view; }
    Specimen request() const;
    const Distributions& distributions() const { return m_distributions; }
    /// Returns whether the charts show the finished average for request().
    bool isSettled() const;
    bool isComputing() const override { return !isSettled(); }
    /// Returns a figure for each measurement of the view. That of one that does not apply is empty.
    QList<Figure*> figures() const;

    /// Ignores the averages of another system than the one requested.
    void showAverages(const Averages& averages);
    void showDistributions(const Distributions& distributions) { showAverages(averagesOf(distributions)); }

signals:
    void distributionsWanted(const lrperc::Specimen& specimen);
    /// The panel is no longer needed.
    void nothingWanted();

protected:
    void startComputing() override;
    void stopComputing() override;
    void changeEvent(QEvent* event) override;

private:
    void ask();
    void hold(const Averages& averages);
    void refreshChart(qsizetype index);
    /// Redraws one chart at a time, as two would overrun a frame.
    void refreshInTurn();
    void refresh();

    QString m_view;
    std::vector<const Measurement*> m_measurements; ///< These are all of that view.
    Specimen m_wanted{{}, 16000, 0};
    Specimen m_asked;
    Averages m_averages;
    Distributions m_distributions; ///< It repeats a part of m_averages.
    QList<LogChart*> m_charts;     ///< They are in the order of m_measurements.
    QTimer* m_refresh;
    qsizetype m_chartsDue = 0;
    qsizetype m_nextChart = 0;
};

} // namespace lrperc
