#include "planner/io/products/current_reader.h"

#include "planner/base/text.h"
#include "planner/io/backends/grib_file.h"
#include "planner/io/grids/axis_gaps.h"
#include "planner/io/grids/cf_axes.h"
#include "planner/io/products/dive_average.h"
#include "planner/io/products/velocity_variables.h"

#include <fmt/format.h>

#include <numeric>

namespace polynya {
namespace {

/// No sea runs this fast, so a larger value is a fill value that the file does not declare.
constexpr double fastestSeaKmh = 50;
constexpr std::size_t mostFilesNamed = 9;

double kmhPerUnit(const CfField& field, const std::string& givenUnits) {
    std::string plain = lowerCase(givenUnits.empty() ? field.units : givenUnits);
    for (const auto& [from, to] :
         std::initializer_list<std::pair<std::string_view, std::string_view>>{{"centi", "c"},
                                                                              {"metres", "m"},
                                                                              {"meters", "m"},
                                                                              {"metre", "m"},
                                                                              {"meter", "m"},
                                                                              {"second", "s"},
                                                                              {"sec", "s"},
                                                                              {" per ", "/"},
                                                                              {" ", ""},
                                                                              {".", ""},
                                                                              {"*", ""},
                                                                              {"^", ""},
                                                                              {"s-1", "/s"},
                                                                              {"h-1", "/h"}}) {
        plain = replaced(std::move(plain), from, to);
    }
    const auto kmh = parseQuantity("1" + plain, {{"m/s", kmhPerMetrePerSecond},
                                                 {"cm/s", kmhPerMetrePerSecond / 100},
                                                 {"mm/s", kmhPerMetrePerSecond / 1000},
                                                 {"km/h", 1},
                                                 {"knot", kmPerNauticalMile},
                                                 {"knots", kmPerNauticalMile}});
    if (!kmh) {
        throw Problem(ProblemCode::BadFile,
                      say("%1 in %2 has units \"%3\", not a speed like m s-1. Give its units (--current-units).",
                          field.name, field.path.string(), givenUnits.empty() ? field.units : givenUnits));
    }
    return *kmh;
}

/// One direction of the current at one time.
struct Component {
    std::shared_ptr<const CfField> field;
    std::size_t step;
    TimeStep days;
    double kmhPerUnit;

    /// The window lies on `grid`, and is all of it if that is not the field's own.
    std::vector<float> readKmh(double diveM, const Grid& grid, PixelWindow window) const {
        const Placement& placement = *field->placement;
        const bool isOnGrid = placement.grid()->sameAs(grid);
        window = isOnGrid ? window : placement.grid()->window();
        std::vector<float> values = placement.place(
            averagedOverDive(*field, step, placement.storedFor(window), diveM, fastestSeaKmh / kmhPerUnit), true,
            window);
        std::ranges::transform(values, values.begin(),
                               [this](float value) { return static_cast<float>(value * kmhPerUnit); });
        return isOnGrid ? values : resampled(values, *placement.grid(), grid);
    }
};

void turnToEastAndNorth(const CfField& field, const Grid& grid, std::vector<float>& first,
                        std::vector<float>& second) {
    const Placement& placement = *field.placement;
    auto [cosines, sines] = placement.axisDirections();
    if (std::vector<float> angles = cosines.empty() ? cosines : field.readCompanion("angle"); !angles.empty()) {
        const double radians =
            field.file().find("angle")->attributes.text("units").starts_with("deg") ? radiansPerDegree : 1;
        std::vector<float> part(angles.size());
        std::ranges::transform(angles, part.begin(),
                               [&](float angle) { return static_cast<float>(std::cos(angle * radians)); });
        cosines = placement.place(part, true);
        std::ranges::transform(angles, part.begin(),
                               [&](float angle) { return static_cast<float>(std::sin(angle * radians)); });
        sines = placement.place(part, true);
    }
    if (!cosines.empty() && !placement.grid()->sameAs(grid)) {
        cosines = resampled(cosines, *placement.grid(), grid);
        sines = resampled(sines, *placement.grid(), grid);
    }
    for (std::size_t i = 0; i < cosines.size(); ++i) {
        const float length = std::hypot(cosines[i], sines[i]);
        std::tie(first[i], second[i]) = std::pair((first[i] * cosines[i] - second[i] * sines[i]) / length,
                                                  (first[i] * sines[i] + second[i] * cosines[i]) / length);
    }
}

/// Whether the file's rows may run other than east.
bool isAskew(const Placement& placement) {
    return placement.isRegridded() || dynamic_cast<const PolarGrid*>(placement.grid().get()) != nullptr;
}

/// Reads both directions of one time.
class PairReader {
public:
    PairReader(Component u, Component v, std::shared_ptr<const Grid> grid, std::shared_ptr<const AxisGaps> gaps,
               double diveM)
        : u_(std::move(u)), v_(std::move(v)), grid_(std::move(grid)), gaps_(std::move(gaps)), diveM_(diveM) {}

