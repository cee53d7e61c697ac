#include "app/gui/pages/FigureOrigins.h"

#include "app/gui/session/AnalysisController.h"
#include "app/gui/session/ScanController.h"
#include "engine/input/ValueParser.h"
#include "engine/picture/Outbreak.h"
#include "engine/picture/PictureSource.h"
#include "widgets/panels/largest/LargestPanel.h"

namespace lrperc {
namespace {

Provenance originOfChoices(const AnalysisOptions& options) {
    Provenance origin;
    if (options.power)
        origin.append({"power", realText(*options.power)});
    if (!options.excludedSizes.empty())
        origin.append({"excluded", sizesText(options.excludedSizes)});
    return origin;
}

} // namespace

Provenance originOf(const StudyController& study, const AnalysisController& analysis) {
    const std::optional<Curves>& curves = analysis.curves();
    if (!curves)
        return provenanceOf(study.settings().parameters, study.settings().seed);

    return provenanceOfCurves(*curves, curves->seed) + originOfChoices(analysis.options());
}

Provenance originOf(const Experiment& pinned) {
    if (const auto* study = std::get_if<Study>(&pinned.content)) {
        Curves counted{.parameters = study->parameters, .sizes = {}};
        for (std::size_t index = 0; index < study->bins.size(); ++index)
            counted.sizes.emplace_back().realizations = study->realizations(index);
        return provenanceOfCurves(counted, study->seed()) + originOfChoices(pinned.analysis);
    }
    const Scan& scan = std::get<Scan>(pinned.content);
    std::vector<double> sigmas;
    sigmas.reserve(scan.rows.size());
    for (const ScanRow& row : scan.rows)
        sigmas.push_back(row.sigma);
    return optionTexts(scan, sigmas) + Provenance{{"seed", QString::number(scan.seed)}} +
           originOfChoices(pinned.analysis);
}

Provenance originOf(const ScanController& scan) {
    Provenance origin = optionTexts(scan.header(), scan.settings().sigmas);
    origin.append({"seed", QString::number(scan.header().seed)});
    return origin;
}

Provenance originOf(const LargestPanel& panel) {
    return provenanceOfCurves(panel.curves(), panel.seed()) +
           Provenance{{"picture_size", QString::number(panel.staircase().specimen.size)}};
}

Provenance originOf(const Specimen& specimen) {
    const PictureSource& source = specimen.source;
    const Grid control{specimen.control, specimen.control, 1};
    return provenanceOf({source.model, source.sigma, source.boundary, {specimen.size}, control, source.extra},
                        source.seed);
}

Provenance originOf(const Outbreak& outbreak) {
    return originOf(outbreak.picture->request.specimen) +
           Provenance{{"outbreak", QString::number(outbreak.origin)}};
}

Provenance originOf(const CollapseParameters& parameters) {
    return {{"collapse_critical", QString::number(parameters.critical)},
            {"collapse_inverse_nu", QString::number(parameters.inverseNu)},
            {"collapse_power", QString::number(parameters.power)}};
}

} // namespace lrperc
