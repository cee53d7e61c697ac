#include "engine/experiment/Experiment.h"
#include "engine/input/ValueParser.h"
#include "engine/runner/ThreadExecutor.h"
#include "engine/storage/Merge.h"
#include "engine/storage/Results.h"
#include "engine/storage/StudyFile.h"
#include "engine/systems/growth/GrowthLaw.h"
#include "engine/theory/Theory.h"
#include "tests/support/Refusal.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

using namespace lrperc;

/// A search chooses its sampling and its method, and runs up to an error.
class BestSearchTest : public QObject {
    Q_OBJECT

    ThreadExecutor m_executor{2};

    static SearchRequest chain(double sigma, const RunLimits& limits = {{}, 15}) {
        return {.sigma = sigma, .seed = 1, .sizes = {}, .grid = {}, .limits = limits};
    }
    static RunLimits upTo(const QString& error) {
        return {.realizations = {}, .seconds = {}, .error = parseErrorGoal(error)};
    }
    static int versionOf(const Document& document) {
        const QByteArray bytes = encodeDocument(document);
        return decodeDocument(bytes) == document ? bytes.mid(bytes.indexOf("\"version\": ") + 11, 1).toInt()
                                                 : -1;
    }
    static Study small(Sampling sampling, Seed seed) {
        return test::simulate({Model::Chain, 0.8, Boundary::Open, {64, 256}, {0.45, 0.6, 9}, {}, sampling},
                              seed, 500);
    }

private slots:
    void nestsWhereItPaysAndNothingIsTyped() {
        const auto nests = [](const SearchRequest& request) {
            return firstParameters(request).sampling == Sampling::Nested;
        };
        const auto with = [](const auto& edit) {
            SearchRequest request = chain(0.8);
            edit(request);
            return request;
        };
        QVERIFY(nests(chain(0.8)) && nests(chain(0.8, upTo("1e-4"))));
        QVERIFY(nests(with([](SearchRequest& r) { r.extra["p1"] = 0.5; })));
        QVERIFY(!nests(chain(0.3)) && !nests(chain(1.2)) && !nests(chain(0.8, {{}, 0.5})));
        QVERIFY(!nests(chain(0.8, {1000, 15})));
        QVERIFY(!nests(with([](SearchRequest& r) { r.grid = {0.5, 0.6, 9}; })));
        QVERIFY(!nests(with([](SearchRequest& r) { r.sampling = Sampling::Plain; })));
        QVERIFY(!nests(with([](SearchRequest& r) { r.model = Model::Ising; })));
        QVERIFY(nests(with([](SearchRequest& r) {
            r.limits = {100, {}};
            r.sampling = Sampling::Nested;
        })));
    }

    void choosesAMethodThatCanAnswer() {
        QCOMPARE(bestModelFor(chain(0.3)), Model::ChainGrowth);
        for (const double sigma : {0.0, 0.8, 0.98, 1.0, 2.0})
            QCOMPARE(bestModelFor(chain(sigma)), Model::Chain);
        SearchRequest request = chain(0.8);
        request.sampling = Sampling::Plain;
        QCOMPARE(bestModelFor(request), Model::ChainGrowth);
        request.sizes = {1000, 50'000'000};
        QCOMPARE(bestModelFor(request), Model::Chain);
        request = chain(0.3);
        request.extra["p1"] = 0.99;
        QCOMPARE(bestModelFor(request), Model::Chain);
        request = chain(0.3);
        request.model = Model::Ising;
        QCOMPARE(bestModelFor(request), Model::Ising);
    }

    void aNestedSearchWithACountFindsThePublishedValues() {
        for (const Boundary boundary : {Boundary::Open, Boundary::Periodic}) {
            SearchRequest request = chain(0.8, {3000, {}});
            request.boundary = boundary;
            request.sampling = Sampling::Nested;
            const Estimates found = analyze(findCritical(request, m_executor, RunControl()));
            const theory::PublishedRow row = theory::publishedRow(0.8).value();
            QCOMPARE(found.sampling, Sampling::Nested);
            for (const auto& [ours, theirs, cap] : {std::tuple(found.critical, row.critical, 2e-4),
                                                    std::tuple(found.inverseNu, row.inverseNu, 0.015),
                                                    std::tuple(found.deltaEta, Estimate(), 0.02)}) {
                const Estimate own = ours.value_or(Estimate{0, HUGE_VAL});
                QCOMPARE_LT(own.error, cap);
                QCOMPARE_LT(test::deviation(own.value, std::hypot(own.error, theirs.error), theirs.value), 4);
            }
        }
    }

