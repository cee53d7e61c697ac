#pragma once

#include "app/gui/pages/MeasurementFeed.h"
#include "app/gui/shell/Workspace.h"

// The released view of the window's pages, from before they stood in one list.
namespace lrperc {

class AlgorithmPanel;
class CollapsePanel;
class CurvesPanel;
class DriftPanel;
class GrowthPanel;
class LargestPanel;

// Each of these is defined beside its page.
void attachFeed(PicturePanel& panel);
void attachFeed(LargestPanel& panel);
void attachFeed(GrowthPanel& panel);
void attachFeed(AlgorithmPanel& panel);

inline QString fileStem(Model model) {
    return fileStemOf(model);
}

std::function<Document()> withPins(const std::function<Document()>& maker,
                                   const std::vector<PinnedRun>& pins);

class Pages : public QObject {
    Q_OBJECT

    Workspace& m_workspace;

public:
    explicit Pages(Workspace& workspace);
    /// Makes the panels in a workspace of its own.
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

    QWidget* page(Tab tab) const { return m_workspace.page(tab).widget(); }
    QList<ExportItem> figures(Tab tab) const { return m_workspace.page(tab).figures(); }
    ExportItem pictureFigure() const { return m_workspace.allPages().first()->figures().first(); }
    void showPins(const ShownPins& pins) const;

signals:
    void explored();
    void failed(const QString& message);
};

} // namespace lrperc
