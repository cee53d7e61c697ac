#include "widgets/controls/AdviceButtons.h"

#include "widgets/controls/Buttons.h"
#include "widgets/theme/Layouts.h"

namespace lrperc {

AdviceButtons::AdviceButtons(const QString& prefix, QWidget* parent) : QWidget(parent) {
    setLayout(columnOf({}, noMargins(3)));
    const auto add = [&](Advice advice, const char* name, const QString& text, const QString& tip) {
        m_buttons[advice] =
            makeButton(this, prefix + name, text, tip, [this, advice] { emit chosen(advice); });
        layout()->addWidget(m_buttons[advice]);
    };
    const auto restarts = [](const QString& tip) { return tip + u' ' + tr("Undo brings this run back."); };
    add(Advice::UseOwnPower, "useOwnPower", tr("Use the right power"),
        tr("Rescales the curves by the power of the size under which they cross at the threshold."));
    add(Advice::UseUsualSigma, "useUsualSigma", tr("Try a σ with a threshold"),
        restarts(tr("Starts again at the model's usual σ.")));
    add(Advice::RunGrid, "runGrid", tr("Run that grid"), restarts(tr("Starts again on the suggested grid.")));
    add(Advice::UseAllSizes, "useAllSizes", tr("Use all sizes"),
        tr("Takes the sizes that were left out back in."));
    add(Advice::Run, "startRun", tr("Start the run"), tr("Adds realizations, which shrinks the errors."));
    add(Advice::RunLonger, "runLonger", tr("Run for longer"),
        tr("Adds realizations, which shrinks the errors."));
    add(Advice::AddSize, "addSize", tr("Add a size"),
        restarts(tr("Starts again with one more, larger size.")));
    add(Advice::WidenWindow, "widenWindow", tr("Widen the window"),
        restarts(tr("Starts again on a wider window.")));
    add(Advice::CentreWindow, "centreWindow", tr("Refine at the crossing"),
        restarts(tr("Starts again with more points, on a window centred on the crossing.")));
    hide();
}

void AdviceButtons::setAdvice(const AdviceSet& advice) {
    for (const auto& [kind, button] : m_buttons)
        button->setVisible(advice.contains(kind));
    setHidden(advice.empty());
}

void AdviceButtons::setRunning(bool running) {
    for (const Advice advice : {Advice::Run, Advice::RunLonger})
        m_buttons.at(advice)->setEnabled(!running);
}

} // namespace lrperc
