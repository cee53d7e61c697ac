#pragma once

#include "engine/model/Estimate.h"
#include "engine/text/Failure.h"

#include <QWidget>
#include <functional>
#include <map>
#include <optional>

class QComboBox;
class QGridLayout;
class QLabel;
class QToolButton;

namespace lrperc {

class NoteLabel;
class ValueField;

/// Labelled rows, each named like its command-line option, with room for an error under each.
class Form : public QWidget {
    Q_OBJECT

public:
    explicit Form(QWidget* parent = nullptr);

    /// Shows the error under the row that it names, else under the last one.
    void showError(const InputError& error);
    void clearError();

protected:
    /// A `wide` editor goes under its label, not beside it.
    void addRow(const QString& option, const QString& label, QWidget* editor, bool wide = false);
    /// Later rows fold away behind a button.
    void beginFold(const QString& title);
    void setRowLabel(const QString& option, const QString& label);
    void setRowVisible(const QString& option, bool visible);
    void setFoldVisible(bool visible);

    /// Runs `edit`, which may throw an InputError; signal handlers must not let one through Qt.
    void attempt(const std::function<void()>& edit, ValueField* field = nullptr);
    /// Attempts `edit` on whatever is entered in the field.
    void bind(ValueField* field, std::function<void(const QString&)> edit);

    static QWidget* sideBySide(const QList<QWidget*>& widgets);
    /// Returns a box whose index is the Boundary.
    static QComboBox* makeBoundaryBox(const QString& name);
    /// Returns a field for an ErrorGoal, which hands `edit` nothing when it is emptied.
    ValueField* makeErrorField(const QString& name, std::function<void(std::optional<ErrorGoal>)> edit);

private:
    struct Row {
        QLabel* label = nullptr;
        QWidget* editor = nullptr;
        NoteLabel* error = nullptr;
        bool folded = false;
        bool visible = true;
    };

    std::map<QString, Row> m_rows;
    QString m_lastOption;
    QGridLayout* m_grid;
    QToolButton* m_fold = nullptr;
};

} // namespace lrperc
