#pragma once

#include "engine/statistics/Curves.h"
#include "widgets/plot/Plot.h"

#include <functional>
#include <map>
#include <memory>

/// These draw pinned runs, each in its own colour, under the present one. They widen the axes to show all,
/// and add the rows of the pins to the plot's data, with a last column "run". Pins of another system are
/// passed over. One by another method shows as its threshold alone, if that is the threshold which the
/// present run looks for.
namespace lrperc {

struct ComparedRun;
struct RunResult;

/// A pinned run as plots and tables show it.
struct ShownPin {
    int number = 1;                         ///< It counts from 1, and chooses the colour.
    QString caption;                        ///< Tells it from the other runs, in markup: "#1: σ = 0.3".
    std::shared_ptr<const ComparedRun> run; ///< It is never null, and has at least one result.
    Provenance origin = {};
    QString file = {}; ///< It came from the file of this name, if any.
    /// These tell the present run from the pins, as "σ = 0.6" does. There is one for the model of each
    /// method.
    std::map<Model, QString> presentCaptions = {};

    bool operator==(const ShownPin&) const = default;
};

using ShownPins = std::vector<ShownPin>;

/// Draws each study by the present method as the plot that `plotOf` makes of it, and marks the thresholds.
/// `visible` is the range of x that the user chose, if any.
void addPinnedStudies(Plot& plot, const Parameters& present, const ShownPins& pins,
                      Qt::Orientation thresholds, const std::optional<Interval>& visible,
                      const std::function<Plot(const RunResult&, const Curves&)>& plotOf);
/// Adds the thresholds to any plot against the control, and the curves that `plotOf` has of a pin, if any.
void addPinnedThresholds(Plot& plot, Model model, const ShownPins& pins,
                         const std::function<Plot(const ShownPin&)>& plotOf = {});

/// Lays `pinned`, a plot of the same kind, under `plot`.
void underlay(Plot& plot, const ShownPin& pin, Plot pinned, const std::optional<Interval>& visible = {});
/// Gives a pin its entry in the legend and in the caption of exports.
void namePin(Plot& plot, const ShownPin& pin, Stroke stroke, Marker marker = Marker::None);
/// Gives the present run, which is of `model`, its entry in the legend too, if the plot has named any pin.
void namePresentRun(Plot& plot, Model model, const ShownPins& pins);
/// Takes away the notice that stood in place of missing curves, if pins now stand there.
void dropWaitingNotice(Plot& plot, bool wasEmpty);

} // namespace lrperc
