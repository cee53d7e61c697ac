#pragma once

#include "engine/statistics/Curves.h"
#include "engine/statistics/StudyAnalysis.h"
#include "widgets/controls/HiddenParts.h"
#include "widgets/export/Figure.h"
#include "widgets/traces/PinOverlay.h"

#include <QWidget>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QSlider;

namespace lrperc {

class PlotView;

/// The power of the size on the susceptibility: the system's own, its opposite as the paper prints it, or
/// any.
enum class PowerChoice { Default, Opposite, Free };

/// The scaled susceptibility and the ratio against the control, side by side, with their crossings.
/// Setters emit nothing, except setPowerChoice.
class CurvesPanel : public QWidget {
    Q_OBJECT

public:
    explicit CurvesPanel(QWidget* parent = nullptr);

    /// Zoom and pan survive unless the system, σ or the grid differ from before.
    void setCurves(const Curves& curves);
    void setEstimates(const Estimates& estimates);
    /// Drops curves and estimates; call it when a new study starts.
    void clear();
    /// Draws these sizes in grey.
    void setExcludedSizes(const std::vector<Size>& sizes);
    /// Draws these runs beside the present one.
    void setPins(const ShownPins& pins);
    /// Moves the draggable line.
    void setControl(double value);

    void setPowerChoice(PowerChoice choice, double freePower = 0);
    /// Sets the controls to a power that was chosen elsewhere, without a signal.
    void showPower(std::optional<double> chosen, const Parameters& parameters);
    PowerChoice powerChoice() const;
    /// Returns the value for AnalysisOptions::power, which is empty for the default choice.
    std::optional<double> power(const Parameters& parameters) const;
    void setLogarithmic(bool logarithmic);
    bool isLogarithmic() const;
    /// Titles the plots with what they show, in words, and not with their crossings.
    void setPlainTitles(bool plain);
    /// Shows one plot alone, or with no value both.
    void showOnly(std::optional<Observable> observable);
    void resetView();
    /// Puts one plot above the other, which suits a tall and narrow place, or both side by side.
    void setStacked(bool stacked);
    void setHiddenParts(const HiddenParts& hidden);

    PlotView* view(Observable observable) const;
    QList<const Figure*> figures() const;

signals:
    void controlMoved(double value);
    /// The user clicked "Refine here". This is the visible range, within what the system allows.
    void refineRequested(double min, double max);
    /// The owner must analyze again with power().
    void powerChanged();
    /// The user clicked a size in the legend.
    void sizeToggled(lrperc::Size size);

private:
    QBoxLayout* makeToolbar();
    void connectView(PlotView* source, PlotView* other);
    void nameSymbols();
    void showControls();
    void requestRefinement();
    void refresh();

    Curves m_curves;
    Estimates m_estimates;
    std::vector<Size> m_excluded;
    ShownPins m_pins;
    PlotView* m_susceptibility;
    PlotView* m_ratio;
    QLabel* m_powerLabel;
    QComboBox* m_powerChoice;
    QDoubleSpinBox* m_freePower;
    QSlider* m_powerSlider;  ///< It counts hundredths of the free power, from 0 downwards.
    double m_exactPower = 0; ///< This is the free power, which its box rounds.
    QCheckBox* m_logarithmic;
    QList<QWidget*> m_buttons;
    HiddenParts m_hidden;
    QBoxLayout* m_plots;
    QBoxLayout* m_toolbar;
    bool m_plainTitles = false;
};

} // namespace lrperc
