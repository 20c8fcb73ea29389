#include "planner/io/grids/cf_field.h"

#include "planner/io/backends/netcdf_file.h"
#include "planner/io/backends/zarr_store.h"
#include "planner/io/grids/cf_axes.h"
#include "planner/io/grids/cf_forecast.h"
#include "planner/io/grids/cf_steps.h"

namespace polynya {
namespace {

constexpr std::array maskNames{"hFacW",   "hFacS",   "hFacC",  "maskW",  "maskS",    "maskC", "maskInW",
                               "maskInS", "maskInC", "mask_u", "mask_v", "mask_rho", "Depth"};

bool hasDimension(const ArrayVariable& variable, const std::string& name) {
    return std::ranges::count(variable.dimensions, name) > 0;
}

void eraseAttributes(ArrayVariable& variable, std::initializer_list<const char*> names) {
    for (const char* name : names) {
        variable.attributes.numberLists.erase(name);
        variable.attributes.texts.erase(name);
    }
}

} // namespace

CfField::CfField(std::shared_ptr<const ArrayFile> file, const ArrayVariable& variable, const ReadOptions& options)
    : file_(std::move(file)), variable_(&variable) {
    path = file_->path();
    name = variable.name;
    units = variable.attributes.text(variable.attributes.texts.contains("units") ? "units" : "Unit");
    provenance = file_->provenance();
    isPlainInteger = variable.isInteger && variable.attributes.number("scale_factor").value_or(1) == 1;
    for (const ArrayVariable* map : mapsIn(*file_)) {
        if (map != variable_) {
            others.push_back(map->name);
        }
    }
    if (std::ranges::count(variable.shape, 0) > 0) {
        throw badFile(path, say("%1 has no values", name));
    }
    CfLayout found = layoutOf(*file_, variable, options.hints.projection, warnings);
    rowDimension_ = variable.dimensions[found.rowDimension];
    columnDimension_ = variable.dimensions[found.columnDimension];
    isBetweenColumns_ = found.isBetweenColumns;
    isBetweenRows_ = found.isBetweenRows;
    if (!variable.chunk.empty()) {
        const auto lengthOf = [&](std::size_t dimension) {
            return static_cast<int>(
                std::clamp<std::size_t>(variable.chunk[dimension], 1, variable.shape[dimension]));
        };
        found.layout.chunk = {lengthOf(found.columnDimension), lengthOf(found.rowDimension)};
    }
    placement = Placement::of(std::move(found.layout), options, path);
    readOtherDimensions();
    for (const char* maskName : maskNames) {
        const ArrayVariable* mask = file_->find(maskName);
        const bool fits = mask != nullptr && hasDimension(*mask, rowDimension_) &&
                          hasDimension(*mask, columnDimension_) && name != "Depth" && name != "h";
        mask_ = mask_ == nullptr && fits ? mask : mask_;
    }
}

void CfField::readOtherDimensions() {
    const ArrayVariable* time = nullptr;
    const ArrayVariable* lead = nullptr;
    for (std::size_t i = 0; i < variable_->dimensions.size(); ++i) {
        const std::string& dimension = variable_->dimensions[i];
        if (dimension == rowDimension_ || dimension == columnDimension_) {
            continue;
        }
        const ArrayVariable* coordinate = coordinateOf(*file_, dimension);
        const AxisRole role = coordinate != nullptr ? roleOf(*coordinate) : AxisRole::Other;
        if (const ArrayVariable* namesake = file_->find(dimension);
            namesake != nullptr && lead == nullptr && namesake->dimensions == std::vector{dimension} &&
            isLeadTime(*namesake)) {
            lead = namesake;
            leadDimension_ = dimension;
            leads_ = variable_->shape[i];
        } else if (role == AxisRole::Time && time == nullptr) {
            time = coordinate;
            timeDimension_ = dimension;
        } else if (role == AxisRole::Level) {
            levels_ = coordinate;
        } else if (dimension == "expver" && variable_->shape[i] == 2) {
            versions_ = 2;
        } else if (variable_->shape[i] > 1) {
            throw Problem(
                ProblemCode::BadFile,
                say("%1 in %2 has a dimension, %3, that is not time or depth. Cut it down to one value of that.",
                    name, path.string(), dimension));
        }
    }
    readSteps(time, lead);
}

void CfField::readSteps(const ArrayVariable* time, const ArrayVariable* lead) {
    for (const char* lone : {"date", "time", "valid_time"}) {
        const ArrayVariable* each = file_->find(lone);
        time = timeDimension_.empty() && each != nullptr && !each->isText &&
                       (each->shape.empty() || each->shape == std::vector<std::size_t>{1})
                   ? each
                   : time;
    }
    dateOrigin = say("the time axis");
    steps = stepsByLead(*file_, time, lead);
    if (steps.empty() && time != nullptr) {
        steps = stepsOf(*file_, *time, warnings);
        markIfForecast(*file_, *time, steps);
    }
    if (steps.empty() && !timeDimension_.empty() && time->shape.front() > 1) {
        throw unreadableTimes(path, *time);
    }
    consultName();
    if (steps.empty()) {
        steps = statedCoverage(*file_);
        dateOrigin = say("the file's attributes");
    }
}

void CfField::dropValidRangeUnlessItHolds(double least, double most) {
    ArrayVariable ranged = *variable_;
    eraseAttributes(ranged, {"_FillValue", "missing_value", "flag_values"});
    ranged.defaultFill.reset();
    const auto storedFor = [&](double real) {
        const double stored = (real - ranged.attributes.number("add_offset").value_or(0)) /
                              ranged.attributes.number("scale_factor").value_or(1);
        return ranged.isInteger ? std::round(stored) : stored;
    };
    // A range may stop a rounding error short.
    const double slack = (most - least) * 1e-4;
    const std::vector<float> ends = unpacked(ranged, std::array{storedFor(least + slack), storedFor(most - slack)});
    if (std::isnan(ends[0]) || std::isnan(ends[1])) {
        dropValidRange();
        warnings.push_back(
            say("The valid range of %1 in %2 leaves out ordinary values, so it is ignored.", name, path.string()));
    }
}

std::vector<float> CfField::readWindow(std::size_t step, std::size_t level, PixelWindow window) const {
    std::vector<float> values = readMap(*variable_, step, level, window);
    for (std::size_t version = 1; version < versions_; ++version) {
        std::ranges::transform(values, readMap(*variable_, step, level, window, version), values.begin(),
                               [](float value, float other) { return std::isnan(value) ? other : value; });
    }
    if (mask_ != nullptr) {
        std::ranges::transform(values, readMap(*mask_, step, level, window), values.begin(),
                               [](float value, float wet) { return wet > 1e-3 ? value : NAN; });
    }
    return isBetweenColumns_ || isBetweenRows_ ? cutOut(movedToCentres(values), placement->storedWhole(), window)
                                               : values;
}

std::vector<float> CfField::readCompanion(std::string_view companionName) const {
    const ArrayVariable* companion = file_->find(companionName);
    const bool fits = companion != nullptr &&
                      companion->shape == std::vector{placement->rows().count, placement->columns().count};
    return fits ? unpacked(*companion, file_->read(*companion)) : std::vector<float>{};
}

std::vector<float> CfField::readMap(const ArrayVariable& map, std::size_t step, std::size_t level,
                                    PixelWindow window, std::size_t version) const {
    const auto [columns, rows] = slicesOf(window);
    std::vector<Slice> slices(map.dimensions.size());
    std::size_t rowAt = 0;
    std::size_t columnAt = 0;
    for (std::size_t i = 0; i < slices.size(); ++i) {
        if (const std::string& dimension = map.dimensions[i];
            dimension == rowDimension_ || dimension == columnDimension_) {
            (dimension == rowDimension_ ? rowAt : columnAt) = i;
            const Slice part = dimension == rowDimension_ ? rows : columns;
            slices[i] = isBetweenColumns_ || isBetweenRows_ ? Slice{0, map.shape[i]} : part;
        } else if (dimension == timeDimension_ ||
                   (levels_ != nullptr && dimension == levels_->dimensions.front())) {
            slices[i].start = dimension == timeDimension_ ? step / leads_ : level;
        } else if (dimension == leadDimension_) {
            slices[i].start = step % leads_;
        } else if (dimension == "expver") {
            slices[i].start = version;
        }
    }
    ArrayVariable plain = map;
    if (&map == mask_) {
        // A mask's flags are its values.
        plain.attributes.numberLists.erase("flag_values");
    }
    if (&map == variable_ && hasStaleRange_) {
        eraseAttributes(plain, {"valid_range", "valid_min", "valid_max"});
    }
    std::vector<float> values = unpacked(plain, file_->read(map, slices));
    if (rowAt < columnAt) {
        return values;
    }
    std::vector<float> byRows(values.size());
    for (std::size_t i = 0; i < byRows.size(); ++i) {
        byRows[i] = values[i % slices[columnAt].count * slices[rowAt].count + i / slices[columnAt].count];
    }
    return byRows;
}

std::vector<float> CfField::movedToCentres(const std::vector<float>& values) const {
    const std::size_t columns = placement->columns().count;
    std::vector<float> moved;
    for (std::size_t row = 0; row < placement->rows().count; ++row) {
        for (std::size_t column = 0; column < columns; ++column) {
            const GridPoint at{static_cast<double>(column) - (isBetweenColumns_ ? 0.5 : 0),
                               static_cast<double>(row) - (isBetweenRows_ ? 0.5 : 0)};
            moved.push_back(interpolatedAt(values, static_cast<int>(variable_->shape.back()), false, at));
        }
    }
    return moved;
}

std::shared_ptr<const ArrayFile> openArrayFile(const Path& path) {
    if (ZarrStore::isOne(path)) {
        return std::make_shared<const ZarrStore>(path);
    }
    return NetcdfFile::hasSignature(path) ? std::make_shared<const NetcdfFile>(path) : nullptr;
}

} // namespace polynya
