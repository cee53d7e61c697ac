#pragma once

#include "engine/model/Parameters.h"

#include <QStringList>

namespace lrperc::tables {

/// A size that a comment or a heading states, as in "L = 16".
struct SizeLabel {
    Size size = 0;        ///< Zero if there is none.
    bool certain = false; ///< "N = 1000" is not, since N may count samples.
};

SizeLabel sizeLabelIn(QStringView text);

/// Returns the size in each heading of a table with columns for each size, as in "L=16", "16" or "U_16", and
/// zero for a heading that has none.
std::vector<Size> sizesInHeadings(const QStringList& names);

/// Returns the size that each file's name, or else its folder's, gives: the number after L, N or "size", or
/// the only number in which the names differ. It returns zeros where the names leave a doubt.
std::vector<Size> sizesInNames(const QStringList& paths);

} // namespace lrperc::tables
