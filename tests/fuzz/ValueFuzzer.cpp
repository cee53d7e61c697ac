#include "engine/input/ValueParser.h"
#include "engine/text/Failure.h"
#include "tests/fuzz/Require.h"

#include <optional>

using namespace lrperc;
using test::require;

namespace {

/// Text is refused with a printable message, or gives a value that survives being written and read again.
template <typename Parse, typename Write>
void checkParser(const QString& text, Parse parse, Write write) {
    std::optional<decltype(parse(text))> value;
    try {
        value = parse(text);
    } catch (const InputError& error) {
        const QString message = error.message();
        require(!error.option().isEmpty() && message.size() < 500, "a short message that names its option");
        require(!message.contains(u'\x1b') && !message.contains(u'\n'), "no control characters in a message");
        return;
    }
    require(parse(write(*value)) == *value, "a value reads back");
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const QString text = QString::fromUtf8(data, static_cast<qsizetype>(size));
    checkParser(
        text, [](const QString& typed) { return parseReal("sigma", typed); }, realText);
    checkParser(
        text, [](const QString& typed) { return parseWhole("seed", typed); },
        [](qulonglong value) { return QString::number(value); });
    checkParser(
        text, [](const QString& typed) { return parseSizes(typed); },
        [](const std::vector<Size>& sizes) { return sizesText(sizes); });
    checkParser(text, parseSigmas, [](const std::vector<double>& sigmas) { return sigmasText(sigmas); });
    checkParser(text, parseSeconds, realText);
    checkParser(text, parseGrid, gridText);
    checkParser(text, parseBoundary, boundaryName);
    return 0;
}
