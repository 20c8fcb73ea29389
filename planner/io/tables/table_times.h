#pragma once

#include "planner/geo/utc.h"
#include "planner/io/backends/files.h"

namespace polynya {

/// Like Wed Sep 19 04:30:54 2018, with anything after it. Empty for any other text.
std::optional<UtcTime> parseCTime(std::string_view text);

/// As a heading like Date (dd/mm/yyyy) gives it.
DayOrder dayOrderStatedBy(std::string_view heading);
/// Whether the day or the month comes first, as a day above 12 shows. Empty if that matters and none does.
std::optional<DayOrder> dayOrderIn(std::span<const std::string> cells);
/// A date as people or C write it, seconds or milliseconds since 1970, or a spreadsheet's or MATLAB's days. Throws
/// a Problem for anything else.
UtcTime timeInCell(const std::string& cell, DayOrder order);
/// Says how years of two digits were read, if there are any.
std::optional<Message> shortYearNote(std::span<const std::string> cells, DayOrder order, const Path& name);
/// The order that is stated, or else that the column shows. Throws a Problem if there is neither.
DayOrder settledDayOrder(std::span<const std::string> cells, DayOrder stated, const Path& name);

} // namespace polynya
