#include "app/gui/pages/Page.h"
#include "engine/text/Tr.h"
#include "widgets/panels/curves/CurvesPanel.h"
#include "widgets/plot/Labels.h"
#include "widgets/plot/PlotView.h"

namespace lrperc {
namespace {

class CurvesPage final : public Page {
public:
    explicit CurvesPage(const PageContext& context, CurvesPanel* panel = new CurvesPanel)
        : Page(context, panel), m_panel(*panel) {
        AnalysisController* analysis = &session().analysis();
        follow(&session(), &Session::controlChanged, this,
               [this] { m_panel.setControl(session().control()); });
        connect(analysis, &AnalysisController::cleared, panel, &CurvesPanel::clear);
        follow(analysis, &AnalysisController::curvesChanged, this, [this, analysis] {
            if (const std::optional<Curves>& curves = analysis->curves())
                m_panel.setCurves(*curves);
        });
        follow(analysis, &AnalysisController::estimatesChanged, this, [this, analysis] {
            if (analysis->curves())
                m_panel.setEstimates(analysis->estimates());
        });
        follow(analysis, &AnalysisController::optionsChanged, this, [this, analysis] {
            m_panel.setExcludedSizes(analysis->options().excludedSizes);
            m_panel.showPower(analysis->options().power, settings().parameters);
        });
        connect(panel, &CurvesPanel::sizeToggled, analysis, &AnalysisController::toggleSize);
        connect(panel, &CurvesPanel::powerChanged, this,
                [this, analysis] { analysis->setPower(m_panel.power(settings().parameters)); });
        connect(panel, &CurvesPanel::controlMoved, this, &CurvesPage::moveControl);
        connect(panel, &CurvesPanel::refineRequested, this, [this](double min, double max) {
            session().attempt([&] { session().study().changeOnRequest(refined(settings(), min, max)); });
        });
    }

    QList<ExportItem> figures() const override {
        return exportItems(m_panel.figures(), [this] { return originOfStudy(); });
    }
    QStringList readings() const override {
        QStringList lines;
        if (const std::optional<double> power = m_panel.power(settings().parameters))
            lines << Tr::tr("power of %1: %2").arg(session().system().symbols().size, numberLabel(*power));
        return lines + Page::readings();
    }
    bool showsCrossingAt(const Estimates& result) const override {
        const PlotView& view = *m_panel.view(result.criticalFrom);
        const double critical = result.critical.value_or(Estimate()).value;
        // A crossing that is further off than this share of the plot's width is seen to lie elsewhere.
        constexpr double unseenShare = 0.02;
        return view.isVisibleTo(view.window()) && view.xRange().contains(critical) &&
               std::ranges::any_of(result.crossings, [&](const Crossing& crossing) {
                   return crossing.observable == result.criticalFrom &&
                          std::abs(crossing.control.value - critical) <= unseenShare * view.xRange().length();
               });
    }
    void showPins(const ShownPins& pins) override { m_panel.setPins(pins); }
    void arrange(const ViewSetup& setup) override {
        if (setup.logY)
            m_panel.setLogarithmic(*setup.logY);
        session().analysis().setPower(setup.power);
    }
    void describe(ViewSetup& setup) const override {
        setup.power = m_panel.power(settings().parameters);
        setup.logY = m_panel.isLogarithmic();
    }
    void reset() override { m_panel.resetView(); }
    void setLayout(const PageLayout& layout) override {
        if (std::exchange(m_layout, layout).details != layout.details)
            m_panel.setPlainTitles(!layout.details);
        m_panel.setStacked(layout.besidePicture);
        m_panel.setHiddenParts(layout.hidden);
        m_panel.showOnly(layout.maximized == Panel::Susceptibility ? std::optional(Observable::Susceptibility)
                         : layout.maximized == Panel::Ratio        ? std::optional(Observable::Ratio)
                                                                   : std::nullopt);
    }
    QList<Part> parts() const override {
        const bool stacked = m_layout.besidePicture;
        return QList<Part>{{Panel::Susceptibility, stacked ? Tr::tr("Upper plot") : Tr::tr("Left plot"),
                            m_panel.view(Observable::Susceptibility)},
                           {Panel::Ratio, stacked ? Tr::tr("Lower plot") : Tr::tr("Right plot"),
                            m_panel.view(Observable::Ratio)}} +
               Page::parts();
    }

private:
    const StudySettings& settings() const { return session().study().settings(); }

    CurvesPanel& m_panel;
    PageLayout m_layout{.maximized = {}, .details = true}; ///< The panel begins with its detailed titles.
};

} // namespace

PageType curvesPage() {
    return {.id = "curves",
            .title = Tr::tr("Curves"),
            .tip = Tr::tr("One realization, and the curves whose crossing is the threshold."),
            .make = makePage<CurvesPage>,
            .question = Question::Threshold,
            .hasPicture = true,
            .pins = PinUse::Curves};
}

} // namespace lrperc
