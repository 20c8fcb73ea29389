#include "planner/io/backends/grib_file.h"

#include "planner/base/text.h"
#include "planner/io/backends/gdal_access.h"

namespace polynya {
namespace {

GDALDatasetUniquePtr openGrib(const Path& path) {
    GDALDatasetUniquePtr dataset = openWithGdal(path, GDAL_OF_RASTER, {"GRIB"});
    if (!dataset || dataset->GetRasterCount() == 0) {
        throw badFile(path, say("its first message is damaged, or of a kind that GDAL cannot read (%1)",
                                CPLGetLastErrorMsg()));
    }
    return dataset;
}

std::string gribText(GDALRasterBand& band, const char* key) {
    const char* value = band.GetMetadataItem(key);
    return value != nullptr ? value : "";
}

double gribSeconds(GDALRasterBand& band, const char* key) {
    return parseNumber(split(trimmed(gribText(band, key)), ' ').front()).value_or(0);
}

/// A level is named like 10-DBSL, and a layer like 0-10-DBSL. Any other kind is taken for the surface.
double gribDepthM(GDALRasterBand& band) {
    const std::string level = gribText(band, "GRIB_SHORT_NAME");
    const std::vector<std::string_view> parts = split(level, '-');
    if (parts.size() < 2 || parts.back() != "DBSL") {
        return 0;
    }
    return (parseNumber(parts.front()).value_or(0) + parseNumber(parts[parts.size() - 2]).value_or(0)) / 2;
}

std::vector<double> pixelCentres(double edge, double step, int count) {
    std::vector<double> centres(count);
    for (int i = 0; i < count; ++i) {
        centres[i] = edge + (i + 0.5) * step;
    }
    return centres;
}

/// All NaN if there is no band.
void readGribMap(GDALRasterBand* band, Slice rows, Slice columns, double* values, const Path& path) {
    if (band == nullptr) {
        std::fill_n(values, rows.count * columns.count, NAN);
        return;
    }
    int hasNoData = 0;
    const double noData = band->GetNoDataValue(&hasNoData);
    std::vector<double> line((columns.count - 1) * columns.stride + 1);
    const auto width = static_cast<int>(line.size());
    for (std::size_t row = 0; row < rows.count; ++row) {
        if (band->RasterIO(GF_Read, static_cast<int>(columns.start),
                           static_cast<int>(rows.start + row * rows.stride), width, 1, line.data(), width, 1,
                           GDT_Float64, 0, 0) != CE_None) {
            throw badFile(path, say("its map %1 is cut short or cannot be unpacked", band->GetBand()));
        }
        for (std::size_t column = 0; column < columns.count; ++column) {
            const double value = line[column * columns.stride];
            *values++ = hasNoData != 0 && value == noData ? NAN : value;
        }
    }
}

} // namespace

struct GribFile::Element {
    struct Step {
        double issued = -std::numeric_limits<double>::infinity();
        std::map<double, int> bandAtDepth;
    };

    void add(GDALRasterBand& band) {
        const std::string comment = gribText(band, "GRIB_COMMENT");
        title = trimmed(split(comment, '[').front());
        units = replaced(replaced(gribText(band, "GRIB_UNIT"), "[", ""), "]", "");
        Step& step = steps[gribSeconds(band, "GRIB_VALID_TIME")];
        const double issued = gribSeconds(band, "GRIB_REF_TIME");
        if (issued > step.issued) {
            step = {.issued = issued};
        }
        if (issued == step.issued) {
            const double depthM = gribDepthM(band);
            depths.insert(depthM);
            isRepeated = !step.bandAtDepth.emplace(depthM, band.GetBand()).second || isRepeated;
        }
    }

