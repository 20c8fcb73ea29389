#include "planner/io/logs/table_log.h"

#include "planner/base/text.h"
#include "planner/io/tables/heading.h"
#include "planner/io/tables/place_columns.h"
#include "planner/io/tables/table_times.h"
#include "planner/io/tables/time_columns.h"

#include <algorithm>

namespace polynya {
namespace {

using Column = std::optional<std::size_t>;
using TableBody = std::span<const TableRow>;

/// The cell may repeat its column's unit, which is given in lower case.
std::optional<double> numberInCell(const TableRow& row, Column column, std::string_view unit = {}) {
    if (!column) {
        return std::nullopt;
    }
    const std::string text = replaced(replaced(lowerCase(row.cell(column)), ",", "."), "−", "-");
    return parseNumber(
        trimmed(std::string_view(text).substr(0, text.size() - (text.ends_with(unit) ? unit.size() : 0))));
}

double largestIn(TableBody rows, Column column) {
    // A Slocum's mark for no fix is larger than any position.
    constexpr double noFix = 1e6;
    double largest = 0;
    for (const TableRow& row : rows) {
        const double size = std::abs(numberInCell(row, column).value_or(0));
        largest = size < noFix ? std::max(largest, size) : largest;
    }
    return largest;
}

/// Which cells of a row make up a fix.
class LogColumns {
public:
    LogColumns(const TableRow& header, TableBody body)
        : header_(header), times_(header, {"mpresenttime", "precisetime", "timegps", "gpstime", "datetime",
                                           "datetimeutc", "timestamp", "timestamputc", "time", "timeutc", "utctime",
                                           "utc", "fixtime", "epoch", "unixtime", "t"}),
          lat_(header.columnHeaded({"mgpslat", "latitudegps", "gpslat", "gpslatitude", "latgps"})),
          lon_(header.columnHeaded({"mgpslon", "longitudegps", "gpslon", "gpslongitude", "longps"})),
          navState_(header.columnHeaded({"navstate"})), isGps_(lat_ && lon_) {
        if (!times_.areFound()) {
            return;
        }
        if (!isGps_) {
            lat_ = header.columnHeaded({"preciselat", "mlat", "lat", "latitude"});
            lon_ = header.columnHeaded({"preciselon", "mlon", "lon", "long", "longitude", "lng"});
        }
        // One wild value must not make degrees and minutes of a whole column.
        const auto isPackedIn = [this](const TableRow& row) {
            return std::abs(numberInCell(row, lat_).value_or(0)) >= 100 ||
                   std::abs(numberInCell(row, lon_).value_or(0)) > 360;
        };
        const auto packed = std::ranges::count_if(body, [&](const TableRow& row) {
            return isPackedIn(row) && unpackedPosition(numberInCell(row, lat_), numberInCell(row, lon_));
        });
        const auto plain = std::ranges::count_if(body, [&](const TableRow& row) {
            return numberInCell(row, lat_).value_or(0) != 0 && !isPackedIn(row);
        });
        isPacked_ = navState_ || packed > plain;
        if (!navState_ && !isGps_ && !header.columnHeaded({"preciselat", "mlat"})) {
            places_ = columnsUnder(header, body.first(std::min<std::size_t>(body.size(), 100)));
        }
        if (places_ && isPacked_) {
            places_->lat.isPacked = places_->lon.isPacked = true;
        }
    }

    bool areFound() const { return times_.areFound() && (places_ || (lat_ && lon_)); }
    bool isSeaExplorer() const { return navState_.has_value(); }
    Column depth() const {
        return isGps_ || isSeaExplorer() ? std::nullopt : header_.columnHeaded({"mdepth", "depth"});
    }

    const TimeColumns& times() const { return times_; }

    /// Empty, with no fault, for a row that leaves them blank.
    std::optional<GeoPoint> positionIn(const TableRow& row, const TableRow* before) const {
        if (isSeaExplorer() && !isSeaExplorerFix(row, before)) {
            return std::nullopt;
        }
        const auto lat = numberInCell(row, lat_);
        const auto lon = numberInCell(row, lon_);
        if (isPacked_ && !places_) {
            return unpackedPosition(lat, lon);
        }
        std::optional<GeoPoint> position;
        if (places_) {
            succeeds([&] { position = places_->positionIn(row); });
        } else if (lat && lon && std::abs(*lat) <= 90 && std::abs(*lon) <= 360) {
            position = {*lat, *lon};
        }
        return position;
    }

