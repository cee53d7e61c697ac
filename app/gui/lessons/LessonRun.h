#pragma once

#include "app/gui/lessons/Answers.h"
#include "app/gui/lessons/LessonControls.h"

namespace lrperc {

class PlotView;

/// One pass through one lesson, from the prediction to the explanation. It hides what would give the answer
/// away, points at what is to be used, and records the student's answer.
class LessonRun : public QObject {
    Q_OBJECT

public:
    /// The lesson's view must have been set up, and `card` must be in the window.
    LessonRun(MainWindow& window, Lesson lesson, LessonCard& card);
    ~LessonRun() override;

    /// Takes over the prediction from the window before this one.
    void continueFrom(const LessonRun& other);
    /// Records the last readings, and takes the prediction off the plot. Call it before the view changes.
    void leave();

    void setExplained(bool explained);
    /// Without its text, a lesson cannot ask for a prediction, and so shows its data and markers.
    void setTextVisible(bool visible);
    /// Shows all that the lesson hides, or hides it again.
    void setEverythingShown(bool shown);

    /// Carries out the lesson's steps. That ends the time for a prediction.
    void showMe();
    const LessonControls& controls() const { return m_controls; }
    const Prediction& prediction() const { return m_prediction; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Returns the plot on which a prediction is picked, if one is on screen.
    PlotView* pickedPlot() const;
    bool isAsking() const { return m_lesson.script.asks() && m_open && !m_prediction.isMade(); }
    void choose(int index);
    void pick(double value);
    void commit(const Prediction& prediction);
    void record();
    void refresh();

    MainWindow& m_window;
    Lesson m_lesson;
    QPointer<LessonCard> m_card;
    LessonControls m_controls;
    QPointer<PlotView> m_plot;
    QPointer<Highlight> m_plotRing;
    Prediction m_prediction;
    std::optional<double> m_picked;
    bool m_open = true; ///< Whether the answer has yet to be shown.
    bool m_explained = false;
    bool m_wasExplained = false;
    bool m_textVisible = true;
    bool m_everythingShown = false;
    QStringList m_recorded;
    QTimer m_recording;
};

} // namespace lrperc
