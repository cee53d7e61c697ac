#include "engine/model/InputError.h"
#include "engine/storage/CommandText.h"
#include "engine/storage/Results.h"
#include "engine/storage/StudyFile.h"
#include "tests/fuzz/Require.h"

#include <QJsonDocument>
#include <cmath>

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
    const QByteArray csv = toCsv(curvesTable(curvesOf(study)));
    require(!csv.contains("nan") && !csv.contains("inf"), "finite curves");
    require(!toLatex(resultsTable(study, estimates)).isEmpty() && !commandFor(study).isEmpty(), "exports");
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    Document document;
    try {
        document = decodeDocument(QByteArray(data, static_cast<qsizetype>(size)));
    } catch (const InputError& error) {
        require(!error.message().isEmpty() && error.message().size() < 500, "a short message");
        return 0;
    }
    require(decodeDocument(encodeDocument(document)) == document, "a file saves as it was read");
    if (const auto* study = std::get_if<Study>(&document.content))
        useStudy(*study);
    if (const auto* scan = std::get_if<Scan>(&document.content))
        for (const ScanRow& row : scan->rows)
            if (row.study)
                useStudy(*row.study);
    return 0;
}
