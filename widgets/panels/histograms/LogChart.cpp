#include "widgets/panels/histograms/LogChart.h"

#include "engine/text/Format.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"

namespace lrperc {
namespace {

#ifdef LRPERC_HAS_QT_CHARTS
constexpr ChartCanvasMaker usualCanvas = makeQtChartsCanvas;
#else
constexpr ChartCanvasMaker usualCanvas = makePlotCanvas;
#endif

} // namespace

QString ChartContent::readOut(const QPointF& point) const {
    return x.title + ": " + formatNumber(point.x(), point.x() < 1000 ? 3 : 7) + '\n' + y.title + ": " +
           formatNumber(point.y(), 3);
}

LogChart::LogChart(const QString& name, QWidget* parent) : LogChart(name, parent, usualCanvas) {}

LogChart::LogChart(const QString& name, QWidget* parent, ChartCanvasMaker makeCanvas)
    : QWidget(parent), m_canvas(makeCanvas(this)) {
    setObjectName(name);
    m_canvas->widget()->setMinimumSize(200, 160);
    setLayout(columnOf({m_canvas->widget()}, noMargins()));
}

void LogChart::setContent(const ChartContent& content) {
    m_content = content;
    setToolTip(markup::toHtml(content.explanation));
    m_canvas->setContent(content);
}

QString LogChart::figureTitle() const {
    return markup::toPlain(m_content.title);
}

void LogChart::paintFigure(QPainter& painter, const QSize& size, const Style& style) const {
    m_canvas->paintFigure(painter, size, style);
}

} // namespace lrperc
