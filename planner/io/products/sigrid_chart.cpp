#include "planner/io/products/sigrid_chart.h"

#include "planner/base/text.h"
#include "planner/io/backends/gdal_access.h"
#include "planner/io/backends/vector_file.h"
#include "planner/io/grids/dated_name.h"
#include "planner/io/products/polygon_collector.h"
#include "planner/ocean/rings.h"

#include <gdal_alg.h>
#include <ogrsf_frmts.h>

#include <regex>
#include <utility>

namespace polynya {
namespace {

/// What is drawn in a pixel: a per cent, or one of these.
constexpr std::uint8_t drawnLand = 253;
constexpr std::uint8_t drawnUnknownIce = 254;
constexpr std::uint8_t drawnNothing = 255;

struct ChartPolygons {
    std::uint8_t drawn;
    std::vector<Ring> rings;
    /// Open water or bergy water, which is taken as a tenth.
    bool isUnderTenth = false;
};

bool isSigrid(OGRLayer& layer) {
    const auto has = [&](const char* field) { return layer.GetLayerDefn()->GetFieldIndex(field) >= 0; };
    return has("CT") && (has("POLY_TYPE") || has("CA") || has("SA"));
}

ChartPolygons meaningOf(const OGRFeature& feature) {
    const auto text = [&](const char* field) {
        const int index = feature.GetFieldIndex(field);
        return index < 0 ? std::string() : lowerCase(trimmed(feature.GetFieldAsString(index)));
    };
    const std::string type = text("POLY_TYPE");
    if (type == "l" || type == "s" || type == "n") {
        return {type == "n" ? drawnNothing : drawnLand};
    }
    const std::string code = text("CT");
    const std::optional<int> percent = sigridPercentOf(code);
    return {static_cast<std::uint8_t>(percent.value_or(type == "w" ? 0 : drawnUnknownIce)),
            {},
            percent == 10 && parseNumber(code) != 10};
}

std::vector<ChartPolygons> polygonsOf(OGRLayer& layer, const Path& path) {
    std::vector<ChartPolygons> all;
    PolygonCollector collector(path);
    collector.addLayer(layer, [&](const OGRFeature& feature) {
        all.push_back(meaningOf(feature));
        all.back().rings = std::exchange(collector.rings, {});
    });
    std::erase_if(all, [](const ChartPolygons& each) { return each.rings.empty(); });
    if (collector.unread > 0) {
        throw badFile(path, say("some of its shapes cannot be read"));
    }
    return all;
}

/// The finest that is not too large, whose pixels divide NSIDC's evenly.
std::shared_ptr<const PolarGrid> gridRound(std::span<const ChartPolygons> polygons, const Path& path) {
    constexpr double finestKm = 25.0 / 32;
    constexpr double mostPixels = 10e6;
    const PolarProjection& plane =
        PolarProjection::nsidc(hemisphereOf(polygons.front().rings.front().points.front()));
    const double poleward = plane.hemisphere() == Hemisphere::North ? 1 : -1;
    PlanePoint low{INFINITY, INFINITY};
    PlanePoint high{-INFINITY, -INFINITY};
    for (const ChartPolygons& each : polygons) {
        for (const Ring& ring : each.rings) {
            for (const GeoPoint point : ring.isHole ? std::vector<GeoPoint>{} : withShortEdges(ring.points)) {
                if (poleward * point.lat < -1) {
                    throw badFile(path, say("it is an ice chart that reaches across the equator"));
                }
                const PlanePoint at = plane.toPlane(point);
                low = {std::min(low.x, at.x), std::min(low.y, at.y)};
                high = {std::max(high.x, at.x), std::max(high.y, at.y)};
            }
        }
    }
    double pixelKm = finestKm;
    while ((high.x - low.x) * (high.y - low.y) > mostPixels * pixelKm * pixelKm) {
        pixelKm *= 2;
    }
    const PlanePoint topLeft{(std::floor(low.x / pixelKm) - 1) * pixelKm,
                             (std::ceil(high.y / pixelKm) + 1) * pixelKm};
    return std::make_shared<const PolarGrid>(plane, topLeft, pixelKm,
                                             static_cast<int>((high.x - topLeft.x) / pixelKm) + 2,
                                             static_cast<int>((topLeft.y - low.y) / pixelKm) + 2);
}

void draw(const ChartPolygons& polygons, const PolarGrid& grid, GDALDataset& canvas) {
    OGRMultiPolygon shape;
    const std::vector<Ring> rings = mended(polygons.rings);
    for (const std::span<const Ring> part : polygonsIn(rings)) {
        OGRPolygon polygon;
        for (const Ring& ring : part) {
            OGRLinearRing line;
            for (const GeoPoint point : ring.points) {
                const GridPoint at = grid.locate(point);
                line.addPoint(at.column + 0.5, at.row + 0.5);
            }
            polygon.addRing(&line);
        }
        shape.addGeometry(&polygon);
    }
    // Ice takes every pixel that it touches, so that a strip narrower than one is not lost.
    const bool isIce = polygons.drawn != 0 && polygons.drawn != drawnLand;
    const std::array<const char*, 2> options{isIce ? "ALL_TOUCHED=TRUE" : nullptr, nullptr};
    const int band = 1;
    const double value = polygons.drawn;
    OGRGeometryH handle = OGRGeometry::ToHandle(&shape);
    GDALRasterizeGeometries(GDALDataset::ToHandle(&canvas), 1, &band, 1, &handle, nullptr, nullptr, &value,
                            options.data(), nullptr, nullptr);
}

IceChart chartOf(std::vector<ChartPolygons> polygons, const std::shared_ptr<const PolarGrid>& grid) {
    std::erase_if(polygons, [](const ChartPolygons& each) { return each.drawn == drawnNothing; });
    // The worst is drawn last. Land that is drawn as a backdrop must not hide the sea.
    std::ranges::stable_sort(polygons, {},
                             [](const ChartPolygons& each) { return each.drawn == drawnLand ? 1 : each.drawn; });
    std::vector<std::uint8_t> drawn(grid->size());
    const GDALDatasetUniquePtr canvas(GetGDALDriverManager()->GetDriverByName("MEM")->Create(
        "", grid->columns(), grid->rows(), 1, GDT_Byte, nullptr));
    std::array<double, 6> asPixels{0, 1, 0, 0, 0, 1};
    canvas->SetGeoTransform(asPixels.data());
    GDALRasterBand& band = *canvas->GetRasterBand(1);
    band.Fill(drawnNothing);
    std::ranges::for_each(polygons, [&](const ChartPolygons& each) { draw(each, *grid, *canvas); });
    if (band.RasterIO(GF_Read, 0, 0, grid->columns(), grid->rows(), drawn.data(), grid->columns(), grid->rows(),
                      GDT_Byte, 0, 0) != CE_None) {
        std::ranges::fill(drawn, drawnUnknownIce);
    }
    std::vector<IceLevel> levels(drawn.size());
    std::vector<bool> isClosed(drawn.size());
    for (std::size_t pixel = 0; pixel < drawn.size(); ++pixel) {
        levels[pixel] = drawn[pixel] <= 100 ? drawn[pixel] * (fullIce / 100) : unknownIce;
        isClosed[pixel] = drawn[pixel] == drawnLand || drawn[pixel] == drawnUnknownIce;
    }
    return IceChart::drawn(grid, std::move(levels), std::move(isClosed));
}

std::optional<UtcDay> dayInChartName(const std::string& name) {
    // The US National Ice Center's, whose six digits are no year and month.
    static const std::regex shortDate(R"((?:arctic|antarc)(\d\d)(\d\d)(\d\d)(?!\d))", std::regex::icase);
    if (std::smatch match; std::regex_search(name, match, shortDate)) {
        return makeDay(2000 + *parseInteger(match.str(1)), *parseInteger(match.str(2)),
                       *parseInteger(match.str(3)));
    }
    const auto date = dateInName(name);
    return date && !date->isMonthly ? std::optional(date->day) : std::nullopt;
}

/// Calls `visit` with each layer that is a chart, and the name of the file that holds it.
bool forEachSigridLayer(const Path& path, const std::function<void(OGRLayer&, const Path&)>& visit) {
    return readVectorFile(path, [&](GDALDataset& dataset, const Path& name) {
        for (OGRLayer* layer : dataset.GetLayers()) {
            // The standard has layers of lines and points too.
            const OGRwkbGeometryType type = OGR_GT_GetCollection(wkbFlatten(layer->GetGeomType()));
            if (isSigrid(*layer) && type != wkbMultiPoint && type != wkbMultiLineString) {
                visit(*layer, name);
            }
        }
    });
}

IceChart loadSigridChart(const Path& path, int number, const std::shared_ptr<const PolarGrid>& grid) {
    std::optional<IceChart> chart;
    forEachSigridLayer(path, [&](OGRLayer& layer, const Path&) {
        if (number-- == 0) {
            chart = chartOf(polygonsOf(layer, path), grid);
        }
    });
    if (!chart) {
        throw badFile(path, say("it has changed since it was opened"));
    }
    return std::move(*chart);
}

void warnOfCodes(std::span<const ChartPolygons> polygons, const Path& path, std::vector<Message>& warnings) {
    if (const auto count = std::ranges::count(polygons, drawnUnknownIce, &ChartPolygons::drawn); count > 0) {
        warnings.push_back(
            say("Polygons of %1 that state no concentration are closed (%2 in all).", path.string(), count));
    }
    if (std::ranges::any_of(polygons, &ChartPolygons::isUnderTenth)) {
        warnings.push_back(
            say("Open water and bergy water on an ice service's chart may hold up to a tenth of ice, "
                "and count as 10%. Raise the ice limit to 10% to cross them."));
    }
}

} // namespace

std::optional<int> sigridPercentOf(std::string_view code) {
    const double number = parseNumber(code).value_or(-1);
    const int whole = number >= 0 && number < 99 && number == std::floor(number) ? static_cast<int>(number) : -1;
    // Editions of the standard differ in the code for no ice.
    if (whole == 0 || whole == 55 || whole == 98) {
        return 0;
    }
    if (whole == 1 || whole == 2) {
        return 10;
    }
    if (whole == 81 || whole == 91 || whole == 92) {
        return 100;
    }
    const int least = whole / 10;
    const int most = whole % 10 == 0 ? least : whole % 10;
    return least > 0 && (most > least || whole % 10 == 0) ? std::optional(10 * most) : std::nullopt;
}

bool mayHoldSigridChart(const Path& path) {
    return std::ranges::count(std::array{".shp", ".zip", ".gpkg", ".geojson", ".json", ".fgb"}, extensionOf(path)) >
           0;
}

bool holdsSigridChart(const Path& path) {
    bool holds = false;
    if (mayHoldSigridChart(path)) {
        succeeds([&] { forEachSigridLayer(path, [&](OGRLayer&, const Path&) { holds = true; }); });
    }
    return holds;
}

SigridCharts openSigridCharts(const Path& path, std::optional<UtcDay> givenDay) {
    SigridCharts found;
    int layers = 0;
    const bool isVector = forEachSigridLayer(path, [&](OGRLayer& layer, const Path& name) {
        const int number = layers++;
        const std::vector<ChartPolygons> polygons = polygonsOf(layer, path);
        if (polygons.empty()) {
            return;
        }
        std::optional<UtcDay> day = givenDay;
        for (const std::string& text : {std::string(layer.GetName()), name.string(), path.filename().string()}) {
            day = day ? day : dayInChartName(text);
        }
        if (!day) {
            throw Problem(ProblemCode::BadFile,
                          say("%1 is an ice chart with no date like 20150201 in its name. Give its "
                              "date (--ice-date), or rename it.",
                              path.string()));
        }
        const auto grid = gridRound(polygons, path);
        found.charts.push_back({.day = *day,
                                .grid = grid,
                                .load = [=] { return loadSigridChart(path, number, grid); },
                                .isDrawn = true});
        warnOfCodes(polygons, path, found.warnings);
        if (found.charts.size() == 1) {
            found.reading = {path.string(),
                             "CT",
                             {},
                             say("SIGRID-3 codes, at the top of each range"),
                             givenDay ? say("as given") : say("the file's name"),
                             say("polygons, drawn on pixels of %1 km", rounded(grid->spacingKm(), 1))};
        }
    });
    if (!isVector) {
        throw badFile(path, say("it is not a shapefile, an archive of one, a GeoPackage or GeoJSON"));
    }
    return found;
}

} // namespace polynya
