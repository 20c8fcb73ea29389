#include "app/window/files/exporter.h"

#include "app/briefing/briefing.h"
#include "app/briefing/situation_report.h"
#include "app/mission/paper_products.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/dialogs/vehicle_export_dialog.h"
#include "app/window/model/clock.h"
#include "app/window/model/file_jobs.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/planned_journey.h"
#include "app/window/model/sea_status.h"
#include "planner/io/routes/export.h"
#include "widgets/map/map_picture.h"

#include <QBuffer>

namespace polynya {
namespace {

QStringList gisFilters() {
    return {"GeoJSON (*.geojson)", "GeoPackage (*.gpkg)"};
}

} // namespace

void Exporter::exportJourney() {
    const std::shared_ptr<const Journey> journey = planned_.journey();
    if (const auto path = askWhereToSave(
            &window_, tr("Export Journey"),
            {"GPX 1.1 (*.gpx)", "GeoJSON (*.geojson)", "KML (*.kml)", "CSV (*.csv)", "RTZ 1.2 (*.rtz)"},
            tr("journey"))) {
        write([journey, path, warnings = source_.ocean()->warnings](
                  const std::stop_token&) { return fileOf(withNotes(*journey, warnings), *path); },
              true);
    }
}

void Exporter::exportForVehicle() {
    // If the vehicle has moved since the active route was planned, only the rest of that route is sent to it.
    const auto active = status_.status() ? status_.status()->activeRoute : nullptr;
    const auto journey = active && active->depart() > planned_.journey()->depart() ? active : planned_.journey();
    auto* dialog = new VehicleExportDialog(*source_.ocean(), mission_.state(), journey, clock_.iceTime(), &window_);
    connect(dialog, &VehicleExportDialog::wrote, this, &Exporter::wrote);
    connect(dialog, &VehicleExportDialog::wrote, this, &Exporter::routeExported);
    dialog->open();
}

void Exporter::writeBriefing() {
    const auto gather = [ocean = *source_.ocean(), state = mission_.state(), journey = planned_.journey(),
                         firstList = VehicleExportDialog::firstList(planned_.journey()->vehicleName),
                         lists = VehicleExportDialog::settings()](const std::stop_token& stop) {
        return gatherBriefing(ocean, state, journey, firstList, lists, stop);
    };
    if (const auto path = askWhereToSave(&window_, tr("Write Briefing"), {"PDF (*.pdf)"}, tr("briefing"))) {
        files_.writingJob().start(gather,
                                  [this, path](const Briefing& briefing) { print(pagesOf(briefing), *path); });
    }
}

void Exporter::writeSituationReport(const std::shared_ptr<const Logbook>& logbook, const MissionStatus& status) {
    const auto gather = [=, ocean = *source_.ocean(), state = mission_.state()](const std::stop_token& stop) {
        return gatherSituation(ocean, state, logbook, status, stop);
    };
    if (const auto path = askWhereToSave(&window_, tr("Write Situation Report"), {"PDF (*.pdf)"},
                                         tr("situation-%1").arg(formatDate(status.now).c_str()))) {
        files_.writingJob().start(gather,
                                  [this, path](const Situation& situation) { print(pagesOf(situation), *path); });
    }
}

void Exporter::print(const PdfPages& pages, const Path& path) {
    write([=](const std::stop_token&) { return OutputFile{path, pages.toPdf().toStdString()}; });
}

void Exporter::exportCells() {
    const Month month = monthOf(clock_.iceTime());
    if (const auto path = askWhereToSave(&window_, tr("Export Cells"), gisFilters(),
                                         tr("cells-%1").arg(formatMonth(month).c_str()))) {
        write([=, ocean = *source_.ocean(), request = mission_.state().request()](const std::stop_token&) {
            return gisFileOf(cellsFor(ocean, request, month), ocean, *path);
        });
    }
}

void Exporter::exportPathBook() {
    const int year = yearOf(monthOf(clock_.iceTime()));
    if (const auto path =
            askWhereToSave(&window_, tr("Export Path-book"), gisFilters(), tr("path-book-%1").arg(year))) {
        write([=, ocean = *source_.ocean(), state = mission_.state()](const std::stop_token& stop) {
            return gisFileOf(pathBookFor(ocean, state.request(), year, stop, state.pathEnds), ocean, *path);
        });
    }
}

void Exporter::saveMap() {
    if (const auto path = askWhereToSave(&window_, tr("Save Map"), {"PNG (*.png)"}, tr("map"))) {
        const Backdrop backdrop = map_.backdrop();
        files_.writingJob().start(
            [backdrop, viewport = map_.viewport()](const std::stop_token& stop) {
                return paintBackdrop(backdrop, viewport, 2, stop);
            },
            [this, path, backdrop, overlay = map_.overlay()](const BackdropPicture& picture) {
                write([path, image = mapImage(picture, backdrop, overlay)](const std::stop_token&) {
                    QBuffer png;
                    image.save(&png, "PNG");
                    return OutputFile{*path, png.data().toStdString()};
                });
            });
    }
}

void Exporter::write(std::function<OutputFile(const std::stop_token&)> make, bool isRoute) {
    files_.writingJob().start(
        [make = std::move(make)](const std::stop_token& stop) {
            const OutputFile file = make(stop);
            throwIfStopped(stop);
            writeFileAtomically(file.path, file.bytes);
            return file.path;
        },
        [this, isRoute](const Path& path) {
            emit wrote(path);
            if (isRoute) {
                emit routeExported(path);
            }
        });
}

} // namespace polynya
