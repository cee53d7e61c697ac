#include "engine/theory/Theory.h"

#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

#include <QTest>
#include <numbers>

using namespace lrperc;

class TheoryTest : public QObject {
    Q_OBJECT

private slots:
    void theTableIsThePublishedOne() {
        const auto rows = test::readReference("published_table.csv");
        QCOMPARE(theory::publishedTable().size(), rows.size());
        for (const auto& row : rows) {
            const auto estimate = [&row](const QString& name) {
                return Estimate{row[name].toDouble(), row[name + "_err"].toDouble()};
            };
            const theory::PublishedRow own = theory::publishedRow(row["sigma"].toDouble()).value();
            QVERIFY(own.critical == estimate("C_c"));
            QVERIFY(own.inverseNu == estimate("inverse_nu"));
            QVERIFY(own.inverseNuFromRatio.value_or(Estimate()) == estimate("inverse_nu_Q_G"));
            QVERIFY(theory::schulmanBound(own.sigma) < own.critical.value + 2 * own.critical.error);
        }
        QVERIFY(!theory::publishedRow(0.51));
    }

    void curvesHaveTheirKnownLimits() {
        QCOMPARE(theory::schulmanBound(0), 0.0);
        QCOMPARE(theory::schulmanBound(1), 3 / (std::numbers::pi * std::numbers::pi));
        QCOMPARE(theory::inverseNuEpsilonExpansion(1.0 / 3).value(), 1.0 / 3);
        QCOMPARE(theory::inverseNuEffectiveDimension(1.0 / 3).value(), 1.0 / 3);
        QCOMPARE(theory::inverseNuEffectiveDimension(2.0 / 3).value(), 1 / (3 * 0.8764));
        QVERIFY(std::abs(theory::inverseNuNearOne(1 - 1e-8).value() / 1e-4 - 1.104) < 0.001);
        QVERIFY(!theory::inverseNuMeanField(0.4));
        QCOMPARE(theory::clusterExponent(0.1).value(), 2.5);
        QCOMPARE(theory::clusterExponent(0.6).value(), 2.25);
    }
};

LRPERC_TEST_SUITE(TheoryTest)
#include "TheoryTest.moc"
