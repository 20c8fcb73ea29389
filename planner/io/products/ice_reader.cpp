#include "planner/io/products/ice_reader.h"

#include "planner/base/text.h"
#include "planner/io/backends/zarr_store.h"
#include "planner/io/grids/cf_axes.h"
#include "planner/io/grids/cf_field.h"
#include "planner/io/grids/dated_name.h"
#include "planner/io/grids/raster_field.h"
#include "planner/io/products/ice_products.h"
#include "planner/io/products/nsidc_binary.h"
#include "planner/io/products/sigrid_chart.h"
#include "planner/ocean/ice_gaps.h"

namespace polynya {
namespace {

/// Models overshoot full ice a little; beyond this a value is a flag.
constexpr double mostModelPercent = 109.5;
constexpr double coarsestNearestKm = 50;
constexpr double wholeCapLatitude = 57;

bool isDescribedAsIce(const ArrayVariable* map) {
    const std::string told =
        replaced(replaced(lowerCase(map->name + ' ' + map->attributes.text("long_name")), "_", " "), "-", " ");
    const auto says = [&](std::initializer_list<std::string_view> phrases) {
        return std::ranges::any_of(phrases, [&](std::string_view phrase) { return contains(told, phrase); });
    };
    return says({"ice conc", "ice area fraction", "ice fraction", "ice cover", "ice area  (aggregate)"}) &&
           !says({"err",   "uncertain", "std",    "deviation", "spread", "flag",   "anomal",
                  "trend", "tendency",  "change", "categor",   "year",   "young",  "new ice",
                  "fast",  "land ice",  "shelf",  "snow",      "pond",   "probab", "days"});
}

/// Those that could be the ice, the main one first.
std::vector<const ArrayVariable*> iceVariablesIn(const ArrayFile& file) {
    std::vector<const ArrayVariable*> maps = mapsIn(file);
    // A thickness may be named plain "ice" too.
    std::erase_if(maps, [](const ArrayVariable* map) { return map->attributes.text("units") == "m"; });
    std::vector<const ArrayVariable*> found;
    std::ranges::copy_if(maps, std::back_inserter(found), [](const ArrayVariable* map) {
        return map->attributes.text("standard_name") == "sea_ice_area_fraction" || map->name.ends_with("_ICECON");
    });
    const ArrayVariable* main = firstNamed(found.empty() ? maps : found, {"cdr_seaice_conc",
                                                                          "cdr_seaice_conc_monthly",
                                                                          "seaice_conc_cdr",
                                                                          "seaice_conc_monthly_cdr",
                                                                          "F18_ICECON",
                                                                          "F17_ICECON",
                                                                          "ice_conc",
                                                                          "siconc",
                                                                          "SIarea",
                                                                          "sic",
                                                                          "aice",
                                                                          "aice_d",
                                                                          "aice_m",
                                                                          "aice_h",
                                                                          "soicecov",
                                                                          "ileadfra",
                                                                          "icec",
                                                                          "ci",
                                                                          "ice",
                                                                          "fice",
                                                                          "ice_concentration",
                                                                          "sea_ice_concentration",
                                                                          "sea_ice_fraction",
                                                                          "seaice_conc",
                                                                          "concentration"});
    if (main == nullptr && found.empty()) {
        main = firstNamed(maps, {"sea_ice_area_fraction", "siconca", "sic_mean", "iiceconc", "iceconc", "icecon",
                                 "icefrac", "ice_frac", "ifrac", "frseaice", "fr_seaice", "seaice", "a_ice"});
    }
    if (main == nullptr && found.empty()) {
        std::ranges::copy_if(maps, std::back_inserter(found), isDescribedAsIce);
    }
    // GMT and GDAL give their one variable a name that says nothing, so the file's own must.
    const std::string about = file.provenance();
    if (const bool isAboutIce =
            !iceProductOf(about).name.empty() || contains(about, "ice") || contains(about, "conc");
        main == nullptr && found.empty() && maps.size() == 1 && isAboutIce) {
        main = firstNamed(maps, {"z", "Band1", file.path().stem().string()});
    }
    if (main != nullptr) {
        std::erase(found, main);
        found.insert(found.begin(), main);
    }
    return found;
}

/// Where the grid is off land.
std::vector<bool> seaOn(const Grid& grid, const Areas& land) {
    std::vector<bool> isSea(grid.size());
    const bool hasMeridians = dynamic_cast<const LatLonGrid*>(&grid) != nullptr;
    std::vector<double> lats(grid.rows());
    for (int row = 0; row < grid.rows(); ++row) {
        lats[row] = grid.position({0, 1.0 * row}).lat;
    }
    for (int column = 0; column < grid.columns(); ++column) {
        const auto isLand = hasMeridians ? land.containsAlong(grid.position({1.0 * column, 0}).lon, lats)
                                         : std::vector<std::uint8_t>{};
        for (int row = 0; row < grid.rows(); ++row) {
            isSea[row * grid.columns() + column] =
                hasMeridians ? isLand[row] == 0 : !land.contains(grid.position({1.0 * column, 1.0 * row}));
        }
    }
    return isSea;
}

bool isBlank(std::span<const float> values) {
    return std::ranges::all_of(values, [](float value) { return std::isnan(value); });
}

struct IceSeries {
    std::shared_ptr<const Field> field;
    Lazy<double> percentPerUnit;
    /// Other satellites' charts, for a day on which the main one has none.
    std::vector<std::shared_ptr<const Field>> standIns;
    /// Where an empty value means open water, if it ever does.
    Lazy<std::vector<bool>> openWhereEmpty;
    /// Another quantity that has a value wherever the model has sea; it may be null.
    std::shared_ptr<const Field> witness;

