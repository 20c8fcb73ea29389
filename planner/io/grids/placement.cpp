#include "planner/io/grids/placement.h"

#include "planner/base/text.h"
#include "planner/io/grids/disk_cache.h"

#include <fmt/format.h>

#include <numeric>

namespace polynya {
namespace {

constexpr double mostPixelsRead = 24e6;
constexpr double mostPixelsRegridded = 6e6;

template <class Value>
std::size_t hashOfAll(const std::vector<Value>& values) {
    return std::hash<std::string_view>()(
        {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(Value)});
}

/// From the first value that is wanted to the last, with two more each side; all of them if none is.
template <class Wanted>
Slice sliceWhere(const std::vector<double>& values, const Wanted& isWanted) {
    const auto first = std::ranges::find_if(values, isWanted);
    if (first == values.end()) {
        return {0, values.size()};
    }
    const std::size_t start = std::max<std::size_t>(first - values.begin(), 2) - 2;
    return {start, std::min<std::size_t>(values.rend() - std::find_if(values.rbegin(), values.rend(), isWanted) + 2,
                                         values.size()) -
                       start};
}

std::pair<Slice, Slice> windowOf(const Layout& layout, const std::optional<GeoBox>& region) {
    constexpr double marginDegrees = 1;
    const GeoBox box = region.value_or(GeoBox{});
    const GeoBox wider{box.west - marginDegrees, box.east + marginDegrees, box.south - marginDegrees,
                       box.north + marginDegrees};
    if (!layout.projection) {
        return {sliceWhere(layout.x, [&](double lon) { return wider.contains({box.south, lon}); }),
                sliceWhere(layout.y, [&](double lat) { return wider.contains({lat, box.west}); })};
    }
    if (!region || !layout.projection->polar) {
        return {{0, layout.x.size()}, {0, layout.y.size()}};
    }
    std::vector<double> xs;
    std::vector<double> ys;
    for (int step = 0; step <= 360; ++step) {
        for (const double lat : {wider.south, wider.north}) {
            const PlanePoint point =
                layout.projection->polar->toPlane({lat, std::lerp(wider.west, wider.east, step / 360.0)}) *
                    (1 / layout.projection->kmPerUnit) +
                layout.projection->pole;
            xs.push_back(point.x);
            ys.push_back(point.y);
        }
    }
    const auto within = [](const std::vector<double>& edge) {
        return [ends = std::ranges::minmax(edge)](double value) { return value >= ends.min && value <= ends.max; };
    };
    return {sliceWhere(layout.x, within(xs)), sliceWhere(layout.y, within(ys))};
}

/// Each index that is kept lies in the middle of the run that it stands for, as GDAL has it.
void thin(Slice& slice, std::size_t stride, std::vector<double>& values) {
    stride = std::clamp<std::size_t>(slice.count / 2, 1, stride);
    slice = {slice.start + stride / 2, slice.count / stride, stride};
    for (std::size_t i = 0; i < slice.count; ++i) {
        values[i] = values[slice.start + i * stride];
    }
    values.resize(slice.count);
}

/// Puts the values in rising order, and gives where each came from.
std::vector<std::size_t> sortAxis(std::vector<double>& values) {
    std::vector<std::size_t> order(values.size());
    std::ranges::iota(order, 0);
    if (values.front() > values.back()) {
        std::ranges::reverse(values);
        std::ranges::reverse(order);
    }
    return order;
}

/// Cuts one axis of a grid at the starts of the file's chunks, about every `wanted` pixels.
std::vector<int> cutsAlong(const std::vector<std::size_t>& order, Slice slice, int chunk, int wanted) {
    // A longer sheet could pass the limit on values read at once.
    constexpr int longest = 4608;
    const std::size_t step = std::min((wanted + chunk - 1) / chunk * chunk, longest);
    std::vector<int> cuts{0};
    for (std::size_t i = 1; i < order.size(); ++i) {
        if ((slice.start / slice.stride + order[i]) / step != (slice.start / slice.stride + order[i - 1]) / step) {
            cuts.push_back(static_cast<int>(i));
        }
    }
    cuts.push_back(static_cast<int>(order.size()));
    return cuts;
}

bool rises(const std::vector<double>& values) {
    return values.size() > 1 &&
           std::ranges::adjacent_find(values, [](double a, double b) { return !(a < b); }) == values.end();
}

} // namespace

std::shared_ptr<const Placement> Placement::of(Layout layout, const ReadOptions& options, const Path& file) {
    auto placement = std::make_shared<Placement>();
    if (layout.curved) {
        placement->columns_ = {0, static_cast<std::size_t>(layout.curved->columns)};
        placement->rows_ = {0, static_cast<std::size_t>(layout.curved->rows)};
    } else {
        std::tie(placement->columns_, placement->rows_) = windowOf(layout, options.region);
        const double mostUnchanged = options.keepsEveryPixel ? INFINITY : mostPixelsRead;
        const double most = layout.projection && !layout.projection->polar ? mostPixelsRegridded : mostUnchanged;
        const auto stride = static_cast<std::size_t>(std::max(
            std::ceil(std::sqrt(static_cast<double>(placement->columns_.count * placement->rows_.count) / most)),
            1.0));
        thin(placement->columns_, stride, layout.x);
        thin(placement->rows_, stride, layout.y);
    }
    if (placement->columns_.count < 2 || placement->rows_.count < 2) {
        throw badFile(file, say("its grid needs two or more points each way"));
    }
    placement->key_ = fmt::format("{:x} {:x} {:x} {:x} {} {} {} {}", hashOfAll(layout.x), hashOfAll(layout.y),
                                  layout.curved ? hashOfAll(layout.curved->centres) : 0,
                                  std::hash<std::string>()(layout.projection ? layout.projection->wkt : ""),
                                  placement->columns_.start, placement->columns_.count, placement->rows_.start,
                                  placement->rows_.stride);
    placement->chunk_ = layout.chunk;
    static std::mutex mutex;
    static std::map<std::string, std::weak_ptr<const Placement>> made;
    const std::scoped_lock lock(mutex);
    if (auto known = made[placement->key_].lock()) {
        return known;
    }
    if (layout.curved) {
        placement->description_ = say("curved, with a position for each pixel");
        layout.curved->dropPlaceholders();
        placement->placeCurved(std::move(*layout.curved), file);
    } else if (!layout.projection) {
        placement->description_ = say("latitude and longitude");
        placement->placeDegrees(layout, file);
    } else if (placement->description_ = Message::verbatim(layout.projection->title);
               !placement->placePolar(layout)) {
        // Uneven pixels are regridded, which needs them all at once.
        if (static_cast<double>(placement->storedWhole().size()) > mostPixelsRead) {
            throw badFile(file, say("its pixels are too many to regrid, and not even squares"));
        }
        placement->runsAgainstX_ = layout.x.front() > layout.x.back();
        placement->placeCurved(layout.projection->unproject(layout.x, layout.y), file);
    }
    placement->spacingKm_ = placement->curved_ ? placement->spacingKm_ : placement->grid_->spacingKm();
    placement->description_ = say("%1 × %2 pixels of %3 km; %4", placement->columns_.count, placement->rows_.count,
                                  rounded(placement->spacingKm_, 2), placement->description_);
    made[placement->key_] = placement;
    return placement;
}

void Placement::placeDegrees(const Layout& layout, const Path& file) {
    std::vector<double> lons = layout.x;
    std::vector<double> lats = layout.y;
    for (std::size_t i = 1; i < lons.size(); ++i) {
        lons[i] = lons[i - 1] + wrapLongitude(layout.x[i] - layout.x[i - 1]);
    }
    columnOrder_ = sortAxis(lons);
    rowOrder_ = sortAxis(lats);
    // Some global files repeat their first column at the end.
    while (lons.back() > lons.front() + 360 - 1e-3) {
        lons.pop_back();
        columnOrder_.pop_back();
    }
    if (!rises(lons) || !rises(lats) || std::max(-lats.front(), lats.back()) > 90.001 ||
        std::ranges::any_of(layout.x, [](double lon) { return std::abs(lon) > 1000; })) {
        throw badFile(file, say("its latitudes and longitudes are not degrees in order"));
    }
    grid_ = std::make_shared<const LatLonGrid>(std::move(lats), std::move(lons));
}

bool Placement::placePolar(const Layout& layout) {
    const FileProjection& projection = *layout.projection;
    std::vector<double> x = layout.x;
    std::vector<double> y = layout.y;
    columnOrder_ = sortAxis(x);
    rowOrder_ = sortAxis(y);
    std::ranges::reverse(rowOrder_);
    const double step = (x.back() - x.front()) / static_cast<double>(x.size() - 1);
    const auto isEven = [step](const std::vector<double>& values) {
        double index = 0;
        return std::ranges::all_of(
            values, [&](double value) { return std::abs(value - values.front() - step * index++) < 0.01 * step; });
    };
    // To the metre, so that coordinates in single precision give the product's own grid.
    const auto km = [&](double units) { return rounded(units * projection.kmPerUnit, 3); };
    if (!projection.polar || !isEven(x) || !isEven(y) || !(km(step) > 0 && km(step) < 1000)) {
        return false;
    }
    grid_ = std::make_shared<const PolarGrid>(
        *projection.polar,
        PlanePoint{km(x.front() - step / 2 - projection.pole.x), km(y.back() + step / 2 - projection.pole.y)},
        rounded(step * projection.kmPerUnit, 6), static_cast<int>(x.size()), static_cast<int>(y.size()));
    return true;
}

void Placement::placeCurved(CurvedGrid curved, const Path& file) {
    curved_ = std::make_shared<const CurvedGrid>(std::move(curved));
    spacingKm_ = curved_->spacingKm();
    if (!(spacingKm_ > 0)) {
        throw badFile(file, say("its coordinates do not form a grid on the globe"));
    }
    grid_ = curved_->target();
    sources_ = Lazy<std::vector<float>>(
        [this] { return DiskCache().get("placement " + key_, [this] { return curved_->locate(*grid_); }); });
}

PixelWindow Placement::storedFor(PixelWindow window) const {
    if (sources_) {
        return storedWhole();
    }
    return {static_cast<int>(std::min(columnOrder_[window.column], columnOrder_[window.endColumn() - 1])),
            static_cast<int>(std::min(rowOrder_[window.row], rowOrder_[window.endRow() - 1])), window.columns,
            window.rows};
}

SheetCuts Placement::cuts(int side) const {
    if (sources_) {
        return SheetCuts::none(*grid_);
    }
    // A file in strips gives wide sheets, which are then less tall.
    const int rows = std::clamp(side * side / std::max(chunk_.column, side), PixelWindow::tileSide, side);
    return {cutsAlong(columnOrder_, columns_, chunk_.column, side), cutsAlong(rowOrder_, rows_, chunk_.row, rows)};
}

std::vector<float> Placement::place(std::span<const float> stored, bool isSmooth, PixelWindow window) const {
    if (sources_) {
        return cutOut(place(stored, isSmooth), grid_->window(), window);
    }
    return reordered(stored, storedFor(window), window);
}

std::vector<float> Placement::reordered(std::span<const float> stored, PixelWindow from, PixelWindow window) const {
    std::vector<float> values(window.size());
    const auto left = static_cast<int>(std::min(columnOrder_[window.column], columnOrder_[window.endColumn() - 1]));
    for (int row = window.row; row < window.endRow(); ++row) {
        const std::span line = stored.subspan(from.indexOf(left, static_cast<int>(rowOrder_[row])), window.columns);
        float* target = &values[window.indexOf(window.column, row)];
        if (columnOrder_.front() < columnOrder_.back()) {
            std::ranges::copy(line, target);
        } else {
            std::ranges::reverse_copy(line, target);
        }
    }
    return values;
}

std::vector<float> Placement::place(std::span<const float> stored, bool isSmooth) const {
    if (!sources_) {
        return reordered(stored, storedWhole(), grid_->window());
    }
    std::vector<float> values(grid_->size(), NAN);
    const std::vector<float>& sources = *sources_;
    for (std::size_t pixel = 0; pixel < values.size(); ++pixel) {
        if (const GridPoint at{sources[2 * pixel], sources[2 * pixel + 1]}; !std::isnan(at.column)) {
            values[pixel] = isSmooth ? interpolatedAt(stored, static_cast<int>(columns_.count), false, at)
                                     : stored[std::lround(at.row) * columns_.count + std::lround(at.column)];
        }
    }
    return values;
}

std::vector<bool> Placement::coverage() const {
    std::vector<bool> isCovered(grid_->size(), true);
    const std::vector<float> none;
    const std::vector<float>& sources = sources_ ? *sources_ : none;
    for (std::size_t pixel = 0; pixel < sources.size() / 2; ++pixel) {
        isCovered[pixel] = !std::isnan(sources[2 * pixel]);
    }
    return isCovered;
}

std::array<std::vector<float>, 2> Placement::axisDirections() const {
    std::array<std::vector<float>, 2> directions;
    if (curved_) {
        std::vector<float> both = curved_->axisDirections();
        std::ranges::transform(both, both.begin(), [this](float part) { return runsAgainstX_ ? -part : part; });
        return {place(std::span(both).first(both.size() / 2), true),
                place(std::span(both).last(both.size() / 2), true)};
    }
    const auto* polar = dynamic_cast<const PolarGrid*>(grid_.get());
    for (std::size_t pixel = 0; polar != nullptr && pixel < grid_->size(); ++pixel) {
        const PlanePoint east = polar->projection().turned({1, 0}, polar->centreOf(pixel).lon);
        directions[0].push_back(static_cast<float>(east.x));
        directions[1].push_back(static_cast<float>(-east.y));
    }
    return directions;
}

} // namespace polynya
