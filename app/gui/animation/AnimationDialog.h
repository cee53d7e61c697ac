#pragma once

#include "app/gui/animation/Animation.h"
#include "widgets/jobs/JobQueue.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QProgressBar;

namespace lrperc {

class NoteLabel;

/// Asks how to animate the pictured realization, then makes and saves the animation in the background. Keep
/// the dialog when it closes: its destructor waits for a cancelled job to stop.
class AnimationDialog : public QDialog {
    Q_OBJECT

public:
    explicit AnimationDialog(QWidget* parent);

    /// Opens the dialog for a sweep of this realization, whose control is ignored, or for an outbreak in it.
    /// `threads` look for its threshold.
    void openFor(const Specimen& specimen, int threads, const std::optional<OutbreakStart>& outbreak = {});
    /// Cancels the work, unless the finished file is already being written, and closes.
    void done(int result) override;

private:
    enum class Phase { Choosing, Drawing, Writing };

    QLayout* makeForm();
    QWidget* makeButtons();
    void chooseFile();
    void start(const QString& path);
    void write(const Animation& animation, const QString& path);
    void cancel();
    void enter(Phase phase);
    void showOutcome(const QString& success, const QString& failure);

    AnimationRequest m_request;
    Phase m_phase = Phase::Choosing;
    NoteLabel* m_subject;
    QComboBox* m_format;
    QLineEdit* m_steps;
    QCheckBox* m_dark;
    QProgressBar* m_progress;
    NoteLabel* m_success;
    NoteLabel* m_failure;
    QFormLayout* m_form = nullptr;
    QPushButton* m_save = nullptr;
    QPushButton* m_cancel = nullptr;
    QPushButton* m_close = nullptr;
    JobQueue m_drawing;
    JobQueue m_writing{JobPolicy::inOrder()};
};

} // namespace lrperc
