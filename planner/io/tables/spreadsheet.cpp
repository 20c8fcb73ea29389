#include "planner/io/tables/spreadsheet.h"

#include "planner/base/text.h"
#include "planner/io/backends/broken_file.h"
#include "planner/io/backends/memory_file.h"

#include <ogrsf_frmts.h>

namespace polynya {
namespace {

std::vector<std::vector<TableRow>> readSheets(std::string_view bytes, bool isOpenDocument, const Path& name) {
    const MemoryFile file(isOpenDocument ? ".ods" : ".xlsx", bytes);
    // Headers and numbers are ours to make sense of, as in any other table.
    const CPLConfigOptionSetter headers(isOpenDocument ? "OGR_ODS_HEADERS" : "OGR_XLSX_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter types(isOpenDocument ? "OGR_ODS_FIELD_TYPES" : "OGR_XLSX_FIELD_TYPES", "STRING",
                                      false);
    const std::array<const char*, 2> drivers{isOpenDocument ? "ODS" : "XLSX", nullptr};
    const GDALDatasetUniquePtr dataset(
        GDALDataset::Open(file.name(), GDAL_OF_VECTOR | GDAL_OF_READONLY, drivers.data()));
    std::vector<std::vector<TableRow>> sheets;
    for (int index = 0; dataset && index < dataset->GetLayerCount(); ++index) {
        std::vector<TableRow>& rows = sheets.emplace_back();
        for (const auto& feature : *dataset->GetLayer(index)) {
            TableRow row{static_cast<int>(feature->GetFID())};
            for (int field = 0; field < feature->GetFieldCount(); ++field) {
                row.cells.emplace_back(trimmed(feature->GetFieldAsString(field)));
            }
            if (!row.isBlank()) {
                rows.push_back(std::move(row));
            }
        }
    }
    if (!dataset || CPLGetLastErrorType() >= CE_Failure) {
        throw brokenFile(name, say("it is damaged (%1)", CPLGetLastErrorMsg()));
    }
    return sheets;
}

} // namespace

std::vector<std::vector<TableRow>> sheetsIn(std::string_view bytes, bool isOpenDocument, const Path& name) {
    std::vector<std::vector<TableRow>> sheets;
    readWithGdal([&] { sheets = readSheets(bytes, isOpenDocument, name); });
    return sheets;
}

} // namespace polynya
