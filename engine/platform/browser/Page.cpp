#include "engine/platform/browser/Page.h"

#include <emscripten/bind.h>

namespace lrperc {
namespace {

struct ScriptCallback {
    void call(const emscripten::val& argument) const { function(argument); }

    std::function<void(const emscripten::val&)> function;
};

} // namespace

emscripten::val scriptFunction(std::function<void(const emscripten::val&)> function) {
    [[maybe_unused]] static const auto binding =
        emscripten::class_<ScriptCallback>("ScriptCallback").function("call", &ScriptCallback::call);
    const emscripten::val callback(ScriptCallback{std::move(function)});
    return callback["call"].call<emscripten::val>("bind", callback);
}

} // namespace lrperc
