#include "tests/support/Studies.h"
#include "tests/support/Suite.h"
#include "tests/widgets/PlotFixture.h"
#include "widgets/pictures/TinyChainView.h"
#include "widgets/platform/ScreenReader.h"
#include "widgets/theme/Theme.h"

#include <QSignalSpy>
#include <QTest>

using namespace lrperc;
using namespace lrperc::test;

class TinyChainTest : public QObject {
    Q_OBJECT

    using Bonds = std::vector<TinyChainView::Bond>;

    static Bonds allPairs() {
        Bonds pairs;
        for (int one = 0; one < TinyChainView::sites; ++one)
            for (int other = one + 1; other < TinyChainView::sites; ++other)
                pairs.emplace_back(one, other);
        return pairs;
    }

private slots:
    void cleanup() { Theme::instance().setPresentation(false); }

    void theSumsAreWorkedOutWithTheirNumbers() {
        TinyChainView view;
        const QSignalSpy changed(&view, &TinyChainView::changed);
        view.setBonds({{4, 0}, {0, 1}, {2, 5}, {0, 1}, {3, 3}, {2, 6}});
        QCOMPARE(view.bonds(), (Bonds{{0, 1}, {0, 4}, {2, 5}}));
        QCOMPARE(view.workings(),
                 QStringList({"Cluster sizes: s = 3, 2, 1", "S = Σs²/N = (3² + 2² + 1²)/6 = 2.33",
                              "Q_G = Σs⁴/(Σs²)² = (3⁴ + 2⁴ + 1⁴)/14² = 0.50"}));
        view.setBonds(view.bonds());
        QCOMPARE(changed.size(), 1);
        view.setBonds(allPairs());
        view.setRatioVisible(false);
        QCOMPARE(view.workings(), QStringList({"Cluster sizes: s = 6", "S = Σs²/N = 6²/6 = 6.00"}));
    }

    void theMeansOverAllRealizationsAreThoseOfTheSimulation() {
        const double sigma = 0.5;
        const double control = 0.4;
        const SizeCurves simulated =
            curvesOf(simulate({Model::Chain, sigma, Boundary::Open, {6}, {control, control, 1}}, 1, 200'000))
                .sizes.front();
        const Bonds pairs = allPairs();
        TinyChainView view;
        double meanSize = 0;
        double ratio = 0;
        for (unsigned open = 0; open < 1U << pairs.size(); ++open) {
            Bonds bonds;
            double weight = 1;
            for (std::size_t i = 0; i < pairs.size(); ++i) {
                const double chance = control / std::pow(pairs[i].second - pairs[i].first, 1 + sigma);
                const bool on = (open >> i & 1U) != 0;
                weight *= on ? chance : 1 - chance;
                if (on)
                    bonds.push_back(pairs[i]);
            }
            view.setBonds(bonds);
            meanSize += weight * view.meanSize();
            ratio += weight * view.ratio();
        }
        for (const auto& [series, exact] :
             {std::pair(simulated.susceptibility, meanSize), std::pair(simulated.ratio, ratio)}) {
            QCOMPARE_LT(series.error.front(), 0.002 * exact);
            QCOMPARE_LT(std::abs(deviation(series.value.front(), series.error.front(), exact)), 4);
        }
    }

    void everyBondTakesAClickAtAnySize() {
        for (const bool presenting : {false, true})
            for (const QSize size : {QSize(1000, 500), QSize(340, 300), QSize(400, 700), QSize(1000, 240)}) {
                Theme::instance().setPresentation(presenting);
                TinyChainView view;
                showPanel(view, size);
                for (const auto& [one, other] : allPairs()) {
                    QTest::mouseClick(&view, Qt::LeftButton, {}, view.pointOnBond(other, one));
                    QCOMPARE(view.bonds(), (Bonds{{one, other}}));
                    QTest::mouseDClick(&view, Qt::LeftButton, {}, view.pointOnBond(one, other));
                    QCOMPARE(view.bonds(), Bonds());
                }
                QTest::mouseClick(&view, Qt::LeftButton, {}, {2, view.height() - 2});
                QCOMPARE(view.bonds(), Bonds());
            }
    }

    void aTapTurnsABondOn() {
        TinyChainView view;
        showPanel(view, {800, 500});
        const std::unique_ptr<QPointingDevice> screen(QTest::createTouchDevice());
        const QPoint beside = view.pointOnBond(0, 5) + QPoint(0, 9);
        QTest::touchEvent(view.windowHandle(), screen.get()).press(0, beside);
        QTest::touchEvent(view.windowHandle(), screen.get()).release(0, beside);
        QTRY_COMPARE(view.bonds(), (Bonds{{0, 5}}));
    }

    void keysReachEveryBondAndEachStepIsSpoken() {
        TinyChainView view;
        showPanel(view);
        const QSignalSpy said(&ScreenReader::instance(), &ScreenReader::said);
        QTest::keyClick(&view, Qt::Key_Right);
        QTest::keyClick(&view, Qt::Key_Up);
        QCOMPARE(said.last().first().toString(), "The bond between sites a and c is off.");
        QTest::keyClick(&view, Qt::Key_Space);
        QCOMPARE(view.bonds(), (Bonds{{0, 2}}));
        QVERIFY(said.last().first().toString().startsWith(
            "The bond between sites a and c is on. Cluster sizes: s = 2, 1, 1, 1, 1. S = "));
        for (std::size_t pair = 1; pair < allPairs().size(); ++pair) {
            QTest::keyClick(&view, Qt::Key_Left);
            QTest::keyClick(&view, Qt::Key_Space);
        }
        QCOMPARE(view.bonds(), allPairs());
    }
};

LRPERC_TEST_SUITE(TinyChainTest)
#include "TinyChainTest.moc"
