#include "app/gui/lessons/LessonGuide.h"

#include "app/gui/lessons/LessonFileCommands.h"
#include "app/gui/lessons/LinkedView.h"
#include "app/gui/session/Session.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/Workspace.h"
#include "engine/text/Tr.h"
#include "widgets/theme/Markup.h"
#include "widgets/theme/Theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QScrollArea>
#include <QSettings>
#include <QStackedWidget>
#include <QToolButton>
#include <algorithm>

namespace lrperc {
namespace {

const char* const lessonTextKey = "layout/lessonText";

/// Returns a wrapping paragraph whose first words stand out in a colour of the theme.
QLabel* lessonParagraph(const char* name, const QString& lead, const QString& text) {
    auto* label = new QLabel;
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    label->setWordWrap(true);
    label->setObjectName(name);
    label->setTextFormat(Qt::RichText);
    label->setAlignment(Qt::AlignTop);
    const QString body = markup::toHtml(markup::keepFormulasWhole(text));
    const auto write = [label, lead, body] {
        const QString colour = Theme::instance().style().categoryColor(0).name();
        label->setText(
            lead.isEmpty() ? body : QString("<b style='color: %1'>%2</b>&ensp;%3").arg(colour, lead, body));
    };
    write();
    QObject::connect(&Theme::instance(), &Theme::changed, label, write);
    return label;
}

struct LessonColumn {
    const char* name;
    QString lead;
    QString text;
};

QWidget* lessonPage(std::initializer_list<LessonColumn> columns) {
    auto* page = new QWidget;
    auto* layout = new QHBoxLayout(page);
    layout->setContentsMargins(0, 0, 6, 4);
    layout->setSpacing(20);
    // Widths in proportion to the texts make the columns equally tall, and so the card low.
    constexpr int raggedEnds = 25;
    // Beside a very long text, a short one still needs room for its words.
    constexpr int largestRatio = 6;
    qsizetype longest = 0;
    for (const LessonColumn& column : columns)
        longest = std::max(longest, column.text.size());
    for (const auto& [name, lead, text] : columns)
        if (!text.isEmpty())
            layout->addWidget(
                lessonParagraph(name, lead, text),
                static_cast<int>(std::max(lead.size() + text.size() + raggedEnds, longest / largestRatio)));
    return page;
}

/// This area is as tall as its text, up to a share of the window, and scrolls a longer one.
class LessonScroller : public QScrollArea {
public:
    explicit LessonScroller(QWidget* text) {
        setFrameShape(QFrame::NoFrame);
        setBackgroundRole(QPalette::Base);
        setFocusPolicy(Qt::NoFocus);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
        setWidgetResizable(true);
        setWidget(text);
    }

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override {
        constexpr double largestShare = 0.25;
        return std::clamp(widget()->heightForWidth(width), 0, qRound(largestShare * window()->height()));
    }
    QSize sizeHint() const override { return {0, heightForWidth(width())}; }
    QSize minimumSizeHint() const override { return {0, 0}; }
};

} // namespace

LessonCard::LessonCard(const Lesson& lesson, const QList<QAction*>& actions)
    : m_text(new QStackedWidget), m_body(m_text) {
    setObjectName("lessonCard");
    setAccessibleName(markup::toPlain(lesson.title));
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);

