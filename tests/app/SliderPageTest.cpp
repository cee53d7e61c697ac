#include "app/gui/animation/Animation.h"
#include "engine/storage/Files.h"
#include "tests/app/Browser.h"
#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <QUrl>

using namespace lrperc;

/// The animation's web page, in a real browser.
class SliderPageTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        if (const QByteArray reason = test::Desk::whyLacking({"chromium"}); !reason.isEmpty())
            QSKIP(reason.constData());
    }

    void worksByMouseAndKeysWithNothingElseLoaded() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("sweep.html");
        const AnimationRequest request{
            .source = {.seed = 77}, .size = 40, .steps = Grid{0, 0.8, 5}, .format = AnimationFormat::Html};
        writeFile(path, makeAnimation(request, RunControl())->content);

        test::Browser browser(path);
        const auto text = [&browser](const QString& id) {
            return browser.evaluate(QString("document.getElementById('%1').innerText").arg(id)).toString();
        };
        // Counts the pixels, in all images that are laid out, that have the colour of the largest cluster.
        const auto redPixels = [&browser] {
            return browser
                .evaluate(R"([...document.images].filter(image => image.offsetWidth > 0).map(image => {
                    const context = new OffscreenCanvas(800, 400).getContext("2d");
                    context.drawImage(image, 0, 0, 800, 400);
                    const bytes = context.getImageData(0, 0, 800, 400).data;
                    return bytes.filter((red, at) => at % 4 === 0 && red > bytes[at + 1] + 100).length;
                }).reduce((sum, count) => sum + count))")
                .toInt();
        };
        LRPERC_CONTAINS(text("caption"), "sigma=0.5 boundary=open sizes=40 grid=0:0.8:5 seed=77");
        LRPERC_CONTAINS(text("threshold"), "0.2");
        QCOMPARE(text("value"), "C = 0");
        const int redAtFirst = redPixels();

        browser.press("ArrowRight", 39);
        QCOMPARE(text("value"), "C = 0.2");
        browser.press("End", 35);
        QCOMPARE(text("value"), "C = 0.8");
        QVERIFY(redPixels() > redAtFirst + 2000);
        browser.click("slider", 0.5);
        QCOMPARE(text("value"), "C = 0.4");
        // The slider now has the keyboard, and must not move twice.
        browser.press("ArrowLeft", 37);
        QCOMPARE(text("value"), "C = 0.2");
        browser.press("Home", 36);
        QCOMPARE(redPixels(), redAtFirst);

        // This records what the button says, however soon it changes again.
        browser.evaluate(R"(said = [];
            new MutationObserver(() => said.push(play.textContent)).observe(play, {childList: true}); 0)");
        browser.click("slider", 0.75);
        browser.click("play");
        test::Desk::await([&] { return text("value") == "C = 0.8"; }, "the page to play to its end");
        QCOMPARE(browser.evaluate("said.slice(-2).join()").toString(), "Pause,Play");
        browser.click("slider", 0.75);
        browser.press(" ", 32);
        test::Desk::await([&] { return text("value") == "C = 0.8"; }, "Space to play");

        QCOMPARE(browser.requests(), QStringList{QUrl::fromLocalFile(path).toString(QUrl::FullyEncoded)});
        QCOMPARE(browser.errors(), QStringList());
    }
};

LRPERC_TEST_SUITE(SliderPageTest)
#include "SliderPageTest.moc"
