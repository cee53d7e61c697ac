#include "app/gui/pages/Page.h"
#include "engine/text/Tr.h"
#include "widgets/panels/exponents/ExponentsPanel.h"

namespace lrperc {
namespace {

class ExponentsPage final : public Page {
public:
    explicit ExponentsPage(const PageContext& context, ExponentsPanel* panel = new ExponentsPanel)
        : Page(context, panel), m_panel(*panel) {
        followEstimates(session().analysis(), [this] {
            const std::optional<Curves>& curves = session().analysis().curves();
            m_panel.setEstimates(curves ? curves->parameters : session().study().settings().parameters,
                                 session().analysis().estimates());
        });
    }

    QList<ExportItem> figures() const override {
        return exportItems(m_panel.figures(), [this] { return originOfStudy(); });
    }

private:
    ExponentsPanel& m_panel;
};

} // namespace

PageType exponentsPage() {
    return {.id = "exponents",
            .title = Tr::tr("Exponents"),
            .tip = Tr::tr("The critical exponents beside their known values, and the fractal dimension."),
            .make = makePage<ExponentsPage>,
            .question = Question::Exponents};
}

} // namespace lrperc
