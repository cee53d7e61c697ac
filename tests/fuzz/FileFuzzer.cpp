#include "engine/storage/CommandText.h"
#include "engine/storage/Results.h"
#include "engine/storage/StudyFile.h"
#include "engine/text/Failure.h"
#include "tests/fuzz/Require.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <array>
#include <cmath>
#include <random>

using namespace lrperc;
using test::require;

namespace {

/// Whatever opens must also be fit to analyze and export.
void useStudy(const Study& study) {
    const Estimates estimates = analyze(study);
    for (const auto& estimate : {estimates.critical, estimates.inverseNu, estimates.deltaEta})
        require(!estimate || (std::isfinite(estimate->value) && std::isfinite(estimate->error) &&
                              estimate->error >= 0),
                "finite estimates");
    require(QJsonDocument::fromJson(estimatesJson(study, estimates)).isObject(), "valid JSON");
    const QByteArray csv = toCsv(curvesTable(curvesOf(study))).replace("infinite", "");
    require(!csv.contains("nan") && !csv.contains("inf"), "finite curves");
    require(!toLatex(resultsTable(study, estimates)).isEmpty() && !commandFor(study).isEmpty(), "exports");
}

} // namespace

extern "C" std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t capacity);

/// Changed bytes seldom leave valid JSON, so half of all mutations put extreme values in the place of reals.
extern "C" std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t capacity,
                                               unsigned seed) {
    static const QRegularExpression real(R"([0-9]+\.[0-9]+(?:e-?[0-9]+)?)");
    constexpr std::array extremes{"0.0", "1.0", "4.0", "5.0e-324", "1.0e-160", "1.0e-9", "1.0e15", "9.9e149"};
    std::mt19937 random(seed);
    if (random() % 2 == 0)
        return LLVMFuzzerMutate(data, size, capacity);
    QString text = QString::fromLatin1(data, static_cast<qsizetype>(size));
    const char* extreme = extremes[random() % extremes.size()];
    auto position = static_cast<qsizetype>(random() % (size + 1) >> random() % 8);
    for (int left = 1 << random() % 11; left > 0; --left) {
        const QRegularExpressionMatch match = real.match(text, position);
        if (!match.hasMatch())
            break;
        position = match.capturedStart() + qstrlen(extreme);
        text.replace(match.capturedStart(), match.capturedLength(), extreme);
    }
    const QByteArray mutated = text.toLatin1().left(static_cast<qsizetype>(capacity));
    return std::copy(mutated.begin(), mutated.end(), data) - data;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    Document document;
    try {
        document = decodeDocument(QByteArray(data, static_cast<qsizetype>(size)));
    } catch (const InputError& error) {
        require(!error.message().isEmpty() && error.message().size() < 500, "a short message");
        return 0;
    }
    require(decodeDocument(encodeDocument(document)) == document, "a file saves as it was read");
    for (const Experiment* run : runsOf(document)) {
        if (const auto* study = std::get_if<Study>(&run->content))
            useStudy(*study);
        if (const auto* scan = std::get_if<Scan>(&run->content))
            for (const ScanRow& row : scan->rows)
                if (row.study)
                    useStudy(*row.study);
    }
    return 0;
}
