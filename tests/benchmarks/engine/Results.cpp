#include "tests/benchmarks/engine/Results.h"

#include <cmath>
#include <cstdio>
#include <iostream>

namespace lrperc::bench {
namespace {

using Figures = QMap<QString, double>;

Figures ratios(const Figures& above, const Figures& below) {
    Figures result;
    for (const QString& label : above.keys())
        if (below.contains(label))
            result[label] = above[label] / below[label];
    return result;
}

void printSpread(const char* measure, const Figures& figures, const char* target) {
    if (figures.isEmpty())
        return;
    double logarithms = 0;
    for (const double figure : figures)
        logarithms += std::log(figure);
    const auto [lowest, highest] = std::minmax_element(figures.begin(), figures.end());
    std::printf("| %s | %.3g | %.3g | %.3g | %s |\n", measure,
                std::exp(logarithms / static_cast<double>(figures.size())), *lowest, *highest, target);
}

/// A row for each label of the first group and a column for each group.
void printGroups(const Results& results, const char* title, const QStringList& groups) {
    if (results.group(groups.front()).isEmpty())
        return;
    std::printf("\n| %s | %s |\n|---|%s\n", title, qUtf8Printable(groups.join(" | ")),
                qPrintable(QString("---|").repeated(groups.size())));
    for (const QString& label : results.group(groups.front()).keys()) {
        std::printf("| %s |", qUtf8Printable(label.simplified()));
        for (const QString& group : groups)
            std::printf(" %.2f |", results.group(group).value(label));
        std::puts("");
    }
}

} // namespace

void Results::add(const QString& group, const QString& label, std::function<double()> measure) {
    const auto body = [measure = std::move(measure)](benchmark::State& state) {
        while (state.KeepRunning())
            state.counters["figure"] = measure();
    };
    benchmark::RegisterBenchmark(qUtf8Printable(group + '/' + label), body)->Iterations(1);
}

bool Results::ReportContext(const Context& context) {
    PrintBasicContext(&std::cout, context);
    return true;
}

void Results::ReportRuns(const std::vector<Run>& runs) {
    for (const Run& run : runs)
        if (run.aggregate_name.empty() || run.aggregate_name == "median") {
            const QString name = QString::fromStdString(run.run_name.function_name);
            m_medians[name.section('/', 0, 0)][name.section('/', 1)] = run.counters.at("figure").value;
        }
}

void printSummary(const Results& results) {
    printGroups(results, "ns a site", {"baseline point", "kernel point", "joining alone", "command point"});
    printGroups(results, "ns a site", {"baseline curve", "kernel curve", "command curve", "two threads"});
    for (const char* group : {"instruction set", "Ising sweep"})
        printGroups(results, "ns a site", {group});
    printGroups(results, "ns a site", {"square curve", "sites curve"});
    printGroups(results, "ns a site", {"measure, usual", "measure, tenfold"});
    printGroups(results, "ns a site", {"growth, plain", "growth, kernel"});
    printGroups(results, "ns a site and bond", {"plane", "chain"});
    printGroups(results, "variance × ns a site",
                {"nested, plain kernel", "nested, scalar", "nested, kernel"});
    printGroups(results, "variance × ns a site", {"nested plane, one branch", "nested plane, two branches"});
    printGroups(results, "bytes a site", {"nested memory"});
    printGroups(results, "ms", {"longest cancel"});

    const auto over = [&results](const char* above, const char* below) {
        return ratios(results.group(above), results.group(below));
    };
    std::puts("\n| measure | geometric mean | lowest | highest | target |\n|---|---|---|---|---|");
    printSpread("speed-up at one C, kernel", over("baseline point", "kernel point"), "6, none under 3");
    printSpread("speed-up at one C, whole process", over("baseline point", "command point"),
                "6, none under 3");
    printSpread("speed-up of a curve, kernel", over("baseline curve", "kernel curve"), "250");
    printSpread("speed-up of a curve, whole process", over("baseline curve", "command curve"), "250");
    printSpread("two threads over one, whole process", over("command curve", "two threads"), "1.8");
    printSpread("time a site at N = 5,120,000 over 512,000, one C", over("tenfold point", "kernel point"),
                "at most 2");
    printSpread("the same for a curve", over("tenfold curve", "kernel curve"), "at most 2");
    printSpread("bytes a site a thread, curve", results.group("memory"), "at most 16");
    printSpread("share of joining in the time at one C", over("joining alone", "kernel point"), "");
    printSpread("Ising, ns a site a sweep, N = 10³ to 10⁶", results.group("Ising sweep"), "within 3×");
    printSpread("growth, sites a second over the plain sampler's", over("growth, plain", "growth, kernel"),
                "3");
    printSpread("variance × time, plain kernel over nested kernel",
                over("nested, plain kernel", "nested, kernel"), "");
    printSpread("the same, scalar nested sampler over nested kernel",
                over("nested, scalar", "nested, kernel"), "");
    printSpread("plane over chain, time a site and bond", over("plane", "chain"), "at most 2");
    printSpread("sites over square, time a site", over("sites curve", "square curve"), "at most 1");
    printSpread("measurements, time a site at ten times the sites over the usual",
                over("measure, tenfold", "measure, usual"), "at most 2");
    printSpread("ms from cancel to exit at 10⁷ sites", results.group("longest cancel"), "at most 100");
}

} // namespace lrperc::bench
