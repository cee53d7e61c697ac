#include "tests/app/Desk.h"

#include "widgets/controls/Labels.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Theme.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QPointer>
#include <QSettings>
#include <QStandardPaths>
#include <QStyleOptionSlider>
#include <QTabBar>
#include <QTextDocumentFragment>
#include <QToolButton>

namespace lrperc::test {

void Desk::clearHome() {
    QSettings().clear();
    const QString data = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation);
    require(data.startsWith(QDir::tempPath()), "autosaves would go to the user's own folder");
    QDir(data).removeRecursively();
}

Desk::Desk(const QString& link, PageOutlets page) {
    clearHome();
    QSettings().setValue("language", "en");
    m_explorer = std::make_unique<Explorer>(launchFromLink(link, m_language), m_language, std::move(page));
    activate();
}

Desk::Desk(QStringList options, Home home) {
    if (home == Home::Fresh)
        clearHome();
    if (!options.contains("--language"))
        options << "--language"
                << "en";
    options.prepend("lrperc");
    m_explorer = std::make_unique<Explorer>(parseLaunch(options, m_language), m_language);
    activate();
}

Desk::~Desk() {
    m_explorer.reset();
    Theme::instance().setPresentation(false);
    m_language.install("en");
}

QStringList Desk::small(Count realizations, const QStringList& more) {
    const QStringList end = realizations > 0 ? QStringList{"--realizations", QString::number(realizations)}
                                             : QStringList{"--seconds", "3600"};
    const QStringList sizes =
        more.contains("--sizes") ? QStringList() : QStringList{"--sizes", "64,256,1024"};
    return QStringList{"--seed", "1", "--threads", "2"} + sizes + end + more;
}

void Desk::require(bool condition, const QString& failure) {
    if (condition)
        return;
    qWarning("%s", qPrintable(failure));
    throw std::runtime_error(failure.toStdString());
}

QByteArray Desk::whyLacking(const QStringList& programs) {
    for (const QString& program : programs)
        if (QStandardPaths::findExecutable(program).isEmpty())
            return "It needs " + program.toUtf8() + ", which is not installed.";
    return {};
}

void Desk::await(const std::function<bool()>& condition, const QString& what) {
    constexpr int patience = 120'000;
    require(QTest::qWaitFor(condition, patience), "waited in vain for " + what);
}

void Desk::settle() {
    await(
        [this] {
            return session().files().idle() && study().state() != RunState::Running &&
                   session().scan().state() != RunState::Running && session().analysis().isSettled() &&
                   session().scan().isAnalysed() &&
                   session().studyBy(StudyMethod::Growth).state() != RunState::Running &&
                   session().analysisBy(StudyMethod::Growth).isSettled() && session().pins().isSettled();
        },
        "the window to settle");
}

void Desk::activate(QWidget* other) {
    QWidget* wanted = other ? other : &window();
    // A window that opens meanwhile takes the keyboard, so one request is not enough.
    await(
        [wanted] {
            if (QApplication::activeWindow() != wanted)
                wanted->activateWindow();
            return QApplication::activeWindow() == wanted;
        },
        "the window to get the keyboard");
}

QWidget* Desk::unfolded(const QString& name) {
    QWidget* widget = find(name);
    for (const Fold* fold : window().findChildren<Fold*>())
        if (fold->isVisible() && fold->content()->isHidden() && fold->content()->isAncestorOf(widget))
            fold->button()->click();
    return widget;
}

QWidget* Desk::usable(const QString& name) {
    QWidget* widget = unfolded(name);
    // Layouts settle in the event loop.
    QCoreApplication::processEvents();
    require(widget->isVisible() && widget->isEnabled(), name + " is hidden or disabled");
    return widget;
}

QString Desk::text(const QString& name) {
    const QWidget* widget = unfolded(name);
    const QString shown = widget->isVisible() ? widget->property("text").toString() : QString();
    const auto* label = qobject_cast<const QLabel*>(widget);
    return label && label->textFormat() != Qt::PlainText
               ? QTextDocumentFragment::fromHtml(shown).toPlainText()
               : shown;
}

void Desk::click(const QString& name) {
    QWidget* widget = usable(name);
    // A check box answers only on its box and its text.
    QTest::mouseClick(widget, Qt::LeftButton, {}, QPoint(8, widget->height() / 2));
}

void Desk::clickTool(const QString& action) {
    QCoreApplication::processEvents();
    for (QToolButton* button : window().findChildren<QToolButton*>())
        if (button->defaultAction() == find<QAction>(action) && button->isVisible() && button->isEnabled())
            return QTest::mouseClick(button, Qt::LeftButton);
    require(false, action + " has no button to click");
}

