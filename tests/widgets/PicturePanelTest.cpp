#include "widgets/pictures/PicturePanel.h"
#include "engine/picture/PictureMaker.h"
#include "tests/support/Suite.h"
#include "widgets/pictures/Painting.h"
#include "widgets/pictures/PictureCanvas.h"
#include "widgets/theme/Theme.h"

#include <QAbstractButton>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QSignalSpy>
#include <QTest>

using namespace lrperc;

class PicturePanelTest : public QObject {
    Q_OBJECT

    std::unique_ptr<PicturePanel> m_panel;
    PictureCanvas* m_canvas = nullptr;
    PictureMaker m_maker;

    bool settles() {
        return QTest::qWaitFor([this] { return m_panel->isSettled(); }, 20'000);
    }
    void click(const char* name) {
        QTest::mouseClick(m_panel->findChild<QAbstractButton*>(name), Qt::LeftButton);
    }
    void pointAt(const QPointF& at, Qt::MouseButtons buttons = {}) {
        QMouseEvent move(QEvent::MouseMove, at, m_canvas->mapToGlobal(at), Qt::NoButton, buttons, {});
        QCoreApplication::sendEvent(m_canvas, &move);
    }
    void turnWheel(const QPointF& at, int notches) {
        QWheelEvent turn(at, m_canvas->mapToGlobal(at), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase,
                         false);
        QCoreApplication::sendEvent(m_canvas, &turn);
    }
    void typeSize(const QString& text) {
        auto* field = m_panel->findChild<QLineEdit*>("pictureSize");
        field->selectAll();
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }
    QPointF positionOf(Site site) const { return m_canvas->scene().projection()->position(site); }

private slots:
    void init() {
        m_panel = std::make_unique<PicturePanel>();
        m_canvas = m_panel->findChild<PictureCanvas*>();
        connect(m_panel.get(), &PicturePanel::pictureWanted, this, [this](const PictureRequest& request) {
            m_panel->showPicture(m_maker.make(request, RunControl()));
        });
        connect(m_panel.get(), &PicturePanel::controlRequested, m_panel.get(), &PicturePanel::setControl);
        m_panel->setSource({Model::Chain, 0.5, Boundary::Open, 3});
        m_panel->setControl(0.3);
        m_panel->resize(950, 250);
        m_panel->show();
        QVERIFY(settles());
    }
    void cleanup() {
        m_panel.reset();
        Theme::instance().setDark(false);
    }

    void pointingAtASiteHighlightsItsCluster() {
        for (const PictureSource& source : {PictureSource{Model::Chain, 0.5, Boundary::Open, 3},
                                            {Model::Chain, 0.5, Boundary::Periodic, 3},
                                            {Model::Square, 0, Boundary::Open, 3}}) {
            m_panel->setSource(source);
            const Picture& picture = *m_panel->picture();
            int inView = 0;
            for (Site site = 0; site < picture.sites(); ++site) {
                if (!m_canvas->scene().mainPane().area.contains(positionOf(site)))
                    continue;
                ++inView;
                pointAt(positionOf(site));
                QCOMPARE(m_canvas->scene().highlighted, picture.cluster[site]);
                QVERIFY(m_canvas->readOut().contains(picture.sizeAt(site) == 1
                                                         ? QString("Lone")
                                                         : QString(" %1 sites").arg(picture.sizeAt(site))));
            }
            QVERIFY(inView >= 64);
        }
    }

    void onlyTheLargestClusterHasTheColourThatTheKeyGivesIt() {
        for (const double control : {0.1, 0.2, 0.3, 0.6}) {
            m_panel->setControl(control);
            const Picture& picture = *m_panel->picture();
            const ClusterPalette palette(m_canvas->scene());
            const KeyEntry largest = palette.key().front();
            QCOMPARE(largest.meaning, "largest cluster");
            for (Site site = 0; site < picture.sites(); ++site)
                QCOMPARE(palette.color(site) == largest.colors.first(),
                         picture.cluster[site] == picture.largest);
        }
    }

    void thePartsOfTheHeadingKeepTheirLengths() {
        const QStringList before = sceneHeading(m_canvas->scene());
        for (const double control : {0.0125, 0.25, 0.253, 0.6}) {
            m_panel->setControl(control);
            const QStringList parts = sceneHeading(m_canvas->scene());
            for (qsizetype i = 0; i < parts.size(); ++i)
                QCOMPARE(parts[i].size(), before[i].size());
        }
    }

    void theLatticeIsWholeAndASpanningClusterIsAnnounced() {
        m_panel->setSource({Model::Square, 0, Boundary::Open, 3});
        const Scene& scene = m_canvas->scene();
        QVERIFY(scene.mainPane().area.adjusted(-1, -1, 1, 1).contains(scene.projection()->whole()));
        QCOMPARE(sceneHeading(scene).first(), "No cluster spans the lattice");
        m_panel->setControl(0.7);
        QCOMPARE(sceneHeading(scene).first(), "A cluster spans both ways");
    }

    void pointingAtAnArcHighlightsItsCluster() {
        const PictureBond bond = m_panel->picture()->bonds.front();
        QVERIFY(settles());
        const QImage plain = m_canvas->grab().toImage();
        pointAt(m_canvas->scene().chainProjection()->path(bond).pointAtPercent(0.5));
        QCOMPARE(m_canvas->scene().highlighted, m_panel->picture()->cluster[bond.from]);
        QVERIFY(settles() && m_canvas->grab().toImage() != plain);
        pointAt({1, 1});
        QVERIFY(settles() && m_canvas->grab().toImage() == plain);
    }

    void theWheelZoomsAboutThePointerAndDraggingPans() {
        const QPointF anchor = positionOf(20);
        turnWheel(anchor, 3);
        QVERIFY(m_canvas->scene().viewport.zoom > 2);
        QVERIFY(QLineF(positionOf(20), anchor).length() < 0.01);

        QTest::mousePress(m_canvas, Qt::LeftButton, {}, {500, 100});
        pointAt({440, 100}, Qt::LeftButton);
        QTest::mouseRelease(m_canvas, Qt::LeftButton, {}, {440, 100});
        QVERIFY(std::abs(positionOf(20).x() - (anchor.x() - 60)) < 0.01);

        const Viewport zoomed = m_canvas->scene().viewport;
        m_panel->setControl(0.4);
        QVERIFY(m_canvas->scene().viewport == zoomed);
        click("pictureFit");
        QVERIFY(m_canvas->scene().viewport == Viewport());
    }

    void keysWalkAlongTheSitesAndZoom() {
        QTest::keyClick(m_canvas, Qt::Key_Plus);
        QCOMPARE(m_canvas->scene().viewport.zoom, 2.0);
        QSet<Site> visited;
        for (int press = 0; press < 64; ++press) {
            QTest::keyClick(m_canvas, Qt::Key_Right);
            visited.insert(m_canvas->scene().highlighted.value_or(64));
        }
        QCOMPARE(visited.size(), m_panel->picture()->clusters);
        QTest::keyClick(m_canvas, Qt::Key_Home);
        QCOMPARE(m_canvas->scene().viewport.zoom, 1.0);
    }

    void playSweepsUpFromZero() {
        const QSignalSpy asked(m_panel.get(), &PicturePanel::controlRequested);
        m_panel->setControlRange(0.2, 0.3);
        click("picturePlay");
        QTRY_VERIFY(asked.size() >= 3);
        QVERIFY(asked[0][0].toDouble() < 0.2 && asked[2][0].toDouble() > asked[0][0].toDouble());
        click("picturePlay");
        QVERIFY(!m_panel->isPlaying());
    }

    void stepGoesThroughTheStagesOfAnUpdate() {
        m_panel->setSource({Model::Ising, 0.6, Boundary::Open, 3});
        for (const Stage stage : {Stage::Flip, Stage::Draw, Stage::Keep, Stage::Colour}) {
            QVERIFY(settles());
            const QImage before = m_canvas->grab().toImage();
            click("pictureStep");
            QVERIFY(settles() && m_canvas->grab().toImage() != before);
            QCOMPARE(m_panel->picture()->request.stage(), stage);
        }
    }

    void aHugePictureIsMergedIntoFewStrokes() {
        m_panel->setSource({Model::Chain, 0.1, Boundary::Open, 3});
        typeSize("1e5");
        QVERIFY(settles());
        const Scene& scene = m_canvas->scene();
        QCOMPARE(scene.picture->sites(), 100'000U);
        const auto projection = scene.chainProjection();
        const auto strokes =
            strokesOf(scene.picture->bonds, scene.specimen(), *projection, ClusterPalette(scene));
        QVERIFY(strokes.size() > 500 && strokes.size() <= 3000);
        std::ptrdiff_t drawn = 0;
        for (const BondStroke& stroke : strokes)
            drawn += stroke.bonds;
        QCOMPARE(drawn, std::ranges::count_if(scene.picture->bonds, [&](const PictureBond& bond) {
                     return (bond.to - bond.from) * projection->spacing() >= 1;
                 }));
    }

    void aBadSizeIsRefusedWithItsRange() {
        const auto* refusal = m_panel->findChild<QLabel*>("pictureRefusal");
        for (const char* text : {"0.3", "1", "100001", "many"}) {
            typeSize(text);
            QVERIFY(refusal->isVisible() && refusal->text().contains("from 2 to 100000"));
            QCOMPARE(m_panel->request().specimen.size, 64U);
        }
        typeSize("2k");
        QVERIFY(!refusal->isVisible());
        QTest::keyClick(m_panel->findChild<QLineEdit*>("pictureSize"), Qt::Key_Down);
        QCOMPARE(m_panel->request().specimen.size, 1000U);
    }

    void aLatePictureOfAnotherSystemIsIgnored() {
        const SharedPicture old = m_panel->picture();
        m_panel->setSource({Model::Chain, 0.9, Boundary::Open, 3});
        m_panel->showPicture(old);
        QCOMPARE(m_panel->picture()->request.specimen.source.sigma, 0.9);
    }

    void aHiddenPanelAsksForNothing() {
        m_panel->hide();
        m_panel->setControl(0.5);
        QCOMPARE(m_panel->picture()->request.specimen.control, 0.3);
        m_panel->show();
        QVERIFY(settles());
    }

    void thePictureFollowsTheTheme() {
        Theme::instance().setDark(true);
        QVERIFY(settles());
        QCOMPARE(m_canvas->grab().toImage().pixelColor(2, 2), Theme::instance().style().background());
    }

    void theDataAreTheEdgeList() {
        const FigureData edges = m_panel->figureData();
        QCOMPARE(edges.columns.join(','), "N,C,i,j,length,threshold,cluster");
        QCOMPARE(edges.rows.size(), static_cast<qsizetype>(m_panel->picture()->bonds.size()));
        for (const QVariantList& row : edges.rows)
            QVERIFY(row[3].toInt() - row[2].toInt() == row[4].toInt() && row[5].toDouble() <= 0.3);
    }

    void theEdgeListOfSpinsTellsWhyABondWasKept() {
        m_panel->setSource({Model::Ising, 0.6, Boundary::Open, 3});
        const FigureData edges = m_panel->figureData();
        QCOMPARE(edges.columns.join(','), "N,K,i,j,length,kept,cluster,update,spin_i,spin_j");
        QVERIFY(edges.rows.size() > 20);
        for (const QVariantList& row : edges.rows)
            QCOMPARE(row[5].toBool(), row[8] == row[9]);
        m_panel->step();
        QCOMPARE(m_panel->picture()->request.stage(), Stage::Flip);
        QCOMPARE(m_panel->figureData().rows, edges.rows);
    }

    void everySystemDrawsAtItsLimits() {
        for (const Model model : {Model::Chain, Model::Square, Model::Ising})
            for (const Boundary boundary : {Boundary::Open, Boundary::Periodic})
                for (const double control : {0.0, 1.0}) {
                    m_panel->setSource({model, 4, boundary, 1});
                    m_panel->setControl(control);
                    m_panel->setPictureSize(2);
                    for (const QSize& size : {QSize(30, 20), QSize(480, 360), QSize(900, 120)}) {
                        QImage image(size, QImage::Format_RGB32);
                        image.fill(Qt::white);
                        const QImage blank = image.copy();
                        QPainter painter(&image);
                        m_panel->paintFigure(painter, size, Theme::instance().style());
                        QVERIFY(image != blank || size.width() < 100);
                    }
                }
    }
};

LRPERC_TEST_SUITE(PicturePanelTest)
#include "PicturePanelTest.moc"
