#include "widgets/panels/phase/ComparisonTable.h"

#include "engine/text/Format.h"
#include "widgets/plot/Labels.h"
#include "widgets/theme/Markup.h"
#include "widgets/theme/Theme.h"
#include "widgets/traces/Traces.h"

#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>
#include <QtMath>
#include <array>
#include <cmath>
#include <numeric>

namespace lrperc {
namespace {

constexpr std::array tableQuantities{PhaseQuantity::Critical, PhaseQuantity::InverseNu,
                                     PhaseQuantity::DeltaEta};

constexpr double tableType = 0.92; ///< This is a share of the plots' font size.

using PublishedRows = std::vector<theory::PublishedRow>;

PublishedRows rowsToCompare(const Parameters& shared, bool published) {
    return published ? systemOf(shared.model).literature(shared).table : PublishedRows();
}

bool isCompared(const PublishedRows& table, PhaseQuantity quantity) {
    return !table.empty() && quantity != PhaseQuantity::DeltaEta;
}

struct Comparison {
    std::optional<Estimate> ours;
    std::optional<Estimate> theirs;

    std::optional<double> difference() const {
        return ours && theirs ? std::optional(differenceInErrors(*ours, *theirs)) : std::nullopt;
    }
};

Comparison compareRow(const PhaseRow& row, const PublishedRows& published, PhaseQuantity quantity) {
    Comparison comparison{phaseValue(row, quantity), {}};
    if (const auto table = theory::publishedRow(row.sigma, published))
        comparison.theirs = quantity == PhaseQuantity::Critical ? table->critical : table->inverseNu;
    return comparison;
}

bool hasOtherMethod(const std::vector<PhaseRow>& rows) {
    return std::ranges::any_of(rows, [](const PhaseRow& row) { return row.byOtherMethod.has_value(); });
}

/// Returns whether the scan has taken different methods for different rows.
bool hasMixedMethods(const Parameters& shared, const std::vector<PhaseRow>& rows) {
    return std::ranges::any_of(rows, [own = systemOf(shared.model).method()](const PhaseRow& row) {
        return row.estimates && row.estimates->critical && row.estimates->method != own;
    });
}

/// Compares the thresholds of the two methods.
Comparison compareMethods(const PhaseRow& row) {
    return {phaseValue(row, PhaseQuantity::Critical),
            row.byOtherMethod ? row.byOtherMethod->critical : std::nullopt};
}

/// Draws the titles, which are kept under Qt::UserRole, with real subscripts.
class MarkupHeader : public QHeaderView {
public:
    explicit MarkupHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) {}

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override {
        painter->save();
        QHeaderView::paintSection(painter, rect, section);
        painter->restore();
        painter->setFont(font());
        painter->setPen(palette().color(QPalette::ButtonText));
        markup::draw(*painter, rect, Qt::AlignCenter,
                     model()->headerData(section, orientation(), Qt::UserRole).toString());
    }
};

} // namespace

FigureData comparisonData(const Parameters& shared, const std::vector<PhaseRow>& rows, bool published) {
    const PublishedRows table = rowsToCompare(shared, published);
    FigureData data{{"sigma", "status"}, {}};
    for (const PhaseQuantity quantity : tableQuantities) {
        const QString key = phaseKey(quantity);
        data.columns << key << key + "_err";
        if (isCompared(table, quantity))
            data.columns << key + "_published" << key + "_published_err" << key + "_difference_in_errors";
    }
    const bool bothMethods = hasOtherMethod(rows);
    if (bothMethods)
        data.columns +=
            {"critical_other_method", "critical_other_method_err", "methods_difference_in_errors"};
    const bool mixed = hasMixedMethods(shared, rows);
    if (mixed)
        data.columns << "method";
    for (const PhaseRow& row : rows) {
        QVariantList cells{row.sigma, statusName(row.estimates ? row.estimates->status : Status::Undecided)};
        const auto add = [&cells](const std::optional<Estimate>& estimate) {
            cells << (estimate ? estimate->value : QVariant()) << (estimate ? estimate->error : QVariant());
        };
        const auto addTheirs = [&](const Comparison& comparison) {
            add(comparison.theirs);
            const std::optional<double> difference = comparison.difference();
            cells << (difference ? QVariant(*difference) : QVariant());
        };
        for (const PhaseQuantity quantity : tableQuantities) {
            add(phaseValue(row, quantity));
            if (isCompared(table, quantity))
                addTheirs(compareRow(row, table, quantity));
        }
        if (bothMethods)
            addTheirs(compareMethods(row));
        if (mixed)
            cells << (row.estimates ? methodName(row.estimates->method) : QVariant());
        data.rows.append(cells);
    }
    return data;
}

ComparisonTable::ComparisonTable(QWidget* parent) : QTableWidget(parent) {
    described(this, "comparison", tr("Results of the scan"),
              tr("Double-click a row, or press Enter, to explore its σ."));
    setHorizontalHeader(new MarkupHeader(this));
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setMinimumSectionSize(1);
    setTextElideMode(Qt::ElideNone);
    verticalHeader()->hide();
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    connect(this, &QTableWidget::cellActivated, this,
            [this](int row) { emit sigmaChosen(m_sigmas.at(row)); });
}

QSize ComparisonTable::sizeHint() const {
    const int frame = 2 * frameWidth() + verticalScrollBar()->sizeHint().width();
    return {frame + qCeil(std::reduce(m_widths.begin(), m_widths.end())), 200};
}

void ComparisonTable::resizeEvent(QResizeEvent* event) {
    QTableWidget::resizeEvent(event);
    fitColumns();
}

