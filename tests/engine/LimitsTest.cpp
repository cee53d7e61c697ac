#include "engine/input/Limits.h"

#include "engine/platform/Machine.h"
#include "engine/text/Format.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <numeric>

using namespace lrperc;

class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    void parametersAreCheckedByName_data() {
        QTest::addColumn<Parameters>("parameters");
        QTest::addColumn<QString>("verdict");
        const auto row = [](Model model, double sigma, std::vector<Size> sizes, Grid grid,
                            const char* verdict) {
            static int rows = 0;
            QTest::addRow("%d", ++rows)
                << Parameters{model, sigma, Boundary::Open, std::move(sizes), grid} << verdict;
        };
        using enum Model;
        std::vector<Size> many(17);
        std::iota(many.begin(), many.end(), 2);
        row(Chain, 0, {2, 100'000'000}, {0, 1, 1025}, "accepted");
        row(Chain, 4, {many.begin() + 1, many.end()}, {1, 1, 1}, "accepted");
        row(Ising, 1, {2}, {0, 2, 2}, "accepted");
        row(Chain, 4.5, {10}, {}, "sigma: σ must be between 0 and 4, not 4.5.");
        row(Chain, NAN, {10}, {}, "sigma: σ must be between 0 and 4");
        row(Square, 0.5, {10}, {}, "sigma: The model “square” has no σ.");
        row(Chain, 0.5, {1}, {}, "sizes: Each size must be between 2 and 100000000, not 1.");
        row(Square, 0, {4097}, {}, "sizes: Each size must be between 2 and 4096");
        row(Chain, 0.5, many, {}, "sizes: Give between 1 and 16 sizes, not 17.");
        row(Chain, 0.5, {10, 10}, {}, "sizes: Sizes must rise");
        row(Chain, 0.5, {10}, {0, 1.01, 3}, "grid: C must be between 0 and 1");
        row(Chain, 0.5, {10}, {0, 1, 1026}, "grid: The grid must have between 1 and 1025 points");
        row(Chain, 0.5, {10}, {0.6, 0.4, 3}, "grid: The lower end");
    }

    void parametersAreCheckedByName() {
        QFETCH(Parameters, parameters);
        QFETCH(QString, verdict);
        LRPERC_CONTAINS(test::refusalOf([&] { checkParameters(parameters); }), verdict);
    }

    void aStudyTooLargeForMemoryIsRefused() {
        if (!availableMemory())
            QSKIP("This system does not tell its free memory.");
        const Parameters huge{Model::Chain, 0.5, Boundary::Open, {100'000'000}, {0, 1, 65}};
        LRPERC_CONTAINS(test::refusalOf([&] { checkMemory(huge, limits::maxThreads); }), "GiB of memory");
        QVERIFY(fitsInMemory({Model::Chain, 0.5, Boundary::Open, {1000}, {0, 1, 65}}, 2));
    }

    void estimatesAreWrittenWithTheirError() {
        const QLocale plain = QLocale::c();
        QCOMPARE(formatEstimate({0.25493, 0.00031}, plain), "0.2549(3)");
        QCOMPARE(formatEstimate({0.35031, 0.00118}, plain), "0.3503(12)");
        QCOMPARE(formatEstimate({0.25493, 0.00098}, plain), "0.2549(10)");
        QCOMPARE(formatEstimate({-0.0002, 0.004}, plain), "0.000(4)");
        QCOMPARE(formatEstimate({1234.4, 31}, plain), "1234(31)");
        QCOMPARE(formatEstimate({0.5, 0}, plain), "0.5");
        QCOMPARE(formatEstimate({0.25493, 0.00031}, QLocale(QLocale::German)), "0,2549(3)");
    }
};

LRPERC_TEST_SUITE(LimitsTest)
#include "LimitsTest.moc"
