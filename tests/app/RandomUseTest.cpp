#include "engine/input/ValueParser.h"
#include "engine/text/Tr.h"
#include "tests/app/RandomUser.h"
#include "tests/support/Suite.h"
#include "widgets/controls/EstimatesView.h"
#include "widgets/controls/ValueField.h"
#include "widgets/panels/curves/CurvesPanel.h"
#include "widgets/panels/growth/GrowthPanel.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/plot/PlotView.h"
#include "widgets/traces/CurvePlot.h"

#include <QComboBox>
#include <QLabel>
#include <cstdio>

using namespace lrperc;
using namespace lrperc::test;

/// Random use of the real window. LRPERC_RANDOM_SEED and LRPERC_RANDOM_SECONDS choose the steps and how long
/// they go on.
class RandomUseTest : public QObject {
    Q_OBJECT

    static void same(const QString& what, const QString& shown, const QString& expected) {
        Desk::require(shown == expected, QString("%1 shows '%2' for '%3'").arg(what, shown, expected));
    }

    /// Returns the rows of a plot's data that belong to no pinned run.
    static QList<QVariantList> presentRows(const PlotView& view) {
        FigureData data = view.figureData();
        if (!data.columns.contains(runColumn))
            return data.rows;
        data.rows.removeIf([](const QVariantList& row) { return row.last().toString() != presentRunLabel; });
        for (QVariantList& row : data.rows)
            row.removeLast();
        return data.rows;
    }

    static void checkControls(Desk& desk) {
        const StudySettings& settings = desk.session().shownStudy().settings();
        const Parameters& parameters = settings.parameters;
        QMap<QString, QString> expected{
            {"sizes", sizesText(parameters.sizes, ", ")},
            {"windowMin", fieldText(parameters.grid.min)},
            {"windowMax", fieldText(parameters.grid.max)},
            {"points", QString::number(parameters.grid.points)},
            {"seed", QString::number(settings.seed)},
            {"scanSeed", QString::number(desk.session().scan().header().seed)},
            {"threads", QString::number(settings.threads)},
            {"realizations", settings.target ? QString::number(*settings.target) : ""},
            {"control", fieldText(desk.session().control())}};
        for (const auto& [spec, value] : declaredValues(parameters))
            expected[spec.name] = fieldText(value);
        for (const ValueField* field : desk.window().findChildren<ValueField*>()) {
            // Text that is being typed, or is marked as refused, claims nothing.
            const bool pending =
                (field->isModified() && field->hasFocus()) || field->testAttribute(Qt::WA_SetPalette);
            if (const QString name = field->objectName().section(u'-', -1);
                expected.contains(name) && !pending && field->window() == &desk.window())
                same(field->objectName(), field->text(), expected[name]);
        }
        for (const ParameterSpec& spec : desk.session().system().parameters())
            Desk::require(spec.usual || desk.find(spec.name + "Offer")->property("checked") ==
                                            valueOf(parameters, spec.name).has_value(),
                          "the check box of " + spec.name + " differs");
        Desk::require(desk.session().control() <= maxControlOf(parameters),
                      "the control is beyond its limit");
        same("model", desk.find<QComboBox>("model")->currentText(), desk.session().system().title());
        Desk::require(parameters.boundary == Boundary::Infinite ||
                          desk.find<QComboBox>("boundary")->currentIndex() ==
                              static_cast<int>(parameters.boundary),
                      "the boundary differs");
        Desk::require(desk.find("automaticWindow")->property("checked") == settings.automaticWindow,
                      "Auto differs");
    }

