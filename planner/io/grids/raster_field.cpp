#include "planner/io/grids/raster_field.h"

#include "planner/base/text.h"
#include "planner/io/backends/broken_file.h"
#include "planner/io/backends/gdal_access.h"
#include "planner/io/backends/grib_grids.h"
#include "planner/io/grids/cf_steps.h"
#include "planner/io/grids/dated_name.h"

namespace polynya {
namespace {

GDALDatasetUniquePtr openRaster(const Path& path) {
    GDALDatasetUniquePtr dataset = openWithGdal(path, GDAL_OF_RASTER, {"GTiff", "GRIB"});
    if (!dataset || dataset->GetRasterCount() == 0) {
        throw badFile(path, say("it cannot be read as a GeoTIFF or GRIB"));
    }
    return dataset;
}

std::string itemOf(GDALMajorObject& holder, const char* key) {
    const char* value = holder.GetMetadataItem(key);
    return value != nullptr ? value : "";
}

Layout layoutOfRaster(GDALDataset& dataset, const std::string& givenProjection, const Path& path) {
    constexpr int longestSide = 2'000'000;
    std::array<double, 6> transform{};
    if (dataset.GetGeoTransform(transform.data()) != CE_None || transform[2] != 0 || transform[4] != 0 ||
        std::max(dataset.GetRasterXSize(), dataset.GetRasterYSize()) > longestSide) {
        throw badFile(path, say("it does not place its pixels in upright rows on a map"));
    }
    if (givenProjection.empty() && dataset.GetSpatialRef() == nullptr) {
        throw Problem(ProblemCode::BadFile,
                      say("%1 names no projection. Give one (--ice-projection or --depth-projection), such as "
                          "EPSG:4326 for latitude and longitude.",
                          path.string()));
    }
    Layout layout{.projection = FileProjection::named(
                      givenProjection.empty() ? wktOf(*dataset.GetSpatialRef()) : givenProjection, path)};
    layout.projection = layout.projection->isDegrees ? std::nullopt : layout.projection;
    for (int column = 0; column < dataset.GetRasterXSize(); ++column) {
        layout.x.push_back(transform[0] + (column + 0.5) * transform[1]);
    }
    for (int row = 0; row < dataset.GetRasterYSize(); ++row) {
        layout.y.push_back(transform[3] + (row + 0.5) * transform[5]);
    }
    return layout;
}

std::optional<UtcTime> gribTimeOf(GDALRasterBand& band, const char* key) {
    const auto seconds = parseNumber(split(trimmed(itemOf(band, key)), ' ').front());
    return seconds && *seconds != 0 && std::abs(*seconds) < 1e10
               ? std::optional(UtcTime(std::chrono::seconds(std::llround(*seconds))))
               : std::nullopt;
}

/// GRIB's own time, else a date that the band is named for.
std::optional<UtcTime> timeOfBand(GDALRasterBand& band) {
    if (const auto time = gribTimeOf(band, "GRIB_VALID_TIME")) {
        return time;
    }
    const auto date = dateInName(band.GetDescription());
    return date ? std::optional<UtcTime>(date->day) : std::nullopt;
}

/// A download that broke off still opens, and would fail only in the middle of a plan.
void requireLastBlock(GDALRasterBand& band, const Path& path) {
    int width = 1;
    int height = 1;
    band.GetBlockSize(&width, &height);
    const std::string last =
        std::to_string((band.GetXSize() - 1) / width) + '_' + std::to_string((band.GetYSize() - 1) / height);
    double endBytes = 0;
    for (const char* part : {"BLOCK_OFFSET_", "BLOCK_SIZE_"}) {
        const char* bytes = band.GetMetadataItem((part + last).c_str(), "TIFF");
        endBytes += parseNumber(bytes != nullptr ? bytes : "").value_or(0);
    }
    if (endBytes > static_cast<double>(requireFile(path))) {
        throw brokenFile(path, say("it is cut short"));
    }
}

std::vector<float> readBand(const Path& path, int number, Slice columns, Slice rows) {
    // The size of GDAL's cache is the host program's to set, so a large file is read in strips and dropped from it.
    constexpr std::size_t stripPixels = 32'000'000;
    const GDALDatasetUniquePtr dataset = openRaster(path);
    GDALRasterBand* band = dataset->GetRasterBand(number);
    const auto spanOfSlice = [](Slice slice) {
        return std::array{static_cast<int>(slice.start - slice.stride / 2),
                          static_cast<int>(slice.count * slice.stride), static_cast<int>(slice.count)};
    };
    const auto [left, width, across] = spanOfSlice(columns);
    const std::size_t stripRows = std::max<std::size_t>(stripPixels / (width * rows.stride), 1);
    std::vector<float> values(columns.count * rows.count);
    for (std::size_t row = 0; row < rows.count; row += stripRows) {
        const auto [top, height, down] =
            spanOfSlice({rows.start + row * rows.stride, std::min(stripRows, rows.count - row), rows.stride});
        if (band == nullptr || band->RasterIO(GF_Read, left, top, width, height, &values[row * columns.count],
                                              across, down, GDT_Float32, 0, 0) != CE_None) {
            throw brokenFile(path, say("it is damaged (%1)", CPLGetLastErrorMsg()));
        }
        GDALFlushRasterCache(band);
    }
    int hasNoData = 0;
    const auto noData = static_cast<float>(band->GetNoDataValue(&hasNoData));
    std::ranges::transform(
        values, values.begin(), [&, scale = band->GetScale(), offset = band->GetOffset()](float value) {
            return hasNoData != 0 && value == noData ? NAN : static_cast<float>(value * scale + offset);
        });
    return values;
}

} // namespace

RasterField::RasterField(const Path& file, const ReadOptions& options,
                         std::initializer_list<std::string_view> gribElements) {
    path = file;
    Layout layout;
    bool isGrib = false;
    std::vector<UtcTime> times;
    std::vector<UtcTime> references;
    readWithGdal([&] {
        const GDALDatasetUniquePtr dataset = openRaster(file);
        provenance = lowerCase(file.filename().string() + ' ' + itemOf(*dataset, "TIFFTAG_IMAGEDESCRIPTION"));
        std::map<std::string, std::vector<int>> quantities;
        for (GDALRasterBand* band : dataset->GetBands()) {
            const std::string element = itemOf(*band, "GRIB_ELEMENT");
            const std::string numbered =
                dataset->GetRasterCount() > 1 && !timeOfBand(*band) ? std::to_string(band->GetBand()) : "1";
            quantities[element.empty() ? "band " + numbered : element].push_back(band->GetBand());
        }
        const auto* known = std::ranges::find_if(
            gribElements, [&](std::string_view element) { return quantities.contains(std::string(element)); });
        name = known != gribElements.end()
                   ? std::string(*known)
                   : (quantities.size() == 1 && quantities.contains("band 1") ? "band 1" : "");
        name = options.hints.variable.empty()
                   ? name
                   : (parseInteger(options.hints.variable) ? "band " : "") + options.hints.variable;
        for (const auto& [key, bands] : quantities) {
            key == name ? void(bands_ = bands) : others.push_back(key);
        }
        if (bands_.empty()) {
            name.clear();
            return;
        }
        GDALRasterBand& first = *dataset->GetRasterBand(bands_.front());
        units = *first.GetUnitType() != '\0' ? first.GetUnitType()
                                             : replaced(replaced(itemOf(first, "GRIB_UNIT"), "[", ""), "]", "");
        isPlainInteger = GDALDataTypeIsInteger(first.GetRasterDataType()) != 0 && first.GetScale() == 1;
        isPicture_ = first.GetColorTable() != nullptr || first.GetRasterDataType() == GDT_Byte;
        for (const int band : bands_) {
            if (const auto time = timeOfBand(*dataset->GetRasterBand(band))) {
                times.push_back(*time);
                references.push_back(gribTimeOf(*dataset->GetRasterBand(band), "GRIB_REF_TIME").value_or(*time));
            }
        }
        requireLastBlock(*dataset->GetRasterBand(bands_.back()), file);
        layout = layoutOfRaster(*dataset, options.hints.projection, file);
        first.GetBlockSize(&layout.chunk.column, &layout.chunk.row);
        isGrib = !itemOf(first, "GRIB_ELEMENT").empty();
        // GRIB offers rows, but unpacks a whole map for each.
        layout.chunk.row = isGrib ? dataset->GetRasterYSize() : layout.chunk.row;
    });
    if (bands_.empty()) {
        return;
    }
    if (isGrib) {
        std::ranges::for_each(bands_, [grids = GribGrids(file)](int band) { grids.requireFirstGrid(band); });
    }
    placement = Placement::of(std::move(layout), options, file);
    if (times.size() == bands_.size()) {
        const auto named = dateInName(file.filename().string());
        steps = stepsAt(times, named && named->isMonthly);
        markIfForecast(steps, times, references);
        dateOrigin = say("its bands");
    }
    consultName();
}

bool RasterField::hasSignature(const Path& file) {
    const std::string start = readStartOfFile(file, 128);
    return start.starts_with("II*") || start.starts_with("II+") || start.starts_with(std::string_view("MM\0", 3)) ||
           contains(start, "GRIB");
}

std::vector<float> RasterField::readWindow(std::size_t step, std::size_t /*level*/, PixelWindow window) const {
    const std::pair slices = slicesOf(window);
    std::vector<float> values;
    readWithGdal([&] { values = readBand(path, bands_.at(step), slices.first, slices.second); });
    return values;
}

} // namespace polynya
