#pragma once

#include <QObject>

class QWidget;

namespace lrperc {

/// Carries the read-outs of views that draw themselves, in which a screen reader can see nothing.
class ScreenReader : public QObject {
    Q_OBJECT

public:
    static ScreenReader& instance();

    /// Has plain text spoken in answer to the user's key or click, and makes it the view's description.
    static void say(QWidget& view, const QString& text);

signals:
    /// In a browser only the web page reaches a screen reader, so it must repeat this text.
    void said(const QString& text);

private:
    ScreenReader() = default;
};

} // namespace lrperc