    /// Holds at any moment, although the analysis may lag behind the data.
    static void checkViews(Desk& desk) {
        const StudySettings& settings = desk.study().settings();
        const Parameters& parameters = settings.parameters;
        const SharedStudy& study = desk.study().study();
        Desk::require(!study || study->parameters == parameters, "the data belong to other settings");
        const PictureSource source{parameters.model, parameters.sigma, parameters.boundary, settings.seed,
                                   parameters.extra};
        const Specimen& pictured = desk.panel<PicturePanel>().request().specimen;
        Desk::require(pictured.source == source && pictured.control == desk.session().control(),
                      "the picture is of another system");

        const std::optional<Curves>& curves = desk.session().analysis().curves();
        const PlotView& plot = *desk.panel<CurvesPanel>().view(Observable::Ratio);
        Desk::require(plot.handle() == desk.session().control(), "the line on the plot is elsewhere");
        if (!curves) {
            Desk::require(presentRows(plot).isEmpty() && !desk.estimates().critical,
                          "results outlive their study");
            return;
        }
        const Parameters& drawn = curves->parameters;
        Desk::require(PictureSource{drawn.model, drawn.sigma, drawn.boundary, settings.seed, drawn.extra} ==
                          source,
                      "the curves are of another system");
    }

    static void checkOutbreak(Desk& desk) {
        const PicturePanel& picture = desk.panel<PicturePanel>();
        const OutbreakPlayer& player = picture.outbreak();
        Desk::require(player.isPictured() == (desk.window().workspace().tab() == "outbreak"),
                      "the picture shows an outbreak on another page, or none on its own");
        if (!player.isPictured() || player.isComputing())
            return;
        const Outbreak& outbreak = *player.moment().outbreak;
        Desk::require(outbreak.picture->request.specimen == picture.request().specimen &&
                          outbreak.origin == player.origin().value_or(outbreak.origin) &&
                          outbreak.cases.size() == outbreak.picture->sizeAt(outbreak.origin),
                      "the outbreak is not that of the pictured cluster");
    }

    /// Wherever growth applies, both methods treat one model.
    static void checkGrowth(Desk& desk) {
        Session& session = desk.session();
        const bool shown = desk.window().workspace().tab() == "growth";
        Desk::require(shown == (&session.shownStudy() == &session.studyBy(StudyMethod::Growth)),
                      "the controls stand for the other method");
        const Parameters& grown = session.studyBy(StudyMethod::Growth).settings().parameters;
        for (const StudyController* study : session.studies())
            Desk::require(session.system().modelFor(study->method())
                              ? describes(study->settings().parameters, session.model())
                              : !study->study(),
                          "the two methods treat different models");
        const std::optional<Curves>& curves = session.analysisBy(StudyMethod::Growth).curves();
        Desk::require(curves ? curves->parameters.sigma == grown.sigma
                             : presentRows(*desk.panel<GrowthPanel>().levelView()).isEmpty(),
                      "the curves of growth outlive their study");
    }

    /// Whatever the window holds can be saved, and opens whole.
    static void checkDocument(Desk& desk) {
        const DocumentSnapshot snapshot = desk.session().files().document().snapshot();
        if (snapshot.isEmpty())
            return;
        const Document whole = snapshot.content();
        const Document read = decodeDocument(encodeDocument(whole));
        Desk::require(read.content == whole.content, "the main run does not read back");
        Desk::require(read.pins == whole.pins, "the pins do not read back");
        Desk::require(
            std::ranges::equal(read.others, whole.others, {}, &Document::content, &Document::content),
            "the other runs do not read back");
    }

    /// The link of the view opens the same system with the same seed, unless the view is past a link's
    /// limits.
    static void checkLink(Desk& desk) {
        QString link;
        if (const QString failure = failureOf([&] { link = desk.explorer().link().text; });
            !failure.isEmpty())
            return Desk::require(failure.contains(Tr::tr("A link has the limits of a lesson.")), failure);
        const Lesson view = readLink(link).view;
        if (view.setup.start == Start::Scan)
            return Desk::require(view.seed == desk.session().scan().header().seed &&
                                     view.setup.scan.sigmas == desk.session().scan().settings().sigmas,
                                 "the link opens another scan: " + link);
        const StudySettings& shown = desk.session().shownStudy().settings();
        Desk::require(view.seed == shown.seed &&
                          modelOf(view.setup.study.parameters, {}) == modelOf(shown.parameters, {}) &&
                          view.setup.tab == desk.window().workspace().tab(),
                      "the link opens another study: " + link);
    }

