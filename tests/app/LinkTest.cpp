#include "app/common/Link.h"
#include "app/gui/lessons/LessonGuide.h"
#include "engine/input/Limits.h"
#include "engine/storage/Files.h"
#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QUrl>
#include <QtEndian>

using namespace lrperc;
using test::Desk;

/// What links say, what they may not say, and that the link of a view opens that view again.
class LinkTest : public QObject {
    Q_OBJECT

    static QString packed(const QByteArray& compressed) {
        return "lesson=z." +
               compressed.toBase64(QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals);
    }
    static QString linkAfter(Desk& desk, const QString& link) {
        desk.explorer().openLink(link);
        Desk::require(desk.text("failureText").isEmpty(), link + ": " + desk.text("failureText"));
        return desk.explorer().link().text;
    }

private slots:
    void aLinkRunsWhatItsOptionsRun() {
        Study expected;
        {
            Desk desk(QString("--sigma 0.7 --sizes 64,256 --boundary periodic --seed 3 --realizations 100")
                          .split(u' '));
            desk.settle();
            expected = *desk.study().study();
        }
        Desk desk(
            {"https://example.org/lrperc/index.html#sigma=0.7&sizes=64,256&boundary=periodic&seed=3&realizations=100"});
        QVERIFY(!desk.study().canUndo());
        desk.settle();
        QVERIFY(*desk.study().study() == expected);
        QCOMPARE(desk.explorer().link().text,
                 "sigma=0.7&boundary=periodic&sizes=64,256&seed=3&realizations=100");
        QCOMPARE(desk.study().settings().lent, LessonOverrides());
    }

    void everySystemMethodAndTabComesBack() {
        Desk desk(Desk::small(1));
        int opened = 0;
        for (const System* system : crossingSystems())
            for (const ThresholdMethod* method : allMethods()) {
                const std::optional<Model> model = system->modelFor(method->id);
                if (!model)
                    continue;
                LessonFile file;
                file.study.model = *model;
                const QStringList tabs = tabsShowing(file, lessonTabs());
                for (const QString& tab : tabs) {
                    const QString link =
                        linkAfter(desk, QString("model=%1&method=%2&sizes=8,16&seed=5&realizations=2&tab=%3")
                                            .arg(system->name(), method->name, tab));
                    const StudySettings shown = desk.session().shownStudy().settings();
                    QCOMPARE(desk.session().studyBy(method->id).settings().parameters.sizes,
                             std::vector<Size>({8, 16}));
                    linkAfter(desk, "sizes=4&realizations=1");
                    QCOMPARE(linkAfter(desk, link), link);
                    QCOMPARE(desk.window().workspace().tab().word, tab);
                    QCOMPARE(desk.session().system().name(), system->name());
                    QCOMPARE(desk.session().shownStudy().settings(), shown);
                    QCOMPARE(desk.session().shownStudy().settings().seed, 5U);
                    ++opened;
                }
            }
        QVERIFY(opened > 20);
    }

    void everyKeyComesBack() {
        Desk desk(Desk::small(1));
        for (
            const char* link : {
                "seed=1",
                "sigma=0.6&p1=0.5&sizes=64,256,1024&grid=0.1:0.3:9&seed=18446744073709551615&seconds=2.5",
                "sizes=64,256,1024&seed=2&power=-0.25&exclude=64&maximize=left&picture_view=realization&control=0.125&picture_size=77&log_scale&details&published=false",
                "model=ising&sizes=16,32&seed=2&control=0.2&play&presentation",
                "seed=4&scan=0.3,0.6&scan_seconds=0.5&part=eta",
                "method=growth&seed=4&scan=0.4",
                "sizes=64,256&grid=0.2:0.3:9&seed=2&auto_grid",
                "sigma=0.4&seed=6&find",
                "seed=1&language=de",
            })
            QCOMPARE(linkAfter(desk, link), link);
    }

    void everyLessonHasAShortLink() {
        Desk desk(Desk::small(1));
        for (const QString& name : lessonNames()) {
            const QString link = "lesson=" + name + "&seed=7";
            QCOMPARE(linkAfter(desk, link), link);
            QCOMPARE(desk.explorer().lessons().current(), name);
            const ViewSetup setup = loadLesson(name).setup;
            QCOMPARE(desk.session().shownStudy().settings().lent, setup.study.lent);
            QCOMPARE(desk.window().workspace().maximized(), setup.maximized);
        }
        QCOMPARE(linkAfter(desk, "seed=7"), "seed=7");
        QVERIFY(desk.explorer().lessons().current().isEmpty());
    }

