#include "planner/io/logs/netcdf_log.h"

#include "planner/base/text.h"
#include "planner/io/backends/netcdf_file.h"
#include "planner/io/grids/cf_time.h"
#include "planner/io/logs/seaglider_log.h"

#include <algorithm>

namespace polynya {
namespace {

using Names = std::initializer_list<std::string_view>;

/// A file's variables as series, whatever their letter case.
class SeriesFile {
public:
    explicit SeriesFile(const Path& path) : file_(path) {}

    const NetcdfFile& file() const { return file_; }

    /// The first of these names that is a list or one value, and lies along the same dimension as `like` if given.
    const ArrayVariable* find(Names names, const ArrayVariable* like = nullptr) const {
        for (const std::string_view name : names) {
            for (const ArrayVariable& each : file_.variables()) {
                const auto isLong = [](std::size_t length) { return length > 1; };
                if (lowerCase(each.name) == name && std::ranges::count_if(each.shape, isLong) <= 1 &&
                    (like == nullptr || like->dimensions == each.dimensions)) {
                    return &each;
                }
            }
        }
        return nullptr;
    }

    /// NaN where a value is missing, or flagged as bad.
    std::vector<double> values(const ArrayVariable& variable, std::string_view flagsName = {}) const {
        const std::vector<float> known = unpacked(variable, file_.read(variable));
        // A float would lose the seconds of a time.
        std::vector<double> exact = file_.readScaled(variable);
        const ArrayVariable* flagged = find({flagsName, lowerCase(variable.name) + "_qc"});
        const std::vector<double> flags = flagged != nullptr ? flagsIn(*flagged) : std::vector<double>{};
        for (std::size_t i = 0; i < exact.size(); ++i) {
            const bool isBad = flags.size() == exact.size() && (flags[i] == 3 || flags[i] == 4 || flags[i] == 9);
            exact[i] = std::isnan(known[i]) || isBad ? NAN : exact[i];
        }
        return exact;
    }

    std::vector<std::optional<UtcTime>> times(const ArrayVariable& variable) const {
        const std::string units = variable.attributes.text("units");
        const auto clock = CfClock::parse(contains(units, "since") ? units : "seconds since 1970-01-01",
                                          variable.attributes.text("calendar"));
        if (!clock) {
            throw badFile(file_.path(), say("its times (\"%1\", calendar \"%2\") cannot be read as dates", units,
                                            variable.attributes.text("calendar")));
        }
        std::vector<std::optional<UtcTime>> found;
        for (const double value : values(variable)) {
            found.push_back(clock->timeOf(value));
        }
        return found;
    }

    std::optional<double> number(std::string_view name) const {
        const ArrayVariable* variable = find({name});
        const std::vector<double> all =
            variable != nullptr && !variable->isText ? values(*variable) : std::vector<double>{};
        return all.size() == 1 && std::isfinite(all.front()) ? std::optional(all.front()) : std::nullopt;
    }

    std::string text(std::string_view name) const {
        const ArrayVariable* variable = find({name});
        return variable != nullptr && variable->isText ? file_.readText(*variable) : "";
    }

private:
    /// A Seaglider writes them as characters.
    std::vector<double> flagsIn(const ArrayVariable& variable) const {
        if (!variable.isText) {
            return file_.read(variable);
        }
        std::vector<double> flags;
        std::ranges::transform(file_.readText(variable), std::back_inserter(flags),
                               [](char digit) { return digit - '0'; });
        return flags;
    }

