#include "widgets/panels/exponents/ExponentsPanel.h"

#include "engine/storage/ExponentTable.h"
#include "engine/text/Tr.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Theme.h"
#include "widgets/traces/Traces.h"

#include <QPainter>
#include <algorithm>
#include <numeric>

namespace lrperc {

/// Draws the table of exponents, in type that is small enough for all of it to fit.
class ExponentTableView final : public QWidget, public Figure {
public:
    explicit ExponentTableView(QWidget* parent) : QWidget(parent) {
        setObjectName("exponents-table");
        explain(
            this, Tr::tr("Table of exponents"),
            Tr::tr(
                "ν and d_f are measured at the threshold, and so is η. The other exponents follow from these by the scaling relations. The last two columns are for comparison, and enter no estimate."));
        connect(&Theme::instance(), &Theme::changed, this, [this] {
            updateGeometry();
            update();
        });
    }

    void setRows(const std::vector<ExponentRow>& rows, const QString& note) {
        const auto known = [](std::optional<double> value) {
            return value ? numberLabel(*value, 4) : QString("–");
        };
        const auto cell = [](std::optional<double> value) { return value ? QVariant(*value) : QVariant(); };
        m_cells = {{{},
                    Tr::tr("what it describes"),
                    Tr::tr("result"),
                    Tr::tr("how it was found"),
                    Tr::tr("exact"),
                    Tr::tr("mean field")}};
        m_data = {{"exponent", "value", "value_err", "basis", "exact", "mean_field"}, {}};
        QStringList spoken;
        for (const ExponentRow& row : rows) {
            m_cells.append({row.name.symbol, row.meaning, estimateLabelOr(row.value, "–"), row.source,
                            known(row.exact), known(row.meanField)});
            m_data.rows.append({row.name.name, row.value ? row.value->value : QVariant(),
                                row.value ? row.value->error : QVariant(), basisName(row.basis),
                                cell(row.exact), cell(row.meanField)});
            spoken << m_cells.last().join(", ");
        }
        m_note = note;
        m_empty = std::ranges::none_of(rows, [](const ExponentRow& row) { return row.value.has_value(); });
        setAccessibleDescription(markup::toPlain((spoken << note).join(". ")));
        update();
    }

    QString figureName() const override { return "exponents"; }
    QString figureTitle() const override { return accessibleName(); }
    bool isFigureEmpty() const override { return m_empty; }
    FigureData figureData() const override { return m_data; }
    QSize sizeHint() const override {
        return {400, qRound(heightInEm * Theme::instance().style().font.pixelSize())};
    }
    QSize minimumSizeHint() const override { return {200, 120}; }

    void paintFigure(QPainter& painter, const QSize& size, const Style& style) const override {
        QFont font = style.scaledFont(1.1);
        const auto total = [](const std::vector<double>& widths) {
            return std::reduce(widths.begin(), widths.end());
        };
        while (font.pixelSize() > 1 && (total(columnWidths(font)) > size.width() - 2 * font.pixelSize() ||
                                        heightInEm * font.pixelSize() > 1.1 * size.height()))
            font.setPixelSize(font.pixelSize() - 1);
        const std::vector<double> widths = columnWidths(font);
        const double em = font.pixelSize();
        QRectF line((size.width() - total(widths)) / 2, 0.4 * em, total(widths), 1.9 * em);
        for (qsizetype row = 0; row < m_cells.size(); ++row, line.translate(0, line.height())) {
            QRectF box = line.adjusted(em / 2, 0, 0, 0);
            for (qsizetype column = 0; column < m_cells[row].size(); ++column) {
                const bool strong = row > 0 && (column == 0 || column == 2);
                font.setBold(strong);
                painter.setFont(font);
                painter.setPen(row == 0 || column == 3 ? style.mutedText() : style.text());
                markup::draw(painter, box, Qt::AlignLeft | Qt::AlignVCenter, m_cells[row][column]);
                box.setLeft(box.left() + widths[column]);
            }
            painter.setPen(QPen(row == 0 ? style.mutedText() : style.grid(), style.lineScale));
            painter.drawLine(line.bottomLeft(), line.bottomRight());
        }
        font.setPixelSize(std::max(1, qRound(0.9 * em)));
        if (!m_note.isEmpty())
            TextBox(m_note, font, line.width())
                .paint(painter, line.topLeft() + QPointF(0, 0.2 * em), style.warning(), style.background(),
                       style.background());
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Style style = Theme::instance().style();
        QPainter painter(this);
        painter.fillRect(rect(), style.background());
        paintFigure(painter, size(), style);
    }

private:
    /// Six rows and two lines of the note are this many times as high as the type.
    static constexpr double heightInEm = 17;

