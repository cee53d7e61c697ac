#include "engine/systems/System.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

#include <QTest>

using namespace lrperc;

/// Every row of the tables made by enumeration, simulated alone and as a point of a grid.
class ExactValuesTest : public QObject {
    Q_OBJECT

private slots:
    void matchesEnumeration_data() {
        QTest::addColumn<int>("model");
        QTest::addColumn<double>("first");
        QTest::addColumn<double>("last");
        QTest::addColumn<int>("points");
        QTest::addColumn<int>("rows");
        QTest::newRow("chain alone") << int(Model::Chain) << 0.0 << 0.0 << 1 << 120;
        QTest::newRow("chain on a grid") << int(Model::Chain) << 0.0 << 1.0 << 5 << 120;
        QTest::newRow("chain from the middle") << int(Model::Chain) << 0.25 << 0.75 << 9 << 72;
        QTest::newRow("square alone") << int(Model::Square) << 0.0 << 0.0 << 1 << 6;
        QTest::newRow("square on a grid") << int(Model::Square) << 0.25 << 1.0 << 7 << 6;
        QTest::newRow("sites alone") << int(Model::Sites) << 0.0 << 0.0 << 1 << 8;
        QTest::newRow("sites on a grid") << int(Model::Sites) << 0.0 << 1.0 << 11 << 8;
        QTest::newRow("sites from the middle") << int(Model::Sites) << 0.3 << 0.6 << 4 << 8;
        QTest::newRow("plane alone") << int(Model::Plane) << 0.0 << 0.0 << 1 << 24;
        QTest::newRow("plane on a grid") << int(Model::Plane) << 0.0 << 1.0 << 11 << 24;
        QTest::newRow("plane from the middle") << int(Model::Plane) << 0.1 << 0.4 << 3 << 16;
        QTest::newRow("ising alone") << int(Model::Ising) << 0.0 << 0.0 << 1 << 24;
        QTest::newRow("ising reweighted") << int(Model::Ising) << 0.0 << 0.7 << 29 << 24;
    }

    void matchesEnumeration() {
        QFETCH(int, model);
        QFETCH(double, first);
        QFETCH(double, last);
        QFETCH(int, points);
        QFETCH(int, rows);
        const System& system = systemOf(Model(model));
        Curves curves;
        int checked = 0;
        for (const auto& row : test::readReference("exact_" + system.name() + ".csv")) {
            const double control = row[system.symbols().control].toDouble();
            const Parameters parameters{system.model(),
                                        row.value("sigma").toDouble(),
                                        row["boundary"] == "open" ? Boundary::Open : Boundary::Periodic,
                                        {row[system.symbols().size].toUInt()},
                                        points == 1 ? Grid{control, control, 1} : Grid{first, last, points}};
            if (control < parameters.grid.min || control > parameters.grid.max)
                continue;
            if (parameters != curves.parameters)
                curves = curvesOf(test::simulate(parameters, 1 + checked, 40'000));
            const int point = points == 1 ? 0 : qRound((control - first) / parameters.grid.spacing());
            for (qsizetype column = 0; column < system.columnNames().size(); ++column) {
                const QString name = system.columnNames()[column];
                const double exact = name == "binder"
                                         ? std::pow(row["m2"].toDouble(), 2) / row["m4"].toDouble()
                                         : row[name].toDouble();
                const Series& series = curves.sizes[0].columns[column];
                const double errors = test::deviation(series.value[point], series.error[point], exact);
                // A thousand comparisons under Student's t with 31 or 63 degrees of freedom.
                QVERIFY2(errors < 5, qPrintable(QString("%1 is %2 errors off in %3")
                                                    .arg(name)
                                                    .arg(errors)
                                                    .arg(row.values().join(' '))));
                QVERIFY(series.error[point] < 0.02 * exact);
            }
            ++checked;
        }
        QCOMPARE(checked, rows);
    }
};

LRPERC_TEST_SUITE(ExactValuesTest)
#include "ExactValuesTest.moc"
