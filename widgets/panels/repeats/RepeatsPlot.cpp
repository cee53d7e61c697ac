#include "widgets/panels/repeats/RepeatsPlot.h"

#include "engine/text/Tr.h"
#include "widgets/traces/Traces.h"

#include <algorithm>

namespace lrperc {

std::optional<Estimate> meanOfRepeats(const std::vector<Repeat>& repeats) {
    if (repeats.size() < 2)
        return {};
    const auto count = static_cast<double>(repeats.size());
    double mean = 0;
    for (const Repeat& repeat : repeats)
        mean += repeat.critical.value / count;
    double squares = 0;
    for (const Repeat& repeat : repeats)
        squares += std::pow(repeat.critical.value - mean, 2);
    return Estimate{mean, std::sqrt(squares / (count * (count - 1)))};
}

Plot repeatsPlot(const Parameters& parameters, const std::vector<Repeat>& repeats) {
    const Symbols symbols = symbolsOf(parameters);
    const QString symbol = criticalSymbol(symbols);
    Plot plot;
    plot.data.columns = {"sample", "seed", "realizations", "critical", "critical_err"};
    Trace dots = pointTrace(symbol, {Ink::Measured}, Marker::Disc);
    dots.inLegend = false;
    Extent values;
    for (const auto& [seed, realizations, critical] : repeats) {
        const int sample = static_cast<int>(dots.x.size()) + 1;
        dots.add(sample, critical.value, critical.error);
        dots.notes.push_back(Tr::tr("Seed %1: %2").arg(QString::number(seed), equation(symbol, critical)));
        plot.data.rows.append(
            {sample, QString::number(seed), qulonglong{realizations}, critical.value, critical.error});
        // The margin leaves room for the next dot, so that the axis seldom jumps.
        values.add(critical.value, 2 * critical.error);
    }
    constexpr int leastSamples = 6;
    constexpr int mostTicks = 12;
    const int samples = std::max(leastSamples, static_cast<int>(repeats.size()));
    plot.x = {Tr::tr("sample"), {0.5, samples + 0.5}, false, {}};
    for (int tick = 1; tick <= samples; tick += 1 + (samples - 1) / mostTicks)
        plot.x.ticks.push_back(tick);
    plot.y = controlAxis(parameters, padded(values.range({parameters.grid.min, parameters.grid.max}), 0));
    plot.y.title = symbol;
    plot.traces.push_back(std::move(dots));

    plot.headline = Tr::tr("The threshold from each sample, with its error bar");
    plot.headlineIsTitle = true;
    if (repeats.empty())
        plot.notice = Tr::tr("A dot appears as soon as the threshold is known.");
    if (const std::optional<Estimate> mean = meanOfRepeats(repeats)) {
        const auto covering = std::ranges::count_if(repeats, [&mean](const Repeat& repeat) {
            return std::abs(repeat.critical.value - mean->value) <= repeat.critical.error;
        });
        plot.subtitle = Tr::tr("%1 of %2 bars reach the mean.").arg(covering).arg(repeats.size());
        plot.guides.push_back({.orientation = Qt::Horizontal,
                               .value = mean->value,
                               .label = Tr::tr("mean"),
                               .ink = {Ink::Measured}});
    } else {
        plot.subtitle = Tr::tr("Each press of “New sample” adds a dot.");
    }
    return plot;
}

} // namespace lrperc