    /// Holds once the analysis has seen all of the data.
    static void checkResults(Desk& desk) {
        const SharedStudy study = desk.study().study();
        if (!study || study->realizations() == 0)
            return;
        const Estimates estimates = analyze(*study, desk.study().analysis());
        CurvePlotOptions options;
        options.observable = Observable::Ratio;
        options.power = estimates.power;
        options.excludedSizes = estimates.excludedSizes;
        Desk::require(QDebug::toString(presentRows(*desk.panel<CurvesPanel>().view(Observable::Ratio))) ==
                          QDebug::toString(curvePlot(curvesOf(*study), estimates, options).data.rows),
                      "the plot shows other data");
        Desk::require(desk.panel<CurvesPanel>().power(study->parameters) == desk.study().analysis().power,
                      "the power differs");
    }

    /// Holds for the study of the method that is shown, once its analysis has seen all of the data.
    static void checkThreshold(Desk& desk) {
        const StudyController& shown = desk.session().shownStudy();
        const SharedStudy& study = shown.study();
        if (!study || study->realizations() == 0 || shown.state() == RunState::Running ||
            !desk.session().shownAnalysis().isSettled())
            return;
        EstimatesView fresh;
        fresh.setEstimates(study->parameters, analyze(*study, shown.analysis()));
        same("the threshold", desk.find<QLabel>("threshold")->text(),
             fresh.findChild<QLabel*>("threshold")->text());
    }

    static std::vector<std::pair<const char*, QStringList>> starts() {
        return {
            {"chain", Desk::small(200)},
            {"plane", QString("--model plane --sizes 8,16,32 --seed 1 --realizations 200").split(u' ')},
            {"an outbreak among sites",
             {"https://example.org/#model=sites&sizes=8,16,32&seed=1&realizations=200&tab=outbreak&play"}},
            {"p1", Desk::small(200, {"--p1", "0.5", "--sigma", "1"})}};
    }

private slots:
    void controlsPlotsAndResultsDescribeOneStudy_data() {
        QTest::addColumn<QStringList>("options");
        for (const auto& [name, options] : starts())
            QTest::newRow(name) << options;
    }

    void controlsPlotsAndResultsDescribeOneStudy() {
        QFETCH(QStringList, options);
        constexpr int briefSteps = 200;
        constexpr int stepsPerRest = 10;
        const quint32 seed = qEnvironmentVariable("LRPERC_RANDOM_SEED", "1").toUInt();
        // The starts share the time, since Qt Test's limit holds for all rows together.
        const std::chrono::seconds time(qEnvironmentVariableIntValue("LRPERC_RANDOM_SECONDS"));
        const QDeadlineTimer end(time / std::ssize(starts()));
        Desk desk(options);
        RandomUser user(desk, seed);
        int step = 0;
        try {
            for (; step < briefSteps || !end.hasExpired(); ++step) {
                user.act();
                // Most steps follow at once, and so meet work that is under way.
                const bool rests = user.draw(stepsPerRest) == 0;
                if (rests) {
                    QTest::qWait(user.draw(200));
                    desk.study().pause();
                    desk.session().studyBy(StudyMethod::Growth).pause();
                    desk.session().scan().pause();
                    desk.settle();
                    checkDocument(desk);
                }
                checkControls(desk);
                checkViews(desk);
                checkOutbreak(desk);
                checkGrowth(desk);
                checkThreshold(desk);
                checkLink(desk);
                if (desk.study().state() != RunState::Running && desk.session().analysis().isSettled())
                    checkResults(desk);
                Desk::require(!QTest::currentTestFailed(), "an exception left a handler");
            }
        } catch (const std::exception& error) {
            QFAIL(qPrintable(QString("Seed %1, step %2: %3\nThe last steps: %4")
                                 .arg(seed)
                                 .arg(step)
                                 .arg(error.what(), user.trail())));
        }
        // Qt Test drops all messages after 2000 warnings, which a long run on the offscreen platform reaches.
        std::printf("Seed %u: %d steps\n", seed, step);
    }
};

LRPERC_TEST_SUITE(RandomUseTest)
#include "RandomUseTest.moc"
