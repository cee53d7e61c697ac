#pragma once

#include "engine/statistics/StudyAnalysis.h"

#include <QFrame>

class QBoxLayout;
class QGridLayout;
class QLabel;
class QToolButton;

namespace lrperc {

class AdviceButtons;
class Fold;
class NoteLabel;

/// Returns a study's own estimates with the threshold that another method has found, if there is one.
Estimates withBetterThreshold(Estimates own, const std::optional<Estimates>& better);
/// Returns translated sentences on which method has given that threshold; without one they are empty.
QString methodNote(const Estimates& own, const std::optional<Estimates>& better);

/// The threshold in words, and behind a fold the exponents and what makes any estimate unreliable.
class EstimatesView : public QFrame {
    Q_OBJECT

public:
    explicit EstimatesView(QWidget* parent = nullptr);

    void setEstimates(const Parameters& parameters, const Estimates& estimates);
    /// Names the page on which the threshold is worked out. No name means that the crossing is on screen.
    void setSourcePage(const QString& title) { m_sourcePage = title; }
    void setMethodNote(const QString& note);
    void setAutocorrelationTime(std::optional<double> sweeps);

    /// Returns the threshold, or in a few words why there is none, in markup.
    static QString headline(const System& system, const Estimates& estimates);

    /// Returns what the box says, with a line for each of its labels. Details count while they are open.
    QString plainText() const;

    /// Returns the button that opens the details.
    QToolButton* detailsButton() const;
    AdviceButtons* advice() const { return m_advice; }

private:
    struct Line {
        QLabel* name = nullptr;
        QLabel* value = nullptr;

        /// An empty value hides the line.
        void show(const QString& nameText, const QString& valueText, const QString& tip) const;
    };

    void showExponents(const Parameters& parameters, const Estimates& estimates);
    void showAdvice(const Estimates& estimates);
    Line addLine(const QString& name);

    NoteLabel* m_meaning;
    QLabel* m_headline;
    NoteLabel* m_message;
    NoteLabel* m_method;
    AdviceButtons* m_advice;
    Fold* m_details;
    QGridLayout* m_lines;
    NoteLabel* m_quote;
    NoteLabel* m_caveats;
    NoteLabel* m_fit;
    NoteLabel* m_differences;
    QBoxLayout* m_layout;
    QString m_sourcePage;
    Line m_inverseNu = addLine("inverseNu");
    Line m_eta = addLine("eta");
    Line m_deltaEta = addLine("deltaEta");
    Line m_inverseNuFromRatio = addLine("inverseNuFromRatio");
    Line m_autocorrelation = addLine("autocorrelation");
};

} // namespace lrperc