void ComparisonTable::measureColumns(const QStringList& samples) {
    const QFont natural = Theme::instance().style().scaledFont(tableType);
    const QFontMetricsF metrics(natural);
    m_widths.clear();
    for (int column = 0; column < columnCount(); ++column) {
        const QString title = horizontalHeaderItem(column)->data(Qt::UserRole).toString();
        double width =
            std::max(markup::size(title, natural).width(), metrics.horizontalAdvance(samples[column]));
        for (int row = 0; row < rowCount(); ++row)
            width = std::max(width, metrics.horizontalAdvance(item(row, column)->text()));
        m_widths.push_back(width + 0.7 * natural.pixelSize());
    }
    fitColumns();
    updateGeometry();
}

void ComparisonTable::fitColumns() {
    // The scroll bar's room is always kept: type that shrank when it came could make it go again.
    const int room = width() - 2 * frameWidth() - verticalScrollBar()->sizeHint().width();
    const double needed = std::max(1.0, std::reduce(m_widths.begin(), m_widths.end()));
    const double stretch = std::max(room / needed, 0.6);
    QFont fitted = Theme::instance().style().scaledFont(tableType);
    fitted.setPixelSize(qFloor(fitted.pixelSize() * std::min(stretch + 0.02, 1.1)));
    setFont(fitted);
    horizontalHeader()->setFont(fitted);
    verticalHeader()->setDefaultSectionSize(qRound(1.3 * QFontMetrics(fitted).height()));
    for (int column = 0; column < std::ssize(m_widths); ++column)
        setColumnWidth(column, qFloor(stretch * m_widths[column]));
}

void ComparisonTable::setCell(int row, int column, const QString& text, const QString& help, bool warning) {
    if (item(row, column) == nullptr)
        setItem(row, column, new QTableWidgetItem);
    QTableWidgetItem* cell = item(row, column);
    cell->setText(text);
    cell->setTextAlignment(Qt::AlignCenter);
    cell->setToolTip(help.isEmpty() ? help : markup::toHtml(help));
    cell->setForeground(warning ? Theme::instance().style().warning() : Theme::instance().style().text());
}

void ComparisonTable::setRows(const Parameters& shared, const std::vector<PhaseRow>& rows, bool published) {
    const PublishedRows table = rowsToCompare(shared, published);
    // Typical cells are measured too, so that the columns stand still while a scan fills them.
    QStringList samples;
    const auto addColumn = [&](const QString& title, const QString& sample, const QString& help) {
        auto* header = new QTableWidgetItem;
        header->setData(Qt::UserRole, title);
        header->setData(Qt::AccessibleTextRole, markup::toPlain(title));
        header->setToolTip(markup::toHtml(help));
        const auto column = static_cast<int>(samples.size());
        setColumnCount(std::max(columnCount(), column + 1));
        setHorizontalHeaderItem(column, header);
        samples << sample;
    };
    addColumn("σ", "0.00",
              tr("Bonds fall off with distance as r^{−%1−σ}.").arg(systemOf(shared.model).dimension()));
    const bool bothMethods = hasOtherMethod(rows);
    for (const PhaseQuantity quantity : tableQuantities) {
        addColumn(phaseSymbol(shared.model, quantity),
                  quantity == PhaseQuantity::Critical ? "0.00000(00)" : "−0.000(00)",
                  tr("From this scan, with the error of the last digits in brackets."));
        if (isCompared(table, quantity)) {
            addColumn(tr("published"), "",
                      tr("Table I of the paper. It is shown for comparison and enters no estimate."));
            addColumn("Δ", "+0.0",
                      tr("Ours minus published, in combined standard errors. Within ±2 the two agree."));
        }
        if (bothMethods && quantity == PhaseQuantity::Critical) {
            addColumn(methodLabel(otherMethod(shared.model)), "0.00000(00)",
                      tr("The threshold from the scan by the other method."));
            addColumn("Δ", "+0.0",
                      tr("This scan minus the other, in combined standard errors. Within ±2 the two agree."));
        }
    }
    const bool mixed = hasMixedMethods(shared, rows);
    if (mixed)
        addColumn(tr("method"), "", tr("The method that gives this σ the smaller error."));
    setColumnCount(static_cast<int>(samples.size()));

    setRowCount(static_cast<int>(rows.size()));
    m_sigmas.clear();
    for (int index = 0; index < rowCount(); ++index) {
        const PhaseRow& row = rows[index];
        m_sigmas.push_back(row.sigma);
        const Estimates estimates = row.estimates.value_or(Estimates());
        const QString help = (QStringList(estimates.message) + estimates.caveats).join(u'\n');
        const QString missing = !row.estimates ? "" : estimates.status == Status::Undecided ? "…" : "–";
        int column = 0;
        setCell(index, column++, numberLabel(row.sigma, 4));
        const auto addCells = [&](const Comparison& comparison) {
            const double errors = comparison.difference().value_or(0);
            const QString text =
                (errors <= -0.05 ? "−" : "+") + displayLocale().toString(std::abs(errors), 'f', 1);
            setCell(index, column++, estimateLabelOr(comparison.theirs));
            setCell(index, column++, comparison.difference() ? text : QString(), {}, std::abs(errors) > 3);
        };
        for (const PhaseQuantity quantity : tableQuantities) {
            const Comparison withTable = compareRow(row, table, quantity);
            const bool none = quantity == PhaseQuantity::Critical && estimates.status == Status::NoCrossing;
            setCell(index, column++, estimateLabelOr(withTable.ours, none ? tr("no crossing") : missing),
                    help);
            if (isCompared(table, quantity))
                addCells(withTable);
            if (bothMethods && quantity == PhaseQuantity::Critical)
                addCells(compareMethods(row));
        }
        if (mixed)
            setCell(index, column, row.estimates ? methodLabel(estimates.method) : QString());
    }
    measureColumns(samples);
}

} // namespace lrperc
