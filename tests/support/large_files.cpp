#include "tests/support/large_files.h"

#include "planner/geo/sphere.h"

#include <gdal_priv.h>
#include <netcdf.h>
#include <ogrsf_frmts.h>

#include <numbers>

namespace polynya {
namespace {

void requireWritten(bool isWritten, const Path& path) {
    if (!isWritten) {
        throw std::runtime_error("Cannot write " + path.string());
    }
}

GDALDriver& driverNamed(const char* name) {
    GDALAllRegister();
    return *GetGDALDriverManager()->GetDriverByName(name);
}

} // namespace

Path writeGeoTiff(const Path& path, const RasterPlan& plan, const std::function<int(int, int)>& value) {
    constexpr int tileRows = 256;
    std::filesystem::create_directories(path.parent_path());
    CPLStringList options;
    options.AddString("COMPRESS=DEFLATE").AddString("ZLEVEL=1").AddString("TILED=YES");
    const GDALDatasetUniquePtr file(
        driverNamed("GTiff").Create(path.c_str(), plan.columns, plan.rows, 1, GDT_Int16, options.List()));
    OGRSpatialReference reference;
    reference.importFromEPSG(plan.epsg);
    file->SetSpatialRef(&reference);
    std::array transform{1e3 * plan.topLeftKm.x, 1e3 * plan.pixelKm, 0.0, 1e3 * plan.topLeftKm.y, 0.0,
                         -1e3 * plan.pixelKm};
    file->SetGeoTransform(transform.data());
    for (int top = 0; top < plan.rows; top += tileRows) {
        const int rows = std::min(tileRows, plan.rows - top);
        std::vector<std::int16_t> values;
        for (int row = top; row < top + rows; ++row) {
            for (int column = 0; column < plan.columns; ++column) {
                values.push_back(static_cast<std::int16_t>(value(column, row)));
            }
        }
        requireWritten(file->GetRasterBand(1)->RasterIO(GF_Write, 0, top, plan.columns, rows, values.data(),
                                                        plan.columns, rows, GDT_Int16, 0, 0, nullptr) == CE_None,
                       path);
        file->FlushCache();
    }
    return path;
}

Path writeDailyCurrents(const Scratch& scratch, std::string_view name, GeoBox box, int days,
                        const std::function<EastNorth(GeoPoint, int)>& metresPerSecond) {
    constexpr double perDegree = 12;
    constexpr double unitsPerMetre = 1000;
    const auto axis = [](double first, double end, double perUnit) {
        std::vector<double> values(std::lround((end - first) * perUnit));
        std::ranges::generate(values, [&, i = 0]() mutable { return first + i++ / perUnit; });
        return values;
    };
    const std::array axes{axis(0.5, days + 0.5, 1), axis(box.south, box.north, perDegree),
                          axis(box.west, box.east, perDegree)};
    const std::string rows = std::to_string(axes[1].size());
    const std::string columns = std::to_string(axes[2].size());
    QString velocities;
    for (const char* part : {"uo", "vo"}) {
        velocities += QString(R"(short %1(time, lat, lon); %1:units = "m s-1"; %1:scale_factor = 0.001;
            %1:_ChunkSizes = 1, %2, %3; %1:_DeflateLevel = 1;)")
                          .arg(part, rows.c_str(), columns.c_str());
    }
    Path path = scratch.writeNetcdf(
        name,
        "dimensions: time = " + std::to_string(days) + "; lat = " + rows + "; lon = " + columns +
            R"(; variables: double time(time); time:units = "days since 2021-01-01"; double lat(lat); double lon(lon);)" +
            velocities.toStdString());
    int file = 0;
    requireWritten(nc_open(path.c_str(), NC_WRITE, &file) == NC_NOERR, path);
    // The variables are numbered as they were declared.
    int variable = 0;
    for (const std::vector<double>& values : axes) {
        requireWritten(nc_put_var_double(file, variable++, values.data()) == NC_NOERR, path);
    }
    for (int day = 0; day < days; ++day) {
        std::array<std::vector<std::int16_t>, 2> parts;
        for (const double lat : axes[1]) {
            for (const double lon : axes[2]) {
                const EastNorth current = metresPerSecond({lat, lon}, day);
                parts[0].push_back(static_cast<std::int16_t>(std::lround(current.east * unitsPerMetre)));
                parts[1].push_back(static_cast<std::int16_t>(std::lround(current.north * unitsPerMetre)));
            }
        }
        const std::array<std::size_t, 3> start{static_cast<std::size_t>(day), 0, 0};
        const std::array<std::size_t, 3> count{1, axes[1].size(), axes[2].size()};
        for (int part = 0; part < 2; ++part) {
            requireWritten(nc_put_vara_short(file, variable + part, start.data(), count.data(),
                                             parts[part].data()) == NC_NOERR,
                           path);
        }
    }
    requireWritten(nc_close(file) == NC_NOERR, path);
    return path;
}

Path writeShapefile(const Path& path, std::span<const Ring> rings) {
    const GDALDatasetUniquePtr file(
        driverNamed("ESRI Shapefile").Create(path.c_str(), 0, 0, 0, GDT_Unknown, nullptr));
    OGRLayer* layer = file->CreateLayer("land", nullptr, wkbPolygon);
    for (const Ring& ring : rings) {
        OGRLinearRing line;
        line.setNumPoints(static_cast<int>(ring.points.size()));
        for (int i = 0; i < line.getNumPoints(); ++i) {
            line.setPoint(i, ring.points[i].lon, ring.points[i].lat);
        }
        OGRPolygon polygon;
        polygon.addRing(&line);
        OGRFeature feature(layer->GetLayerDefn());
        feature.SetGeometry(&polygon);
        requireWritten(layer->CreateFeature(&feature) == OGRERR_NONE, path);
    }
    return path;
}

Ring craggyIsland(GeoPoint centre, double radiusKm, int points) {
    Ring island;
    for (int i = 0; i < points; ++i) {
        const double angle = 2 * std::numbers::pi * i / points;
        double share = 1;
        for (int bays = 5; 4 * bays < points; bays *= 7) {
            share += 0.4 / bays * std::sin(bays * angle);
        }
        island.points.push_back(travelled(centre, angle / radiansPerDegree, share * radiusKm));
    }
    island.points.push_back(island.points.front());
    return island;
}

} // namespace polynya
