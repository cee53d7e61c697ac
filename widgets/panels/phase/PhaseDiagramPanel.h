#pragma once

#include "engine/systems/System.h"
#include "widgets/export/Figure.h"
#include "widgets/panels/phase/PhasePlot.h"
#include "widgets/traces/PinOverlay.h"

#include <QWidget>
#include <array>

class QBoxLayout;
class QCheckBox;
class QComboBox;

namespace lrperc {

class ComparisonTable;
class PlotView;

/// The threshold and the exponents against σ, beside theory and the published table.
class PhaseDiagramPanel : public QWidget {
    Q_OBJECT

public:
    /// Everything at once, or one part enlarged. Dimensions compares two scans, and is only shown alone.
    enum class Part { All, Critical, Eta, InverseNu, Table, Dimensions };

    explicit PhaseDiagramPanel(QWidget* parent = nullptr);

    /// Shows rows, in any order, beside what is known for the parameters that they share.
    void setRows(const Parameters& shared, const std::vector<PhaseRow>& rows);
    void setRows(Model model, const std::vector<PhaseRow>& rows) { setRows(defaultParameters(model), rows); }
    void setDimensionScans(DimensionScans scans);
    /// Draws these runs beside the present one.
    void setPins(const ShownPins& pins);
    /// Marks the results of the window's own studies. A hidden panel draws them once it is shown or exported.
    void setPresent(const std::vector<RunResult>& studies);
    void setPublishedVisible(bool visible);
    bool isPublishedVisible() const;
    void showPart(Part part);
    Part part() const;
    /// Puts a widget, such as the button that starts a scan, at the left of the panel's own switches.
    void addControl(QWidget* control);

    PlotView* view(PhaseQuantity quantity) const;
    QList<const Figure*> figures() const;
    /// Returns the table's numbers: ours, published, and the difference in errors.
    FigureData comparison() const;

signals:
    /// The user clicked a point, or activated a row of the table.
    void sigmaChosen(double sigma);

protected:
    void showEvent(QShowEvent* /*event*/) override { catchUp(); }
    void resizeEvent(QResizeEvent* event) override;

private:
    void nameSymbols();
    void refresh();
    void drawPlots() const;
    void catchUp() const;
    void arrange();

    Parameters m_shared;
    std::vector<PhaseRow> m_rows;
    std::array<PlotView*, 4> m_views{};
    ComparisonTable* m_table;
    QBoxLayout* m_controls;
    QCheckBox* m_published;
    QComboBox* m_part;
    QWidget* m_upper;
    QWidget* m_lower;
    DimensionScans m_scans;
    ShownPins m_pins;
    std::vector<RunResult> m_present;
    mutable bool m_stale = false; ///< The plots lack the latest of m_present.
    PlotView* m_dimensions;
};

} // namespace lrperc
