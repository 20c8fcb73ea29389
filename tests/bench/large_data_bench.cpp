#include "planner/base/text.h"
#include "planner/io/grids/dated_name.h"
#include "tests/bench/measuring.h"
#include "tests/support/large_files.h"

namespace polynya {
namespace {

/// Plans twice in a new home, so that the first finds the cache empty.
void measurePlan(Figures& figures, const std::string& name, const QString& request, const QStringList& files,
                 int status = 0) {
    const Path usualHome = qgetenv("XDG_CACHE_HOME").toStdString();
    const Scratch home;
    qputenv("XDG_CACHE_HOME", home.path().c_str());
    const QStringList arguments = ("plan " + request).split(' ') + files;
    figures[name + "_cold_s"] = costOf("polynya-cli", arguments, status).cpuSeconds;
    const ProcessCost warm = costOf("polynya-cli", arguments, status);
    figures[name + "_s"] = warm.cpuSeconds;
    figures[name + "_mb"] = warm.peakMb;
    qputenv("XDG_CACHE_HOME", usualHome.c_str());
}

void measureLargeCurrents(Figures& figures) {
    const auto eddies = [](GeoPoint at, int day) {
        const double x = 2 * at.lon + 0.1 * day;
        const double y = 3.5 * at.lat;
        return EastNorth{0.15 * std::sin(x) * std::cos(y), -0.15 * std::cos(x) * std::sin(y)};
    };
    const Scratch scratch;
    for (const auto& [name, box] :
         {std::pair("whole", GeoBox{-180, 180, -80, -40}), std::pair("cut", GeoBox{-5, 5, -58, -52})}) {
        measurePlan(figures, name, "--from=-55,-1 --to=-55,1 --depart 2021-01-02 --speed 0.9 --currents",
                    {writeDailyCurrents(scratch, name + std::string(".nc"), box, 14, eddies).c_str()});
    }
}

/// The reference winter as GeoTIFFs in the folders "coarse" and, eight times as fine, "fine".
void writeWinter(const Scratch& scratch) {
    constexpr std::size_t headerBytes = 300;
    const RasterPlan plan{3976, {-3950, 4350}, 25, 316, 332};
    std::filesystem::create_directory(scratch.path("fine"));
    for (const Path& chart : filesIn(referencePath("data/ice/south-daily"))) {
        const std::string bytes = readFile(chart, 1'000'000);
        const std::string name = "/asi-AMSR2-" +
                                 replaced(formatDate(dateInName(chart.filename().string()).value().day), "-", "") +
                                 ".tif";
        const Path coarse = writeGeoTiff(scratch.path("coarse" + name), plan, [&](int column, int row) {
            const int value = static_cast<std::uint8_t>(bytes.at(headerBytes + row * plan.columns + column));
            return value > 250 ? 120 : value * 2 / 5;
        });
        runProgram("gdal_translate",
                   QString("-ot Byte -outsize 800% 800% -r bilinear -co COMPRESS=DEFLATE -co ZLEVEL=1").split(' ')
                       << coarse.c_str() << scratch.path("fine" + name).c_str());
    }
}

void measureFineIce(Figures& figures) {
    const Scratch scratch;
    writeWinter(scratch);
    for (const char* ice : {"coarse", "fine"}) {
        measurePlan(figures, ice, "--from=-65.3,-150 --to=-65,-142.5 --depart 2017-05-03 --ice",
                    {scratch.path(ice).c_str()});
    }
    // The first goal never opens. The second is open, but freezes before the vehicle can be there.
    measurePlan(figures, "closed", "--from=-58,-30 --to=-74,-45 --depart 2017-05-03 --ice",
                {scratch.path("fine").c_str()}, 1);
    measurePlan(figures, "too_late", "--from=-58,-30 --to=-66.5,-5 --depart 2017-05-03 --ice",
                {scratch.path("fine").c_str()}, 1);
}

void measureLargeCoast(Figures& figures) {
    // A continent and an archipelago, of which the journey rounds one island.
    std::vector<Ring> land{craggyIsland({-55, 20}, 500, 5'000'000)};
    for (int island = 0; island < 140; ++island) {
        land.push_back(craggyIsland({-50.0 - island % 7, -20.0 + 1.5 * std::floor(island / 7.0)}, 25, 100'000));
    }
    const Scratch scratch;
    measurePlan(
        figures, "export", "--from=-53,-20.8 --to=-53,-17.7 --depart 2015-02-01 --vehicle Seaglider",
        {"--land", writeShapefile(scratch.path("land.shp"), land).c_str(), "-o", scratch.path("targets").c_str()});
}

void measureFineSeabed(Figures& figures) {
    const Scratch scratch;
    // Shoals of 3 km, 25 km apart.
    const Path seabed =
        writeGeoTiff(scratch.path("bed.tif"), {3031, {-4800, 4800}, 0.5, 19'200, 19'200}, [](int column, int row) {
            return column % 50 < 6 && (row + column / 50 * 25) % 50 < 6 ? -40 : -3000 - (column ^ row) % 64;
        });
    measurePlan(figures, "plan", "--from=-58,-40 --to=-59,-33 --depart 2015-02-01 --min-depth 200 --depth",
                {seabed.c_str()});
}

const bool hasLargeDataBenchmarks =
    addBenchmark("LargeCurrents", measureLargeCurrents) && addBenchmark("FineIce", measureFineIce) &&
    addBenchmark("LargeCoast", measureLargeCoast) && addBenchmark("FineSeabed", measureFineSeabed);

} // namespace
} // namespace polynya
