#include "widgets/controls/ScanForm.h"

#include "engine/input/ValueParser.h"
#include "widgets/controls/ValueField.h"
#include "widgets/theme/Markup.h"

#include <QComboBox>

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

} // namespace

ScanForm::ScanForm(Editor editor, QWidget* parent)
    : Form(parent), m_editor(std::move(editor)), m_sigmaField(new ValueField("sigmas")),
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
    m_sigmaField->setValueText(fieldText(settings.sigmas));
    m_secondsField->setValueText(fieldText(settings.secondsPerRow));
    m_errorField->setValueText(fieldText(settings.error));
    m_boundaryBox->setCurrentIndex(static_cast<int>(boundary));
    setRowVisible("boundary", boundary != Boundary::Infinite);
    m_seedField->setValueText(QString::number(seed));
}

} // namespace lrperc
