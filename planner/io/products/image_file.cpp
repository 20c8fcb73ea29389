#include "planner/io/products/image_file.h"

#include "planner/base/text.h"
#include "planner/io/backends/broken_file.h"
#include "planner/io/backends/gdal_access.h"
#include "planner/io/backends/unprojection.h"
#include "planner/io/grids/dated_name.h"
#include "planner/io/products/ice_products.h"

#include <gdal_alg.h>

#include <random>
#include <regex>

namespace polynya {
namespace {

/// A larger image is thinned, which leaves a radar scene of 400 km with pixels of 100 m.
constexpr int longestImageSide = 4096;

GDALDatasetUniquePtr openPicture(const Path& path) {
    GDALDatasetUniquePtr dataset = openWithGdal(path, GDAL_OF_RASTER, {"GTiff", "JP2OpenJPEG", "PNG", "JPEG"});
    if (!dataset || dataset->GetRasterCount() == 0) {
        throw badFile(path, say("it is not a GeoTIFF, JPEG 2000, PNG or JPEG image"));
    }
    return dataset;
}

/// Between an image's pixels and degrees.
class ImagePlacing {
public:
    ImagePlacing(GDALDataset& dataset, const Path& path) {
        std::array<double, 6> transform{};
        if (dataset.GetGeoTransform(transform.data()) == CE_None && dataset.GetSpatialRef() != nullptr) {
            CPLStringList options;
            options.SetNameValue("DST_SRS", "EPSG:4326");
            transformer_.reset(
                GDALCreateGenImgProjTransformer2(GDALDataset::ToHandle(&dataset), nullptr, options.List()));
        } else if (dataset.GetGCPCount() >= 3 && dataset.GetGCPSpatialRef() != nullptr) {
            fitTo({dataset.GetGCPs(), static_cast<std::size_t>(dataset.GetGCPCount())},
                  *dataset.GetGCPSpatialRef());
        }
        if (!transformer_) {
            throw badFile(path, say("it does not say where on the map it lies"),
                          say("Export it as a GeoTIFF with its projection."));
        }
    }

    std::optional<GeoPoint> positionOf(double x, double y) const {
        if (!move(false, x, y) || (plane_ == nullptr && std::abs(y) > 90)) {
            return std::nullopt;
        }
        return plane_ != nullptr ? plane_->toGeo({x, y}) : GeoPoint{y, x};
    }
    /// From the image's corner; NaN where there is none.
    PlanePoint pixelOf(GeoPoint point) const {
        PlanePoint at = plane_ != nullptr ? plane_->toPlane(point) : PlanePoint{point.lon, point.lat};
        return move(true, at.x, at.y) ? at : PlanePoint{NAN, NAN};
    }

private:
    /// On the polar plane, since degrees tear at 180 and bend near the pole. A polynomial would stray by
    /// kilometres.
    void fitTo(std::span<const GDAL_GCP> given, const OGRSpatialReference& reference) {
        // A spline takes the cube of their number to fit, and every pixel pays for each.
        constexpr std::size_t mostPoints = 120;
        const Unprojection toDegrees(wktOf(reference));
        std::vector<GDAL_GCP> points;
        // NOLINTNEXTLINE(bugprone-random-generator-seed): the default seed makes the sample reproducible.
        std::ranges::sample(given, std::back_inserter(points), mostPoints, std::minstd_rand());
        for (GDAL_GCP& point : points) {
            const auto place = toDegrees(point.dfGCPX, point.dfGCPY);
            if (!place) {
                return;
            }
            plane_ = plane_ != nullptr ? plane_ : &PolarProjection::nsidc(hemisphereOf(*place));
            point.dfGCPX = plane_->toPlane(*place).x;
            point.dfGCPY = plane_->toPlane(*place).y;
        }
        transformer_.reset(GDALCreateTPSTransformer(static_cast<int>(points.size()), points.data(), 0));
    }

    bool move(bool isToPixels, double& x, double& y) const {
        double z = 0;
        int isMoved = 0;
        (plane_ != nullptr ? GDALTPSTransform : GDALGenImgProjTransform)(transformer_.get(), isToPixels ? 1 : 0, 1,
                                                                         &x, &y, &z, &isMoved);
        return isMoved != 0 && std::isfinite(x) && std::isfinite(y);
    }

