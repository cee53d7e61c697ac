#pragma once

#include "engine/storage/tables/TextLines.h"

#include <QStringList>
#include <span>

namespace lrperc::tables {

/// What the rows of numbers look like, and so what a header has to fit.
struct RowShape {
    QChar separator;
    qsizetype width = 0;
    bool rowNames = false;      ///< The first column may name the rows, for which R's header has no entry.
    QList<int> afterSigns = {}; ///< The columns that follow a ±, for which a header may have no entry either.
};

struct Header {
    QStringList names; ///< One for each column, or none at all.
    /// Whether the line is a header beyond doubt. If not, it may be a remark of as many words as there are
    /// columns, and serves only if the user asks for its names.
    bool certain = false;
    int unfitLine = 0; ///< The number of a line that reads like a header, but has too few or too many names.
};

/// Finds the names of the columns among the titles and comments above the first row. They may take several
/// lines.
Header findHeader(std::span<const TextLine> lines, const RowShape& shape);

} // namespace lrperc::tables
