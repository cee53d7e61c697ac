#include "app/gui/animation/AnimationDialog.h"

#include "engine/input/ValueParser.h"
#include "engine/storage/Files.h"
#include "engine/text/Format.h"
#include "widgets/controls/Labels.h"
#include "widgets/export/Export.h"
#include "widgets/platform/UserFiles.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>

namespace lrperc {

AnimationDialog::AnimationDialog(QWidget* parent)
    : QDialog(parent), m_subject(new NoteLabel(NoteLabel::Tone::Plain)), m_format(new QComboBox),
      m_steps(new QLineEdit), m_dark(new QCheckBox(tr("Dark background"))), m_progress(new QProgressBar),
      m_success(new NoteLabel("animationSuccess")),
      m_failure(new NoteLabel("animationFailure", NoteLabel::Tone::Warning)) {
    setObjectName("animationDialog");
    setWindowTitle(tr("Export an animation"));
    m_progress->setObjectName("animationProgress");
    m_progress->setAccessibleName(tr("Progress"));
    QBoxLayout* layout = columnOf({m_subject, makeForm(), m_progress, m_success, m_failure, makeButtons()});
    layout->setSizeConstraint(QLayout::SetFixedSize);
    constexpr int widthInLetters = 64;
    layout->addStrut(widthInLetters * fontMetrics().averageCharWidth());
    setLayout(layout);
    connect(&m_drawing, &JobQueue::failed, this,
            [this](const QString& message) { showOutcome({}, message); });
    enter(Phase::Choosing);
}

QLayout* AnimationDialog::makeForm() {
    m_format->addItems(
        {tr("GIF, which plays by itself"), tr("PDF, a page for each step"), tr("Web page with a slider")});
    m_steps->setPlaceholderText(tr("from 0 through the threshold"));
    auto* form = m_form = new QFormLayout;
    form->addRow(tr("Format"),
                 described(m_format, "animationFormat", tr("Format"),
                           tr("A GIF stays under 5 MB. The web page is one file, and needs no network.")));
    form->addRow(
        tr("Steps"),
        described(
            m_steps, "animationSteps", tr("Steps"),
            tr("Leave this empty, or type the first value, the last and their number, such as 0:0.5:26.")));
    form->addRow(described(m_dark, "animationDark", m_dark->text(),
                           tr("Uses the colours of the dark theme, for dark slides.")));
    return form;
}

QWidget* AnimationDialog::makeButtons() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_close = buttons->button(QDialogButtonBox::Close);
    m_save = described(buttons->addButton(tr("Save…"), QDialogButtonBox::ActionRole), "animationSave",
                       tr("Save…"), tr("Asks for a file, then draws the animation into it."));
    m_cancel = described(buttons->addButton(tr("Cancel"), QDialogButtonBox::ActionRole), "animationCancel",
                         tr("Cancel"), tr("Stops drawing, and writes nothing."));
    connect(m_save, &QPushButton::clicked, this, &AnimationDialog::chooseFile);
    connect(m_cancel, &QPushButton::clicked, this, &AnimationDialog::cancel);
    return buttons;
}

void AnimationDialog::openFor(const Specimen& specimen, int threads,
                              const std::optional<OutbreakStart>& outbreak) {
    // Steps that suit one system seldom suit another.
    if (specimen.source.parameters() != m_request.source.parameters())
        m_steps->clear();
    m_request.source = specimen.source;
    m_request.size = specimen.size;
    m_request.threads = threads;
    m_request.outbreak = outbreak;
    m_form->setRowVisible(m_steps, !outbreak);
    const Symbols symbols = systemOf(specimen.source.model).symbols();
    m_subject->setNote(
        outbreak
            ? tr("The animation follows the outbreak in the picture to its end. It states the parameters and the seed.")
            : tr("The animation shows the realization in the picture, of %1 = %2, as %3 rises. It states the parameters and the seed.")
                  .arg(symbols.size, displayLocale().toString(specimen.size), symbols.control));
    if (m_phase == Phase::Choosing)
        showOutcome({}, {});
    open();
    // Qt 6.8 makes Close the default button as the dialog is first shown.
    enter(m_phase);
}

void AnimationDialog::chooseFile() {
    const QString failure = failureOf([this] {
        m_request.steps.reset();
        if (m_request.outbreak || m_steps->text().trimmed().isEmpty())
            return;
        m_request.steps = parseGrid(m_steps->text());
        checkAnimationSteps(m_request.source, *m_request.steps);
    });
    showOutcome({}, failure);
    if (!failure.isEmpty()) {
        m_steps->setFocus();
        return;
    }
    QStringList filters;
    for (int index = 0; index < m_format->count(); ++index)
        filters.append(QString("%1 (*.%2)")
                           .arg(m_format->itemText(index), suffixOf(static_cast<AnimationFormat>(index))));
    filters.move(m_format->currentIndex(), 0);
    chooseFileToSave(*this,
                     {windowTitle(), filters,
                      systemOf(m_request.source.model).name() + (m_request.outbreak ? "-outbreak" : "-sweep"),
                      exportFolderKey},
                     [this](const QString& path) { start(path); });
}

void AnimationDialog::start(const QString& path) {
    m_request.format = animationFormatOf(path);
    m_request.dark = m_dark->isChecked();
    m_format->setCurrentIndex(static_cast<int>(m_request.format));
    m_progress->setValue(0);
    enter(Phase::Drawing);
    m_drawing.start([this, request = m_request, path](const Job& job) {
        checkWritable(path);
        const auto show = [this, &job](double share) {
            job.post([this, share] { m_progress->setValue(qRound(share * m_progress->maximum())); });
        };
        // The GUI thread starts the writing, so that a Cancel either comes in time or is no longer offered.
        if (const std::optional<Animation> animation = makeAnimation(request, job.control(), show))
            job.post([this, animation, path] { write(*animation, path); });
    });
}

void AnimationDialog::write(const Animation& animation, const QString& path) {
    enter(Phase::Writing);
    m_writing.perform([content = animation.content, path] { writeExport(path, content); },
                      [this, saved = savedText(animation, path)](const QString& failure) {
                          showOutcome(failure.isEmpty() ? saved : QString(), failure);
                          if (!failure.isEmpty() && isHidden())
                              open();
                      });
}

void AnimationDialog::cancel() {
    if (m_phase != Phase::Drawing)
        return;
    m_drawing.cancel();
    showOutcome(tr("Cancelled. Nothing was written."), {});
}

void AnimationDialog::done(int result) {
    cancel();
    QDialog::done(result);
}

void AnimationDialog::enter(Phase phase) {
    m_phase = phase;
    const bool choosing = phase == Phase::Choosing;
    m_progress->setVisible(!choosing);
    m_cancel->setVisible(!choosing);
    m_cancel->setEnabled(phase == Phase::Drawing);
    m_close->setVisible(choosing);
    for (QWidget* control : QList<QWidget*>{m_format, m_steps, m_dark, m_save})
        control->setEnabled(choosing);
    QPushButton* next = choosing ? m_save : m_cancel;
    next->setDefault(true);
    next->setFocus();
}

void AnimationDialog::showOutcome(const QString& success, const QString& failure) {
    m_success->setNote(success);
    m_failure->setNote(failure);
    enter(Phase::Choosing);
}

} // namespace lrperc
