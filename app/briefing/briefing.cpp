#include "app/briefing/briefing.h"

#include "app/briefing/pdf_pages.h"
#include "app/mission/mission_views.h"
#include "planner/io/missions/data_paths.h"
#include "planner/model/journey_text.h"
#include "planner/model/passes.h"
#include "widgets/calendar/calendar_view.h"
#include "widgets/charts/chart_view.h"
#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"
#include "widgets/map/kept_journeys.h"
#include "widgets/map/map_picture.h"

#include <QApplication>
#include <QCoreApplication>
#include <QImage>
#include <QLocale>

namespace polynya {
namespace {

constexpr QSize mapSize(860, 600);
constexpr QSize chartSize(860, 270);
constexpr double legendPixels = 150;
/// So that the map is on it too.
constexpr std::size_t mostWarningsOnFirstPage = 6;
constexpr std::size_t mostLegs = 800;

class Author {
    Q_DECLARE_TR_FUNCTIONS(Briefing)

public:
    explicit Author(const Briefing& briefing)
        : briefing_(briefing), journey_(*briefing.risk.journey),
          pages(translated(titleOf(journey_)), translated(journey_.practiceNotice.value_or(Message()))) {
        others_ = keptJourneysOf(briefing.mission);
        addSummary();
        addMapAndCalendar();
        addRiskAndBattery();
        pages.addHeading(tr("Dated positions"));
        pages.addText(
            tr("From %1. Courses are true; times are UTC.").arg(positionText(journey_.track.front().position)));
        if (journey_.track.size() > mostLegs) {
            pages.addText(tr("The route has too many points to list, so these are its positions day by day."));
        }
        if (!briefing.firstList.empty()) {
            pages.addText(tr("Each has the name that it has in the vehicle's file, “%1”.")
                              .arg(QString::fromStdString(briefing.firstList.string())));
        }
        pages.addTable(JourneyTables::legs(briefing.legs));
        addSources();
    }

private:
    void addSummary() {
        const JourneyRequest& settings = briefing_.mission.settings;
        pages.addHeading(JourneyTables::headline(journey_.verdict,
                                                 std::ranges::any_of(briefing_.halts, &LastSafeDay::isOverstayed)));
        pages.addText(JourneyTables::summary(journey_).replace('\n', "  ·  "));
        const QString vehicle =
            journey_.vehicleName.empty() ? QString() : QString::fromStdString(journey_.vehicleName) + ". ";
        QStringList limits;
        for (const LimitRow& row : limitTable()) {
            if (row.topic != LimitRow::Topic::Icebergs || !briefing_.mission.sources.icebergs.empty()) {
                limits << translated(row.label) + ' ' + JourneyTables::valueOf(row, settings.limits);
            }
        }
        pages.addText(vehicle + limits.join("  ·  "));
        if (briefing_.slower) {
            pages.addText(translated(briefing_.slower->description()));
        }

        addWarnings(0, mostWarningsOnFirstPage);
    }

    void addWarnings(std::size_t first, std::size_t end) {
        std::vector<Message> warnings = journey_.notices();
        std::ranges::copy(briefing_.backdrop.ocean->warnings, std::back_inserter(warnings));
        for (const LastSafeDay& halt : briefing_.halts) {
            if (halt.isOverstayed()) {
                warnings.insert(warnings.begin(), halt.description());
            }
        }
        if (first > 0 && warnings.size() > first) {
            pages.addHeading(tr("More cautions and notes"));
        }
        for (std::size_t i = first; i < std::min(end, warnings.size()); ++i) {
            pages.addText("• " + withoutFolders(translated(warnings[i]), allPathsOf(briefing_.mission.sources)));
        }
    }

