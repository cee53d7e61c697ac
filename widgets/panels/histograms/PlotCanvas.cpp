#include "widgets/panels/histograms/ChartCanvas.h"
#include "widgets/plot/PlotView.h"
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
    trace.ink = series.category ? Ink{Ink::Category, *series.category} : Ink{Ink::Muted};
    trace.stroke = series.mark == Mark::Line     ? Stroke::Solid
                   : series.mark == Mark::Dashes ? Stroke::Dashed
                   : series.mark == Mark::Dotted ? Stroke::Dotted
                                                 : Stroke::None;
    trace.marker = series.mark == Mark::Dots      ? Marker::Disc
                   : series.mark == Mark::Squares ? Marker::Square
                                                  : Marker::None;
    for (qsizetype index = 0; index < series.points.size(); ++index)
        if (const QPointF& point = series.points[index]; point.x() > 0 && point.y() > 0) {
            trace.add(point.x(), point.y());
            if (!series.errors.isEmpty())
                trace.error.push_back(std::isfinite(series.errors[index]) ? series.errors[index] : 0);
            trace.notes.push_back((series.name + u'\n' + content.readOut(point)).trimmed());
        }
    return trace;
}

class PlotCanvas : public ChartCanvas {
public:
    explicit PlotCanvas(QWidget* parent) : m_view(new PlotView({}, parent)) {}

    QWidget* widget() const override { return m_view; }

    void setContent(const ChartContent& content) override {
        Plot plot;
        plot.x = plotAxisOf(content.x);
        plot.y = plotAxisOf(content.y);
        plot.headline = content.title;
        plot.subtitle = content.note;
        plot.data = content.data;
        for (const ChartSeries& series : content.series)
            plot.traces.push_back(traceOfSeries(series, content));
        // The user's zoom into one system could show nothing of another.
        if (plot.x.home != m_view->plot().x.home)
            m_view->resetView();
        m_view->setDescription(markup::toPlain(content.title), content.explanation);
        m_view->setPlot(std::move(plot));
    }

    void paintFigure(QPainter& painter, const QSize& size, const Style& style) const override {
        m_view->paintFigure(painter, size, style);
    }

private:
    PlotView* m_view;
};

} // namespace

std::unique_ptr<ChartCanvas> makePlotCanvas(QWidget* parent) {
    return std::make_unique<PlotCanvas>(parent);
}

} // namespace lrperc