    IceChart read(std::size_t step) const {
        // The search looks far afield on many charts, and opening a file costs as much as reading a small sheet.
        constexpr int sheetSide = 512;
        const Placement& placement = *field->placement;
        const std::shared_ptr<const Grid>& grid = placement.grid();
        const bool isSmall = grid->size() <= mostPixelsReadWhole;
        if (isSmall && !placement.isRegridded()) {
            return readWhole(step);
        }
        const std::string key = field->cacheKey(step, "ice " + std::to_string(*percentPerUnit));
        if (!placement.isRegridded() && standIns.empty() && !openWhereEmpty) {
            return withGapsFilled(
                grid, inSheets<IceLevel>(placement.cuts(sheetSide), key, [series = *this, step](PixelWindow sheet) {
                    return series.readLevels(step, sheet);
                }));
        }
        // The open sea depends on the coast, which is not in the key.
        const auto finished =
            inSheets<IceLevel>(SheetCuts::none(*grid), openWhereEmpty && !witness ? "" : key,
                               [series = *this, step](PixelWindow) { return series.readWhole(step).levels(); });
        const IceLevel openSea = !placement.isRegridded() || coversCap() ? 0 : unknownIce;
        return isSmall ? IceChart(grid, finished(grid->window()), openSea) : IceChart(grid, finished, openSea);
    }

private:
    std::vector<IceLevel> readLevels(std::size_t step, PixelWindow sheet) const {
        const Placement& placement = *field->placement;
        const std::vector<float> values =
            placement.place(field->readWindow(step, 0, placement.storedFor(sheet)), false, sheet);
        std::vector<IceLevel> levels(values.size());
        const double scale = *percentPerUnit;
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (i > 0 && values[i] == values[i - 1]) {
                levels[i] = levels[i - 1];
            } else {
                const float percent = unflagged(values[i] * scale);
                levels[i] = std::isnan(percent) ? unknownIce : iceLevelOf(percent);
            }
        }
        return levels;
    }

    float unflagged(double percent) const {
        return percent > -0.5 && percent <= (field->isPlainInteger ? 100.001 : mostModelPercent)
                   ? static_cast<float>(percent)
                   : NAN;
    }

