#include "planner/io/products/ice_products.h"

#include "planner/base/text.h"

#include <algorithm>

namespace polynya {

const IceProduct& iceProductOf(std::string_view provenance) {
    static const std::vector<IceProduct> products{
        {.name = "Sea Ice Index", .marks = {"_concentration_v"}, .percentPerUnit = 0.1, .reliableAbovePercent = 15},
        {.name = "NOAA/NSIDC CDR",
         .marks = {"climate data record of passive microwave", "g02202", "g10016", "seaice_conc_daily_",
                   "seaice_conc_monthly_", "sic_psn25", "sic_pss25"},
         .reliableAbovePercent = 10},
        {.name = "Bremen ASI",
         .marks = {"asi-amsr", "asi-ssmis", "asi-s6250", "asi-n6250", "asi algorithm"},
         .percentPerUnit = 1},
        {.name = "OISST", .marks = {"oisst", "daily-oi"}, .leavesOpenWaterEmpty = true},
        {.name = "GLORYS",
         .marks = {"glorys", "mercator oc", "mercator-ocean", "mercator psy", "mercatorpsy", "cmems_mod_glo"},
         .leavesOpenWaterEmpty = true}};
    static const IceProduct unknown;
    const auto found = std::ranges::find_if(products, [&](const IceProduct& product) {
        return std::ranges::any_of(product.marks,
                                   [&](std::string_view mark) { return contains(provenance, mark); });
    });
    return found != products.end() ? *found : unknown;
}

} // namespace polynya
