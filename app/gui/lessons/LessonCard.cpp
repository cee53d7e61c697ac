#include "app/gui/lessons/LessonCard.h"

#include "app/gui/shell/Glossary.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"
#include "widgets/theme/Theme.h"

#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTextDocumentFragment>
#include <QToolButton>
#include <QToolTip>
#include <algorithm>

namespace lrperc {

/// A wrapping paragraph whose first words stand out, and whose symbols tell their meaning at a click.
class LessonParagraph : public QLabel {
public:
    LessonParagraph(const char* name, const QString& lead, const QString& text) {
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        setWordWrap(true);
        setObjectName(name);
        setTextFormat(Qt::RichText);
        setAlignment(Qt::AlignTop);
        setFocusPolicy(Qt::NoFocus);
        write(lead, text);
        connect(&Theme::instance(), &Theme::changed, this, [this] { restyle(); });
        connect(this, &QLabel::linkActivated, this, [this](const QString& symbol) {
            QToolTip::setFont(QApplication::font());
            QToolTip::showText(QCursor::pos(), markup::toHtml(markup::keepFormulasWhole(meaningOf(symbol))),
                               this);
        });
    }

    /// An empty text hides the paragraph.
    void write(const QString& lead, const QString& text) {
        const QString body = withSymbolLinks(markup::keepFormulasWhole(text));
        m_html = lead.isEmpty() ? body : QString("<b>%1</b>&ensp;%2").arg(lead.toHtmlEscaped(), body);
        if (text.isEmpty() || parentWidget() != nullptr)
            setHidden(text.isEmpty());
        restyle();
    }
    void setLarge(bool large) {
        m_large = large;
        restyle();
    }

private:
    void restyle() {
        constexpr double largeType = 1.25;
        QFont type = QApplication::font();
        if (m_large)
            type.setPointSizeF(QFontInfo(type).pointSizeF() * largeType);
        setFont(type);
        // A label colours its links once, when it reads the text.
        const QString colour = QApplication::palette().color(QPalette::Link).name();
        setText(QString("<style>a {color: %1}</style>").arg(colour) + m_html);
    }

    QString m_html;
    bool m_large = false;
};

namespace {

/// A button whose text wraps and may have scripts.
class ChoiceButton : public QPushButton {
public:
    explicit ChoiceButton(const QString& text) {
        auto* label = new QLabel(markup::toHtml(markup::keepFormulasWhole(text)));
        label->setWordWrap(true);
        label->setAlignment(Qt::AlignCenter);
        label->setAttribute(Qt::WA_TransparentForMouseEvents);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        setLayout(rowOf({label}, {QMargins(6, 5, 6, 5)}));
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
        setCheckable(true);
        setAutoDefault(false);
        setFocusPolicy(Qt::TabFocus);
        explain(this, text, LessonCard::tr("Commits you to this prediction."));
    }

    QSize sizeHint() const override { return {0, layout()->minimumSize().height()}; }
    QSize minimumSizeHint() const override { return {0, 0}; }
};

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
        constexpr double largestShare = 0.33;
        return std::clamp(widget()->heightForWidth(width), 0, qRound(largestShare * window()->height()));
    }
    QSize sizeHint() const override { return {0, heightForWidth(width())}; }
    QSize minimumSizeHint() const override { return {0, 0}; }

protected:
    bool viewportEvent(QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest)
            updateGeometry();
        // Left to itself, the bar would stay for a line that wraps only because of the bar.
        if (widget() != nullptr &&
            (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize))
            setVerticalScrollBarPolicy(widget()->heightForWidth(width()) > height() ? Qt::ScrollBarAsNeeded
                                                                                    : Qt::ScrollBarAlwaysOff);
        return QScrollArea::viewportEvent(event);
    }
};

QWidget* twoColumns(QLayout* left, int leftShare, LessonParagraph* right, int rightShare) {
    constexpr int gutter = 20;
    return widgetWith(rowOf({{left, leftShare}, {right, rightShare}}, {QMargins(0, 0, 6, 6), gutter}));
}

QToolButton* buttonFor(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName() + "Button");
    const auto name = [button, action] { button->setAccessibleName(action->text().remove(u'&')); };
    QObject::connect(action, &QAction::changed, button, name);
    name();
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace

