#include "app/gui/shell/TableWindow.h"
#include "app/gui/session/TableController.h"
#include "engine/storage/Files.h"
#include "engine/storage/tables/TableResults.h"
#include "engine/text/Format.h"
#include "tests/app/Desk.h"
#include "tests/support/MadeTable.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"
#include "widgets/plot/PlotView.h"

#include <QAction>
#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QTemporaryDir>

using namespace lrperc;
using test::Desk;

/// Users' own tables in the window.
class TableWindowTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString stored(const QString& name, const QByteArray& content) {
        writeFile(m_folder.filePath(name), content);
        return m_folder.filePath(name);
    }

    QStringList fileForEachSize() {
        QStringList paths;
        for (const TableCurve& curve : test::made::curves())
            paths << stored(QString("L%1.dat").arg(curve.size), test::made::rows({curve}, "%x %y %e\n"));
        return paths;
    }

    static void enter(Desk& desk, const QString& option, const QString& text) {
        desk.type("table-" + option, text);
        desk.settle();
    }

    static const Plot& plotOf(Desk& desk, const QString& name) { return desk.find<PlotView>(name)->plot(); }

private slots:
    void textLeftInABoxCountsWhenTheWindowGoes() {
        Desk desk(Desk::small(10));
        desk.session().files().openAny(fileForEachSize());
        desk.settle();
        enter(desk, "power", "0");
        QTest::keyClicks(desk.find<QWidget>("table-power"), ".25");
        emit desk.window().languageChosen("de");
        QCoreApplication::processEvents();
        desk.settle();
        QCOMPARE(desk.session().files().tables().options().power, 0.25);
        // The desk ends with such text too, which the sanitizers watch.
        enter(desk, "power", "0");
        QTest::keyClicks(desk.find<QWidget>("table-power"), ".5");
    }

    void fitsATableBesideTheStudy() {
        Desk desk(Desk::small(10));
        desk.settle();
        const SharedStudy before = desk.study().study();
        const QString path = stored("all.csv", "L,T,U,dU\n" + test::made::rows(test::made::curves()));
        desk.clickMenu("open");
        desk.giveFile(path);
        QCOMPARE(desk.study().study(), before);

        const UserTables tables = loadTables({path});
        const TableFit fit = fitTables(tables, {});
        LRPERC_CONTAINS(desk.text("tableResult"),
                        "Tc = " + formatPlusMinus(fit.estimates.critical.value_or(Estimate())));
        LRPERC_CONTAINS(desk.text("tableResult"), "Sizes fitted: 16, 32, 64, 128");
        LRPERC_CONTAINS(desk.text("tableNotes"), "Y from column “U”");
        // Collapsed, every size has the height of the scaling function.
        QCOMPARE(plotOf(desk, "table-collapse").traces.size(), 4U);
        for (const Trace& trace : plotOf(desk, "table-collapse").traces)
            QVERIFY(std::abs(trace.y.back() - 1.2 - std::tanh(trace.x.back())) < 0.15);

        desk.find<QAction>("tableExportResults")->trigger();
        desk.giveFile(m_folder.filePath("results.json"));
        QCOMPARE(readFile(m_folder.filePath("results.json"), 1 << 20), estimatesJson(tables, fit));

        emit desk.window().languageChosen("de");
        QCoreApplication::processEvents();
        desk.settle();
        LRPERC_CONTAINS(desk.text("tableNotes"), "Spalte");
    }

    void theControlsChangeTheFit() {
        Desk desk(fileForEachSize());
        desk.settle();
        const TableController& tables = desk.session().files().tables();
        QVERIFY(tables.fit()->fittedPower);
        enter(desk, "power", "1/8");
        QCOMPARE(tables.fit()->estimates.power, 0.125);
        QVERIFY(!tables.fit()->fittedPower);

        emit desk.find<PlotView>("table-crossings")->activated(16);
        desk.settle();
        QCOMPARE(desk.text("table-exclude"), "16");
        QCOMPARE(plotOf(desk, "table-crossings").traces.at(0).ink.kind, Ink::Inactive);
        QCOMPARE(plotOf(desk, "table-collapse").traces.size(), 3U);

        enter(desk, "range", "5:6");
        LRPERC_CONTAINS(desk.text("rangeError"), "No value of X");
        QCOMPARE(desk.text("tableResult"), "");
        enter(desk, "range", "");
        QCOMPARE(desk.text("rangeError"), "");
        QCOMPARE(tables.fit()->estimates.status, Status::Found);
    }

    void anAmbiguousTableAsksForItsColumns() {
        Desk desk({stored("two.csv",
                          "L,T,E,M,err\n" + test::made::rows(test::made::curves(), "%L,%x,%x,%y,%e\n"))});
        desk.settle();
        LRPERC_CONTAINS(desk.text("columnsError"), "“E”, “M”");
        enter(desk, "columns", "L,T,M,err");
        QCOMPARE(desk.text("columnsError"), "");
        QVERIFY(desk.session().files().tables().tables()->curves == test::made::curves());
    }

    void droppedTablesOpenAndJunkLeavesThem() {
        Desk desk(Desk::small(4));
        const auto drop = [&desk](QWidget& window, const QStringList& paths) {
            QMimeData data;
            QList<QUrl> urls;
            for (const QString& path : paths)
                urls << QUrl::fromLocalFile(path);
            data.setUrls(urls);
            const QPoint at(500, 300);
            QDragEnterEvent arrival(at, Qt::CopyAction, &data, Qt::LeftButton, {});
            QApplication::sendEvent(window.windowHandle(), &arrival);
            QDropEvent event(at, Qt::CopyAction, &data, Qt::LeftButton, {});
            QApplication::sendEvent(window.windowHandle(), &event);
            desk.settle();
        };
        drop(desk.window(), fileForEachSize());
        const QString result = desk.text("tableResult");
        LRPERC_CONTAINS(result, "1/ν");
        drop(*desk.explorer().tableWindow(), {stored("letter.txt", "Dear all,\n")});
        LRPERC_CONTAINS(desk.text("tableFailureText"), "letter.txt");
        QCOMPARE(desk.text("tableResult"), result);
    }
};

LRPERC_TEST_SUITE(TableWindowTest)
#include "TableWindowTest.moc"
