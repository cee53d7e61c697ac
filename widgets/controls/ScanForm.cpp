#include "widgets/controls/ScanForm.h"

#include "engine/input/ValueParser.h"
#include "widgets/controls/Labels.h"
#include "widgets/controls/ValueField.h"
#include "widgets/theme/Markup.h"

#include <QComboBox>
#include <cmath>

namespace lrperc {
namespace {

/// The field shows 1/3 rounded; a value that comes back as it was shown is still the exact one.
std::vector<double> keepExact(std::vector<double> typed, const std::vector<double>& exact) {
    for (double& value : typed)
        for (const double earlier : exact)
            if (fieldText(earlier) == fieldText(value))
                value = earlier;
    typed.erase(std::unique(typed.begin(), typed.end()), typed.end());
    return typed;
}

/// Writes the longest run of evenly spaced values as a range, so that a long list fits into its box.
QString sigmaFieldText(const std::vector<double>& sigmas) {
    const auto has = [](const std::vector<double>& values, double wanted) {
        return std::ranges::any_of(values,
                                   [wanted](double value) { return std::abs(value - wanted) < 1e-12; });
    };
    constexpr std::size_t mostSearched = 100;
    std::vector<double> longest;
    for (std::size_t first = 0; first + 1 < std::min(sigmas.size(), mostSearched); ++first) {
        const double step = sigmas[first + 1] - sigmas[first];
        std::vector<double> run{sigmas[first]};
        while (run.size() < sigmas.size() &&
               has(sigmas, run.front() + step * static_cast<double>(run.size())))
            run.push_back(run.front() + step * static_cast<double>(run.size()));
        if (run.size() > longest.size())
            longest = run;
    }
    constexpr std::size_t shortestRange = 6;
    if (longest.size() < shortestRange)
        return fieldText(sigmas);
    std::vector<double> others = sigmas;
    std::erase_if(others, [&](double sigma) { return has(longest, sigma); });
    const QString range =
        QString("%1:%2:%3").arg(fieldText(longest.front()), fieldText(longest.back())).arg(longest.size());
    return others.empty() ? range : range + "; " + fieldText(others);
}

} // namespace

ScanForm::ScanForm(Editor editor, QWidget* parent)
    : Form(parent), m_editor(std::move(editor)), m_sigmaField(new ValueField("sigmas")),
      m_sigmaList(new NoteLabel("sigmaList", NoteLabel::Tone::Muted)),
      m_secondsField(new ValueField("seconds")), m_boundaryBox(makeBoundaryBox("scanBoundary")),
      m_seedField(new ValueField("scanSeed")) {
    explain(
        m_sigmaField, tr("Values of σ"),
        tr("A list such as 0.2; 1/3; 0.5, or a range such as 0.1:0.9:9. Leave it empty for the usual twenty."));
    bind(m_sigmaField, [this](const QString& text) {
        const std::vector<double> sigmas =
            text.trimmed().isEmpty() ? std::vector<double>() : parseSigmas(text);
        edit(&ScanSettings::sigmas, keepExact(sigmas, m_settings.sigmas));
    });
    addRow("sigmas", tr("Values of σ"), m_sigmaField, true);
    addRow("sigmaList", {}, m_sigmaList, true);

    explain(m_secondsField, tr("Seconds per σ"),
            tr("The time that each σ gets in all. A rough pass over all of them comes first."));
    bind(m_secondsField,
         [this](const QString& text) { edit(&ScanSettings::secondsPerRow, parseSeconds(text)); });
    addRow("seconds", tr("Seconds per σ"), m_secondsField);

    m_errorField = makeErrorField(
        "scanError", [this](std::optional<ErrorGoal> goal) { edit(&ScanSettings::error, goal); });
    explain(m_errorField, tr("Error to reach"),
            tr("A σ ends before its time is up once its threshold has this error, such as 0.0001 or 0.02%."));
    addRow("error", tr("Error to reach"), m_errorField);

    connect(m_boundaryBox, &QComboBox::activated, this, [this](int index) {
        attempt([&] { m_editor(m_settings, static_cast<Boundary>(index), m_seed); });
    });
    addRow("boundary", tr("Boundary"), m_boundaryBox);

    explain(m_seedField, tr("Seed"), tr("Each σ gets a seed of its own, derived from this one."));
    bind(m_seedField,
         [this](const QString& text) { m_editor(m_settings, m_boundary, parseWhole("seed", text)); });
    addRow("seed", tr("Seed"), m_seedField);
}

void ScanForm::setSettings(const ScanSettings& settings, Boundary boundary, Seed seed) {
    m_settings = settings;
    m_boundary = boundary;
    m_seed = seed;
    const QString text = sigmaFieldText(settings.sigmas);
    m_sigmaField->setValueText(text);
    m_sigmaList->setNote(text.contains(u':')
                             ? tr("%1 values from %2 to %3")
                                   .arg(QString::number(settings.sigmas.size()),
                                        fieldText(settings.sigmas.front()), fieldText(settings.sigmas.back()))
                             : QString());
    m_secondsField->setValueText(fieldText(settings.secondsPerRow));
    m_errorField->setValueText(fieldText(settings.error));
    m_boundaryBox->setCurrentIndex(static_cast<int>(boundary));
    setRowVisible("boundary", boundary != Boundary::Infinite);
    m_seedField->setValueText(QString::number(seed));
}

} // namespace lrperc