    NetcdfFile file_;
};

struct PositionNames {
    Names time;
    std::string_view lat;
    std::string_view lon;
    bool isGps;
};

/// False if the file has no such variables, or they are empty.
bool readPositions(const SeriesFile& series, const PositionNames& names, LogFile& log) {
    const ArrayVariable* latitudes = series.find({names.lat});
    const ArrayVariable* longitudes = latitudes != nullptr ? series.find({names.lon}, latitudes) : nullptr;
    const ArrayVariable* clock = longitudes != nullptr ? series.find(names.time, latitudes) : nullptr;
    if (clock == nullptr) {
        return false;
    }
    const std::vector<double> lats = series.values(*latitudes, names.lat == "log_gps_lat" ? "log_gps_qc" : "");
    const std::vector<double> lons = series.values(*longitudes);
    const auto times = series.times(*clock);
    const ArrayVariable* depth = names.isGps ? nullptr : series.find({"depth", "pres", "pressure"}, latitudes);
    const std::vector<double> allDepths =
        depth != nullptr ? series.values(*depth) : std::vector<double>(lats.size(), NAN);
    std::vector<double> depths;
    for (std::size_t i = 0; i < lats.size(); ++i) {
        const auto position = std::abs(lats[i]) <= 90 && std::abs(lons[i]) <= 360
                                  ? GeoPoint{lats[i], lons[i]}
                                  : unpackedPosition(lats[i], lons[i]);
        if (position && times[i]) {
            log.fixes.push_back({*times[i], *position});
            depths.push_back(allDepths[i]);
        }
    }
    log.keepShallowest(depths, series.file().path());
    return !log.fixes.empty();
}

void readCurrents(const SeriesFile& series, LogFile& log) {
    const ArrayVariable* east = series.find(
        {"depth_avg_curr_east", "davg_curr_east", "watercurrents_u", "water_velocity_eastward", "u", "m_water_vx"});
    const ArrayVariable* north = series.find({"depth_avg_curr_north", "davg_curr_north", "watercurrents_v",
                                              "water_velocity_northward", "v", "m_water_vy"},
                                             east);
    if (east == nullptr || north == nullptr) {
        return;
    }
    const std::vector<double> easts = series.values(*east, "depth_avg_curr_qc");
    const std::vector<double> norths = series.values(*north);
    const ArrayVariable* clock = series.find({"time_uv", "end_time", "time"}, east);
    const auto times = clock != nullptr ? series.times(*clock) : std::vector<std::optional<UtcTime>>(easts.size());
    const double metres = east->attributes.text("units").starts_with("cm") ? 0.01 : 1;
    const bool isSlocum = lowerCase(east->name) == "m_water_vx";
    std::vector<Fix> readings;
    for (std::size_t i = 0; i < easts.size(); ++i) {
        // A file of one dive has one current, which needs no time.
        const auto time = easts.size() == 1 ? std::ranges::max(log.fixes, {}, &Fix::time).time : times[i];
        if (const auto current = currentKmhOf(easts[i] * metres, norths[i] * metres); current && time) {
            readings.push_back({.time = *time, .currentKmh = current, .isCurrentMagnetic = isSlocum});
        }
    }
    log.attach(readings, std::chrono::minutes(isSlocum ? 10 : 0));
}

void readBattery(const SeriesFile& series, LogFile& log) {
    if (const std::string motors = series.text("log_24v_ah"); !motors.empty()) {
        setSeagliderBattery(*std::ranges::max_element(log.fixes, {}, &Fix::time),
                            {motors, series.number("log_ah0_24v")},
                            {series.text("log_10v_ah"), series.number("log_ah0_10v")});
        return;
    }
    const auto read = [&](Names names, std::optional<double> Fix::* reading) {
        const ArrayVariable* variable = series.find(names);
        const ArrayVariable* clock = variable != nullptr ? series.find({"time"}, variable) : nullptr;
        if (clock == nullptr) {
            return;
        }
        const std::vector<double> values = series.values(*variable);
        const auto times = series.times(*clock);
        std::vector<Fix> readings;
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (times[i] && std::isfinite(values[i])) {
                readings.emplace_back(Fix{*times[i]}).*reading = values[i];
            }
        }
        log.attach(readings, {});
    };
    read({"m_battery", "battery_voltage", "voltage"}, &Fix::volts);
    read({"m_coulomb_amphr_total"}, &Fix::usedAh);
    read({"m_lithium_battery_relative_charge"}, &Fix::leftPercent);
}

std::string vehicleIn(const ArrayFile& file) {
    const std::string platform = file.attributes().text("platform_id");
    // The rest of a trajectory's name is its date.
    const std::string id = file.attributes().text("id");
    return lowerCase(platform.empty() ? id.substr(0, std::min(id.find("_20"), id.find("-20"))) : platform);
}

} // namespace

std::optional<LogFile> readNetcdfLog(const Path& path) {
    const SeriesFile series(path);
    LogFile log{.vehicle = vehicleIn(series.file())};
    for (const PositionNames& names :
         {PositionNames{{"log_gps_time"}, "log_gps_lat", "log_gps_lon", true},
          PositionNames{{"time_gps", "time"}, "latitude_gps", "longitude_gps", true},
          PositionNames{{"m_present_time", "time"}, "m_gps_lat", "m_gps_lon", true},
          PositionNames{{"precise_time"}, "precise_lat", "precise_lon", false},
          PositionNames{{"time"}, "latitude", "longitude", false}, PositionNames{{"time"}, "lat", "lon", false}}) {
        if (readPositions(series, names, log)) {
            readCurrents(series, log);
            readBattery(series, log);
            return log;
        }
    }
    return std::nullopt;
}

} // namespace polynya