    const QStringList names = lessonNames();
    const qsizetype number = names.indexOf(lesson.name) + 1;
    QLabel* title = lessonParagraph(
        "lessonTitle", number > 0 ? QString("%1/%2").arg(number).arg(names.size()) : QString(), lesson.title);
    title->setAlignment(Qt::AlignVCenter);
    QFont bold;
    bold.setBold(true);
    title->setFont(bold);
    auto* head = new QHBoxLayout;
    head->setSpacing(2);
    head->addWidget(title, 1);
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setObjectName(action->objectName() + "Button");
        const auto name = [button, action] { button->setAccessibleName(action->text().remove(u'&')); };
        connect(action, &QAction::changed, button, name);
        name();
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::TabFocus);
        head->addWidget(button);
    }

    m_text->addWidget(lessonPage({{"lessonWatch", Tr::tr("Watch"), lesson.watch},
                                  {"lessonPredict", Tr::tr("Predict"), lesson.question},
                                  {"lessonTry", Tr::tr("Try"), lesson.task}}));
    m_text->addWidget(lessonPage({{"lessonQuestion", Tr::tr("The question"), lesson.question},
                                  {"lessonExpect", Tr::tr("What happened"), lesson.outcome}}));
    m_text->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);

    // The texts of the course are known to fit.
    if (number == 0)
        m_body = new LessonScroller(m_text);

    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(10, 2, 4, 2);
    rows->setSpacing(0);
    rows->addLayout(head);
    rows->addWidget(m_body);
}

void LessonCard::setTextVisible(bool visible) {
    m_body->setVisible(visible);
}

void LessonCard::setExplained(bool explained) {
    m_text->setCurrentIndex(explained ? 1 : 0);
}

LessonGuide::LessonGuide(MainWindow& window) : QObject(&window), m_window(window) {
    QMenu& menu = *window.lessonMenu();
    for (const QString& name : lessonNames()) {
        const QString title = markup::toPlain(loadLesson(name).title);
        QAction* entry = menu.addAction(QString("%1  %2").arg(m_entries.size() + 1).arg(title), this,
                                        [this, name] { open(name); });
        entry->setObjectName("lesson-" + name);
        entry->setCheckable(true);
        m_entries << entry;
    }
    m_ownEntry = menu.addAction(QString());
    m_ownEntry->setObjectName("ownLesson");
    m_ownEntry->setCheckable(true);
    m_ownEntry->setVisible(false);
    menu.addSeparator();

    const auto command = [&](const char* name, const QString& text, const QString& buttonText,
                             const QKeySequence& key, const QString& tip) {
        QAction* action = menu.addAction(text);
        action->setObjectName(name);
        action->setIconText(buttonText);
        action->setShortcut(key);
        // A clicker's button held a moment too long must not skip lessons.
        action->setAutoRepeat(false);
        setActionTip(action, tip);
        window.addAction(action);
        return action;
    };
    m_previous = command("previousLesson", tr("&Back"), tr("‹ Back"), Qt::Key_PageUp,
                         tr("Goes back to the question, or to the lesson before."));
    m_next = command("nextLesson", tr("&Next lesson"), tr("Next ›"), Qt::Key_PageDown,
                     tr("Explains what happened, and then opens the next lesson."));
    m_restart = command("restartLesson", tr("&Restart the lesson"), tr("Restart"), {},
                        tr("Sets the lesson up again, as it began."));
    m_showText = command("lessonText", tr("Show the lesson's &text"), tr("Text"), Qt::Key_F8,
                         tr("Without the text, the figures have more room."));
    m_close = command("closeLesson", tr("&Close the lesson"), "×", {},
                      tr("Removes this card, and brings back the usual settings and view."));
    menu.addSeparator();
    auto* files = new LessonFileCommands(window, *this, menu);
    // It reads the file again, so that its author sees each edit.
    connect(m_ownEntry, &QAction::triggered, this, [this, files](bool checked) {
        m_ownEntry->setChecked(!checked);
        if (m_own && m_own->name == Lesson::linkedName)
            start(*m_own);
        else if (m_own)
            files->open(m_own->name);
    });
    m_showText->setCheckable(true);
    m_showText->setChecked(QSettings().value(lessonTextKey, true).toBool());

    connect(m_previous, &QAction::triggered, this,
            [this] { m_explained && m_showText->isChecked() ? setExplained(false) : turn(-1); });
    connect(m_next, &QAction::triggered, this, [this] { explainsNext() ? setExplained(true) : turn(1); });
    connect(m_restart, &QAction::triggered, this, [this] {
        if (m_lesson)
            start(*m_lesson);
    });
    connect(m_close, &QAction::triggered, this, &LessonGuide::close);
    connect(m_showText, &QAction::toggled, this, [this](bool shown) {
        QSettings().setValue(lessonTextKey, shown);
        if (m_card)
            m_card->setTextVisible(shown);
        setExplained(m_explained);
    });
    showCard({});
}

