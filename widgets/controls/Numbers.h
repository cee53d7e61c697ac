#pragma once

#include <QString>
#include <vector>

namespace lrperc {

/// The least of 1, 2, 5, 10, 20, … (or their tenths) that is not below a positive value.
double roundUpToNice(double value);

/// A number for a field: the locale's decimal mark, and no group separators, which a parser could misread.
QString fieldText(double value, int digits = 6);
QString fieldText(const std::vector<double>& values);

} // namespace lrperc
