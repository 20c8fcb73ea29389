#pragma once

#include "planner/io/grids/field.h"

namespace polynya {

/// The days that each of a time coordinate's values stands for, by its bounds or else its spacing. Empty if its
/// units name no origin and it holds no dates as digits. Throws a Problem if they name one, and cannot be read.
/// Guesses add to `warnings`.
std::vector<TimeStep> stepsOf(const ArrayFile& file, const ArrayVariable& coordinate,
                              std::vector<Message>& warnings);
Problem unreadableTimes(const Path& path, const ArrayVariable& coordinate);
/// The values of a variable, in the units and calendar of `coordinate`. Throws a Problem if they are not dates.
std::vector<UtcTime> timesIn(const ArrayFile& file, const ArrayVariable& variable, const ArrayVariable& coordinate);
/// Steps are a forecast if any lies on a later day than its reference time, of which there is one, or one for each.
void markIfForecast(std::span<TimeStep> steps, std::span<const UtcTime> times, std::span<const UtcTime> references);
/// From the `time_coverage_start` attribute; empty if there is none.
std::vector<TimeStep> statedCoverage(const ArrayFile& file);
/// Steps for bare times: months if they are a month apart, or if one alone is said to be a month.
std::vector<TimeStep> stepsAt(std::span<const UtcTime> times, bool isOneMonthly);

} // namespace polynya
