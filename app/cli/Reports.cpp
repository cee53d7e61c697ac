#include "app/cli/Reports.h"

namespace lrperc::cli {

Table curvesTableOf(const Document& document) {
    if (const auto* scan = std::get_if<Scan>(&document.content))
        return curvesTable(*scan);
    return curvesTable(curvesOf(std::get<Study>(document.content)));
}

Table resultsTableOf(const Document& document) {
    if (const auto* scan = std::get_if<Scan>(&document.content))
        return resultsTable(*scan, analyzeScan(*scan));
    const auto& study = std::get<Study>(document.content);
    return resultsTable(study, analyze(study));
}

QByteArray estimatesJsonOf(const Document& document, const AnalysisOptions& options) {
    if (const auto* scan = std::get_if<Scan>(&document.content))
        return estimatesJson(*scan, analyzeScan(*scan, options));
    const auto& study = std::get<Study>(document.content);
    return estimatesJson(study, analyze(study, options));
}

QByteArray csvReport(const Document& document) {
    return toCsv(std::holds_alternative<Scan>(document.content) ? resultsTableOf(document)
                                                                : curvesTableOf(document));
}

QByteArray jsonReport(const Document& document) {
    return estimatesJsonOf(document, {});
}

} // namespace lrperc::cli
