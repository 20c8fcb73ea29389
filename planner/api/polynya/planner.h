#pragma once

#include <chrono>
#include <filesystem>
#include <memory>
#include <optional>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <vector>

/// The installed interface to the planner. Every function throws an Error on failure.
/// Programs written against it keep working in every later release.
namespace polynya::api {

/// Degrees, north and east positive.
struct Position {
    double lat = 0;
    double lon = 0;
};

/// UTC.
using Time = std::chrono::sys_seconds;
using Day = std::chrono::sys_days;

/// `what()` says what went wrong, where, and what to try.
class Error : public std::runtime_error {
public:
    Error(const std::string& message, std::string code, bool meansNoJourney)
        : std::runtime_error(message), code_(std::move(code)), meansNoJourney_(meansNoJourney) {}

    /// As `error` in the command line's JSON, such as "on_land".
    const std::string& code() const { return code_; }
    /// The request was sound, but no journey exists.
    bool meansNoJourney() const { return meansNoJourney_; }

private:
    std::string code_;
    bool meansNoJourney_;
};

/// Files or folders. Each of ice, currents, depth and land that is left empty comes from the practice ocean.
struct Data {
    std::vector<std::filesystem::path> ice;
    std::vector<std::filesystem::path> currents;
    std::filesystem::path depth;
    std::vector<std::filesystem::path> land;
    std::vector<std::filesystem::path> keepOut;
    std::vector<std::filesystem::path> icebergs;
    bool isStillWater = false;
    /// Currents are averaged from the surface to this depth; 0 takes the top level.
    double diveM = 0;
};

struct Request {
    /// The start, any stops on the way, and the goal.
    std::vector<Position> stops;
    Time depart;
    double speedKmh = 1;
    /// The most ice that the vehicle may meet.
    double phiPercent = 8;
    double standOffKm = 2;
    /// It is relaxed beside a stop that is itself shallower. 0 ignores the seabed.
    double minDepthM = 30;
};

struct Fix {
    Position position;
    Time time;
};

struct Journey {
    /// Joined by rhumb lines. A wait is the same position twice.
    std::vector<Fix> track;
    /// Waits included.
    double days = 0;
    double waitDays = 0;
    double distanceKm = 0;
    /// Show these to the pilot. They include the notice that practice data shaped the answer.
    std::vector<std::string> warnings;
};

struct Vehicle {
    std::string name;
    double speedKmh = 1;
    /// For `Data::diveM`, since the currents are read before any vehicle is named.
    double diveM = 0;
    double minDepthM = 0;
    /// With no capacity or draw, the battery is not checked.
    double capacityKwh = 0;
    double usedKwh = 0;
    double reservePercent = 10;
    double movingW = 0;
    double waitingW = 0;
    /// Above 0 for a powered vehicle: it draws `movingW` at this speed, and the draw follows this power of the
    /// speed.
    double ratedKmh = 0;
    double speedExponent = 3;
};

/// A preset, or one that the user has saved, by its name or a part of that.
Vehicle findVehicle(const std::string& name);

/// What is asked of one stop after the start.
struct Visit {
    /// Its place in `Request::stops`.
    std::size_t stop = 0;
    double stayDays = 0;
    /// These bound the arrival, and both count whole.
    std::optional<Day> earliest;
    std::optional<Day> latest;
};

/// What a mission asks beyond a Request.
struct Terms {
    /// Its speed takes the place of the request's, and its least depth does if that is deeper.
    std::optional<Vehicle> vehicle;
    std::vector<Visit> visits;
    double iceMarginKm = 25;
    /// Plan the dates after the newest chart on the forecast.
    bool usesForecast = false;
    /// On the forecast: the days of travel that are worth spending to avoid one day in ice.
    double caution = 8;
    /// Use only the charts that were known on this day.
    std::optional<Day> asOf;
};

struct Finding {
    /// As `kind` in the command line's JSON, such as "ice" or "battery".
    std::string kind;
    /// Otherwise it is a caution.
    bool isDanger = false;
    std::string message;
    std::optional<Position> place;
    std::optional<Time> time;
};

struct JudgedJourney {
    Journey journey;
    /// No finding is a danger. Otherwise it must not be flown as it stands.
    bool isSafe = false;
    /// Dangers come first.
    std::vector<Finding> findings;
    /// On the forecast, a journey may end in shelter instead.
    bool reachesGoal = false;
    // Each is empty if there is no such thing, or it is not known.
    std::optional<double> closestIceKm;
    std::optional<double> expectedRiskDays;
    std::optional<double> batteryLeftPercent;
    std::optional<double> minSeabedDepthM;
    /// For a journey that ice makes unsafe: a later departure that is safe.
    std::optional<Day> safeDeparture;
};

struct IceChance {
    /// Empty on land, and where no chart tells.
    std::optional<double> percent;
    /// The date of the chart that it starts from; empty if it rests on past years alone.
    std::optional<Day> issued;
    std::vector<std::string> warnings;
};

/// What a vehicle reported at one surfacing. What it did not report is empty.
struct Report {
    Fix fix;
    /// The mean current of the dive that ended here.
    std::optional<double> eastMs;
    std::optional<double> northMs;
    std::optional<double> usedAh;
    std::optional<double> leftPercent;
    std::optional<double> volts;
};

struct Logbook {
    std::string vehicle;
    /// Oldest first.
    std::vector<Report> reports;
    // What they show of the vehicle, once there is enough to tell.
    std::optional<double> speedKmh;
    std::optional<double> percentPerDay;
    std::optional<double> ahPerDay;
    std::vector<std::string> warnings;
};

/// Merges a vehicle's logs: files or folders, in any format that the command line reads.
Logbook readLogbook(const std::vector<std::filesystem::path>& paths);

/// Copies share their data, and any thread may plan.
class Planner {
public:
    explicit Planner(const Data& data = {});

    /// The earliest journey that keeps off land, shoals and keep-out areas, and 25 km from ice, at every instant.
    Journey plan(const Request& request, const std::stop_token& stop = {}) const;
    /// Likewise on these terms, and with its verdict.
    JudgedJourney planAndJudge(const Request& request, const Terms& terms, const std::stop_token& stop = {}) const;
    /// The chance of ice above `phiPercent`: the forecast's, or 0 or 100 where a chart holds.
    IceChance chanceOfIce(Position position, Day day, double phiPercent = 8, std::optional<Day> asOf = {}) const;

private:
    struct Loaded;
    std::shared_ptr<const Loaded> loaded_;
};

} // namespace polynya::api
