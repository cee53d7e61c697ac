#pragma once

#include <QApplication>

namespace lrperc {

/// An application that outlives any exception from a slot or an event handler.
class Application : public QApplication {
    Q_OBJECT

public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override;

signals:
    /// The handling of an event was broken off by an exception. `message` is a translated sentence.
    void failed(const QString& message);
};

} // namespace lrperc
