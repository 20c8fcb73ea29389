#include "planner/rules/ice_hazards.h"

#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "planner/ocean/ice_distance.h"
#include "planner/rules/iceberg_hazards.h"

namespace polynya {

namespace {

/// The charts that hold as a track goes on. The other hemisphere's are read only if it goes there.
class ChartWatch {
public:
    ChartWatch(const IceRecord& record, std::optional<int> repeatedYear)
        : record_(record), repeatedYear_(repeatedYear) {}

    const IceRecord& record() const { return record_; }

    const IceCover& coverAt(const TrackPoint& at) {
        if (const std::pair key(dayOf(at.time), hemisphereOf(at.position)); key != key_) {
            key_ = key;
            cover_ = record_.coverOn(dayOf(inRepeatedYear(at.time, repeatedYear_)), key.second);
            point_.reset();
        }
        return cover_;
    }

    IceLevel levelAt(const TrackPoint& at) {
        if (const IceCover& cover = coverAt(at); point_ != at.position) {
            point_ = at.position;
            level_ = cover.at(at.position);
        }
        return level_;
    }

private:
    const IceRecord& record_;
    std::optional<int> repeatedYear_;
    std::optional<std::pair<UtcDay, Hemisphere>> key_;
    IceCover cover_;
    std::optional<GeoPoint> point_;
    IceLevel level_ = unknownIce;
};

class ChartedHazard : public Hazard {
public:
    ChartedHazard(std::shared_ptr<ChartWatch> charts, const Limits& limits)
        : charts_(std::move(charts)), limits_(limits) {}

    bool changesWithTime() const override { return true; }

protected:
    ChartWatch& charts() const { return *charts_; }
    const Limits& limits() const { return limits_; }
    bool isCharted(const TrackPoint& at) const {
        const IceRecord& ice = charts_->record();
        return &ice == &ice.observed() || ice.isCharted(dayOf(at.time), hemisphereOf(at.position));
    }

    std::optional<Message> adviceToLeaveLater(const Place& place, UtcTime time) const {
        const auto opens = nextIceFreeDay(charts_->record(), limits_, place.position, dayOf(time));
        if (!opens) {
            return std::nullopt;
        }
        return isCharted({place.position, *opens})
                   ? say("It is next open on %1: leave then, or start farther from the ice.", dateOf(*opens))
                   : say("It is next expected to be open on %1: leave then, or start farther from the ice.",
                         dateOf(*opens));
    }

private:
    std::shared_ptr<ChartWatch> charts_;
    const Limits& limits_;
};

class SeaIce : public ChartedHazard {
public:
    using ChartedHazard::ChartedHazard;

    Concern kind() const override { return Concern::Ice; }
    bool closes(const TrackPoint& at) override {
        const IceLevel level = charts().levelAt(at);
        return level != 0 && level != unknownIce && !limits().allowsIce(level);
    }
    Message name() const override { return say("ice above the limit"); }
    Message describeViolation(const Extent& extent) const override {
        return isCharted(*extent.first)
                   ? say("spends %1 days in ice above the limit", extent.days())
                   : say("spends %1 days where ice above the limit is expected", extent.days());
    }
    Problem refusal(const Place& place, UtcTime time) override {
        if (!isCharted({place.position, time})) {
            return {ProblemCode::StartInIce,
                    say("No chart covers %2, but ice above the limit is expected at %1 then. %3 If the vehicle is "
                        "there "
                        "already, plan on the forecast to find it a way out.",
                        labelOf(place), dateOf(time),
                        adviceToLeaveLater(place, time).value_or(say("Start elsewhere, or raise the ice limit.")))};
        }
        return {ProblemCode::StartInIce,
                say("%1 has %2% ice on %3. %4 If the vehicle is there already, give that position as a fix to find "
                    "it a way out.",
                    labelOf(place), *percentOf(charts().levelAt({place.position, time})), dateOf(time),
                    adviceToLeaveLater(place, time)
                        .value_or(say("No chart of the next two years shows it open. Start elsewhere, or raise the "
                                      "ice limit.")))};
    }
};

class UnknownIce : public ChartedHazard {
public:
    using ChartedHazard::ChartedHazard;

