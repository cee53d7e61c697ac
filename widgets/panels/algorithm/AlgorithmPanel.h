#pragma once

#include "engine/picture/SamplerDemos.h"
#include "widgets/export/Figure.h"
#include "widgets/export/OnDemandPanel.h"

class QPushButton;
class QTimer;

namespace lrperc {

class LogChart;
class SkipView;

struct ChartContent;

/// Returns the chart of the time that each method took against the size.
ChartContent raceChart(const std::vector<SamplerTiming>& timings);

/// The paper's skip sampling, length by length, beside a live timing of it against the scan of all pairs.
/// It always shows the open percolation chain. A feed supplies it, and only while it is needed.
class AlgorithmPanel : public OnDemandPanel {
    Q_OBJECT

public:
    explicit AlgorithmPanel(QWidget* parent = nullptr);

    void setSource(const PictureSource& source);
    void setControl(double control);
    void setPlaying(bool playing);
    bool isPlaying() const { return m_playing; }
    /// Samples the next length, or starts again after the last.
    void step();
    void restart();

    const Specimen& request() const { return m_specimen; }
    /// Returns the bond length being shown.
    Size length() const;
    const std::vector<SamplerTiming>& timings() const { return m_timings; }
    QList<Figure*> figures() const;
    bool isComputing() const override;

    // Each ignores what belongs to an earlier request.
    void showTrace(const SkipTrace& trace);
    void showTiming(const Specimen& specimen, const SamplerTiming& timing);
    void showRaceEnd(const Specimen& specimen);

signals:
    void traceWanted(const lrperc::Specimen& specimen);
    void raceWanted(const lrperc::Specimen& specimen);
    /// The timing that is under way is of no more use.
    void nothingWanted();

protected:
    void startComputing() override;
    void stopComputing() override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void ask(const Specimen& specimen);
    void race();
    void refreshChart();

    Specimen m_specimen;
    std::vector<SamplerTiming> m_timings;
    SkipView* m_view;
    LogChart* m_chart;
    QPushButton* m_play = nullptr;
    QTimer* m_timer;
    QTimer* m_raceDelay;
    bool m_playing = false;
    bool m_raceEnded = false;
};

} // namespace lrperc