    void aChangedLessonComesBackChanged() {
        Desk desk({"--lesson", "error-bars", "--seed", "3"});
        desk.clickMenu("showEverything");
        desk.type("sigma", "0.7");
        desk.clickTab("curves");
        const QString link = desk.explorer().link().text;
        QCOMPARE(link, "lesson=error-bars&sigma=0.7&seed=3&realizations=default&tab=default");
        const StudySettings changed = desk.study().settings();
        linkAfter(desk, "model=square");
        QCOMPARE(linkAfter(desk, link), link);
        QCOMPARE(desk.study().settings().target, changed.target);
        desk.clickMenu("restartLesson");
        QCOMPARE(desk.explorer().link().text, "lesson=error-bars&seed=3");

        for (const char* other : {"lesson=crossing&model=square&seed=3", "lesson=square&model=chain&seed=3"})
            QCOMPARE(linkAfter(desk, other), other);
    }

    void aNewSampleComesBackOnItsKeptWindow() {
        Desk desk(Desk::small(50));
        desk.settle();
        desk.clickTool("newSample");
        desk.settle();
        const Study expected = *desk.study().study();
        const QString link = desk.explorer().link().text;
        linkAfter(desk, "model=square");
        linkAfter(desk, link);
        desk.settle();
        QVERIFY(*desk.study().study() == expected);
        QVERIFY(desk.study().settings().automaticWindow);
    }

    void anOwnLessonTravelsInItsLink() {
        const QString text = "<img src='a.png'><a href='b'>&lt;%1 σ+ü #&=";
        const QString json =
            QString(
                R"({"title": "%1", "watch": "%1", "study": "--sigma 0.6 --sizes 64,256 --seed 7", "tab": "drift"})")
                .arg(text);
        Desk desk(Desk::small(1));
        const QString link = linkAfter(desk, "lesson=" + QUrl::toPercentEncoding(json));
        QVERIFY2(link.contains(QRegularExpression(R"(^lesson=z\.[\w-]+$)")), qPrintable(link));
        linkAfter(desk, "model=square");
        QCOMPARE(linkAfter(desk, link), link);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QCoreApplication::processEvents();
        QCOMPARE(desk.text("lessonTitle").simplified(), text);
        QCOMPARE(desk.parameters().sigma, 0.6);
        QCOMPARE(desk.window().workspace().tab().word, "drift");

        desk.type("sigma", "0.3");
        QCOMPARE(desk.explorer().link().text, link + "&sigma=0.3&sizes=default");
        desk.clickMenu("ownLesson");
        QCOMPARE(desk.explorer().link().text, link);
    }

    void harmlessThingsAreTolerated() {
        for (const char* link : {"", "#", "&", " \n"})
            QCOMPARE(readLink(link).view.setup.study.parameters, defaultParameters(Model::Chain));
        const LinkedView linked =
            readLink("#&sigma=1%2F4&&%73izes=1k%2c4k&lesson=Crossing&language=DE_at&tab=Drift&");
        QCOMPARE(linked.view.setup.study.parameters.sigma, 0.25);
        QCOMPARE(linked.view.setup.study.parameters.sizes, std::vector<Size>({1000, 4000}));
        QCOMPARE(linked.lesson.value_or(Lesson()).name, "crossing");
        QCOMPARE(linked.language, "de");
        for (const char* link : {"presentation", "presentation=", "presentation=1", "presentation=True"})
            QVERIFY2(readLink(link).presentation, link);
        QVERIFY(!readLink("presentation=false").presentation);
        QCOMPARE(readLink("threads=1024").threads, defaultThreads());
        QCOMPARE(readLink("threads=1").threads, 1);
    }

