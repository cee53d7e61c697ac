#pragma once

#include "app/gui/ViewSetup.h"
#include "widgets/plots/PhaseDiagramPanel.h"

namespace lrperc {

/// One file of resources/lessons. The texts are translated, and in the markup of Symbols.
struct Lesson {
    QString name;
    QString title;
    QString watch;
    QString task;
    QString outcome;

    ViewSetup setup;
    PhaseDiagramPanel::Part part = PhaseDiagramPanel::Part::All;
    bool plays = false; ///< Whether the picture, or the algorithm, starts playing.
};

/// In the order of the course.
QStringList lessonNames();
/// Takes the name in either letter case. Throws an InputError that lists the names.
Lesson loadLesson(const QString& name);

} // namespace lrperc
