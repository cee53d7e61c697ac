#include "engine/text/Format.h"
#include "tests/app/Desk.h"
#include "tests/support/Suite.h"
#include "widgets/panels/curves/CurvesPanel.h"
#include "widgets/plot/PlotView.h"

#include <QApplication>

using namespace lrperc;
using namespace lrperc::test;

/// What a newcomer sees first, and the way to the rest.
class FirstScreenTest : public QObject {
    Q_OBJECT

private slots:
    void givesOneResultAndTheRestAClickAway() {
        Desk desk(Desk::small(2000));
        desk.settle();
        const Plot& plot = desk.panel<CurvesPanel>().view(Observable::Ratio)->plot();
        QCOMPARE(formatPlusMinus({0.25493, 0.00031}), "0.2549 ± 0.0003");
        QCOMPARE(formatPlusMinus({0.35031, 0.00121}), "0.3503 ± 0.0012");
        QVERIFY(desk.text("thresholdMeaning").contains("giant cluster"));
        QCOMPARE(desk.text("threshold"), "Cc = " + formatPlusMinus(desk.estimates().critical.value()));
        QCOMPARE(plot.headline, "How much one cluster dominates, Q_G");
        for (const char* name : {"inverseNu", "eta", "scalingFit", "quote", "seed", "windowMin"})
            QVERIFY2(!desk.find(name)->isVisible(), name);

        desk.click("detailsFold");
        QVERIFY(desk.find("inverseNu")->isVisible());
        QVERIFY(desk.text("quote").startsWith("Quote Cc = " + formatEstimate(*desk.estimates().critical)));
        QVERIFY(desk.text("differences").contains("cross-checks"));
        QVERIFY(plot.headline.startsWith("Last crossing"));
    }

    void slidersShowTheirRanges() {
        Desk desk(Desk::small(4, {"--grid", "0.2:0.3:9"}));
        QCOMPARE(desk.text("sigmaEnd"), "1.25");
        QCOMPARE(desk.text("controlEnd"), "1");
        desk.type("sigma", "3");
        QCOMPARE(desk.text("sigmaEnd"), "3");
    }

    void saysOnWhichSideThePictureLies_data() {
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<QString>("control");
        QTest::addColumn<QString>("pattern");
        const auto row = [](const char* options, const QString& control, const QString& pattern) {
            QTest::addRow("%s at %s", options, qPrintable(control))
                << QString(options).split(u' ') << control << pattern;
        };
        row("--sigma 0.5", "0.1", "^Below.*stay small");
        row("--sigma 0.5", "0.255", "^Near.*all sizes");
        row("--sigma 0.5", "0.4", "^Above.*giant");
        row("--sigma 0", "0.1", "^No threshold.*rare bonds");
        row("--sigma 1.2", "0.9", "^No threshold.*pieces");
        row("--grid 0:0.15:9", "0.05", "^Below");
        row("--grid 0:0.15:9", "0.5", "not known");
        row("--model square --sizes 16,64", "0.7", "^Above.*giant");
        row("--model ising --sizes 16,64", "3", "^Above.*magnet");
    }

    void saysOnWhichSideThePictureLies() {
        QFETCH(QStringList, options);
        QFETCH(QString, control);
        QFETCH(QString, pattern);
        Desk desk(Desk::small(1000, options));
        desk.settle();
        desk.type("control", control);
        const QString line = desk.text("regime").simplified();
        QVERIFY2(line.contains(QRegularExpression(pattern)), qPrintable(line));
    }

    void theControlFollowsTheThresholdAgain() {
        Desk desk(Desk::small(1000));
        desk.settle();
        for (const QString prefix : {"", "presenter-"}) {
            desk.window().setPresentation(!prefix.isEmpty());
            QVERIFY(!desk.find(prefix + "followThreshold")->isEnabled());
            desk.type(prefix + "control", "0.9");
            QVERIFY(desk.text(prefix + "regime").startsWith("Above"));
            desk.click(prefix + "followThreshold");
            QVERIFY(desk.text(prefix + "regime").startsWith("Near"));
        }
        desk.type("presenter-sigma", "0.2");
        desk.settle();
        QCOMPARE_LT(desk.session().control(), 0.12);
    }

    void foldsAreRememberedButNotALessonsChoice() {
        const auto detailsAfter = [](Desk& desk, std::optional<bool> details) {
            ViewSetup setup = desk.window().arrangement();
            setup.details = details;
            desk.window().arrange(setup);
            return desk.find("detailsFold")->property("checked").toBool();
        };
        {
            Desk desk(Desk::small(4));
            QVERIFY(detailsAfter(desk, true));
            QVERIFY(!detailsAfter(desk, {}));
            desk.click("detailsFold");
            desk.click("fold");
            QVERIFY(!detailsAfter(desk, false));
            desk.press("Ctrl+Q");
        }
        Desk desk(Desk::small(4), Desk::Home::Kept);
        QVERIFY(desk.find("detailsFold")->property("checked").toBool());
        QVERIFY(desk.find("seed")->isVisible());
        desk.clickMenu("resetLayout");
        QVERIFY(!detailsAfter(desk, {}));
        QVERIFY(!desk.find("seed")->isVisible());
    }

    void aPresentationShowsTheExponents() {
        Desk desk(Desk::small(2000, {"--presentation"}));
        desk.settle();
        QCOMPARE(desk.text("presenter-exponents"), "");
        desk.click("presenter-details");
        QVERIFY(
            desk.text("presenter-exponents").contains(formatEstimate(desk.estimates().inverseNu.value())));
        QVERIFY(desk.text("presenter-exponents").contains(formatEstimate(desk.estimates().eta.value())));
        desk.press("F4");
        QCOMPARE(desk.text("presenter-exponents"), "");
    }

    void tabGoesInReadingOrder() {
        Desk desk(Desk::small(2000));
        desk.settle();
        const QStringList order{"model", "sigmaSlider", "sigma",      "controlSlider", "control",
                                "sizes", "fold",        "findButton", "detailsFold",   "tabs"};
        for (const QString& name : order) {
            desk.press("Tab");
            QCOMPARE(QApplication::focusWidget()->objectName(), name);
        }
        desk.press("Shift+Tab");
        QCOMPARE(QApplication::focusWidget()->objectName(), "detailsFold");
    }
};

LRPERC_TEST_SUITE(FirstScreenTest)
#include "FirstScreenTest.moc"