    QString mapHeading() const {
        const Backdrop& backdrop = briefing_.backdrop;
        const Hemisphere hemisphere = briefing_.map.viewport.projection.hemisphere();
        const Month month = monthOf(backdrop.day);
        switch (backdrop.ocean->ice->choose(backdrop.day, hemisphere).basis) {
        case ChartChoice::Basis::None: return tr("Map. No ice chart covers the arrival");
        case ChartChoice::Basis::Daily: return tr("Map, with the ice of %1").arg(dayText(backdrop.day));
        case ChartChoice::Basis::Monthly: return tr("Map, with the mean ice of %1").arg(monthText(month));
        case ChartChoice::Basis::Regional:
            return tr("Map, with the regional chart that holds on %1").arg(dayText(backdrop.day));
        case ChartChoice::Basis::BetweenDays:
            return tr("Map, with the ice of the charts nearest %1").arg(dayText(backdrop.day));
        case ChartChoice::Basis::Received: break;
        case ChartChoice::Basis::Outlook:
            if (!showsForecast(backdrop, hemisphere)) {
                return tr("Map, with the ice of past years in %1")
                    .arg(QLocale().standaloneMonthName(indexInYear(month) + 1));
            }
        }
        return tr("Map, with the ice forecast for %1").arg(dayText(backdrop.day));
    }

    void addMapAndCalendar() {
        const Overlay overlay{.stops = placesOf(asAsked(journey_.stops)),
                              .hasStart = true,
                              .hasGoal = true,
                              .refuges = briefing_.mission.refuges,
                              .journey = briefing_.risk.journey,
                              .others = others_,
                              .atRisk = briefing_.risk.exposure.atRisk};
        pages.addPicture(mapHeading(), mapImage(briefing_.map, briefing_.backdrop, overlay));
        addWarnings(mostWarningsOnFirstPage, SIZE_MAX);
        CalendarView calendar;
        calendar.resize(mapSize);
        calendar.setPalette(QPalette(Qt::black, Qt::white, Qt::white, Qt::gray, Qt::gray, Qt::black, Qt::white));
        calendar.setOthers(others_);
        calendar.setLastSafeDays(briefing_.halts);
        calendar.setJourney(briefing_.risk.journey, false);
        calendar.markAtRisk(briefing_.risk.exposure.atRisk);
        calendar.resize(mapSize.width(), calendar.minimumSizeHint().height());
        QImage image(calendar.size() * 2, QImage::Format_RGB32);
        image.setDevicePixelRatio(2);
        calendar.render(&image);
        pages.addPicture(tr("Calendar"), image);
    }

    void addRiskAndBattery() {
        const RiskReport& risk = briefing_.risk;
        const auto addChart = [this](ChartData chart) {
            chart.notice.clear();
            pages.addPicture({}, pictureOf(chart, QApplication::font(), chartSize));
        };
        pages.addHeading(tr("Risk"));
        pages.addText(RiskCharts::summary(risk));
        if (risk.exposure.unknownDays < risk.exposure.days - 1e-6) {
            addChart(RiskCharts::iceMet(risk));
        }
        if (journey_.isOnForecast()) {
            addChart(RiskCharts::iceChance(risk));
        }
        if (journey_.closestIceKm) {
            addChart(RiskCharts::iceDistance(risk));
        }
        if (risk.years.size() > 1) {
            addChart(RiskCharts::riskByYear(risk));
        }
        pages.addTable(JourneyTables::waits(briefing_.waits));
        pages.addTable(JourneyTables::lastSafeDays(briefing_.halts));
        pages.addHeading(tr("Battery"));
        pages.addText(translated(journey_.battery.description()));
        if (!journey_.battery.readings.empty()) {
            addChart(RiskCharts::battery(risk));
        }
    }

