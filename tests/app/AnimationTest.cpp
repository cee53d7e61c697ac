#include "app/gui/animation/Animation.h"
#include "app/gui/animation/Film.h"
#include "engine/storage/StudyFile.h"
#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <QAbstractButton>
#include <QBuffer>
#include <QComboBox>
#include <QDir>
#include <QImageReader>
#include <QLineEdit>
#include <QMessageBox>
#include <QProcess>
#include <QProgressBar>
#include <QTemporaryDir>

using namespace lrperc;
using test::Desk;

class AnimationTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;

    /// Qt's reader shares no code with giflib.
    static QList<QImage> framesOf(QByteArray gif) {
        QBuffer buffer(&gif);
        QImageReader reader(&buffer, "gif");
        QList<QImage> frames;
        for (QImage frame; reader.canRead() && reader.read(&frame);)
            frames.append(frame.convertToFormat(QImage::Format_RGB32));
        return frames;
    }

    /// Counts the pixels that differ by more than a palette explains.
    static int differences(const QImage& a, const QImage& b) {
        int count = 0;
        for (int y = 0; y < a.height(); ++y)
            for (int x = 0; x < a.width(); ++x)
                count += std::abs(qGray(a.pixel(x, y)) - qGray(b.pixel(x, y))) > 40 ? 1 : 0;
        return count;
    }

    static AnimationRequest smallChain(Seed seed, int steps = 3) {
        return {.source = {.seed = seed}, .size = 40, .steps = Grid{0, 0.8, steps}};
    }

    QByteArray bytesOf(const QString& name) const { return readFile(m_folder->filePath(name), 1 << 30); }
    QStringList filesWritten() const { return QDir(m_folder->path()).entryList(QDir::Files | QDir::Hidden); }

    /// Returns the exit status and all that was printed, with every display variable set in vain.
    std::pair<int, QString> launch(const QString& line) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_QPA_PLATFORM", "xcb");
        environment.insert("DISPLAY", "no display");
        environment.insert("WAYLAND_DISPLAY", m_folder->filePath("no-display"));
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.setWorkingDirectory(m_folder->path());
        process.start(LRPERC_GUI, ("--language en " + line).split(u' '));
        const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
        return {ended ? process.exitCode() : -1, process.readAll()};
    }

    void save(Desk& desk, const QString& steps, const QString& name) const {
        desk.find<QLineEdit>("animationSteps")->setText(steps);
        desk.click("animationSave");
        desk.giveFile(m_folder->filePath(name));
    }

