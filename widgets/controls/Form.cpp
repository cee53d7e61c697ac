#include "widgets/controls/Form.h"

#include "engine/input/ValueParser.h"
#include "widgets/controls/Labels.h"
#include "widgets/controls/ValueField.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"

#include <QComboBox>
#include <QGridLayout>
#include <QToolButton>

namespace lrperc {
namespace {

QGridLayout* makeFormGrid() {
    auto* grid = new QGridLayout;
    grid->setContentsMargins({});
    grid->setVerticalSpacing(5);
    grid->setColumnStretch(1, 1);
    return grid;
}

} // namespace

Form::Form(QWidget* parent) : QWidget(parent), m_grid(makeFormGrid()) {
    setLayout(m_grid);
}

void Form::addRow(const QString& option, const QString& label, QWidget* editor, bool wide) {
    const Row row{new QLabel, editor, new NoteLabel(option + "Error", NoteLabel::Tone::Warning),
                  m_fold != nullptr};
    row.label->setBuddy(editor);
    row.label->setWordWrap(wide);
    // A label above its editor stands closer to it than to the row before.
    row.label->setContentsMargins(0, wide ? 4 : 0, 0, 0);
    int line = m_grid->rowCount();
    m_grid->addWidget(row.label, line, 0, 1, wide ? 2 : 1);
    if (wide)
        m_grid->addWidget(editor, ++line, 0, 1, 2);
    else
        m_grid->addWidget(editor, line, 1);
    m_grid->addWidget(row.error, line + 1, 0, 1, 2);
    m_rows[option] = row;
    m_lastOption = option;
    setRowLabel(option, label);
}

void Form::beginFold(const QString& title) {
    auto* fold = new Fold("fold", title, tr("Shows or hides the settings that are seldom needed."));
    m_fold = fold->button();
    m_grid->addWidget(fold, m_grid->rowCount(), 0, 1, 2);
    m_grid = makeFormGrid();
    fold->content()->setLayout(m_grid);
}

void Form::setRowLabel(const QString& option, const QString& label) {
    const Row& row = m_rows.at(option);
    row.label->setText(label.isEmpty() ? label : markup::toHtml(label));
    row.label->setVisible(row.visible && !label.isEmpty());
}

void Form::setRowVisible(const QString& option, bool visible) {
    Row& row = m_rows.at(option);
    row.visible = visible;
    row.label->setVisible(visible && !row.label->text().isEmpty());
    row.editor->setVisible(visible);
}

void Form::setFoldVisible(bool visible) {
    m_fold->parentWidget()->setVisible(visible);
}

void Form::showError(const InputError& error) {
    const Row& row = m_rows.at(m_rows.contains(error.option()) ? error.option() : m_lastOption);
    if (row.folded)
        m_fold->setChecked(true);
    row.error->setNote(error.message());
}

void Form::clearError() {
    for (const auto& [option, row] : m_rows)
        row.error->setNote({});
    for (ValueField* field : findChildren<ValueField*>())
        field->forgive();
}

void Form::attempt(const std::function<void()>& edit, ValueField* field) {
    clearError();
    try {
        edit();
    } catch (const InputError& error) {
        showError(error);
        if (field)
            field->refuse();
    }
}

void Form::bind(ValueField* field, std::function<void(const QString&)> edit) {
    connect(field, &ValueField::entered, this, [this, field, edit = std::move(edit)](const QString& text) {
        attempt([&] { edit(text); }, field);
    });
    connect(field, &ValueField::reverted, this, &Form::clearError);
}

ValueField* Form::makeErrorField(const QString& name, std::function<void(std::optional<ErrorGoal>)> edit) {
    auto* field = new ValueField(name);
    field->setPlaceholderText(tr("none"));
    bind(field, [edit = std::move(edit)](const QString& text) {
        edit(text.trimmed().isEmpty() ? std::nullopt : std::optional(parseErrorGoal(text)));
    });
    return field;
}

QWidget* Form::sideBySide(const QList<QWidget*>& widgets) {
    return widgetWith(rowOf({widgets.begin(), widgets.end()}, noMargins(4)));
}

QComboBox* Form::makeBoundaryBox(const QString& name) {
    auto* box = new QComboBox;
    box->addItems({tr("Open", "boundary"), tr("Periodic")});
    described(
        box, name, tr("Boundary"),
        tr("An open system has ends. In a periodic one they are joined, and distance is the shorter way round."));
    return box;
}

} // namespace lrperc
