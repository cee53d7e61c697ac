#pragma once

#include <QObject>

namespace lrperc {

/// Calls `update` now and at every signal, so that a view made at any time shows the present state.
template <class Sender, class Signal, class Update>
void follow(Sender* sender, Signal signal, QObject* view, const Update& update) {
    QObject::connect(sender, signal, view, update);
    update();
}

} // namespace lrperc