private slots:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }

    void aGifShowsThePicturesOfEveryModel() {
        for (const Model model : {Model::Chain, Model::Square, Model::Ising, Model::Plane, Model::Sites}) {
            const PictureSource source{.model = model, .sigma = systemOf(model).defaultSigma(), .seed = 5};
            const ControlSweep sweep{.source = source, .size = 16, .steps = {0.7, 0.9, 3}};
            const auto gif = makeAnimation({.source = source, .size = 16, .steps = sweep.steps, .threads = 2},
                                           RunControl());
            const QList<QImage> frames = framesOf(gif->content);
            QCOMPARE(frames.size(), 3);
            QVERIFY(gif->content.contains("sizes=16 grid=0.7:0.9:3 seed=5"));
            for (int step = 0; step < 3; ++step) {
                const SharedPicture picture = PictureMaker().make(sweptPicture(sweep.at(step)), RunControl());
                const QImage painted = Film(sweep, false).frame(picture);
                QCOMPARE(frames[step].size(), painted.size());
                QCOMPARE(differences(frames[step], painted), 0);
            }
            QVERIFY(differences(frames.first(), frames.last()) > 500);
        }
    }

    void aGifKeepsItsLimitAndItsEnds() {
        AnimationRequest request = smallChain(1, 9);
        const Animation whole = *makeAnimation(request, RunControl());
        request.gifBytes = whole.content.size() * 2 / 3;
        const Animation thinned = *makeAnimation(request, RunControl());
        QVERIFY(thinned.content.size() < request.gifBytes);
        const QList<QImage> all = framesOf(whole.content);
        const QList<QImage> kept = framesOf(thinned.content);
        QCOMPARE(kept.size(), thinned.frames);
        QVERIFY(kept.first() == all.first() && kept.last() == all.last());
        LRPERC_CONTAINS(savedText(thinned, "a.gif"), "All 9 steps");
    }

    void tooLargeAFileIsRefusedBeforeItsStepsAreDrawn() {
        for (const auto format : {AnimationFormat::Pdf, AnimationFormat::Html}) {
            AnimationRequest request = smallChain(1, 80);
            request.source.sigma = 2;
            request.format = format;
            const qsizetype bytes = makeAnimation(request, RunControl())->content.size();
            request.mostBytes = bytes + 100;
            QCOMPARE(makeAnimation(request, RunControl())->frames, 80);

            int reports = 0;
            const auto refusalAt = [&](qsizetype limit) {
                request.mostBytes = limit;
                reports = 0;
                return failureOf([&] { makeAnimation(request, RunControl(), [&](double) { ++reports; }); });
            };
            LRPERC_CONTAINS(refusalAt(bytes - 100), "would take more than");
            LRPERC_CONTAINS(refusalAt(bytes * 3 / 4), "steps would fit");
            // The first report follows the pilot run, and each further one a step.
            QCOMPARE(reports, 1);
        }
    }

    void theLimitIs300Megabytes() {
        const auto [status, output] = launch("--sizes 100k --grid 0.5:1:1025 --seed 1 --animate a.html");
        QCOMPARE(status, 1);
        LRPERC_CONTAINS(output, "more than 300 MB");
        QCOMPARE(filesWritten(), QStringList());
    }

    void everyFormatCanBeCancelledAtAnyPoint() {
        for (const auto format : {AnimationFormat::Gif, AnimationFormat::Pdf, AnimationFormat::Html})
            for (const double when : {0.0, 0.3, 0.9}) {
                // Without a threshold there is no pilot run to wait for.
                AnimationRequest request = smallChain(1);
                request.source.sigma = 2;
                request.format = format;
                RunControl control;
                QVERIFY(!makeAnimation(request, control, [&](double share) {
                    if (share >= when)
                        control.cancel();
                }));
            }
    }

    void theCommandNeedsNoDisplayAndRepeats() {
        const auto [status, output] =
            launch("--sigma 0.5 --sizes 40,1k --grid 0:0.8:3 --seed 1 --animate a.GIF");
        QVERIFY2(status == 0, qPrintable(output));
        LRPERC_CONTAINS(output, "seed=1");
        QVERIFY(bytesOf("a.GIF") == makeAnimation(smallChain(1), RunControl())->content);
        const QImage other = framesOf(makeAnimation(smallChain(2), RunControl())->content).last();
        QVERIFY(differences(framesOf(bytesOf("a.GIF")).last(), other) > 5000);
    }

    void anOutbreakIsSavedInEveryFormat() {
        const QString options = "--sigma 0.7 --sizes 200 --grid 0.6 --seed 1 --outbreak ";
        const SharedOutbreak outbreak = spreadOutbreak(
            PictureMaker().make({{{Model::Chain, 0.7, Boundary::Open, 1}, 200, 0.6}}, RunControl()), {});
        const QString origin = QString::number(outbreak->origin);
        for (const QString& rest : {origin + " --animate a.pdf", origin + " --animate a.gif",
                                    QString("largest --animate a.html")}) {
            const auto [status, output] = launch(options + rest);
            QVERIFY2(status == 0, qPrintable(output));
            LRPERC_CONTAINS(output, "grid=0.6 seed=1 outbreak=" + origin);
        }
        QCOMPARE(bytesOf("a.pdf").count("/Type /Page\n"), outbreak->lastGeneration() + 1);
        LRPERC_CONTAINS(QString(bytesOf("a.html")), QString("t = %1").arg(outbreak->lastGeneration()));
        const QList<QImage> frames = framesOf(bytesOf("a.gif"));
        QCOMPARE_GT(differences(frames.first(), frames.last()), 5000);
    }

    void aStudyFileGivesSlides() {
        Parameters parameters = defaultParameters(Model::ChainGrowth);
        parameters.sigma = 0.25;
        saveDocument(m_folder->filePath("a.lrperc"), {.content = makeStudy(parameters, 42)});
        const auto [status, output] = launch("a.lrperc --animate=a.pdf");
        QVERIFY2(status == 0, qPrintable(output));
        LRPERC_CONTAINS(output, "model=chain sigma=0.25 boundary=open sizes=64 grid=0:");
        LRPERC_CONTAINS(output, ":21 seed=42");
        QCOMPARE(bytesOf("a.pdf").count("/Type /Page\n"), 21);
    }

    void badCommandsAreRefused_data() {
        QTest::addColumn<QString>("cause");
        QTest::newRow("--animate a.mp4") << ".gif, .pdf or .html";
        QTest::newRow("--outbreak 3") << "only together with --animate";
        QTest::newRow("--outbreak 64 --animate a.gif") << "--outbreak";
        QTest::newRow("--outbreak 3 --grid 0:1:5 --animate a.gif") << "at one value";
        QTest::newRow("--outbreak 3 --model ising --animate a.gif") << "bonds that stay";
        QTest::newRow("--animate=") << ".gif, .pdf or .html";
        QTest::newRow("--animate") << "--animate";
        QTest::newRow("--animate nowhere/a.gif") << "folder does not exist";
        QTest::newRow("--animate a.gif --grid 0.3") << "--grid: An animation needs a range";
        QTest::newRow("--animate a.gif --screenshot a.png") << "--screenshot: It cannot";
        QTest::newRow("--animate a.gif missing.lrperc") << "missing.lrperc";
    }

    void badCommandsAreRefused() {
        QFETCH(QString, cause);
        const auto [status, output] = launch(QTest::currentDataTag());
        QCOMPARE(status, 2);
        LRPERC_CONTAINS(output, cause);
        QCOMPARE(filesWritten(), QStringList());
    }

    void theWindowSavesItsPicture() {
        Desk desk(Desk::small(4));
        desk.type("pictureSize", "40");
        desk.clickMenu("exportAnimation");
        desk.find<QLineEdit>("animationSteps")->setText("0:3:5");
        desk.click("animationSave");
        LRPERC_CONTAINS(desk.text("animationFailure"), "between 0 and 1");
        save(desk, "0:0.8:3", "sweep0.5");
        Desk::await([&] { return desk.text("animationSuccess").contains("3 steps"); }, "the animation");
        QVERIFY(bytesOf("sweep0.5.gif") == makeAnimation(smallChain(1), RunControl())->content);

        save(desk, "", QString(250, u'a'));
        Desk::await([&] { return desk.text("animationFailure").contains("too long"); }, "a refusal");
    }

    void cancelKeepsTheOldFile() {
        writeFile(m_folder->filePath("old0.5.html"), "old");
        Desk desk(Desk::small(4));
        desk.clickMenu("exportAnimation");
        desk.find<QComboBox>("animationFormat")->setCurrentIndex(static_cast<int>(AnimationFormat::Html));
        // For a name that seems to have a suffix, the question is not Qt's own, which would block.
        save(desk, "0:1:1025", "old0.5");
        desk.window().findChild<QMessageBox*>()->button(QMessageBox::Yes)->click();
        Desk::await([&] { return desk.find<QProgressBar>("animationProgress")->value() >= 10; }, "progress");
        desk.click("animationCancel");
        LRPERC_CONTAINS(desk.text("animationSuccess"), "Nothing was written");

        // The next job begins only once the cancelled one has stopped.
        save(desk, "0:1:2", "new");
        Desk::await([&] { return desk.text("animationSuccess").contains("2 steps"); }, "the next animation");
        QCOMPARE(filesWritten(), QStringList({"new.html", "old0.5.html"}));
        QCOMPARE(bytesOf("old0.5.html"), "old");
    }
};

LRPERC_TEST_SUITE(AnimationTest)
#include "AnimationTest.moc"
