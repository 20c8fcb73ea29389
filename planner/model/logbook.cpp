#include "planner/model/logbook.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"

#include <algorithm>

namespace polynya {
namespace {

using namespace std::chrono_literals;

/// No dive-mean current is so fast. A vehicle reports one when its reckoning has gone wrong.
constexpr double fastestDiveCurrentKmh = 1.5 * kmhPerMetrePerSecond;

using FixRun = std::span<const Fix>;

/// Cuts the fixes wherever two that follow each other do not belong together.
template <class Joins>
std::vector<FixRun> runsOf(FixRun fixes, const Joins& joins) {
    std::vector<FixRun> runs;
    for (auto first = fixes.begin(); first != fixes.end(); first += std::ssize(runs.back())) {
        const auto last = std::adjacent_find(first, fixes.end(), std::not_fn(joins));
        runs.emplace_back(first, last == fixes.end() ? last : last + 1);
    }
    return runs;
}

void setAsideAll(FixRun run, const Message& reason, Logbook& logbook) {
    for (const Fix& fix : run) {
        logbook.setAside.push_back({fix, reason});
    }
}

/// A receiver that has just woken, or whose week number has rolled over, is wrong by years.
std::vector<Fix> withoutStrayDates(FixRun fixes, Logbook& logbook) {
    const std::vector<FixRun> runs =
        runsOf(fixes, [](const Fix& a, const Fix& b) { return b.time - a.time < std::chrono::days(360); });
    std::size_t longest = 0;
    for (const FixRun run : runs) {
        longest = std::max(longest, run.size());
    }
    std::vector<Fix> kept;
    for (const FixRun run : runs) {
        if (run.size() <= 2 && longest > 2) {
            setAsideAll(run, say("its date is a year or more from the rest"), logbook);
        } else {
            kept.insert(kept.end(), run.begin(), run.end());
        }
    }
    return kept;
}

/// Well above what this vehicle usually makes, and what a glider can make in a strong current.
double fastestCredibleKmh(FixRun fixes) {
    constexpr double leastKmh = 8;
    std::vector<double> speeds;
    for (std::size_t i = 1; i < fixes.size(); ++i) {
        if (const double hours = hoursBetween(fixes[i - 1].time, fixes[i].time); hours > 0) {
            speeds.push_back(greatCircleKm(fixes[i - 1].position, fixes[i].position) / hours);
        }
    }
    std::ranges::sort(speeds);
    // One wild fix makes two wild speeds, so a few say nothing of what is usual.
    return speeds.size() < 5 ? 2 * leastKmh : std::max(leastKmh, 4 * speeds[speeds.size() / 2]);
}

/// A vehicle that is carried off by a ship jumps too, but its next fix bears that out.
std::vector<Fix> withoutJumps(FixRun fixes, Logbook& logbook) {
    constexpr std::size_t longestExcursion = 3;
    constexpr double receiverErrorKm = 1;
    const auto joins = [kmh = fastestCredibleKmh(fixes)](const Fix& a, const Fix& b) {
        return greatCircleKm(a.position, b.position) <= receiverErrorKm + kmh * hoursBetween(a.time, b.time);
    };
    const std::vector<FixRun> runs = runsOf(fixes, joins);
    std::vector<Fix> kept;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const FixRun run = runs[i];
        const FixRun next = i + 1 < runs.size() ? runs[i + 1] : FixRun();
        bool isStray = false;
        if (!kept.empty() && !next.empty()) {
            isStray = run.size() <= longestExcursion && !joins(kept.back(), run.front()) &&
                      joins(kept.back(), next.front());
        } else if (run.size() == 1) {
            isStray = kept.empty()
                          ? next.size() > 1 && (i + 2 == runs.size() || !joins(run.front(), runs[i + 2].front()))
                          : kept.size() > 1 && !joins(kept.back(), run.front());
        }
        if (isStray) {
            const Fix& near = kept.empty() ? next.front() : kept.back();
            setAsideAll(run,
                        say("it is %1 km from the fix of %2, which is too far for the time between them",
                            std::round(greatCircleKm(near.position, run.front().position)), momentOf(near.time)),
                        logbook);
        } else {
            kept.insert(kept.end(), run.begin(), run.end());
        }
    }
    return kept;
}

std::vector<Fix> withBurstsMerged(FixRun fixes) {
    constexpr auto longestPause = 5min;
    // A vehicle that stays at the surface still leaves a track.
    constexpr auto longestBurst = 30min;
    std::vector<Fix> merged;
    for (const Fix& fix : fixes) {
        if (merged.empty() || fix.time - merged.back().time >= longestPause ||
            (fix.time - merged.back().arrival().time >= longestBurst && fix.time > merged.back().time)) {
            merged.push_back(fix);
            continue;
        }
        Fix& last = merged.back();
        if (fix.position != last.position) {
            last.surfaced = last.arrival();
            last.position = fix.position;
            last.time = fix.time;
        }
        last.takeReadingsOf(fix);
    }
    return merged;
}

/// Returns whether it had a current that cannot be true.
bool dropImpossibleReadings(Fix& fix) {
    const auto keepWithin = [](std::optional<double>& reading, double least, double most) {
        reading = reading >= least && reading <= most ? reading : std::nullopt;
    };
    keepWithin(fix.usedAh, 0, 100'000);
    keepWithin(fix.leftPercent, 0, 101);
    keepWithin(fix.volts, 1, 1000);
    const double kmh = fix.currentKmh.value_or(EastNorth{}).length();
    // Zero is what a vehicle says before its first dive.
    if (!(kmh > 0 && kmh <= fastestDiveCurrentKmh)) {
        fix.currentKmh.reset();
    }
    return kmh > fastestDiveCurrentKmh;
}

} // namespace

void Fix::takeReadingsOf(const Fix& other) {
    if (other.currentKmh) {
        currentKmh = other.currentKmh;
        isCurrentMagnetic = other.isCurrentMagnetic;
    }
    for (const auto reading : {&Fix::usedAh, &Fix::leftPercent, &Fix::volts}) {
        this->*reading = other.*reading ? other.*reading : this->*reading;
    }
}

Track Logbook::track() const {
    Track points;
    for (const Fix& fix : fixes) {
        points.push_back({fix.position, fix.time});
    }
    return points;
}

Logbook Logbook::before(UtcTime time) const {
    Logbook known = *this;
    std::erase_if(known.fixes, [time](const Fix& fix) { return fix.time >= time; });
    std::erase_if(known.setAside, [time](const SetAside& each) { return each.fix.time >= time; });
    return known;
}

Logbook logbookOf(std::vector<Fix> reports) {
    Logbook logbook;
    std::ranges::stable_sort(reports, {}, &Fix::time);
    std::vector<Fix> fixes;
    std::size_t wildCurrents = 0;
    for (Fix& fix : reports) {
        wildCurrents += dropImpossibleReadings(fix) ? 1 : 0;
        if (!(std::abs(fix.position.lat) <= 90 && std::abs(fix.position.lon) <= 360)) {
            continue;
        }
        fix.position.lon = wrapLongitude(fix.position.lon);
        // A fix that is repeated must not bear itself out.
        if (!fixes.empty() && fix.time - fixes.back().time < 5s &&
            greatCircleKm(fix.position, fixes.back().position) < 0.002) {
            fixes.back().takeReadingsOf(fix);
        } else if (fix.position == GeoPoint{}) {
            logbook.setAside.push_back({fix, say("0° 0° is what a receiver says when it has no fix")});
        } else {
            fixes.push_back(fix);
        }
    }
    logbook.fixes = withBurstsMerged(withoutJumps(withoutStrayDates(fixes, logbook), logbook));
    std::ranges::stable_sort(logbook.setAside, {}, [](const SetAside& each) { return each.fix.time; });
    if (wildCurrents > 0) {
        logbook.warnings.push_back(
            say("Measured currents of over 1.5 m/s were left out as errors (%1 in all).", wildCurrents));
    }
    return logbook;
}

Logbook withReports(const Logbook& logbook, std::span<const Fix> reports) {
    if (reports.empty()) {
        return logbook;
    }
    std::vector<Fix> all = logbook.fixes;
    all.insert(all.end(), reports.begin(), reports.end());
    Logbook merged = logbookOf(std::move(all));
    merged.vehicle = logbook.vehicle;
    merged.setAside.insert(merged.setAside.begin(), logbook.setAside.begin(), logbook.setAside.end());
    merged.warnings.insert(merged.warnings.begin(), logbook.warnings.begin(), logbook.warnings.end());
    return merged;
}

std::optional<GeoPoint> parsePackedPosition(std::string_view text) {
    const std::string spaced = replaced(std::string(text), ",", " ");
    const std::vector<std::string_view> halves = wordsIn(spaced);
    if (halves.size() != 2 || !(std::abs(parseNumber(halves[0]).value_or(0)) >= 100) || !parseNumber(halves[1])) {
        return std::nullopt;
    }
    return GeoPoint{parsePacked(halves[0], Axis::Latitude), parsePacked(halves[1], Axis::Longitude)};
}

} // namespace polynya
