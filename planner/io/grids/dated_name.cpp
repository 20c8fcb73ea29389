#include "planner/io/grids/dated_name.h"

#include "planner/base/text.h"

#include <regex>

namespace polynya {

std::optional<ChartDate> dateInName(std::string_view fileName) {
    static const std::regex date(R"((?:^|\D)((?:19|20|21)\d\d)([-_]?)(\d\d)(?:\2(\d\d)(?:\d{4})?)?(?!\d))");
    using Iterator = std::regex_iterator<std::string_view::const_iterator>;
    for (Iterator match(fileName.begin(), fileName.end(), date); match != Iterator(); ++match) {
        const auto number = [&](int group) { return parseInteger(match->str(group)).value_or(1); };
        if (const auto day = makeDay(number(1), number(3), number(4))) {
            return ChartDate{*day, !(*match)[4].matched};
        }
    }
    return std::nullopt;
}

} // namespace polynya
