#pragma once

#include "planner/io/routes/route_file.h"

namespace polynya {

bool isSlocumList(std::string_view text);
/// A comment beside a point is its name.
RouteFile parseSlocumList(std::string_view text, const Path& name);
/// 98 and 99 belong to under-ice recovery.
constexpr std::size_t lastSlocumListNumber = 97;

/// One goto_lNN.ma file.
struct GotoList {
    enum class Mode {
        /// Flown once. Read again part-way, it may wrap round from its last point to its first.
        Once,
        /// Flown once, with the last point repeated so often that it cannot wrap round.
        Padded,
        /// A hold or a section.
        Loop,
    };

    std::span<const Target> targets;
    Mode mode = Mode::Once;
};

/// Numbers the lists on from `first`, which is named like goto_l10.ma. The sheet gives the title and notices.
/// Throws a Problem for another name, or if the numbers run out.
Lists toSlocumLists(const Line& sheet, std::span<const GotoList> lists, const Path& first,
                    const ListSettings& settings);

} // namespace polynya
