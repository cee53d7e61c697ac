#include "widgets/controls/StudyForm.h"

#include "engine/input/Limits.h"
#include "engine/input/ValueParser.h"
#include "engine/systems/System.h"
#include "widgets/controls/Labels.h"
#include "widgets/controls/NumberSlider.h"
#include "widgets/controls/ValueField.h"

#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>

namespace lrperc {
namespace {

/// The ends are typed one after the other, so one that passes its partner takes it along.
void moveWindowEnd(StudySettings& settings, double Grid::*end, double value) {
    Grid& grid = settings.parameters.grid;
    const double width = grid.max - grid.min;
    grid.*end = value;
    if (grid.min > grid.max && end == &Grid::min)
        grid.max = std::min(value + width, maxControlOf(settings.parameters));
    else if (grid.min > grid.max)
        grid.min = std::max(value - width, 0.0);
    grid.points = grid.min == grid.max ? 1 : grid.points == 1 ? usualGridPoints : grid.points;
    settings.automaticWindow = false;
}

} // namespace

StudyForm::StudyForm(StudyEditor editor, QWidget* parent) : SliderForm(std::move(editor), {}, parent) {
    for (const auto& [spec, slider] : parameterSliders())
        addRow(spec.name, spec.label, slider, true);
    addRow("control", {}, controlSlider(), true);
    m_regime = new NoteLabel("regime");
    m_regime->setAlignment(Qt::AlignTop);
    // The longest text has room, so that nothing under it jumps while a slider moves.
    m_regime->setMinimumHeight(3 * fontMetrics().lineSpacing() + 2);
    addRow("regime", {}, m_regime, true);
    addRow("follow", {}, followButton(), true);

    m_sizes = makeField("sizes", [](StudySettings& next, const QString& text) {
        next.parameters.sizes = parseSizes(text, "sizes", next.parameters.model);
    });
    addRow("sizes", {}, m_sizes, true);
    beginFold(tr("More settings"));
    addWindowRow();
    for (const ParameterSlider& each : parameterSliders())
        if (!each.spec.usual)
            addOfferRow(each.spec);

    m_boundary = makeBoundaryBox("boundary");
    connect(m_boundary, &QComboBox::activated, this, [this](int index) {
        attempt([&] {
            edit([&](StudySettings& next) { next.parameters.boundary = static_cast<Boundary>(index); });
        });
        m_boundary->setCurrentIndex(static_cast<int>(settings().parameters.boundary));
    });
    addRow("boundary", tr("Boundary"), m_boundary);

    m_seed = makeField(
        "seed", [](StudySettings& next, const QString& text) { next.seed = parseWhole("seed", text); });
    explain(m_seed, tr("Seed"), tr("The same seed gives the same numbers, on any number of threads."));
    addRow("seed", tr("Seed"), m_seed);
    addRunRows();
    addSearchRows();
}

ValueField* StudyForm::makeField(const QString& name, Assignment assign) {
    auto* field = new ValueField(name);
    bind(field, [this, assign = std::move(assign)](const QString& text) {
        edit([&](StudySettings& next) { assign(next, text); });
    });
    return field;
}

void StudyForm::addWindowRow() {
    const auto makeEnd = [this](const QString& name, double Grid::*end) {
        return makeField(name, [end](StudySettings& next, const QString& text) {
            moveWindowEnd(next, end, parseReal("grid", text));
        });
    };
    m_windowMin = makeEnd("windowMin", &Grid::min);
    m_windowMax = makeEnd("windowMax", &Grid::max);
    m_automatic = new QCheckBox(tr("Auto"));
    described(m_automatic, "automaticWindow", tr("Automatic window"),
              tr("A quick pilot run puts the window around the transition whenever the system changes."));
    connect(m_automatic, &QCheckBox::clicked, this, [this](bool automatic) {
        attempt([&] { edit([&](StudySettings& next) { next.automaticWindow = automatic; }); });
        m_automatic->setChecked(settings().automaticWindow);
    });
    addRow("grid", {}, sideBySide({m_windowMin, new QLabel("–"), m_windowMax, m_automatic}), true);
}

void StudyForm::addOfferRow(const ParameterSpec& spec) {
    auto* box = new QCheckBox(spec.offer);
    described(box, spec.name + "Offer", spec.offer, spec.tip);
    connect(box, &QCheckBox::clicked, this, [this, box, spec](bool wanted) {
        attempt([&] {
            edit([&](StudySettings& next) {
                if (wanted)
                    setValue(next.parameters, spec.name, spec.sliderEnd / 2);
                else
                    next.parameters.extra.erase(spec.name.toStdString());
            });
        });
        box->setChecked(isInUse(spec));
    });
    addRow(box->objectName(), {}, box, true);
    m_offers.emplace_back(spec, box);
}

void StudyForm::addRunRows() {
    m_target = makeField("realizations", [](StudySettings& next, const QString& text) {
        next.target = text.trimmed().isEmpty()
                          ? std::nullopt
                          : std::optional(parseWhole("realizations", text, 1, limits::maxRealizations));
    });
    m_target->setPlaceholderText(tr("no end"));
    addRow("realizations", {}, m_target);

    m_points = makeField("points", [](StudySettings& next, const QString& text) {
        Grid& grid = next.parameters.grid;
        grid.points = static_cast<int>(parseWhole("points", text, 1, limits::maxGridPoints));
        if (grid.points == 1)
            grid.min = grid.max = (grid.min + grid.max) / 2;
        next.automaticWindow = false;
    });
    explain(m_points, tr("Grid points"), tr("How many evenly spaced values within the window are measured."));
    addRow("points", tr("Grid points"), m_points);

    m_threads = makeField("threads", [](StudySettings& next, const QString& text) {
        next.threads = static_cast<int>(parseWhole("threads", text, 1, limits::maxThreads));
    });
    explain(m_threads, tr("Threads"),
            tr("How many cores simulate. It changes the speed, never the numbers."));
    addRow("threads", tr("Threads"), m_threads);
}

void StudyForm::addSearchRows() {
    m_sampling = new QComboBox;
    m_sampling->addItems({tr("Automatic"), tr("Plain"), tr("Nested")});
    described(
        m_sampling, "sampling", tr("Sampling"),
        tr("Nested sampling redraws the long bonds many times for each draw of the short ones, which gives the same curves with less noise at large σ. “Automatic” uses it in searches and scans where it pays."));
    connect(m_sampling, &QComboBox::activated, this, [this](int index) {
        attempt([&] {
            edit([&](StudySettings& next) {
                next.sampling = index == 0 ? std::nullopt : std::optional(static_cast<Sampling>(index - 1));
            });
        });
        showSampling();
    });
    addRow("sampling", tr("Sampling"), m_sampling);

    m_error = makeErrorField("error", [this](std::optional<ErrorGoal> goal) {
        edit([&](StudySettings& next) { next.error = goal; });
    });
    explain(
        m_error, tr("Error to reach"),
        tr("“Find the threshold” runs until the error is at most this, such as 0.0001 or 0.02%. Leave it empty to search for 15 seconds."));
    addRow("error", tr("Error to reach"), m_error);
}

void StudyForm::showSampling() {
    const std::optional<Sampling>& chosen = settings().sampling;
    m_sampling->setCurrentIndex(chosen ? 1 + static_cast<int>(*chosen) : 0);
    setRowVisible("sampling", nestedSystemOf(settings().parameters.model) != nullptr);
}

void StudyForm::setSettings(const StudySettings& settings) {
    SliderForm::setSettings(settings);
    const Parameters& parameters = settings.parameters;
    m_sizes->setValueText(sizesText(parameters.sizes, ", "));
    m_windowMin->setValueText(fieldText(parameters.grid.min));
    m_windowMax->setValueText(fieldText(parameters.grid.max));
    m_automatic->setChecked(settings.automaticWindow);
    m_boundary->setCurrentIndex(static_cast<int>(parameters.boundary));
    m_seed->setValueText(QString::number(settings.seed));
    m_points->setValueText(QString::number(parameters.grid.points));
    m_target->setValueText(settings.target ? QString::number(*settings.target) : QString());
    m_threads->setValueText(QString::number(settings.threads));
    m_error->setValueText(fieldText(settings.error));
    showSampling();
    nameSymbols();
}

void StudyForm::setRegime(Regime regime) {
    m_regime->setTextFormat(Qt::RichText);
    m_regime->setText(QString("<b>%1</b><br>%2")
                          .arg(regimeName(regime).toHtmlEscaped(),
                               regimeMeaning(regime, settings().parameters).toHtmlEscaped()));
}

void StudyForm::nameSymbols() {
    const System& system = systemOf(settings().parameters.model);
    const Symbols symbols = system.symbols();
    for (const ParameterSlider& each : parameterSliders())
        setRowVisible(each.spec.name, isInUse(each.spec) && !hidden().hides(each.spec.name));
    setRowVisible("control", !hidden().hides("control"));
    setRowVisible("regime", !hidden().result);
    setRowVisible("follow", !hidden().result && !hidden().hides());
    setRowVisible("sizes", !hidden().hides("sizes"));
    setFoldVisible(!hidden().hides("settings"));
    for (const auto& [spec, box] : m_offers) {
        box->setVisible(system.parameter(spec.name).has_value());
        box->setChecked(isInUse(spec));
    }
    setRowLabel("control", system.wording(settings().parameters).control.arg(symbols.control));

    const ThresholdMethod& method = methodOf(settings().parameters.model);
    setRowVisible("boundary", !method.fixedBoundary);
    const QString sizes = method.sizesAreCutOffs ? tr("Cut-offs n, one curve each")
                                                 : tr("System sizes %1, one curve each").arg(symbols.size);
    setRowLabel("sizes", sizes);
    explain(
        m_sizes, sizes,
        method.sizesAreCutOffs
            ? tr("The program counts the clusters that reach each of these sizes, and stops a cluster at the largest.")
            : tr("One curve for each size, such as 1k, 4k, 16k. Curves of different sizes cross at the threshold."));

    setRowLabel("grid", tr("Window of %1").arg(symbols.control));
    const QString windowTip =
        tr("The curves are measured between these two values of %1.").arg(symbols.control);
    explain(m_windowMin, tr("Lower end of the window"), windowTip);
    explain(m_windowMax, tr("Upper end of the window"), windowTip);

    const QString target = system.isMarkovChain()           ? tr("Sweeps")
                           : method.realizationsAreClusters ? tr("Clusters")
                                                            : tr("Realizations");
    setRowLabel("realizations", target);
    explain(
        m_target, target,
        tr("The run stops when every size has this many; four times as many halve the errors. Leave it empty "
           "to run without end."));
}

} // namespace lrperc
