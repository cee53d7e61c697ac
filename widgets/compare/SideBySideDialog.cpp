#include "widgets/compare/SideBySideDialog.h"

#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"
#include "widgets/plot/Labels.h"
#include "widgets/plot/Plot.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"
#include "widgets/theme/Theme.h"
#include "widgets/traces/Traces.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <algorithm>
#include <functional>

namespace lrperc {
namespace {

/// One line of the table. Its title and cells are in markup.
struct ComparedLine {
    QString title;
    std::function<QString(const RunResult&)> cellOf;
    bool setting = true; ///< If this is set, a value that differs from the present run's is stressed.
};

QString boundaryWord(Boundary boundary) {
    return boundary == Boundary::Open       ? Tr::tr("open ends")
           : boundary == Boundary::Periodic ? Tr::tr("periodic")
                                            : Tr::tr("infinite");
}

std::vector<ComparedLine> settingLines() {
    using Run = const RunResult&;
    std::vector<ComparedLine> lines{
        {Tr::tr("Model"), [](Run run) { return systemOf(run.parameters.model).title(); }},
        {Tr::tr("Method"), [](Run run) { return methodLabel(systemOf(run.parameters.model).method()); }}};
    for (const ParameterSpec& spec : allParameters())
        lines.push_back({spec.symbol, [name = spec.name](Run run) {
                             const std::optional<double> value = valueOf(run.parameters, name);
                             return value && systemOf(run.parameters.model).parameter(name)
                                        ? numberLabel(*value)
                                        : QString();
                         }});
    const auto window = [](Run run) {
        return numberLabel(run.parameters.grid.min) + " – " + numberLabel(run.parameters.grid.max);
    };
    const auto counts = [](Run run) {
        const QString fewest = displayLocale().toString(qulonglong{run.realizations});
        return run.mostRealizations > run.realizations
                   ? fewest + " – " + displayLocale().toString(qulonglong{run.mostRealizations})
                   : fewest;
    };
    lines.insert(
        lines.end(),
        {{Tr::tr("Boundary"), [](Run run) { return boundaryWord(run.parameters.boundary); }},
         {Tr::tr("Sizes"), [](Run run) { return sizesText(run.parameters.sizes, ", "); }},
         {Tr::tr("Sizes left out"), [](Run run) { return sizesText(run.estimates.excludedSizes, ", "); }},
         {Tr::tr("Chosen power"),
          [](Run run) { return run.estimates.powerChosen ? numberLabel(run.estimates.power) : QString(); }},
         {Tr::tr("Window"), window, false},
         {Tr::tr("Grid points"), [](Run run) { return QString::number(run.parameters.grid.points); }},
         {Tr::tr("Seed"), [](Run run) { return QString::number(run.seed); }},
         {Tr::tr("Realizations"), counts, false}});
    return lines;
}

std::vector<ComparedLine> estimateLines(const RunResult& present) {
    const auto of = [](std::optional<Estimate> Estimates::*member) {
        return [member](const RunResult& run) { return estimateLabelOr(run.estimates.*member); };
    };
    const auto threshold = [](const RunResult& run) {
        const std::optional<Estimate>& critical = run.estimates.critical;
        return critical ? equation(criticalSymbol(systemOf(run.parameters.model).symbols()), *critical)
               : run.estimates.status == Status::NoCrossing ? Tr::tr("no crossing")
                                                            : Tr::tr("undecided");
    };
    const auto difference = [&present](const RunResult& run) {
        const std::optional<double> errors = thresholdDifference(run, present);
        return errors ? (*errors < 0 ? "−" : "+") + displayLocale().toString(std::abs(*errors), 'f', 1)
                      : QString();
    };
    return {{Tr::tr("Threshold"), threshold, false},
            {Tr::tr("Difference, in errors"), difference, false},
            {"1/ν", of(&Estimates::inverseNu), false},
            {Tr::tr("1/ν from the ratio"), of(&Estimates::inverseNuFromRatio), false},
            {"η", of(&Estimates::eta), false},
            {"δη", of(&Estimates::deltaEta), false}};
}

/// Returns a row of the table, or nothing if no run has a value for it.
QString lineHtml(const ComparedLine& line, const std::vector<const RunResult*>& runs) {
    QStringList texts;
    for (const RunResult* run : runs)
        texts << line.cellOf(*run);
    if (texts.join(QString()).isEmpty())
        return {};
    QString html = "<td style='white-space:nowrap'>" + markup::toHtml(line.title) + "</td>";
    for (const QString& text : texts)
        html += QString(line.setting && text != texts.first() ? "<td><b>%1</b></td>" : "<td>%1</td>")
                    .arg(text.isEmpty() ? "–" : markup::toHtml(text));
    return html;
}

} // namespace

SideBySideDialog::SideBySideDialog(QWidget* parent)
    : QDialog(parent), m_table(new QLabel), m_notes(new QLabel) {
    setObjectName("sideBySideDialog");
    setWindowTitle(tr("Runs side by side"));
    m_table->setObjectName("sideBySideTable");
    m_table->setTextFormat(Qt::RichText);
    m_table->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_table->setAlignment(Qt::AlignTop);
    m_table->setWordWrap(true);
    m_notes->setWordWrap(true);
    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setAccessibleName(windowTitle());
    scroller->setWidget(m_table);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* save = buttons->addButton(tr("Export…"), QDialogButtonBox::ActionRole);
    described(save, "exportSideBySideButton", save->text(), tr("Saves this table as CSV or LaTeX."));
    save->setAutoDefault(false);
    connect(save, &QPushButton::clicked, this, &SideBySideDialog::exportRequested);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    setLayout(columnOf({{scroller, 1}, m_notes, buttons}));
    const QSize lines(62, 36);
    const QSize wanted = lines * fontMetrics().height();
    resize(parent ? wanted.boundedTo(parent->size()) : wanted);
}

void SideBySideDialog::setRuns(const RunResult& present, const ShownPins& pins) {
    const Style& look = Theme::instance().style();
    std::vector<const RunResult*> runs{&present};
    QStringList notes{tr("Settings that differ from the present run's are bold.")};
    QString html = "<table width='100%' cellspacing='0' cellpadding='3'><tr><td></td><td><b>" +
                   tr("present").toHtmlEscaped() + "</b></td>";
    for (const ShownPin& pin : pins) {
        runs.push_back(&*std::ranges::min_element(pin.run->results, {}, [&present](const RunResult& each) {
            return std::abs(each.parameters.sigma - present.parameters.sigma);
        }));
        html += QString("<td bgcolor='%1'><b>#%2</b> %3</td>")
                    .arg(look.tint(colorOf({.pin = pin.number}, look), 0.5).name(),
                         QString::number(pin.number), pin.file.toHtmlEscaped());
        if (!pin.run->curves)
            notes << tr("#%1 is a scan, and its σ nearest to the present one is shown.").arg(pin.number);
        if (thresholdDifference(*runs.back(), present))
            notes << tr("A threshold agrees with the present one if the difference is within ±2 errors.");
    }
    html += "</tr>";
    int shown = 0;
    for (const std::vector<ComparedLine>& lines : {settingLines(), estimateLines(present)})
        for (const ComparedLine& line : lines)
            if (const QString cells = lineHtml(line, runs); !cells.isEmpty())
                html += (++shown % 2 == 0 ? "<tr>" : "<tr bgcolor='" + look.background().name() + "'>") +
                        cells + "</tr>";
    m_table->setText(html + "</table>");
    notes.removeDuplicates();
    m_notes->setText(notes.join(u' '));
}

} // namespace lrperc
