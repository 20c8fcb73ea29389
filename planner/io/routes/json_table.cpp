#include "planner/io/routes/json_table.h"

#include <algorithm>

namespace polynya {

const Json& memberOf(const Json& object, const char* key) {
    static const Json none;
    return object.is_object() && object.contains(key) ? object[key] : none;
}

std::string cellOf(const Json& value) {
    if (value.is_string()) {
        return value.get<std::string>();
    }
    return value.is_number() || value.is_boolean() ? value.dump() : "";
}

std::vector<TableRow> tableOfRecords(std::span<const Json> records) {
    constexpr std::size_t mostColumns = 100;
    TableRow header;
    for (const Json& record : records) {
        for (auto item = record.begin(); record.is_object() && item != record.end(); ++item) {
            if (header.cells.size() < mostColumns && std::ranges::count(header.cells, item.key()) == 0) {
                header.cells.push_back(item.key());
            }
        }
    }
    std::vector<TableRow> rows{header};
    for (const Json& record : records) {
        TableRow row{static_cast<int>(rows.size())};
        for (const std::string& key : header.cells) {
            row.cells.push_back(cellOf(memberOf(record, key.c_str())));
        }
        rows.push_back(std::move(row));
    }
    return rows;
}

std::vector<TableRow> tableOfColumns(const Json& columns) {
    Json records = Json::object();
    for (const auto& column : columns.items()) {
        for (const auto& cell : column.value().items()) {
            records[cell.key()][column.key()] = cell.value();
        }
    }
    // An object's iterators cannot be subtracted, as a vector's constructor may try to.
    std::vector<Json> rows;
    for (Json& record : records) {
        rows.push_back(std::move(record));
    }
    return tableOfRecords(rows);
}

} // namespace polynya