    CurrentField field() const {
        // A glider crosses one of these in a month or two.
        constexpr int sheetSide = 128;
        const SheetCuts cuts =
            isPixelByPixel() ? u_.field->placement->cuts(sheetSide) : SheetCuts::none(*gaps_->grid());
        const WindowReader<Velocity> read = inSheets<Velocity>(cuts, cacheKey(), *this);
        // A field that was lost must not pass for land.
        const Lazy<bool> hasAny([read, whole = gaps_->grid()->window()] { return hasAnyIn(whole, read); });
        return {gaps_->grid(), [read, hasAny, path = u_.field->path](PixelWindow window) {
                    std::vector<Velocity> values = read(window);
                    if (std::ranges::none_of(values, &Velocity::isMeasured) && !*hasAny) {
                        throw badFile(path, say("every current in it is missing"));
                    }
                    return values;
                }};
    }

    std::vector<Velocity> operator()(PixelWindow sheet) const {
        const PixelWindow window = isPixelByPixel() ? sheet : grid_->window();
        std::vector<float> east = u_.readKmh(diveM_, *grid_, window);
        std::vector<float> north = v_.readKmh(diveM_, *grid_, window);
        if (needsTurning()) {
            turnToEastAndNorth(*u_.field, *grid_, east, north);
        }
        return isPixelByPixel() ? paired(east, north) : paired(gaps_->spread(east), gaps_->spread(north));
    }

private:
    /// From the middle row on, since the rows nearest a pole are often all land.
    static bool hasAnyIn(PixelWindow whole, const WindowReader<Velocity>& read) {
        bool isFound = false;
        for (const int first : {whole.rows / 2, 0}) {
            whole.within({0, first, whole.columns, whole.rows}).forEachTile([&](PixelWindow tile) {
                isFound = isFound || std::ranges::any_of(read(tile), &Velocity::isMeasured);
            });
        }
        return isFound;
    }

    bool needsTurning() const {
        return isAskew(*u_.field->placement) && frameOf(u_.field->file(), u_.field->variable()).followsGrid;
    }

    /// Whether each pixel comes from that same pixel of the files.
    bool isPixelByPixel() const {
        return u_.field->placement == v_.field->placement && !u_.field->placement->isRegridded() &&
               gaps_->grid() == grid_ && !needsTurning();
    }

    std::string cacheKey() const {
        const std::vector<std::size_t>& chunk = u_.field->variable().chunk;
        const bool hasLargeChunks =
            std::reduce(chunk.begin(), chunk.end(), std::size_t{1}, std::multiplies()) > mostPixelsReadWhole / 4;
        const bool isCostly = !isPixelByPixel() || hasLargeChunks || (diveM_ > 0 && u_.field->levels() != nullptr);
        const std::string other = isCostly ? v_.field->cacheKey(v_.step, "") : "";
        return other.empty()
                   ? ""
                   : u_.field->cacheKey(u_.step, fmt::format("currents {} {} {}", diveM_, u_.kmhPerUnit, other));
    }

