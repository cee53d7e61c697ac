#include "app/gui/lessons/CourseEditor.h"

#include "app/gui/lessons/LessonCard.h"
#include "app/gui/lessons/LessonFileCommands.h"
#include "app/gui/lessons/LessonForm.h"
#include "app/gui/lessons/LessonGuide.h"
#include "app/gui/lessons/LinkCommands.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/Workspace.h"
#include "widgets/controls/Buttons.h"
#include "widgets/controls/Labels.h"
#include "widgets/theme/Layouts.h"

#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QRegularExpression>
#include <QScreen>
#include <QSettings>

namespace lrperc {
namespace {

const char* const draftKey = "course/draft";

/// Returns the draft that the settings keep, if it can still be read.
std::optional<Course> savedDraft() {
    std::optional<Course> draft;
    const QByteArray file = QSettings().value(draftKey).toString().toUtf8();
    failureOf(
        [&] { draft = courseFrom(decodeCourse(file, lessonTabs(), builtInLessonFile), Lesson::linkedName); });
    return draft;
}

} // namespace

CourseEditor::CourseEditor(MainWindow& window, LessonGuide& guide, LessonFileCommands& files)
    : QDialog(&window), m_window(window), m_guide(guide), m_files(files),
      m_title(described(new QLineEdit, "courseTitle", tr("Title of the course"),
                        tr("A single lesson needs none."))),
      m_list(described(new QListWidget, "courseList", tr("Lessons of the course"),
                       tr("A clicker goes through them in this order."))),
      m_form(new LessonForm), m_view(new NoteLabel("lessonView", NoteLabel::Tone::Muted)),
      m_mistake(new NoteLabel("courseError", NoteLabel::Tone::Warning)),
      m_preview(columnOf({}, noMargins())) {
    setObjectName("courseEditor");
    setWindowTitle(tr("Write lessons and courses"));
    m_title->setPlaceholderText(m_title->accessibleName());
    QPushButton* take = makeButton(
        this, "takeView", tr("Take the window's view"),
        tr("Lets this lesson begin with the study, the page and the pins that the main window shows now."),
        &CourseEditor::takeView);
    QLayout* right = columnOf({{m_form, 1}, rowOf({{m_view, 1}, take}, noMargins())}, noMargins());
    setLayout(columnOf({{rowOf({{makeListColumn(), 2}, {right, 5}}, noMargins(12)), 1},
                        m_preview,
                        m_mistake,
                        makeButtonRow()}));
    // Enter in a box must not press a button.
    for (QPushButton* button : findChildren<QPushButton*>())
        button->setAutoDefault(false);

    connect(m_form, &LessonForm::edited, this, &CourseEditor::takeEdit);
    connect(m_title, &QLineEdit::textChanged, this, [this] { check(); });
    connect(m_list, &QListWidget::currentRowChanged, this, &CourseEditor::showList);
    if (const std::optional<Course> draft = savedDraft())
        takeCourse(*draft);
    else if (const Course* open = guide.course())
        takeCourse(*open);
    else
        insert({viewAsLesson()});
    const int line = fontMetrics().height();
    resize(QSize(70 * line, 48 * line).boundedTo(0.92 * window.screen()->availableSize()));
}

QLayout* CourseEditor::makeListColumn() {
    auto* builtIn = new QMenu(this);
    for (const Chapter& chapter : chapters()) {
        QMenu* entries = builtIn->addMenu(chapter.title);
        for (const QString& name : chapter.names)
            entries
                ->addAction(markup::toPlain(loadLesson(name).title), this,
                            [this, name] { insert({loadLesson(name)}); })
                ->setObjectName("add-" + name);
    }
    QPushButton* own = makeButton(this, "addView", tr("Add the window's view"),
                                  tr("Adds a lesson that begins with what the main window shows now."),
                                  [this] { insert({viewAsLesson()}); });
    QPushButton* known = makeButton(
        this, "addBuiltIn", tr("Add a built-in lesson"), tr("It stays translated until you edit it."),
        [this, builtIn] { builtIn->popup(m_list->mapToGlobal(m_list->rect().bottomLeft())); });
    QPushButton* file = makeButton(
        this, "addFile", tr("Add from a file…"), tr("Adds all lessons of a file, to edit them here."),
        [this] { m_files.chooseCourse(*this, [this](const Course& course) { takeCourse(course); }); });
    QLayout* order =
        rowOf({makeButton(this, "moveUp", tr("Up"), tr("Moves the lesson one place earlier."),
                          [this] { moveChosen(-1); }),
               makeButton(this, "moveDown", tr("Down"), tr("Moves the lesson one place later."),
                          [this] { moveChosen(1); }),
               makeButton(this, "removeLesson", tr("Remove"), tr("Takes the lesson out of the course."),
                          &CourseEditor::removeChosen)},
              noMargins(4));
    m_bringBack = makeButton(this, "bringBack", tr("Bring it back"),
                             tr("Adds the lesson that you removed last."), [this] {
                                 insert({m_removed.back()});
                                 m_removed.pop_back();
                                 m_bringBack->setHidden(m_removed.empty());
                             });
    m_bringBack->hide();
    return columnOf({m_title, {m_list, 1}, order, m_bringBack, own, known, file}, noMargins(4));
}

QLayout* CourseEditor::makeButtonRow() {
    m_explained = makeButton(this, "previewExplanation", tr("Preview the explanation"),
                             tr("Turns the card above to its second side."),
                             [this](bool on) { m_card->setExplained(on); });
    m_explained->setCheckable(true);
    m_needValid = {makeButton(this, "tryCourse", tr("Try it"),
                              tr("Opens the chosen lesson in the main window, as a student gets it."),
                              [this] {
                                  m_guide.open(course(), static_cast<std::size_t>(m_list->currentRow()));
                                  hide();
                              }),
                   makeButton(this, "copyCourseLink", tr("Copy link"), tr("The link holds the whole course."),
                              [this] {
                                  m_mistake->setNote(failureOf([this] {
                                      m_window.findChild<LinkCommands*>()->copy(linkOf(course()));
                                  }));
                              }),
                   makeButton(this, "saveCourse", tr("Save…"), tr("Saves the whole course as one file."),
                              [this] { m_files.saveCourse(*this, checkedCourseFile(course())); })};
    QList<BoxPart> row{m_explained, spareRoom};
    for (QWidget* button : std::as_const(m_needValid))
        row << button;
    return rowOf(row << makeButton(this, "closeEditor", tr("Close"),
                                   tr("The draft is kept for the next time."), &QDialog::hide),
                 noMargins());
}

Lesson& CourseEditor::chosen() {
    return m_lessons.at(static_cast<std::size_t>(m_list->currentRow()));
}

Course CourseEditor::course() const {
    const bool single = m_lessons.size() == 1 && m_lessons.front().name == Lesson::linkedName;
    const QString title = m_title->text().simplified();
    return {.source = Lesson::linkedName,
            .title = title.isEmpty() && !single ? tr("My course") : title,
            .lessons = m_lessons};
}

Lesson CourseEditor::viewAsLesson() const {
    Lesson lesson = m_files.viewAsLesson();
    lesson.name = Lesson::linkedName;
    return lesson;
}

void CourseEditor::insert(const std::vector<Lesson>& lessons) {
    const int row = m_list->currentRow() + 1;
    m_lessons.insert(m_lessons.begin() + row, lessons.begin(), lessons.end());
    showList(row);
}

void CourseEditor::takeCourse(const Course& course) {
    std::vector<Lesson> lessons = course.lessons;
    for (Lesson& lesson : lessons)
        if (lesson.name == course.source)
            lesson.name = Lesson::linkedName;
    insert(lessons);
    if (m_title->text().isEmpty())
        m_title->setText(course.title);
}

void CourseEditor::moveChosen(int places) {
    const int row = std::clamp(m_list->currentRow() + places, 0, m_list->count() - 1);
    std::swap(chosen(), m_lessons.at(static_cast<std::size_t>(row)));
    showList(row);
}

void CourseEditor::removeChosen() {
    const int row = m_list->currentRow();
    m_removed.push_back(chosen());
    m_bringBack->show();
    m_lessons.erase(m_lessons.begin() + row);
    if (m_lessons.empty())
        m_lessons.push_back(viewAsLesson());
    showList(std::max(0, row - 1));
}

void CourseEditor::takeEdit() {
    // An edit makes a built-in lesson the lecturer's own.
    chosen().name = Lesson::linkedName;
    const QString mistake = failureOf([this] { m_form->writeInto(chosen()); });
    check(mistake);
}

void CourseEditor::takeView() {
    takeViewInto(chosen(), m_window, m_guide, m_window.workspace().pageType().showsScan);
    takeEdit();
}

void CourseEditor::showList(int row) {
    const QSignalBlocker quiet(m_list);
    while (m_list->count() < std::ssize(m_lessons))
        m_list->addItem(QString());
    while (m_list->count() > std::ssize(m_lessons))
        delete m_list->takeItem(0);
    m_list->setCurrentRow(row);
    m_form->setLesson(chosen());
    check();
}

void CourseEditor::check(QString mistake) {
    for (int row = 0; row < m_list->count(); ++row) {
        const Lesson& lesson = m_lessons[static_cast<std::size_t>(row)];
        const QString entry = QString("%1  %2").arg(row + 1).arg(markup::toPlain(lesson.title));
        m_list->item(row)->setText(lesson.name == Lesson::linkedName ? entry
                                                                     : tr("%1 (built in)").arg(entry));
        // The lecturer sees no file here, so the lesson's number stands in place of a line.
        const QString failure =
            failureOf([&] { checkedCourseFile({.source = lesson.name, .title = {}, .lessons = {lesson}}); });
        static const QRegularExpression place("^[^“„«]*\\d+, ");
        if (mistake.isEmpty() && !failure.isEmpty())
            mistake = tr("Lesson %1, %2").arg(row + 1).arg(QString(failure).remove(place));
    }
    if (mistake.isEmpty())
        mistake = failureOf(
            [this] { QSettings().setValue(draftKey, QString::fromUtf8(checkedCourseFile(course()))); });
    m_mistake->setNote(mistake);
    for (QWidget* button : std::as_const(m_needValid))
        button->setEnabled(mistake.isEmpty());

    const LessonFile file = lessonFileOf(chosen());
    m_view->setNote(tr("It begins on the page “%1”, with %2. Pins: %3.")
                        .arg(Workspace::tabTitle(file.tab), lessonStudyText(file.study),
                             QString::number(file.pins.size())));
    delete m_card;
    m_card = new LessonCard(chosen(), {});
    // The window's own card keeps the names by which it is found.
    for (QObject* part : m_card->findChildren<QObject*>() + QObjectList{m_card})
        if (part->objectName().startsWith("lesson"))
            part->setObjectName("preview-" + part->objectName());
    connect(m_card, &LessonCard::chosen, this, [this](int index) {
        m_card->setPrediction({chosen().script.choices.value(index), index}, true);
    });
    m_card->setExplained(m_explained->isChecked());
    m_preview->addWidget(m_card);
}

} // namespace lrperc
