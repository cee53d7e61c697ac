#pragma once

#include "engine/statistics/Curves.h"

#include <QMap>
#include <QString>

namespace lrperc::test {

/// A finished study.
Study simulate(const Parameters& parameters, Seed seed, Count realizations, int threads = 2);

/// The rows of a CSV file in tests/data, by column name.
std::vector<QMap<QString, QString>> readReference(const QString& name);

/// How many standard errors a value lies from what is expected; zero for agreement to rounding.
double deviation(double value, double error, double expected);

} // namespace lrperc::test
