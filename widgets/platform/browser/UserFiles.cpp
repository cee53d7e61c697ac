#include "widgets/platform/UserFiles.h"

#include "engine/platform/browser/Page.h"
#include "widgets/platform/browser/SaveDialog.h"

#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QDropEvent>
#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QMimeData>
#include <QPointer>
#include <QPushButton>
#include <QRegularExpressionValidator>

namespace lrperc {
namespace {

using emscripten::val;

QString downloadPath(const QString& name) {
    // Nothing is written into the folder, but a long export first checks that it could be.
    const QDir folder("/downloads");
    folder.mkpath(".");
    return folder.filePath(name);
}

/// Returns a script function that takes an array of paths, and hands them to `then` from the event loop.
val pathsFunction(const PathsHandler& then) {
    return scriptFunction([then](const val& array) {
        QStringList paths;
        for (const val& path : emscripten::vecFromJSArray<val>(array))
            paths << QString::fromEcmaString(path);
        QMetaObject::invokeMethod(
            qApp, [then, paths] { then(paths); }, Qt::QueuedConnection);
    });
}

void choose(QWidget& parent, bool several, const PathsHandler& then) {
    // The page has one chooser at a time, so one script function serves them all.
    static PathsHandler waiting;
    static const val chosen = pathsFunction([](const QStringList& paths) {
        if (const PathsHandler handler = std::exchange(waiting, nullptr))
            handler(paths);
    });
    waiting = [alive = QPointer(&parent), then](const QStringList& paths) {
        if (alive)
            then(paths);
    };
    page().call<val>("files").call<void>("choose", several, chosen);
}

/// Gives files that were dropped on the page to the active window, or else to the nearest owner that takes
/// drops.
void deliverDrop(const QStringList& paths) {
    QWidget* target = QApplication::activeWindow();
    while (target && !target->acceptDrops())
        target = target->parentWidget();
    for (QWidget* window : QApplication::topLevelWidgets())
        if (!target && window->isVisible() && window->acceptDrops())
            target = window;
    if (!target)
        return;
    QList<QUrl> urls;
    for (const QString& path : paths)
        urls << QUrl::fromLocalFile(path);
    QMimeData content;
    content.setUrls(urls);
    QDragEnterEvent enter({}, Qt::CopyAction, &content, {}, {});
    QApplication::sendEvent(target, &enter);
    QDropEvent drop({}, Qt::CopyAction, &content, {}, {});
    QApplication::sendEvent(target, &drop);
}

void watchDrops() {
    page().call<val>("files").call<void>("watchDrops", pathsFunction(deliverDrop));
}

Q_COREAPP_STARTUP_FUNCTION(watchDrops)

} // namespace

SaveDialog::SaveDialog(QWidget& parent, const FileChoice& choice, const PathHandler& write)
    : QDialog(&parent) {
    setWindowTitle(choice.title);
    setAttribute(Qt::WA_DeleteOnClose);
    auto* name = new QLineEdit(choice.name);
    // A name may not lead into a folder.
    name->setValidator(new QRegularExpressionValidator(QRegularExpression(R"([^/\\]{1,200})"), name));
    name->setMinimumWidth(32 * fontMetrics().averageCharWidth());
    name->selectAll();
    auto* format = new QComboBox;
    QStringList suffixes;
    for (const QString& filter : choice.filters) {
        format->addItem(filter);
        suffixes << suffixOfFilter(filter);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* download = buttons->addButton(tr("&Download"), QDialogButtonBox::AcceptRole);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Name"), name);
    form->addRow(tr("&Format"), format);
    form->addRow(buttons);
    download->setDefault(true);

    connect(name, &QLineEdit::textChanged, download,
            [download](const QString& text) { download->setEnabled(!text.trimmed().isEmpty()); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, &parent, [name, format, suffixes, write] {
        const QString typed = name->text().trimmed();
        const bool namesFormat = suffixes.contains(QFileInfo(typed).suffix(), Qt::CaseInsensitive);
        write(downloadPath(namesFormat ? typed : typed + u'.' + suffixes.value(format->currentIndex())));
    });
}

void chooseFileToOpen(QWidget& parent, const FileChoice& /*choice*/, const PathHandler& then) {
    choose(parent, false, [then](const QStringList& paths) { then(paths.first()); });
}

void chooseFilesToOpen(QWidget& parent, const FileChoice& /*choice*/, const PathsHandler& then) {
    choose(parent, true, then);
}

void chooseFileToSave(QWidget& parent, const FileChoice& choice, const PathHandler& then) {
    (new SaveDialog(parent, choice, then))->open();
}

void chooseFolderToSave(QWidget& parent, const FileChoice& /*choice*/, const QStringList& names,
                        const PathsHandler& then) {
    QStringList paths;
    for (const QString& name : names)
        paths << downloadPath(name);
    QMetaObject::invokeMethod(
        &parent, [then, paths] { then(paths); }, Qt::QueuedConnection);
}

void writeUserFile(const QString& path, const QByteArray& content) {
    QMetaObject::invokeMethod(qApp, [name = QFileInfo(path).fileName(), content] {
        const auto* bytes = reinterpret_cast<const unsigned char*>(content.constData());
        page().call<val>("files").call<void>(
            "download", toScript(name),
            emscripten::typed_memory_view(static_cast<std::size_t>(content.size()), bytes));
    });
}

bool userKnowsPaths() {
    return false;
}

bool clipboardTakesSeveralFormats() {
    return false;
}

} // namespace lrperc
