#pragma once

#include "engine/picture/Distributions.h"
#include "widgets/export/Figure.h"
#include "widgets/export/OnDemandPanel.h"

class QTimer;

namespace lrperc {

class LogChart;

/// The distributions of cluster sizes and bond lengths at the current control. A feed supplies
/// them, and only while the panel is needed.
class HistogramPanel : public OnDemandPanel {
    Q_OBJECT

public:
    explicit HistogramPanel(QWidget* parent = nullptr);

    void setSource(const PictureSource& source);
    /// Usually the study's largest size. One too large to follow a dragged control is reduced.
    void setSystemSize(Size size);
    void setControl(double control);

    Specimen request() const;
    const Distributions& distributions() const { return m_distributions; }
    /// Whether the charts show the finished average for request().
    bool isSettled() const;
    bool isComputing() const override { return !isSettled(); }
    /// Always the same two; that of bond lengths is empty on the square lattice.
    QList<Figure*> figures() const;

    /// Ignores those of another system than the one requested.
    void showDistributions(const Distributions& distributions);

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
    void refreshChart(bool bonds);
    /// One chart at a time, as both would overrun a frame.
    void refreshInTurn();
    void refresh();

    Specimen m_wanted{{}, 16000, 0};
    Specimen m_asked;
    Distributions m_distributions;
    LogChart* m_clusterChart;
    LogChart* m_bondChart;
    QTimer* m_refresh;
    int m_chartsDue = 0;
    bool m_bondsNext = false;
};

} // namespace lrperc
