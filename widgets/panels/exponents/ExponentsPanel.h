#pragma once

#include "engine/scaling/Estimates.h"
#include "widgets/export/Figure.h"

#include <QWidget>

namespace lrperc {

class ExponentTableView;
class PlotView;

/// Shows the exponents of a course beside their known values, and the plot whose slope is the fractal
/// dimension.
class ExponentsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ExponentsPanel(QWidget* parent = nullptr);

    void setEstimates(const Parameters& parameters, const Estimates& estimates);
    QList<const Figure*> figures() const;

private:
    ExponentTableView* m_table;
    PlotView* m_view;
};

} // namespace lrperc
