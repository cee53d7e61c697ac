#pragma once

#include "engine/measure/Tally.h"
#include "engine/picture/PairSampler.h"
#include "engine/picture/SiteForest.h"

#include <QList>
#include <QPointF>
#include <QStringList>

namespace lrperc {

/// One realization of a specimen, or one Swendsen-Wang update of its spins.
struct Realization {
    const Specimen& specimen;
    const PairClasses& pairs;
    std::span<const PictureBond> bonds;    ///< These join the clusters.
    std::span<const PictureBond> rejected; ///< These are the candidate bonds between unequal spins.
    SiteForest& clusters;
    RandomStream random; ///< A measurement that samples sites or pairs draws them from this stream.

    /// Returns one site of each cluster of two or more, and any of its sites is as likely as another.
    std::vector<Site> drawOneSiteOfEachCluster();
};

/// Says how a measurement is drawn: on logarithmic axes or, in a sweep, against the control. Its texts are
/// translated, and in the markup of Symbols.
struct MeasurementChart {
    /// A line that the points are compared with.
    struct Guide {
        QString name;
        bool isExact = false; ///< Of a guide that is not exact, only the slope has a meaning.
        QList<QPointF> points;
    };

    QString title;
    QString explanation;
    QString xTitle;
    QString yTitle;
    /// The powers of ten at the ends of the axes. Fixed axes let the eye follow the points while the control
    /// is dragged. An axis without them fits the points.
    std::optional<Range> xDecades = {};
    std::optional<Range> yDecades = {};
    QList<Guide> guides = {};
    /// A chart that was released keeps these columns in its exported data, with the errors from the scatter.
    QStringList releasedColumns = {};
    /// If this is set, the slope of the points between these arguments is fitted and stated.
    std::optional<Range> slopeRange = {};
    /// Whether the place of the highest value against the control is fitted and stated.
    bool hasPeak = false;
};

/// Turns realizations into named arrays with errors. Several threads call it at once, so it holds no state.
class Measurement {
public:
    static constexpr const char* usualView = "clusters";

    struct Names {
        QString name;     ///< The KIND of `lrperc-cli measure KIND`.
        QString figure;   ///< The name of its figure in exported files.
        QString argument; ///< The column that tells the rows apart, such as "s". A single number has none.
        QString summary;  ///< A translated line for the help.
        QString view = usualView; ///< The id of the window's page that draws it.
    };

    virtual ~Measurement() = default;

    virtual Names names() const = 0;
    virtual bool appliesTo(const PictureSource& /*source*/) const { return true; }
    /// Returns an empty tally for each array. All must have the same rows.
    virtual std::vector<Tally> makeTallies(const PairSampler& sampler, RowSpacing spacing) const = 0;
    /// Adds one realization to those tallies.
    virtual void measure(Realization& realization, std::span<Tally> tallies) const = 0;
    /// `arrays` is empty until the first results have come, and where the measurement does not apply.
    virtual MeasurementChart chart(const Specimen& specimen, const MeasuredArrays& arrays) const = 0;
};

/// Returns the measurements in the order in which the help and the window list them.
const std::vector<const Measurement*>& allMeasurements();
/// Returns those of one view that apply to a source.
std::vector<const Measurement*> measurementsFor(const PictureSource& source,
                                                const QString& view = Measurement::usualView);
/// Adds a measurement with a name of its own. Call it before any option is parsed or any window is made.
void registerMeasurement(const Measurement& measurement);

// The released Distributions name these two. Other measurements need only their line in Measurement.cpp.
const Measurement& clusterSizes();
const Measurement& bondLengths();

} // namespace lrperc