    Component u_;
    Component v_;
    std::shared_ptr<const Grid> grid_;
    std::shared_ptr<const AxisGaps> gaps_;
    double diveM_;
};

/// On a staggered grid, the centres have the first direction's latitudes and the second's longitudes.
std::shared_ptr<const Grid> commonGrid(const Placement& u, const Placement& v) {
    const auto* first = dynamic_cast<const LatLonGrid*>(u.grid().get());
    const auto* second = dynamic_cast<const LatLonGrid*>(v.grid().get());
    return first != nullptr && second != nullptr && !first->sameAs(*second)
               ? std::make_shared<const LatLonGrid>(first->lats(), second->lons())
               : u.grid();
}

Problem noCurrentsIn(const ArrayFile& file, const std::string& given) {
    const Message names = namesOfMaps(file);
    return {ProblemCode::BadFile,
            given.empty()
                ? say("%1 has no eastward or northward current, such as uo and vo; ice drift and wind are not "
                      "taken for it. It has: %2. If two of those are the current's parts, name them "
                      "(--current-variables).",
                      file.path().string(), names)
                : say("%1 has no variable named \"%2\". It has: %3.", file.path().string(), given, names)};
}

void addSteps(const std::shared_ptr<CfField>& field, const std::string& givenUnits, std::vector<Component>& steps) {
    // Any true range of currents holds this much each way.
    constexpr double commonKmh = 1;
    const double scale = kmhPerUnit(*field, givenUnits);
    field->dropValidRangeUnlessItHolds(-commonKmh / scale, commonKmh / scale);
    for (std::size_t step = 0; step < std::max<std::size_t>(field->steps.size(), 1); ++step) {
        steps.push_back({field, step, field->steps.empty() ? TimeStep{} : field->steps[step], scale});
    }
}

void warnOfCurrents(const CfField& u, double diveM, std::vector<Message>& warnings) {
    const ArrayAttributes& attributes = u.variable().attributes;
    std::ranges::copy(u.warnings, std::back_inserter(warnings));
    if (contains(lowerCase(attributes.text("long_name")), "anomal") ||
        contains(attributes.text("standard_name"), "for_geoid") || u.name == "ugosa") {
        warnings.push_back(
            say("%1 in %2 seems to be an anomaly, which leaves out the mean current. Use the absolute velocities.",
                u.name, u.path.string()));
    }
    if (const double deepest = deepestLevelM(u); diveM > 1.5 * deepest + 10) {
        warnings.push_back(say("The currents in %1 reach only %2 m, and stand for the whole dive to %3 m.",
                               u.path.string(), std::round(deepest), diveM));
    }
    if (const VectorFrame frame = frameOf(u.file(), u.variable()); frame.isGuessed && isAskew(*u.placement)) {
        warnings.push_back(
            frame.followsGrid
                ? say("%1 in %2 is called zonal, but lies on a model's own grid, so it is taken to run along that "
                      "grid.",
                      u.name, u.path.string())
                : say("%1 in %2 is called zonal, so it is taken to point east, though its grid's rows do not.",
                      u.name, u.path.string()));
    }
}

} // namespace

std::shared_ptr<const ArrayFile> openCurrentFile(const Path& path) {
    if (auto file = openArrayFile(path)) {
        return file;
    }
    if (!GribFile::hasSignature(path)) {
        throw badFile(path, say("it is not a NetCDF, Zarr or GRIB file"));
    }
    return std::make_shared<const GribFile>(path);
}

std::vector<CurrentSource> openCurrents(std::span<const std::shared_ptr<const ArrayFile>> files, double diveM,
                                        const ReadOptions& options, Ocean& ocean) {
    const std::vector<std::string_view> given = split(options.hints.variable, ',');
    if (!options.hints.variable.empty() && given.size() != 2) {
        throw Problem(ProblemCode::BadUsage, say("Name two variables for the currents, like uo,vo."));
    }
    std::array<std::vector<Component>, 2> parts;
    std::size_t passedOver = 0;
    for (const auto& file : files) {
        const std::size_t before = parts[0].size() + parts[1].size();
        for (std::size_t way = 0; way < parts.size(); ++way) {
            if (const ArrayVariable* variable = given.size() == 2 ? firstNamed(mapsIn(*file), {trimmed(given[way])})
                                                                  : velocityIn(*file, way == 0)) {
                addSteps(std::make_shared<CfField>(file, *variable, options), options.hints.units, parts[way]);
            }
        }
        if (parts[0].size() + parts[1].size() == before) {
            if (++passedOver == files.size()) {
                throw noCurrentsIn(*file, options.hints.variable);
            }
            if (passedOver <= mostFilesNamed) {
                ocean.warnings.push_back(say("%1 has no currents, and is passed over.", file->path().string()));
            }
        }
    }
    if (passedOver > mostFilesNamed) {
        ocean.warnings.push_back(say("%1 more files have no currents.", passedOver - mostFilesNamed));
    }
    auto& [east, north] = parts;
    const auto firstDay = [](const Component& component) { return component.days.begin; };
    for (std::vector<Component>& part : parts) {
        std::ranges::stable_sort(part, {}, [](const Component& each) {
            return std::tuple(each.days.begin, each.days.moment, each.days.issued);
        });
    }
    if (!std::ranges::equal(east, north, {}, firstDay, firstDay)) {
        throw Problem(ProblemCode::BadFile,
                      say("The currents in %1 have %2 eastward and %3 northward fields, which do not pair up by "
                          "date. Give both directions for the same dates.",
                          files.front()->path().string(), east.size(), north.size()));
    }
    const CfField& u = *east.front().field;
    const CfField& v = *north.front().field;
    warnOfCurrents(u, diveM, ocean.warnings);
    ocean.currentReadings = {
        u.reading(Message::verbatim(options.hints.units.empty() ? u.units : options.hints.units))};
    ocean.currentReadings.front().variable += ',' + v.name;
    const std::shared_ptr<const Grid> grid = commonGrid(*u.placement, *v.placement);
    const auto gaps = std::make_shared<const AxisGaps>(grid);
    std::vector<CurrentSource> sources;
    for (std::size_t i = 0; i < east.size(); ++i) {
        if (east[i].field->placement != u.placement || north[i].field->placement != v.placement) {
            throw badFile(east[i].field->path,
                          say("%1 is on another grid than the other currents", east[i].field->name));
        }
        sources.push_back({east[i].days.begin, east[i].days.end,
                           [reader = PairReader(east[i], north[i], grid, gaps, diveM)] { return reader.field(); },
                           east[i].days.moment, east[i].days.issued});
    }
    return sources;
}

} // namespace polynya
