#include "engine/storage/ExponentTable.h"

#include "engine/scaling/ScalingRelations.h"
#include "engine/storage/PrintedTables.h"
#include "engine/systems/System.h"
#include "engine/text/Tr.h"

#include <algorithm>

namespace lrperc {

std::vector<ExponentRow> exponentRows(const Parameters& parameters, const Estimates& estimates) {
    const System& system = systemOf(parameters.model);
    const Symbols symbols = system.symbols();
    const Literature known = system.literature(parameters);
    const Exponents<Estimate> found = exponentsOf(estimates);
    const QString distance = QString("|%1 − %1_c|").arg(symbols.control);
    const QString dimension = QString::number(system.dimension());
    std::vector<ExponentRow> rows{
        {{"nu", "ν"},
         Tr::tr("correlation length ∼ %1^{−ν}").arg(distance),
         found.nu,
         Basis::Measured,
         Tr::tr("measured: slopes of the curves"),
         known.exact.nu,
         known.meanField.nu},
        {{"beta", "β"},
         (system.isMarkovChain() ? Tr::tr("magnetization ∼ %1^β") : Tr::tr("giant cluster's share ∼ %1^β"))
             .arg(distance),
         found.beta,
         Basis::Derived,
         Tr::tr("follows: %1").arg("(" + dimension + " − d_f)·ν"),
         known.exact.beta,
         known.meanField.beta},
        {{"gamma", "γ"},
         (system.isMarkovChain() ? Tr::tr("susceptibility ∼ %1^{−γ}") : Tr::tr("mean cluster size ∼ %1^{−γ}"))
             .arg(distance),
         found.gamma,
         Basis::Derived,
         Tr::tr("follows: %1").arg("(2 − η)·ν"),
         known.exact.gamma,
         known.meanField.gamma},
        {{"tau", "τ"},
         Tr::tr("clusters of size s ∼ s^{−τ}"),
         found.tau,
         Basis::Derived,
         Tr::tr("follows: %1").arg("1 + " + dimension + "/d_f"),
         known.exact.tau,
         known.meanField.tau},
        {{"fractal_dimension", "d_f"},
         Tr::tr("largest cluster ∼ %1 to the power d_f").arg(symbols.size),
         found.fractalDimension,
         Basis::Measured,
         Tr::tr("measured: largest cluster"),
         known.exact.fractalDimension,
         known.meanField.fractalDimension}};
    for (ExponentRow& row : rows)
        if (!row.value)
            std::tie(row.basis, row.source) = std::pair(Basis::Withheld, Tr::tr("withheld"));
    return rows;
}

QString whyExponentsAreWithheld(const Parameters& parameters, const Estimates& estimates) {
    const ScalingTraits traits = traitsOf(parameters);
    if (!estimates.critical)
        return estimates.message.isEmpty() ? Tr::tr("The exponents appear once the threshold is found.")
                                           : estimates.message;
    if (traits.jump)
        return traits.jump->noExponents;
    if (estimates.powerChosen)
        return Tr::tr("Exponents are estimated only under the system's own power of the size.");
    const Exponents<Estimate> found = exponentsOf(estimates);
    const bool hasLargest = largestShareColumn(parameters.model).has_value();
    const bool hasEta = methodOf(parameters.model).measuresEta;
    QStringList reasons;
    if (!hasLargest)
        reasons << Tr::tr(
            "The largest cluster is not measured here, so d_f is withheld, and β and τ with it.");
    else if (traits.meanField)
        reasons << Tr::tr(
            "In mean field hyperscaling fails: the largest cluster has no fractal dimension from which β and τ would follow.");
    if (!hasEta || !traits.powerInDispute.isEmpty())
        reasons << Tr::tr("γ needs η, which is not measured here.");
    const bool lacksGamma = !found.gamma && hasEta && traits.powerInDispute.isEmpty();
    const bool lacksDimension = !found.fractalDimension && hasLargest && !traits.meanField;
    if (!found.nu || lacksGamma || lacksDimension)
        reasons << Tr::tr("Some exponents need more data. Use at least three sizes, and run for longer.");
    return reasons.join(u' ');
}

QString basisName(Basis basis) {
    return basis == Basis::Measured ? "measured" : basis == Basis::Derived ? "derived" : "withheld";
}

Table exponentTable(const Parameters& parameters, const Estimates& estimates) {
    Table table;
    table.columns = {{"exponent"}, {"value", true}, {"basis"}, {"exact"}, {"mean_field"}};
    for (const ExponentRow& row : exponentRows(parameters, estimates))
        table.rows.push_back(
            {row.name, cellOf(row.value), basisName(row.basis), cellOf(row.exact), cellOf(row.meanField)});
    table.constants = provenance(parameters, estimates.seed);
    return table;
}

Table exponentTable(const Study& study, const Estimates& estimates) {
    Table table = exponentTable(study.parameters, estimates);
    addPrintedForm(table, {modelSentence(study.parameters) + u' ' + effortSentence(study)});
    return table;
}

} // namespace lrperc
