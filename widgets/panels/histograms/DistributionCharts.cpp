#include "widgets/panels/histograms/DistributionCharts.h"

#include "engine/model/Format.h"
#include "engine/model/Tr.h"
#include "engine/picture/PairSampler.h"
#include "engine/systems/System.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// The note, the measured series and the data, which both charts share.
ChartContent histogramChart(const Distributions& distributions, const std::vector<HistogramBin>& bins,
                            const QStringList& columns) {
    const Specimen& specimen = distributions.specimen;
    const Symbols symbols = systemOf(specimen.source.model).symbols();
    ChartContent chart;
    const QString setting = QString("%1 = %2 · %3 = %4 · ")
                                .arg(symbols.control, formatNumber(specimen.control, 4), symbols.size,
                                     displayLocale().toString(specimen.size));
    chart.note =
        setting + Tr::tr("samples: %1").arg(displayLocale().toString(qulonglong{distributions.realizations}));
    chart.series = {{Tr::tr("measured"), ChartSeries::Mark::Dots, 0, {}}};
    chart.data.columns = QStringList{symbols.size, symbols.control, "realizations"} + columns;
    for (const HistogramBin& bin : bins) {
        chart.series[0].points.append({bin.centre(), bin.mean});
        QVariantList row{specimen.size,
                         specimen.control,
                         qulonglong{distributions.realizations},
                         qulonglong{bin.first},
                         qulonglong{bin.last},
                         bin.mean,
                         bin.error,
                         bin.expected};
        row.resize(chart.data.columns.size());
        chart.data.rows.append(row);
    }
    return chart;
}

} // namespace

ChartContent clusterSizeChart(const Distributions& distributions) {
    const Specimen& specimen = distributions.specimen;
    const double decades = std::log10(PairClasses(specimen.source, specimen.size).sites());
    ChartContent chart =
        histogramChart(distributions, distributions.clusterSizes, {"s_min", "s_max", "n_s", "n_s_err"});
    chart.title = Tr::tr("Cluster sizes");
    chart.explanation = Tr::tr(
        "n_s is the number of clusters of size s for each site. At the threshold it follows a power law; below, it is cut off, and above, the giant cluster stands apart on the right.");
    // Fixed axes let the eye follow the points while the control is dragged.
    chart.x = {Tr::tr("cluster size s"), -0.1, decades + 0.1};
    chart.y = {"n_s", -std::min(std::ceil(3 * decades) + 1, std::ceil(decades) + 6) - 0.4, 0.4};

    if (const auto tau =
            systemOf(specimen.source.model).literature(specimen.source.parameters()).clusterExponent) {
        // Only its slope means anything, so it stays a little above the points.
        const auto guideAt = [power = -*tau](double size) {
            return QPointF(size, 1.5 * std::pow(size, power));
        };
        const double end = std::min(decades, -(chart.y.low + 0.5) / *tau);
        chart.series.append({Tr::tr("critical slope −%1").arg(formatNumber(*tau, 3)),
                             ChartSeries::Mark::Dashes,
                             {},
                             {guideAt(1.5), guideAt(std::pow(10, end))}});
    }
    return chart;
}

ChartContent bondLengthChart(const Distributions& distributions) {
    const Specimen& specimen = distributions.specimen;
    ChartContent chart =
        histogramChart(distributions, distributions.bondLengths,
                       {"r_min", "r_max", "bonds_per_site", "bonds_per_site_err", "expected"});
    chart.title = specimen.source.bondLaw().needsEqualSpins ? Tr::tr("Lengths of candidate bonds")
                                                            : Tr::tr("Bond lengths");
    chart.explanation = Tr::tr(
        "The number of bonds of length r for each site. The line is exact: the probability of a bond times the number of pairs that far apart, which falls to zero at the full length of an open chain.");
    const PairClasses classes(specimen.source, specimen.size);
    if (classes.geometry().dimension() > 1)
        chart.explanation = Tr::tr(
            "The number of bonds for each site whose length, rounded to a whole number, is r. The line is exact. It is uneven because some lengths are more common on a lattice than others.");
    const double decades = std::log10(classes.distance(classes.longest()));
    chart.x = {Tr::tr("bond length r"), -0.1, decades + 0.1};
    chart.y = {Tr::tr("bonds per site"),
               -std::min(12.0, std::ceil((1 + specimen.source.sigma) * decades) + 2) - 0.4, 0.4};

    ChartSeries exact{Tr::tr("exact"), ChartSeries::Mark::Line, {}, {}};
    for (const HistogramBin& bin : distributions.bondLengths)
        if (bin.expected > std::pow(10, chart.y.low))
            exact.points.append({bin.centre(), bin.expected});
    chart.series.prepend(exact);
    return chart;
}

} // namespace lrperc
