#pragma once

#include "engine/model/Estimate.h"
#include "engine/model/Parameters.h"

#include <QString>

namespace lrperc {

// These write values as text that the parsers read back to the same bits, in every locale.
QString realText(double value);
QString boundaryName(Boundary boundary);
QString samplingName(Sampling sampling);
QString errorGoalText(const ErrorGoal& goal);
QString sizesText(const std::vector<Size>& sizes, const QString& separator = QStringLiteral(","));
QString sigmasText(const std::vector<double>& sigmas, const QString& separator = QStringLiteral(","));
QString gridText(const Grid& grid);

/// Returns untrusted text made fit for a message: in quotation marks, shortened, control characters replaced.
QString quotedText(const QString& text, int maxLength = 40);

} // namespace lrperc
