#include "app/window/map/map_panel.h"

#include "app/mission/mission_views.h"
#include "app/window/map/map_menu.h"
#include "app/window/map/rehearsal_overlay.h"
#include "app/window/model/clock.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/other_journeys.h"
#include "app/window/model/planned_journey.h"
#include "app/window/model/rehearsal_replay.h"
#include "app/window/model/reports.h"
#include "planner/advice/provisional_line.h"
#include "planner/methods/paper/path_book.h"
#include "widgets/calendar/month_slider.h"
#include "widgets/common/colours.h"
#include "widgets/map/map_key.h"

#include <QEvent>
#include <QTimer>
#include <QVBoxLayout>

#include <utility>

namespace polynya {

MapPanel::MapPanel(Mission& mission, const OceanSource& source, const PlannedJourney& planned,
                   const OtherJourneys& others, const RehearsalReplay& replay, Clock& clock, Reports& reports)
    : mission_(mission), source_(source), planned_(planned), others_(others), replay_(replay), clock_(clock),
      reports_(reports), map_(new MapView), slider_(new MonthSlider), editor_(mission, source, reports, *map_),
      cells_(mission, source, planned, clock), reach_(mission, source, planned, reports) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(map_, 1);
    layout->addWidget(slider_);
    connectMap();
    connect(slider_, &MonthSlider::monthPicked, this, [this](Month month) { clock_.setTime(firstDayOf(month)); });
    connect(slider_, &MonthSlider::dayPicked, this, [this](UtcDay day) { clock_.setTime(day); });
    connect(slider_, &MonthSlider::playToggled, this, &MapPanel::play);
    connect(&player_, &QTimer::timeout, this, &MapPanel::advance);
    connect(&editor_, &MapEditor::changed, this, &MapPanel::showOverlay);
    connect(&cells_, &CellSource::changed, this, &MapPanel::showBackdrop);
    connect(&reach_, &ReachSource::changed, this, &MapPanel::showBackdrop);
    connect(&source_, &OceanSource::changed, this, [this] {
        if ((!planned_.journey() && !seenStops_) || !source_.ocean()->ice->span(hemisphere())) {
            fitToJourney();
        }
        showTime();
        showBackdrop();
    });
    connect(&mission_, &Mission::opened, this, [this] {
        fitToNextJourney();
        followJourney();
    });
    connect(&mission_, &Mission::changed, this, &MapPanel::followMission);
    connect(&planned_, &PlannedJourney::changed, this, &MapPanel::followJourney);
    connect(&planned_, &PlannedJourney::busyChanged, this, &MapPanel::showOverlay);
    connect(&mission_, &Mission::dragEnded, this, &MapPanel::showOverlay);
    connect(&others_, &OtherJourneys::changed, this, &MapPanel::showOverlay);
    connect(&replay_, &RehearsalReplay::changed, this, &MapPanel::followReplay);
    connect(&clock_, &Clock::changed, this, &MapPanel::showTime);
    followPalette();
    followMission();
    followJourney();
}

void MapPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        followPalette();
    }
}

void MapPanel::followPalette() {
    if (const bool isDark = palette().color(QPalette::Window).lightness() < 128;
        std::exchange(wasDark_, isDark) != isDark) {
        layers_.isNight = isDark;
        setLayers(layers_);
    }
}

void MapPanel::connectMap() {
    // The pilot has chosen a view by working in it.
    connect(map_, &MapView::clicked, this, [this] { seenStops_ = seenStops_.value_or(std::vector<Place>{}); });
    connect(map_, &MapView::menuRequested, this, [this](const Place& place, MapHandle handle, QPoint pixel) {
        (new MapMenu(mission_, editor_, place, handle, this))->popup(pixel);
    });
    connect(map_, &MapView::legendClicked, this, [this] {
        layers_.isLegendOpen = !layers_.isLegendOpen;
        setLayers(layers_);
    });
    connect(map_, &MapView::failed, &reports_, &Reports::report);
    connect(map_, &MapView::viewChanged, this, [this] {
        if (hemisphere() != shownHemisphere_) {
            showBackdrop();
            showTime();
        }
    });
}

void MapPanel::setLayers(const MapLayers& layers) {
    layers_ = layers;
    showBackdrop();
    emit layersChanged();
}

