#pragma once

#include "engine/storage/Files.h"
#include "engine/storage/Runs.h"

namespace lrperc {

/// The highest version that can be read. A file is written in the lowest that suffices.
constexpr int fileFormatVersion = 3;
constexpr qint64 maxFileBytes = qint64{1} << 30;
constexpr int maxScanRows = 256;
constexpr int maxSources = 10'000;

/// The content of a .lrperc file.
using Document = Experiment;

// All of these take time in proportion to the study: call them off the GUI thread.

/// Replaces the file whole, or throws an OutputError.
void saveDocument(const QString& path, const Document& document);
/// Throws an InputError that names the file and what is wrong with it.
Document loadDocument(const QString& path);
/// Returns the main run of the file, and refuses one that is a scan.
Study loadStudy(const QString& path);

/// Throws an OutputError for more than maxFileBytes, which could not be opened again.
QByteArray encodeDocument(const Document& document);
/// Throws an InputError.
Document decodeDocument(const QByteArray& bytes);

/// Throws an InputError for "output" if that many studies of these parameters could outgrow maxFileBytes.
void checkFileSize(const Parameters& parameters, std::size_t studies = 1);

} // namespace lrperc