    IceChart readWhole(std::size_t step) const {
        const Placement& placement = *field->placement;
        std::vector<float> values = percents(*field, step);
        for (auto other = standIns.begin(); other != standIns.end() && isBlank(values); ++other) {
            values = percents(**other, step);
        }
        const std::vector<bool>* isSea =
            openWhereEmpty && (!isBlank(values) || mayBeIceFree(step)) ? &*openWhereEmpty : nullptr;
        // A flag or a wild value is not emptiness.
        const std::vector<float> raw = isSea != nullptr ? field->read(step, false) : std::vector<float>{};
        std::vector<IceLevel> levels(values.size(), unknownIce);
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (!std::isnan(values[i]) || (isSea != nullptr && (*isSea)[i] && std::isnan(raw[i]))) {
                levels[i] = std::isnan(values[i]) ? 0 : iceLevelOf(values[i]);
            }
        }
        IceChart chart = withGapsFilled(placement.grid(), std::move(levels));
        return placement.isRegridded() ? withinCoverage(chart) : chart;
    }

    /// Whether a chart with no value at all could be open sea, and not a day that was lost.
    bool mayBeIceFree(std::size_t step) const {
        constexpr double lastingPercent = 30;
        const auto hasLastingIce = [this](std::size_t other) {
            return other < field->steps.size() &&
                   std::ranges::any_of(
                       percents(*field, other), [](float percent) { return percent > lastingPercent; });
        };
        const Grid& grid = *field->placement->grid();
        const bool isVouchedFor = witness
                                      ? !isBlank(witness->readStored(witness->steps.size() > step ? step : 0, 0))
                                      : field->steps.size() > 1;
        return isVouchedFor && !grid.wraps() && !grid.wholeCap() &&
               (field->steps[step].isMonthly || (!hasLastingIce(step - 1) && !hasLastingIce(step + 1)));
    }

    /// Flags go before regridding, so that none is blended into its neighbours.
    std::vector<float> percents(const Field& source, std::size_t step) const {
        std::vector<float> stored = source.readStored(step, 0);
        std::ranges::transform(stored, stored.begin(),
                               [&, scale = *percentPerUnit](float value) { return unflagged(value * scale); });
        return field->placement->place(stored, field->placement->spacingKm() > coarsestNearestKm);
    }

    /// Whether the file's own pixels hold a whole polar cap.
    bool coversCap() const {
        const Grid& grid = *field->placement->grid();
        const double poleward = grid.wholeCap() == Hemisphere::North ? 1 : -1;
        bool isWhole = grid.wholeCap() && dynamic_cast<const PolarGrid*>(&grid) != nullptr;
        for (int lon = 0; isWhole && lon < 360; ++lon) {
            const auto pixel = grid.nearestPixel(grid.locate({poleward * wholeCapLatitude, lon - 180.0}));
            isWhole = pixel && field->placement->covers(*pixel);
        }
        return isWhole;
    }

    /// Beyond the file's own grid the ice is unknown, unless that grid holds a whole polar cap.
    IceChart withinCoverage(const IceChart& chart) const {
        const std::vector<bool> isCovered = field->placement->coverage();
        const Grid& grid = chart.grid();
        const double poleward = grid.wholeCap() == Hemisphere::North ? 1 : -1;
        const bool isWhole = coversCap();
        std::vector<IceLevel> levels = chart.levels();
        for (std::size_t pixel = 0; pixel < levels.size(); ++pixel) {
            if (!isCovered[pixel]) {
                levels[pixel] = isWhole && poleward * grid.centreOf(pixel).lat < wholeCapLatitude ? 0 : unknownIce;
            }
        }
        return {chart.sharedGrid(), std::move(levels), isWhole ? IceLevel{0} : unknownIce};
    }
};

