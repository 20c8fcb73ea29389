#pragma once

#include "planner/io/tables/text_table.h"

namespace polynya {

/// A column's heading as words in lower case: "LatDeg (°S)" is lat, deg, s.
class Heading {
public:
    explicit Heading(std::string_view cell);

    bool has(std::initializer_list<std::string_view> any) const { return placeOf(any) < words_.size(); }
    std::size_t placeOf(std::initializer_list<std::string_view> any) const;
    bool isEmpty() const { return words_.empty(); }
    std::size_t size() const { return words_.size(); }
    bool isOnly(std::string_view word) const;
    bool isMinutesOrSeconds() const;
    bool isTime() const;
    /// It names this axis, "lat" or "lon", and not the other.
    bool isAxis(std::string_view axis) const {
        return has({axis}) && !has({axis == "lat" ? "lon" : "lat", "name"});
    }

private:
    void add(std::string_view word);

    std::vector<std::string> words_;
};

/// One cell heads a latitude and another a longitude, and none is a number.
bool namesBothAxes(const TableRow& row);
/// Whether the row has degrees, or the like, under the latitude's heading.
bool isUnitsRow(const TableRow& header, const TableRow& row);
/// The column whose heading best says that it holds the places' names.
std::optional<std::size_t> nameColumnIn(const TableRow& header);

} // namespace polynya
