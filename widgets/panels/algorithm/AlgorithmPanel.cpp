#include "widgets/panels/algorithm/AlgorithmPanel.h"

#include "widgets/controls/Glyphs.h"
#include "widgets/controls/Labels.h"
#include "widgets/panels/algorithm/RaceChart.h"
#include "widgets/panels/algorithm/SkipView.h"
#include "widgets/theme/Markup.h"

#include <QEvent>
#include <QGridLayout>
#include <QPushButton>
#include <QTimer>
#include <algorithm>

namespace lrperc {

AlgorithmPanel::AlgorithmPanel(QWidget* parent)
    : OnDemandPanel(parent), m_specimen{{}, 24, 0.25}, m_view(new SkipView(this)),
      m_chart(new LogChart("timing", this)), m_step(new QPushButton(this)), m_play(new QPushButton(this)),
      m_restart(new QPushButton(this)), m_race(new QPushButton(this)), m_timer(new QTimer(this)),
      m_raceDelay(new QTimer(this)) {
    m_step->setObjectName("algorithmStep");
    m_play->setObjectName("algorithmPlay");
    m_restart->setObjectName("algorithmRestart");
    m_race->setObjectName("algorithmRace");
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);

    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QPushButton* button : {m_restart, m_play, m_step})
        buttons->addWidget(button);
    buttons->addStretch();
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 8);
    grid->addWidget(m_view, 0, 0);
    grid->addWidget(m_chart, 0, 1);
    grid->addLayout(buttons, 1, 0);
    grid->addWidget(m_race, 1, 1, Qt::AlignHCenter);
    grid->setColumnStretch(0, 6);
    grid->setColumnStretch(1, 5);

    // A dragged control would otherwise restart the timing at every move.
    m_raceDelay->setSingleShot(true);
    m_raceDelay->setInterval(200);
    connect(m_raceDelay, &QTimer::timeout, this, &AlgorithmPanel::race);
    connect(m_race, &QPushButton::clicked, this, &AlgorithmPanel::race);
    connect(m_timer, &QTimer::timeout, this, [this] {
        step();
        setPlaying(!m_view->isAtEnd());
    });
    connect(m_step, &QPushButton::clicked, this, [this] {
        setPlaying(false);
        step();
    });
    connect(m_play, &QPushButton::clicked, this, [this] { setPlaying(!m_playing); });
    connect(m_restart, &QPushButton::clicked, this, &AlgorithmPanel::restart);

    retranslate();
}

void AlgorithmPanel::setSource(const PictureSource& source) {
    ask({{Model::Chain, source.sigma, Boundary::Open, source.seed}, m_specimen.size, m_specimen.control});
}

void AlgorithmPanel::setControl(double control) {
    ask({m_specimen.source, m_specimen.size, std::clamp(control, 0.0, 1.0)});
}

void AlgorithmPanel::ask(const Specimen& specimen) {
    if (specimen == m_specimen)
        return;
    m_specimen = specimen;
    m_raceEnded = false;
    emit nothingWanted();
    if (!m_timings.empty()) {
        m_timings.clear();
        refreshChart();
    }
    if (isNeeded()) {
        emit traceWanted(m_specimen);
        m_raceDelay->start();
    } else {
        m_view->setTrace({});
    }
}

void AlgorithmPanel::race() {
    m_raceEnded = false;
    m_timings.clear();
    refreshChart();
    emit raceWanted(m_specimen);
}

void AlgorithmPanel::setPlaying(bool playing) {
    m_playing = playing;
    // The first lengths hold most of the bonds; the rest go by ever faster.
    if (playing && isVisible())
        m_timer->start(std::max(200, 3000 / static_cast<int>(length())));
    else
        m_timer->stop();
    retranslate();
}

void AlgorithmPanel::step() {
    m_view->setLength(length() + 1);
}

void AlgorithmPanel::restart() {
    m_view->setLength(1);
    setPlaying(m_playing);
}

Size AlgorithmPanel::length() const {
    return m_view->length();
}

QList<Figure*> AlgorithmPanel::figures() const {
    return {m_view, m_chart};
}

void AlgorithmPanel::showTrace(const SkipTrace& trace) {
    if (trace.specimen.sameSystem(m_specimen))
        m_view->setTrace(trace);
}

void AlgorithmPanel::showTiming(const Specimen& specimen, const SamplerTiming& timing) {
    if (specimen != m_specimen)
        return;
    m_timings.push_back(timing);
    refreshChart();
}

void AlgorithmPanel::showRaceEnd(const Specimen& specimen) {
    m_raceEnded = m_raceEnded || specimen == m_specimen;
}

bool AlgorithmPanel::isComputing() const {
    return m_view->isFigureEmpty() || !m_raceEnded;
}

void AlgorithmPanel::refreshChart() {
    m_chart->setContent(raceChart(m_timings));
}

void AlgorithmPanel::startComputing() {
    emit traceWanted(m_specimen);
    refreshChart();
    if (!m_raceEnded)
        m_raceDelay->start();
}

void AlgorithmPanel::stopComputing() {
    m_raceDelay->stop();
    emit nothingWanted();
}

void AlgorithmPanel::showEvent(QShowEvent* event) {
    OnDemandPanel::showEvent(event);
    setPlaying(m_playing);
}

void AlgorithmPanel::hideEvent(QHideEvent* event) {
    OnDemandPanel::hideEvent(event);
    m_timer->stop();
}

void AlgorithmPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::LanguageChange) {
        retranslate();
        refreshChart();
        m_view->update();
    }
    OnDemandPanel::changeEvent(event);
}

void AlgorithmPanel::retranslate() {
    const auto label = [](QPushButton* button, const QString& text, const QString& tip) {
        button->setText(text);
        explain(button, text, tip);
    };
    label(m_step, tr("Next length"),
          tr("Samples the bonds that are one site longer. All pairs of one length share one probability."));
    label(m_play, m_playing ? tr("Stop") : tr("Play"), tr("Goes through all lengths, from the shortest."));
    label(m_restart, tr("First length"), tr("Goes back to the bonds between neighbours."));
    label(m_race, tr("Time again"), tr("Times both methods anew, on chains of doubling size."));
    m_step->setIcon(glyphIcon(Glyph::Step));
    m_play->setIcon(glyphIcon(m_playing ? Glyph::Pause : Glyph::Run));
    m_restart->setIcon(glyphIcon(Glyph::Reset));
    m_view->setAccessibleName(m_view->figureTitle());
    m_view->setToolTip(markup::toHtml(tr(
        "Among pairs that are each open with probability p, the gap to the next open one is geometric: ⌊ln U / ln(1 − p)⌋ for a uniform U.")));
}

} // namespace lrperc
