#include "app/gui/pages/Page.h"
#include "engine/text/Tr.h"
#include "widgets/panels/repeats/RepeatsPlot.h"
#include "widgets/plot/PlotView.h"
#include "widgets/traces/Traces.h"

namespace lrperc {
namespace {

/// Collects the thresholds of studies that differ only in their seeds, whether or not the page is open.
class RepeatsPage final : public Page {
public:
    explicit RepeatsPage(const PageContext& context, PlotView* view = new PlotView("repeats"))
        : Page(context, view), m_view(*view) {
        m_view.setDescription(
            Tr::tr("Thresholds of repeated samples"),
            Tr::tr(
                "Each dot is the same study with other random numbers. Their scatter shows what an error bar means."));
        followEstimates(session().analysis(), [this] { collect(); });
    }

    QList<ExportItem> figures() const override {
        return {{&m_view, [this] { return originOfStudy(); }}};
    }
    QStringList readings() const override {
        QStringList values;
        // The last few fit on a lesson's card.
        constexpr std::size_t most = 6;
        for (std::size_t index = m_repeats.size() - std::min(most, m_repeats.size());
             index < m_repeats.size(); ++index)
            values << estimateLabel(m_repeats[index].critical);
        if (!values.isEmpty())
            values.first().prepend(criticalSymbol(session().system().symbols()) + " = ");
        return values;
    }
    void reset() override {
        m_repeats.clear();
        m_view.resetView();
        m_view.setPlot(repeatsPlot(session().study().settings().parameters, m_repeats));
    }

private:
    void collect() {
        const RunResult result = session().resultBy(defaultMethod().id);
        Parameters parameters = result.parameters;
        // Each seed may find a window of its own.
        parameters.grid = {};
        const std::pair study(parameters, session().analysis().options());
        if (std::exchange(m_study, study) != study)
            m_repeats.clear();
        if (const std::optional<Estimate>& critical = result.estimates.critical) {
            auto place = std::ranges::find(m_repeats, result.seed, &Repeat::seed);
            if (place == m_repeats.end())
                place = m_repeats.emplace(place);
            *place = {result.seed, result.realizations, *critical};
        }
        m_view.setPlot(repeatsPlot(result.parameters, m_repeats));
    }

    PlotView& m_view;
    std::pair<Parameters, AnalysisOptions> m_study; ///< All repeats have this in common.
    std::vector<Repeat> m_repeats;
};

} // namespace

PageType repeatsPage() {
    return {.id = "repeats",
            .title = Tr::tr("Repeats"),
            .tip = Tr::tr("How the threshold scatters from one sample to the next."),
            .make = makePage<RepeatsPage>,
            .question = Question::Threshold};
}

} // namespace lrperc
