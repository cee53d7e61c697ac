#include "app/gui/session/StudyEdits.h"
#include "tests/support/Suite.h"

#include <QTest>

using namespace lrperc;

/// What edits do to a study, without a window, a controller or a job.
class StudyEditsTest : public QObject {
    Q_OBJECT

    /// Returns the state after a job has delivered an empty study of these sizes on a narrow window.
    static StudyState delivered(const StudyState& state, const std::vector<Size>& sizes,
                                std::optional<SearchStage> stage) {
        Parameters parameters = state.settings.parameters;
        parameters.sizes = sizes;
        parameters.grid = {0.2, 0.3, 5};
        return withData(state, std::make_shared<const Study>(makeStudy(parameters, state.settings.seed)),
                        stage);
    }
    static StudyState plainRun() {
        StudyState state = delivered({defaultSettings(Model::Chain)}, {16, 64}, {});
        state.analysis.excludedSizes = {16};
        return state;
    }
    static StudyState search(SearchStage stage) {
        return delivered(searching(plainRun(), plainRun().settings), {256, 1024, 4096}, stage);
    }
    static EditResult after(const StudyState& state, const std::function<void(StudySettings&)>& edit) {
        StudySettings settings = state.settings;
        edit(settings);
        return edited(state, settings);
    }

private slots:
    void targetAndThreadsKeepTheData() {
        const StudyState state = search(SearchStage::Measuring);
        const EditResult threads = after(state, [](StudySettings& s) { ++s.threads; });
        QVERIFY(threads.effect == EditResult::KeepsData && threads.state.study == state.study);
        QVERIFY(threads.state.plan().search);
        const EditResult target = after(state, [](StudySettings& s) { s.target = 7; });
        QVERIFY(target.effect == EditResult::KeepsData && target.state.work.id == state.work.id);
        QVERIFY(target.state.plan() == (Plan{7, {}}));
    }

    void aNewSeedKeepsTheWindowOrSearchesAgain() {
        const auto reseed = [](StudySettings& s) { ++s.seed; };
        const EditResult plain = after(plainRun(), reseed);
        QVERIFY(plain.effect == EditResult::Restarts && !plain.state.study && !plain.state.needsWindow());
        const EditResult again = after(search(SearchStage::Measuring), reseed);
        QVERIFY(again.effect == EditResult::Searches && again.state.inPilots());
    }

    void aNewSigmaFindsANewWindowAndLeavesTheSizesOfASearch() {
        const auto move = [](StudySettings& s) { s.parameters.sigma = 0.7; };
        const StudyState plain = after(plainRun(), move).state;
        QVERIFY(plain.needsWindow());
        QCOMPARE(plain.analysis.excludedSizes, std::vector<Size>{16});
        const StudyState searched = after(search(SearchStage::Measuring), move).state;
        QCOMPARE(searched.settings.parameters.sizes, (std::vector<Size>{16, 64}));
        QVERIFY(!searched.stage);
    }

    void choicesOfTheAnalysisLastWhileTheyMakeSense() {
        StudyState state = plainRun();
        state.analysis.power = 0.5;
        QCOMPARE(after(state, [](StudySettings& s) { s.parameters.sigma = 0.7; }).state.analysis.power, 0.7);
        QVERIFY(after(state, [](StudySettings& s) {
                    s.parameters.sizes = {16, 32};
                }).state.analysis.excludedSizes.empty());
        QVERIFY(delivered(state, {64, 256}, {}).analysis.excludedSizes.empty());
    }

    void resetKeepsAFoundWindowButNotThatOfAPilot() {
        const StudyState measured = afterReset(search(SearchStage::Measuring));
        QVERIFY(!measured.study && !measured.needsWindow());
        QCOMPARE(measured.settings.parameters.sizes.back(), 4096U);
        const StudyState piloted = afterReset(search(SearchStage::Narrowing));
        QVERIFY(piloted.needsWindow());
        QCOMPARE(piloted.settings.parameters.sizes.back(), 64U);
    }

    void aSystemComesBackAsItWasLeftWithWhatChangedSince() {
        StudyState chain = plainRun();
        chain.dropData();
        StudyState ising = switched(chain, Model::Ising, {});
        QCOMPARE(ising.settings.seed, chain.settings.seed);
        const StatesBySystem last{{Model::Chain, chain}, {Model::Ising, ising}};
        QVERIFY(switched(ising, Model::Chain, last).settings == chain.settings);
        ising.settings.parameters.sigma = 0.8;
        const StudyState back = switched(ising, Model::Chain, last);
        QCOMPARE(back.settings.parameters.sigma, 0.8);
        QCOMPARE(back.settings.parameters.sizes, chain.settings.parameters.sizes);
        QVERIFY(back.needsWindow());
    }

    void everyMethodCanTreatOneModel() {
        const ModelSettings model{Model::Chain, 0.3, Boundary::Periodic, {{"p1", 0.5}}};
        for (const Model treated : modelsByMethod(model.system)) {
            const StudySettings usual = defaultSettings(treated);
            QVERIFY(!describes(usual.parameters, model));
            const Parameters own = withModel(usual, model).parameters;
            QVERIFY(own.model == treated && modelOf(own, model) == model);
            QCOMPARE(own.boundary, methodOf(treated).fixedBoundary.value_or(Boundary::Periodic));
        }
    }
};

LRPERC_TEST_SUITE(StudyEditsTest)
#include "StudyEditsTest.moc"
