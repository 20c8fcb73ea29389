#include "planner/io/backends/vector_file.h"

#include "planner/base/text.h"
#include "planner/io/backends/broken_file.h"
#include "planner/io/backends/memory_file.h"
#include "planner/io/backends/zip_archive.h"

#include <array>
#include <set>

namespace polynya {
namespace {

/// The formats that hold their own shapes.
constexpr std::array vectorDrivers{"GeoJSON", "GeoJSONSeq", "TopoJSON",     "ESRIJSON",    "ESRI Shapefile",
                                   "GPKG",    "SQLite",     "FlatGeobuf",   "LIBKML",      "KML",
                                   "GML",     "CSV",        "MapInfo File", "OpenFileGDB", "DXF"};

/// GDAL reads on after most faults, and its last error may be overwritten by a mere warning.
struct FirstGdalFailure {
    std::string text;
    CPLErrorHandlerPusher listener{[](CPLErr level, CPLErrorNum /*number*/, const char* message) {
                                       std::string& first =
                                           *static_cast<std::string*>(CPLGetErrorHandlerUserData());
                                       first = first.empty() && level >= CE_Failure ? message : first;
                                   },
                                   &text};
};

/// GDAL reads a shapefile with no table as if its shapes had nothing to say, and one with no index not at all.
void requireShapefileParts(const Path& path, const Path& shapes, const std::function<bool(const Path&)>& isThere) {
    if (extensionOf(shapes) == ".shp" && !isThere(Path(shapes).replace_extension(".shx")) &&
        !isThere(Path(shapes).replace_extension(".SHX"))) {
        throw Problem(
            ProblemCode::BadFile,
            say("%1 lacks its .shx file. A shapefile comes as .shp, .shx, .dbf and .prj: keep them together.",
                path.string()));
    }
}

std::vector<Path> vectorMembersOf(std::string_view archive, const Path& path) {
    // This also keeps GDAL from unpacking any amount.
    const auto members = unzipped(archive, path);
    std::vector<Path> found;
    for (const auto& member : members) {
        const Path name = member.first;
        // A Mac adds a hidden twin of each file.
        if ((extensionOf(name) == ".shp" || extensionOf(name) == ".gpkg") &&
            !name.filename().string().starts_with("._")) {
            requireShapefileParts(path, name,
                                  [&](const Path& part) { return members.contains(part.generic_string()); });
            found.push_back(name);
        }
    }
    return found;
}

} // namespace

bool readVectorFile(const Path& path, const std::function<void(GDALDataset&, const Path&)>& visit) {
    constexpr std::size_t largestBytes = 1'000'000'000;
    std::string archive;
    std::vector<Path> members;
    if (std::error_code ignored; !std::filesystem::is_directory(path, ignored)) {
        requireAtMost(requireFile(path), largestBytes, path);
        requireShapefileParts(path, path, [&](const Path& part) { return std::filesystem::exists(part, ignored); });
        if (isZipArchive(readStartOfFile(path, 4))) {
            archive = readFile(path, largestBytes / 10);
            members = vectorMembersOf(archive, path);
        }
    }
    bool isVector = true;
    readWithGdal([&] {
        FirstGdalFailure failure;
        const auto read = [&](const GDALDatasetUniquePtr& dataset, const Path& name) {
            isVector = isVector && dataset;
            // It complains of a link to a projection, and goes on in degrees.
            if (dataset && std::string_view(dataset->GetDriverName()) == "GeoJSON") {
                failure.text.clear();
            }
            if (dataset) {
                visit(*dataset, name);
            }
        };
        if (members.empty()) {
            read(openWithGdal(path, GDAL_OF_VECTOR, {vectorDrivers.begin(), vectorDrivers.end()}), path.filename());
        } else {
            const MemoryFile packed(".zip", archive);
            constexpr std::array<const char*, 3> drivers{"ESRI Shapefile", "GPKG", nullptr};
            for (const Path& member : members) {
                const std::string inside = std::string("/vsizip/") + packed.name() + '/' + member.generic_string();
                read(GDALDatasetUniquePtr(
                         GDALDataset::Open(inside.c_str(), GDAL_OF_VECTOR | GDAL_OF_READONLY, drivers.data())),
                     member.filename());
            }
        }
        if (isVector && !failure.text.empty()) {
            throw brokenFile(path, say("it is damaged (%1)", failure.text));
        }
    });
    return isVector;
}

bool isCompanionFile(const Path& path) {
    static const std::set<std::string> companions{".shx", ".dbf", ".prj", ".cpg", ".sbn", ".sbx", ".qix",
                                                  ".qpj", ".tfw", ".pgw", ".jgw", ".wld", ".ovr"};
    const std::string name = lowerCase(path.filename().string());
    return companions.contains(extensionOf(path)) || name.ends_with(".aux.xml") || name.ends_with(".shp.xml");
}

} // namespace polynya