void MapPanel::fitToJourney() {
    const auto& ocean = source_.ocean();
    std::vector<GeoPoint> points = pointsToShow(mission_.state(), planned_.current().get());
    if (flown_.hasFixes()) {
        // The example may lie an ocean away.
        points.resize(mission_.isExample() ? 0 : points.size());
        std::ranges::transform(flown_.logbook->fixes, std::back_inserter(points), &Fix::position);
    }
    if (points.size() < 2) {
        points = positionsOf(mission_.state().settings.waypoints);
    }
    const Hemisphere wanted = points.empty() ? Hemisphere::South : hemisphereOf(points.front());
    if (ocean && !ocean->ice->span(wanted)) {
        showPole(wanted == Hemisphere::South ? Hemisphere::North : Hemisphere::South);
    } else {
        map_->fit(points);
    }
}

void MapPanel::showPole(Hemisphere hemisphere) {
    const double lat = hemisphere == Hemisphere::South ? -60 : 65;
    const double lon = PolarProjection::nsidc(hemisphere).centralLon();
    map_->fit({{lat, lon}, {lat, lon + 90}, {lat, lon + 180}, {lat, lon - 90}});
}

void MapPanel::showImage(const MapImage& image) {
    if (image.day) {
        clock_.setTime(*image.day);
    }
    layers_[MapLayer::Imagery].isShown = true;
    setLayers(layers_);
    seenStops_ = mission_.state().places();
    const double right = image.grid->columns();
    const double bottom = image.grid->rows();
    map_->fit({image.grid->position({0, 0}), image.grid->position({right, 0}),
               image.grid->position({right, bottom}), image.grid->position({0, bottom})});
}

void MapPanel::markAtRisk(const std::vector<TimeSpan>& stretches) {
    atRisk_ = stretches;
    showOverlay();
}

void MapPanel::showFlown(FlownOverlay flown) {
    const bool isFirst = flown.hasFixes() && !flown_.hasFixes();
    flown_ = std::move(flown);
    showOverlay();
    if (isFirst) {
        fitToJourney();
    }
}

void MapPanel::showRefugeJourney(const std::shared_ptr<const Journey>& journey) {
    if (std::exchange(refugeJourney_, journey) != journey) {
        showOverlay();
    }
}

std::optional<Ocean> MapPanel::shownOcean() const {
    std::optional<Ocean> ocean = source_.ocean();
    if (ocean && replay_.run() != nullptr) {
        ocean->ice = replay_.rehearsal()->ice;
    }
    return ocean;
}

void MapPanel::followReplay() {
    play(false);
    if (const auto& rehearsal = replay_.rehearsal()) {
        std::vector<GeoPoint> points = pointsToShow(mission_.state(), planned_.current().get());
        for (const RehearsedRun& run : rehearsal->runs) {
            std::ranges::transform(run.flown.track, std::back_inserter(points), &TrackPoint::position);
        }
        if (!std::ranges::all_of(points, [this](GeoPoint point) {
                return map_->viewport().rect().contains(map_->viewport().toScreen(point));
            })) {
            map_->fit(points);
        }
    }
    showBackdrop();
    showTime();
}

void MapPanel::select(const Track& part) {
    selection_ = part;
    if (!part.empty()) {
        map_->bringIntoView(part.front().position);
    }
    showOverlay();
}

void MapPanel::play(bool isOn) {
    constexpr int frameMs = 50;
    const Journey* journey = replay_.run() != nullptr ? &replay_.run()->flown : planned_.current().get();
    played_ = journey != nullptr ? TimeSpan{journey->depart(), journey->arrive()}
                                 : TimeSpan{clock_.time(), clock_.time() + std::chrono::days(365)};
    if (flown_.hasFixes() && replay_.run() == nullptr) {
        played_.begin = std::min(played_.begin, flown_.logbook->fixes.front().time);
    }
    if (isOn && (clock_.time() < played_.begin || clock_.time() >= played_.end)) {
        clock_.setTime(played_.begin);
    }
    isOn ? player_.start(frameMs) : player_.stop();
    slider_->showPlaying(isOn);
}

