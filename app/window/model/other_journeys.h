#pragma once

#include "app/window/model/folder_watch.h"
#include "planner/io/missions/company.h"
#include "widgets/map/overlay.h"

namespace polynya {

class Mission;
class PaperComparison;
class SeaStatus;

/// All that the map and the calendar lay beside the mission's journey: those that it keeps, the paper's, the one on
/// offer, and its company, whose files are read again as they change.
class OtherJourneys : public QObject {
    Q_OBJECT

public:
    /// One of the mission's company: its journey, or why it cannot be read.
    struct Member {
        Path path;
        std::optional<Companion> companion;
        Message failure;
    };

    OtherJourneys(const Mission& mission, const PaperComparison& comparison, const SeaStatus& status);

    std::vector<OtherJourney> all() const;
    const std::vector<Member>& company() const { return company_; }

signals:
    /// Not for an edit of the mission, which views hear of anyway.
    void changed();
    void companyChanged();

private:
    void readCompany();

    const Mission& mission_;
    const PaperComparison& comparison_;
    const SeaStatus& status_;
    std::vector<Member> company_;
    FolderWatch files_;
    LatestJob job_;
};

} // namespace polynya
