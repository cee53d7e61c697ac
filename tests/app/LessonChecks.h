#pragma once

#include "app/gui/lessons/LessonGuide.h"
#include "engine/theory/Theory.h"
#include "tests/app/Desk.h"
#include "widgets/pictures/PicturePanel.h"

namespace lrperc::test {

/// The base of the suites that do in the real window what each lesson says to try, and check its explanation.
/// A lesson's check is the slot of its name in camel case, and finds the lesson open with a prediction made.
class LessonChecks : public QObject {
protected:
    /// One window serves all lessons, as it does for a student, so the lessons on a scan share their data.
    std::unique_ptr<Desk> m_desk;

    static QString checkOf(QString lesson) {
        for (qsizetype dash = 0; (dash = lesson.indexOf(u'-')) >= 0;)
            lesson.replace(dash, 2, lesson[dash + 1].toUpper());
        return lesson;
    }

    static bool agrees(const Estimate& estimate, const Estimate& expected) {
        return std::abs(estimate.value - expected.value) < 4 * std::hypot(estimate.error, expected.error);
    }
    static theory::PublishedRow published(double sigma) {
        return theory::publishedRow(sigma).value_or(theory::PublishedRow());
    }
    /// Waits until an estimate has an error below `precision`, and fails unless that first one agrees.
    static void compareOnce(const std::function<std::optional<Estimate>()>& live, const Estimate& expected,
                            double precision) {
        Estimate found;
        Desk::await(
            [&] {
                return (found = live().value_or(Estimate{0, precision})).error < precision;
            },
            "the precision");
        Desk::require(agrees(found, expected),
                      QString("%1 ± %2 is not %3").arg(found.value).arg(found.error).arg(expected.value));
    }
    void awaitThreshold(const Estimate& expected, double precision) {
        compareOnce([this] { return m_desk->estimates().critical; }, expected, precision);
    }
    bool crossesNear(Observable observable, double control, double distance) {
        return std::ranges::any_of(m_desk->estimates().crossings, [=](const Crossing& crossing) {
            return crossing.observable == observable && std::abs(crossing.control.value - control) < distance;
        });
    }
    Curves awaitCurves(Count realizations) {
        const std::optional<Curves>& curves = m_desk->session().analysis().curves();
        Desk::await([&] { return curves && curves->sizes.back().realizations >= realizations; }, "curves");
        return curves.value_or(Curves());
    }
    SharedPicture awaitPicture() {
        const PicturePanel& panel = m_desk->panel<PicturePanel>();
        Desk::await([&] { return panel.isSettled(); }, "the picture");
        return panel.picture();
    }
    double picturedShare() {
        const SharedPicture picture = awaitPicture();
        return static_cast<double>(picture->clusterSize[picture->largest]) / picture->sites();
    }

    /// Returns the lessons of the first two chapters, or of the others.
    static QStringList lessonsOf(bool firstChapters) {
        QStringList names;
        for (const Chapter& chapter : chapters())
            if ((chapter.number == 1 || chapter.number == 2) == firstChapters)
                names << chapter.names;
        return names;
    }
    void requireChecksFor(const QStringList& names) const {
        for (const QString& name : names)
            Desk::require(metaObject()->indexOfSlot(qPrintable(checkOf(name) + "()")) >= 0,
                          name + " has no check");
    }
    void openLessonOfSlot() {
        for (const QString& name : lessonNames())
            if (checkOf(name) == QTest::currentTestFunction()) {
                m_desk->clickMenu("lesson-" + name);
                m_desk->predict();
            }
    }
};

} // namespace lrperc::test
