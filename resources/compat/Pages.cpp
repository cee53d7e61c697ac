#include "resources/compat/Pages.h"

#include "app/common/LessonFile.h"
#include "app/gui/shell/PageChooser.h"
#include "widgets/panels/algorithm/AlgorithmPanel.h"
#include "widgets/panels/collapse/CollapsePanel.h"
#include "widgets/panels/curves/CurvesPanel.h"
#include "widgets/panels/drift/DriftPanel.h"
#include "widgets/panels/growth/GrowthPanel.h"
#include "widgets/panels/histograms/HistogramPanel.h"
#include "widgets/panels/largest/LargestPanel.h"

#include <QApplication>

namespace lrperc {

PageId::PageId(Tab released) : word(lessonWords::tabs().value(static_cast<int>(released))) {}

PageId::operator Tab() const {
    return static_cast<Tab>(lessonWords::tabs().indexOf(word));
}

const std::array<Tab, 8> Workspace::tabs{Tab::Curves,   Tab::Largest, Tab::Clusters,     Tab::Drift,
                                         Tab::Collapse, Tab::Growth,  Tab::PhaseDiagram, Tab::Algorithm};

int Workspace::placeOf(const PageId& id) {
    // Each page had a tab of its own, so a released program opens one by a click at its place.
    for (QWidget* widget : QApplication::allWidgets())
        if (auto* chooser = qobject_cast<PageChooser*>(widget))
            chooser->prefer(indexOf(id));
    return static_cast<int>(pageTypes().at(indexOf(id)).question);
}

const Pages& Workspace::pages() const {
    auto* made = findChild<Pages*>();
    if (!made) {
        auto* self = const_cast<Workspace*>(this);
        made = new Pages(*self);
        made->setParent(self);
    }
    return *made;
}

Pages::Pages(Workspace& workspace)
    : m_workspace(workspace), picture(&workspace.picture()), curves(workspace.findChild<CurvesPanel*>()),
      histograms(workspace.findChild<HistogramPanel*>()), drift(workspace.findChild<DriftPanel*>()),
      collapse(workspace.findChild<CollapsePanel*>()),
      phaseDiagram(workspace.findChild<PhaseDiagramPanel*>()),
      algorithm(workspace.findChild<AlgorithmPanel*>()), largest(workspace.findChild<LargestPanel*>()),
      growth(workspace.findChild<GrowthPanel*>()) {
    connect(phaseDiagram, &PhaseDiagramPanel::sigmaChosen, this, &Pages::explored);
}

Pages::Pages(Session& session) : Pages(*new Workspace(session)) {
    connect(&session, &Session::failed, this, &Pages::failed);
    connect(this, &QObject::destroyed, &m_workspace, &QObject::deleteLater);
}

void Pages::showPins(const ShownPins& pins) const {
    for (Page* each : m_workspace.allPages())
        each->showPins(pins);
}

StudyController& Session::growth() const {
    return studyBy(StudyMethod::Growth);
}

AnalysisController& Session::growthAnalysis() const {
    return analysisBy(StudyMethod::Growth);
}

void FileController::markModified(Activity& activity) {
    if (!activity.documentMaker())
        return;
    ++activity.work().revision;
    emit activity.stateChanged();
}

std::function<Document()> withPins(const std::function<Document()>& maker,
                                   const std::vector<PinnedRun>& pins) {
    if (!maker)
        return nullptr;
    return [maker, pins] {
        Document document = maker();
        document.pins = pins;
        return document;
    };
}

} // namespace lrperc
