#include "app/window/files/importer.h"

#include "app/mission/mission_views.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/dialogs/download_dialog.h"
#include "app/window/dialogs/import_dialog.h"
#include "app/window/model/clock.h"
#include "app/window/model/data_loader.h"
#include "app/window/model/file_jobs.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/reports.h"
#include "planner/geo/place_names.h"
#include "planner/io/backends/vector_file.h"
#include "planner/io/download/ice_update.h"
#include "planner/io/missions/data_paths.h"
#include "planner/io/routes/route_reader.h"
#include "widgets/common/display_text.h"

#include <map>

namespace polynya {
namespace {

bool isData(FileKind kind) {
    return kind < FileKind::Waypoints;
}

} // namespace

void Importer::askFor(FileKind kind, bool isFolder) {
    const char* polygons = "*.geojson *.json *.shp *.zip *.gpkg *.kml *.kmz";
    const char* places =
        "*.csv *.tsv *.txt *.xlsx *.ods *.gpx *.kml *.kmz *.rtz *.geojson *.json *.shp *.zip *.gpkg *.ma *targets*";
    const std::array patterns{"*.bin *.nc *.nc4 *.tif *.tiff *.grb *.grb2 *.grib *.grib2 *.shp *.zip *.gpkg",
                              "*.nc *.nc4 *.grb *.grb2 *.grib *.grib2",
                              "*.nc *.nc4 *.tif *.tiff",
                              polygons,
                              polygons,
                              "*.csv *.tsv *.txt",
                              "*.tif *.tiff *.jp2 *.png *.jpg *.jpeg",
                              places,
                              places,
                              "*"};
    const QString title = tr("Open: %1").arg(translated(titleOf(kind)));
    const auto folder = isFolder ? askForFolder(&window_, title) : std::nullopt;
    const std::vector<Path> paths =
        isFolder ? std::vector<Path>(folder ? 1 : 0, folder.value_or(Path()))
                 : askForFiles(&window_, title,
                               QString("%1 (%2)").arg(translated(titleOf(kind)), patterns[static_cast<int>(kind)]));
    if (!paths.empty() && kind <= FileKind::Seabed) {
        OceanSources sources = mission_.state().sources;
        setPaths(sources, kind, paths);
        setHints(sources, kind, {});
        (new ImportDialog(loader_, kind, sources, &window_))->open();
    } else if (!paths.empty()) {
        use(kind, paths);
    }
}

void Importer::review(FileKind kind) {
    (new ImportDialog(loader_, kind, mission_.state().sources, &window_))->open();
}

void Importer::review(const DataSource& ice) {
    (new ImportDialog(loader_, FileKind::Ice, {.ice = {ice}}, &window_))->open();
}

void Importer::change(FileKind kind, const DataSource& source) {
    OceanSources sources = loader_.wantedSources();
    addSources(sources.*getSourceListMember(kind), {&source, 1});
    loader_.load(sources);
}

void Importer::unload(FileKind kind, const Path& path) {
    OceanSources sources = loader_.wantedSources();
    std::erase_if(sources.*getSourceListMember(kind),
                  [&](const DataSource& source) { return source.path == path; });
    loader_.load(sources);
}

DownloadDialog& Importer::shownDownloadDialog() {
    auto* dialog = window_.findChild<DownloadDialog*>();
    dialog = dialog != nullptr ? dialog : new DownloadDialog(mission_.state(), loader_, &window_);
    dialog->show();
    return *dialog;
}

void Importer::download(bool startsAtOnce) {
    if (DownloadDialog& dialog = shownDownloadDialog(); startsAtOnce) {
        dialog.start();
    }
}

void Importer::bringUpToDate() {
    const MissionState& state = mission_.state();
    if (state.sources.ice.empty() || !source_.isCurrent()) {
        download(false);
        return;
    }
    // A replayed day hides the later charts, which are held all the same.
    const IceRecord& ice = source_.loaded()->ice->observed();
    Hemisphere hemisphere = state.start ? hemisphereOf(state.start->position) : Hemisphere::South;
    if (!ice.span(hemisphere)) {
        hemisphere = hemisphere == Hemisphere::South ? Hemisphere::North : Hemisphere::South;
    }
    HeldIce held{pathsOf(state.sources.ice), hemisphere};
    if (const auto span = ice.span(hemisphere)) {
        held.newestDay = span->second - std::chrono::days(1);
    }
    shownDownloadDialog().startOrders(ordersToUpdate(held, dayOf(utcNow())));
}

void Importer::use(FileKind kind, const std::vector<Path>& paths) {
    if (kind == FileKind::Logs) {
        emit logsChosen(paths);
        return;
    }
    if (!isData(kind)) {
        for (const Path& path : paths) {
            preview(
                path, [path](const std::string& columns) { return readRouteFile(path, columns); },
                kind == FileKind::Route ? RouteDialog::Use::Route : RouteDialog::Use::OnlyWaypoints);
        }
        return;
    }
    OceanSources sources = loader_.wantedSources();
    getSourceListMember(kind) != nullptr && !paths.empty() ? addPaths(sources, kind, paths)
                                                           : setPaths(sources, kind, paths);
    loader_.load(sources);
}

void Importer::preview(const Path& name, RouteDialog::Read read, RouteDialog::Use use) {
    (new RouteDialog(mission_, reports_, source_.ocean(), clock_.iceTime(), name, std::move(read), use, &window_))
        ->open();
}

void Importer::askForCompany() {
    const std::vector<Path> paths =
        askForFiles(&window_, tr("Open Other Missions or a Ship's Track"), tr("Missions and timed tracks (*)"));
    mission_.edit(tr("Add Company"), [&](MissionState& state) {
        std::ranges::copy_if(paths, std::back_inserter(state.company),
                             [&](const Path& path) { return std::ranges::count(state.company, path) == 0; });
    });
}

void Importer::useStillWater() {
    OceanSources sources = loader_.wantedSources();
    sources.currents.clear();
    sources.isStillWater = true;
    loader_.load(sources);
}

void Importer::usePracticeOcean() {
    loader_.load({.diveM = mission_.state().sources.diveM});
}

void Importer::readAgain() {
    loader_.load(loader_.wantedSources());
}

void Importer::useDropped(const std::vector<Path>& paths) {
    using Sorted = std::map<FileKind, std::vector<Path>>;
    files_.readingJob().start(
        [paths](const std::stop_token& stop) {
            Sorted sorted;
            for (const Path& path : paths) {
                throwIfStopped(stop);
                if (paths.size() > 1 && isCompanionFile(path)) {
                    continue;
                }
                const std::vector<FileKind> kinds = recognise(path);
                if (kinds.empty()) {
                    throw Problem(
                        ProblemCode::BadFile,
                        say("%1 was not recognised. Open it from the File menu to see why it cannot be read.",
                            path.string()));
                }
                std::ranges::for_each(kinds, [&](FileKind kind) { sorted[kind].push_back(path); });
            }
            return sorted;
        },
        [this](const Sorted& sorted) {
            OceanSources sources = loader_.wantedSources();
            std::vector<Message> notes;
            for (const auto& [kind, dropped] : sorted) {
                if (!isData(kind)) {
                    use(kind, dropped);
                } else if (kind == FileKind::Coast && sources.land.empty()) {
                    // A guess from a name must not take the rest of the world's land away.
                    addPaths(sources, FileKind::KeepOut, dropped);
                    notes.push_back(
                        say("%1 is kept out of. To make it the only land, open it as the coast from the File menu.",
                            dropped.front().filename().string()));
                } else {
                    addPaths(sources, kind, dropped);
                }
            }
            if (!notes.empty()) {
                reports_.setNotes(std::move(notes));
            }
            if (sources != loader_.wantedSources()) {
                loader_.load(sources);
            }
        });
}

void Importer::locateMissing() {
    if (const auto folder = askForFolder(&window_, tr("Find the Folder That Holds the Moved Data"))) {
        MissionState found = mission_.state();
        std::vector<Message> notes;
        // The pilot may have picked the moved folder itself, rather than the one that holds it.
        findMovedPaths(pathsIn(found), *folder, notes);
        findMovedPaths(pathsIn(found), folder->parent_path(), notes);
        reports_.setNotes(std::move(notes));
        mission_.edit(tr("Change Data"), [&](MissionState& state) { state = found; });
    }
}

} // namespace polynya