    void addSources() {
        constexpr qsizetype mostListed = 10;
        pages.addHeading(tr("Data sources"));
        for (const FileKind kind : dataKinds) {
            if (kind == FileKind::Imagery && briefing_.mission.sources.images.empty()) {
                continue;
            }
            QStringList names;
            for (const Path& path : pathsOf(briefing_.mission.sources, kind)) {
                names << withoutFolders(QString::fromStdString(path.string()), std::array{path});
            }
            if (kind == FileKind::KeepOut && !briefing_.mission.areas.empty()) {
                names.prepend(tr("%1 drawn on the map").arg(briefing_.mission.areas.size()));
            }
            names = names.size() > mostListed ? names.first(mostListed) << "…" : names;
            pages.addText(QString("%1: %2. %3")
                              .arg(translated(titleOf(kind)),
                                   names.isEmpty() ? translated(standInFor(briefing_.mission.sources, kind))
                                                   : names.join(", "),
                                   translated(joined(coverageOf(kind, *briefing_.backdrop.ocean), " "))));
        }
    }

    const Briefing& briefing_;
    const Journey& journey_;
    std::vector<OtherJourney> others_;

public:
    PdfPages pages;
};

std::vector<Leg> legsToTargets(const VehicleExport& lists, Journey journey, const Ocean& ocean,
                               const std::stop_token& stop) {
    const std::vector<LinePoint>& points = lists.line.points;
    journey.track = lists.line.track();
    std::vector<Leg> legs = legsOf(journey, ocean, stop);
    for (Leg& leg : legs) {
        const auto point =
            std::ranges::lower_bound(points.begin(), points.end() - 1, leg.to.time, {}, &LinePoint::lastTime);
        leg.target = lists.course.targets[lists.course.targetOfPoint[point - points.begin()]].name;
    }
    return legs;
}

Journey dayByDay(Journey journey) {
    Track daily{journey.track.front()};
    for (UtcTime time = dayOf(journey.depart()); (time += std::chrono::days(1)) < journey.arrive();) {
        daily.push_back({positionAt(journey.track, time), time});
    }
    daily.push_back(journey.track.back());
    journey.track = std::move(daily);
    return journey;
}

} // namespace

Briefing gatherBriefing(const Ocean& ocean, const MissionState& mission,
                        const std::shared_ptr<const Journey>& journey, const Path& firstList,
                        VehicleExportSettings lists, const std::stop_token& stop) {
    const JourneyRequest request = mission.request();
    Briefing briefing{mission,
                      assessRisk(journey, ocean, request.limits, stop),
                      {},
                      waitReportsOf(*journey, ocean, request.limits.phiPercent, stop),
                      lastSafeDays(ocean, request, *journey, mission.refuges, stop),
                      slowerJourneyOf(ocean, request, *journey, stop),
                      {ocean, dayOf(journey->iceTimeFor(journey->arrive())), request.limits.phiPercent,
                       request.limits.icebergDays}};
    lists.refuges = mission.refuges;
    lists.isTraining = lists.isTraining || ocean.practice.ice;
    try {
        if (journey->track.size() <= mostLegs) {
            briefing.legs = legsToTargets(prepareVehicleExport(ocean, request, *journey, firstList, lists, stop),
                                          *journey, ocean, stop);
            briefing.firstList = firstList.filename();
        }
    } catch (const Problem&) {
        // A journey that no vehicle may be sent on still has its briefing.
        throwIfStopped(stop);
    }
    if (briefing.firstList.empty()) {
        briefing.legs = legsOf(journey->track.size() > mostLegs ? dayByDay(*journey) : *journey, ocean, stop);
    }
    briefing.backdrop.layers[MapLayer::Waypoints].isShown = false;
    briefing.backdrop.layers.isLegendOpen = true;
    briefing.backdrop.iceMarginKm = request.limits.iceMarginKm;
    briefing.backdrop.minDepthM = request.limits.minDepthM;
    Viewport viewport{.size = mapSize};
    viewport.fit(pointsToShow(mission, journey.get()), legendPixels);
    briefing.map = paintBackdrop(briefing.backdrop, viewport, 2, stop);
    return briefing;
}

PdfPages pagesOf(const Briefing& briefing) {
    return Author(briefing).pages;
}

} // namespace polynya