    /// Whether a row that gave no fix was meant to.
    bool expectsPosition(const TableRow& row) const {
        const std::string cell =
            lowerCase(row.cell(places_ && !places_->lat.columns.empty() ? places_->lat.columns.front() : lat_));
        // A vehicle's own table has numbers that mean no fix.
        return !isMissingValue(cell) && ((!isGps_ && !isSeaExplorer()) || !parseNumber(replaced(cell, ",", ".")));
    }

private:
    /// Under water its position is stale or reckoned, and at the surface it is until it first changes.
    bool isSeaExplorerFix(const TableRow& row, const TableRow* before) const {
        constexpr double transmitting = 116;
        const auto reckoning = numberInCell(row, reckoning_);
        return numberInCell(row, navState_) == transmitting && numberInCell(row, lat_) != 0.0 &&
               (reckoning ? *reckoning == 0
                          : before != nullptr &&
                                (row.cell(lat_) != before->cell(lat_) || row.cell(lon_) != before->cell(lon_)));
    }

    const TableRow& header_;
    TimeColumns times_;
    Column lat_;
    Column lon_;
    Column navState_;
    Column reckoning_ = header_.columnHeaded({"deadreckoning"});
    bool isGps_;
    bool isPacked_ = false;
    std::optional<PlaceColumns> places_;
};

/// For each unit of the speed under this heading.
double metresPerSecondIn(const std::string& heading) {
    for (const auto& [unit, factor] : {std::pair("cm", 0.01),
                                       {"mm", 0.001},
                                       {"km", 1 / kmhPerMetrePerSecond},
                                       {"kn", kmPerNauticalMile / kmhPerMetrePerSecond},
                                       {"kt", kmPerNauticalMile / kmhPerMetrePerSecond}}) {
        if (contains(heading, unit)) {
            return factor;
        }
    }
    return 1;
}

/// Which cells hold the current and the battery.
class ReadingColumns {
public:
    ReadingColumns(const TableRow& header, TableBody body, const Path& name, LogFile& log)
        : east_(header.columnHeaded({"mwatervx", "mfinalwatervx"})),
          north_(header.columnHeaded({"mwatervy", "mfinalwatervy"})),
          variation_(header.columnHeaded({"mgpsmagvar"})),
          usedAh_(header.columnHeaded({"mcoulombamphrtotal", "usedah", "ahused", "amphours", "ah"})),
          percent_(header.columnHeaded({"mlithiumbatteryrelativecharge", "leftpercent", "batterypercent",
                                        "batterypct", "batteryleft", "soc"})),
          volts_(
              header.columnHeaded({"mbattery", "volts", "voltage", "batteryvolts", "batteryvoltage", "batteryv"})),
          isSlocum_(east_.has_value()) {
        if (!isSlocum_) {
            east_ = header.columnHeaded(
                {"u", "eastms", "ums", "currentu", "currenteast", "dacu", "watervx", "davgcurreast"});
            north_ = header.columnHeaded(
                {"v", "northms", "vms", "currentv", "currentnorth", "dacv", "watervy", "davgcurrnorth"});
        }
        metres_ = metresPerSecondIn(lowerCase(header.cell(east_)));
        if (const Column battery = header.columnHeaded({"battery"})) {
            takeBattery(*battery, lowerCase(header.cell(battery)), largestIn(body, battery), name, log);
        }
    }

    Fix readingsIn(const TableRow& row) {
        Fix fix{.usedAh = numberInCell(row, usedAh_, "ah"),
                .leftPercent = numberInCell(row, percent_, "%"),
                .volts = numberInCell(row, volts_, "v")};
        const std::string_view speedUnit = metres_ == 1 ? "m/s" : "cm/s";
        fix.currentKmh = currentKmhOf(numberInCell(row, east_, speedUnit).value_or(NAN) * metres_,
                                      numberInCell(row, north_, speedUnit).value_or(NAN) * metres_);
        if (const auto variation = numberInCell(row, variation_)) {
            lastVariation_ = variation;
        }
        if (isSlocum_) {
            setSlocumCurrent(fix, fix.currentKmh, lastVariation_);
        }
        return fix;
    }

private:
    void takeBattery(std::size_t column, const std::string& heading, double largest, const Path& name,
                     LogFile& log) {
        // No glider's pack has so many volts.
        constexpr double mostPackVolts = 35;
        const std::string unit = heading.substr(std::min(heading.find_first_of("([%"), heading.size()));
        if (contains(unit, "ah")) {
            usedAh_ = column;
        } else if (contains(unit, "v")) {
            volts_ = column;
        } else if (!unit.empty() || (largest > mostPackVolts && largest <= 101)) {
            percent_ = column;
        } else if (largest > 0) {
            log.warnings.push_back(say("The battery in %1 could be in volts or per cent, and is left out. Head it "
                                       "\"battery (%)\" or \"battery (V)\".",
                                       name.string()));
        }
    }

