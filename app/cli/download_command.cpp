#include "app/cli/commands.h"
#include "app/network/system_proxy.h"
#include "planner/io/download/ice_update.h"
#include "planner/io/routes/journey_json.h"

#include <iostream>

namespace polynya {
namespace {

/// A month alone, as the last date, runs to its end.
std::pair<UtcDay, UtcDay> parseDayRange(const std::string& text, bool isOfMonths) {
    const auto [first, last] = parseDateRange(text, true);
    return {dayOf(first), isOfMonths ? firstDayOf(nextMonth(monthOf(last))) - std::chrono::days(1) : dayOf(last)};
}

std::optional<Hemisphere> hemisphereToFetch(const CommandOptions& own) {
    if (own.hemisphere.empty()) {
        return std::nullopt;
    }
    return own.hemisphere == "north" ? Hemisphere::North : Hemisphere::South;
}

IceOrder orderForDates(const CommandOptions& own) {
    if (own.months.empty() == own.between.empty() && !own.wantsLatest) {
        throw Problem(ProblemCode::BadUsage,
                      say("download ice needs one of --months, --between, --latest and --update."));
    }
    if (own.hemisphere.empty()) {
        throw Problem(ProblemCode::BadUsage, say("download ice needs --hemisphere south or north."));
    }
    IceOrder order{.hemisphere = *hemisphereToFetch(own)};
    order.product = own.product ? &chartProductNamed(*own.product) : order.product;
    order.isDaily = own.isDaily || !own.between.empty() || !order.product->hasMonthlyCharts();
    if (!own.wantsLatest) {
        order.days = parseDayRange(own.months + own.between, own.between.empty());
    }
    return order;
}

std::vector<IceOrder> ordersForFolder(const CommandOptions& own, UtcDay today) {
    const HeldIce held{.paths = {own.folder},
                       .hemisphere = hemisphereToFetch(own),
                       .product = own.product ? &chartProductNamed(*own.product) : nullptr};
    if (!held.hemisphere && !hasNamedCharts(held)) {
        throw Problem(ProblemCode::BadUsage,
                      say("%1 holds no chart named as a download is. Give --hemisphere to start a record there.",
                          own.folder));
    }
    std::vector<IceOrder> orders = ordersToUpdate(held, today);
    std::erase_if(orders,
                  [&](const IceOrder& order) { return held.hemisphere && order.hemisphere != held.hemisphere; });
    return orders;
}

} // namespace

Report runDownload(const Options& options, const CommandOptions& own, Warnings& warnings) {
    const UtcDay today = dayOf(utcNow());
    std::vector<IceOrder> orders = own.wantsUpdate ? ordersForFolder(own, today) : std::vector{orderForDates(own)};
    for (IceOrder& order : orders) {
        order.server = options.server.value_or("");
        order.folder = own.folder;
        order.proxyFor = systemProxyFor;
    }
    const std::string size = sizeOf(orders, today).text();
    if (own.isDryRun) {
        return {{{"size", size}}, size + '\n'};
    }
    std::cerr << size << '\n';
    const DownloadResult result = download(orders, today, {}, showProgress);
    if (result.folders.empty() && !result.missing.empty() && !result.failure) {
        warnings.push_back(own.wantsUpdate ? say("The server has no newer chart yet.")
                                           : say("The server has no chart for any of these dates."));
    }
    return {{{"downloaded", result.downloaded},
             {"kept", result.kept},
             {"missing", result.missing.size()},
             {"missing_dates", result.missing}},
            result.summary().text() + '\n',
            result.failure};
}

} // namespace polynya
