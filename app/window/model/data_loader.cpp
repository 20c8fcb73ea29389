#include "app/window/model/data_loader.h"

#include "app/window/model/clock.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "planner/io/missions/data_paths.h"
#include "planner/mission/suggested_dates.h"

#include <utility>

namespace polynya {

DataLoader::DataLoader(Mission& mission, OceanSource& source, Clock& clock)
    : mission_(mission), source_(source), clock_(clock) {
    connect(&mission_, &Mission::aboutToOpen, this, [this] {
        asked_.reset();
        defaultDeparture_.reset();
    });
    connect(&mission_, &Mission::changed, this, [this] {
        const MissionState& state = mission_.state();
        files_.watch(state.watch.isAtSea() ? allPathsOf(state.sources) : std::vector<Path>());
    });
    connect(&files_, &FolderWatch::changed, this, [this] {
        if (!files_.paths().empty()) {
            load(wantedSources());
        }
    });
    connect(&source_, &OceanSource::busyChanged, this, [this] {
        if (!source_.isBusy()) {
            asked_.reset();
        }
    });
}

const OceanSources& DataLoader::wantedSources() const {
    return asked_ ? *asked_ : mission_.state().sources;
}

void DataLoader::load(const OceanSources& sources) {
    asked_ = sources;
    source_.load(sources, [this, sources](const Ocean& loaded) {
        const OceanSources before = mission_.state().sources;
        mission_.edit(tr("Change Data"), [&](MissionState& state) {
            state.sources = sources;
            if (before.ice != sources.ice) {
                suitTo(*loaded.ice, before.ice.empty() || sources.ice.empty(), state);
            }
        });
        // A lone chart of today's is there to be looked at.
        for (const Hemisphere hemisphere : {Hemisphere::South, Hemisphere::North}) {
            for (const IceChartSource* chart : loaded.ice->regionalSources(hemisphere)) {
                if (sources.ice.size() > before.ice.size() && sources.ice.back().path.filename() == chart->name) {
                    clock_.setTime(chart->day);
                }
            }
        }
        if (sources.images.size() > before.images.size() && loaded.images.back().grid) {
            emit imageAdded(loaded.images.back());
        }
    });
}

void DataLoader::suitDefaultsToIce(bool hasDefaultDate, bool hasDefaultOutlook) {
    defaultDeparture_ = hasDefaultDate ? std::optional(mission_.state().settings.depart) : std::nullopt;
    source_.load(mission_.state().sources, [this, hasDefaultOutlook](const Ocean& loaded) {
        if (MissionState moved = mission_.state(); mission_.history().count() == 0) {
            suitTo(*loaded.ice, hasDefaultOutlook, moved);
            mission_.reset(std::move(moved));
        }
    });
}

void DataLoader::suitTo(const IceRecord& ice, bool choosesOutlook, MissionState& state) {
    if (choosesOutlook && (!state.outlook || state.usesForecast())) {
        state.outlook = defaultOutlook(ice);
    }
    if (defaultDeparture_ == state.settings.depart) {
        defaultDeparture_ = state.settings.depart = departureWithIce(state, ice);
    }
    clock_.setTime(departureWithIce(state, ice));
}

} // namespace polynya