    Concern kind() const override { return Concern::NoIceData; }
    bool closes(const TrackPoint& at) override { return charts().levelAt(at) == unknownIce; }
    Message name() const override { return say("water with no ice data"); }
    Message describeViolation(const Extent& extent) const override {
        return say("spends %1 days with no ice data", extent.days());
    }
    Problem refusal(const Place& place, UtcTime time) override {
        if (charts().coverAt({place.position, time}).charts.empty()) {
            return {ProblemCode::NoIceData,
                    explainMissingIce(charts().record(), dayOf(time), hemisphereOf(place.position))};
        }
        const auto advice = adviceToLeaveLater(place, time);
        return advice ? Problem(ProblemCode::NoIceData,
                                say("There is no ice data at %1 on %2. %3", labelOf(place), dateOf(time), *advice))
                      : noIceDataAt(place, time);
    }
};

/// Inside the margin is a danger, or only a caution where it is eased. One of these watches for each.
class IceMargin : public ChartedHazard {
public:
    IceMargin(std::shared_ptr<ChartWatch> charts, std::shared_ptr<IceDistance> distance,
              const JourneyRequest& request, Severity severity)
        : ChartedHazard(std::move(charts), request.limits), distance_(std::move(distance)),
          stops_(request.getRelaxationPlaces()), severity_(severity) {}

    Concern kind() const override { return Concern::IceMargin; }
    Severity severity() const override { return severity_; }

    bool closes(const TrackPoint& at) override {
        const double marginKm = limits().iceMarginKm;
        const IceCover& cover = charts().coverAt(at);
        if (cover != cover_) {
            cover_ = cover;
            lookedFrom_.reset();
            stopsInside_.reset();
        }
        const double movedKm = lookedFrom_ ? greatCircleKm(*lookedFrom_, at.position) : INFINITY;
        if (movedKm > 0 && !(iceKm_ - movedKm >= marginKm)) {
            lookedFrom_ = at.position;
            iceKm_ = distance_->km(cover_, at.position, marginKm);
        }
        // The ice itself is another hazard's, and the distance is good to 1%.
        if (iceKm_ == 0 || iceKm_ >= 0.99 * marginKm - 0.1 ||
            isEasedAt(at.position) != (severity_ == Severity::Caution)) {
            return false;
        }
        nearestKm_ = std::min(nearestKm_, iceKm_);
        return true;
    }

    Message name() const override { return say("the ice margin of %1 km", limits().iceMarginKm); }
    Message describeViolation(const Extent& extent) const override {
        return severity_ == Severity::Danger
                   ? say("spends %1 days inside the ice margin of %2 km, and comes within %3 km of ice",
                         extent.days(), rounded(limits().iceMarginKm, 1), rounded(nearestKm_, 1))
                   : say("spends %1 days inside the ice margin of %2 km, relaxed to %3 km beside a stop that lies "
                         "inside it",
                         extent.days(), rounded(limits().iceMarginKm, 1), rounded(nearestKm_, 1));
    }

private:
    bool isEasedAt(GeoPoint point) {
        const double insideKm = nearlyInsideKm(limits());
        if (!stopsInside_) {
            stopsInside_ = stops_;
            std::erase_if(*stopsInside_, [&](const Place& stop) {
                return distance_->km(cover_, stop.position, insideKm) >= insideKm;
            });
        }
        return std::ranges::any_of(*stopsInside_, [&](const Place& stop) {
            return greatCircleKm(stop.position, point) <= iceMarginsEased * insideKm;
        });
    }

