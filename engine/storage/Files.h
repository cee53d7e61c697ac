#pragma once

#include "engine/text/Failure.h"

#include <QByteArray>

namespace lrperc {

/// A write failed, as on a full disk: status 1 on the command line.
class OutputError : public Failure {
public:
    using Failure::Failure;
};

/// Returns a path made fit for a message, like quotedText().
QString quotedPath(const QString& path);

/// Throws an InputError if a file could be read as `path`, but not saved again under its absolute name,
/// because that is not valid UTF-8.
void checkFullName(const QString& path);

/// Replaces the file whole, or throws an OutputError and leaves it as it was.
void writeFile(const QString& path, const QByteArray& content);

/// Throws an InputError for "output" unless writeFile() can be expected to work. Leaves nothing behind.
void checkWritable(const QString& path);

/// Throws an InputError for what is missing, unreadable, not a file or longer than `maxBytes`.
/// If `worthReading` says no to the first few kilobytes, only those are returned.
QByteArray readFile(const QString& path, qint64 maxBytes, bool (*worthReading)(const QByteArray&) = nullptr);

} // namespace lrperc
