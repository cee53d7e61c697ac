#pragma once

#include "engine/text/Failure.h"

#include <QTest>

namespace lrperc::test {

/// "option: message" of the InputError that `action` throws, or "accepted".
template <typename Action>
QString refusalOf(Action action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.option() + ": " + error.message();
    }
    return QStringLiteral("accepted");
}

} // namespace lrperc::test

/// Like QVERIFY(text.contains(part)), and shows the text on failure. It keeps a copy, since `text` may be
/// part of a temporary.
#define LRPERC_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        QString wholeText;                                                                                   \
        wholeText = (text);                                                                                  \
        QVERIFY2(wholeText.contains(part), qUtf8Printable(wholeText.left(600)));                             \
    } while (false)
