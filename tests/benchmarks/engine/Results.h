#pragma once

#include <QMap>
#include <QString>
#include <benchmark/benchmark.h>
#include <functional>

namespace lrperc::bench {

/// Has Google Benchmark repeat the measures in random order, and keeps the median of each.
class Results final : public benchmark::BenchmarkReporter {
public:
    /// Registers a measure under the name "group/label".
    static void add(const QString& group, const QString& label, std::function<double()> measure);

    /// By label; empty if a filter left the group out.
    QMap<QString, double> group(const QString& name) const { return m_medians.value(name); }

    bool ReportContext(const Context& context) override;
    void ReportRuns(const std::vector<Run>& runs) override;

private:
    QMap<QString, QMap<QString, double>> m_medians;
};

/// Prints each measure, and the ratios beside their targets.
void printSummary(const Results& results);

} // namespace lrperc::bench