void MapPanel::advance() {
    constexpr double frames = 240;
    clock_.setTime(std::min(
        plusHours(clock_.time(), std::max(hoursBetween(played_.begin, played_.end) / frames, 0.01)), played_.end));
    if (clock_.time() == played_.end) {
        play(false);
    }
}

void MapPanel::followMission() {
    selection_.clear();
    const Limits& limits = mission_.state().settings.limits;
    if (const Backdrop& shown = map_->backdrop();
        limits.phiPercent != shown.phiPercent || limits.icebergDays != shown.icebergDays ||
        limits.iceMarginKm != shown.iceMarginKm || limits.minDepthM != shown.minDepthM) {
        showBackdrop();
    }
    showOverlay();
}

void MapPanel::followJourney() {
    play(false);
    if (const auto journey = planned_.current()) {
        const auto isInSight = [this](const Place& stop) {
            return map_->viewport().rect().contains(map_->viewport().toScreen(stop.position));
        };
        // A stop that was typed may lie anywhere; one that is being dragged must not move the map.
        if (!seenStops_ ||
            (seenStops_ != placesOf(journey->stops) && (!map_->hasFocus() || mission_.state().fliesGivenRoute()) &&
             !std::ranges::all_of(journey->stops, isInSight, &Stop::place))) {
            showOverlay();
            fitToJourney();
        }
        seenStops_ = placesOf(journey->stops);
    }
    showTime();
}

void MapPanel::showBackdrop() {
    shownDay_ = dayOf(clock_.iceTime());
    shownHemisphere_ = hemisphere();
    cells_.want(layers_.shows(MapLayer::Cells) ? std::optional(shownHemisphere_) : std::nullopt);
    reach_.want(layers_.shows(MapLayer::Reach));
    const JourneyRequest& settings = mission_.state().settings;
    map_->setBackdrop({shownOcean(), shownDay_, settings.limits.phiPercent, settings.limits.icebergDays,
                       cells_.cells(), layers_, reach_.reach(), settings.limits.iceMarginKm,
                       settings.limits.minDepthM});
}

void MapPanel::showOverlay() {
    const MissionState& state = mission_.state();
    Overlay overlay{.waypoints = state.settings.waypoints,
                    .stops = state.places(),
                    .hasStart = state.start.has_value(),
                    .hasGoal = state.goal.has_value(),
                    .refuges = state.refuges,
                    .journey = planned_.journey(),
                    .others = others_.all(),
                    .flown = flown_,
                    .atRisk = atRisk_,
                    .isOutdated = planned_.isOutdated(),
                    .time = clock_.time(),
                    .selection = selection_,
                    .sketch = editor_.sketch()};
    // A route that follows the hand would flicker between faint and strong.
    overlay.isOutdated = overlay.isOutdated && !(mission_.isDragging() && !reports_.problem());
    if (overlay.journey && planned_.isOutdated() && (mission_.isDragging() || planned_.isBusy())) {
        overlay.provisional = provisionalLine(*overlay.journey, overlay.stops);
    }
    std::ranges::transform(state.areas, std::back_inserter(overlay.areas), &DrawnArea::corners);
    if (refugeJourney_) {
        overlay.others.push_back({tr("To the refuge"), colours::start, refugeJourney_});
    }
    showReplay(replay_, overlay);
    map_->setOverlay(std::move(overlay));
}

void MapPanel::showTime() {
    const int year = yearOf(monthOf(mission_.state().settings.depart));
    std::pair months(makeMonth(year - 1, 1), makeMonth(year + 2, 12));
    if (const auto& ocean = source_.ocean(); ocean && !ocean->ice->servesAnyDate()) {
        if (const auto span = ocean->ice->span(hemisphere())) {
            const Month last = monthOf(span->second - std::chrono::days(1));
            months = {monthOf(span->first), ocean->ice->outlook() ? std::max(last, months.second) : last};
        }
    }
    slider_->display(clock_.time(), months.first, months.second);
    const auto shown = shownOcean();
    slider_->showBasis(shown ? MapKey::basisOf(*shown->ice, dayOf(clock_.iceTime()), hemisphere()) : QString());
    showOverlay();
    if (dayOf(clock_.iceTime()) != shownDay_) {
        showBackdrop();
    }
}

} // namespace polynya
