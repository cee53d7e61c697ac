#include "app/gui/lessons/LessonRun.h"

#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/Workspace.h"
#include "app/platform/WebPage.h"
#include "widgets/controls/SliderForm.h"
#include "widgets/plot/Labels.h"
#include "widgets/plot/PlotView.h"

namespace lrperc {

LessonRun::LessonRun(MainWindow& window, Lesson lesson, LessonCard& card)
    : m_window(window), m_lesson(std::move(lesson)), m_card(&card), m_controls(window, m_lesson.script.steps),
      m_plot(m_lesson.script.picks ? pickedPlot() : nullptr) {
    connect(&card, &LessonCard::chosen, this, &LessonRun::choose);
    if (m_plot)
        connect(m_plot, &PlotView::picked, this, &LessonRun::pick);
    // Whatever is measured is painted, so the readings follow the window's paints, at a pace that can be
    // read.
    constexpr int milliseconds = 500;
    m_recording.setInterval(milliseconds);
    m_recording.setSingleShot(true);
    connect(&m_recording, &QTimer::timeout, this, &LessonRun::record);
    window.installEventFilter(this);
    refresh();
    record();
    webPage::announce(card.plainText());
}

LessonRun::~LessonRun() {
    delete m_plotRing;
}

bool LessonRun::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::UpdateRequest && !m_recording.isActive())
        m_recording.start();
    return false;
}

PlotView* LessonRun::pickedPlot() const {
    for (PlotView* plot : m_window.workspace().page().widget()->findChildren<PlotView*>())
        if (plot->isVisibleTo(&m_window))
            return plot;
    return nullptr;
}

void LessonRun::continueFrom(const LessonRun& other) {
    m_prediction = other.m_prediction;
    m_prediction.text = m_lesson.script.choices.value(m_prediction.choice.value_or(-1), m_prediction.text);
    m_picked = other.m_picked;
    m_open = other.m_open;
    m_wasExplained = other.m_wasExplained;
    m_controls.setUsed(other.m_controls.wereUsed());
    refresh();
}

void LessonRun::leave() {
    record();
    if (m_plot) {
        m_plot->setPicking(false);
        m_plot->setMark({});
        m_plot->resetView();
    }
}

void LessonRun::setExplained(bool explained) {
    if (std::exchange(m_explained, explained) == explained)
        return;
    m_open = m_open && !explained;
    m_wasExplained = m_wasExplained || explained;
    m_card->setExplained(explained);
    refresh();
    m_recorded = QStringList(QString());
    record();
    webPage::announce(m_card->plainText());
}

void LessonRun::setTextVisible(bool visible) {
    m_textVisible = visible;
    m_card->setTextVisible(visible);
    refresh();
}

void LessonRun::setEverythingShown(bool shown) {
    m_everythingShown = shown;
    refresh();
}

void LessonRun::showMe() {
    m_open = false;
    refresh();
    m_controls.play();
}

void LessonRun::choose(int index) {
    if (isAsking())
        commit({m_lesson.script.choices.at(index), index});
    else
        refresh();
}

void LessonRun::pick(double value) {
    m_picked = value;
    commit({m_plot->plot().x.title + " = " + numberLabel(value, 3), {}});
}

void LessonRun::commit(const Prediction& prediction) {
    m_prediction = prediction;
    Answer answer = loadAnswer(m_lesson);
    answer.prediction = prediction;
    ++answer.predictions;
    answer.time = QDateTime::currentDateTime();
    saveAnswer(m_lesson, answer);
    refresh();
    webPage::announce(m_card->plainText());
}

void LessonRun::record() {
    const QStringList readings = readingsOf(m_window);
    if (std::exchange(m_recorded, readings) == readings)
        return;
    // The rows of a scan are too many for the card, and are on the plot.
    if (m_card && !m_window.workspace().pageType().showsScan)
        m_card->setReadings(readings);
    if (!m_explained)
        return;
    Answer answer = loadAnswer(m_lesson);
    answer.done = true;
    answer.readings = readings;
    answer.command = m_window.activity().command();
    answer.time = QDateTime::currentDateTime();
    saveAnswer(m_lesson, answer);
}

void LessonRun::refresh() {
    const LessonScript& script = m_lesson.script;
    const bool asking = isAsking() && m_textVisible;
    const auto hides = [&](const char* part) { return script.hidden.contains(part) && !m_everythingShown; };
    HiddenParts hidden{.tabs = hides("tabs"),
                       .controls = hides("controls"),
                       .result = hides("result"),
                       .markers = hides("markers") && m_textVisible && !m_wasExplained,
                       .data = hides("data") && asking,
                       .named = script.kept};
    for (const LessonStep& step : script.steps)
        hidden.named << step.control;
    m_window.setHiddenParts(hidden);
    m_card->setPrediction(m_prediction, m_open);
    m_controls.setHighlighted(!asking && !m_explained && m_textVisible);

    delete m_plotRing;
    if (!m_plot)
        return;
    // A plot's usual range has the threshold in its middle, so a prediction is picked from all possible
    // values.
    const PlotAxis& axis = m_plot->plot().x;
    const Session& session = m_window.session();
    if (asking && m_plot->handle())
        m_plot->setRanges(Interval{0, controlSliderEnd(session.study().settings().parameters)}, {});
    else if (m_plot->isPicking() && m_picked && !axis.home.contains(*m_picked))
        m_plot->setRanges(padded(axis.home.joined({*m_picked, *m_picked}), 0.03), {});
    else if (m_plot->isPicking())
        m_plot->resetView();
    m_plot->setPicking(asking);
    if (asking)
        m_plotRing = new Highlight(m_window, {m_plot});
    if (m_picked)
        m_plot->setMark(Guide{.value = *m_picked,
                              .label = tr("your prediction"),
                              .ink = {Ink::Prediction},
                              .stroke = Stroke::Solid});
}

} // namespace lrperc