    Column east_;
    Column north_;
    Column variation_;
    Column usedAh_;
    Column percent_;
    Column volts_;
    bool isSlocum_;
    double metres_ = 1;
    std::optional<double> lastVariation_;
};

/// A number that was cut short still reads as a number, so the last row is judged by the one before.
bool endsInMidRow(std::string_view text, const TableRow& header, TableBody body) {
    if (text.ends_with('\n') || text.ends_with('\r') || body.empty()) {
        return false;
    }
    const std::vector<std::string>& last = body.back().cells;
    if (text.ends_with('.') || text.ends_with('-')) {
        return true;
    }
    if (body.size() == 1) {
        return last.size() < header.cells.size();
    }
    const std::vector<std::string>& before = body[body.size() - 2].cells;
    return last.size() < before.size() ||
           (last.size() == before.size() && isDigit(text.back()) && last.back().size() + 2 < before.back().size());
}

/// Each is empty where it cannot be read.
std::vector<std::optional<UtcTime>> timesOf(std::span<const std::string> cells, const LogColumns& columns,
                                            const Path& name, LogFile& log) {
    const DayOrder order =
        settledDayOrder(cells, columns.isSeaExplorer() ? DayOrder::DayFirst : columns.times().order(), name);
    for (const auto& note : {shortYearNote(cells, order, name), columns.times().zoneWarning()}) {
        if (note) {
            log.warnings.push_back(*note);
        }
    }
    std::vector<std::optional<UtcTime>> times(cells.size());
    for (std::size_t i = 0; i < cells.size(); ++i) {
        succeeds([&] { times[i] = timeInCell(cells[i], order); });
    }
    return times;
}

/// Moves a row of units, as ERDDAP and the Slocum's decoders write, from the body into the headings.
TableRow withUnitsTaken(TableRow header, TableBody& body) {
    if (body.empty() || !isUnitsRow(header, body.front())) {
        return header;
    }
    for (std::size_t column = 0; column < header.cells.size(); ++column) {
        const std::string unit = body.front().cell(column);
        header.cells[column] += unit.empty() ? "" : " (" + unit + ')';
    }
    body = body.subspan(1);
    return header;
}

LogFile fixesIn(const TableRow& header, TableBody body, const LogColumns& columns, const Path& name) {
    LogFile log;
    ReadingColumns readingColumns(header, body, name, log);
    // Most rows of a vehicle's own table have nothing of use, and their times need not be read.
    std::vector<std::pair<const TableRow*, bool>> rows;
    std::vector<Fix> reports;
    std::vector<std::string> cells;
    std::vector<int> badLines;
    for (const TableRow& row : body) {
        Fix report = readingColumns.readingsIn(row);
        const auto position = columns.positionIn(row, &row == body.data() ? nullptr : &row - 1);
        if (!position && columns.expectsPosition(row)) {
            badLines.push_back(row.line);
        } else if (position || (!columns.isSeaExplorer() &&
                                (report.currentKmh || report.usedAh || report.leftPercent || report.volts))) {
            report.position = position.value_or(GeoPoint{});
            reports.push_back(report);
            rows.emplace_back(&row, position.has_value());
            cells.push_back(columns.times().textIn(row));
        }
    }
    const auto times = timesOf(cells, columns, name, log);
    std::vector<Fix> readings;
    std::vector<double> depths;
    for (std::size_t i = 0; i < reports.size(); ++i) {
        const auto& [row, hasPosition] = rows[i];
        reports[i].time = times[i].value_or(UtcTime());
        if (!times[i]) {
            badLines.push_back(row->line);
        } else if (hasPosition) {
            log.fixes.push_back(reports[i]);
            depths.push_back(numberInCell(*row, columns.depth()).value_or(NAN));
        } else {
            readings.push_back(reports[i]);
        }
    }
    if (!badLines.empty()) {
        log.warnings.push_back(
            say("Rows of %1 whose time or position cannot be read were left out: %2 in all, the first at line %3.",
                name.string(), badLines.size(), std::ranges::min(badLines)));
    }
    log.keepShallowest(depths, name);
    // A Slocum works out its current a little after it has its fix.
    log.attach(readings, std::chrono::minutes(10));
    return log;
}

} // namespace

std::optional<LogFile> parseTableLog(std::string_view text, const Path& name) {
    constexpr std::size_t mostRowsAboveHeader = 50;
    requireTableSize(text.size(), name);
    const std::vector<TableRow> rows = parseTable(text, name);
    for (std::size_t i = 0; i < std::min(rows.size(), mostRowsAboveHeader); ++i) {
        TableBody body = std::span(rows).subspan(i + 1);
        const TableRow header = withUnitsTaken(rows[i], body);
        const LogColumns columns(header, body);
        if (!columns.areFound()) {
            continue;
        }
        const bool isCut = endsInMidRow(text, header, body);
        LogFile log = fixesIn(header, body.first(body.size() - (isCut ? 1 : 0)), columns, name);
        if (isCut) {
            log.warnings.push_back(
                say("The last row of %1 seems to be half written, and was left out.", name.string()));
        }
        if (const std::string file = name.filename().string(); columns.isSeaExplorer() && contains(file, ".gli")) {
            log.vehicle = file.substr(0, file.find('.'));
        }
        return log;
    }
    return std::nullopt;
}

} // namespace polynya