LessonCard::LessonCard(const Lesson& lesson, const QList<QAction*>& actions, const QString& place,
                       QAction* showMe)
    : m_lesson(lesson), m_text(new QStackedWidget), m_body(new LessonScroller(m_text)) {
    setObjectName("lessonCard");
    setAccessibleName(markup::toPlain(lesson.title));
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);

    auto* title = new QLabel((place.isEmpty() ? QString() : place.toHtmlEscaped() + "&ensp;") + "<b>" +
                             markup::toHtml(lesson.title) + "</b>");
    title->setObjectName("lessonTitle");
    title->setTextFormat(Qt::RichText);
    title->setWordWrap(true);
    title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QList<BoxPart> head{{title, 1}};
    for (QAction* action : actions) {
        QToolButton* button = buttonFor(action);
        button->setAutoRaise(true);
        head << button;
    }
    m_text->addWidget(makeTaskPage(showMe));
    m_text->addWidget(makeExplanationPage());
    m_text->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    setLayout(columnOf({rowOf(head, noMargins(2)), m_body}, {QMargins(10, 2, 4, 2), 2}));
    setPrediction({}, true);
}

QWidget* LessonCard::makeTaskPage(QAction* showMe) {
    const LessonScript& script = m_lesson.script;
    m_question = new LessonParagraph("lessonPredict", tr("Predict"), m_lesson.question);
    m_pick = new LessonParagraph("lessonPick", {}, {});
    QList<BoxPart> choices;
    for (const QString& text : script.choices) {
        QAbstractButton* button = m_choices.emplace_back(new ChoiceButton(text));
        button->setObjectName(QString("lessonChoice%1").arg(m_choices.size()));
        connect(button, &QAbstractButton::clicked, this,
                [this, index = static_cast<int>(choices.size())] { emit chosen(index); });
        // Room in proportion to the texts lets them wrap equally often.
        constexpr int marginInLetters = 6;
        choices << BoxPart(button, static_cast<int>(text.size()) + marginInLetters);
    }
    m_task = new LessonParagraph("lessonTry", tr("Try"), m_lesson.task);
    m_task->setAlignment(Qt::AlignVCenter);
    QList<BoxPart> task{{m_task, 1}};
    if (showMe != nullptr && !script.steps.empty())
        task << (m_showMe = buttonFor(showMe));
    m_taskRow = widgetWith(rowOf(task, noMargins(10)));
    m_actions =
        columnOf({m_question, rowOf(choices, noMargins(6)), m_pick, m_taskRow, spareRoom}, noMargins(4));
    return twoColumns(m_actions, 3, new LessonParagraph("lessonWatch", tr("On screen"), m_lesson.watch), 2);
}

QWidget* LessonCard::makeExplanationPage() {
    const LessonScript& script = m_lesson.script;
    m_predicted = new LessonParagraph("lessonPredicted", {}, {});
    m_readings = new LessonParagraph("lessonReadings", {}, {});
    QLayout* left = columnOf({new LessonParagraph("lessonQuestion", {}, m_lesson.question), m_predicted,
                              new LessonParagraph("lessonAnswer", tr("What happened"),
                                                  script.choices.value(script.answer.value_or(-1))),
                              m_readings, spareRoom},
                             noMargins(2));
    const QString lead = script.asks() ? tr("Why") : tr("What happened");
    return twoColumns(left, 1, new LessonParagraph("lessonExpect", lead, m_lesson.outcome), 1);
}

void LessonCard::setTextVisible(bool visible) {
    m_body->setVisible(visible);
}

void LessonCard::setExplained(bool explained) {
    m_text->setCurrentIndex(explained ? 1 : 0);
}

void LessonCard::setPrediction(const Prediction& prediction, bool open) {
    const LessonScript& script = m_lesson.script;
    const bool asking = script.asks() && open && !prediction.isMade();
    m_question->setLarge(asking);
    m_task->setLarge(!asking);
    m_task->write(asking ? tr("Then") : tr("Try"), m_lesson.task);
    m_actions->removeWidget(m_taskRow);
    m_actions->insertWidget(asking ? m_actions->count() - 1 : 0, m_taskRow);
    for (int index = 0; index < m_choices.size(); ++index) {
        m_choices[index]->setChecked(prediction.choice == index);
        m_choices[index]->setEnabled(asking || prediction.choice == index);
    }
    if (script.picks)
        m_pick->write(prediction.isMade() ? tr("Your prediction") : QString(),
                      asking ? tr("Click that place on the plot.") : prediction.text);

    QString verdict;
    if (prediction.choice && script.answer)
        verdict = prediction.choice == script.answer ? "  ✓" : "  ✗";
    // The line has its room from the start, so that the card does not grow with the prediction.
    if (script.asks())
        m_predicted->write(tr("Your prediction"),
                           prediction.isMade() ? prediction.text + verdict : tr("You made none."));
}

void LessonCard::setReadings(const QStringList& readings) {
    m_readings->write(tr("Measured"), readings.join("; "));
}

QString LessonCard::plainText() const {
    QStringList lines{accessibleName()};
    for (const QLabel* label : m_text->currentWidget()->findChildren<QLabel*>())
        if (!label->isHidden())
            lines << QTextDocumentFragment::fromHtml(label->text()).toPlainText();
    return lines.join(u'\n');
}

} // namespace lrperc
