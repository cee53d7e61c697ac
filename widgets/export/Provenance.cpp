#include "widgets/export/Provenance.h"

#include "engine/systems/System.h"

#include <QLocale>

namespace lrperc {

Provenance provenanceOf(const Parameters& parameters, Seed seed) {
    const auto exact = [](double value) {
        return QString::number(value, 'g', QLocale::FloatingPointShortest);
    };
    const System& system = systemOf(parameters.model);
    Provenance provenance{{"model", system.name()}};
    if (system.hasSigma())
        provenance.append({"sigma", exact(parameters.sigma)});
    provenance.emplaceBack("boundary", parameters.boundary == Boundary::Open ? "open" : "periodic");
    if (!parameters.sizes.empty()) {
        QStringList sizes;
        for (const Size size : parameters.sizes)
            sizes.append(QString::number(size));
        const Grid& grid = parameters.grid;
        provenance.append({"sizes", sizes.join(u',')});
        provenance.append(
            {"grid", grid.points == 1
                         ? exact(grid.min)
                         : QString("%1:%2:%3").arg(exact(grid.min), exact(grid.max)).arg(grid.points)});
    }
    provenance.append({"seed", QString::number(seed)});
    return provenance;
}

QString describe(const Provenance& provenance) {
    QString line = "lrperc " LRPERC_VERSION ":";
    for (const auto& [name, value] : provenance)
        line += u' ' + name + u'=' + value;
    return line;
}

} // namespace lrperc