    void aBadLinkNamesItsCause_data() {
        QTest::addColumn<QString>("link");
        QTest::addColumn<QString>("cause");
        const auto add = [](const QString& link, const QString& cause) {
            QTest::newRow(qPrintable(link.left(60))) << link << cause;
        };
        for (const char* key : {"output", "force", "screenshot", "after", "animate", "help", "version",
                                "study", "title", "colour"})
            add(key + QString("=a"), QString("A link has no key “%1”").arg(key));
        add("tab=outbreak&outbreak=64", "Key “outbreak”");
        add("study.lrperc", "no key “study.lrperc”");
        add("lesson=x.json", "Key “lesson”: A link cannot name a file");
        add("lesson=/etc/passwd", "is not one of the lessons forest, square");
        add("sigma=0.5%20--output%20a", "Key “sigma”");
        add("sigma=--output=a", "Key “sigma”");
        add("sigma=abc", "Key “sigma”: “abc”");
        add("model=square&sigma=0.5", "Key “sigma”: The model “square” has no σ");
        add("sigma", "The key “sigma” needs a value");
        add("seed=1&seed=1", "The key “seed” is given more than once");
        add("sigma=0.5%2", "“%2” is not valid percent-encoding");
        add("tab=%C3%28", "is not text in UTF-8");
        add("tab=nowhere", "Key “tab”: The value must be one of the words curves");
        add("model=square&tab=growth", "Key “tab”: This study or scan is shown only on");
        add("control=7", "Key “control”: The value must be a number from 0 to 1.");
        add("picture_size=1e9", "Key “picture_size”");
        add("details=maybe", "Key “details”: The value must be true or false.");
        add("language=xx", "Key “language”: “xx” is not one of the languages");
        add("threads=0", "Key “threads”");
        const QString limits = "”: A link has the limits of a lesson.";
        add("sizes=32M", "Key “sizes" + limits);
        add("realizations=1e12", "Key “realizations" + limits);
        add("seconds=2h", "Key “seconds" + limits);
        add("scan=0.1:0.9:61", "Key “scan" + limits);
        add("lesson=crossing&sizes=32M", "Key “sizes" + limits);
        add("find&seconds=61", "Key “seconds”: A search in a link may run for at most 60 seconds");
        add("find&scan=0.5", "Key “find”");
        add("seed=" + QString(linkLimits::maxLength, u'1'), "100005 characters");

        add(R"(lesson={"title":"A","study":"--output=a"})", "Key “lesson”: Line 1, key “study”");
        add("lesson={\"title\":\"A", "Key “lesson”: Line 1: This is not valid JSON");
        const QString whole =
            packed(qCompress(QByteArray(R"({"title": "A ring", "watch": "It is closed."})")));
        for (const qsizetype length : {qsizetype{9}, qsizetype{12}, qsizetype{30}, whole.size() - 2})
            QTest::addRow("cut at %d", static_cast<int>(length))
                << whole.first(length) << "cut off or damaged";
        add("lesson=z.!!!!!!!!!!!!", "cut off or damaged");
        QByteArray bomb = qCompress(QByteArray(1 << 20, ' '));
        add(packed(bomb), "may take up to 64 KiB");
        qToBigEndian<quint32>(100, bomb.data());
        add(packed(bomb), "cut off or damaged");
        QByteArray noise(20'000, ' ');
        std::ranges::generate(
            noise, [random = QRandomGenerator(1)]() mutable { return static_cast<char>(random()); });
        add(packed(qCompress(noise)), "16 KiB when it is packed");
    }

    void aBadLinkNamesItsCause() {
        QFETCH(QString, link);
        QFETCH(QString, cause);
        Language language;
        const Launch launch =
            launchFromLink(link + (link.contains("language") ? "" : "&language=en"), language);
        QVERIFY(!launch.link);
        QCOMPARE(launch.setup.study.parameters, defaultParameters(Model::Chain));
        QVERIFY(!launch.linkFailure.isEmpty());
        language.install("en");
        const QString message = test::refusalOf([&] { readLink(link); });
        LRPERC_CONTAINS(message, "This link cannot be opened. ");
        LRPERC_CONTAINS(message, cause);
    }

    void aBadLinkIsExplainedInItsOwnLanguage() {
        Language language;
        const QString message = launchFromLink("control=7&language=de", language).linkFailure;
        language.install("en");
        LRPERC_CONTAINS(message, "Schlüssel „control“");
    }

    void aLinkStandsAloneOnTheCommandLine() {
        const QString address = "https://example.org/#seed=1";
        LRPERC_CONTAINS(test::refusalOf([&] {
                            const Desk desk({address, "--sigma", "0.5"});
                        }),
                        "together with a link");
        LRPERC_CONTAINS(test::refusalOf([&] { const Desk desk({"a.csv", address}); }), "one link at a time");
    }

    void theExamplesInTheManualOpen() {
        const QString page = readFile(LRPERC_TEST_DATA "/../../docs/links.md", maxFileBytes);
        int examples = 0;
        for (auto matches = QRegularExpression("#([a-z][^\\s`']+)[\\s`']").globalMatch(page);
             matches.hasNext();)
            if (const QString link = matches.next().captured(1); link.contains(u'=')) {
                QCOMPARE(failureOf([&] { readLink(link); }), "");
                ++examples;
            }
        QVERIFY(examples >= 5);
    }
};

LRPERC_TEST_SUITE(LinkTest)
#include "LinkTest.moc"
