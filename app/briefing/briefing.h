#pragma once

#include "app/briefing/pdf_pages.h"
#include "planner/advice/slower_journey.h"
#include "planner/io/vehicle_lists/vehicle_export.h"
#include "planner/mission/mission_state.h"
#include "widgets/charts/risk_charts.h"
#include "widgets/map/backdrop.h"
#include "widgets/panels/journey_tables.h"

namespace polynya {

/// All that a briefing shows.
struct Briefing {
    MissionState mission;
    RiskReport risk;
    std::vector<Leg> legs;
    std::vector<WaitReport> waits;
    std::vector<LastSafeDay> halts;
    std::optional<SlowerJourney> slower;
    Backdrop backdrop;
    BackdropPicture map;
    /// The first of the lists whose targets name the legs. Empty if there are none.
    Path firstList;
};

/// The slow part. Its positions are the targets of those lists, if they can be made. Any thread, once there is a
/// QApplication.
Briefing gatherBriefing(const Ocean& ocean, const MissionState& mission,
                        const std::shared_ptr<const Journey>& journey, const Path& firstList,
                        VehicleExportSettings lists, const std::stop_token& stop = {});
/// GUI thread, since it draws charts. The pages may then be printed on any.
PdfPages pagesOf(const Briefing& briefing);
} // namespace polynya
