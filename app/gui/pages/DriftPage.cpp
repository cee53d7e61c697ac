#include "app/gui/pages/Page.h"
#include "engine/text/Tr.h"
#include "widgets/panels/drift/DriftPanel.h"

namespace lrperc {
namespace {

class DriftPage final : public Page {
public:
    explicit DriftPage(const PageContext& context, DriftPanel* panel = new DriftPanel)
        : Page(context, panel), m_panel(*panel) {
        AnalysisController* analysis = &session().analysis();
        followEstimates(*analysis, [this, analysis] {
            if (const std::optional<Curves>& curves = analysis->curves())
                m_panel.setEstimates(curves->parameters, analysis->estimates());
            else
                m_panel.clear();
        });
        follow(analysis, &AnalysisController::optionsChanged, this,
               [this, analysis] { m_panel.setExcludedSizes(analysis->options().excludedSizes); });
        connect(panel, &DriftPanel::sizeToggled, analysis, &AnalysisController::toggleSize);
    }

    QList<ExportItem> figures() const override {
        return exportItems(m_panel.figures(), [this] { return originOfStudy(); });
    }
    void showPins(const ShownPins& pins) override { m_panel.setPins(pins); }

private:
    DriftPanel& m_panel;
};

} // namespace

PageType driftPage() {
    return {.id = "drift",
            .title = Tr::tr("Drift"),
            .tip = Tr::tr("How the crossings move as the sizes grow."),
            .make = makePage<DriftPage>,
            .question = Question::Threshold,
            .pins = PinUse::Curves};
}

} // namespace lrperc
