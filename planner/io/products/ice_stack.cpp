#include "planner/io/products/ice_stack.h"

#include "planner/io/products/data_folders.h"
#include "planner/io/products/ice_reader.h"

#include <map>
#include <utility>

namespace polynya {
namespace {

/// Finds files that have a chart for the same date and pole, of which only the later is used.
class ChartClashes {
public:
    void note(const Path& file, const std::vector<IceChartSource>& charts) {
        for (const IceChartSource& chart : charts) {
            // Regional charts lie over each other, so only those of one grid can clash.
            const GeoPoint corner = chart.grid->centreOf(0);
            const auto region = chart.tier() == IceChartSource::Tier::WholeCap
                                    ? std::tuple(0.0, 0.0, std::size_t{0})
                                    : std::tuple(corner.lat, corner.lon, chart.grid->size());
            bool clashes = false;
            for (const Hemisphere hemisphere : {Hemisphere::South, Hemisphere::North}) {
                const Path before =
                    chart.grid->reaches(hemisphere) && !chart.isDrawn
                        ? std::exchange(files_[{chart.day, chart.isMonthly, hemisphere, region}], file)
                        : Path();
                if (!before.empty() && before != file) {
                    clashes = true;
                    first = first.value_or(say("%1 and %2 both have a chart for %3, and only the second is used.",
                                               before.string(), file.string(), dateOf(chart.day)));
                }
            }
            count += clashes ? 1 : 0;
        }
    }

    std::optional<Message> first;
    int count = 0;

private:
    std::map<std::tuple<UtcDay, bool, Hemisphere, std::tuple<double, double, std::size_t>>, Path> files_;
};

void warnOfBadFiles(std::span<const std::pair<Path, Problem>> bad, std::vector<Message>& warnings) {
    constexpr std::size_t mostExplained = 3;
    std::vector<Message> others;
    for (std::size_t i = 0; i < bad.size(); ++i) {
        if (i < mostExplained) {
            warnings.push_back(say("%1 It was left out, so its date is a gap.", bad[i].second.message()));
        } else {
            others.push_back(Message::verbatim(bad[i].first.filename().string()));
        }
    }
    if (!others.empty()) {
        warnings.push_back(
            say("These cannot be read either, and their dates are gaps too: %1.", joined(others, ", ")));
    }
}

std::vector<IceChartSource> chartsOfSource(const DataSource& source, Ocean& ocean, ChartClashes& clashes,
                                           const std::stop_token& stop) {
    std::vector<IceChartSource> all;
    std::vector<std::pair<Path, Problem>> bad;
    IceReader reader(ocean, source.hints);
    for (const Path& file : dataFilesIn({&source.path, 1}, {".bin", ".nc", ".nc4", ".tif", ".tiff", ".grb", ".grb2",
                                                            ".grib", ".grib2", ".shp", ".zip", ".gpkg"})) {
        throwIfStopped(stop);
        try {
            std::vector<IceChartSource> charts = reader.open(file);
            if (charts.empty()) {
                ocean.warnings.push_back(say("%1 has no ice variable, so it gives no chart.", file.string()));
            }
            clashes.note(file, charts);
            for (IceChartSource& chart : charts) {
                chart.name = file.filename().string();
                all.push_back(std::move(chart));
            }
        } catch (const Problem& problem) {
            if (problem.code() != ProblemCode::BadFile) {
                throw;
            }
            bad.emplace_back(file, problem);
        }
    }
    if (all.empty() && !bad.empty()) {
        throw Problem(bad.front().second);
    }
    if (!source.hints.date.empty() && all.size() > 1) {
        throw Problem(ProblemCode::BadUsage,
                      say("A date can be given for one ice chart only, and there are %1.", all.size()));
    }
    warnOfBadFiles(bad, ocean.warnings);
    return all;
}

Message contentsOf(std::span<const IceChartSource> charts) {
    if (charts.empty()) {
        return say("No chart");
    }
    const IceChartSource& first = *std::ranges::min_element(charts, {}, &IceChartSource::day);
    const IceChartSource& last = *std::ranges::max_element(charts, {}, &IceChartSource::day);
    const auto date = [](const IceChartSource& chart) {
        return chart.isMonthly ? Message::verbatim(formatMonth(monthOf(chart.day))) : dateOf(chart.day);
    };
    const Message dates =
        charts.size() == 1 ? date(first) : say("%1 charts, %2 to %3", charts.size(), date(first), date(last));
    if (first.isDrawn) {
        return say("Ice service: %1", dates);
    }
    return first.tier() == IceChartSource::Tier::WholeCap ? say("Whole pole: %1", dates)
                                                          : say("Regional: %1", dates);
}

} // namespace

std::shared_ptr<const IceRecord> loadIce(std::span<const DataSource> sources, Ocean& ocean,
                                         const std::stop_token& stop) {
    std::vector<IceChartSource> all;
    ChartClashes clashes;
    for (const DataSource& source : sources) {
        std::vector<IceChartSource> charts = chartsOfSource(source, ocean, clashes, stop);
        ocean.iceContents.push_back(contentsOf(charts));
        std::ranges::move(charts, std::back_inserter(all));
    }
    if (clashes.first) {
        ocean.warnings.insert(ocean.warnings.begin(),
                              say("%1 Charts passed over in this way: %2.", *clashes.first, clashes.count));
    }
    if (all.empty()) {
        throw badFile(sources.front().path,
                      say("it has no ice data, such as a sea_ice_area_fraction variable or a SIGRID-3 field CT. If "
                          "the ice has another name, give it with --ice-variable"));
    }
    return std::make_shared<const IceRecord>(std::move(all));
}

} // namespace polynya
