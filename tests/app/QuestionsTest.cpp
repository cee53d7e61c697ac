#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"
#include "widgets/export/OnDemandPanel.h"
#include "widgets/plot/PlotView.h"

#include <QTabBar>

using namespace lrperc;
using test::Desk;

/// The tabs, and the pages within them that show what clusters look like.
class QuestionsTest : public QObject {
    Q_OBJECT

    static QStringList view(const QString& link) { return {"https://example.org/#seed=1&" + link}; }
    /// Opens a page, and returns its first figure once that is complete.
    static ExportItem finished(Desk& desk, const PageId& page) {
        desk.clickTab(page);
        desk.settle();
        ExportItem item = desk.figures(page).first();
        Desk::await(
            [&] { return !item.figure->isFigureEmpty() && (!item.panel || !item.panel->isComputing()); },
            "the figure");
        return item;
    }
    static QString textsOf(const ExportItem& item) {
        const auto* view = dynamic_cast<const PlotView*>(item.figure);
        const Plot& plot =
            (view ? view : dynamic_cast<const QWidget&>(*item.figure).findChild<PlotView*>())->plot();
        QStringList texts{plot.subtitle};
        for (const Trace& trace : plot.traces)
            texts << trace.name;
        return texts.join(u'\n');
    }

private slots:
    void sixQuestionsHoldAllPages() {
        Desk desk(Desk::small(10));
        const auto* tabs = desk.find<QTabBar>("tabs");
        QCOMPARE(tabs->count(), 6);
        for (int tab = 0; tab < tabs->count(); ++tab)
            QVERIFY(tabs->tabText(tab).endsWith(u'?'));
        QCOMPARE(desk.window().workspace().tab().word, "curves");
        for (const auto& [keys, page] : {std::pair("Ctrl+3", "outbreak"),
                                         {"Ctrl+3", "connectivity"},
                                         {"Ctrl+2", "largest"},
                                         {"Ctrl+3", "connectivity"},
                                         {"Ctrl+3", "distance"},
                                         {"Ctrl+3", "outbreak"}}) {
            desk.press(keys);
            QCOMPARE(desk.window().workspace().tab().word, page);
        }
    }

    void releasedNamesOpenTheirPages() {
        for (const QString page :
             {"curves", "largest", "clusters", "drift", "collapse", "growth", "phase-diagram", "algorithm"}) {
            Desk desk(view("sizes=16,32&realizations=10&tab=" + page));
            QCOMPARE(desk.window().workspace().tab().word, page);
            QVERIFY(desk.window().workspace().page().widget()->isVisible());
        }
    }

    void connectivityFollowsTheControlAndHasItsGuides() {
        Desk desk(view("sigma=0.6&sizes=100,400&realizations=10&control=0.1"));
        const auto firstPoint = [&] {
            const FigureData data = finished(desk, "connectivity").figure->figureData();
            return data.rows.first().at(data.columns.indexOf("G")).toDouble();
        };
        QCOMPARE_LT(firstPoint(), 0.2);
        desk.type("control", "1");
        QCOMPARE(firstPoint(), 1.0);
        const QString texts = textsOf(finished(desk, "connectivity"));
        LRPERC_CONTAINS(texts, "1 − η = −0.4, with η = 1.4");
        LRPERC_CONTAINS(texts, "−1 − σ = −1.6");
    }

    void eachNewPageExportsItsValuesWithErrorsAndOrigin() {
        Desk desk(view("model=sites&sizes=16,32,64&realizations=2000"));
        for (const auto& [page, columns] : {std::pair("spanning", "L,p,spanning,spanning_err"),
                                            {"finite", "L,p,S_finite,S_finite_err"},
                                            {"connectivity", "G,G_err"},
                                            {"distance", "D,D_err"},
                                            {"exponents", "fractal_dimension,1."}}) {
            const ExportItem item = finished(desk, page);
            LRPERC_CONTAINS(QString(figureBytes(item, ExportFormat::Csv, {})), columns);
            LRPERC_CONTAINS(QString(figureBytes(item, ExportFormat::Svg, {})), "model=sites");
        }
        LRPERC_CONTAINS(textsOf(finished(desk, "finite")), "peak at p = 0.5");
        QCOMPARE(desk.figures("exponents").last().figure->figureData().rows.size(), 3);
    }

    void aPageIsOfferedOnlyWhereItHolds() {
        Desk desk(Desk::small(10));
        for (const auto& [model, expected] :
             {std::pair(Model::Chain, "finite outbreak connectivity distance"),
              {Model::Plane, "finite outbreak connectivity distance"},
              {Model::Square, "spanning finite outbreak connectivity distance"},
              {Model::Sites, "spanning finite outbreak connectivity distance"},
              {Model::Ising, "connectivity"}}) {
            desk.session().setModel(model);
            QStringList pages{"spanning", "finite", "outbreak", "connectivity", "distance"};
            pages.removeIf([&](const QString& page) { return !desk.window().workspace().hasTab(page); });
            QCOMPARE(pages.join(u' '), expected);
        }
    }
};

LRPERC_TEST_SUITE(QuestionsTest)
#include "QuestionsTest.moc"
