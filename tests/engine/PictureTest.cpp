#include "engine/picture/PictureMaker.h"
#include "engine/picture/SiteForest.h"
#include "resources/compat/PictureSystem.h"
#include "tests/support/Suite.h"

#include <QFile>
#include <QTest>
#include <cmath>
#include <numeric>
#include <set>

using namespace lrperc;

namespace {

SharedPicture pictureOf(const Specimen& specimen, Count step = 0) {
    return PictureMaker().make({specimen, step}, RunControl());
}

QList<QStringList> exactPictureRows(const QString& name) {
    QFile file(LRPERC_TEST_DATA "/" + name);
    QList<QStringList> rows;
    if (file.open(QIODevice::ReadOnly))
        for (file.readLine(); !file.atEnd();)
            rows.append(QString::fromUtf8(file.readLine()).trimmed().split(','));
    return rows;
}

Boundary pictureBoundary(const QString& name) {
    return name == "open" ? Boundary::Open : Boundary::Periodic;
}

/// Whether the mean of `measure` over seeds is within 4.5 standard errors of `exact`.
bool averagesTo(double exact, Specimen specimen, int seeds,
                const std::function<double(const Picture&)>& measure) {
    double sum = 0;
    double squares = 0;
    for (int seed = 0; seed < seeds; ++seed) {
        specimen.source.seed = seed;
        const double miss = measure(*pictureOf(specimen)) - exact;
        sum += miss;
        squares += miss * miss;
    }
    // The scatter is taken about the exact mean; 1/seeds covers an outcome too rare to have been seen.
    const double error = std::sqrt(squares + 1.0 / seeds) / seeds;
    return std::abs(sum / seeds) <= 4.5 * error + exact / seeds;
}

double meanClusterSizeOf(const Picture& picture) {
    const auto& sizes = picture.clusterSize;
    return std::inner_product(sizes.begin(), sizes.end(), sizes.begin(), 0.0) / picture.sites();
}

} // namespace

class PictureTest : public QObject {
    Q_OBJECT

private slots:
    void aClusterSpansIfItMeetsEveryRowOrColumn() {
        const auto spanning = [](std::vector<Site> clusters) {
            Picture picture;
            picture.request.specimen.size = 3;
            picture.cluster = std::move(clusters);
            picture.clusterSize.resize(9);
            return spanningOf(picture);
        };
        QVERIFY(spanning({0, 1, 2, 0, 0, 3, 4, 0, 5}) == (Spanning{.down = true, .across = false}));
        QVERIFY(spanning({1, 2, 3, 0, 0, 0, 4, 5, 6}) == (Spanning{.down = false, .across = true}));
        // The four corners are neighbours on a torus.
        QVERIFY(spanning({0, 1, 0, 2, 3, 4, 0, 5, 0}) == Spanning());
    }

    void everyGeometryAgreesWithItsSystemAndItsLaw() {
        for (const System* system : crossingSystems())
            for (const Boundary boundary : {Boundary::Open, Boundary::Periodic}) {
                Parameters parameters = defaultParameters(system->model());
                parameters.boundary = boundary;
                const auto geometry = system->geometry(parameters, 6);
                const BondLaw law = system->bondLaw(parameters);
                QCOMPARE(static_cast<double>(geometry->sites()), system->sites(6));
                QCOMPARE(static_cast<double>(geometry->dimension()), system->dimension());
                std::set<std::pair<Site, Site>> seen;
                for (Size length = 1; length <= geometry->classes(); ++length) {
                    const double distance = geometry->distance(length);
                    const double chance = law.probability(0.3, distance);
                    QCOMPARE(law.probability(law.controlAt(chance, distance), distance), chance);
                    for (Size index = 0; index < geometry->pairs(length); ++index) {
                        const PictureBond bond = geometry->pair(length, index);
                        QCOMPARE(geometry->classOf(bond), length);
                        QVERIFY(seen.insert(std::minmax(bond.from, bond.to)).second);
                    }
                }
                if (geometry->isLongRange())
                    QCOMPARE(seen.size(), std::size_t{geometry->sites()} * (geometry->sites() - 1) / 2);
            }
    }

    void theReleasedDescriptionsKeepTheirValues() {
        const PictureSystem& square = pictureSystemOf(Model::Square);
        QVERIFY(square.lattice && !square.spins && square.maxSize == 512);
        QCOMPARE(square.clusterExponent(0), std::optional(187.0 / 91));
        const PictureSystem& ising = pictureSystemOf(Model::Ising);
        QVERIFY(ising.spins && !ising.lattice && !ising.clusterExponent(0.5));
        QCOMPARE(ising.probability(0.3, 0.25), 1 - std::exp(-0.15));
        QCOMPARE(pictureSystemOf(Model::Chain).controlAt(0.1, 0.25), 0.4);
        QVERIFY(systemOf(Model::Chain).hasPublishedPhaseDiagram());
    }

