#pragma once

#include "planner/advice/last_safe_day.h"
#include "planner/advice/legs.h"
#include "planner/advice/wait_report.h"
#include "widgets/panels/text_grid.h"

#include <QCoreApplication>

namespace polynya {

/// The tables that both the window and the briefing show.
class JourneyTables {
    Q_DECLARE_TR_FUNCTIONS(JourneyTables)

public:
    /// The lists must outlive the rows.
    static TextRows legs(const std::vector<Leg>& legs);
    static TextRows waits(const std::vector<WaitReport>& waits);
    static TextRows lastSafeDays(const std::vector<LastSafeDay>& halts);
    /// Its length, its dates and its closest ice, in a few lines.
    static QString summary(const Journey& journey);
    /// The verdict in a few words. `hasOtherCautions` is for what was found about the journey afterwards.
    static QString headline(const Verdict& verdict, bool hasOtherCautions);
    static QString findings(const Verdict& verdict);
    /// What stands in a journey's way, in a word or two.
    static QString obstacleText(Concern concern);
    /// In the pilot's units.
    static QString valueOf(const LimitRow& row, const Limits& limits);
};

} // namespace polynya
