#include "app/gui/pages/FigureOrigins.h"
#include "app/gui/pages/Page.h"
#include "engine/text/Tr.h"
#include "widgets/panels/phase/PhaseDiagramPanel.h"
#include "widgets/plot/PlotView.h"

#include <QTableView>

namespace lrperc {
namespace {

class PhaseDiagramPage final : public Page {
public:
    explicit PhaseDiagramPage(const PageContext& context, PhaseDiagramPanel* panel = new PhaseDiagramPanel)
        : Page(context, panel), m_panel(*panel) {
        follow(&session().scan(), &ScanController::estimatesChanged, this, [this] { showScans(); });
        for (const ThresholdMethod* method : allMethods())
            followEstimates(session().analysisBy(method->id), [this] { showStudies(); });
        connect(panel, &PhaseDiagramPanel::sigmaChosen, this,
                [this](double sigma) { session().attempt([&] { session().explore(sigma); }); });
    }

    QList<ExportItem> figures() const override {
        return exportItems(m_panel.figures(), [this] { return originOf(session().scan()); });
    }
    void showPins(const ShownPins& pins) override { m_panel.setPins(pins); }
    void arrange(const ViewSetup& setup) override {
        if (setup.phasePart)
            m_panel.showPart(*setup.phasePart);
        if (setup.published)
            m_panel.setPublishedVisible(*setup.published);
    }
    void describe(ViewSetup& setup) const override {
        setup.phasePart = m_panel.part();
        setup.published = m_panel.isPublishedVisible();
    }
    void reset() override { m_panel.setPublishedVisible(true); }
    bool enlarge(const PointedTest& isPointedAt) override {
        using enum PhaseDiagramPanel::Part;
        const auto at = [&](PhaseQuantity quantity) { return isPointedAt(m_panel.view(quantity)); };
        const PhaseDiagramPanel::Part before = m_panel.part();
        m_panel.showPart(!isPointedAt                                            ? All
                         : isPointedAt(m_panel.findChild<QTableView*>())         ? Table
                         : at(PhaseQuantity::InverseNu)                          ? InverseNu
                         : at(PhaseQuantity::Eta) || at(PhaseQuantity::DeltaEta) ? Eta
                                                                                 : Critical);
        return m_panel.part() != before;
    }

private:
    std::vector<PhaseRow> rowsOf(Model model) const {
        std::vector<PhaseRow> rows;
        for (const AnalysedRow& entry : session().scan().rowsOf(model))
            rows.push_back({entry.row->sigma, entry.estimates});
        return rows;
    }

    /// Draws the shown scan, and beside it that of the same system by another method.
    void showScans() {
        const ScanController& scan = session().scan();
        m_panel.setDimensionScans({.chain = rowsOf(Model::Chain), .plane = rowsOf(Model::Plane)});
        std::vector<PhaseRow> rows = rowsOf(scan.header().model);
        for (const ThresholdMethod* method : allMethods())
            for (const AnalysedRow& entry : scan.rowsBy(method->id)) {
                // The marks tell two scans apart by their methods, which a scan of mixed methods would
                // confuse.
                if (!entry.estimates || entry.estimates->method != method->id || scan.header().choosesMethod)
                    continue;
                const auto same = std::ranges::find(rows, entry.row->sigma, &PhaseRow::sigma);
                if (same == rows.end())
                    rows.push_back({entry.row->sigma, {}, entry.estimates});
                else
                    same->byOtherMethod = entry.estimates;
            }
        m_panel.setRows(scan.header().sharedParameters(), rows);
    }

    /// Marks the threshold that each method has found for the present model.
    void showStudies() {
        std::vector<RunResult> results;
        for (const ThresholdMethod* method : allMethods())
            if (const RunResult result = session().resultBy(method->id); result.estimates.critical)
                results.push_back(result);
        m_panel.setPresent(results);
    }

    PhaseDiagramPanel& m_panel;
};

} // namespace

PageType phaseDiagramPage() {
    return {.id = "phase-diagram",
            .title = Tr::tr("Phase diagram"),
            .tip = Tr::tr("The threshold and the exponents against σ."),
            .make = makePage<PhaseDiagramPage>,
            .question = Question::Sigma,
            .appliesTo = [](const Parameters& study) { return systemOf(study.model).hasSigma(); },
            .showsScan = true,
            .pins = PinUse::Thresholds};
}

} // namespace lrperc
