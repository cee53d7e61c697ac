#include "widgets/panels/histograms/HistogramPanel.h"

#include "engine/measure/Fits.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/theme/Layouts.h"

#include <QEvent>
#include <QTimer>
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// Returns the given decades, or else whole ones that hold one coordinate of all points.
ChartAxis axisFor(const QString& title, const std::optional<Range>& decades, const QList<ChartSeries>& all,
                  qreal (QPointF::*coordinate)() const) {
    if (decades)
        return {title, decades->min, decades->max};
    Range range{HUGE_VAL, -HUGE_VAL};
    for (const ChartSeries& series : all)
        for (const QPointF& point : series.points)
            if (const double power = std::log10((point.*coordinate)()); std::isfinite(power))
                range = {std::min(range.min, std::floor(power)), std::max(range.max, std::ceil(power))};
    return range.min <= range.max ? ChartAxis{title, range.min - 0.1, range.max + 0.1} : ChartAxis{title};
}

FigureData dataOfArrays(const Averages& averages, const MeasuredArrays& arrays, const QString& argument,
                        const QStringList& releasedColumns) {
    const Specimen& specimen = averages.specimen;
    const Symbols symbols = systemOf(specimen.source.model).symbols();
    FigureData data;
    data.columns = {symbols.size, symbols.control, "realizations"};
    if (!argument.isEmpty())
        data.columns << argument + "_min" << argument + "_max";
    data.columns << releasedColumns;
    for (const MeasuredArray& array : arrays) {
        if (releasedColumns.isEmpty())
            data.columns << array.name << array.name + "_err";
        data.rows.resize(std::ssize(array.rows));
        for (qsizetype index = 0; index < data.rows.size(); ++index) {
            const MeasuredRow& row = array.rows[index];
            QVariantList& cells = data.rows[index];
            if (cells.isEmpty()) {
                cells = {specimen.size, specimen.control, qulonglong{averages.realizations}};
                if (!argument.isEmpty())
                    cells << qulonglong{row.first} << qulonglong{row.last};
            }
            for (const double value :
                 {row.mean, releasedColumns.isEmpty() ? row.error : row.scatter, row.expected})
                cells << (std::isnan(value) ? QVariant() : value);
            cells.resize(data.columns.size());
        }
    }
    return data;
}

} // namespace

ChartContent chartOf(const Measurement& measurement, const Averages& averages) {
    const Specimen& specimen = averages.specimen;
    const Symbols symbols = systemOf(specimen.source.model).symbols();
    const MeasuredArrays arrays = averages.of(measurement);
    const MeasurementChart chart = measurement.chart(specimen, arrays);
    const QString argument = measurement.names().argument;
    ChartContent content;
    content.title = chart.title;
    content.explanation = chart.explanation;
    content.note = QString("%1 = %2 · %3 = %4 · ")
                       .arg(symbols.control, formatNumber(specimen.control, 4), symbols.size,
                            displayLocale().toString(specimen.size)) +
                   Tr::tr("samples: %1").arg(displayLocale().toString(qulonglong{averages.realizations}));
    const QString slope = slopeText(measurement, averages).replace(u'-', u'−');
    content.series = {{slope.isEmpty() ? Tr::tr("measured") : Tr::tr("measured: %1").arg(slope),
                       ChartSeries::Mark::Dots,
                       {},
                       {}}};
    for (int index = 0; index < std::ssize(arrays); ++index) {
        if (arrays.size() > 1) {
            content.series.resize(index);
            content.series.append({arrays[index].name, ChartSeries::Mark::Dots, index, {}});
        }
        // A single number is drawn against the size of the system.
        for (const MeasuredRow& row : arrays[index].rows) {
            content.series.last().points.append(
                {argument.isEmpty() ? specimen.size : row.centre(), row.mean});
            if (chart.releasedColumns.isEmpty())
                content.series.last().errors.append(row.error);
        }
    }
    content.x = axisFor(chart.xTitle, chart.xDecades, content.series, &QPointF::x);
    content.y = axisFor(chart.yTitle, chart.yDecades, content.series, &QPointF::y);
    // The first slope has dashes, and any other has dots.
    ChartSeries::Mark slopeMark = ChartSeries::Mark::Dashes;
    for (const MeasurementChart::Guide& guide : chart.guides)
        content.series.insert(
            guide.isExact ? 0 : content.series.size(),
            {guide.name,
             guide.isExact ? ChartSeries::Mark::Line : std::exchange(slopeMark, ChartSeries::Mark::Dotted),
             {},
             guide.points});
    content.data = dataOfArrays(averages, arrays, argument, chart.releasedColumns);
    return content;
}

