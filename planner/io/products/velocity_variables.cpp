#include "planner/io/products/velocity_variables.h"

#include "planner/base/text.h"
#include "planner/io/backends/grib_file.h"
#include "planner/io/grids/cf_axes.h"

#include <algorithm>

namespace polynya {
namespace {

/// Words in lower case, in which phrases are sought.
class Wording {
public:
    explicit Wording(const std::string& text) : text_(' ' + lowerCase(text) + ' ') {
        std::ranges::replace_if(text_, [](char c) { return (c < 'a' || c > 'z') && !isDigit(c); }, ' ');
    }
    explicit Wording(const ArrayVariable& variable)
        : Wording(variable.name + ' ' + variable.attributes.text("standard_name") + ' ' +
                  variable.attributes.text("long_name")) {}

    /// Whether any of these starts at the start of a word.
    bool has(std::initializer_list<std::string_view> phrases) const {
        return std::ranges::any_of(
            phrases, [this](std::string_view phrase) { return contains(text_, ' ' + std::string(phrase)); });
    }

private:
    std::string text_;
};

/// For a velocity that does not say what moves.
bool isAboutIceOrAir(const ArrayFile& file, const ArrayVariable& variable) {
    const Wording about(file.provenance());
    const bool isIceModels = variable.attributes.texts.contains("time_rep") ||
                             (variable.shape.size() < 4 && (variable.name == "uvel" || variable.name == "vvel") &&
                              firstNamed(mapsIn(file), {"aice", "hi", "uocn"}) != nullptr);
    return isIceModels || (about.has({"ice drift", "ice motion", "icemotion", "wind ", "winds ", "atmospher"}) &&
                           !about.has({"current", "ocean"}));
}

bool isOfTheWater(const ArrayFile& file, const ArrayVariable& variable) {
    const Wording words(variable);
    const Wording standard(variable.attributes.text("standard_name"));
    if (words.has({"stokes", "stress"}) || standard.has({"sea ice", "wind"})) {
        return false;
    }
    if (standard.has({"sea water"}) || words.has({"current"})) {
        return true;
    }
    const bool isIces = words.has({"ice vel", "ice drift", "ice motion"}) && !words.has({"under", "below"});
    if (isIces || words.has({"wind", "air ", "atm"})) {
        return false;
    }
    return words.has({"ocean", "water", "uocn", "vocn"}) ||
           (!words.has({"ice", "seaice", "uice", "vice"}) && !isAboutIceOrAir(file, variable));
}

/// By the direction that its long name gives.
bool isDescribedAsCurrent(const ArrayVariable& variable, bool isFirst) {
    const Wording words(variable);
    const bool hasDirection =
        isFirst ? words.has({"east", "zonal", "u ", "x "}) : words.has({"north", "meridional", "v ", "y "});
    return hasDirection && words.has({"current", "water vel", "ocean vel"});
}

} // namespace

const ArrayVariable* velocityIn(const ArrayFile& file, bool isFirst) {
    std::vector<const ArrayVariable*> maps = mapsIn(file);
    std::erase_if(maps, [&](const ArrayVariable* map) { return !isOfTheWater(file, *map); });
    if (const ArrayVariable* named = isFirst
                                         ? firstNamed(maps, {"uo", "water_u", "u_eastward", "ugos", "u", "UVEL",
                                                             "vozocrtx", "vxo", "utotal", "uocn", "UOGRD"})
                                         : firstNamed(maps, {"vo", "water_v", "v_northward", "vgos", "v", "VVEL",
                                                             "vomecrty", "vyo", "vtotal", "vocn", "VOGRD"})) {
        return named;
    }
    std::erase_if(maps, [](const ArrayVariable* map) {
        return contains(lowerCase(map->name), "tide") ||
               Wording(*map).has({"err", "uncertain", "std", "standard dev", "variance", "quality", "tide"});
    });
    const std::string way = isFirst ? "eastward" : "northward";
    const std::string axis = isFirst ? "x" : "y";
    for (const std::string& wanted :
         {' ' + way + "_sea_water_velocity", "sea_water_" + axis + "_velocity", axis + "_sea_water_velocity",
          way + "_eulerian", way + "_geostrophic", way + "_sea_water", way}) {
        const auto found = std::ranges::find_if(maps, [&](const ArrayVariable* map) {
            const std::string names = lowerCase(map->name + ' ' + map->attributes.text("standard_name"));
            return contains(names, wanted) && contains(names, "velocity");
        });
        if (found != maps.end()) {
            return *found;
        }
    }
    if (const ArrayVariable* named = isFirst ? firstNamed(maps, {"uoce", "sozocrtx", "uos", "ssu", "u_velocity",
                                                                 "ucur", "uocn_d", "uocn_m", "EVEL"})
                                             : firstNamed(maps, {"voce", "somecrty", "vos", "ssv", "v_velocity",
                                                                 "vcur", "vocn_d", "vocn_m", "NVEL"})) {
        return named;
    }
    const auto described =
        std::ranges::find_if(maps, [&](const ArrayVariable* map) { return isDescribedAsCurrent(*map, isFirst); });
    return described != maps.end() ? *described : nullptr;
}

VectorFrame frameOf(const ArrayFile& file, const ArrayVariable& first) {
    if (const auto flag = first.attributes.number(GribFile::alongGridKey)) {
        return {.followsGrid = *flag != 0};
    }
    const Wording words(first);
    if (contains(first.attributes.text("standard_name"), "eastward")) {
        return {.followsGrid = false};
    }
    if (Wording(first.attributes.text("standard_name")).has({"x "}) || words.has({"vozocrtx", "sozocrtx"})) {
        return {.followsGrid = true};
    }
    if (words.has({"east", "water u ", "ugos", "evel "})) {
        return {.followsGrid = false};
    }
    // NEMO, MITgcm, MOM and POP call the grid's first direction zonal, wherever it points.
    const bool isModelsOwnGrid = words.has({"uvel ", "grid", "along", "x ", "i "}) ||
                                 std::ranges::any_of(file.variables(), [](const ArrayVariable& each) {
                                     return Wording(each.name).has(
                                         {"nav lon", "glam", "geolon", "ulon", "lon u ", "time counter", "depthu"});
                                 });
    const bool isZonal = words.has({"zonal"});
    return {.followsGrid = !isZonal || isModelsOwnGrid, .isGuessed = isZonal};
}

} // namespace polynya
