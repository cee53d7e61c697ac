#include "app/gui/lessons/LessonForm.h"

#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>

namespace lrperc {
namespace {

// The first two rows of the list of answers. The choices follow them.
constexpr int noAnswerRow = 0;
constexpr int pickRow = 1;
constexpr int firstChoiceRow = 2;

QStringList linesOf(const QPlainTextEdit& box) {
    QStringList lines;
    for (const QString& line : box.toPlainText().split(u'\n'))
        if (!line.trimmed().isEmpty())
            lines << line.trimmed();
    return lines;
}

/// Returns a button that opens a menu of its own.
QPushButton* menuButton(const QString& name, const QString& text, const QString& tip, QMenu*& menu) {
    auto* button = described(new QPushButton(text), name, text, tip);
    menu = new QMenu(button);
    QObject::connect(button, &QPushButton::clicked, menu, [button, opened = menu] {
        opened->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    return button;
}

} // namespace

LessonForm::LessonForm()
    : m_title(described(new QLineEdit, "editTitle", tr("Title"), tr("The heading of the lesson's card."))),
      m_watch(makeText(
          "editWatch", tr("On screen"),
          tr("Say what the student sees. Underscores and carets make subscripts and superscripts."))),
      m_question(makeText("editPredict", tr("Predict"), tr("Ask for a prediction."))),
      m_choices(makeText("editChoices", tr("Choices"),
                         tr("Write two to five predictions to choose from, one in each line."))),
      m_answer(described(new QComboBox, "editAnswer", tr("Right answer"),
                         tr("The card shows it beside the student's prediction."))),
      m_task(makeText("editTry", tr("Try"), tr("Name one thing to do."))),
      m_steps(described(
          new QLineEdit, "editSteps", tr("Show me"),
          tr("The steps that carry the task out, with semicolons between them. Their controls are highlighted."))),
      m_outcome(makeText("editExpect", tr("Why"), tr("Explain what happened."))) {
    m_steps->setPlaceholderText("sigma 0.9; play");
    m_answer->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* form = new QGridLayout(this);
    form->setContentsMargins({});
    form->setVerticalSpacing(4);
    const auto addRow = [form](const QString& label, QObject* boxOrRow) {
        const int row = form->rowCount();
        form->addWidget(new QLabel(label), row, 0, Qt::AlignTop);
        form->addLayout(rowOf({boxOrRow}, noMargins()), row, 1);
        form->setRowStretch(row, qobject_cast<QPlainTextEdit*>(boxOrRow) != nullptr ? 1 : 0);
    };
    for (QWidget* box : QList<QWidget*>{m_title, m_watch, m_question, m_choices, m_answer, m_task})
        addRow(box->accessibleName(), box);
    addRow(m_steps->accessibleName(), makeStepRow());
    addRow(m_outcome->accessibleName(), m_outcome);
    addRow(tr("Hide"), makeHiddenRow());
    connect(m_choices, &QPlainTextEdit::textChanged, this, &LessonForm::offerAnswers);
    for (const QPlainTextEdit* box : {m_watch, m_question, m_choices, m_task, m_outcome})
        connect(box, &QPlainTextEdit::textChanged, this, &LessonForm::edited);
    for (const QLineEdit* box : {m_title, m_steps})
        connect(box, &QLineEdit::textChanged, this, &LessonForm::edited);
    connect(m_answer, &QComboBox::activated, this, &LessonForm::edited);
}

QPlainTextEdit* LessonForm::makeText(const QString& name, const QString& label, const QString& tip) {
    auto* box = described(new QPlainTextEdit(this), name, label, tip);
    box->setPlaceholderText(tip);
    box->setTabChangesFocus(true);
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    box->setMinimumHeight(fontMetrics().lineSpacing() + 14);
    return box;
}

QLayout* LessonForm::makeStepRow() {
    QMenu* menu = nullptr;
    QPushButton* add =
        menuButton("addStep", tr("Add a step"), tr("Lists the controls that a step can use."), menu);
    for (const LessonControl& control : lessonControls()) {
        if (control.kind == LessonControl::Shown)
            continue;
        menu->addAction(markup::toPlain(control.label), this,
                        [this, control] {
                            const QString before = m_steps->text().trimmed();
                            const QString value = control.kind == LessonControl::Bond     ? "c-d"
                                                  : control.kind == LessonControl::Button ? ""
                                                  : control.word == "picture-size"        ? "200"
                                                                                          : "0.5";
                            m_steps->setText(
                                ((before.isEmpty() ? before : before + "; ") + control.word + u' ' + value)
                                    .trimmed());
                            m_steps->setFocus();
                            m_steps->setSelection(static_cast<int>(m_steps->text().size() - value.size()),
                                                  static_cast<int>(value.size()));
                        })
            ->setObjectName("step-" + control.word);
    }
    return rowOf({{m_steps, 1}, add}, noMargins());
}

QLayout* LessonForm::makeHiddenRow() {
    const QList<std::pair<QString, QString>> texts{
        {tr("Tabs"), tr("Hides the tabs and the buttons of the pages.")},
        {tr("Controls"), tr("Hides all controls but those of the steps, and those that you keep.")},
        {tr("Result"), tr("Hides the result box, and on which side of the threshold the picture lies.")},
        {tr("Markers"), tr("Hides the lines and words on plots that state a result, until the explanation.")},
        {tr("Data"), tr("Hides the curves and points until the student has made a prediction.")}};
    QList<BoxPart> row;
    for (const auto& [text, tip] : texts) {
        auto* box = described(new QCheckBox(text), "hide-" + hideableParts().at(m_hidden.size()), text, tip);
        connect(box, &QCheckBox::clicked, this, &LessonForm::edited);
        m_hidden << box;
        row << box;
    }
    QMenu* menu = nullptr;
    row << spareRoom
        << menuButton("keepControls", tr("Keep"), tr("Chooses further controls that stay on screen."), menu);
    for (const LessonControl& control : lessonControls()) {
        QAction* action =
            m_kept.emplace_back(menu->addAction(markup::toPlain(control.label), this, &LessonForm::edited));
        action->setCheckable(true);
        action->setData(control.word);
    }
    return rowOf(row, noMargins());
}

void LessonForm::offerAnswers() {
    const int row = m_answer->currentIndex();
    m_answer->clear();
    m_answer->addItems(QStringList{tr("None is marked"), tr("The student clicks on the plot instead")} +
                       linesOf(*m_choices));
    m_answer->setCurrentIndex(row >= 0 && row < m_answer->count() ? row : noAnswerRow);
}

void LessonForm::setLesson(const Lesson& lesson) {
    const QSignalBlocker quiet(this);
    const LessonScript& script = lesson.script;
    m_title->setText(lesson.title);
    m_watch->setPlainText(lesson.watch);
    m_question->setPlainText(lesson.question);
    m_choices->setPlainText(script.choices.join(u'\n'));
    offerAnswers();
    m_answer->setCurrentIndex(script.picks    ? pickRow
                              : script.answer ? firstChoiceRow + *script.answer
                                              : noAnswerRow);
    m_task->setPlainText(lesson.task);
    QStringList steps;
    for (const LessonStep& step : script.steps)
        steps << stepText(step);
    m_steps->setText(steps.join("; "));
    m_outcome->setPlainText(lesson.outcome);
    for (qsizetype index = 0; index < m_hidden.size(); ++index)
        m_hidden[index]->setChecked(script.hidden.contains(hideableParts().at(index)));
    for (QAction* action : std::as_const(m_kept))
        action->setChecked(script.kept.contains(action->data().toString()));
}

void LessonForm::writeInto(Lesson& lesson) const {
    lesson.title = m_title->text().simplified();
    lesson.watch = m_watch->toPlainText().trimmed();
    lesson.question = m_question->toPlainText().trimmed();
    lesson.task = m_task->toPlainText().trimmed();
    lesson.outcome = m_outcome->toPlainText().trimmed();
    LessonScript& script = lesson.script = {};
    script.picks = m_answer->currentIndex() == pickRow;
    if (!script.picks)
        script.choices = linesOf(*m_choices);
    if (m_answer->currentIndex() >= firstChoiceRow)
        script.answer = m_answer->currentIndex() - firstChoiceRow;
    for (qsizetype index = 0; index < m_hidden.size(); ++index)
        if (m_hidden[index]->isChecked())
            script.hidden << hideableParts().at(index);
    for (const QAction* action : m_kept)
        if (action->isChecked())
            script.kept << action->data().toString();
    const LessonFile file = lessonFileOf(lesson);
    for (const QString& text : m_steps->text().split(u';'))
        if (!text.trimmed().isEmpty())
            script.steps.push_back(parseStep(text, file));
}

} // namespace lrperc
