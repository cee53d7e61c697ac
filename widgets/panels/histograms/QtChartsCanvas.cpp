// All use of Qt Charts is in this file, which is left out of builds that lack the library.

#include "widgets/panels/histograms/ChartCanvas.h"
#include "widgets/theme/Theme.h"

#include <QCategoryAxis>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QToolTip>
#include <cmath>

namespace lrperc {
namespace {

/// Keeps a chart in step with a content, changing only what differs: Qt Charts lays out text slowly.
/// The axes are linear in the logarithms, since QLogValueAxis cannot label powers of ten as such.
class ChartDrawing {
public:
    /// The scene that is given chart() owns it.
    ChartDrawing() {
        m_chart->addAxis(m_x, Qt::AlignBottom);
        m_chart->addAxis(m_y, Qt::AlignLeft);
        m_chart->setBackgroundRoundness(0);
        m_chart->setMargins({4, 2, 12, 0});
        m_chart->layout()->setContentsMargins(0, 0, 0, 0);
        m_chart->legend()->setAlignment(Qt::AlignBottom);
        m_chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
        m_chart->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    }

    QChart* chart() const { return m_chart; }
    const ChartContent& shown() const { return m_shown; }

    void show(const ChartContent& content, const Style& style) {
        const bool restyled = style != m_style;
        m_style = style;
        if (restyled) {
            m_chart->setBackgroundBrush(style.background());
            m_chart->setTitleFont(style.font);
            m_chart->setTitleBrush(style.text());
            m_chart->legend()->setFont(style.font);
            m_chart->legend()->setLabelColor(style.text());
        }
        m_chart->setTitle(
            QString("<center><b>%1</b><br><font color='%2'>%3</font></center>")
                .arg(markup::toHtml(content.title), style.mutedText().name(), markup::toHtml(content.note)));
        if (restyled || content.x != m_shown.x)
            showAxis(*m_x, content.x);
        if (restyled || content.y != m_shown.y)
            showAxis(*m_y, content.y);

        const auto alike = [](const ChartSeries& a, const ChartSeries& b) {
            return a.name == b.name && a.mark == b.mark && a.category == b.category;
        };
        if (restyled || !std::ranges::equal(content.series, m_shown.series, alike)) {
            m_chart->removeAllSeries();
            for (const ChartSeries& series : content.series)
                addSeries(series);
        }
        for (qsizetype index = 0; index < content.series.size(); ++index) {
            QList<QPointF> logarithms;
            for (const QPointF& point : content.series[index].points)
                if (point.x() > 0 && point.y() > 0)
                    logarithms.append({std::log10(point.x()), std::log10(point.y())});
            static_cast<QXYSeries*>(m_chart->series().at(index))->replace(logarithms);
        }
        m_shown = content;
    }

private:
    void showAxis(QCategoryAxis& axis, const ChartAxis& wanted) const {
        for (const QString& label : axis.categoriesLabels())
            axis.remove(label);
        axis.setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis.setTruncateLabels(false);
        axis.setRange(wanted.low, wanted.high);
        axis.setStartValue(wanted.low - 1);
        const int stride = static_cast<int>((wanted.high - wanted.low) / 6.5) + 1;
        for (int power = static_cast<int>(std::ceil(wanted.low)); power <= wanted.high; ++power)
            if (power % stride == 0)
                axis.append(QString("10<sup>%1</sup>").arg(QString::number(power).replace(u'-', u'−')),
                            power);
        axis.setTitleText(markup::toHtml(wanted.title));
        axis.setTitleFont(m_style.font);
        axis.setTitleBrush(m_style.text());
        axis.setLabelsFont(m_style.font);
        axis.setLabelsColor(m_style.mutedText());
        axis.setLinePen(QPen(m_style.inactive(), m_style.lineScale));
        axis.setGridLinePen(QPen(m_style.grid(), m_style.lineScale));
    }

    void addSeries(const ChartSeries& wanted) {
        using Mark = ChartSeries::Mark;
        const QColor color = wanted.category ? m_style.categoryColor(*wanted.category) : m_style.mutedText();
        QXYSeries* series = nullptr;
        if (wanted.mark == Mark::Dots || wanted.mark == Mark::Squares) {
            auto* marks = new QScatterSeries;
            marks->setMarkerShape(wanted.mark == Mark::Dots ? QScatterSeries::MarkerShapeCircle
                                                            : QScatterSeries::MarkerShapeRectangle);
            marks->setMarkerSize(9 * m_style.lineScale);
            marks->setPen(QPen(m_style.background(), m_style.lineScale));
            marks->setBrush(color);
            series = marks;
        } else {
            series = new QLineSeries;
            series->setPen(QPen(color, 1.8 * m_style.lineScale,
                                wanted.mark == Mark::Line ? Qt::SolidLine : Qt::DashLine));
        }
        series->setName(markup::toHtml(wanted.name));
        m_chart->addSeries(series);
        series->attachAxis(m_x);
        series->attachAxis(m_y);
        m_chart->legend()->markers(series).first()->setVisible(!wanted.name.isEmpty());
    }

    QChart* m_chart = new QChart;
    QCategoryAxis* m_x = new QCategoryAxis;
    QCategoryAxis* m_y = new QCategoryAxis;
    ChartContent m_shown;
    Style m_style;
};

class QtChartsCanvas : public QObject, public ChartCanvas {
public:
    explicit QtChartsCanvas(QWidget* parent) : m_view(new QChartView(m_drawing.chart(), parent)) {
        m_view->setRenderHint(QPainter::Antialiasing);
        m_view->setFrameShape(QFrame::NoFrame);
        m_view->setFocusPolicy(Qt::NoFocus);
        m_view->viewport()->setMouseTracking(true);
        m_view->viewport()->installEventFilter(this);
        connect(&Theme::instance(), &Theme::changed, this,
                [this] { m_drawing.show(m_drawing.shown(), Theme::instance().style()); });
    }

    QWidget* widget() const override { return m_view; }

    void setContent(const ChartContent& content) override {
        m_view->setAccessibleName(markup::toPlain(content.title));
        m_view->setAccessibleDescription(markup::toPlain(content.note));
        m_drawing.show(content, Theme::instance().style());
    }

    void paintFigure(QPainter& painter, const QSize& size, const Style& style) const override {
        QGraphicsScene scene;
        ChartDrawing drawing;
        scene.addItem(drawing.chart());
        drawing.show(m_drawing.shown(), style);
        const QRectF box({}, size);
        drawing.chart()->setGeometry(box);
        drawing.chart()->layout()->activate();
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        scene.render(&painter, box, box);
        painter.restore();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::MouseMove)
            return false;
        const auto* move = static_cast<QMouseEvent*>(event);
        const ChartContent& content = m_drawing.shown();
        QString readOut;
        double least = 12 * Theme::instance().style().lineScale;
        for (const ChartSeries& series : content.series)
            for (const QPointF& point : series.points) {
                if (!series.category || point.y() <= 0)
                    continue;
                const QPointF at =
                    m_view->chart()->mapToPosition({std::log10(point.x()), std::log10(point.y())});
                if (const double distance = QLineF(at, move->position()).length(); distance < least) {
                    least = distance;
                    readOut = markup::toHtml(content.readOut(point));
                }
            }
        QToolTip::showText(move->globalPosition().toPoint(), readOut, m_view->parentWidget());
        return false;
    }

private:
    ChartDrawing m_drawing;
    QChartView* m_view;
};

} // namespace

std::unique_ptr<ChartCanvas> makeQtChartsCanvas(QWidget* parent) {
    return std::make_unique<QtChartsCanvas>(parent);
}

} // namespace lrperc
