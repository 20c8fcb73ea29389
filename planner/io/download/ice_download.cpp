#include "planner/io/download/ice_download.h"

#include "planner/base/text.h"
#include "planner/io/backends/user_folders.h"
#include "planner/io/download/chart_fetcher.h"

namespace polynya {
namespace {

constexpr int mostFailuresRunning = 3;
constexpr std::chrono::days newestWithin(30);
/// A chart may take this long after its last day to be published.
constexpr std::chrono::days dailyDelay(7);
constexpr std::chrono::days monthlyDelay(15);

struct RemoteChart {
    std::string date;
    std::string path;
    bool canExist;
    /// A server that holds the product has this one, or else the day's before.
    bool isDue;

    Path fileIn(const Path& folder) const { return folder / Path(path).filename(); }
};

RemoteChart chartOf(const IceOrder& order, UtcDay day, bool isDaily, UtcDay today) {
    const ChartProduct& product = *order.product;
    const UtcDay first = isDaily ? day : firstDayOf(monthOf(day));
    const UtcDay last = isDaily ? day : firstDayOf(nextMonth(monthOf(day))) - std::chrono::days(1);
    const bool touchesOutage = last >= product.outage.first && first <= product.outage.second;
    const bool mayBeSkipped = isDaily && day < product.everyDayFrom && order.days && day == order.days->first;
    return {.date = isDaily ? formatDate(day) : formatMonth(monthOf(day)),
            .path = product.pathOf(order.hemisphere, day, isDaily),
            .canExist = last >= product.firstDay && first <= today && !(isDaily && touchesOutage),
            .isDue = first >= product.firstDay && !touchesOutage && !mayBeSkipped &&
                     last + (isDaily ? dailyDelay : monthlyDelay) < today};
}

std::vector<RemoteChart> chartsOf(const IceOrder& order, UtcDay today) {
    std::vector<RemoteChart> charts;
    if (!order.days) {
        for (UtcDay day = today; day > today - newestWithin; day -= std::chrono::days(1)) {
            charts.push_back(chartOf(order, day, true, today));
        }
        return charts;
    }
    const auto [first, last] = *order.days;
    if (first > last || daysBetween(first, last) > 40'000) {
        throw Problem(ProblemCode::BadUsage,
                      say("The first date must not be after the last, nor over a century before it."));
    }
    if (!order.isDaily && !order.product->hasMonthlyCharts()) {
        throw Problem(ProblemCode::BadUsage,
                      say("%1 has no monthly charts. Ask for daily ones.", order.product->title));
    }
    for (UtcDay day = first; day <= last;
         day = order.isDaily ? day + std::chrono::days(1) : firstDayOf(nextMonth(monthOf(day)))) {
        charts.push_back(chartOf(order, day, order.isDaily, today));
    }
    return charts;
}

/// One order on its way.
class OrderRun {
public:
    OrderRun(const IceOrder& order, UtcDay today, const std::stop_token& stop)
        : order_(order), stop_(stop), charts_(chartsOf(order, today)), fetcher_(order, stop) {
        if (const auto& held = order.heldChart) {
            heldPath_ = order.product->pathOf(order.hemisphere, held->day, !held->isMonthly);
        }
    }

    DownloadResult run(StepCounter& counter) {
        makeFolder(order_.folder);
        for (auto chart = charts_.begin();
             chart != charts_.end() && failuresRunning_ < mostFailuresRunning && (order_.days || !hasAny());
             ++chart) {
            throwIfStopped(stop_);
            take(*chart);
            counter.step();
        }
        if (hasAny()) {
            result_.folders = {order_.folder};
        }
        if (!result_.failure && isProductGone()) {
            result_.failure = Problem(
                ProblemCode::CannotRead,
                say("The server has none of the charts that it should have, such as %1. They may have been renamed "
                    "or "
                    "moved. Check the address and look for a newer Polynya, or fetch them with a browser and open "
                    "their folder.",
                    fetcher_.addressOf(*overduePath_)));
        }
        return result_;
    }

private:
    bool hasAny() const { return result_.downloaded + result_.kept > 0; }

    void take(const RemoteChart& chart) {
        try {
            if (isWholeChart(chart.fileIn(order_.folder))) {
                ++result_.kept;
                heldPath_ = chart.path;
                overduePath_.reset();
            } else if (chart.canExist && fetcher_.fetch(chart.path)) {
                ++result_.downloaded;
            } else {
                result_.missing.push_back(chart.date);
                overduePath_ = chart.isDue ? chart.path : overduePath_;
            }
            failuresRunning_ = 0;
        } catch (const Problem& problem) {
            if (problem.code() != ProblemCode::CannotRead) {
                throw;
            }
            result_.failure = result_.failure.value_or(problem);
            ++failuresRunning_;
        }
    }

    /// A server that still has a chart which is held here has only a gap in its record.
    bool isProductGone() {
        return result_.downloaded == 0 && overduePath_ && (!heldPath_ || fetcher_.isGone(*heldPath_));
    }

    const IceOrder& order_;
    const std::stop_token& stop_;
    std::vector<RemoteChart> charts_;
    ChartFetcher fetcher_;
    DownloadResult result_;
    int failuresRunning_ = 0;
    /// The last chart that was here already, and a missing one after it that is due.
    std::optional<std::string> heldPath_;
    std::optional<std::string> overduePath_;
};

void addTo(DownloadResult& all, const DownloadResult& part) {
    all.downloaded += part.downloaded;
    all.kept += part.kept;
    std::ranges::copy(part.missing, std::back_inserter(all.missing));
    for (const Path& folder : part.folders) {
        if (std::ranges::count(all.folders, folder) == 0) {
            all.folders.push_back(folder);
        }
    }
    all.failure = all.failure ? all.failure : part.failure;
}

} // namespace

Message DownloadResult::summary() const {
    return say("%1 charts downloaded, %2 already there, and %3 that do not exist.", downloaded, kept,
               missing.size());
}

Message sizeOf(std::span<const IceOrder> orders, UtcDay today) {
    std::ptrdiff_t files = 0;
    double megabytes = 0;
    for (const IceOrder& order : orders) {
        const auto count =
            !order.days ? 1 : std::ranges::count_if(chartsOf(order, today), [&](const RemoteChart& chart) {
                std::error_code error;
                return chart.canExist && !std::filesystem::exists(chart.fileIn(order.folder), error);
            });
        files += count;
        megabytes += static_cast<double>(count) * order.product->megabytesEach[static_cast<int>(order.hemisphere)];
    }
    return say("%1 files to fetch, about %2 MB.", files, rounded(megabytes, 1));
}

DownloadResult download(std::span<const IceOrder> orders, UtcDay today, const std::stop_token& stop,
                        const OnProgress& progress) {
    std::size_t charts = 0;
    for (const IceOrder& order : orders) {
        charts += chartsOf(order, today).size();
    }
    StepCounter counter(progress, charts);
    DownloadResult result;
    for (const IceOrder& order : orders) {
        addTo(result, OrderRun(order, today, stop).run(counter));
    }
    return result;
}

} // namespace polynya
