#pragma once

#include <QString>
#include <emscripten/val.h>
#include <functional>

/// The bridge to the page's scripts in resources/web. Only the GUI thread may use it.
namespace lrperc {

/// Returns the object that `servicesFor` makes in page.js.
inline emscripten::val page() {
    return emscripten::val::module_property("page");
}

inline emscripten::val toScript(const QString& text) {
    return text.toEcmaString();
}

/// Wraps a function so that a script can call it with one argument. It is never freed.
emscripten::val scriptFunction(std::function<void(const emscripten::val& argument)> function);

} // namespace lrperc
