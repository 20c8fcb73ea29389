#pragma once

#include "planner/io/grids/field.h"

namespace polynya {

/// Whether its values are times since a forecast began.
bool isLeadTime(const ArrayVariable& variable);

/// The steps of a variable that is laid out by lead time, or has one lead: all the leads of the first forecast,
/// then those of the next. `time` and `lead` are its coordinates, or null. Empty if it has no lead but zero. Throws
/// a Problem if they cannot be read as dates.
std::vector<TimeStep> stepsByLead(const ArrayFile& file, const ArrayVariable* time, const ArrayVariable* lead);

/// For steps that are laid out by their own times: marks them as a forecast, if the file says when that began.
void markIfForecast(const ArrayFile& file, const ArrayVariable& time, std::span<TimeStep> steps);

} // namespace polynya
