#include "app/gui/pages/FigureOrigins.h"
#include "app/gui/pages/Page.h"
#include "engine/picture/PictureMaker.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/pictures/PicturePanel.h"

namespace lrperc {

/// Answers the requests of the panel in the background, for as long as the panel lives.
void attachFeed(PicturePanel& panel) {
    JobQueue* jobs = queueFor(panel, &PicturePanel::pictureWanted);
    auto answer = [jobs, &panel, maker = std::make_shared<PictureMaker>(),
                   previous = Specimen()](const PictureRequest& request) mutable {
        if (!request.specimen.sameSystem(previous))
            jobs->cancel();
        previous = request.specimen;
        jobs->start([&panel, maker, request](const Job& job) {
            if (SharedPicture picture = maker->make(request, job.control()))
                job.post([&panel, picture] { panel.showPicture(picture); });
        });
    };
    QObject::connect(&panel, &PicturePanel::pictureWanted, jobs, answer);
}

namespace {

class PicturePage final : public Page {
public:
    explicit PicturePage(const PageContext& context)
        : Page(context, &context.picture), m_panel(context.picture) {
        attachFeed(m_panel);
        reportFailuresOf(m_panel);
        follow(&session().study(), &Activity::settingsChanged, this, [this] {
            const StudySettings& settings = session().study().settings();
            m_panel.setSource(pictureSourceOf(settings));
            m_panel.setControlRange(settings.parameters.grid.min, settings.parameters.grid.max);
        });
        follow(&session(), &Session::controlChanged, this,
               [this] { m_panel.setControl(session().control()); });
        connect(&m_panel, &PicturePanel::controlRequested, this, &PicturePage::moveControl);
    }

    QList<ExportItem> figures() const override {
        const auto origin = [this] {
            if (const OutbreakMoment moment = m_panel.outbreak().moment();
                moment.outbreak && m_panel.outbreak().isPictured())
                return originOf(*moment.outbreak) +
                       Provenance{{"generation", QString::number(moment.generation())}};
            const SharedPicture shown = m_panel.picture();
            return originOf((shown ? shown->request : m_panel.request()).specimen);
        };
        return {{&m_panel, origin, &m_panel}};
    }
    QStringList readings() const override {
        const SharedPicture shown = m_panel.picture();
        if (!shown)
            return {};
        return {Tr::tr("largest cluster: %1 of %2 sites")
                    .arg(displayLocale().toString(
                             shown->clusterSize.empty() ? 0 : shown->clusterSize[shown->largest]),
                         displayLocale().toString(shown->sites()))};
    }
    void setLayout(const PageLayout& layout) override { m_panel.setHiddenParts(layout.hidden); }
    void arrange(const ViewSetup& setup) override {
        if (setup.pictureSize)
            m_panel.setPictureSize(*setup.pictureSize);
        if (setup.pictureView)
            m_panel.setView(*setup.pictureView);
    }
    void describe(ViewSetup& setup) const override {
        setup.pictureSize = m_panel.request().specimen.size;
        setup.pictureView = m_panel.view();
    }
    void reset() override { m_panel.reset(); }

private:
    PicturePanel& m_panel;
};

} // namespace

Page* makePicturePage(const PageContext& context) {
    return new PicturePage(context);
}

} // namespace lrperc