    void everyKindOfSearchStopsAtItsErrorAndGoesOnToASmallerOne_data() {
        QTest::addColumn<Model>("model");
        QTest::addColumn<double>("sigma");
        QTest::addColumn<double>("percentage");
        QTest::newRow("plain") << Model::Chain << 0.3 << 0.3;
        QTest::newRow("nested") << Model::Chain << 0.8 << 0.08;
        QTest::newRow("growth") << Model::ChainGrowth << 0.3 << 0.03;
        QTest::newRow("square") << Model::Square << 0.0 << 0.3;
    }

    void everyKindOfSearchStopsAtItsErrorAndGoesOnToASmallerOne() {
        QFETCH(Model, model);
        QFETCH(double, sigma);
        QFETCH(double, percentage);
        SearchRequest request = chain(sigma, upTo(QString::number(percentage) + '%'));
        request.model = model;
        Experiment search = plannedSearch(request);
        const auto threshold = [&] { return analyze(std::get<Study>(search.content)).critical.value(); };
        double last = 0;
        const RunOutcome outcome = advance(search, m_executor, RunControl(),
                                           [&](const ProgressReport& now) { last = now.fraction; });
        QVERIFY(outcome.finished && outcome.shortfall.isEmpty());
        QCOMPARE(last, 1);
        const Estimate first = threshold();
        QCOMPARE_LE(first.error, percentage / 100 * first.value);
        QCOMPARE(advance(search, m_executor, RunControl()).idle, IdleReason::PlanFulfilled);

        extend(search, upTo(QString::number(0.8 * first.error)));
        QVERIFY(!advance(search, m_executor, RunControl()).idle);
        QCOMPARE_LE(threshold().error, 0.8001 * first.error);
        extend(search, {{}, 0.05});
        QVERIFY(!search.plan.error && !advance(search, m_executor, RunControl()).idle);
    }

    void aGoalThatIsNotReachedEndsWithTheReason() {
        const auto shortfallOf = [this](const SearchRequest& request) {
            Experiment search = plannedSearch(request);
            const RunOutcome outcome = advance(search, m_executor, RunControl());
            return outcome.finished ? outcome.shortfall : QString("not finished");
        };
        SearchRequest request = chain(0.5, upTo("1e-6"));
        request.sizes = {32, 64};
        request.grid = {0.2, 0.3, 17};
        LRPERC_CONTAINS(shortfallOf(request), "out of reach");
        request.grid = {0.5, 0.6, 9};
        LRPERC_CONTAINS(shortfallOf(request), "No threshold");
        LRPERC_CONTAINS(shortfallOf(chain(1.5, upTo("1%"))), "No threshold");
        request = chain(0.5, upTo("2e-4"));
        request.limits.realizations = 300;
        LRPERC_CONTAINS(shortfallOf(request), "reached its limit");
    }

    void readsAnErrorAndRefusesWhatIsNone() {
        QVERIFY(parseErrorGoal("1e-4") == (ErrorGoal{1e-4, false}));
        QVERIFY(parseErrorGoal(" 0,02 % ") == (ErrorGoal{0.02, true}));
        QCOMPARE(parseErrorGoal("2%").at(0.5), 0.01);
        for (const char* text : {"", "%", "0", "-1e-3", "0%", "101%", "nan", "inf", "1%%", "%1", "small"})
            QVERIFY2(test::refusalOf([&] { parseErrorGoal(text); }).startsWith("error: "), text);
    }

