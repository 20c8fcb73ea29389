#pragma once

#include "planner/base/stopwatch.h"
#include "tests/support/test_files.h"

#include <benchmark/benchmark.h>

#include <functional>

namespace polynya {

using Figures = benchmark::UserCounters;

/// Registers a measurement, which runs once and reports its figures as counters.
bool addBenchmark(const char* name, void (*measure)(Figures&));

double millisecondsOf(const std::function<void()>& work);
double medianMillisecondsOf(int runs, const std::function<void()>& work);
/// 0.5 is the median and 1 the largest.
double quantileOf(std::vector<double> values, double share);

struct ProcessCost {
    double wallSeconds;
    double cpuSeconds;
    double peakMb;
};
/// Of a program beside polynya-cli, which must end with that status.
ProcessCost costOf(const char* program, const QStringList& arguments, int status = 0);

/// --ice and --currents for the reference data, or for other ice.
QStringList dataOptions(const Path& ice = referencePath("data/ice/south-monthly"));
/// A folder with a chart for each day from 1997 on, each a link to that month's reference chart.
Path dailyIce(const Scratch& scratch, int years);
/// A GPX track that winds east through the Scotia Sea.
Path longRoute(const Scratch& scratch, int points);

} // namespace polynya