HistogramPanel::HistogramPanel(QWidget* parent, const QString& view)
    : OnDemandPanel(parent), m_view(view), m_measurements(allMeasurements()), m_refresh(new QTimer(this)) {
    std::erase_if(m_measurements, [&view](const Measurement* each) { return each->names().view != view; });
    QList<BoxPart> charts;
    for (const Measurement* measurement : m_measurements) {
        m_charts << new LogChart(measurement->names().figure, this);
        charts.emplace_back(m_charts.last(), 1);
    }
    setLayout(rowOf(charts, noMargins(0)));
    // The display sets the pace, however fast averages arrive.
    m_refresh->setSingleShot(true);
    m_refresh->setInterval(50);
    connect(m_refresh, &QTimer::timeout, this, &HistogramPanel::refreshInTurn);
}

void HistogramPanel::setSource(const PictureSource& source) {
    m_wanted.source = source;
    ask();
}

void HistogramPanel::setSystemSize(Size size) {
    m_wanted.size = size;
    ask();
}

void HistogramPanel::setControl(double control) {
    m_wanted.control = control;
    ask();
}

Specimen HistogramPanel::request() const {
    const Size most = m_wanted.source.sizes().maxAveraged;
    return {m_wanted.source, std::clamp<Size>(m_wanted.size, 2, most), m_wanted.control};
}

bool HistogramPanel::isSettled() const {
    return m_averages.complete && m_averages.specimen == request() && !m_refresh->isActive();
}

QList<Figure*> HistogramPanel::figures() const {
    return {m_charts.begin(), m_charts.end()};
}

void HistogramPanel::ask() {
    const Specimen specimen = request();
    if (specimen == m_asked)
        return;
    // Hidden charts are not kept up, so they must not be exported as if they were.
    if (!specimen.sameSystem(m_averages.specimen) || (!isNeeded() && specimen != m_averages.specimen)) {
        const bool hadData = m_averages.realizations > 0;
        hold({specimen});
        if (hadData)
            refresh();
    }
    if (isNeeded()) {
        m_asked = specimen;
        emit distributionsWanted(specimen);
    }
}

void HistogramPanel::hold(const Averages& averages) {
    m_averages = averages;
    m_distributions = distributionsOf(averages);
}

void HistogramPanel::showAverages(const Averages& averages) {
    if (!averages.specimen.sameSystem(request()))
        return;
    hold(averages);
    m_chartsDue = m_charts.size();
    if (!m_refresh->isActive())
        m_refresh->start();
}

void HistogramPanel::refreshChart(qsizetype index) {
    if (m_averages.specimen.size == 0)
        return;
    const Measurement& measurement = *m_measurements[index];
    m_charts[index]->setContent(chartOf(measurement, m_averages));
    m_charts[index]->setHidden(!measurement.appliesTo(m_averages.specimen.source));
}

void HistogramPanel::refreshInTurn() {
    refreshChart(m_nextChart++ % m_charts.size());
    if (--m_chartsDue > 0)
        m_refresh->start();
}

void HistogramPanel::refresh() {
    for (qsizetype index = 0; index < m_charts.size(); ++index)
        refreshChart(index);
}

void HistogramPanel::startComputing() {
    if (!isSettled())
        ask();
    refresh();
}

void HistogramPanel::stopComputing() {
    m_asked = {};
    emit nothingWanted();
}

void HistogramPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::LanguageChange)
        refresh();
    OnDemandPanel::changeEvent(event);
}

} // namespace lrperc
