#include "app/gui/pages/MeasurementFeed.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"
#include "widgets/panels/histograms/HistogramPanel.h"

#include <QProcess>

using namespace lrperc;

/// A chain of two sites has one cluster with the chance C, and else two.
class SampleMeasurementTest : public QObject {
    Q_OBJECT

    static QString outputOf(const QString& arguments) {
        QProcess process;
        process.start(LRPERC_SAMPLE_CLI, arguments.split(u' '));
        process.waitForFinished(-1);
        return process.readAllStandardOutput() + process.readAllStandardError();
    }

    static void verifyCount(double count, double error) {
        QVERIFY(std::abs(count - 1.75) < 4.5 * error);
        QVERIFY(error < 0.002);
    }

private slots:
    void theCommandLineOffersIt() {
        LRPERC_CONTAINS(outputOf("measure --help"), "The number of clusters in a chain.");
        LRPERC_CONTAINS(outputOf("measure count --model square"), "does not apply");
        const QStringList lines = outputOf("measure count --sizes 2 --grid 0.25 --seed 1 --realizations 1e5")
                                      .split(u'\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 2);
        QCOMPARE(lines[0], "model,boundary,seed,realizations,sigma,N,C,count,count_err");
        verifyCount(lines[1].section(u',', 7, 7).toDouble(), lines[1].section(u',', 8).toDouble());
    }

    void thePanelDrawsItWhereItApplies() {
        HistogramPanel panel;
        attachFeed(panel);
        panel.setSystemSize(2);
        panel.setControl(0.25);
        panel.show();
        QTRY_VERIFY_WITH_TIMEOUT(panel.isSettled(), 120'000);
        const auto* chart = panel.findChild<QWidget*>("cluster-count");
        const Figure& figure = *panel.figures().last();
        QVERIFY(chart->isVisible());
        QCOMPARE(figure.figureTitle(), "Clusters in all");
        const FigureData data = figure.figureData();
        QCOMPARE(data.columns.join(u','), "N,C,realizations,count,count_err");
        verifyCount(data.rows.at(0).at(3).toDouble(), data.rows.at(0).at(4).toDouble());

        panel.setSource({Model::Square, 0});
        QTRY_VERIFY_WITH_TIMEOUT(panel.isSettled(), 120'000);
        QVERIFY(chart->isHidden() && figure.isFigureEmpty());
    }
};

LRPERC_TEST_SUITE(SampleMeasurementTest)
#include "SampleMeasurementTest.moc"
