#include "app/gui/pages/Page.h"
#include "engine/text/Tr.h"
#include "widgets/pictures/TinyChainView.h"
#include "widgets/plot/Labels.h"

namespace lrperc {
namespace {

/// The user sets the bonds of this page by hand, so it does not follow the study.
class TinyChainPage final : public Page {
public:
    explicit TinyChainPage(const PageContext& context, TinyChainView* view = new TinyChainView)
        : Page(context, view), m_view(*view) {
        m_view.setObjectName("tinyChain");
        m_view.setBonds(m_usual);
    }

    QList<ExportItem> figures() const override {
        return {{&m_view, [] { return Provenance{{"sizes", QString::number(TinyChainView::sites)}}; }}};
    }
    QStringList readings() const override {
        QStringList lines{"S = " + numberLabel(m_view.meanSize(), 3)};
        if (m_showsRatio)
            lines << "Q_G = " + numberLabel(m_view.ratio(), 3);
        return lines;
    }
    void arrange(const ViewSetup& setup) override {
        if (setup.bonds)
            m_view.setBonds(*setup.bonds);
    }
    void describe(ViewSetup& setup) const override {
        if (m_view.bonds() != m_usual)
            setup.bonds = m_view.bonds();
    }
    void reset() override { m_view.setBonds(m_usual); }
    void setLayout(const PageLayout& layout) override {
        // A lesson that hides the results shows the ratio only among the details.
        m_showsRatio = layout.details || !layout.hidden.result;
        m_view.setRatioVisible(m_showsRatio);
    }

private:
    const std::vector<TinyChainView::Bond> m_usual{{0, 1}, {1, 2}, {3, 4}};
    TinyChainView& m_view;
    bool m_showsRatio = true;
};

} // namespace

PageType tinyChainPage() {
    return {.id = "tiny-chain",
            .title = Tr::tr("Tiny chain"),
            .tip = Tr::tr("Turn the bonds of six sites on and off, and see how S and Q_G are worked out."),
            .make = makePage<TinyChainPage>,
            .question = Question::Method,
            .appliesTo = [](const Parameters& study) { return study.model == Model::Chain; }};
}

} // namespace lrperc
