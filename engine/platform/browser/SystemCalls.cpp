#include "engine/platform/SystemCalls.h"

#include <QFileInfo>
#include <chrono>

namespace lrperc {

NameFlaw flawOfName(const QString& /*path*/) {
    return NameFlaw::None;
}

QString displayedPath(const QString& path) {
    return QFileInfo(path).fileName();
}

int syncToDisk(int /*handle*/) {
    return 0;
}

bool staysHeldOpen(const QString& /*path*/) {
    return false;
}

double threadSeconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

} // namespace lrperc
