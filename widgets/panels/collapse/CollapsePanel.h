#pragma once

#include "engine/statistics/StudyAnalysis.h"
#include "widgets/export/Figure.h"
#include "widgets/panels/collapse/ValueSlider.h"

#include <QSet>
#include <QWidget>

class QLabel;
class QPushButton;

namespace lrperc {

class AdviceButtons;
class PlotView;
class SymbolButton;

/// The data collapse, with its sliders and its Fit button. The owner computes collapse() from observable()
/// and parameters() after setEstimates and on parametersChanged, and fitCollapse() from fitStart() on
/// fitRequested.
class CollapsePanel : public QWidget {
    Q_OBJECT

public:
    explicit CollapsePanel(QWidget* parent = nullptr);

    /// Each slider follows its estimate until it is set by the user, by setParameters or by a fit, and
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
    /// Returns parameters() with the locks that are shut.
    CollapseParameters fitStart() const;
    /// Locks the threshold and the power, so that a fit finds 1/ν alone. The panel begins like that.
    void resetLocks();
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
    void followEstimates();
    void takeOver(ValueSlider* slider, double value);
    void announceChange();
    QStringList describeFit(const CollapseFit& fit) const;
    void setFitting(bool fitting);

    Parameters m_study;
    Estimates m_estimates;
    QSet<const ValueSlider*> m_moved; ///< These no longer follow the estimates.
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