    std::vector<double> columnWidths(QFont font) const {
        std::vector<double> widths(m_cells.value(0).size());
        for (const QStringList& row : m_cells)
            for (qsizetype column = 0; column < row.size(); ++column) {
                font.setBold(column == 0 || column == 2);
                // The results keep their room, so that the table stands still while they improve.
                const QString text = column == 2 ? row[column].leftJustified(11, u'0') : row[column];
                widths[column] =
                    std::max(widths[column], markup::size(text, font).width() + 1.4 * font.pixelSize());
            }
        return widths;
    }

    QList<QStringList> m_cells;
    QString m_note;
    FigureData m_data;
    bool m_empty = true;
};

namespace {

Plot dimensionPlot(const Parameters& parameters, const Estimates& estimates) {
    const System& system = systemOf(parameters.model);
    const Symbols symbols = system.symbols();
    const std::vector<LargestCluster>& clusters = estimates.largestClusters;
    Plot plot;
    plot.x = {Tr::tr("size %1").arg(symbols.size), {10, 1000}, true, {}};
    plot.y = {Tr::tr("sites in the largest cluster"), {10, 1000}, true, {}};
    plot.headline = Tr::tr("The largest cluster at the threshold");
    plot.headlineIsTitle = true;
    plot.data.columns = {symbols.size, "largest", "largest_err"};
    if (clusters.empty()) {
        plot.notice = largestShareColumn(parameters.model)
                          ? Tr::tr("The points appear with the exponents.")
                          : Tr::tr("The largest cluster is not measured for this model.");
        return plot;
    }
    Trace points = pointTrace(Tr::tr("measured"), {Ink::Measured}, Marker::Disc);
    for (const auto& [size, sites] : clusters) {
        points.add(size, sites.value, sites.error);
        plot.data.rows.append({size, sites.value, sites.error});
    }
    plot.x.home = {points.x.front() / 1.5, points.x.back() * 1.5};
    const auto lineThrough = [&](const QString& name, std::size_t point, double power, Ink ink,
                                 Stroke stroke) {
        Trace line = lineTrace(name, ink, stroke);
        for (const double size : {plot.x.home.min, plot.x.home.max})
            line.add(size, points.y[point] * std::pow(size / points.x[point], power));
        return line;
    };
    const Trace compact = lineThrough(Tr::tr("a compact cluster: slope %1").arg(system.dimension()), 0,
                                      system.dimension(), {Ink::Theory}, Stroke::Dotted);
    plot.y.home = {compact.y.front() / 1.2, std::max(compact.y.back(), 1.5 * points.y.back())};
    plot.traces = {compact};
    if (const std::optional<Estimate>& power = estimates.fractalDimension)
        plot.traces.push_back(lineThrough(Tr::tr("a fractal: slope %1").arg(equation("d_f", *power)),
                                          clusters.size() - 1, power->value, {Ink::Measured},
                                          Stroke::Dashed));
    plot.traces.push_back(points);
    return plot;
}

} // namespace

ExponentsPanel::ExponentsPanel(QWidget* parent)
    : QWidget(parent), m_table(new ExponentTableView(this)), m_view(new PlotView("fractal-dimension", this)) {
    setLayout(columnOf({m_table, {m_view, 1}}, noMargins(0)));
    m_view->setDescription(
        tr("Largest cluster against size"),
        tr("At the threshold the largest cluster is a fractal: its sites grow as a power of the size, but more slowly than the sites of the whole system. That power is the fractal dimension d_f. The dashed line has the slope that very large systems tend to."));
}

void ExponentsPanel::setEstimates(const Parameters& parameters, const Estimates& estimates) {
    m_table->setRows(exponentRows(parameters, estimates), whyExponentsAreWithheld(parameters, estimates));
    m_view->setPlot(dimensionPlot(parameters, estimates));
}

QList<const Figure*> ExponentsPanel::figures() const {
    return {m_table, m_view};
}

} // namespace lrperc
