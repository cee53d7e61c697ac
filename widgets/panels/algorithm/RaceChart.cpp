#include "widgets/panels/algorithm/RaceChart.h"

#include "engine/model/DisplayLocale.h"
#include "engine/model/Tr.h"

#include <cmath>

namespace lrperc {

ChartContent raceChart(const std::vector<SamplerTiming>& timings) {
    ChartContent chart;
    chart.title = Tr::tr("Time to draw one realization");
    chart.note = Tr::tr("Timing…");
    chart.explanation =
        Tr::tr("Both methods are timed now, on one core of this computer. The lines grow as N and as N^2.");
    chart.x = {Tr::tr("sites N"), 1.3, 6.2};
    chart.y = {Tr::tr("seconds"), -6.5, 0.5};
    chart.data.columns = {"method", "N", "seconds", "random_numbers", "bonds"};
    ChartSeries skip{Tr::tr("skip sampling"), ChartSeries::Mark::Dots, 0, {}};
    ChartSeries scan{Tr::tr("scan of all pairs"), ChartSeries::Mark::Squares, 1, {}};
    for (const SamplerTiming& timing : timings) {
        const bool skipped = timing.method == Method::Skip;
        (skipped ? skip : scan).points.append({static_cast<double>(timing.size), timing.seconds});
        chart.data.rows.append({skipped ? "skip" : "scan", timing.size, timing.seconds,
                                qulonglong{timing.randomNumbers}, qulonglong{timing.bonds}});
    }

    // Each size is skipped first, then scanned.
    if (const qsizetype both = std::min(skip.points.size(), scan.points.size()); both > 0) {
        const QPointF slow = scan.points[both - 1];
        const double ratio = slow.y() / std::max(1e-9, skip.points[both - 1].y());
        chart.note = Tr::tr("Skipping is %1× as fast at N = %2")
                         .arg(displayLocale().toString(ratio, 'f', ratio < 10 ? 1 : 0),
                              displayLocale().toString(qRound(slow.x())));
    }
    // A line of the given slope through the points' logarithmic mean.
    const auto guide = [](const ChartSeries& series, int power) {
        ChartSeries line{{}, ChartSeries::Mark::Dashes, {}, {}};
        if (series.points.isEmpty())
            return line;
        double logFactor = 0;
        for (const QPointF& point : series.points)
            logFactor += std::log(point.y() / std::pow(point.x(), power)) / series.points.size();
        for (const double size : {series.points.first().x(), series.points.last().x()})
            line.points.append({size, std::exp(logFactor) * std::pow(size, power)});
        return line;
    };
    chart.series = {guide(skip, 1), guide(scan, 2), skip, scan};
    return chart;
}

} // namespace lrperc
