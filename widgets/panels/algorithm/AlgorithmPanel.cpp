#include "widgets/panels/algorithm/AlgorithmPanel.h"

#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/controls/Buttons.h"
#include "widgets/panels/algorithm/SkipView.h"
#include "widgets/panels/histograms/LogChart.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"

#include <QGridLayout>
#include <QPushButton>
#include <QTimer>
#include <algorithm>
#include <cmath>

namespace lrperc {

ChartContent raceChart(const std::vector<SamplerTiming>& timings) {
    ChartContent chart;
    chart.title = Tr::tr("Time to draw one realization");
    chart.note = Tr::tr("Timing…");
    chart.explanation =
        Tr::tr("Both methods are timed now, on one core of this computer. The lines grow as N and as N^2.");
    chart.x = {Tr::tr("sites N"), 1.3, 6.2};
    chart.y = {Tr::tr("seconds"), -6.5, 0.5};
    chart.data.columns = {"method", "N", "seconds", "random_numbers", "bonds"};
    ChartSeries skip{Tr::tr("skip sampling"), ChartSeries::Mark::Dots, {}, {}, {}, SkipView::skipInk};
    ChartSeries scan{Tr::tr("scan of all pairs"), ChartSeries::Mark::Squares, {}, {}, {}, SkipView::scanInk};
    for (const SamplerTiming& timing : timings) {
        const bool skipped = timing.method == Method::Skip;
        (skipped ? skip : scan).points.append({static_cast<double>(timing.size), timing.seconds});
        chart.data.rows.append({skipped ? "skip" : "scan", timing.size, timing.seconds,
                                qulonglong{timing.randomNumbers}, qulonglong{timing.bonds}});
    }

    // Each size is skipped first, then scanned.
    if (const qsizetype both = std::min(skip.points.size(), scan.points.size()); both > 0) {
        const QPointF slow = scan.points[both - 1];
        const double ratio = slow.y() / std::max(1e-9, skip.points[both - 1].y());
        chart.note = Tr::tr("Skipping is %1× as fast at N = %2")
                         .arg(displayLocale().toString(ratio, 'f', ratio < 10 ? 1 : 0),
                              displayLocale().toString(qRound(slow.x())));
    }
    // This makes a line of the given slope through the points' logarithmic mean.
    const auto guide = [](const ChartSeries& series, int power) {
        ChartSeries line{Tr::tr("growing as %1").arg(power == 1 ? "N" : "N^2"),
                         power == 1 ? ChartSeries::Mark::Dashes : ChartSeries::Mark::Dotted,
                         {},
                         {}};
        if (series.points.isEmpty())
            return line;
        double logFactor = 0;
        for (const QPointF& point : series.points)
            logFactor += std::log(point.y() / std::pow(point.x(), power)) / series.points.size();
        for (const double size : {series.points.first().x(), series.points.last().x()})
            line.points.append({size, std::exp(logFactor) * std::pow(size, power)});
        return line;
    };
    chart.series = {guide(skip, 1), guide(scan, 2), skip, scan};
    return chart;
}

AlgorithmPanel::AlgorithmPanel(QWidget* parent)
    : OnDemandPanel(parent), m_specimen{{}, 24, 0.25}, m_view(new SkipView(this)),
      m_chart(new LogChart("timing", this)), m_timer(new QTimer(this)), m_raceDelay(new QTimer(this)) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_view->setAccessibleName(m_view->figureTitle());
    m_view->setToolTip(markup::toHtml(tr(
        "Among pairs that are each open with probability p, the gap to the next open one is geometric: ⌊ln U / ln(1 − p)⌋ for a uniform U.")));
    QPushButton* next = makeButton(
        this, "algorithmStep", tr("Next length"),
        tr("Samples the bonds that are one site longer. All pairs of one length share one probability."),
        [this] {
            setPlaying(false);
            step();
            m_view->sayStep();
        });
    m_play =
        makeButton(this, "algorithmPlay", tr("Play lengths"),
                   tr("Goes through all lengths, from the shortest."), [this] { setPlaying(!m_playing); });
    QPushButton* first = makeButton(this, "algorithmRestart", tr("First length"),
                                    tr("Goes back to the bonds between neighbours."), [this] {
                                        restart();
                                        m_view->sayStep();
                                    });
    QPushButton* again =
        makeButton(this, "algorithmRace", tr("Time again"),
                   tr("Times both methods anew, on chains of doubling size."), &AlgorithmPanel::race);
    next->setIcon(glyphIcon(Glyph::Step));
    m_play->setIcon(glyphIcon(Glyph::Run));
    first->setIcon(glyphIcon(Glyph::Reset));

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 8);
    grid->addWidget(m_view, 0, 0);
    grid->addWidget(m_chart, 0, 1);
    grid->addLayout(rowOf({spareRoom, first, m_play, next, spareRoom}), 1, 0);
    grid->addWidget(again, 1, 1, Qt::AlignHCenter);
    grid->setColumnStretch(0, 6);
    grid->setColumnStretch(1, 5);

    // A dragged control would otherwise restart the timing at every move.
    m_raceDelay->setSingleShot(true);
    m_raceDelay->setInterval(200);
    connect(m_raceDelay, &QTimer::timeout, this, &AlgorithmPanel::race);
    connect(m_timer, &QTimer::timeout, this, [this] {
        step();
        setPlaying(!m_view->isAtEnd());
    });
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
    m_play->setText(playing ? tr("Pause lengths") : tr("Play lengths"));
    m_play->setAccessibleName(m_play->text());
    m_play->setIcon(glyphIcon(playing ? Glyph::Pause : Glyph::Run));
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

} // namespace lrperc
