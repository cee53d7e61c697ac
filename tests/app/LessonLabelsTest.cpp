#include "app/gui/lessons/Lesson.h"
#include "app/gui/lessons/LessonGuide.h"
#include "tests/app/Desk.h"
#include "tests/support/Suite.h"
#include "tests/widgets/Overlaps.h"
#include "widgets/theme/Theme.h"

using namespace lrperc;
using test::Desk;

/// No legend or label covers data in any lesson, on screen or in an export. That must hold at every moment of
/// a run, so each lesson is checked as soon as it shows something.
class LessonLabelsTest : public QObject {
    Q_OBJECT

    QStringList m_overlaps;
    int m_plots = 0;
    int m_plotsWithPins = 0;

    static QList<PlotView*> shownPlots(Desk& desk) {
        QList<PlotView*> views = desk.window().findChildren<PlotView*>();
        views.removeIf([](const PlotView* view) { return !view->isVisible(); });
        return views;
    }

    void check(Desk& desk, const QString& lesson) {
        QCoreApplication::processEvents();
        for (PlotView* view : shownPlots(desk)) {
            m_plots += view->isFigureEmpty() ? 0 : 1;
            m_plotsWithPins += view->plot().pinned.isEmpty() ? 0 : 1;
            for (const QString& overlap : test::overlapsOnScreen(*view) + test::overlapsInExports(*view))
                m_overlaps << lesson + ": " + overlap;
        }
    }

    /// Pins the lesson's run, and shows it with those of the lessons before.
    static void pinAndShowAll(Desk& desk) {
        PinController& pins = desk.session().pins();
        if (std::ssize(pins.entries()) == maxPins)
            pins.unpin(pins.entries().back().pin.number);
        if (desk.window().activity().documentMaker())
            pins.pin(desk.window().activity());
        Desk::await([&pins] { return pins.isSettled(); }, "the pin");
        for (const PinnedRun& pin : pins.pinnedRuns())
            pins.setHidden(pin.number, false);
    }

private slots:
    void cleanup() { Theme::instance().setPresentation(false); }

    void nothingCoversData_data() {
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<QSize>("size");
        QTest::newRow("laptop") << QStringList() << QSize(1366, 768);
        QTest::newRow("projector, in German")
            << QStringList{"--language", "de", "--presentation"} << QSize(1024, 768);
    }

    void nothingCoversData() {
        QFETCH(QStringList, options);
        QFETCH(QSize, size);
        Desk desk(Desk::small(10, options));
        desk.window().showNormal();
        desk.window().resize(size);
        m_overlaps.clear();
        m_plots = m_plotsWithPins = 0;
        for (const QString& name : lessonNames()) {
            desk.explorer().lessons().open(name);
            desk.session().pins().hideAll();
            QCoreApplication::processEvents();
            for (PlotView* view : shownPlots(desk))
                for (const QString& overlap : test::overlapsOnScreen(*view))
                    m_overlaps << name + " as it opens: " + overlap;
            // A lesson may hide data and answers at first, and those bring most of the labels.
            for (PlotView* view : shownPlots(desk)) {
                view->setAnswersHidden(false);
                view->setDataHidden(false);
            }
            // Some plots stay empty until the student acts, so the wait may end without data.
            const auto hasResult = [](const PlotView* view) {
                return !view->isFigureEmpty() && (!view->handle() || !view->plot().guides.empty());
            };
            std::ignore =
                QTest::qWaitFor([&] { return std::ranges::all_of(shownPlots(desk), hasResult); }, 1200);
            check(desk, name);
            pinAndShowAll(desk);
            check(desk, name + " with pins");
        }
        m_overlaps.removeDuplicates();
        QVERIFY2(m_overlaps.isEmpty(), qPrintable(QString("%1 overlaps:\n").arg(m_overlaps.size()) +
                                                  m_overlaps.mid(0, 20).join(u'\n')));
        QVERIFY(m_plots >= lessonNames().size() && m_plotsWithPins > 0);
    }
};

LRPERC_TEST_SUITE(LessonLabelsTest)
#include "LessonLabelsTest.moc"
