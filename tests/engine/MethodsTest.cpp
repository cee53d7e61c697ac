#include "engine/experiment/Experiment.h"
#include "engine/input/ValueParser.h"
#include "engine/runner/ThreadExecutor.h"
#include "tests/support/Suite.h"

using namespace lrperc;

/// Checks that every listed method does what its facts say.
class MethodsTest : public QObject {
    Q_OBJECT

private slots:
    void leadsFromAModelToItsMethodsAndBack() {
        QVERIFY(modelsByMethod(Model::ChainGrowth) == std::vector({Model::Chain, Model::ChainGrowth}));
        QVERIFY(modelsByMethod(Model::Ising) == std::vector({Model::Ising}));
        QCOMPARE(fileStemOf(Model::Chain), "chain");
        QCOMPARE(fileStemOf(Model::ChainGrowth), "chain-growth");
        for (const System* system : crossingSystems())
            for (const Model model : modelsByMethod(system->model())) {
                const ThresholdMethod& method = methodOf(model);
                QCOMPARE(defaultModelOf(model), system->model());
                QCOMPARE(method.isDefault(), model == system->model());
                QCOMPARE(parseMethod(method.name, system->model()), model);
                QCOMPARE(defaultParameters(model).boundary, method.fixedBoundary.value_or(Boundary::Open));
            }
    }

    void hasASentenceForEachRefusal() {
        for (const ThresholdMethod* method : allMethods()) {
            QCOMPARE(method->modelRefusal == nullptr, method->isDefault());
            QCOMPARE(method->boundaryRefusal != nullptr, method->fixedBoundary.has_value());
        }
    }

    void feedsSmallerSizesOnlyIfTheyAreCutOffs() {
        for (const Model model : modelsByMethod(Model::Chain)) {
            Parameters parameters = defaultParameters(model);
            parameters.sizes = {16, 64, 256};
            parameters.grid = {0.25, 0.26, 3};
            Study study = makeStudy(parameters, 1);
            ThreadExecutor executor(1);
            QVERIFY(advanceStudy(study, {0, 100, 0}, executor, RunControl()));
            const std::vector<Count> expected{methodOf(model).sizesAreCutOffs ? 100U : 0U, 100, 0};
            QCOMPARE(study.counts(), expected);
            QCOMPARE(study.sources.front().done, expected);
            QCOMPARE(scalingDataOf(study).sizesWithoutErrors, std::ranges::count(expected, 0));
        }
    }

    void namesWhatRulesOutAThreshold() {
        for (const Model model : modelsByMethod(Model::Chain)) {
            const auto obstacle = [model](double sigma, const std::vector<Size>& sizes, int points) {
                return obstacleOf(
                    {model, sigma, boundaryFor(model, Boundary::Open), sizes, {0.2, 0.3, points}});
            };
            QCOMPARE(obstacle(0.5, {16, 64}, 3), Obstacle::None);
            QCOMPARE(obstacle(1.5, {16, 64}, 3), Obstacle::NoTransition);
            QCOMPARE(obstacle(0.999, {16, 64}, 3), Obstacle::BeyondReach);
            QCOMPARE(obstacle(0.5, {2, 64}, 3), Obstacle::TooFewSizes);
            QCOMPARE(obstacle(0.5, {16, 64}, 1), Obstacle::SinglePoint);
        }
    }
};

LRPERC_TEST_SUITE(MethodsTest)
#include "MethodsTest.moc"