void LessonGuide::turn(int lessons) {
    // Without a lesson the index is −1, so the next one is the first.
    const QStringList names = lessonNames();
    open(names.at(names.indexOf(m_current) + lessons));
}

void LessonGuide::open(const QString& name) {
    start(loadLesson(name));
}

void LessonGuide::open(const Lesson& lesson) {
    keepOwn(lesson);
    start(lesson);
}

void LessonGuide::open(const LinkedView& link) {
    if (link.lesson && link.lesson->name == Lesson::linkedName)
        keepOwn(*link.lesson);
    showCard(link.lesson ? link.lesson->name : QString());
    setUp(link.view, link.threads);
}

void LessonGuide::keepOwn(const Lesson& lesson) {
    m_own = lesson;
    // A menu would take "&" for a mnemonic, and a tooltip would take the title for HTML.
    constexpr int widthInLetters = 50;
    const QFontMetrics metrics = m_window.lessonMenu()->fontMetrics();
    m_ownEntry->setText(metrics
                            .elidedText(markup::toPlain(lesson.title), Qt::ElideRight,
                                        widthInLetters * metrics.averageCharWidth())
                            .replace("&", "&&"));
    setActionTip(m_ownEntry, lesson.name == Lesson::linkedName ? tr("Sets the lesson up again, as it began.")
                                                               : tr("Reads the lesson's file again."));
    m_ownEntry->setVisible(true);
}

void LessonGuide::continueFrom(const LessonGuide& other) {
    if (other.m_own)
        keepOwn(*other.m_own);
    showCard(other.m_current, other.m_explained);
}

void LessonGuide::start(const Lesson& lesson) {
    // The lesson may be that of the card, which is about to be replaced.
    Lesson copy = lesson;
    showCard(copy.name);
    setUp(std::move(copy));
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
    m_window.workspace().page().setPlaying(lesson.plays);
}

void LessonGuide::close() {
    showCard({});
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
    return m_lesson && !m_lesson->outcome.isEmpty() && !m_explained && m_showText->isChecked();
}

void LessonGuide::setExplained(bool explained) {
    m_explained = explained;
    if (m_card)
        m_card->setExplained(explained);
    const qsizetype index = lessonNames().indexOf(m_current);
    m_previous->setEnabled(index > 0 || (explained && m_showText->isChecked()));
    // A lesson from a file is no part of the course, so a clicker must not lead from it into that.
    const bool inCourse = !m_lesson || index >= 0;
    m_next->setEnabled(explainsNext() || (inCourse && index + 1 < m_entries.size()));
    m_next->setText(explainsNext() ? tr("&Explain what happened") : tr("&Next lesson"));
    m_next->setIconText(explainsNext() ? tr("Explain ›") : tr("Next ›"));
}

void LessonGuide::showCard(const QString& name, bool explained) {
    m_current = name;
    const qsizetype index = lessonNames().indexOf(name);
    for (qsizetype entry = 0; entry < m_entries.size(); ++entry)
        m_entries[entry]->setChecked(entry == index);
    const bool own = m_own && m_own->name == name;
    m_ownEntry->setChecked(own);
    m_lesson = own ? m_own : index >= 0 ? std::optional(loadLesson(name)) : std::nullopt;
    for (QAction* action : {m_restart, m_showText, m_close})
        action->setEnabled(m_lesson.has_value());

    m_card =
        m_lesson ? new LessonCard(*m_lesson, {m_showText, m_restart, m_previous, m_next, m_close}) : nullptr;
    if (m_card)
        m_card->setTextVisible(m_showText->isChecked());
    setExplained(explained);
    m_window.setLessonCard(m_card);
}

} // namespace lrperc
