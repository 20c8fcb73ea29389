#include "app/window/model/other_journeys.h"

#include "app/window/model/mission.h"
#include "app/window/model/paper_comparison.h"
#include "app/window/model/sea_status.h"
#include "widgets/common/colours.h"
#include "widgets/map/kept_journeys.h"

namespace polynya {

OtherJourneys::OtherJourneys(const Mission& mission, const PaperComparison& comparison, const SeaStatus& status)
    : mission_(mission), comparison_(comparison), status_(status) {
    connect(&mission, &Mission::changed, this, [this] { files_.watch(mission_.state().company); });
    connect(&files_, &FolderWatch::changed, this, &OtherJourneys::readCompany);
    connect(&comparison, &PaperComparison::answered, this, &OtherJourneys::changed);
    connect(&status, &SeaStatus::changed, this, &OtherJourneys::changed);
}

std::vector<OtherJourney> OtherJourneys::all() const {
    std::vector<OtherJourney> others = keptJourneysOf(mission_.state());
    if (const auto& paper = comparison_.journey()) {
        others.push_back({tr("Paper's route"), colours::ink, paper});
    }
    if (const Offer* offer = status_.offer()) {
        others.push_back(offeredJourneyOf(*offer));
    }
    for (std::size_t i = 0; i < company_.size(); ++i) {
        if (const auto& companion = company_[i].companion) {
            others.push_back(
                {QString::fromStdString(companion->name), colours::ofCompanion(i), companion->journey, true});
        }
    }
    return others;
}

void OtherJourneys::readCompany() {
    job_.start(
        [paths = files_.paths()](const std::stop_token& stop) {
            std::vector<Member> company;
            for (const Path& path : paths) {
                try {
                    company.push_back({path, readCompanion(path, stop)});
                } catch (const Problem& problem) {
                    company.push_back({path, std::nullopt, problem.message()});
                }
            }
            return company;
        },
        [this](std::vector<Member> company) {
            company_ = std::move(company);
            emit companyChanged();
            emit changed();
        });
}

} // namespace polynya
