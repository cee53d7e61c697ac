#pragma once

#include "widgets/export/Figure.h"
#include "widgets/plots/PhaseRow.h"

#include <QTableWidget>

namespace lrperc {

/// Our value, the published one, and their difference in combined standard errors, for each σ.
FigureData comparisonData(Model model, const std::vector<PhaseRow>& rows, bool published);

/// Shows comparisonData().
class ComparisonTable : public QTableWidget {
    Q_OBJECT

public:
    explicit ComparisonTable(QWidget* parent = nullptr);

    void setRows(Model model, const std::vector<PhaseRow>& rows, bool published);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {160, 100}; }

signals:
    void sigmaChosen(double sigma);

private:
    void setCell(int row, int column, const QString& text, const QString& help = {}, bool warning = false);

    std::vector<double> m_sigmas;
};

} // namespace lrperc
