#pragma once

#include "engine/systems/System.h"
#include "widgets/export/Figure.h"
#include "widgets/panels/phase/PhasePlot.h"

#include <QTableWidget>

namespace lrperc {

/// Returns our value, the published one, and their difference in combined standard errors, for each σ.
FigureData comparisonData(const Parameters& shared, const std::vector<PhaseRow>& rows, bool published);
inline FigureData comparisonData(Model model, const std::vector<PhaseRow>& rows, bool published) {
    return comparisonData(defaultParameters(model), rows, published);
}

/// Shows comparisonData().
class ComparisonTable : public QTableWidget {
    Q_OBJECT

public:
    explicit ComparisonTable(QWidget* parent = nullptr);

    void setRows(const Parameters& shared, const std::vector<PhaseRow>& rows, bool published);
    void setRows(Model model, const std::vector<PhaseRow>& rows, bool published) {
        setRows(defaultParameters(model), rows, published);
    }
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {160, 100}; }

signals:
    void sigmaChosen(double sigma);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void measureColumns(const QStringList& samples);
    /// Spreads the columns over the width, in smaller type if they would not fit.
    void fitColumns();
    void setCell(int row, int column, const QString& text, const QString& help = {}, bool warning = false);

    std::vector<double> m_sigmas;
    std::vector<double> m_widths; ///< The columns need these widths in type of the natural size.
};

} // namespace lrperc
