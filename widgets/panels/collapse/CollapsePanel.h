#pragma once

#include "engine/statistics/StudyAnalysis.h"
#include "widgets/export/Figure.h"
#include "widgets/plot/Plot.h"

#include <QObject>
#include <QWidget>

class QDoubleSpinBox;
class QGridLayout;
class QLabel;
class QPushButton;
class QSlider;

namespace lrperc {

class AdviceButtons;
class PlotView;
class SymbolButton;

/// A label, a slider and a number box for one value. The box may go beyond the slider's range.
class ValueSlider : public QObject {
    Q_OBJECT

public:
    /// The widgets are named `name` + "Slider" and `name` + "Box".
    ValueSlider(const QString& name, QWidget* parent);

    /// Takes two rows of two columns.
    void addTo(QGridLayout& grid, int row);
    /// Both are in markup.
    void setDescription(const QString& label, const QString& help);
    void setRanges(const Interval& slider, const Interval& box, int decimals);
    void setEnabled(bool enabled);
    double value() const { return m_value; }
    void setValue(double value);

signals:
    /// The user has changed the value.
    void edited();

private:
    void placeSlider();

    QLabel* m_label;
    QSlider* m_slider;
    QDoubleSpinBox* m_box;
    Interval m_range;
    double m_value = 0; ///< It is not rounded, so that a power of −σ stays exactly that.
};

/// The data collapse, with its sliders and its Fit button. The owner computes collapse() from observable()
/// and parameters() after setEstimates and on parametersChanged, and fitCollapse() on fitRequested.
class CollapsePanel : public QWidget {
    Q_OBJECT

public:
    explicit CollapsePanel(QWidget* parent = nullptr);

    /// The sliders follow the estimates until they are set by the user, by setParameters or by a fit, and
    /// again for another system or σ. Emits nothing.
    void setEstimates(const Parameters& study, const Estimates& estimates);
    void setCollapse(const Collapse& collapse);
    /// Ends the wait that Fit began and moves the sliders to the best values, unless they were moved since.
    void setFit(const CollapseFit& fit);
    /// Drops the curves, and stops waiting for a fit.
    void clear();

    Observable observable() const;
    void setObservable(Observable observable);
    CollapseParameters parameters() const;
    void setParameters(const CollapseParameters& parameters);
    /// Lets the sliders follow the estimates again.
    void useEstimates();

    /// Returns the buttons that offer what a failed fit advises.
    AdviceButtons* advice() const { return m_advice; }
    PlotView* view() const { return m_view; }
    QList<const Figure*> figures() const;

signals:
    /// observable() or parameters() changed.
    void parametersChanged();
    void fitRequested();

private:
    QLayout* makeControls();
    void nameSymbols();
    void moveSliders(const CollapseParameters& parameters);
    void followEstimates();
    void takeOver();
    void setFitting(bool fitting);

    Parameters m_study;
    Estimates m_estimates;
    bool m_following = true;
    bool m_fitting = false;
    PlotView* m_view;
    SymbolButton* m_susceptibility;
    SymbolButton* m_ratio;
    ValueSlider* m_critical;
    ValueSlider* m_inverseNu;
    ValueSlider* m_power;
    QPushButton* m_fit = nullptr;
    QLabel* m_fitResult;
    AdviceButtons* m_advice;
    QLabel* m_factorNote;
};

} // namespace lrperc
