#include "planner/io/products/polygon_cache.h"

#include "planner/io/backends/operating_system.h"
#include "planner/io/grids/disk_cache.h"
#include "planner/ocean/rings.h"

#include <numeric>
#include <set>

namespace polynya {
namespace {

constexpr std::uintmax_t smallestCachedBytes = 1'000'000;
/// A megabyte, so that reading them back needs no second copy of a continent.
constexpr std::size_t pointsPerPart = 65'536;

/// Empty if it is not worth keeping. A shapefile is several files, which differ only in their extensions.
std::string polygonKeyOf(const Path& path) {
    static const std::set<std::string> companions{".shp", ".shx",  ".dbf",      ".prj",       ".cpg", ".tab",
                                                  ".dat", ".map",  ".id",       ".mif",       ".mid", ".xsd",
                                                  ".gfs", ".csvt", ".gpkg-wal", ".sqlite-wal"};
    std::error_code error;
    const Path real = std::filesystem::canonical(path, error);
    if (error || std::filesystem::file_size(real, error) < smallestCachedBytes || error) {
        return "";
    }
    std::vector<std::string> prints;
    for (std::filesystem::directory_iterator file(real.parent_path(), error), end; !error && file != end;
         file.increment(error)) {
        if (file->path().stem() == real.stem() && companions.contains(extensionOf(file->path()))) {
            prints.push_back(os::changeStampOf(file->path()));
        }
    }
    std::ranges::sort(prints);
    return error ? "" : std::accumulate(prints.begin(), prints.end(), "polygons " + os::changeStampOf(real));
}

/// The first part is a list of numbers: the two counts, then each ring's length and whether it is a hole.
std::vector<std::string> partsFor(const FilePolygons& polygons) {
    std::vector<std::uint64_t> numbers{polygons.skipped, polygons.shapeless};
    std::vector<std::string> parts(1);
    for (const Ring& ring : polygons.rings) {
        numbers.insert(numbers.end(), {ring.points.size(), ring.isHole ? 1U : 0U});
        for (std::span left(ring.points); !left.empty();) {
            if (parts.size() == 1 || parts.back().size() == pointsPerPart * sizeof(GeoPoint)) {
                parts.emplace_back().reserve(pointsPerPart * sizeof(GeoPoint));
            }
            const std::size_t count = std::min(left.size(), pointsPerPart - parts.back().size() / sizeof(GeoPoint));
            parts.back() += bytesOf(left.first(count));
            left = left.subspan(count);
        }
    }
    parts.front() = bytesOf<std::uint64_t>(numbers);
    return parts;
}

} // namespace

FilePolygons rememberedPolygons(const Path& path, const std::function<FilePolygons()>& read) {
    const std::string key = polygonKeyOf(path);
    if (key.empty()) {
        return read();
    }
    std::optional<FilePolygons> fresh;
    const auto make = [&] {
        fresh = read();
        fresh->rings = mended(std::move(fresh->rings));
        return partsFor(*fresh);
    };
    const CachedParts parts = DiskCache().partsOf(key, make);
    if (fresh) {
        return std::move(*fresh);
    }
    const auto numbers = valuesIn<std::uint64_t>(parts.get(0, make));
    FilePolygons polygons{{}, numbers[0], numbers[1]};
    std::size_t nextPart = 1;
    std::vector<GeoPoint> part;
    std::span<const GeoPoint> left;
    for (std::size_t i = 2; i < numbers.size(); i += 2) {
        Ring& ring = polygons.rings.emplace_back(Ring{.isHole = numbers[i + 1] != 0, .isSound = true});
        ring.points.reserve(numbers[i]);
        while (ring.points.size() < numbers[i]) {
            if (left.empty()) {
                left = part = valuesIn<GeoPoint>(parts.get(nextPart++, make));
            }
            const std::span taken = left.first(std::min<std::size_t>(left.size(), numbers[i] - ring.points.size()));
            ring.points.insert(ring.points.end(), taken.begin(), taken.end());
            left = left.subspan(taken.size());
        }
    }
    return polygons;
}

} // namespace polynya
