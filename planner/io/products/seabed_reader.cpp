#include "planner/io/products/seabed_reader.h"

#include "planner/base/text.h"
#include "planner/io/grids/axis_gaps.h"
#include "planner/io/grids/cf_axes.h"
#include "planner/io/grids/cf_field.h"
#include "planner/io/grids/disk_cache.h"
#include "planner/io/grids/raster_field.h"

namespace polynya {
namespace {

/// Deeper than any sea, so a fill value that the file does not declare.
constexpr float deepestSeaM = 12000;

const ArrayVariable& seabedIn(const ArrayFile& file) {
    const std::vector<const ArrayVariable*> maps = mapsIn(file);
    const auto standard = std::ranges::find_if(maps, [](const ArrayVariable* map) {
        const std::string name = map->attributes.text("standard_name");
        return name.starts_with("height_above_") || name.starts_with("sea_floor_depth_below_") ||
               name == "bedrock_altitude";
    });
    const ArrayVariable* found =
        standard != maps.end()
            ? *standard
            : firstNamed(maps, {"elevation", "z", "depth", "deptho", "bathymetry", "bathy", "rose", "altitude",
                                "topo", "bed", "h", "Band1", file.path().stem().string()});
    if (found == nullptr) {
        throw badFile(file.path(), say("it has no seabed variable, such as elevation or depth"));
    }
    return *found;
}

/// Up to this many pixels, it is read at once.
constexpr std::size_t mostSoundingsAtOnce = 4'000'000;

using FieldOpener = std::function<std::shared_ptr<const Field>(const ReadOptions&)>;

/// As the file has them, times `factor`.
std::vector<float> soundingsIn(const Field& field, PixelWindow window, float factor) {
    std::vector<float> stored = field.readWindow(0, 0, field.placement->storedFor(window));
    std::ranges::transform(stored, stored.begin(), [factor](float value) {
        return std::abs(value) > deepestSeaM || value == -9999 ? NAN : value * factor;
    });
    return field.placement->place(stored, true, window);
}

std::vector<float> allSoundingsIn(const Field& field) {
    const Placement& placement = *field.placement;
    return DiskCache().get(placement.rows().stride > 1 || placement.isRegridded() ? field.cacheKey(0, "seabed")
                                                                                  : "",
                           [&] { return soundingsIn(field, placement.grid()->window(), 1); });
}

/// Patches spread evenly over the grid.
std::vector<float> someSoundingsIn(const Field& field) {
    constexpr int patchesEachWay = 5;
    constexpr int patchSide = 64;
    return DiskCache().get(field.cacheKey(0, "seabed patches"), [&] {
        const PixelWindow whole = field.placement->grid()->window();
        std::vector<float> values;
        for (int patch = 0; patch < patchesEachWay * patchesEachWay; ++patch) {
            const auto startAlong = [&](int length, int index) {
                return length * (2 * index + 1) / (2 * patchesEachWay);
            };
            const PixelWindow window{startAlong(whole.columns, patch % patchesEachWay),
                                     startAlong(whole.rows, patch / patchesEachWay), patchSide, patchSide};
            std::ranges::copy(soundingsIn(field, window.within(whole), 1), std::back_inserter(values));
        }
        return values;
    });
}

Seabed heldWhole(const Field& field, std::vector<float> values, float metresDeep) {
    std::ranges::transform(values, values.begin(), [metresDeep](float value) { return value * metresDeep; });
    const AxisGaps gaps(field.placement->grid());
    return {gaps.grid(), gaps.grid() == field.placement->grid() ? std::move(values) : gaps.spread(values)};
}

/// The depth in metres of one of the file's units. `words` are what the file calls it. A "depth" whose values
/// nearly all lie below zero is a height.
float metresDeepPerUnit(const Field& field, std::span<const float> values, const std::string& words,
                        const ReadHints& hints, Ocean& ocean) {
    const auto below = std::ranges::count_if(values, [](float value) { return value < 0; });
    const auto above = std::ranges::count_if(values, [](float value) { return value > 0; });
    const bool isNamedHeight = contains(words, "height") || contains(words, "elevation") ||
                               contains(words, "altitude") || words.ends_with(" up");
    const bool isNamedDepth = !isNamedHeight && (contains(words, "depth") || words.ends_with(" down"));
    bool holdsHeights = isNamedHeight || (isNamedDepth ? below > 4 * above : 20 * below > above);
    if (const std::string given = lowerCase(hints.units); given == "height" || given == "depth") {
        holdsHeights = given == "height";
    } else if (!given.empty()) {
        throw Problem(ProblemCode::BadUsage,
                      say("The seabed is given as height or depth, not \"%1\".", hints.units));
    } else if (!isNamedHeight && !isNamedDepth && below > 0 && below < above) {
        ocean.warnings.push_back(
            holdsHeights ? say("%1 does not say which way is up. Values below zero are taken for the sea.",
                               field.path.string())
                         : say("%1 does not say which way is up. Values above zero are taken for the sea.",
                               field.path.string()));
    }
    const std::string units = lowerCase(field.units);
    const float metres = (units == "ft" || units == "feet" ? 0.3048F : (units == "km" ? 1000.0F : 1.0F)) *
                         (holdsHeights ? -1.0F : 1.0F);

    std::ranges::copy(field.warnings, std::back_inserter(ocean.warnings));
    if (!isNamedHeight && !isNamedDepth && below == 0 &&
        std::ranges::none_of(values, [](float value) { return std::abs(value) > 255; })) {
        ocean.warnings.push_back(say("%1 has only values from 0 to 255, and may not be a seabed at all. It may be "
                                     "a shaded picture: load the depths themselves.",
                                     field.path.string()));
    }

    ocean.seabedReadings = {field.reading(holdsHeights ? say("heights, with the sea below zero")
                                                       : say("depths, with the sea above zero"))};
    return metres;
}

Seabed seabedFrom(const FieldOpener& open, const std::string& words, const ReadOptions& options, Ocean& ocean) {
    // 250 km of a fine seabed.
    constexpr int sheetSide = 512;
    ReadOptions everyPixel = options;
    everyPixel.keepsEveryPixel = true;
    std::shared_ptr<const Field> field = open(everyPixel);
    const std::shared_ptr<const Grid> grid = field->placement->grid();
    if (grid->size() > mostSoundingsAtOnce && !field->placement->isRegridded() && AxisGaps(grid).grid() == grid) {
        const float metres = metresDeepPerUnit(*field, someSoundingsIn(*field), words, options.hints, ocean);
        return {grid,
                inSheets<float>(field->placement->cuts(sheetSide),
                                field->cacheKey(0, "seabed " + std::to_string(metres)),
                                [field, metres](PixelWindow sheet) { return soundingsIn(*field, sheet, metres); }),
                Lazy<Seabed>([open, options, metres] {
                    const auto thinned = open(options);
                    return heldWhole(*thinned, allSoundingsIn(*thinned), metres);
                })};
    }
    field = grid->size() > mostSoundingsAtOnce ? open(options) : field;
    std::vector<float> values = allSoundingsIn(*field);
    const float metres = metresDeepPerUnit(*field, values, words, options.hints, ocean);
    if (field->placement->rows().stride > 1) {
        ocean.warnings.push_back(say("%1 is so large that it is read every %2 km, which may miss a shoal. Give a "
                                     "region to read it in more detail.",
                                     field->path.string(), rounded(field->placement->spacingKm(), 1)));
    }
    return heldWhole(*field, std::move(values), metres);
}

} // namespace

Seabed readSeabed(const Path& path, const ReadOptions& options, Ocean& ocean) {
    if (const auto file = openArrayFile(path)) {
        return readSeabed(file, options, ocean);
    }
    const auto open = [path](const ReadOptions& how) {
        auto field = std::make_shared<const RasterField>(path, how);
        if (field->name.empty() || field->isPicture()) {
            throw badFile(path, say("it is a picture, not one band of heights or depths"));
        }
        return field;
    };
    return seabedFrom(open, "", options, ocean);
}

Seabed readSeabed(const std::shared_ptr<const ArrayFile>& file, const ReadOptions& options, Ocean& ocean) {
    const ArrayVariable& variable =
        options.hints.variable.empty() ? seabedIn(*file) : requireMap(*file, options.hints.variable);
    return seabedFrom(
        [file, &variable](const ReadOptions& how) { return std::make_shared<const CfField>(file, variable, how); },
        lowerCase(variable.name + ' ' + variable.attributes.text("standard_name") + ' ' +
                  variable.attributes.text("positive")),
        options, ocean);
}

Seabed openBuiltInSeabed(const std::shared_ptr<const ArrayFile>& file) {
    constexpr int sheetSide = 128;
    const auto field = std::make_shared<const CfField>(file, seabedIn(*file), ReadOptions{.keepsEveryPixel = true});
    return {field->placement->grid(),
            inSheets<float>(field->placement->cuts(sheetSide), "",
                            [field](PixelWindow sheet) { return soundingsIn(*field, sheet, -1); }),
            {}};
}

} // namespace polynya