    void aScanTakesEachRowByItsBestMethodUpToAnError() {
        Scan scan{.seed = 1,
                  .sizes = {},
                  .grid = {},
                  .rows = {{0.2, 0, {}}, {0.85, 0, {}}, {1.5, 0, {}}},
                  .choosesMethod = true};
        Experiment experiment{std::move(scan), planOf(upTo("0.1%"))};
        QCOMPARE(versionOf(experiment), 3);
        const RunOutcome outcome = advance(experiment, m_executor, RunControl());
        QVERIFY(outcome.finished && outcome.shortfall.startsWith("σ = 1.5: No threshold"));
        const Document saved = decodeDocument(encodeDocument(experiment));
        QVERIFY(saved.content == experiment.content);
        const std::vector<Estimates> rows = analyzeScan(std::get<Scan>(saved.content));
        QVERIFY(rows[0].method == StudyMethod::Growth && rows[1].sampling == Sampling::Nested);
        for (const Estimates& row : std::span(rows).first(2))
            QCOMPARE_LE(row.critical.value().error, 1e-3 * row.critical.value().value);
        const QByteArrayList lines = toCsv(resultsTable(saved)).split('\n');
        QVERIFY(lines[0].contains(",method,") && lines[1].contains(",growth,") &&
                lines[2].contains(",crossing,"));
        const QByteArray curves = toCsv(curvesTable(saved));
        QVERIFY(curves.contains(",plain,") && curves.contains(",nested,") && curves.contains(",P,P_err"));
    }

    void onlyWhatOldReleasesWouldMisreadHasTheNewVersion() {
        QCOMPARE(versionOf({small(Sampling::Plain, 1)}), 1);
        QCOMPARE(versionOf({small(Sampling::Nested, 1)}), 3);
        QCOMPARE(versionOf({small(Sampling::Plain, 1), planOf(upTo("0.5%"))}), 3);
        Scan scan{.sizes = {},
                  .grid = {},
                  .rows = {{0.8, 1, small(Sampling::Plain, 1)}},
                  .sampling = Sampling::Plain};
        QCOMPARE(versionOf({scan}), 1);
        scan.rows[0].others.push_back(small(Sampling::Nested, 2));
        QCOMPARE(versionOf({scan}), 3);

        const QByteArray bytes = encodeDocument({small(Sampling::Nested, 1), planOf(upTo("0.5%"))});
        for (const auto& [good, bad] : {std::pair("\"nested\"", "\"deep\""),
                                        std::pair("\"chain\"", "\"plane\""), std::pair("\"0.5%\"", "\"-1\"")})
            LRPERC_CONTAINS(test::refusalOf([&, from = good, to = bad] {
                                decodeDocument(QByteArray(bytes).replace(from, to));
                            }),
                            "not allowed");
    }

    void plainAndNestedSamplesAreNeverAdded() {
        const Study plain = small(Sampling::Plain, 1);
        Study nested = small(Sampling::Nested, 2);
        LRPERC_CONTAINS(test::refusalOf([&] { mergeInto(nested, plain); }), "--sampling");
        mergeInto(nested, small(Sampling::Nested, 3));
        QCOMPARE(nested.realizations(), 1000U);

        Scan scan{.sizes = {}, .grid = {}, .rows = {{0.8, 1, plain}}};
        mergeInto(scan, {.sizes = {}, .grid = {}, .rows = {{0.8, 1, nested}}, .sampling = Sampling::Nested});
        QVERIFY(scan.rows[0].study == plain && scan.rows[0].others == std::vector{nested});
        QCOMPARE_LT(analyze(scan.rows[0]).critical.value().error, analyze(plain).critical.value().error);
    }

    void growthStartsOnAWindowOfAFewAnchors() {
        for (const double sigma : {0.5, 0.7, 0.87, 0.93}) {
            Parameters parameters = defaultParameters(Model::ChainGrowth);
            parameters.sigma = sigma;
            const Grid window = findWindow(parameters, m_executor, RunControl()).value();
            QCOMPARE_LE(growthAnchors(GrowthLaw(parameters), window, parameters.sizes.back()).size(), 11U);
            // The last two are our own, from nested searches.
            const double critical = sigma == 0.87   ? 0.6155
                                    : sigma == 0.93 ? 0.7206
                                                    : theory::publishedRow(sigma).value().critical.value;
            QVERIFY(window.min < critical && critical < window.max);
            if (sigma == 0.5)
                QCOMPARE(gridText(window), "0.248:0.261:33");
        }
    }
};

LRPERC_TEST_SUITE(BestSearchTest)
#include "BestSearchTest.moc"
