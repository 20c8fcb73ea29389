#include "app/window/model/examples.h"

#include "planner/geo/place_names.h"
#include "planner/io/products/practice_ocean.h"

namespace polynya {
namespace {

/// In water that is deep enough for a Seaglider.
const Place palmerStation{"Palmer Station", {-64.8, -64.1}};

// The dates are fixed, since each year of the practice ice is different.
MissionState gliderMission(std::vector<Stop> stops, const char* depart) {
    MissionState mission{.settings = {.waypoints = practice::waypoints()}};
    mission.setVehicle(findVehicle("Seaglider", presetVehicles()));

    mission.settings.depart = parseTime(depart);
    mission.setStops(std::move(stops));
    return mission;
}

MissionState papersJourney() {
    MissionState mission{.settings = {.waypoints = practice::waypoints()}};
    mission.settings.method = Method::Composed;
    mission.settings.limits.region = paperRegion;
    applyPaperLimits(mission.settings.limits);
    mission.settings.depart = parseTime("2027-01-01");
    mission.settings.bestOfYear = yearOf(monthOf(mission.settings.depart));
    mission.setStops(
        {{findPlace("Palmer", practice::waypoints())}, {findPlace("South Georgia", practice::waypoints())}});
    return mission;
}

} // namespace

std::vector<Examples::Example> Examples::all() {
    const auto place = [](const QString& name, GeoPoint position) { return Place{name.toStdString(), position}; };
    return {{tr("A Glider Waits for the Ice"),
             gliderMission(
                 {{place(tr("Launch"), {-58, -72})}, {place(tr("Drake mooring"), {-60.5, -64})}, {palmerStation}},
                 "2027-10-20")},
            {tr("A Section, a Mooring and the Ship"),
             gliderMission({{palmerStation},
                            {place(tr("Inner shelf"), {-64.867, -65.167})},
                            {place(tr("Shelf break"), {-64.083, -67.167}), {.section = Section{1, true}}},
                            {place(tr("Mooring"), {-64.8, -66.3}), {.stayDays = 7}},
                            {palmerStation, {.latest = dayOf(parseTime("2028-03-25"))}}},
                           "2028-01-15")},
            {tr("The Paper's Composed Journey"), papersJourney()}};
}

} // namespace polynya
