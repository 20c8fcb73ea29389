#pragma once

#include "planner/geo/utc.h"
#include "planner/io/tables/text_table.h"

namespace polynya {

/// Which cells of a row make up its time: one, a date and a clock, or a year, a month, a day and so on.
class TimeColumns {
public:
    /// The column under one of `keys` comes before any other.
    TimeColumns(const TableRow& header, std::initializer_list<std::string_view> keys);

    bool areFound() const { return time_ || date_ || (year_ && month_ && day_); }
    /// For `timeInCell`.
    std::string textIn(const TableRow& row) const;
    /// As the heading gives it, like Date (dd/mm/yyyy).
    DayOrder order() const { return order_; }
    /// Set if the heading says that the times are not UTC.
    const std::optional<Message>& zoneWarning() const { return zoneWarning_; }

private:
    std::string dateIn(const TableRow& row) const;
    std::string clockIn(const TableRow& row) const;

    std::optional<std::size_t> time_;
    std::optional<std::size_t> date_;
    std::optional<std::size_t> year_;
    std::optional<std::size_t> month_;
    std::optional<std::size_t> day_;
    std::optional<std::size_t> hour_;
    std::optional<std::size_t> minute_;
    std::optional<std::size_t> second_;
    DayOrder order_ = DayOrder::Unknown;
    bool isYearFirst_ = false;
    bool isHhmm_ = false;
    std::optional<Message> zoneWarning_;
};

} // namespace polynya
