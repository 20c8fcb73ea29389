#include "planner/io/logs/log_reader.h"

#include "planner/base/text.h"
#include "planner/io/backends/netcdf_file.h"
#include "planner/io/backends/text_decoding.h"
#include "planner/io/backends/zip_archive.h"
#include "planner/io/logs/netcdf_log.h"
#include "planner/io/logs/seaglider_log.h"
#include "planner/io/logs/slocum_log.h"
#include "planner/io/logs/table_log.h"
#include "planner/io/logs/track_log.h"

#include <algorithm>
#include <set>

namespace polynya {
namespace {

constexpr std::size_t largestLogBytes = 100'000'000;
constexpr std::size_t mostFileWarnings = 9;

std::optional<LogFile> parseUnpackedLog(std::string_view bytes, const Path& name) {
    if (bytes.starts_with("dbd_label:") && contains(bytes.substr(0, 100), "dinkum_binary_data)")) {
        throw badFile(name, say("it is a Slocum's binary data"),
                      say("Decode it to a table first, with dbd2asc or dbdreader."));
    }
    const std::string text = replaced(decodedText(bytes), "\u00a0", " ");
    if (isGliderState(text)) {
        return parseGliderState(text, name);
    }
    if (isSlocumDialog(text)) {
        return parseSlocumDialog(text);
    }
    if (isSeagliderLog(text)) {
        return parseSeagliderLog(text);
    }
    return trimmed(text).starts_with('<') ? parseTrackLog(bytes, name) : parseTableLog(text, name);
}

std::optional<LogFile> readLogFile(const Path& path) {
    return NetcdfFile::hasSignature(path) ? readNetcdfLog(path) : parseLog(readFile(path, largestLogBytes), path);
}

class LogGatherer {
public:
    void addFile(const Path& path) {
        std::optional<LogFile> log = readLogFile(path);
        if (!log) {
            throw Problem(ProblemCode::BadFile, say("%1 is not a log that Polynya knows. A table needs a heading "
                                                    "for the time, the latitude and the longitude.",
                                                    path.string()));
        }
        add(std::move(*log));
    }

    /// A vehicle's folder holds much that is no log, and files that are still being written.
    void addFolder(const Path& folder, const std::stop_token& stop) {
        for (const Path& path : filesIn(folder)) {
            throwIfStopped(stop);
            std::optional<LogFile> log;
            try {
                std::error_code ignored;
                log = std::filesystem::is_empty(path, ignored) ? std::nullopt : readLogFile(path);
            } catch (const Problem& problem) {
                all.warnings.push_back(problem.message());
            }
            if (log) {
                add(std::move(*log));
            }
        }
    }

    LogFile all;
    std::set<std::string> vehicles;

private:
    void add(LogFile log) {
        if (all.fixes.size() + log.fixes.size() > LogFile::mostReports) {
            throw Problem(ProblemCode::PastLimit,
                          say("The logs hold more than 2 million positions. Give those of one mission."));
        }
        if (!log.vehicle.empty() && !log.fixes.empty()) {
            vehicles.insert(log.vehicle);
        }
        std::ranges::move(log.fixes, std::back_inserter(all.fixes));
        std::ranges::move(log.warnings, std::back_inserter(all.warnings));
    }
};

} // namespace

std::optional<LogFile> parseLog(std::string_view bytes, const Path& name) {
    if (isZipArchive(bytes)) {
        for (const auto& [member, content] : unzipped(bytes, name)) {
            if (extensionOf(member) == ".kml") {
                return parseTrackLog(content, name);
            }
        }
        return std::nullopt;
    }
    return parseUnpackedLog(isGzipped(bytes) ? gunzipped(bytes, largestLogBytes, name) : bytes, name);
}

Logbook readLogbook(std::span<const Path> paths, UtcTime until, const std::stop_token& stop) {
    LogGatherer gatherer;
    for (const Path& path : paths) {
        std::error_code ignored;
        std::filesystem::is_directory(path, ignored) ? gatherer.addFolder(path, stop) : gatherer.addFile(path);
    }
    std::vector<Fix>& reports = gatherer.all.fixes;
    std::vector<Message>& warnings = gatherer.all.warnings;
    const bool hadAny = !reports.empty();
    std::erase_if(reports, [until](const Fix& fix) { return fix.time >= until; });
    Logbook logbook = logbookOf(std::move(reports));
    if (logbook.fixes.empty()) {
        const std::string where = paths.empty() ? "" : paths.front().string();
        throw Problem(
            ProblemCode::BadFile,
            hadAny && logbook.setAside.empty()
                ? say("%1 has no fix from before %2. Choose a later date.", where, momentOf(until))
                : joined(std::vector{say("%1 holds no GPS fix with a time.", where),
                                     warnings.empty()
                                         ? say("Check that the vehicle has had one, and that this is its log.")
                                         : warnings.front()},
                         " "));
    }
    if (warnings.size() > mostFileWarnings + 1) {
        const std::size_t more = warnings.size() - mostFileWarnings;
        warnings.resize(mostFileWarnings);
        warnings.push_back(say("There are %1 more warnings about the logs.", more));
    }
    if (gatherer.vehicles.size() > 1) {
        warnings.push_back(
            say("The logs name more than one vehicle: %1 and %2. Their fixes are mixed. Give one vehicle's logs.",
                *gatherer.vehicles.begin(), *gatherer.vehicles.rbegin()));
    }
    if (std::ranges::any_of(logbook.fixes,
                            [](const Fix& fix) { return fix.currentKmh && fix.isCurrentMagnetic; })) {
        warnings.push_back(say("The Slocum's currents are by its compass, and are not turned to true north. Add "
                               "m_gps_mag_var to what it sends."));
    }
    logbook.vehicle = gatherer.vehicles.empty() ? "" : *gatherer.vehicles.begin();
    logbook.warnings.insert(logbook.warnings.begin(), warnings.begin(), warnings.end());
    return logbook;
}

Logbook readLogbookAgain(std::span<const Path> paths, std::span<const Fix> known, const std::stop_token& stop) {
    std::vector<Path> readable;
    std::vector<Message> faults;
    for (const Path& path : paths) {
        std::error_code ignored;
        try {
            if (!std::filesystem::is_directory(path, ignored)) {
                requireFile(path);
            }
            readable.push_back(path);
        } catch (const Problem& problem) {
            faults.push_back(problem.message());
        }
    }
    Logbook logbook;
    try {
        logbook = readable.empty() ? Logbook{} : readLogbook(readable, UtcTime::max(), stop);
    } catch (const Problem& problem) {
        throwIfStopped(stop);
        faults.push_back(problem.message());
    }
    logbook.warnings.insert(logbook.warnings.begin(), faults.begin(), faults.end());
    if (faults.empty() && !logbook.fixes.empty()) {
        known = {known.begin(),
                 std::ranges::lower_bound(known, logbook.fixes.front().arrival().time, {}, &Fix::time)};
    }
    return withReports(logbook, known);
}

} // namespace polynya
