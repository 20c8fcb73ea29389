#pragma once

#include "planner/mission/status.h"
#include "widgets/panels/text_grid.h"

#include <QCoreApplication>

namespace polynya {

/// The tables of a mission at sea, for the window and the report.
class WatchTables {
    Q_DECLARE_TR_FUNCTIONS(WatchTables)

public:
    static TextRows changes(const Offer& offer);
    static TextRows lessons(const Learned& learned, const MissionState& mission);
    // These two have the newest first.
    static TextRows record(std::vector<WatchEntry> entries);
    static TextRows fixes(const std::shared_ptr<const Logbook>& logbook);
    /// Those that were set aside come before the rest.
    static const Fix& fixInRow(const Logbook& logbook, std::size_t row);
};

} // namespace polynya
