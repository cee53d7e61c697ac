#include "widgets/panels/drift/DriftPanel.h"

#include "engine/scaling/DriftCurve.h"
#include "engine/storage/ComparisonTables.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"
#include "widgets/traces/Traces.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <cmath>

namespace lrperc {
namespace {

Trace driftPoints(const Parameters& parameters, const Estimates& estimates, Observable observable,
                  FigureData& data) {
    const Symbols symbols = systemOf(parameters.model).symbols();
    const bool ratio = observable == Observable::Ratio;
    const QString name = observable == traitsOf(parameters).preferred
                             ? Tr::tr("crossings of %1, which give %2")
                             : Tr::tr("crossings of %1, not used for %2");
    Trace trace = pointTrace(
        name.arg(observableSymbol(parameters, observable, estimates.power), criticalSymbol(symbols)),
        {ratio ? Ink::FromRatio : Ink::Measured}, ratio ? Marker::Diamond : Marker::Disc);
    for (const Crossing& crossing : estimates.crossings) {
        if (crossing.observable != observable)
            continue;
        const QString smaller = displayLocale().toString(crossing.smaller);
        // The points that are not used stand a little to the right, so that the error bars do not merge.
        const double share = observable == traitsOf(parameters).preferred ? 0.5 : 0.54;
        trace.add(crossing.smaller * std::pow(1.0 * crossing.larger / crossing.smaller, share),
                  crossing.control.value, crossing.control.error);
        trace.keys.push_back(crossing.smaller);
        trace.notes.push_back(crossingNote(crossing, symbols.size, symbols.control) + u'\n' +
                              Tr::tr("Click to leave out %1 = %2").arg(symbols.size, smaller));
        data.rows.append({observableKey(symbols, observable), crossing.smaller, crossing.larger,
                          crossing.control.value, crossing.control.error});
    }
    return trace;
}

/// Begins just before the first point, since nothing holds the curve at smaller sizes.
Trace driftLine(double critical, const std::vector<Drift>& terms, const Trace& points, double end) {
    Trace trace = lineTrace(Tr::tr("fitted drift"), points.ink);
    trace.isAnswer = true;
    const Scale sizes{{0.98 * points.x.front(), end}, true};
    constexpr int steps = 90;
    for (int step = 0; step <= steps; ++step) {
        const double size = sizes.valueAt(1.0 * step / steps);
        trace.add(size, critical + driftAt(terms, size));
    }
    return trace;
}

/// Returns a sentence on each kind of point in the plot.
QString explainDrift(const Plot& plot, const Parameters& parameters, const Estimates& estimates) {
    const ScalingTraits traits = traitsOf(parameters);
    const Symbols symbols = systemOf(parameters.model).symbols();
    const auto shows = [&plot](Marker marker) {
        return std::ranges::count(plot.traces, marker, &Trace::marker) > 0;
    };
    QStringList sentences;
    if (shows(Marker::Disc))
        sentences << Tr::tr("Each disc is the %1 at which the curves of %2 for two successive sizes cross.")
                         .arg(symbols.control,
                              observableSymbol(parameters, Observable::Susceptibility, estimates.power));
    if (shows(Marker::Diamond))
        sentences << Tr::tr(
                         "Each diamond is the %1 at which the curves of %2 for two successive sizes cross.")
                         .arg(symbols.control, symbols.ratio)
                  << traits.ratioUnreliable;
    if (estimates.drift && !shows(Marker::None))
        sentences << Tr::tr("No simple curve fits the points, so none is drawn.");
    return sentences.join(u' ').simplified();
}

} // namespace

Plot driftPlot(const Parameters& parameters, const Estimates& estimates, bool withUnused) {
    const System& system = systemOf(parameters.model);
    const Symbols symbols = system.symbols();
    Plot plot;
    Extent sizes;
    for (const Size size : parameters.sizes) {
        sizes.add(size);
        plot.x.ticks.push_back(size);
    }
    plot.x.title = Tr::tr("%1 (mean of the pair)").arg(symbols.size);
    plot.x.logarithmic = true;
    plot.x.home = padded(sizes.range({100, 10000}), 0.04, true);
    plot.y.title = Tr::tr("%1 at the crossing").arg(symbols.control);
    plot.y.limits = {0, maxControlOf(parameters)};
    plot.data.columns = {"observable", symbols.size + "_smaller", symbols.size + "_larger", symbols.control,
                         symbols.control + "_err"};
    plot.headline =
        estimates.critical ? equation(criticalSymbol(symbols), *estimates.critical) : QString(" ");

    const ScalingTraits traits = traitsOf(parameters);
    for (const Observable observable : {Observable::Susceptibility, Observable::Ratio}) {
        const bool used = observable == traits.preferred;
        if (!used && !withUnused)
            continue;
        Trace points = driftPoints(parameters, estimates, observable, plot.data);
        if (points.y.empty())
            continue;
        if (used && estimates.critical && !estimates.driftCurve.empty())
            plot.traces.push_back(
                driftLine(estimates.critical->value, estimates.driftCurve, points, plot.x.home.max));
        plot.traces.push_back(std::move(points));
    }
    Extent values;
    for (const Trace& trace : plot.traces)
        for (std::size_t i = 0; i < trace.y.size(); ++i)
            values.add(trace.y[i], trace.error.empty() ? 0 : trace.error[i]);
    if (plot.data.rows.isEmpty()) {
        plot.y.home = padded({parameters.grid.min, parameters.grid.max}, 0);
        plot.notice = estimates.message.isEmpty() ? Tr::tr("No clear crossing yet") : estimates.message;
        return plot;
    }
    plot.guides = thresholdGuides(system, estimates, Qt::Horizontal);
    for (const Guide& guide : plot.guides)
        values.add(guide.value, guide.error);
    plot.y.home = padded(values.range(), 0.12);
    return plot;
}

void addPinnedDrift(Plot& plot, const Parameters& present, const ShownPins& pins, bool withUnused) {
    addPinnedStudies(plot, present, pins, Qt::Horizontal, {},
                     [withUnused](const RunResult& result, const Curves&) {
                         Plot pinned = driftPlot(result.parameters, result.estimates, withUnused);
                         // The last line of each note offers a click, which a pinned run does not take.
                         for (Trace& trace : pinned.traces)
                             for (QString& note : trace.notes)
                                 note = note.section(u'\n', 0, -2);
                         return pinned;
                     });
}

DriftPanel::DriftPanel(QWidget* parent)
    : QWidget(parent), m_view(new PlotView("drift", this)), m_switchGrid(new QGridLayout),
      m_unused(new QCheckBox(tr("Second quantity"), this)),
      m_note(new NoteLabel("driftNote", NoteLabel::Tone::Muted)) {
    m_view->setDescription(
        tr("Crossings against size"),
        tr("Crossings of small sizes can miss the threshold, and drift towards it as the sizes grow. The band is the error of the threshold, which covers the drift that is left."));
    connect(m_view, &PlotView::activated, this,
            [this](double size) { emit sizeToggled(static_cast<Size>(size)); });
    QBoxLayout* bar =
        rowOf({new QLabel(tr("Sizes used:")), m_switchGrid, spareRoom, m_unused}, {QMargins(4, 0, 4, 2)});
    m_note->setContentsMargins(4, 0, 4, 0);
    setLayout(columnOf({{m_view, 1}, m_note, bar}, noMargins(4)));
    described(
        m_unused, "driftUnused", m_unused->text(),
        tr("Also shows where the curves of the other quantity cross. Those crossings do not enter the threshold."));
    connect(m_unused, &QCheckBox::toggled, this, [this] {
        m_view->resetView();
        refresh();
    });
    clear();
}

void DriftPanel::setEstimates(const Parameters& parameters, const Estimates& estimates) {
    const Parameters before = std::exchange(m_parameters, parameters);
    if (!haveSameCouplings(parameters, before))
        m_view->resetView();
    m_estimates = estimates;
    refresh();
    if (parameters.sizes != before.sizes)
        makeSwitches();
}

void DriftPanel::clear() {
    m_estimates = {};
    refresh();
}

void DriftPanel::refresh() {
    Plot plot = driftPlot(m_parameters, m_estimates, m_unused->isChecked());
    m_note->setMarkup(plot.data.rows.isEmpty() ? QString() : explainDrift(plot, m_parameters, m_estimates));
    addPinnedDrift(plot, m_parameters, m_pins, m_unused->isChecked());
    m_view->setPlot(std::move(plot));
}

void DriftPanel::setPins(const ShownPins& pins) {
    m_pins = pins;
    refresh();
}

void DriftPanel::setExcludedSizes(const std::vector<Size>& sizes) {
    m_excluded = sizes;
    for (qsizetype i = 0; i < m_switches.size(); ++i)
        m_switches[i]->setChecked(std::ranges::count(m_excluded, m_parameters.sizes[i]) == 0);
}

QList<const Figure*> DriftPanel::figures() const {
    return {m_view};
}

void DriftPanel::makeSwitches() {
    qDeleteAll(std::exchange(m_switches, {}));
    QWidget* previous = m_view;
    for (const Size size : m_parameters.sizes) {
        auto* box = new QCheckBox(displayLocale().toString(size), this);
        described(
            box, QString("size%1").arg(size), tr("Use size %1").arg(box->text()),
            tr("Switch off to leave this size out of every estimate. Small sizes carry the largest corrections."));
        connect(box, &QCheckBox::clicked, this, [this, size] { emit sizeToggled(size); });
        const auto [row, column] = std::div(static_cast<int>(m_switches.size()), 6);
        m_switchGrid->addWidget(box, row, column);
        setTabOrder(std::exchange(previous, box), box);
        m_switches.append(box);
    }
    setExcludedSizes(m_excluded);
}

} // namespace lrperc
