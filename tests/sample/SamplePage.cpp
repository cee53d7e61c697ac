// A page that the program does not have. It registers itself, and no file outside this folder names it.
#include "app/gui/pages/Page.h"
#include "widgets/plot/PlotView.h"

namespace lrperc::test {
namespace {

/// Plots the number of realizations against the size.
class SamplePage final : public Page {
public:
    explicit SamplePage(const PageContext& context, PlotView* view = new PlotView("sample-counts"))
        : Page(context, view), m_view(*view) {
        followEstimates(session().analysis(), [this] { draw(); });
    }

    QList<ExportItem> figures() const override {
        return {{&m_view, [this] { return originOfStudy(); }}};
    }

private:
    void draw() {
        Plot plot;
        plot.data.columns = {"N", "realizations"};
        Trace& trace = plot.traces.emplace_back();
        const Curves curves = session().analysis().curves().value_or(Curves());
        for (const SizeCurves& size : curves.sizes) {
            trace.x.push_back(size.size);
            trace.y.push_back(static_cast<double>(size.realizations));
            plot.data.rows.append({size.size, qulonglong{size.realizations}});
        }
        m_view.setPlot(plot);
    }

    PlotView& m_view;
};

PageType samplePage() {
    return {.id = "sample",
            .title = "Sample",
            .tip = "How many realizations each size has.",
            .make = makePage<SamplePage>,
            .appliesTo = [](const Parameters& study) { return study.sizes.size() > 1; }};
}

[[maybe_unused]] const bool pageRegistered = (registerPage(samplePage), true);

} // namespace
} // namespace lrperc::test
