#include "app/gui/lessons/LessonGuide.h"

#include "app/gui/lessons/LessonFileCommands.h"
#include "app/gui/lessons/LinkedView.h"
#include "app/gui/session/Session.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/Workspace.h"
#include "widgets/controls/Labels.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>

namespace lrperc {
namespace {

const char* const lessonTextKey = "layout/lessonText";
const char* const invitedKey = "course/invited";

/// Returns a title as a menu can show it: short, and with no "&" that it would take for a mnemonic.
QString menuTextOf(const QString& title, const QMenu& menu) {
    constexpr int widthInLetters = 60;
    const QFontMetrics metrics = menu.fontMetrics();
    return metrics
        .elidedText(markup::toPlain(title), Qt::ElideRight, widthInLetters * metrics.averageCharWidth())
        .replace("&", "&&");
}

} // namespace

LessonGuide::LessonGuide(MainWindow& window) : QObject(&window), m_window(window), m_pins(window.session()) {
    QMenu& menu = *window.lessonMenu();
    addCourseMenus(menu);
    menu.addSeparator();
    addCommands(*menu.addMenu(tr("&This lesson")));
    m_files = new LessonFileCommands(window, *this, menu);
    // A file has its own page and results, which a lesson must not hide.
    connect(&window.session(), &Session::opened, this,
            [this] { m_showAll->setChecked(m_lesson.has_value()); });
    show({});
}

void LessonGuide::addCourseMenus(QMenu& menu) {
    // A dot marks the open lesson, since a tick means that a lesson is done.
    m_openEntry = new QActionGroup(this);
    m_openEntry->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    menu.addAction(tr("&Go on with the course"), this, &LessonGuide::resume)->setObjectName("resumeCourse");
    for (const Chapter& chapter : chapters()) {
        QMenu* entries = menu.addMenu(
            chapter.number > 0 ? QString("&%1  %2").arg(chapter.number).arg(chapter.title) : chapter.title);
        const auto first = static_cast<std::size_t>(m_entries.size());
        for (const QString& name : chapter.names) {
            QAction* entry =
                m_entries.emplace_back(entries->addAction(name, this, [this, name] { open(name); }));
            entry->setObjectName("lesson-" + name);
            entry->setCheckable(true);
            entry->setActionGroup(m_openEntry);
        }
        connect(entries, &QMenu::aboutToShow, this,
                [this, entries, first] { labelEntries(*entries, false, first); });
    }
    m_ownEntry = menu.addAction(QString());
    m_ownEntry->setObjectName("ownLesson");
    m_ownEntry->setCheckable(true);
    m_ownEntry->setVisible(false);
    // It reads the file again, so that its author sees each edit.
    connect(m_ownEntry, &QAction::triggered, this, [this](bool checked) {
        m_ownEntry->setChecked(!checked);
        m_own.source == Lesson::linkedName ? start({true, 0}) : m_files->open(m_own.source);
    });
    m_ownMenu = menu.addMenu(tr("Lessons of t&hat course"));
    m_ownMenu->menuAction()->setVisible(false);
    connect(m_ownMenu, &QMenu::aboutToShow, this, [this] { labelEntries(*m_ownMenu, true, 0); });
}

void LessonGuide::labelEntries(QMenu& menu, bool own, std::size_t first) const {
    std::size_t step = first;
    for (QAction* entry : menu.actions()) {
        const Lesson lesson = lessonAt({own, step});
        entry->setChecked(m_lesson && m_inOwn == own && m_step == step);
        entry->setText(QString("%1  %2%3")
                           .arg(QString::number(++step - first), menuTextOf(lesson.title, menu),
                                loadAnswer(lesson).done ? "  ✓" : ""));
    }
}

void LessonGuide::addCommands(QMenu& menu) {
    const auto command = [&](const char* name, const QString& text, const QString& buttonText,
                             const QKeySequence& key, const QString& tip) {
        QAction* action = menu.addAction(text);
        action->setObjectName(name);
        action->setIconText(buttonText);
        action->setShortcut(key);
        // A clicker's button held a moment too long must not skip lessons.
        action->setAutoRepeat(false);
        setActionTip(action, tip);
        m_window.addAction(action);
        return action;
    };
    m_previous = command("previousLesson", tr("&Back"), tr("‹ Back"), Qt::Key_PageUp,
                         tr("Goes back to the question, or to the lesson before."));
    m_next = command(
        "nextLesson", tr("&Next lesson"), tr("Next ›"), Qt::Key_PageDown,
        tr("Carries out the task if you have not, and explains what happened. Then it opens the next lesson."));
    m_showMe = command("showMe", tr("&Show me"), tr("Show me"), {}, tr("Carries out the task for you."));
    m_restart = command("restartLesson", tr("&Restart the lesson"), tr("Restart"), {},
                        tr("Sets the lesson up again, as it began."));
    m_showText = command("lessonText", tr("Show the lesson's &text"), tr("Text"), Qt::Key_F8,
                         tr("Without the text, the figures have more room."));
    m_showAll = command("showEverything", tr("Show &all that the lesson hides"), {}, {},
                        tr("Brings back all tabs, controls and results, and keeps the lesson's card."));
    m_close = command("closeLesson", tr("&Close the lesson"), "×", {},
                      tr("Removes this card, and brings back the usual settings and view."));
    m_showAll->setCheckable(true);
    m_showText->setCheckable(true);
    m_showText->setChecked(QSettings().value(lessonTextKey, true).toBool());

    connect(m_previous, &QAction::triggered, this, [this] {
        m_explained && m_showText->isChecked() ? setExplained(false) : start({m_inOwn, m_step - 1});
    });
    connect(m_next, &QAction::triggered, this, &LessonGuide::goOn);
    connect(m_showMe, &QAction::triggered, this, [this] { m_run->showMe(); });
    connect(m_restart, &QAction::triggered, this, [this] { start({m_inOwn, m_step}); });
    connect(m_close, &QAction::triggered, this, &LessonGuide::close);
    connect(m_showAll, &QAction::toggled, this, [this](bool shown) {
        if (m_run)
            m_run->setEverythingShown(shown);
    });
    connect(m_showText, &QAction::toggled, this, [this](bool shown) {
        QSettings().setValue(lessonTextKey, shown);
        if (m_run)
            m_run->setTextVisible(shown);
        setExplained(m_explained);
    });
}

void LessonGuide::inviteOnce() {
    if (QSettings().value(invitedKey).toBool())
        return;
    QSettings().setValue(invitedKey, true);
    Banner& banner = m_window.invitation();
    banner.addChoice("startCourse", tr("Start the course"), tr("Opens the first lesson."),
                     [this] { resume(); });
    banner.showMessage(tr(
        "New to percolation? A short course shows you what this window is about. The Lessons menu has it too."));
}

void LessonGuide::resume() {
    std::size_t step = 0;
    while (step < courseLength(false) && loadAnswer(lessonAt({false, step})).done)
        ++step;
    start({false, step % courseLength(false)});
}

void LessonGuide::goOn() {
    if (!explainsNext())
        return start(m_lesson ? Place{m_inOwn, m_step + 1} : Place());
    if (!m_run->controls().wereUsed())
        m_run->showMe();
    setExplained(true);
}

void LessonGuide::open(const QString& name) {
    start({false, static_cast<std::size_t>(lessonNames().indexOf(loadLesson(name).name))});
}

void LessonGuide::open(const Lesson& lesson) {
    open(Course{.source = lesson.name, .title = {}, .lessons = {lesson}});
}

void LessonGuide::open(const Course& course, std::size_t step) {
    keepOwn(course);
    start({true, step});
}

void LessonGuide::open(const LinkedView& link) {
    leaveLesson();
    setUp(link.view, link.threads);
    if (link.course) {
        keepOwn(*link.course);
        show(Place{true, link.step});
    } else {
        showCard(link.lesson ? link.lesson->name : QString());
    }
}

void LessonGuide::keepOwn(const Course& course) {
    m_own = course;
    // A tooltip would take the title for HTML, so it stands only in the entry.
    m_ownEntry->setText(
        menuTextOf(course.title.isEmpty() ? course.lessons.front().title : course.title, *m_ownMenu));
    setActionTip(m_ownEntry, course.source == Lesson::linkedName
                                 ? tr("Sets the lesson up again, as it began.")
                                 : tr("Reads the lesson's file again."));
    m_ownEntry->setVisible(true);
    m_ownMenu->clear();
    m_ownMenu->menuAction()->setVisible(course.lessons.size() > 1);
    for (std::size_t step = 0; step < course.lessons.size(); ++step) {
        QAction* entry = m_ownMenu->addAction(QString::number(step + 1), this, [this, step] {
            start({true, step});
        });
        entry->setObjectName(QString("ownLesson%1").arg(step + 1));
        entry->setCheckable(true);
        entry->setActionGroup(m_openEntry);
    }
}

void LessonGuide::continueFrom(const LessonGuide& other) {
    if (!other.m_own.lessons.empty())
        keepOwn(other.m_own);
    m_pins.continueFrom(other.m_pins);
    if (!other.m_run)
        return;
    show(Place{other.m_inOwn, other.m_step});
    m_run->continueFrom(*other.m_run);
    m_showAll->setChecked(other.m_showAll->isChecked());
    setExplained(other.m_explained);
}

Lesson LessonGuide::lessonAt(const Place& place) const {
    if (!place.own)
        return loadLesson(lessonNames().at(static_cast<qsizetype>(place.step)));
    // A built-in lesson is read anew, in the present language.
    const Lesson& lesson = m_own.lessons.at(place.step);
    return lesson.name == m_own.source ? lesson : loadLesson(lesson.name);
}

std::size_t LessonGuide::courseLength(bool own) const {
    return own ? m_own.lessons.size() : static_cast<std::size_t>(m_entries.size());
}

QString LessonGuide::placeText() const {
    if (m_inOwn)
        return m_own.title.isEmpty() ? QString() : QString("%1/%2").arg(m_step + 1).arg(m_own.lessons.size());
    for (const Chapter& chapter : chapters())
        if (const qsizetype index = chapter.names.indexOf(m_current); index >= 0)
            return QString("%1 · %2/%3")
                .arg(chapter.number > 0 ? tr("Chapter %1").arg(chapter.number) : chapter.title)
                .arg(index + 1)
                .arg(chapter.names.size());
    return {};
}

QByteArray LessonGuide::answers() const {
    std::vector<Lesson> lessons;
    lessons.reserve(courseLength(m_inOwn));
    for (std::size_t step = 0; step < courseLength(m_inOwn); ++step)
        lessons.push_back(lessonAt({m_inOwn, step}));
    const QString own = m_own.title.isEmpty() ? lessons.front().title : m_own.title;
    return answerSheet(m_inOwn ? own : tr("The course of lrperc"), lessons);
}

void LessonGuide::start(const Place& place) {
    leaveLesson();
    setUp(lessonAt(place));
    show(place);
}

void LessonGuide::setUp(Lesson lesson, std::optional<int> threads) {
    Session& session = m_window.session();
    ViewSetup& setup = lesson.setup;
    setup.study.seed = lesson.seed.value_or(session.study().settings().seed);
    setup.study.threads = threads.value_or(session.study().settings().threads);
    setup.published = lesson.published;

    resetPages();
    m_window.attempt([&] {
        session.start(setup);
        m_window.arrange(setup);
        // A scan that has begun would go on with its own seed.
        if (lesson.seed && setup.start == Start::Scan && session.scan().header().seed != *lesson.seed)
            session.scan().change(setup.scan, setup.study.parameters.boundary, *lesson.seed);
        StudyController& study = session.studyBy(systemOf(setup.study.parameters.model).method());
        AnalysisOptions analysis = study.analysis();
        analysis.excludedSizes = lesson.excludedSizes;
        study.setAnalysis(analysis);
        // The tab may show the study by another method, which would go on with its own seed too.
        if (StudyController& shown = session.shownStudy();
            lesson.seed && shown.settings().seed != *lesson.seed) {
            shown.prepare(switchModel(setup.study, shown.settings().parameters.model));
            shown.run();
        }
    });
    m_pins.replace(lesson.pins);
    m_window.workspace().page().setPlaying(lesson.plays);
}

void LessonGuide::close() {
    show({});
    m_pins.replace({});
    resetPages();
    ViewSetup usual;
    usual.tab = m_window.workspace().tab();
    usual.logY = false;
    usual.phasePart = PhaseDiagramPanel::Part::All;
    m_window.arrange(usual);
    for (StudyController* study : {&m_window.session().study(), &m_window.session().shownStudy()})
        if (study->settings().lent != LessonOverrides())
            m_window.attempt([study] { study->change(withoutLent(study->settings())); });
}

void LessonGuide::resetPages() {
    for (Page* page : m_window.workspace().allPages())
        page->reset();
}

bool LessonGuide::explainsNext() const {
    const bool hasEnding = m_lesson && (!m_lesson->outcome.isEmpty() || m_lesson->script.asks() ||
                                        !m_lesson->script.steps.empty());
    return hasEnding && !m_explained && m_showText->isChecked();
}

void LessonGuide::setExplained(bool explained) {
    m_explained = explained;
    if (m_run)
        m_run->setExplained(explained);
    m_previous->setEnabled(m_lesson && (m_step > 0 || (explained && m_showText->isChecked())));
    // A clicker must not lead from a lecturer's course into the built-in one.
    m_next->setEnabled(explainsNext() || !m_lesson || m_step + 1 < courseLength(m_inOwn));
    m_next->setText(explainsNext() ? tr("&Explain what happened") : tr("&Next lesson"));
    m_next->setIconText(explainsNext() ? tr("Explain ›") : tr("Next ›"));
}

void LessonGuide::showCard(const QString& name, bool explained) {
    if (const qsizetype index = lessonNames().indexOf(name); index >= 0)
        show(Place{false, static_cast<std::size_t>(index)});
    else
        show(!name.isEmpty() && name == m_own.source ? std::optional(Place{true, 0}) : std::nullopt);
    setExplained(explained);
}

void LessonGuide::leaveLesson() {
    if (m_run)
        m_run->leave();
    m_run.reset();
}

void LessonGuide::show(std::optional<Place> place) {
    leaveLesson();
    m_inOwn = place && place->own;
    m_step = place.value_or(Place()).step;
    m_lesson = place ? std::optional(lessonAt(*place)) : std::nullopt;
    m_current = m_lesson ? m_lesson->name : QString();
    m_ownEntry->setChecked(m_inOwn);
    m_showAll->setChecked(false);
    for (QAction* action : {m_restart, m_showText, m_showAll, m_close})
        action->setEnabled(m_lesson.has_value());
    m_showMe->setEnabled(m_lesson && !m_lesson->script.steps.empty());

    if (m_lesson) {
        auto* card = new LessonCard(*m_lesson, {m_showText, m_restart, m_previous, m_next, m_close},
                                    placeText(), m_showMe);
        m_window.setLessonCard(card);
        m_run = std::make_unique<LessonRun>(m_window, *m_lesson, *card);
        m_run->setTextVisible(m_showText->isChecked());
        QSettings().setValue(invitedKey, true);
        m_window.invitation().hide();
        // An arrow key must not change a control that was used before this lesson.
        m_window.workspace().setFocus();
    } else {
        m_window.setLessonCard(nullptr);
        m_window.setHiddenParts({});
    }
    setExplained(false);
}

} // namespace lrperc
