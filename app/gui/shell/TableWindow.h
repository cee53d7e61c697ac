#pragma once

#include "widgets/export/Export.h"

#include <QMainWindow>

class QLabel;

namespace lrperc {

class Banner;
class FileController;
class NoteLabel;
class PlotView;
class TableController;
class TableForm;

/// Shows the crossings and the collapse of the user's own tables, in a window beside that of the study.
class TableWindow : public QMainWindow {
    Q_OBJECT

public:
    TableWindow(FileController& files, QWidget* parent);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makeSide();
    void addMenus();
    void showTables();
    void showEstimates();
    QList<ExportItem> figures() const;
    void exportResults();

    FileController& m_files;
    TableController& m_tables;
    Banner* m_failure;
    TableForm* m_form;
    QLabel* m_result;
    NoteLabel* m_message;
    NoteLabel* m_caveats;
    NoteLabel* m_notes;
    PlotView* m_crossings;
    PlotView* m_collapse;
    QList<QAction*> m_exports;
};

/// Returns the filters of the Open dialog. The first takes both studies and tables.
QStringList openFilters();

} // namespace lrperc
