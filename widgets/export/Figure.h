#pragma once

#include "widgets/theme/Style.h"

#include <QList>
#include <QSize>
#include <QStringList>
#include <QVariant>

class QPainter;

namespace lrperc {

/// What a figure was computed from: names and values as on the command line, never translated or localized.
using Provenance = QList<std::pair<QString, QString>>;

/// The numbers behind a figure.
struct FigureData {
    QStringList columns;      ///< They are never translated: "N", "C", "S_err".
    QList<QVariantList> rows; ///< A cell holds a number or text, or is a null QVariant if empty.
};

/// The last column of a figure's data if it holds pinned runs. It has the label of each row's run.
inline constexpr const char* runColumn = "run";

/// A pinned run in a figure, and what it was computed from.
struct PinnedOrigin {
    QString label;
    Provenance provenance;
};

/// A plot, picture or histogram that can be exported. Only the GUI thread calls it.
class Figure {
public:
    virtual ~Figure() = default;

    /// Returns a name that is never translated, and fit for a file: "susceptibility", "cluster-sizes".
    virtual QString figureName() const = 0;
    /// Returns translated plain text, for menus.
    virtual QString figureTitle() const = 0;
    /// Returns whether there is nothing to show yet.
    virtual bool isFigureEmpty() const { return false; }
    /// Paints the present view from (0, 0) to `size`, in the colours, font and line widths of `style`, and
    /// without hover marks. The background is already filled. The painter may be scaled, and may write
    /// SVG or PDF, so draw shapes and text rather than a cached image.
    virtual void paintFigure(QPainter& painter, const QSize& size, const Style& style) const = 0;
    virtual FigureData figureData() const = 0;
    /// Returns the pinned runs that the figure shows beside the present one.
    virtual QList<PinnedOrigin> pinnedOrigins() const { return {}; }
};

} // namespace lrperc
