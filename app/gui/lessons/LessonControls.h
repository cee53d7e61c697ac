#pragma once

#include "app/common/LessonScript.h"

#include <QPointer>
#include <QTimer>
#include <QVariantAnimation>
#include <QWidget>

namespace lrperc {

class MainWindow;

/// Draws a ring around those of some widgets that are visible, and follows them as they move.
class Highlight : public QWidget {
public:
    /// Becomes a child of `window`, in which the widgets lie.
    Highlight(QWidget& window, const QList<QWidget*>& targets);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void place();

    QList<QPointer<QWidget>> m_targets;
    QTimer m_due;
};

/// The controls that a lesson's steps use: it highlights them, notices when the student uses one, and carries
/// the steps out for "Show me". It stops when it is destroyed.
class LessonControls : public QObject {
    Q_OBJECT

public:
    LessonControls(MainWindow& window, std::vector<LessonStep> steps);
    ~LessonControls() override;

    /// Highlights the controls as they are in the window now, or takes the rings away.
    void setHighlighted(bool highlighted);
    /// Returns whether one of the controls has been used, by the student or by play().
    bool wereUsed() const { return m_used; }
    void setUsed(bool used) { m_used = used; }
    /// Carries out the first step at once, and the others one after another.
    void play();
    bool isPlaying() const {
        return m_next < m_steps.size() || m_glide.state() == QAbstractAnimation::Running;
    }

private:
    QObject* objectOf(const LessonStep& step) const;
    void watch(QObject* control);
    bool isReadyFor(const LessonStep& step) const;
    void advance();
    void perform(const LessonStep& step);

    MainWindow& m_window;
    std::vector<LessonStep> m_steps;
    std::size_t m_next = m_steps.size();
    bool m_used = false;
    QList<QPointer<Highlight>> m_rings;
    QTimer m_pause;
    QVariantAnimation m_glide;
};

} // namespace lrperc
