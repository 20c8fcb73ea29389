#include "planner/io/download/ice_update.h"

#include "planner/io/backends/operating_system.h"
#include "planner/io/grids/dated_name.h"

namespace polynya {
namespace {

constexpr std::chrono::months mostDailyMonths(3);
constexpr std::chrono::years mostMonthlyYears(20);

struct NamedChart {
    const ChartProduct* product;
    ChartDate date;
    /// The path under which it was found.
    Path source;

    UtcDay lastDay() const {
        return date.isMonthly ? firstDayOf(nextMonth(monthOf(date.day))) - std::chrono::days(1) : date.day;
    }
};

std::optional<NamedChart> newestNamedChart(const HeldIce& held, Hemisphere hemisphere) {
    std::optional<NamedChart> newest;
    for (const Path& source : held.paths) {
        std::error_code error;
        for (const Path& file : std::filesystem::exists(source, error) ? filesIn(source) : std::vector<Path>{}) {
            const std::string name = file.filename().string();
            const auto date = dateInName(name);
            for (const ChartProduct& product :
                 held.product != nullptr ? std::span(held.product, 1) : chartProducts()) {
                if (date && product.hemisphereInName(name) == hemisphere) {
                    const NamedChart chart{&product, *date, source};
                    newest = !newest || chart.lastDay() >= newest->lastDay() ? chart : *newest;
                }
            }
        }
    }
    return newest;
}

bool isWritableFolder(const Path& path) {
    std::error_code error;
    return std::filesystem::is_directory(path, error) && !os::writeProtectionOf(path);
}

/// With no dates yet.
IceOrder orderLike(const std::optional<NamedChart>& chart, const HeldIce& held, Hemisphere hemisphere) {
    IceOrder order{.hemisphere = hemisphere};
    if (chart) {
        order.product = chart->product;
        order.heldChart = chart->date;
    } else if (held.product != nullptr) {
        order.product = held.product;
    }
    order.folder = chart && isWritableFolder(chart->source) ? chart->source : order.product->usualFolder();
    return order;
}

void addOrdersAfter(std::optional<UtcDay> newestDay, UtcDay today, IceOrder order, std::vector<IceOrder>& orders) {
    const UtcDay firstDaily = firstDayOf(monthOf(today) - mostDailyMonths);
    const UtcDay first = newestDay ? *newestDay + std::chrono::days(1) : firstDaily;
    if (first < firstDaily && order.product->hasMonthlyCharts()) {
        order.days = {std::max(first, firstDayOf(monthOf(today) - mostMonthlyYears)),
                      firstDaily - std::chrono::days(1)};
        orders.push_back(order);
    }
    if (first <= today) {
        order.days = {std::max(first, firstDaily), today};
        order.isDaily = true;
        orders.push_back(order);
    }
}

} // namespace

std::vector<IceOrder> ordersToUpdate(const HeldIce& held, UtcDay today) {
    std::vector<IceOrder> orders;
    for (const Hemisphere hemisphere : {Hemisphere::South, Hemisphere::North}) {
        const std::optional<NamedChart> chart = newestNamedChart(held, hemisphere);
        const bool isAskedFor = held.hemisphere == hemisphere;
        if (chart || isAskedFor) {
            const std::optional<UtcDay> newestDay = std::max(chart ? std::optional(chart->lastDay()) : std::nullopt,
                                                             isAskedFor ? held.newestDay : std::nullopt);
            addOrdersAfter(newestDay, today, orderLike(chart, held, hemisphere), orders);
        }
    }
    return orders;
}

bool hasNamedCharts(const HeldIce& held) {
    return newestNamedChart(held, Hemisphere::South) || newestNamedChart(held, Hemisphere::North);
}

} // namespace polynya
