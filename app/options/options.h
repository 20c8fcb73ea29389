#pragma once

#include "planner/io/missions/mission_file.h"

#include <map>

namespace polynya {

/// A place after the start, and the terms that followed it on the command line.
struct StopOption {
    std::string place;
    std::optional<double> stayDays;
    std::optional<std::string> earliest;
    std::optional<std::string> latest;
    /// A number, or "most".
    std::optional<std::string> passes;
};

/// The options that every command and the window share, as typed. Each that is given overrides the mission's own.
struct Options {
    std::optional<std::string> mission;

    std::vector<std::string> ice;
    std::vector<std::string> currents;
    std::optional<std::string> depth;
    std::vector<std::string> land;
    std::vector<std::string> avoid;
    std::vector<std::string> icebergs;
    std::vector<std::string> images;
    std::optional<std::string> waypoints;
    /// Of a table that has no header.
    std::string columns;
    ReadHints iceHints;
    ReadHints currentHints;
    ReadHints depthHints;
    std::optional<std::string> server;
    std::optional<std::string> iceYears;
    std::optional<double> confidencePercent;
    bool usesForecast = false;
    std::optional<double> caution;
    std::optional<std::string> asOf;

    std::optional<std::string> vehicle;
    std::optional<std::string> speed;
    std::optional<double> diveM;

    std::optional<double> volts;
    std::optional<std::string> capacity;
    std::optional<std::string> used;
    std::optional<std::string> left;
    std::optional<std::string> drawMoving;
    std::optional<std::string> drawWaiting;
    std::optional<double> reservePercent;

    /// By the name of their row in the table of limits.
    std::map<std::string, double> limits;
    std::optional<std::string> region;

    std::optional<std::string> preset;
    std::optional<std::string> homogeneity;
    std::optional<std::string> cellSize;
    std::optional<int> splitDepth;
    std::optional<std::string> splitBounds;
    std::optional<double> icyPercent;

    std::optional<int> threads;
    bool json = false;

    std::optional<std::string> stopsFile;
    std::optional<std::string> from;
    std::vector<StopOption> via;
    std::optional<StopOption> to;
    /// Which of the two a --stay, --earliest or --latest follows.
    bool isGoalLast = false;
    bool findsBestOrder = false;
    std::vector<std::string> refuges;
    std::optional<std::string> depart;
    std::optional<int> year;
    std::optional<std::string> method;
    std::optional<std::string> objective;
    bool comparesWithPaper = false;
    std::vector<std::string> logs;
};

// These throw a Problem that names the option at fault.

/// 2013-2016, 2015, or a list such as 2013,2015-2016.
std::vector<int> parseYears(const std::string& text);
/// Two dates parted by a comma, a semicolon or two dots. Where allowed, one date stands for both.
std::pair<UtcTime, UtcTime> parseDateRange(const std::string& text, bool allowsOneDate = false);
/// The mission file or the defaults, changed by the options. The stored journey is dropped if they change its
/// request.
SavedMission missionFrom(const Options& options);
/// Likewise, from a mission that is already read.
SavedMission missionFrom(const Options& options, SavedMission mission);
/// Every file and directory that the options name for reading, and those of the mission.
std::vector<Path> listInputPaths(const Options& options, MissionState state);

/// As `placeAfloat`, on the mission's own coast and seabed.
Place placeFor(const std::string& text, const MissionState& state, std::vector<Message>& notes);
/// The vehicle that the options name, or else this one, with their changes.
Vehicle vehicleFrom(const Options& options, Vehicle vehicle);

} // namespace polynya
