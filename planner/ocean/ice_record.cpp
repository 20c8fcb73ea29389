#include "planner/ocean/ice_record.h"

#include "planner/ocean/ice_forecast.h"
#include "planner/ocean/swath_bridging.h"

#include <set>

namespace polynya {
namespace {

using std::chrono::days;

constexpr std::size_t chartCacheBytes = 200'000'000;
constexpr days longestBridgedGap(7);
constexpr days lastChartHolds(14);

} // namespace

IceRecord::Store::Store(std::vector<IceChartSource> all, int cycleYears)
    : sources(bridgeMissingSwaths(std::move(all))), repeatYears(cycleYears), charts(chartCacheBytes),
      means(chartCacheBytes / 2), climates(chartCacheBytes / 2) {}

std::shared_ptr<const IceChart> IceRecord::Store::chart(std::size_t source) {
    return charts.get(source, [&] { return std::make_shared<const IceChart>(sources[source].load()); });
}

std::shared_ptr<const IceChart> IceRecord::Store::mean(const MonthSources& month) {
    if (sources[month.front()].isMonthly) {
        return chart(month.front());
    }
    return means.get(month, [&] {
        std::vector<std::shared_ptr<const IceChart>> daily(month.size());
        std::ranges::transform(month, daily.begin(), [this](std::size_t source) { return chart(source); });
        return std::make_shared<const IceChart>(meanOf(daily));
    });
}

IceRecord::IceRecord(std::vector<IceChartSource> sources, int repeatYears)
    : store_(std::make_shared<Store>(std::move(sources), repeatYears)) {
    Timelines lines;
    for (const Hemisphere hemisphere : {Hemisphere::South, Hemisphere::North}) {
        Timeline& line = lines[static_cast<int>(hemisphere)];
        line.regional = RegionalCharts(store_->sources, hemisphere);
        for (std::size_t i = 0; i < store_->sources.size(); ++i) {
            if (const IceChartSource& source = store_->sources[i];
                !source.issued && source.grid->reaches(hemisphere) && source.tier() == line.regional.recordTier()) {
                (source.isMonthly ? line.monthly[monthOf(source.day)] : line.daily[source.day]) = i;
            }
        }
    }
    past_ = timelines_ = std::make_shared<const Timelines>(std::move(lines));
    receiveUntil(UtcDay::max());
}

IceRecord::IceRecord(std::shared_ptr<Store> store, std::shared_ptr<const Timelines> timelines,
                     std::shared_ptr<const Timelines> past)
    : store_(std::move(store)), timelines_(std::move(timelines)), past_(std::move(past)) {}

void IceRecord::receiveUntil(UtcDay last) {
    Received all;
    for (std::size_t i = 0; i < store_->sources.size(); ++i) {
        const IceChartSource& source = store_->sources[i];
        if (!source.issued || dayOf(*source.issued) > last) {
            continue;
        }
        for (const Hemisphere hemisphere : {Hemisphere::South, Hemisphere::North}) {
            for (UtcDay day = source.day; day < source.end() && source.grid->reaches(hemisphere); ++day) {
                std::size_t& newest = all[static_cast<int>(hemisphere)].try_emplace(day, i).first->second;
                newest = store_->sources[newest].issued <= source.issued ? i : newest;
            }
        }
    }
    receivedUntil_ = last;
    if (all != Received{}) {
        received_ = std::make_shared<const Received>(std::move(all));
        observed_.reset(new IceRecord(store_, timelines_, past_));
    }
}

IceRecord::IceRecord(const IceRecord& other, const KnownIce& known) : store_(other.store_) {
    const auto narrowed = [&](Timelines lines, std::span<const int> lent) {
        const auto isHidden = [&](UtcDay knownFrom, Month month) {
            return !servesAnyDate() && knownFrom > known.asOf && std::ranges::count(lent, yearOf(month)) == 0;
        };
        for (Timeline& line : lines) {
            std::erase_if(line.daily, [&](const auto& each) { return isHidden(each.first, monthOf(each.first)); });
            std::erase_if(line.monthly, [&](const auto& each) {
                return isHidden(firstDayOf(nextMonth(each.first)), each.first);
            });
            line.regional.dropAfter(known.asOf);
        }
        return std::make_shared<const Timelines>(std::move(lines));
    };
    timelines_ = narrowed(*other.timelines_, {});
    past_ = narrowed(*other.past_, known.lentYears);
    receiveUntil(std::min(known.asOf, other.receivedUntil_));
}

IceRecord::IceRecord(const std::shared_ptr<const IceRecord>& other, IceOutlook outlook)
    : store_(other->store_), timelines_(other->timelines_), past_(other->past_), received_(other->received_),
      receivedUntil_(other->receivedUntil_), observed_(other->observed_ ? other->observed_ : other),
      outlook_(std::move(outlook)) {
    for (int index = 0; !hasForecast() && index < static_cast<int>(outlookCharts_.size()); ++index) {
        const auto hemisphere = static_cast<Hemisphere>(index / 12);
        const int month = index % 12;
        if (std::ranges::any_of(outlook_->years, [&](int year) {
                return !pastSources(makeMonth(year, month + 1), hemisphere).empty();
            })) {
            outlookCharts_[index] = Lazy<std::shared_ptr<const IceChart>>([this, month, hemisphere] {
                return std::make_shared<const IceChart>(
                    quantileOf(monthInEachYear(month, outlook_->years, hemisphere), outlook_->confidencePercent));
            });
        }
    }
}

ChartChoice IceRecord::choose(UtcDay day, Hemisphere hemisphere) const {
    using Basis = ChartChoice::Basis;
    ChartChoice choice = chooseBeneath(day, hemisphere);
    const RegionalCharts& regional = timeline(hemisphere).regional;
    if (regional.all().empty()) {
        addResidualIce(day, hemisphere, choice);
        return choice;
    }
    const bool isDaily = (choice.basis == Basis::Daily || choice.basis == Basis::BetweenDays) &&
                         !regional.has(choice.sources.front());
    choice.regional =
        regional.holdingOn(day, isDaily ? std::optional(store_->sources[choice.sources.front()].day) : std::nullopt,
                           hasForecast() && choice.basis == Basis::Outlook);
    if (choice.basis == Basis::None) {
        const auto ruling = std::ranges::find_if(choice.regional, &RegionalChoice::rules);
        if (ruling == choice.regional.end()) {
            return {};
        }
        choice = {Basis::Regional, {ruling->source}, choice.regional};
    }
    if (choice.regional.size() == 1 && choice.sources == std::vector{choice.regional.front().source}) {
        choice.regional.clear();
    }
    addResidualIce(day, hemisphere, choice);
    return choice;
}

const IceChartSource* IceRecord::sourceAt(GeoPoint point, UtcDay day) const {
    const ChartChoice choice = choose(day, hemisphereOf(point));
    const IceLevel level = load(choice).at(point);
    for (const auto& [source, rules] : choice.regional) {
        if (const auto stated = chart(source)->statedAt(point)) {
            if (rules || (*stated == level && level > 0)) {
                return &store_
                            ->sources[source < store_->sources.size() ? source : *decodeSource(source).residualOf];
            }
            break;
        }
    }
    for (const std::size_t source : choice.sources) {
        // Beside an outlook, a chart only adds its ice.
        if (source < store_->sources.size() && level != unknownIce && chart(source)->at(point) == level &&
            (choice.basis != ChartChoice::Basis::Outlook || level > 0)) {
            return &store_->sources[source];
        }
    }
    return nullptr;
}

std::vector<const IceChartSource*> IceRecord::regionalSources(Hemisphere hemisphere) const {
    std::vector<const IceChartSource*> found;
    for (const std::size_t source : timeline(hemisphere).regional.all()) {
        found.push_back(&store_->sources[source]);
    }
    return found;
}

std::vector<std::pair<const IceChartSource*, std::shared_ptr<const IceChart>>>
IceRecord::loadRecentRegionalCharts(UtcDay day, days maxAge, Hemisphere hemisphere) const {
    std::vector<std::pair<const IceChartSource*, std::shared_ptr<const IceChart>>> charts;
    for (const std::size_t source : timeline(hemisphere).regional.newestOf(day - maxAge, day)) {
        charts.emplace_back(&store_->sources[source], chart(source));
    }
    return charts;
}

ChartChoice IceRecord::chooseBeneath(UtcDay day, Hemisphere hemisphere) const {
    ChartChoice choice = outlook_ && servesAnyDate() ? ChartChoice{} : chooseObserved(day, hemisphere);
    if (const auto found = received(hemisphere).find(day);
        choice.basis == ChartChoice::Basis::None && found != received(hemisphere).end()) {
        return {ChartChoice::Basis::Received, {found->second}};
    }
    if (choice.basis == ChartChoice::Basis::None && hasForecast()) {
        return chooseForecast(day, hemisphere);
    }
    const auto expected = outlookSource(monthOf(day), hemisphere);
    if (choice.basis != ChartChoice::Basis::None || !expected) {
        return choice;
    }
    for (days back(1); back <= lastChartHolds && choice.sources.empty() && !servesAnyDate(); ++back) {
        choice = chooseObserved(day - back, hemisphere);
    }
    choice.basis = ChartChoice::Basis::Outlook;
    choice.sources.push_back(*expected);
    return choice;
}

std::optional<UtcTime> IceRecord::issueOfReceived(UtcDay day, Hemisphere hemisphere) const {
    if (!received(hemisphere).contains(day)) {
        return std::nullopt;
    }
    const ChartChoice choice = choose(day, hemisphere);
    return choice.basis == ChartChoice::Basis::Received ? store_->sources[choice.sources.front()].issued
                                                        : std::nullopt;
}

bool IceRecord::isCharted(UtcDay day, Hemisphere hemisphere) const {
    const ChartChoice::Basis basis = choose(day, hemisphere).basis;
    return basis != ChartChoice::Basis::None && basis != ChartChoice::Basis::Received &&
           basis != ChartChoice::Basis::Outlook;
}

bool IceRecord::isForecastAlone(UtcDay day, Hemisphere hemisphere) const {
    const ChartChoice choice = choose(day, hemisphere);
    const auto isObserved = [this](std::size_t source) { return source < store_->sources.size(); };
    return hasForecast() && choice.basis == ChartChoice::Basis::Outlook &&
           std::ranges::none_of(choice.sources, isObserved) &&
           std::ranges::none_of(choice.regional, isObserved, &RegionalChoice::source);
}

ChartChoice IceRecord::chooseObserved(UtcDay day, Hemisphere hemisphere) const {
    const auto& daily = timeline(hemisphere).daily;
    const auto next = daily.lower_bound(day);
    if (next != daily.end() && next->first == day) {
        return {ChartChoice::Basis::Daily, {next->second}};
    }
    if (const auto source = monthlySource(monthOf(day), timeline(hemisphere))) {
        return {ChartChoice::Basis::Monthly, {*source}};
    }
    if (next != daily.end() && next != daily.begin()) {
        const auto previous = std::prev(next);
        if (next->first - previous->first - days(1) <= longestBridgedGap) {
            return {ChartChoice::Basis::BetweenDays, {previous->second, next->second}};
        }
    }
    return {};
}

IceCover IceRecord::load(const ChartChoice& choice) const {
    IceCover cover;
    for (const std::size_t source : choice.sources) {
        cover.charts.push_back(chart(source));
    }
    for (const auto& [source, rules] : choice.regional) {
        cover.regional.push_back({chart(source), rules});
    }
    return cover;
}

std::vector<IcePeriod> IceRecord::periods(UtcDay begin, UtcDay end, Hemisphere hemisphere) const {
    std::vector<IcePeriod> result;
    for (UtcDay day = begin; day < end; day += days(1)) {
        ChartChoice choice = choose(day, hemisphere);
        if (result.empty() || result.back().choice != choice) {
            result.push_back({day, day, std::move(choice)});
        }
        result.back().end = day + days(1);
    }
    return result;
}

std::vector<std::shared_ptr<const IceChart>> IceRecord::chartsOf(Month month, Hemisphere hemisphere) const {
    const auto& daily = timeline(hemisphere).daily;
    std::vector<std::shared_ptr<const IceChart>> charts;
    const auto end = daily.lower_bound(firstDayOf(nextMonth(month)));
    for (auto entry = daily.lower_bound(firstDayOf(month)); entry != end; ++entry) {
        charts.push_back(chart(entry->second));
    }
    const auto monthly = outlook_ && servesAnyDate() ? std::nullopt : monthlySource(month, timeline(hemisphere));
    const auto& foreseen = received(hemisphere);
    if (!monthly && charts.empty()) {
        std::transform(foreseen.lower_bound(firstDayOf(month)), foreseen.lower_bound(firstDayOf(nextMonth(month))),
                       std::back_inserter(charts), [this](const auto& entry) { return chart(entry.second); });
    }
    if (const auto source = monthly ? monthly : outlookSource(month, hemisphere); source && charts.empty()) {
        charts.push_back(chart(*source));
    }
    return charts.empty() && hasForecast() ? coverOn(middleOf(month), hemisphere).charts : charts;
}

std::vector<std::shared_ptr<const IceChart>> IceRecord::monthInEachYear(int month, std::span<const int> years,
                                                                        Hemisphere hemisphere) const {
    std::vector<std::shared_ptr<const IceChart>> charts;
    for (const int year : years) {
        if (const MonthSources sources = pastSources(makeMonth(year, month + 1), hemisphere); !sources.empty()) {
            charts.push_back(store_->mean(sources));
        }
    }
    return charts;
}

std::vector<IcePeriod> IceRecord::gaps(Hemisphere hemisphere) const {
    std::vector<IcePeriod> found;
    const auto all = observed().span(hemisphere);
    for (UtcDay day = all ? all->first : UtcDay(); all && day < all->second; day += days(1)) {
        if (chooseObserved(day, hemisphere).basis == ChartChoice::Basis::None) {
            if (found.empty() || found.back().end != day) {
                found.push_back({day, day});
            }
            found.back().end = day + days(1);
        }
    }
    return found;
}

std::optional<std::pair<UtcDay, UtcDay>> IceRecord::span(Hemisphere hemisphere) const {
    const Timeline& line = timeline(hemisphere);
    UtcDay begin = UtcDay::max();
    UtcDay end = UtcDay::min();
    if (!line.daily.empty()) {
        begin = line.daily.begin()->first;
        end = line.daily.rbegin()->first + days(1);
    }
    if (!line.monthly.empty()) {
        begin = std::min(begin, firstDayOf(line.monthly.begin()->first));
        end = std::max(end, firstDayOf(nextMonth(line.monthly.rbegin()->first)));
    }
    if (const auto& foreseen = received(hemisphere); !foreseen.empty()) {
        begin = std::min(begin, foreseen.begin()->first);
        end = std::max(end, foreseen.rbegin()->first + days(1));
    }
    return begin < end ? std::optional(std::pair(begin, end)) : std::nullopt;
}

std::vector<int> IceRecord::years(Hemisphere hemisphere, int lastOfCycle) const {
    std::set<int> found;
    for (const auto& entry : past(hemisphere).daily) {
        found.insert(yearOf(monthOf(entry.first)));
    }
    for (const auto& entry : past(hemisphere).monthly) {
        found.insert(yearOf(entry.first) +
                     (servesAnyDate() ? lastOfCycle - (firstRepeatedYear + store_->repeatYears - 1) : 0));
    }
    return {found.begin(), found.end()};
}

std::vector<int> IceRecord::years() const {
    const int lastOfCycle = firstRepeatedYear + store_->repeatYears - 1;
    std::vector<int> both;
    std::ranges::set_union(years(Hemisphere::South, lastOfCycle), years(Hemisphere::North, lastOfCycle),
                           std::back_inserter(both));
    return both;
}

std::optional<std::size_t> IceRecord::outlookSource(Month month, Hemisphere hemisphere) const {
    const std::size_t index = 12 * static_cast<int>(hemisphere) + indexInYear(month);
    return outlookCharts_[index] ? std::optional(store_->sources.size() + index) : std::nullopt;
}

std::optional<std::size_t> IceRecord::monthlySource(Month month, const Timeline& line) const {
    if (servesAnyDate()) {
        const int cycle = store_->repeatYears;
        const int yearInCycle = ((yearOf(month) - firstRepeatedYear) % cycle + cycle) % cycle;
        month = makeMonth(firstRepeatedYear + yearInCycle, indexInYear(month) + 1);
    }
    const auto found = line.monthly.find(month);
    return found == line.monthly.end() ? std::nullopt : std::optional(found->second);
}

IceRecord::MonthSources IceRecord::pastSources(Month month, Hemisphere hemisphere) const {
    const Timeline& line = past(hemisphere);
    if (const auto source = monthlySource(month, line)) {
        return {*source};
    }
    MonthSources daily;
    std::transform(line.daily.lower_bound(firstDayOf(month)), line.daily.lower_bound(firstDayOf(nextMonth(month))),
                   std::back_inserter(daily), [](const auto& entry) { return entry.second; });
    return daily;
}

std::shared_ptr<const IceChart> IceRecord::chart(std::size_t source) const {
    if (source < store_->sources.size()) {
        return store_->chart(source);
    }
    const std::size_t expected = source - store_->sources.size();
    if (expected < outlookCharts_.size()) {
        return *outlookCharts_[expected];
    }
    return loadDerivedChart(source);
}

} // namespace polynya
