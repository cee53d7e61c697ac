#pragma once

#include <QString>

/// The calls for files and clocks that differ between operating systems.
namespace lrperc {

/// A part of a file's full name that is not valid UTF-8. Qt would put other characters for its bytes, and so
/// write to another file.
enum class NameFlaw { None, WorkingFolder, LinkTarget };

NameFlaw flawOfName(const QString& path);

/// Sends an open file to the disk. Returns the error number if the disk is full or failing, and else zero.
int syncToDisk(int handle);

/// Returns this thread's own processor time where the system tells it, and else the time of a steady clock.
double threadSeconds();

} // namespace lrperc
