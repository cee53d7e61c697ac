#include "app/platform/WebPage.h"

namespace lrperc::webPage {

bool exists() {
    return false;
}

void prepare() {}

void onLeaving(const std::function<void()>& /*keep*/) {}

void onCopiesArrived(QObject& /*context*/, const std::function<void()>& /*offer*/) {}

bool isTouchScreen() {
    return false;
}

QString address() {
    return {};
}

QString link() {
    return {};
}

void showLink(const QString& /*link*/) {}

void onLinkEntered(QObject& /*context*/, const std::function<void(const QString&)>& /*open*/) {}

void showResult(const QString& /*text*/) {}

void announce(const QString& /*text*/) {}

void readOut(const QString& /*text*/) {}

void setFullScreen(bool /*full*/) {}

void onFullScreenLeft(QObject& /*context*/, const std::function<void()>& /*left*/) {}

} // namespace lrperc::webPage