    std::shared_ptr<IceDistance> distance_;
    std::vector<Place> stops_;
    Severity severity_;
    IceCover cover_;
    std::optional<std::vector<Place>> stopsInside_;
    /// Where the distance was last measured.
    std::optional<GeoPoint> lookedFrom_;
    double iceKm_ = 0;
    double nearestKm_ = INFINITY;
};

class ExpiringKeepOut : public Hazard {
public:
    explicit ExpiringKeepOut(std::span<const ExpiringArea> areas) : areas_(areas) {}

    Concern kind() const override { return Concern::KeepOut; }
    bool changesWithTime() const override { return true; }
    bool closes(const TrackPoint& at) override { return at.time < opensAt(at); }
    Message name() const override { return say("keep-out areas"); }
    Message describeViolation(const Extent& extent) const override {
        return say("runs %1 km through a keep-out area before it expires", extent.wholeKm());
    }
    Problem refusal(const Place& place, UtcTime time) override {
        return {ProblemCode::StartInIce,
                say("%1 is in a keep-out area that opens on %2. Start elsewhere, or later.", labelOf(place),
                    dateOf(opensAt({place.position, time}))),
                kind()};
    }

private:
    UtcTime opensAt(const TrackPoint& at) const {
        UtcTime opens = at.time;
        for (const auto& [area, end] : areas_) {
            opens = end > opens && area->contains(at.position) ? end : opens;
        }
        return opens;
    }

    std::span<const ExpiringArea> areas_;
};

} // namespace

Hazards iceHazardsOf(const Ocean& ocean, const JourneyRequest& request, std::optional<int> repeatedYear) {
    const auto charts = std::make_shared<ChartWatch>(*ocean.ice, repeatedYear);
    Hazards hazards;
    hazards.push_back(std::make_unique<SeaIce>(charts, request.limits));
    hazards.push_back(std::make_unique<UnknownIce>(charts, request.limits));
    if (request.limits.iceMarginKm > 0) {
        const auto distance = std::make_shared<IceDistance>(*ocean.land, iceLevelOf(request.limits.phiPercent));
        for (const Severity severity : {Severity::Danger, Severity::Caution}) {
            hazards.push_back(std::make_unique<IceMargin>(charts, distance, request, severity));
        }
    }
    addIcebergHazards(ocean, request, hazards);
    if (!ocean.expiringAreas.empty()) {
        hazards.push_back(std::make_unique<ExpiringKeepOut>(ocean.expiringAreas));
    }
    return hazards;
}

std::optional<Closing> firstClosing(const Hazards& hazards, GeoPoint point, TimeSpan during) {
    using std::chrono::hours;
    // Both ends of each hour, since charts change on the hour and an iceberg's circle grows through it.
    for (UtcTime time = during.begin; time < during.end; time = std::chrono::floor<hours>(time) + hours(1)) {
        const UtcTime lastSecond = std::chrono::floor<hours>(time) + hours(1) - std::chrono::seconds(1);
        for (const auto& hazard : hazards) {
            if (hazard->severity() == Severity::Danger &&
                (hazard->closes({point, time}) || hazard->closes({point, lastSecond}))) {
                return Closing{time, hazard->kind()};
            }
        }
    }
    return std::nullopt;
}

std::optional<UtcDay> nextIceFreeDay(const IceRecord& ice, const Limits& limits, GeoPoint point, UtcDay first) {
    for (const IcePeriod& period : ice.periods(first, dayOf(latestArrival(first)), hemisphereOf(point))) {
        if (limits.allowsIce(ice.load(period.choice).at(point))) {
            return period.begin;
        }
    }
    return std::nullopt;
}

Problem noIceDataAt(const Place& place, UtcTime time) {
    return {ProblemCode::NoIceData,
            say("There is no ice data at %1 on or after %2: it is off the charts, or they are empty there. "
                "Load charts that cover it.",
                labelOf(place), dateOf(time))};
}

} // namespace polynya
