#include "app/gui/lessons/LessonFileCommands.h"

#include "app/gui/lessons/LessonGuide.h"
#include "app/gui/session/Session.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/Workspace.h"
#include "widgets/export/SaveDialog.h"
#include "widgets/panels/algorithm/AlgorithmPanel.h"
#include "widgets/pictures/PicturePanel.h"

#include <QMenu>
#include <QPointer>
#include <QSettings>

namespace lrperc {
namespace {

const char* const lessonFolderKey = "files/lessonFolder";

QString lessonFilter() {
    return LessonFileCommands::tr("Lessons") + " (*.json)";
}

/// Makes a lesson run the scan, whose system may have other parameters than the study has by now.
void takeScanInto(Lesson& lesson, const ScanController& scan) {
    const Scan& header = scan.header();
    ViewSetup& setup = lesson.setup;
    setup.start = Start::Scan;
    setup.scan = scan.settings();
    if (setup.study.parameters.model != header.model || setup.study.parameters.extra != header.extra) {
        setup.study = switchModel(setup.study, header.model);
        setup.study.parameters.extra = header.extra;
        setup.control.reset();
        lesson.excludedSizes.clear();
    }
    setup.study.parameters.boundary = header.boundary;
    lesson.seed = header.seed;
}

} // namespace

LessonFileCommands::LessonFileCommands(MainWindow& window, LessonGuide& guide, QMenu& menu)
    : QObject(&guide), m_window(window), m_guide(guide) {
    menu.addAction(tr("&Open a lesson file…"), this, &LessonFileCommands::chooseSource)
        ->setObjectName("openLesson");
    menu.addAction(tr("&Save this view as a lesson…"), this, &LessonFileCommands::chooseTarget)
        ->setObjectName("saveLesson");
}

void LessonFileCommands::open(const QString& path) {
    const auto lesson = std::make_shared<Lesson>();
    m_window.session().files().perform([lesson, path] { *lesson = loadLessonFile(path); },
                                       [lesson, guide = QPointer(&m_guide)] {
                                           if (guide)
                                               guide->open(*lesson);
                                       });
}

void LessonFileCommands::chooseSource() {
    auto* dialog =
        new QFileDialog(&m_window, tr("Open a lesson"), QSettings().value(lessonFolderKey).toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters({lessonFilter(), tr("All files") + " (*)"});
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& path) {
        QSettings().setValue(lessonFolderKey, QFileInfo(path).absolutePath());
        open(path);
    });
    dialog->open();
}

void LessonFileCommands::chooseTarget() {
    auto* dialog = new SaveDialog(&m_window, tr("Save this view as a lesson"),
                                  QSettings().value(lessonFolderKey).toString(),
                                  m_window.activity().name() + "-lesson", {lessonFilter()});
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->onChosen([&files = m_window.session().files(), lesson = viewAsLesson()](const QString& path) {
        const QFileInfo file(path);
        QSettings().setValue(lessonFolderKey, file.absolutePath());
        files.perform([lesson, path] { saveLessonFile(path, lesson); },
                      [&files, file] {
                          emit files.succeeded(
                              tr("Saved %1. Write its texts in any text editor.").arg(file.fileName()));
                      });
    });
    dialog->open();
}

Lesson LessonFileCommands::viewAsLesson() const {
    Lesson lesson;
    if (const std::optional<Lesson>& shown = m_guide.lesson()) {
        lesson = *shown;
    } else {
        lesson.title = tr("My lesson");
        lesson.watch = tr("Say here what is on the screen.");
        lesson.question = tr("Ask here for a prediction.");
        lesson.task = tr("Name here one thing to try.");
        lesson.outcome = tr("Explain here what happened.");
    }
    Session& session = m_window.session();
    const StudyController& study = session.shownStudy();
    ViewSetup& setup = lesson.setup;
    setup = m_window.arrangement();
    setup.study = study.settings();
    setup.start = Start::Run;
    if (!session.isControlHeld())
        setup.control.reset();
    lesson.seed = setup.study.seed;
    lesson.excludedSizes = study.analysis().excludedSizes;
    const std::vector<Size>& sizes = setup.study.parameters.sizes;
    std::erase_if(lesson.excludedSizes,
                  [&sizes](Size size) { return !std::ranges::binary_search(sizes, size); });
    if (setup.tab == Tab::PhaseDiagram)
        takeScanInto(lesson, session.scan());

    const Pages& pages = m_window.workspace().pages();
    lesson.published = pages.phaseDiagram->isPublishedVisible();
    lesson.plays = setup.tab == Tab::Algorithm ? pages.algorithm->isPlaying() : pages.picture->isPlaying();
    return lesson;
}

} // namespace lrperc
