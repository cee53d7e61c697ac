// Times the real window: its frames, its launch, and what it costs the engine.

#include "engine/input/Limits.h"
#include "engine/runner/ThreadExecutor.h"
#include "tests/app/Desk.h"
#include "tests/app/PrivateHome.h"
#include "tests/benchmarks/frames/FrameClock.h"
#include "widgets/pictures/PicturePanel.h"

#include <QProcess>
#include <cmath>
#include <cstdio>

using namespace lrperc;
using namespace lrperc::bench;
using test::Desk;

namespace {

const char* const launchOnly = "--until-crossing";

const char* verdict(bool met) {
    return met ? "met" : "MISSED";
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values.at(values.size() / 2);
}

struct Scenario {
    const char* name;
    const char* slider; ///< The one that is dragged, if any.
    Size pictureSize = 0;
    PageId tab = "curves";
    QStringList options = {};
};

void reportFrames(FrameClock& clock, const Scenario& scenario) {
    Desk desk(QStringList{"--seed", "1", "--seconds", "3600"} + scenario.options);
    desk.clickTab(scenario.tab);
    if (scenario.pictureSize > 0)
        desk.panel<PicturePanel>().setPictureSize(scenario.pictureSize);
    Desk::await([&] { return desk.estimates().critical && desk.panel<PicturePanel>().isSettled(); });

    std::function<void(double)> input = [](double) {};
    if (OutbreakPlayer& player = desk.panel<PicturePanel>().outbreak(); player.isPictured()) {
        // Well above the threshold the outbreak reaches nearly all sites.
        desk.session().setControl(1.6 * desk.estimates().critical.value().value);
        Desk::await([&] { return desk.panel<PicturePanel>().isSettled(); });
        // It runs through all its generations within the time of the recording.
        input = [&player](double seconds) {
            player.setTime(player.moment().outbreak->lastGeneration() * seconds / 3);
        };
    }
    if (scenario.slider) {
        auto* slider = desk.find<QSlider>(scenario.slider);
        const QPoint handle = Desk::handleOf(*slider);
        QTest::mousePress(slider, Qt::LeftButton, {}, handle);
        input = [slider, handle](double seconds) {
            const QPointF at = handle + QPointF(slider->width() * std::sin(3 * seconds) / 5, 0);
            QMouseEvent move(QEvent::MouseMove, at, slider->mapToGlobal(at), Qt::NoButton, Qt::LeftButton,
                             {});
            QApplication::sendEvent(slider, &move);
        };
    }
    const FrameTimes times = clock.record(std::chrono::seconds(3), input);
    const double most = times.percentile(0.95).count();
    std::printf("%-36s %6zu %7.1f %7.1f %7.1f %7.1f  %s\n", scenario.name, times.frames.size(),
                times.percentile(0.5).count(), most, times.percentile(1).count(), times.stall.count(),
                verdict(most < 16 && times.stall.count() < 50));
}

int runUntilCrossing(FrameClock& clock) {
    Language language;
    Explorer explorer(parseLaunch({"lrperc"}, language), language);
    clock.runUntilPainted([&] { return !explorer.session().analysis().estimates().crossings.empty(); });
    std::puts("marked");
    return std::fflush(stdout);
}

/// In a process of its own, so that loading the libraries counts.
void reportLaunch() {
    std::vector<double> seconds;
    for (int run = 0; run < 5; ++run) {
        QProcess process;
        QElapsedTimer timer;
        timer.start();
        process.start(QCoreApplication::applicationFilePath(), {launchOnly});
        if (!process.waitForReadyRead())
            throw std::runtime_error("The window marked no crossing.");
        seconds.push_back(timer.elapsed() / 1000.0);
        process.waitForFinished();
    }
    std::printf(
        "Launch to a first marked crossing: %.2f s (median of %zu, slowest %.2f; target under 1)  %s\n",
        median(seconds), seconds.size(), std::ranges::max(seconds), verdict(median(seconds) < 1));
}

/// The same study from its first realization, alternately with the window and without.
void reportEngineRate() {
    const StudySettings settings = defaultSettings(Model::Chain);
    constexpr double seconds = 3;
    std::vector<double> ratios;
    for (int run = 0; run < 3; ++run) {
        auto desk = std::make_unique<Desk>(QStringList{"--seed", "1", "--seconds", QString::number(seconds)});
        desk->settle();
        desk->clickTool("reset");
        QEventLoop loop;
        QElapsedTimer timer;
        timer.start();
        desk->study().run();
        QObject::connect(&desk->study(), &Activity::stateChanged, &loop, &QEventLoop::quit);
        loop.exec();
        const double live = static_cast<double>(desk->realizations()) / timer.nsecsElapsed();
        Study study = makeStudy(desk->parameters(), 1);
        desk.reset();

        timer.start();
        ThreadExecutor executor(settings.threads);
        runStudy(study, {{}, seconds}, executor, RunControl());
        ratios.push_back(live * timer.nsecsElapsed() / study.realizations());
    }
    std::printf(
        "Engine rate with the window over that without: %.2f (median of %zu, lowest %.2f; target 0.85)  %s\n",
        median(ratios), ratios.size(), std::ranges::min(ratios), verdict(median(ratios) >= 0.85));
}

} // namespace

int main(int argc, char** argv) try {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    FrameClock clock(argc, argv);
    const test::PrivateHome home;
    if (QCoreApplication::arguments().contains(launchOnly))
        return runUntilCrossing(clock);

    std::printf("Frames in ms while %d threads simulate, on the platform \"%s\"\n"
                "(targets: 95%% under 16, no stall over 50)\n",
                defaultThreads(), qPrintable(QGuiApplication::platformName()));
    std::printf("%-36s %6s %7s %7s %7s %7s\n", "", "frames", "median", "95%", "longest", "stall");
    for (const Scenario& scenario : {
             Scenario{"defaults", nullptr},
             Scenario{"defaults, C dragged", "controlSlider"},
             Scenario{"defaults, sigma dragged", "sigmaSlider"},
             Scenario{"histograms, C dragged", "controlSlider", 0, "clusters"},
             Scenario{"100,000-site picture", nullptr, 100'000},
             Scenario{"100,000-site picture, C dragged", "controlSlider", 100'000},
             Scenario{"connectivity, C dragged", "controlSlider", 0, "connectivity"},
             Scenario{"100,000-site outbreak", nullptr, 100'000, "outbreak"},
             Scenario{"100,000-site outbreak on a lattice", nullptr, 317, "outbreak", {"--model", "sites"}},
         })
        reportFrames(clock, scenario);
    reportLaunch();
    reportEngineRate();
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "frame-bench: %s\n", error.what());
    return 1;
}
