#include "app/gui/pages/FigureOrigins.h"
#include "app/gui/pages/Page.h"
#include "engine/text/Tr.h"
#include "widgets/controls/AdviceButtons.h"
#include "widgets/panels/collapse/CollapsePanel.h"

namespace lrperc {
namespace {

class CollapsePage final : public Page {
public:
    explicit CollapsePage(const PageContext& context, CollapsePanel* panel = new CollapsePanel)
        : Page(context, panel), m_panel(*panel) {
        AnalysisController* analysis = &session().analysis();
        const auto redraw = [this, analysis] {
            analysis->requestCollapse(m_panel.observable(), m_panel.parameters());
        };
        followEstimates(*analysis, [this, analysis, redraw] {
            if (const std::optional<Curves>& curves = analysis->curves())
                m_panel.setEstimates(curves->parameters, analysis->estimates());
            else
                m_panel.clear();
            redraw();
        });
        connect(panel, &CollapsePanel::parametersChanged, this, redraw);
        connect(panel, &CollapsePanel::fitRequested, this,
                [this, analysis] { analysis->requestFit(m_panel.observable(), m_panel.fitStart()); });
        connect(analysis, &AnalysisController::collapsed, panel, &CollapsePanel::setCollapse);
        connect(analysis, &AnalysisController::fitted, this, [this, redraw](const CollapseFit& fit) {
            m_panel.setFit(fit);
            redraw();
        });
        offerAdvice(*m_panel.advice(), session());
    }

    QList<ExportItem> figures() const override {
        return exportItems(m_panel.figures(),
                           [this] { return originOfStudy() + originOf(m_panel.parameters()); });
    }
    void reset() override {
        m_panel.resetLocks();
        m_panel.useEstimates();
    }

private:
    CollapsePanel& m_panel;
};

} // namespace

PageType collapsePage() {
    return {.id = "collapse",
            .title = Tr::tr("Collapse"),
            .tip = Tr::tr("With the right threshold and exponents, all sizes fall on one curve."),
            .make = makePage<CollapsePage>,
            .question = Question::Exponents};
}

} // namespace lrperc
