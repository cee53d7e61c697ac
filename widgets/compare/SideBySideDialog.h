#pragma once

#include "engine/storage/ComparisonTables.h"
#include "widgets/traces/PinOverlay.h"

#include <QDialog>

class QLabel;

namespace lrperc {

/// A table with a column of parameters and estimates for the present run and for each pinned one. It stays
/// open beside the window.
class SideBySideDialog : public QDialog {
    Q_OBJECT

public:
    explicit SideBySideDialog(QWidget* parent = nullptr);

    /// Fills the table. A pinned scan is shown by its row nearest to the present σ.
    void setRuns(const RunResult& present, const ShownPins& pins);

signals:
    void exportRequested();

private:
    QLabel* m_table;
    QLabel* m_notes;
};

} // namespace lrperc
