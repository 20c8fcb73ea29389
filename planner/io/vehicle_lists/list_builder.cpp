#include "planner/io/vehicle_lists/list_builder.h"

#include "planner/advice/arrival_radii.h"
#include "planner/advice/list_schedule.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "planner/io/routes/export.h"
#include "planner/io/routes/route_reader.h"
#include "planner/io/routes/seaglider_targets.h"
#include "planner/io/vehicle_lists/escape_targets.h"
#include "planner/io/vehicle_lists/hand_over.h"
#include "planner/io/vehicle_lists/slocum_split.h"
#include "planner/rules/exposure.h"

#include <map>

namespace polynya {
namespace {

constexpr double minRadiusM = 10;
constexpr double maxRadiusM = 20'000;
/// The default radius is halved no further than this.
constexpr double minDefaultRadiusM = 50;
constexpr std::size_t maxRoutePoints = 20'000;

/// The positions of the loop that ends with `last`, closed.
Track getLoopTrack(std::span<const Target> targets, const Target& last) {
    Track loop{{last.point.place.position}};
    for (const Target* target = &*std::ranges::find(targets, last.next, &Target::name); target <= &last; ++target) {
        loop.push_back({target->point.place.position});
    }
    return loop;
}

/// When the pilot must next act on a vehicle that holds at the target, or loops through it.
UtcTime getDueTime(const Target& target) {
    return target.passes > 0 ? *(&target)[1].point.arrive : *target.point.lastTime();
}

Path makeTrainingName(const Path& path) {
    const std::string name =
        (extensionOf(path) == ".ma" || extensionOf(path) == ".txt" ? path.stem() : path.filename()).string();
    return path.parent_path() / (std::string(trainingPrefix) + name + ".txt");
}

} // namespace

Problem makeExportRefusal(const Path& path, const Message& fault) {
    return {ProblemCode::UnsafeExport,
            say("%1 was not written. %2 Change the route, its dates or the vehicle, and export again.",
                path.filename().string(), fault)};
}

ListBuilder::ListBuilder(const Ocean& ocean, const JourneyRequest& request, const Line& plan, const Path& path,
                         const VehicleExportSettings& settings, const std::stop_token& stop)
    : ocean_(ocean), request_(request), plan_(plan), path_(path), settings_(settings), stop_(stop),
      isSlocum_(routeFormatOf(path) == RouteFormat::Slocum), isDated_(plan.isTimed() && plan.speedKmh) {
    const double radiusM = settings.radiusM.value_or(minRadiusM);
    if (settings.mostPoints.value_or(1) < 1 || !(radiusM >= minRadiusM && radiusM <= maxRadiusM) ||
        !(settings.longestLegKm.value_or(INFINITY) >= std::max(1.0, 4 * radiusM / 1000))) {
        throw Problem(ProblemCode::BadUsage, say("A list needs at least one point, an arrival radius of 10 to "
                                                 "20,000 m, and a longest leg of at least 1 km and four radii."));
    }
    if (plan.points.empty() || static_cast<double>(plan.points.size()) +
                                       lengthKm(plan.track()) / settings.longestLegKm.value_or(INFINITY) >
                                   maxRoutePoints) {
        throw Problem(ProblemCode::PastLimit,
                      say("A route for a vehicle must have from 1 to %1 points. Thin it, or allow longer legs.",
                          maxRoutePoints));
    }
}

std::expected<VehicleExport, ListFailure> ListBuilder::build(SteeringLimits limits) const {
    // Another program's dates give no speed to fly the legs at, but must still not meet observed ice.
    const bool checksIce = isDated_ || (plan_.isTimed() && !ocean_.practice.ice);
    if (const auto fault = LegCheck(ocean_, request_, 0, checksIce, plan_.wayOutEnd).faultOfLine(plan_)) {
        return std::unexpected(ListFailure{makeExportRefusal(path_, *fault)});
    }
    const double requestedM =
        settings_.radiusM.value_or(std::min(isSlocum_ ? 1000 : 2000.0, 250 * limits.longestLegKm));
    std::optional<Fault> firstFault;
    std::optional<UtcTime> flightDangerTime;
    for (double radiusM = std::round(requestedM); !firstFault || radiusM >= minDefaultRadiusM;
         radiusM = std::floor(radiusM / 2)) {
        auto result = tryRadius(radiusM, limits);
        if (!result && !firstFault) {
            firstFault = result.error();
        }
        // Near a pole, a long leg's great circle leaves the planned line.
        for (const double maxBowKm : {1.0, 0.03}) {
            if (!result && computeMaxBowKm() > 2 * maxBowKm) {
                result = tryRadius(radiusM, {limits.longestLegKm, limits.strayKm, maxBowKm});
            }
        }
        if (!result) {
            flightDangerTime = std::max(flightDangerTime, result.error().flightDangerTime);
            continue;
        }
        if (settings_.radiusM && radiusM < std::round(requestedM)) {
            throw Problem(ProblemCode::UnsafeExport,
                          say("%1 was not written. %2 That is with an arrival radius of %3 m; %4 m would be safe.",
                              path_.filename().string(), firstFault->message, requestedM, radiusM));
        }
        addWarnings(*result, requestedM);
        formatFiles(*result);
        return std::move(*result);
    }
    return std::unexpected(
        ListFailure{{ProblemCode::UnsafeExport,
                     say("%1 was not written. %2 Ask for shorter legs, or keep the route farther from that place.",
                         path_.filename().string(), firstFault->message)},
                    flightDangerTime});
}

double ListBuilder::computeMaxBowKm() const {
    double km = 0;
    for (std::size_t i = 1; i < plan_.points.size(); ++i) {
        km = std::max(km, bowKm(plan_.points[i - 1].place.position, plan_.points[i].place.position));
    }
    return km;
}

std::expected<VehicleExport, ListBuilder::Fault> ListBuilder::tryRadius(double radiusM,
                                                                        SteeringLimits limits) const {
    const LegCheck check(ocean_, request_, radiusM / 1000, isDated_, plan_.wayOutEnd);
    VehicleExport result{.radiusM = radiusM};
    try {
        result.line = steerableLine(ocean_, plan_, check, limits, stop_);
    } catch (const Problem& problem) {
        if (problem.code() != ProblemCode::UnsafeExport) {
            throw;
        }
        return std::unexpected(Fault{problem.message()});
    }
    if (const auto fault = check.faultOf(result.line)) {
        return std::unexpected(Fault{*fault});
    }
    result.warnings = fitRadii(result.line, check, request_.limits, !settings_.radiusM);
    if (isDated_) {
        const ListFlight flight = scheduleHolds(result.line, ocean_, request_, check, stop_);
        if (flight.danger) {
            return std::unexpected(Fault{flight.danger->message, flight.danger->time});
        }
        result.planned = computeFigures(plan_.track());
        result.exported = computeFigures(flight.track);
        result.warnings.append_range(flight.warnings);
    }
    if (const auto fault = check.faultOf(result.line)) {
        return std::unexpected(Fault{*fault});
    }
    if (std::isfinite(limits.mostBowKm) && limits.strayKm == 0) {
        result.warnings.push_back(say("Points were added to long legs, whose great circles would not be safe."));
    }
    return result;
}

Course ListBuilder::buildCourse(const Line& line, std::size_t maxLoopPoints, const HoldSafety& safety) const {
    Course course = courseOf(line, maxLoopPoints);
    // A loop runs until it is stopped, so a section that closes soon after its last pass is written out.
    const auto isUnsafeLoop = [&](const Target& target) {
        return target.passes > 0 &&
               safety.findFirstDanger(getLoopTrack(course.targets, target),
                                      {getDueTime(target), getDueTime(target) + safeHoldDuration});
    };
    if (isDated_ && std::ranges::any_of(course.targets, isUnsafeLoop)) {
        course = courseOf(line, 0);
    }
    // A loop's target serves every pass.
    for (std::size_t i = 0; i < line.points.size(); ++i) {
        if (auto& radiusM = course.targets[course.targetOfPoint[i]].point.radiusM; line.points[i].radiusM) {
            radiusM = std::min(*line.points[i].radiusM, radiusM.value_or(INFINITY));
        }
    }
    // A vehicle at sea has moved on from its last fix by the time that it reads the list.
    if (request_.followed && isDated_ && line.points.size() > 1 && !line.points.front().leave) {
        course.targets.erase(course.targets.begin());
        for (std::size_t& target : course.targetOfPoint) {
            target -= target > 0 ? 1 : 0;
        }
    }
    return course;
}

void ListBuilder::formatFiles(VehicleExport& result) const {
    const ListSettings settings{
        settings_.mostPoints ? *settings_.mostPoints : (isSlocum_ ? ListSettings{}.mostPoints : SIZE_MAX),
        static_cast<int>(result.radiusM),
        settings_.end.value_or(isDated_ ? ListSettings::End::Hold : ListSettings::End::AwaitOrders)};
    const double radiusKm = result.radiusM / 1000;
    const HoldSafety safety(ocean_, request_, radiusKm);
    // A Seaglider's file needs room for the loop's exit and escapes too.
    result.course = buildCourse(result.line, isSlocum_ ? settings.mostPoints : settings.mostPoints / 2, safety);
    const std::vector<Target>& targets = result.course.targets;
    if (!isSlocum_) {
        keepPilotsFields(result.course, settings_.pilotsTargets);
        requireSafeLinksBack(result);
        JourneyRequest request = request_;
        request.speedKmh = plan_.speedKmh.value_or(request.speedKmh);
        result.warnings.append_range(addEscapes(result.course, result.line,
                                                {ocean_, request, settings_.refuges, radiusKm, isDated_}, stop_));
    }
    Line sheet{.title = result.line.title, .notices = result.line.notices};
    if (settings_.isTraining) {
        sheet.notices.insert(
            sheet.notices.begin(),
            say("FOR TRAINING ONLY: do not upload. Each file is named %1NAME.txt, which no vehicle loads.",
                trainingPrefix));
    }
    sheet.notices.append_range(result.warnings);
    Lists lists;
    if (isSlocum_) {
        const LegCheck datedCheck(ocean_, request_, radiusKm, isDated_);
        const LegCheck undatedCheck(ocean_, request_, radiusKm, false);
        const SlocumSplitter splitter(ocean_, datedCheck, undatedCheck, safety,
                                      isDated_ ? plan_.speedKmh : std::nullopt);
        lists = toSlocumLists(sheet, splitter.split(targets, settings, stop_), path_, settings);
    } else {
        lists = toSeagliderTargets(sheet, targets, path_, settings);
    }
    requireReadBack(lists.files, targets);
    result.files = std::move(lists.files);
    for (OutputFile& file : result.files) {
        file.path = settings_.isTraining ? makeTrainingName(file.path) : file.path;
    }
    if (isDated_) {
        addHolds(result, lists.holds, safety);
    }
    result.handOver = formatHandOver(sheet, result, lists.steps, request_.limits, isSlocum_);
}

void ListBuilder::addHolds(VehicleExport& result, std::span<const Target* const> targets,
                           const HoldSafety& safety) const {
    for (const Target* target : targets) {
        throwIfStopped(stop_);
        const UtcTime due = getDueTime(*target);
        const TimeSpan examined{due, due + HoldSafety::lookahead};
        const VehicleExport::Hold& hold = result.holds.emplace_back(
            target->name, due,
            target->passes > 0 ? safety.findFirstDanger(getLoopTrack(result.course.targets, *target), examined)
                               : safety.findFirstDanger(target->point.place.position, examined));
        if (hold.unsafeFrom && *hold.unsafeFrom < due + safeHoldDuration) {
            result.warnings.push_back(hold.describe());
        }
    }
}

/// A pilot's own loop has a leg that is not on the line.
void ListBuilder::requireSafeLinksBack(const VehicleExport& result) const {
    const LegCheck check(ocean_, request_, result.radiusM / 1000, false);
    std::map<std::string, const Target*> earlier;
    for (const Target& target : result.course.targets) {
        if (const auto next = earlier.find(target.next); next != earlier.end() && target.passes == 0) {
            if (const auto fault = check.faultOf(Line{.points = {target.point, next->second->point}})) {
                throw makeExportRefusal(path_, *fault);
            }
        }
        earlier[target.name] = &target;
    }
}

void ListBuilder::requireReadBack(const std::vector<OutputFile>& files, std::span<const Target> targets) const {
    constexpr double roundingKm = 0.001;
    const auto isSame = [](GeoPoint a, GeoPoint b) { return greatCircleKm(a, b) < roundingKm; };
    std::vector<GeoPoint> read;
    std::vector<GeoPoint> written;
    for (const OutputFile& file : files) {
        const RouteFile parsed = parseRouteFile(file.bytes, file.path);
        if (isSlocum_) {
            std::ranges::transform(parsed.sheet.places(), std::back_inserter(read), &Place::position);
        }
        for (const Target& target : parsed.targets) {
            if (const auto own = std::ranges::find(targets.subspan(std::min(read.size(), targets.size())),
                                                   target.name, &Target::name);
                own != targets.end() && !own->isEscape) {
                read.push_back(target.point.place.position);
            }
        }
    }
    for (const Target& target : targets.first(std::ranges::count(targets, false, &Target::isEscape))) {
        written.push_back(target.point.place.position);
    }
    // A holding list repeats the last point of the list before it.
    read.erase(std::ranges::unique(read, isSame).begin(), read.end());
    written.erase(std::ranges::unique(written, isSame).begin(), written.end());
    if (!std::ranges::equal(read, written, isSame)) {
        throw makeExportRefusal(path_, say("Read back, it does not give the points that were written."));
    }
}

VehicleExport::Figures ListBuilder::computeFigures(const Track& track) const {
    const Exposure exposure = exposureOf(track, *ocean_.ice, BoxSampler(ocean_.land), request_.limits.psiPercent);
    return {daysBetween(track.front().time, track.back().time), lengthKm(track),
            exposure.unknownDays > 0 ? std::nullopt : std::optional(exposure.riskDays)};
}

void ListBuilder::addWarnings(VehicleExport& result, double requestedRadiusM) const {
    if (result.radiusM < std::round(requestedRadiusM)) {
        result.warnings.push_back(
            say("The arrival radius is %1 m, since the usual %2 m would not be safe on this route.", result.radiusM,
                requestedRadiusM));
    }
    if (const auto beyond = std::ranges::find_if(
            result.line.points,
            [](const LinePoint& point) { return point.place.position.lat > 84 || point.place.position.lat < -80; });
        isSlocum_ && beyond != result.line.points.end()) {
        result.warnings.push_back(say("A Slocum navigates in UTM, which ends at 84°N and 80°S, and the route "
                                      "reaches %1. Ask its makers before you fly there.",
                                      formatPosition(beyond->place.position)));
    }
    if (isSlocum_ && !settings_.pilotsTargets.empty()) {
        result.warnings.push_back(
            say("A Slocum's list cannot hold the targets' own radii, escapes, loops, timeouts or finish lines."));
    }
    if (!isDated_ && plan_.isTimed()) {
        result.warnings.push_back(say("The route's dates are not Polynya's, so its legs were not flown through the "
                                      "ice. Give a departure date to check them."));
    } else if (!isDated_) {
        result.warnings.push_back(say("The route has no dates, so it was checked against land, depth and keep-out "
                                      "areas, but not against ice."));
    }
}

} // namespace polynya
