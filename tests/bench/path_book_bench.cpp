#include "planner/base/parallel.h"
#include "planner/io/products/practice_ocean.h"
#include "planner/methods/paper/path_book.h"
#include "planner/model/leg_time.h"
#include "tests/bench/measuring.h"
#include "tests/support/checks.h"

#include <nlohmann/json.hpp>

namespace polynya {
namespace {

/// With every route spelled out, although the product leaves that until one is asked for.
PathBook wholeBook(const SampleLattice& lattice, const std::vector<Place>& waypoints) {
    PathBook book = makePathBook(lattice, 2015, {.speedKmh = 3, .waypoints = waypoints});
    for (const MonthBook& month : book.months) {
        for (std::size_t pair = 0; pair < book.waypoints.size() * book.waypoints.size(); ++pair) {
            if (const auto [from, to] = std::ldiv(static_cast<long>(pair), std::ssize(book.waypoints));
                month.hours(from, to) < never) {
                benchmark::DoNotOptimize(month.route(from, to));
            }
        }
    }
    return book;
}

double scipyMilliseconds(const PathBook& book) {
    nlohmann::json months;
    for (const MonthBook& month : book.months) {
        nlohmann::json& graph = months.emplace_back(nlohmann::json{{"cells", month.layer().cells().size()}});
        for (CellId cell = 0; cell < std::ssize(month.layer().cells()); ++cell) {
            for (const LinkGraph::Arc arc : month.graph().arcsFrom(cell)) {
                graph["from"].push_back(cell);
                graph["to"].push_back(arc.to);
                graph["hours"].push_back(arc.hours);
            }
        }
        for (const Place& place : book.waypoints) {
            if (month.layer().isOpenAt(place.position)) {
                graph["sources"].push_back(*month.layer().cellAt(place.position));
            }
        }
    }
    const Scratch scratch;
    return std::stod(
        runProgram(POLYNYA_BENCH_DIR "/scipy_baseline.py", {scratch.write("graphs.json", months.dump()).c_str()})
            .output);
}

void measurePathBook(Figures& figures) {
    const SampleLattice lattice(referenceOcean(), paperRegion, {});
    const auto computeMs = [&](int threads) {
        limitThreads(threads);
        return medianMillisecondsOf(
            15, [&] { makePathBook(lattice, 2015, {.speedKmh = 3, .waypoints = practice::waypoints()}); });
    };
    figures["one_thread_ms"] = computeMs(1);
    figures["with_routes_ms"] = medianMillisecondsOf(9, [&] { wholeBook(lattice, practice::waypoints()); });
    figures["scipy_ms"] = scipyMilliseconds(wholeBook(lattice, practice::waypoints()));
    figures["over_scipy"] = figures["with_routes_ms"] / figures["scipy_ms"];
    figures["two_thread_gain"] = figures["one_thread_ms"] / computeMs(2);
}

QStringList pathBookCommand(const char* options = "") {
    return QString("pathbook --preset paper --year 2015 --speed 3 --threads 1 ")
               .append(options)
               .split(' ', Qt::SkipEmptyParts) +
           dataOptions();
}

void measurePathBookProcess(Figures& figures) {
    const ScratchHome emptyCache;
    figures["cold_cpu_s"] = costOf("polynya-cli", pathBookCommand()).cpuSeconds;
    const ProcessCost warm = costOf("polynya-cli", pathBookCommand());
    figures["warm_cpu_s"] = warm.cpuSeconds;
    figures["mb"] = warm.peakMb;
}

void measurePathBookGrowth(Figures& figures) {
    Random random(1);
    std::string table = "lat,lon\n";
    for (int i = 0; i < 630; ++i) {
        const GeoPoint near = practice::waypoints()[i % 63].position;
        table += std::to_string(near.lat + random.between(-1, 1)) + ',' +
                 std::to_string(near.lon + random.between(-2, 2)) + '\n';
    }
    const Scratch scratch;
    for (const auto& [name, options] :
         {std::pair("usual", QStringList()),
          std::pair("waypoints", QStringList{"--waypoints", scratch.write("w.csv", table).c_str()}),
          std::pair("cells", QStringList{"--cell-size", "1.25,0.625"})}) {
        const auto answer = nlohmann::json::parse(runCli(pathBookCommand("--json") + options).output);
        figures[name + std::string("_ms")] = answer["compute_ms"].get<double>();
        figures[name + std::string("_mb")] = costOf("polynya-cli", pathBookCommand() + options).peakMb;
        figures[name + std::string("_january_cells")] = answer["cells"][0].get<double>();
    }
}

const bool hasPathBookBenchmarks = addBenchmark("PathBook", measurePathBook) &&
                                   addBenchmark("PathBookProcess", measurePathBookProcess) &&
                                   addBenchmark("PathBookGrowth", measurePathBookGrowth);

} // namespace

} // namespace polynya
