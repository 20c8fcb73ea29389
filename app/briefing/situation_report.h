#pragma once

#include "app/briefing/pdf_pages.h"
#include "planner/mission/status.h"
#include "widgets/map/backdrop.h"

namespace polynya {

/// All that the one-page report of a mission at sea shows.
struct Situation {
    MissionState mission;
    std::shared_ptr<const Logbook> logbook;
    MissionStatus status;
    Backdrop backdrop;
    BackdropPicture map;
};

/// The slow part. Any thread, once there is a QApplication.
Situation gatherSituation(const Ocean& ocean, const MissionState& mission, std::shared_ptr<const Logbook> logbook,
                          const MissionStatus& status, const std::stop_token& stop = {});

/// GUI thread.
PdfPages pagesOf(const Situation& situation);

} // namespace polynya
