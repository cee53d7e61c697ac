#include "tests/app/Desk.h"
#include "tests/support/Suite.h"
#include "widgets/panels/algorithm/AlgorithmPanel.h"
#include "widgets/panels/histograms/HistogramPanel.h"
#include "widgets/panels/largest/LargestPanel.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/plot/PlotView.h"

#include <QComboBox>
#include <QXmlStreamReader>

using namespace lrperc;
using test::Desk;

/// The picture, the histograms and the algorithm in the real window, with their background threads.
class FeedsTest : public QObject {
    Q_OBJECT

    static void verifyExports(const ExportItem& item) {
        QVERIFY(!item.figure->isFigureEmpty());
        const QImage image = figureImage(item, {.resolution = 72, .caption = false});
        int coloured = 0;
        for (int y = 0; y < image.height(); ++y)
            for (int x = 0; x < image.width(); ++x)
                coloured += image.pixelColor(x, y).hsvSaturation() > 120 ? 1 : 0;
        QVERIFY2(coloured > 200, qPrintable(item.figure->figureName()));

        const QByteArray svg = figureBytes(item, ExportFormat::Svg, {});
        QXmlStreamReader reader(svg);
        while (!reader.atEnd())
            reader.readNext();
        QVERIFY(!reader.hasError() && svg.contains("seed=1"));
        QVERIFY(figureBytes(item, ExportFormat::Pdf, {}).startsWith("%PDF"));
        QVERIFY(figureBytes(item, ExportFormat::Csv, {}).count('\n') > item.figure->figureData().rows.size());
    }

private slots:
    void aHugePictureEndsAtTheLastValueDragged() {
        Desk desk(Desk::small(10));
        desk.settle();
        const PicturePanel& panel = desk.panel<PicturePanel>();
        desk.type("pictureSize", "100k");
        desk.drag("controlSlider", 30);
        desk.type("sigma", "0.3");
        desk.drag("controlSlider", -40);
        Desk::await([&] { return panel.isSettled(); });
        const Specimen expected{{Model::Chain, 0.3, Boundary::Open, 1}, 100'000, desk.session().control()};
        QVERIFY(panel.picture()->request.specimen == expected);
    }

    void theSquareLatticeStandsBesideThePlots() {
        Desk desk(Desk::small(10));
        const auto isBeside = [&] {
            return desk.find("pictureCanvas")->height() > desk.window().height() / 2;
        };
        desk.session().setModel(Model::Square);
        Desk::await(isBeside);
        desk.session().setModel(Model::Chain);
        Desk::await([&] { return !isBeside(); });
    }

    void everySystemsPictureIsExported() {
        for (const char* model : {"chain", "square", "ising", "plane"}) {
            Desk desk({"--model", model, "--sizes", "8,16", "--seed", "1", "--realizations", "10"});
            desk.settle();
            Desk::await([&] { return desk.panel<PicturePanel>().isSettled(); });
            verifyExports(desk.pictureFigure());
        }
    }

    void figuresOfHiddenTabsAreExportedAtThePresentSettings() {
        for (const QString model : {"chain", "square"}) {
            Desk desk({"--model", model, "--sizes", "8,16", "--seed", "1", "--realizations", "10"});
            desk.settle();
            desk.clickTab("drift");
            desk.type("control", "0.4");
            desk.clickMenu("exportFigures");
            Desk::await([&] { return desk.find("saveAll")->isEnabled(); }, "all figures");

            QVERIFY(desk.panel<HistogramPanel>().distributions().complete);
            QCOMPARE(desk.panel<HistogramPanel>().distributions().specimen.control, 0.4);
            QCOMPARE(desk.panel<PicturePanel>().picture()->request.specimen.control, 0.4);
            QList<ExportItem> expected{desk.pictureFigure(), desk.figures("clusters").first(),
                                       desk.figures("largest").first()};
            if (model == "chain")
                expected << desk.figures("clusters").last() << desk.figures("algorithm");
            const auto* offered = desk.find<QComboBox>("figure");
            for (const ExportItem& item : expected) {
                QVERIFY(offered->findText(item.figure->figureTitle()) >= 0);
                verifyExports(item);
            }
            QCOMPARE(offered->findText("Bond lengths") >= 0, model == "chain");
        }
    }

    void theLargestClusterShowsTheWholeTransitionAndThePicture() {
        Desk desk(Desk::small(10));
        desk.settle();
        desk.clickTab("largest");
        const LargestPanel& panel = desk.panel<LargestPanel>();
        const PicturePanel& picture = desk.panel<PicturePanel>();
        Desk::await([&] { return !panel.isComputing(); });
        QCOMPARE(panel.curves().parameters.sizes, desk.parameters().sizes);
        for (std::size_t i = 0; i < desk.parameters().sizes.size(); ++i) {
            const Trace& mean = panel.view()->plot().traces.at(i);
            QCOMPARE(mean.y.front(), 1.0 / desk.parameters().sizes[i]);
            QCOMPARE(mean.y.back(), 1.0);
        }
        for (const QString size : {"64", "5000"})
            for (const QString control : {"0", "0.2", "0.3", "0.5", "1"}) {
                desk.type("pictureSize", size);
                desk.type("control", control);
                Desk::await([&] { return picture.isSettled() && !panel.isComputing(); });
                const Picture& shown = *picture.picture();
                QCOMPARE(panel.view()->handle(), std::optional(control.toDouble()));
                QCOMPARE(panel.view()->handleShare(),
                         std::optional(shown.clusterSize[shown.largest] / size.toDouble()));
            }
        panel.view()->setFocus();
        desk.press("Left");
        QVERIFY(desk.session().control() < 1);

        desk.session().setModel(Model::Ising);
        QCOMPARE(desk.window().workspace().tab().word, "curves");
        QVERIFY(!desk.window().workspace().hasTab("largest"));
    }

    void theHistogramsFollowTheControl() {
        Desk desk(Desk::small(10));
        desk.clickTab("clusters");
        const HistogramPanel& panel = desk.panel<HistogramPanel>();
        const auto settleAt = [&](const QString& control) {
            desk.type("control", control);
            Desk::await([&] { return panel.isSettled(); });
        };
        settleAt("1");
        QCOMPARE(panel.distributions().clusterSizes.front().mean, 0.0);
        QCOMPARE(panel.distributions().bondLengths.front().mean, 1023.0 / 1024);
        settleAt("0");
        QCOMPARE(panel.distributions().clusterSizes.front().mean, 1.0);
        settleAt("0.25");
        for (const ExportItem& item : desk.figures("clusters"))
            verifyExports(item);

        // Hidden histograms are not kept up, and must not pass for those of the new value.
        desk.clickTab("curves");
        desk.type("control", "0.4");
        QVERIFY(panel.figures().first()->isFigureEmpty());
        desk.type("control", "0.25");
        desk.clickTab("clusters");
        Desk::await([&] { return panel.isSettled(); });
    }

    void theAlgorithmIsSteppedLengthByLength() {
        Desk desk(Desk::small(10));
        desk.clickTab("algorithm");
        const AlgorithmPanel& panel = desk.panel<AlgorithmPanel>();
        desk.type("control", "0.6");
        Desk::await([&] { return panel.timings().size() >= 12; });
        for (const ExportItem& item : desk.figures("algorithm"))
            verifyExports(item);
        for (Size length = 1; length < panel.request().size; ++length) {
            QCOMPARE(panel.length(), length);
            desk.click("algorithmStep");
        }
        QCOMPARE(panel.length(), 1U);
        desk.click("algorithmPlay");
        Desk::await([&] { return panel.length() > 1; });
        desk.click("algorithmRestart");
        QCOMPARE(panel.length(), 1U);
    }
};

LRPERC_TEST_SUITE(FeedsTest)
#include "FeedsTest.moc"