    /// Set if the transformer gives places on it, and not degrees.
    const PolarProjection* plane_ = nullptr;
    std::unique_ptr<void, void (*)(void*)> transformer_{nullptr, GDALDestroyTransformer};
};

std::shared_ptr<const PolarGrid> gridOfImage(GDALDataset& dataset, const Path& path) {
    constexpr int steps = 32;
    const ImagePlacing placing(dataset, path);
    const double width = dataset.GetRasterXSize();
    const double height = dataset.GetRasterYSize();
    const PolarProjection& plane =
        PolarProjection::nsidc(hemisphereOf(placing.positionOf(width / 2, height / 2).value_or(GeoPoint{})));
    PlanePoint low{INFINITY, INFINITY};
    PlanePoint high{-INFINITY, -INFINITY};
    for (int row = 0; row <= steps; ++row) {
        for (int column = 0; column <= steps; ++column) {
            const auto point = placing.positionOf(width * column / steps, height * row / steps);
            if (point && hemisphereOf(*point) == plane.hemisphere()) {
                const PlanePoint at = plane.toPlane(*point);
                low = {std::min(low.x, at.x), std::min(low.y, at.y)};
                high = {std::max(high.x, at.x), std::max(high.y, at.y)};
            }
        }
    }
    const PlanePoint size = high - low;
    if (!(size.x > 0 && size.y > 0)) {
        throw badFile(path, say("its projection cannot be turned into latitude and longitude"));
    }
    // The diagonal keeps its detail however it is turned.
    const double pixelKm = std::max(size.x, size.y) / std::min<double>(std::hypot(width, height), longestImageSide);
    return std::make_shared<const PolarGrid>(plane, PlanePoint{low.x, high.y}, pixelKm,
                                             static_cast<int>(size.x / pixelKm) + 1,
                                             static_cast<int>(size.y / pixelKm) + 1);
}

/// Spreads all but the extremes over 0 to 255. Radar's brightness spans decades, and is spread by its logarithm.
void stretch(std::vector<float>& values) {
    std::vector<float> sample;
    for (std::size_t i = 0; i < values.size(); i += values.size() / 100'000 + 1) {
        if (std::isfinite(values[i])) {
            sample.push_back(values[i]);
        }
    }
    if (sample.empty()) {
        return;
    }
    std::ranges::sort(sample);
    const float least = sample[sample.size() / 50];
    const float most = sample[sample.size() - 1 - sample.size() / 50];
    const bool spansDecades = least > 0 && most > 10 * least;
    const auto scaled = [&](float value) { return spansDecades ? std::log(std::max(value, least)) : value; };
    const float low = scaled(least);
    const float range = std::max(scaled(most) - low, 1e-20F);
    for (float& value : values) {
        value = std::isfinite(value) ? std::clamp((scaled(value) - low) / range, 0.0F, 1.0F) * 255 : NAN;
    }
}

/// The image's own pixels, thinned to a size.
std::vector<std::uint32_t> coloursOf(GDALDataset& dataset, int width, int height, const Path& path) {
    constexpr std::uint32_t opaque = 0xFF000000;
    const GDALColorTable* palette = dataset.GetRasterBand(1)->GetColorTable();
    const auto read = [&](GDALRasterBand& band, bool isBlended) {
        std::vector<float> values(static_cast<std::size_t>(width) * height);
        GDALRasterIOExtraArg how;
        INIT_RASTERIO_EXTRA_ARG(how);
        how.eResampleAlg = isBlended ? GRIORA_Average : GRIORA_NearestNeighbour;
        if (band.RasterIO(GF_Read, 0, 0, band.GetXSize(), band.GetYSize(), values.data(), width, height,
                          GDT_Float32, 0, 0, &how) != CE_None) {
            throw brokenFile(path, say("it is damaged (%1)", CPLGetLastErrorMsg()));
        }
        return values;
    };
    std::vector<std::uint32_t> colours;
    std::ranges::transform(read(*dataset.GetRasterBand(1)->GetMaskBand(), false), std::back_inserter(colours),
                           [](float mask) { return mask > 0 ? opaque : 0; });
    const int channels = dataset.GetRasterCount() >= 3 ? 3 : 1;
    for (int channel = 0; channel < channels; ++channel) {
        GDALRasterBand& band = *dataset.GetRasterBand(channel + 1);
        std::vector<float> values = read(band, palette == nullptr);
        if (band.GetRasterDataType() != GDT_Byte && palette == nullptr) {
            // Radar scenes are framed in zeros, which they do not declare.
            for (std::size_t i = 0; i < values.size(); ++i) {
                values[i] = colours[i] == 0 || values[i] == 0 ? NAN : values[i];
            }
            stretch(values);
        }
        for (std::size_t i = 0; i < values.size(); ++i) {
            const GDALColorEntry* entry =
                palette != nullptr ? palette->GetColorEntry(static_cast<int>(values[i])) : nullptr;
            if (colours[i] == 0 || std::isnan(values[i])) {
                colours[i] = 0;
            } else if (entry != nullptr) {
                colours[i] |= (entry->c1 & 0xFF) << 16 | (entry->c2 & 0xFF) << 8 | (entry->c3 & 0xFF);
            } else {
                colours[i] |=
                    static_cast<std::uint8_t>(values[i]) * (channels == 1 ? 0x010101U : 0x010000U >> (8 * channel));
            }
        }
    }
    return colours;
}

std::vector<std::uint32_t> laidOn(const PolarGrid& grid, GDALDataset& dataset, const Path& path) {
    // Only one pixel in this many is placed exactly, unless the ones between would stray.
    constexpr int stride = 16;
    const double thinning =
        std::max(1.0, 1.0 * std::max(dataset.GetRasterXSize(), dataset.GetRasterYSize()) / longestImageSide);
    const int width = std::max(static_cast<int>(dataset.GetRasterXSize() / thinning), 1);
    const int height = std::max(static_cast<int>(dataset.GetRasterYSize() / thinning), 1);
    const std::vector<std::uint32_t> own = coloursOf(dataset, width, height, path);
    const ImagePlacing placing(dataset, path);
    // An image in degrees may count them past 180.
    const double middleLon =
        placing.positionOf(dataset.GetRasterXSize() / 2.0, dataset.GetRasterYSize() / 2.0).value_or(GeoPoint{}).lon;
    const auto exactly = [&](int column, int row) {
        const GeoPoint point = grid.position({1.0 * column, 1.0 * row});
        const PlanePoint pixel = placing.pixelOf({point.lat, middleLon + wrapLongitude(point.lon - middleLon)});
        return PlanePoint{pixel.x * width / dataset.GetRasterXSize(), pixel.y * height / dataset.GetRasterYSize()};
    };
    std::vector<std::uint32_t> laid(grid.size());
    for (int row = 0; row < grid.rows(); ++row) {
        PlanePoint from = exactly(0, row);
        for (int first = 0; first < grid.columns(); first += stride) {
            const PlanePoint to = exactly(first + stride, row);
            const bool isStraight = (exactly(first + stride / 2, row) - (from + to) * 0.5).length() < 0.5;
            for (int column = first; column < std::min(first + stride, grid.columns()); ++column) {
                const PlanePoint at =
                    isStraight ? from + (to - from) * (1.0 * (column - first) / stride) : exactly(column, row);
                if (at.x >= 0 && at.y >= 0 && at.x < width && at.y < height) {
                    laid[grid.window().indexOf(column, row)] =
                        own[static_cast<std::size_t>(at.y) * width + static_cast<std::size_t>(at.x)];
                }
            }
            from = to;
        }
    }
    return laid;
}

} // namespace

MapImage openImage(const DataSource& source) {
    const Path& path = source.path;
    requireFile(path);
    MapImage image{path.filename().string()};
    if (!source.hints.date.empty()) {
        image.day = dayOf(parseTime(source.hints.date));
    } else if (const auto named = dateInName(image.name); named && !named->isMonthly) {
        image.day = named->day;
    }
    readWithGdal([&] { image.grid = gridOfImage(*openPicture(path), path); });
    image.pixels = Lazy<std::vector<std::uint32_t>>([path, grid = image.grid] {
        std::vector<std::uint32_t> pixels;
        readWithGdal([&] { pixels = laidOn(*grid, *openPicture(path), path); });
        return pixels;
    });
    return image;
}

bool isPlainlyImage(const Path& path) {
    static const std::regex marks(
        R"((^|[^a-z0-9])(s[12][a-d]|sentinel|sar|radar|radarsat|rs2|rcm\d?|sigma0|gamma0|grd|hh|hv|vv|vh|landsat|modis|viirs|terra|aqua)([^a-z]|$))");
    const std::string name = lowerCase(path.filename().string());
    static const std::regex numbers("conc|sic|depth|bath");
    const bool isNamedForNumbers = std::regex_search(name, numbers) || !iceProductOf(name).name.empty();
    // No chart of ice is as fine as this, and no seabed is named for a day.
    constexpr double finestChartKm = 0.3;
    const bool isOfOneDay = !dateInName(name).value_or(ChartDate{.isMonthly = true}).isMonthly;
    bool isImage = false;
    succeeds([&] {
        readWithGdal([&] {
            const GDALDatasetUniquePtr dataset = openPicture(path);
            const bool isFine = gridOfImage(*dataset, path)->spacingKm() < finestChartKm;
            isImage = (!isNamedForNumbers && (std::regex_search(name, marks) || (isFine && isOfOneDay))) ||
                      dataset->GetGCPCount() > 0 || std::string_view(dataset->GetDriverName()) != "GTiff" ||
                      (dataset->GetRasterCount() >= 3 &&
                       dataset->GetRasterBand(1)->GetColorInterpretation() == GCI_RedBand);
        });
    });
    return isImage;
}

} // namespace polynya
