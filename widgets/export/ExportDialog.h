#pragma once

#include "widgets/export/Export.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QSpinBox;

namespace lrperc {

/// Chooses a figure, a preset or its own format, size and font size, with a preview; saves or copies it, or
/// saves all figures into a folder. It remembers its options in QSettings.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// Has the figures of hidden panels computed, and leaves out those that stay empty or fail. The figures
    /// must outlive the dialog.
    explicit ExportDialog(const QList<ExportItem>& items, QWidget* parent = nullptr);

    void selectFigure(const Figure* figure);
    /// Returns the options last used, for copying a figure without the dialog.
    static ExportOptions savedOptions();
    void done(int result) override;

private:
    QLayout* makeForm();
    QWidget* makeButtons();
    ExportFormat format() const;
    ExportOptions options() const;
    void setOptions(const ExportOptions& options);
    /// Takes the preset at this place of its list. The last place stands for settings of one's own, and
    /// begins with the defaults.
    void choosePreset(int index);
    void applyOptions();
    /// Takes in the figures that have been finished, and calls itself again until all are.
    void awaitFigures();
    void saveOne();
    void saveAll();
    /// Shows the message that `action` returns, or why it failed.
    void attempt(const std::function<QString()>& action);

    QList<ExportItem> m_items;
    QList<const Figure*> m_awaited;
    QComboBox* m_figure;
    QComboBox* m_preset;
    QComboBox* m_format;
    QSpinBox* m_width;
    QSpinBox* m_height;
    QSpinBox* m_fontSize;
    QSpinBox* m_resolution;
    QCheckBox* m_dark;
    QCheckBox* m_caption;
    QLabel* m_preview;
    QLabel* m_message;
    QLabel* m_leftOut;
};

} // namespace lrperc