std::shared_ptr<CfField> fieldOf(const std::shared_ptr<const ArrayFile>& file, const ArrayVariable& variable,
                                 const ReadOptions& options) {
    auto field = std::make_shared<CfField>(file, variable, options);
    if (iceProductOf(field->provenance).leavesOpenWaterEmpty) {
        // Whatever a range emptied would be open water.
        field->dropValidRange();
    } else {
        field->dropValidRangeUnlessItHolds(
            0, fullIceIn(options.hints.units.empty() ? field->units : options.hints.units));
    }
    return field;
}

TimeStep givenStep(const std::string& text) {
    const auto named = dateInName(text);
    return named && named->isMonthly ? TimeStep::wholeMonth(named->day) : TimeStep::wholeDay(parseTime(text));
}

} // namespace

std::vector<IceChartSource> IceReader::open(const Path& path) {
    if (extensionOf(path) == ".bin") {
        const std::optional<TimeStep> given =
            options_.hints.date.empty() ? std::nullopt : std::optional(givenStep(options_.hints.date));
        IceChartSource chart =
            openNsidcBinary(path, given ? std::optional(ChartDate{given->begin, given->isMonthly}) : std::nullopt);
        note({path.string(),
              "NSIDC",
              {},
              IceScale{0.4}.description(),
              given ? say("as given") : say("the file's name"),
              say("%1 × %2 pixels of %3 km; %4", chart.grid->columns(), chart.grid->rows(), chart.grid->spacingKm(),
                  say("polar stereographic"))},
             {});
        return {std::move(chart)};
    }
    if (mayHoldSigridChart(path) && !ZarrStore::isOne(path)) {
        SigridCharts found = openSigridCharts(
            path, options_.hints.date.empty() ? std::nullopt : std::optional(givenStep(options_.hints.date).begin));
        if (!found.charts.empty()) {
            note(found.reading, found.warnings);
        }
        return std::move(found.charts);
    }
    if (const auto file = openArrayFile(path)) {
        return open(file);
    }
    if (!RasterField::hasSignature(path)) {
        throw badFile(
            path, say("it is not NetCDF, GeoTIFF, GRIB, Zarr, a SIGRID-3 shapefile or an NSIDC .bin ice chart"));
    }
    const auto field = std::make_shared<RasterField>(
        path, options_, std::initializer_list<std::string_view>{"ICEC", "CI", "SICONC"});
    return field->name.empty() ? std::vector<IceChartSource>{} : chartsIn(field, [] { return nullptr; }, {});
}

std::vector<IceChartSource> IceReader::open(const std::shared_ptr<const ArrayFile>& file) {
    const std::vector<const ArrayVariable*> fitting =
        options_.hints.variable.empty() ? iceVariablesIn(*file)
                                        : std::vector{&requireMap(*file, options_.hints.variable)};
    if (fitting.empty()) {
        return {};
    }
    const auto field = fieldOf(file, *fitting.front(), options_);
    if (fitting.size() > 1 && std::ranges::count(ocean_.iceReadings, field->name, &Reading::variable) == 0) {
        field->warnings.push_back(say("%1 has %2 ice variables, of which %3 is used.", field->path.string(),
                                      fitting.size(), field->name));
    }
    if (field->name == "SIarea" && !field->hasLandMask()) {
        field->warnings.push_back(say("%1 has no land mask (hFacC or Depth), so the model's land reads as open "
                                      "water. Keep well off the coast.",
                                      field->path.string()));
    }
    std::vector<std::shared_ptr<const Field>> standIns;
    for (const ArrayVariable* other : std::span(fitting).subspan(1)) {
        if (other->name.ends_with("_ICECON") && other->dimensions == fitting.front()->dimensions) {
            standIns.push_back(std::make_shared<const CfField>(file, *other, options_));
        }
    }
    const auto seaMask = [&]() -> std::shared_ptr<const Field> {
        const ArrayVariable* mask = firstNamed(mapsIn(*file), {"sst", "thetao", "zos", "mlotst", "uo", "so"});
        return mask != nullptr ? std::make_shared<const CfField>(file, *mask, options_) : nullptr;
    };
    return chartsIn(field, seaMask, std::move(standIns));
}