void Desk::clickMenu(const QString& action) {
    QCoreApplication::processEvents();
    clickMenu(find<QAction>(action));
}

void Desk::clickMenu(QAction* action) {
    QMenuBar* bar = window().menuBar();
    if (bar->actions().contains(action)) {
        // In Qt 6.8 a menu takes a click only away from where the pointer was when it opened.
        const QPoint title = bar->actionGeometry(action).center();
        if (!QApplication::activePopupWidget())
            QTest::mouseMove(window().windowHandle(), bar->mapTo(&window(), title));
        return QTest::mouseClick(bar, Qt::LeftButton, {}, title);
    }
    for (QMenu* menu : bar->findChildren<QMenu*>()) {
        if (!menu->actions().contains(action))
            continue;
        if (!menu->isVisible())
            clickMenu(menu->menuAction());
        await([menu] { return menu->isVisible(); }, "the menu " + menu->title());
        require(action->isEnabled() && action->isVisible(), action->text() + " is hidden or disabled");
        return QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
    }
    require(false, action->text() + " is in no menu");
}

void Desk::clickTab(const PageId& tab) {
    auto* tabs = qobject_cast<QTabBar*>(usable("tabs"));
    const std::vector<PageType> types = pageTypes();
    const auto place = static_cast<int>(std::ranges::find(types, tab.word, &PageType::id)->question);
    require(tabs->isTabVisible(place), Workspace::tabTitle(tab) + " is hidden");
    QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(place).center());
    click("view-" + tab.word);
}

void Desk::type(const QString& name, const QString& text) {
    QWidget* field = usable(name);
    activate(field->window());
    field->setFocus();
    QTest::keySequence(field, QKeySequence::SelectAll);
    QTest::keyClick(field, Qt::Key_Delete);
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
}

void Desk::press(const QString& keys) {
    activate();
    QWidget* focus = QApplication::focusWidget();
    QTest::keySequence(focus ? focus : &window(), QKeySequence(keys));
}

void Desk::choose(const QString& name, int index) {
    auto* box = qobject_cast<QComboBox*>(usable(name));
    QTest::mouseClick(box, Qt::LeftButton);
    QTest::keyClick(box->view(), Qt::Key_Home);
    for (int row = 0; row < index; ++row)
        QTest::keyClick(box->view(), Qt::Key_Down);
    QTest::keyClick(box->view(), Qt::Key_Return);
    await([box] { return !box->view()->isVisible(); }, "the list to close");
}

void Desk::drag(const QString& name, int pixels) {
    auto* slider = qobject_cast<QSlider*>(usable(name));
    const QPoint start = handleOf(*slider);
    constexpr int moves = 5;
    QTest::mousePress(slider, Qt::LeftButton, {}, start);
    for (int move = 1; move <= moves; ++move) {
        QTest::mouseMove(slider, start + QPoint(pixels * move / moves, 0));
        QTest::qWait(10);
    }
    QTest::mouseRelease(slider, Qt::LeftButton, {}, start + QPoint(pixels, 0));
}

QPoint Desk::handleOf(const QSlider& slider) {
    QStyleOptionSlider option;
    option.initFrom(&slider);
    option.orientation = Qt::Horizontal;
    option.minimum = slider.minimum();
    option.maximum = slider.maximum();
    option.sliderPosition = slider.sliderPosition();
    return slider.style()
        ->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, &slider)
        .center();
}

void Desk::predict() {
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    QCoreApplication::processEvents();
    for (PlotView* plot : window().findChildren<PlotView*>())
        if (plot->isPicking()) {
            await([plot] { return !plot->isFigureEmpty(); }, "the plot's axes");
            return QTest::mouseClick(plot, Qt::LeftButton, {},
                                     plot->plotLayout().frame.area.center().toPoint());
        }
    click("lessonChoice1");
}

void Desk::giveFile(const QString& path) {
    const auto dialog = [] { return qobject_cast<QFileDialog*>(QApplication::activeModalWidget()); };
    await(dialog, "a file dialog");
    // Another dialog may follow this one at once.
    const QPointer<QFileDialog> given = dialog();
    auto* name = given->findChild<QLineEdit*>("fileNameEdit");
    name->setText(path);
    QTest::keyClick(name, Qt::Key_Return);
    await([&] { return (!given || given->isHidden()) && session().files().idle(); },
          "the file to be dealt with");
}

} // namespace lrperc::test
