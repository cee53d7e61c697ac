#include "engine/picture/PictureMaker.h"
#include "tests/support/Suite.h"
#include "widgets/pictures/Painting.h"
#include "widgets/theme/Theme.h"

#include <QTest>

using namespace lrperc;

class LatticeArcsTest : public QObject {
    Q_OBJECT

    static Scene sceneOf(Size side, double control) {
        Scene scene;
        scene.picture =
            PictureMaker().make({{{Model::Plane, 1, Boundary::Periodic, 1}, side, control}}, RunControl());
        scene.size = {600, 640};
        scene.style = Theme::instance().style();
        return scene;
    }

private slots:
    void aSmallTorusShowsEveryLongBondTheShortWayRound() {
        constexpr Size side = 32;
        const Scene scene = sceneOf(side, 0.1);
        const GridProjection grid = scene.gridProjection();
        const LatticeArcs drawn = arcsOf(scene, grid);
        const auto geometry = systemOf(Model::Plane).geometry(scene.specimen().source.parameters(), side);
        QVERIFY(drawn.complete);
        QCOMPARE(std::ssize(drawn.arcs),
                 std::ranges::count_if(scene.picture->bonds,
                                       [&](const PictureBond& bond) { return geometry->classOf(bond) > 1; }));
        QVERIFY(std::ranges::any_of(drawn.arcs, &LatticeArc::wraps));
        for (const LatticeArc& arc : drawn.arcs) {
            QCOMPARE(std::hypot(arc.step.x(), arc.step.y()),
                     grid.spacing() * geometry->distance(geometry->classOf(arc.bond)));
            QCOMPARE(grid.whole().contains(grid.position(arc.bond.from) + arc.step), !arc.wraps);
        }
    }

    void aDensePlaneShowsSomeOfThem() {
        const Scene scene = sceneOf(128, 0.5);
        const LatticeArcs drawn = arcsOf(scene, scene.gridProjection());
        QVERIFY(!drawn.complete);
        QCOMPARE_GT(drawn.arcs.size(), 100U);
        QCOMPARE_LT(drawn.arcs.size(), scene.picture->bonds.size() / 4);
    }
};

LRPERC_TEST_SUITE(LatticeArcsTest)
#include "LatticeArcsTest.moc"
