#include "widgets/panels/histograms/LogChart.h"

#include "engine/text/Format.h"
#include "widgets/panels/histograms/QtChartsTraces.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"

#include <cmath>

namespace lrperc {
namespace {

PlotAxis plotAxisOf(const ChartAxis& axis) {
    return {axis.title, {std::pow(10, axis.low), std::pow(10, axis.high)}, true, {}};
}

Trace traceOfSeries(const ChartSeries& series, const ChartContent& content) {
    using Mark = ChartSeries::Mark;
    Trace trace;
    trace.name = series.name;
    trace.inLegend = !series.name.isEmpty();
    trace.stroke = series.mark == Mark::Line     ? Stroke::Solid
                   : series.mark == Mark::Dashes ? Stroke::Dashed
                   : series.mark == Mark::Dotted ? Stroke::Dotted
                                                 : Stroke::None;
    trace.marker = series.mark == Mark::Dots      ? Marker::Disc
                   : series.mark == Mark::Squares ? Marker::Square
                                                  : Marker::None;
    trace.ink = series.category                ? Ink{Ink::Category, *series.category}
                : trace.marker != Marker::None ? Ink{Ink::BySize}
                : series.mark == Mark::Line    ? Ink{Ink::Known}
                                               : Ink{Ink::Theory};
    trace.ink = series.ink.value_or(trace.ink);
    for (qsizetype index = 0; index < series.points.size(); ++index)
        if (const QPointF& point = series.points[index]; point.x() > 0 && point.y() > 0) {
            trace.add(point.x(), point.y());
            if (!series.errors.isEmpty())
                trace.error.push_back(std::isfinite(series.errors[index]) ? series.errors[index] : 0);
            trace.notes.push_back((series.name + u'\n' + content.readOut(point)).trimmed());
        }
    return trace;
}

} // namespace

QString ChartContent::readOut(const QPointF& point) const {
    return x.title + ": " + formatNumber(point.x(), point.x() < 1000 ? 3 : 7) + '\n' + y.title + ": " +
           formatNumber(point.y(), 3);
}

LogChart::LogChart(const QString& name, QWidget* parent) : QWidget(parent), m_view(new PlotView({}, this)) {
    setObjectName(name);
#ifdef LRPERC_HAS_QT_CHARTS
    m_view->setTracePainter(qtChartsTracePainter());
#endif
    m_view->setMinimumSize(200, 160);
    setLayout(columnOf({m_view}, noMargins()));
}

void LogChart::setContent(const ChartContent& content) {
    m_content = content;
    Plot plot;
    plot.x = plotAxisOf(content.x);
    plot.y = plotAxisOf(content.y);
    plot.headline = content.title;
    plot.headlineIsTitle = true;
    plot.subtitle = content.note;
    plot.data = content.data;
    for (const ChartSeries& series : content.series)
        plot.traces.push_back(traceOfSeries(series, content));
    // The user's zoom into one system could show nothing of another.
    if (plot.x.home != m_view->plot().x.home)
        m_view->resetView();
    setToolTip(markup::toHtml(content.explanation));
    m_view->setDescription(markup::toPlain(content.title), content.explanation);
    m_view->setPlot(std::move(plot));
}

QString LogChart::figureTitle() const {
    return markup::toPlain(m_content.title);
}

void LogChart::paintFigure(QPainter& painter, const QSize& size, const Style& style) const {
    m_view->paintFigure(painter, size, style);
}

} // namespace lrperc