std::vector<IceChartSource> IceReader::chartsIn(const std::shared_ptr<Field>& field,
                                                const std::function<std::shared_ptr<const Field>()>& seaMask,
                                                std::vector<std::shared_ptr<const Field>> standIns) {
    if (!options_.hints.date.empty() && field->steps.size() < 2) {
        field->steps = {givenStep(options_.hints.date)};
        field->dateOrigin = say("as given");
    }
    if (field->steps.empty()) {
        throw Problem(ProblemCode::BadFile, say("%1 has no date: it has no time axis, and its name holds none like "
                                                "20150201 or 201502. Give its date (--ice-date).",
                                                field->path.string()));
    }
    const IceProduct& product = iceProductOf(field->provenance);
    const std::string kind = field->name + '|' + field->units + '|' + std::string(product.name) +
                             (field->isPlainInteger ? "|integer" : "");
    // A file with no product or units has nothing to show that it is like the last. A large one is looked at only
    // when it is needed, and must then bear out what the pilot was told.
    const bool isLikeLast = scales_.contains(kind) && scales_[kind].isCertain;
    const bool isCheckedLater =
        isLikeLast && scales_[kind].warning && field->placement->grid()->size() > mostPixelsReadWhole;
    if (!isLikeLast || (scales_[kind].warning && !isCheckedLater)) {
        scales_[kind] = iceScaleOf(*field, options_.hints.units);
    }
    const IceScale scale = scales_[kind];
    if (scale.warning && !isCheckedLater) {
        field->warnings.push_back(*scale.warning);
    }
    note(field->reading(scale.description()), field->warnings);
    ocean_.iceReliableAbovePercent = std::max(ocean_.iceReliableAbovePercent, product.reliableAbovePercent);

    const Lazy<double> percentPerUnit([field, scale, isCheckedLater] {
        return isCheckedLater ? confirmedPercentPerUnit(*field, scale) : scale.percentPerUnit;
    });
    IceSeries series{field, percentPerUnit, std::move(standIns)};
    // With no ice anywhere and no other field to vouch for the sea, an empty file is only an empty file.
    if (const auto mask = product.leavesOpenWaterEmpty ? seaMask() : nullptr;
        mask || (product.leavesOpenWaterEmpty && scale.hasAnyIce)) {
        series.witness = mask;
        series.openWhereEmpty = Lazy<std::vector<bool>>([mask, placement = field->placement, land = ocean_.land] {
            if (!mask || mask->placement != placement) {
                return seaOn(*placement->grid(), *land);
            }
            std::vector<bool> isSea;
            std::ranges::transform(mask->read(0, false), std::back_inserter(isSea),
                                   [](float value) { return !std::isnan(value); });
            return isSea;
        });
    }
    std::vector<IceChartSource> sources;
    for (std::size_t index = 0; index < field->steps.size(); ++index) {
        const TimeStep& step = field->steps[index];
        // A snapshot stands for its own day alone, and the days between take the worse of two.
        const bool spansDays = step.isMean && !step.isMonthly;
        const UtcDay first = step.isMonthly || spansDays ? step.begin : step.begin + (step.end - step.begin) / 2;
        for (UtcDay day = first; day == first || (spansDays && day < step.end); day += std::chrono::days(1)) {
            sources.push_back({day, step.isMonthly, field->placement->grid(),
                               [series, index] { return series.read(index); }, step.issued});
        }
    }
    return sources;
}

void IceReader::note(const Reading& reading, const std::vector<Message>& warnings) {
    std::ranges::copy_if(warnings, std::back_inserter(ocean_.warnings), [&](const Message& warning) {
        return ocean_.warnings.empty() || ocean_.warnings.back().text() != warning.text();
    });
    const auto isAlike = [&](const Reading& known) {
        return known.variable == reading.variable && known.units == reading.units && known.grid == reading.grid;
    };
    if (std::ranges::none_of(ocean_.iceReadings, isAlike)) {
        ocean_.iceReadings.push_back(reading);
    }
}

} // namespace polynya
