// The files in tests/data/0e16eff and a59bf10, and the CSV beside each, were written by those commits. Never
// rewrite them.
#include "engine/input/ValueParser.h"
#include "engine/runner/ThreadExecutor.h"
#include "engine/storage/ComparisonTables.h"
#include "engine/storage/Merge.h"
#include "engine/storage/Results.h"
#include "engine/storage/StudyFile.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

#include <QCryptographicHash>
#include <QTest>

using namespace lrperc;

/// A seed gives the sums that it gave in the release. A change that fails here needs a new samplerVersion.
class PinnedSumsTest : public QObject {
    Q_OBJECT

    static QString pathOf(const QString& file) { return LRPERC_TEST_DATA "/" + file; }

    static Study repeated(const Study& stored) {
        std::optional<Study> study;
        for (const Source& source : stored.sources) {
            const Study part = test::simulate(stored.parameters, source.seed, source.done.front());
            study ? mergeInto(*study, part) : void(study = part);
        }
        return study.value();
    }

    /// The weights of the Ising chain come from exp(), whose last bit depends on the C library. On Windows,
    /// SameAsLinuxTest compares them to twelve digits instead.
    static bool isPinnedHere(Model model) {
        return model != Model::Ising || QSysInfo::kernelType() != "winnt";
    }
    static constexpr const char* whyNotPinned = "The Ising chain's last bits are those of Linux's C library.";

private slots:
    void releasedFilesOpenWholeAndRepeat_data() {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"0e16eff/chain", "0e16eff/square", "0e16eff/ising", "0e16eff/merged", "0e16eff/scan",
              "a59bf10/growth", "a59bf10/p1", "a59bf10/plane", "a59bf10/scan"})
            QTest::newRow(name) << name;
    }

    void releasedFilesOpenWholeAndRepeat() {
        QFETCH(QString, name);
        const Document document = loadDocument(pathOf(name + ".lrperc"));
        // A save changes nothing but the version of the program.
        QByteArray released = readFile(pathOf(name + ".lrperc"), maxFileBytes);
        QCOMPARE(encodeDocument(document), released.replace("\"1.0.0\"", "\"" LRPERC_VERSION "\""));
        const QByteArray curves = readFile(pathOf(name + ".csv"), maxFileBytes);
        if (const auto* study = std::get_if<Study>(&document.content)) {
            QCOMPARE(toCsv(curvesTable(curvesOf(*study))), curves);
            if (!isPinnedHere(study->parameters.model))
                QSKIP(whyNotPinned);
            QVERIFY(repeated(*study) == *study);
            return;
        }
        const auto& scan = std::get<Scan>(document.content);
        QCOMPARE(toCsv(curvesTable(scan)), curves);
        for (const ScanRow& row : scan.rows)
            QVERIFY(repeated(row.study.value()) == row.study);
    }

    void releasedThresholdsHold() {
        for (const QString name : {"a59bf10/growth", "a59bf10/p1", "a59bf10/plane", "a59bf10/scan"}) {
            const ComparedRun run = comparedRun(name, loadDocument(pathOf(name + ".lrperc")));
            const auto printed = test::readReference(name + "-results.csv");
            const QString column = run.curves ? "value" : "critical";
            QVERIFY(!run.results.empty());
            for (std::size_t row = 0; row < run.results.size(); ++row) {
                const Estimate found = run.results[row].estimates.critical.value();
                QVERIFY(std::abs(found.value - printed.at(row)[column].toDouble()) < 1e-3 * found.error);
                QVERIFY(std::abs(found.error - printed.at(row)[column + "_err"].toDouble()) <
                        1e-3 * found.error);
            }
        }
    }

    void releasedFilesResume_data() { releasedFilesOpenWholeAndRepeat_data(); }

    void releasedFilesResume() {
        QFETCH(QString, name);
        Document document = loadDocument(pathOf(name + ".lrperc"));
        const auto last = [&document]() -> const Study& {
            const auto* scan = std::get_if<Scan>(&document.content);
            return scan ? scan->rows.back().study.value() : std::get<Study>(document.content);
        };
        const Count total = last().realizations() + 100;
        extend(document, {total, {}});
        ThreadExecutor executor(2);
        QVERIFY(advance(document, executor, RunControl()).finished);
        QCOMPARE(last().realizations(), total);
        if (!isPinnedHere(last().parameters.model))
            QSKIP(whyNotPinned);
        QVERIFY(repeated(last()) == last() || last().sources.size() > 1);
    }

    void automaticWindowsStay() {
        ThreadExecutor executor(2);
        const auto window = [&](Model model, double sigma, Boundary boundary) {
            Parameters parameters = defaultParameters(model);
            std::tie(parameters.sigma, parameters.boundary) = std::pair(sigma, boundary);
            return gridText(findWindow(parameters, executor, RunControl()).value());
        };
        QCOMPARE(window(Model::Chain, 0.1, Boundary::Open), "0.028:0.067:65");
        QCOMPARE(window(Model::Chain, 0.05, Boundary::Periodic), "0.014:0.034:65");
        QCOMPARE(window(Model::Ising, 0.654533, Boundary::Open), "0.21:0.43:33");
    }

    void largerStudiesKeepTheirDigests() {
        const auto rows = test::readReference("0e16eff/digests.csv");
        QCOMPARE(rows.size(), 18U);
        for (const auto& row : rows) {
            const Model model = parseModel(row["model"]);
            if (!isPinnedHere(model))
                continue;
            const Parameters parameters{model, row["sigma"].toDouble(), parseBoundary(row["boundary"]),
                                        parseSizes(row["sizes"], "sizes", model), parseGrid(row["grid"])};
            const Study study =
                test::simulate(parameters, row["seed"].toULongLong(), row["realizations"].toULongLong());
            QCryptographicHash digest(QCryptographicHash::Sha256);
            for (const std::vector<Bin>& bins : study.bins)
                for (const Bin& bin : bins)
                    digest.addData(QByteArrayView(reinterpret_cast<const char*>(bin.sums.data()),
                                                  bin.sums.size() * sizeof(double)));
            QCOMPARE(digest.result().toHex(), row["sha256"].toLatin1());
        }
    }
};

LRPERC_TEST_SUITE(PinnedSumsTest)
#include "PinnedSumsTest.moc"