    void chainsMatchTheEnumeration() {
        const auto rows = exactPictureRows("exact_chain.csv");
        QVERIFY(rows.size() > 50);
        for (const QStringList& row : rows) {
            const PictureSource source{Model::Chain, row[1].toDouble(), pictureBoundary(row[0])};
            const Specimen specimen{source, row[2].toUInt(), row[3].toDouble()};
            QVERIFY2(averagesTo(row[4].toDouble(), specimen, 3000, meanClusterSizeOf),
                     qPrintable(row.join(' ')));
        }
    }

    void latticesMatchTheEnumeration() {
        const auto rows = exactPictureRows("exact_square.csv");
        QVERIFY(rows.size() >= 6);
        for (const QStringList& row : rows) {
            const PictureSource source{Model::Square, 0, pictureBoundary(row[0])};
            const Specimen specimen{source, row[1].toUInt(), row[2].toDouble()};
            QVERIFY2(averagesTo(row[3].toDouble(), specimen, 5000, meanClusterSizeOf),
                     qPrintable(row.join(' ')));
        }
    }

    void spinsMatchTheEnumeration() {
        const auto rows = exactPictureRows("exact_ising.csv");
        QVERIFY(rows.size() >= 6);
        const auto squaredMagnetization = [](const Picture& picture) {
            return std::pow(
                std::accumulate(picture.spins.begin(), picture.spins.end(), 0.0) / picture.sites(), 2);
        };
        for (const QStringList& row : rows) {
            const PictureSource source{Model::Ising, row[1].toDouble(), pictureBoundary(row[0])};
            const Specimen specimen{source, row[2].toUInt(), row[3].toDouble()};
            QVERIFY2(averagesTo(row[4].toDouble(), specimen, 600, squaredMagnetization),
                     qPrintable(row.join(' ')));
        }
    }

    void raisingTheControlOnlyAddsBondsAndKeepsColours() {
        PictureMaker maker;
        Specimen specimen{{Model::Chain, 0.5, Boundary::Periodic, 7}, 200, 1};
        const auto all = maker.make({specimen}, RunControl())->bonds;
        specimen.control = 0;
        SharedPicture before = maker.make({specimen}, RunControl());
        QCOMPARE(before->clusters, 200U);
        for (const PictureBond& bond : all) {
            specimen.control = bond.threshold;
            const SharedPicture after = maker.make({specimen}, RunControl());
            QCOMPARE(after->bonds.size(), before->bonds.size() + 1);
            QVERIFY(std::equal(before->bonds.begin(), before->bonds.end(), after->bonds.begin()));
            const Site larger = before->sizeAt(bond.from) >= before->sizeAt(bond.to) ? bond.from : bond.to;
            const Site smaller = bond.from + bond.to - larger;
            for (Site site = 0; site < 200; ++site)
                QCOMPARE(after->cluster[site],
                         before->cluster[before->cluster[site] == before->cluster[smaller] ? larger : site]);
            before = after;
        }
        QCOMPARE(before->clusterSize[0], 200U);
    }

    void noPairIsDrawnTwice() {
        for (const Size size : {2U, 3U, 4U, 9U, 10U}) {
            const auto picture = pictureOf({{Model::Chain, 0, Boundary::Periodic, 3}, size, 1});
            std::set<std::pair<Site, Site>> pairs;
            for (const PictureBond& bond : picture->bonds)
                QVERIFY(pairs.insert(std::minmax(bond.from, bond.to)).second);
            QCOMPARE(picture->clusters, 1U);
        }
    }

    void anUpdateGoesThroughItsStages() {
        const Specimen specimen{{Model::Ising, 0.6, Boundary::Open, 5}, 300, 0.25};
        const auto drawn = pictureOf(specimen, 4);
        const auto flipped = pictureOf(specimen, 7);
        QVERIFY(!drawn->rejected.empty() && drawn->bonds == flipped->bonds && drawn->spins != flipped->spins);
        for (const PictureBond& bond : drawn->bonds)
            QVERIFY(drawn->spins[bond.from] == drawn->spins[bond.to] &&
                    flipped->spins[bond.from] == flipped->spins[bond.to]);
        for (const PictureBond& bond : drawn->rejected)
            QVERIFY(drawn->spins[bond.from] != drawn->spins[bond.to]);
        QVERIFY(pictureOf(specimen, 8)->spins == flipped->spins);
    }

    void aPictureDependsOnItsRequestAlone() {
        const Specimen chain{{Model::Chain, 0.5, Boundary::Open, 1}, 100, 0.3};
        const Specimen ising{{Model::Ising, 0.5, Boundary::Open, 1}, 100, 0.3};
        PictureMaker maker;
        for (const PictureRequest& request :
             {PictureRequest{chain}, {ising, 9}, {ising, 2}, {chain}, {ising, 13}})
            QVERIFY(maker.make(request, RunControl())->bonds ==
                    pictureOf(request.specimen, request.step)->bonds);
    }
};

LRPERC_TEST_SUITE(PictureTest)
#include "PictureTest.moc"
