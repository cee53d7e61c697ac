#pragma once

#include <QStringList>
#include <functional>

class QDropEvent;
class QWidget;

/// How the user's files reach the window, and leave it.
///
/// No chooser waits for the user: it returns, and calls `then` later unless it is cancelled or its parent is
/// destroyed. A path that comes from here is a handle that ends in the file's name. Read it with the engine's
/// readers, and write it only with writeUserFile(). On a desktop it is the real path, while a browser can
/// keep an upload under it, and download what is written to it.
namespace lrperc {

/// What a chooser shows.
struct FileChoice {
    QString title;
    /// Each filter ends like "(*.csv)", and the first is chosen.
    QStringList filters = {};
    /// This name is suggested for a file to save. It has no suffix.
    QString name = {};
    /// The folder of the last choice is kept under this key of the settings, and the next choice starts
    /// there.
    QString folderKey = "files/folder";
};

/// Returns "csv" for "CSV (*.csv)". A desktop's own dialog may also report an empty filter.
QString suffixOfFilter(const QString& filter);

using PathHandler = std::function<void(const QString& path)>;
using PathsHandler = std::function<void(const QStringList& paths)>;

void chooseFileToOpen(QWidget& parent, const FileChoice& choice, const PathHandler& then);
/// Calls `then` with one path or more.
void chooseFilesToOpen(QWidget& parent, const FileChoice& choice, const PathsHandler& then);
/// Calls `then` with a path that ends in the suffix of one of the filters. The user has agreed to replace it.
void chooseFileToSave(QWidget& parent, const FileChoice& choice, const PathHandler& then);
/// Calls `then` with a path for each of `names`, all in one folder. The user has agreed to replace them.
void chooseFolderToSave(QWidget& parent, const FileChoice& choice, const QStringList& names,
                        const PathsHandler& then);

/// Returns the files that a drag carries, or nothing if it carries anything else.
QStringList droppedFiles(const QDropEvent& event);
/// Accepts the drop, and returns those files.
QStringList takeDroppedFiles(QDropEvent& event);

/// Gives the file to the user whole, or throws an OutputError and changes nothing. Any thread may call it.
void writeUserFile(const QString& path, const QByteArray& content);

/// Returns whether a path names a place that the user knows, and that a later start can open again.
bool userKnowsPaths();

/// Returns whether the clipboard can hold one thing in several formats. A browser refuses such a copy whole.
bool clipboardTakesSeveralFormats();

} // namespace lrperc
