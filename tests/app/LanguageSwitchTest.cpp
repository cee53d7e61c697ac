#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "tests/app/Desk.h"
#include "tests/support/Suite.h"

#include <QDoubleSpinBox>
#include <atomic>
#include <thread>

using namespace lrperc;
using test::Desk;

/// Changing the language while other threads write numbers and sentences.
class LanguageSwitchTest : public QObject {
    Q_OBJECT

private slots:
    void workersSeeOneLanguageOrTheOther() {
        Language language;
        language.install("de");
        const QString germanWord = Tr::tr("Play");
        std::atomic<int> rounds = 0;
        std::atomic<int> garbled = 0;
        const auto write = [&](const std::stop_token& stop) {
            for (; !stop.stop_requested(); ++rounds) {
                const QString number = formatEstimate({0.25493, 0.00031});
                const QString word = Tr::tr("Play");
                if ((number != "0.2549(3)" && number != "0,2549(3)") ||
                    (word != "Play" && word != germanWord))
                    ++garbled;
            }
        };
        {
            const std::jthread first(write);
            const std::jthread second(write);
            for (int switches = 0; switches < 2000 || rounds < 100'000; ++switches)
                language.install(switches % 2 == 0 ? "en" : "de");
        }
        language.install("en");
        QCOMPARE(garbled.load(), 0);
    }

    void numbersFollowTheLanguageAndTheDefaultLocaleStays() {
        const QLocale before;
        Desk desk(Desk::small(200));
        for (const auto& [code, quarter] : {std::pair{"de", "0,25"}, {"en", "0.25"}, {"it", "0,25"}}) {
            desk.activate();
            desk.clickMenu(QString("language-") + code);
            Desk::await([text = quarter] { return formatNumber(0.25) == text; }, "the language");
            QCOMPARE(QLocale(), before);
            desk.clickTab("collapse");
            desk.settle();
            const QList<QDoubleSpinBox*> boxes = desk.window().findChildren<QDoubleSpinBox*>();
            QVERIFY(!boxes.isEmpty());
            for (const QDoubleSpinBox* box : boxes)
                QVERIFY2(box->text().contains(QString(quarter).at(1)), qPrintable(box->text()));
        }
    }
};

LRPERC_TEST_SUITE(LanguageSwitchTest)
#include "LanguageSwitchTest.moc"
