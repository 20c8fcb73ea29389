#include "tests/bench/measuring.h"

#include "planner/base/text.h"
#include "planner/io/grids/dated_name.h"

namespace polynya {

bool addBenchmark(const char* name, void (*measure)(Figures&)) {
    const auto run = [measure](benchmark::State& state) {
        while (state.KeepRunning()) {
            measure(state.counters);
        }
    };
    benchmark::RegisterBenchmark(name, run)->Iterations(1)->Unit(benchmark::kSecond);
    return true;
}

double millisecondsOf(const std::function<void()>& work) {
    const Stopwatch stopwatch;
    work();
    return stopwatch.milliseconds();
}

double medianMillisecondsOf(int runs, const std::function<void()>& work) {
    std::vector<double> times(runs);
    std::ranges::generate(times, [&] { return millisecondsOf(work); });
    return quantileOf(times, 0.5);
}

double quantileOf(std::vector<double> values, double share) {
    std::ranges::sort(values);
    const double rank = share * static_cast<double>(values.size() - 1);
    return std::lerp(values.at(std::lround(std::floor(rank))), values.at(std::lround(std::ceil(rank))),
                     rank - std::floor(rank));
}

ProcessCost costOf(const char* program, const QStringList& arguments, int status) {
    // A child of this process would be charged with its memory too.
    const ProgramRun run = runProgram(
        "time", QStringList{"-f", "%e %U %S %M", (cliPath().parent_path() / program).c_str()} + arguments);
    if (run.status != status) {
        throw std::runtime_error(run.errors);
    }
    const std::vector<std::string_view> words = wordsIn(run.errors);
    const auto fromEnd = [&](std::size_t place) { return parseNumber(words.at(words.size() - place)).value(); };
    return {fromEnd(4), fromEnd(3) + fromEnd(2), fromEnd(1) * 1024 / 1e6};
}

QStringList dataOptions(const Path& ice) {
    return {"--ice", ice.c_str(), "--currents", referencePath("data/currents/south-january-mean.nc").c_str()};
}

Path dailyIce(const Scratch& scratch, int years) {
    Path folder = scratch.path(std::to_string(years));
    std::filesystem::create_directory(folder);
    for (const Path& chart : filesIn(referencePath("data/ice/south-monthly"))) {
        const UtcDay first = dateInName(chart.filename().string()).value().day;
        for (UtcDay day = first; monthOf(day) == monthOf(first) && yearOf(monthOf(day)) < 1997 + years;
             day += std::chrono::days(1)) {
            std::filesystem::create_symlink(chart,
                                            folder / ("nt_" + replaced(formatDate(day), "-", "") + "_s.bin"));
        }
    }
    return folder;
}

Path longRoute(const Scratch& scratch, int points) {
    QString text = "<gpx><trk><trkseg>\n";
    for (int i = 0; i < points; ++i) {
        const double share = 1.0 * i / points;
        text += QString("<trkpt lat='%1' lon='%2'/>\n")
                    .arg(-57 + 0.5 * std::sin(40 * share), 0, 'f', 6)
                    .arg(-64 + 34 * share, 0, 'f', 6);
    }
    return scratch.write("long.gpx", text.toStdString() + "</trkseg></trk></gpx>");
}

} // namespace polynya
