#include "engine/sampling/Buffer.h"
#include "engine/sampling/RandomWords.h"
#include "tests/support/Suite.h"

#include <QTest>
#include <bit>
#include <cmath>

using namespace lrperc;

class RandomBitsTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t count = 400'000'007;

    static void verifyBinomial(std::size_t hits, std::size_t trials, double probability) {
        const double mean = static_cast<double>(trials) * probability;
        QCOMPARE_LE(std::abs(static_cast<double>(hits) - mean), 4 * std::sqrt(mean * (1 - probability)));
    }

private slots:
    void bitsHaveTheirProbabilityAndAreIndependent_data() {
        QTest::addColumn<double>("probability");
        QTest::newRow("never") << 0.0;
        QTest::newRow("below the leading digits") << 1e-5;
        QTest::newRow("the last leading digit") << 0x1p-12;
        QTest::newRow("alternating digits") << 1. / 3;
        QTest::newRow("just under a half") << 0.49999;
        QTest::newRow("nearly always") << 1 - 1e-5;
        QTest::newRow("always") << 1.0;
    }

    void bitsHaveTheirProbabilityAndAreIndependent() {
        QFETCH(double, probability);
        RandomWords random;
        random.restart({1, Purpose::Realization, 0, 0});
        Buffer<std::uint32_t> bits;
        random.drawBits(probability, bits.reserve(wordsForBits(count)), count);

        std::size_t set = 0;
        std::size_t neighbours = 0;
        std::size_t acrossWords = 0;
        for (std::size_t word = 0; word < wordsForBits(count); ++word)
            set += std::popcount(bits[word]);
        for (std::size_t word = 0; word < count / 64 * 2; word += 2) {
            neighbours += std::popcount(bits[word] & bits[word] >> 1 & 0x5555'5555U);
            acrossWords += std::popcount(bits[word] & bits[word + 1]);
        }
        verifyBinomial(set, count, probability);
        verifyBinomial(neighbours, count / 64 * 16, probability * probability);
        verifyBinomial(acrossWords, count / 64 * 32, probability * probability);
    }
};

LRPERC_TEST_SUITE(RandomBitsTest)
#include "RandomBitsTest.moc"