    std::string title;
    std::string units;
    std::map<double, Step> steps;
    std::set<double> depths;
    /// One forecast has several maps for a time and depth, as an ensemble does.
    bool isRepeated = false;
};

GribFile::GribFile(Path path) : ArrayFile(std::move(path)), grids_(path_) {
    readWithGdal([this] { describe(); });
}

bool GribFile::hasSignature(const Path& path) {
    return contains(readStartOfFile(path, 128), "GRIB");
}

void GribFile::describe() {
    constexpr int longestSide = 2'000'000;
    const GDALDatasetUniquePtr dataset = openGrib(path_);
    const OGRSpatialReference* reference = dataset->GetSpatialRef();
    const int columns = dataset->GetRasterXSize();
    const int rows = dataset->GetRasterYSize();
    std::array<double, 6> transform{};
    if (dataset->GetGeoTransform(transform.data()) != CE_None || reference == nullptr ||
        std::max(columns, rows) > longestSide) {
        throw badFile(path_, say("it does not place its pixels in upright rows on a map"));
    }
    addAxis("x", "x", pixelCentres(transform[0], transform[1], columns), {{"units", "m"}});
    addAxis("y", "y", pixelCentres(transform[3], transform[5], rows), {{"units", "m"}});
    attributes_.texts["crs_wkt"] = wktOf(*reference);
    std::map<std::string, Element> elements;
    for (GDALRasterBand* band : dataset->GetBands()) {
        elements[gribText(*band, "GRIB_ELEMENT")].add(*band);
    }
    const ArrayVariable map{.dimensions = {"y", "x"},
                            .shape = {static_cast<std::size_t>(rows), static_cast<std::size_t>(columns)}};
    for (const auto& [name, element] : elements) {
        addElement(name, element, map);
    }
}

void GribFile::addElement(const std::string& name, const Element& element, ArrayVariable map) {
    const std::string time = "time of " + name;
    const std::string depth = "depth of " + name;
    std::vector<double> times;
    std::vector<double> issues;
    for (const auto& [valid, step] : element.steps) {
        times.push_back(valid);
        issues.push_back(step.issued);
        for (const double depthM : element.depths) {
            bands_[name].push_back(step.bandAtDepth.contains(depthM) ? step.bandAtDepth.at(depthM) : 0);
        }
    }
    constexpr const char* seconds = "seconds since 1970-01-01";
    addAxis(time, time, times, {{"units", seconds}});
    addAxis("issue of " + name, time, issues, {{"units", seconds}, {"standard_name", "forecast_reference_time"}});
    addAxis(depth, depth, {element.depths.begin(), element.depths.end()}, {{"axis", "Z"}});
    map.name = name;
    map.attributes.texts.insert({{"long_name", element.title}, {"units", element.units}});
    const int firstBand = element.steps.begin()->second.bandAtDepth.begin()->second;
    map.attributes.texts[alongGridKey] = grids_.vectorsFollowGrid(firstBand) ? "1" : "0";
    map.chunk = {1, 1, 1, map.shape[0], map.shape[1]};
    // A reader refuses a dimension that it does not know, unless it has one value.
    map.dimensions.insert(map.dimensions.begin(), {time, depth, "ensemble member"});
    map.shape.insert(map.shape.begin(), {times.size(), element.depths.size(), element.isRepeated ? 2U : 1U});
    variables_.push_back(std::move(map));
}

void GribFile::addAxis(const std::string& name, const std::string& dimension, std::vector<double> values,
                       std::map<std::string, std::string> texts) {
    variables_.push_back({.name = name,
                          .dimensions = {dimension},
                          .shape = {values.size()},
                          .attributes = {.texts = std::move(texts)}});
    axes_[name] = std::move(values);
}

void GribFile::readInto(const ArrayVariable& variable, const std::vector<Slice>& slices, double* values) const {
    const auto indexIn = [&](std::size_t dimension, std::size_t i) {
        return slices[dimension].start + i * slices[dimension].stride;
    };
    if (slices.size() == 1) {
        for (std::size_t i = 0; i < slices[0].count; ++i) {
            values[i] = axes_.at(variable.name).at(indexIn(0, i));
        }
        return;
    }
    readWithGdal([&] {
        const GDALDatasetUniquePtr dataset = openGrib(path_);
        for (std::size_t i = 0; i < slices[0].count * slices[1].count; ++i) {
            const int band =
                bands_.at(variable.name)
                    .at(indexIn(0, i / slices[1].count) * variable.shape[1] + indexIn(1, i % slices[1].count));
            if (band != 0) {
                grids_.requireFirstGrid(band);
            }
            readGribMap(band != 0 ? dataset->GetRasterBand(band) : nullptr, slices[3], slices[4],
                        values + i * slices[3].count * slices[4].count, path_);
        }
    });
}

} // namespace polynya
