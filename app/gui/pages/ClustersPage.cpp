#include "app/gui/pages/FigureOrigins.h"
#include "app/gui/pages/MeasurementFeed.h"
#include "app/gui/pages/Page.h"
#include "engine/text/Tr.h"
#include "widgets/panels/histograms/HistogramPanel.h"

namespace lrperc {
namespace {

class ClustersPage final : public Page {
public:
    explicit ClustersPage(const PageContext& context, HistogramPanel* panel = new HistogramPanel)
        : Page(context, panel), m_panel(*panel) {
        attachFeed(m_panel);
        reportFailuresOf(m_panel);
        follow(&session().study(), &Activity::settingsChanged, this, [this] {
            const StudySettings& settings = session().study().settings();
            m_panel.setSource(pictureSourceOf(settings));
            m_panel.setSystemSize(settings.parameters.sizes.back());
        });
        follow(&session(), &Session::controlChanged, this,
               [this] { m_panel.setControl(session().control()); });
    }

    QList<ExportItem> figures() const override {
        const auto origin = [this] {
            const Distributions& shown = m_panel.distributions();
            return originOf(shown.specimen) +
                   Provenance{{"realizations", QString::number(shown.realizations)}};
        };
        return exportItems(m_panel.figures(), origin, &m_panel);
    }

private:
    HistogramPanel& m_panel;
};

} // namespace

PageType clustersPage() {
    return {.id = "clusters",
            .title = Tr::tr("Clusters"),
            .tip = Tr::tr("How cluster sizes and bond lengths are distributed."),
            .make = makePage<ClustersPage>,
            .hasPicture = true};
}

} // namespace lrperc
