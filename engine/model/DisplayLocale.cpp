#include "engine/model/DisplayLocale.h"

#include <mutex>
#include <optional>

namespace lrperc {
namespace {

std::mutex displayLocaleMutex;
std::optional<QLocale> chosenDisplayLocale;

} // namespace

QLocale displayLocale() {
    const std::scoped_lock lock(displayLocaleMutex);
    return chosenDisplayLocale ? *chosenDisplayLocale : QLocale();
}

void setDisplayLocale(const QLocale& locale) {
    const std::scoped_lock lock(displayLocaleMutex);
    chosenDisplayLocale = locale;
}

} // namespace lrperc
