#pragma once

#include "app/gui/session/ViewSetup.h"
#include "widgets/export/Export.h"
#include "widgets/traces/ShownPin.h"

#include <QObject>

namespace lrperc {

class AlgorithmPanel;
class CollapsePanel;
class CurvesPanel;
class DriftPanel;
class GrowthPanel;
class HistogramPanel;
class LargestPanel;
class PhaseDiagramPanel;
class PicturePanel;
class Session;

/// The panels, tied to the session. The Workspace lays them out, and so owns them.
class Pages : public QObject {
    Q_OBJECT

public:
    explicit Pages(Session& session);

    PicturePanel* const picture;
    CurvesPanel* const curves;
    HistogramPanel* const histograms;
    DriftPanel* const drift;
    CollapsePanel* const collapse;
    PhaseDiagramPanel* const phaseDiagram;
    AlgorithmPanel* const algorithm;
    LargestPanel* const largest;
    GrowthPanel* const growth;

    QWidget* page(Tab tab) const;
    /// The figures of one page, each with what it was computed from.
    QList<ExportItem> figures(Tab tab) const;
    ExportItem pictureFigure() const;
    /// Hands the pinned runs to every panel that draws them.
    void showPins(const ShownPins& pins) const;

signals:
    /// A point of the phase diagram has become the open study.
    void explored();
    void failed(const QString& message);

private:
    void connectPictures();
    void connectCurves();
    void connectCollapse();
    void connectPhaseDiagram();
    void connectGrowth();
    void showEstimates();
    void showScan();
    void moveControl(double control);
    void attempt(const std::function<void()>& request);

    Session& m_session;
};

} // namespace lrperc
