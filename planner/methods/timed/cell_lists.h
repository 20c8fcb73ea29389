#pragma once

#include "planner/methods/timed/lattice.h"

#include <bit>
#include <utility>

namespace polynya::timed {

/// Lists numbered points by the square cell that holds them. Far cells may share a list.
class CellLists {
public:
    /// Empties them, with room for about `count` points.
    void reset(double cellKm, std::size_t count) {
        perKm_ = 1 / cellKm;
        heads_.assign(std::bit_ceil(4 * count + 1), none);
        links_.clear();
    }

    /// Points are numbered from 0 in the order added.
    void add(PlanePoint point) {
        std::int32_t& head = heads_[slotOf(floorToInt(point.x * perKm_), floorToInt(point.y * perKm_))];
        links_.push_back(std::exchange(head, static_cast<std::int32_t>(links_.size())));
    }

    /// Whether `holds` is true of any point in the cells that come within `km` of this one, or of a few others.
    template <class Test>
    bool anyNear(PlanePoint point, double km, const Test& holds) const {
        for (int row = floorToInt((point.y - km) * perKm_); row <= floorToInt((point.y + km) * perKm_); ++row) {
            for (int column = floorToInt((point.x - km) * perKm_); column <= floorToInt((point.x + km) * perKm_);
                 ++column) {
                for (std::int32_t index = heads_[slotOf(column, row)]; index != none; index = links_[index]) {
                    if (holds(index)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

private:
    static constexpr std::int32_t none = -1;

    std::size_t slotOf(int column, int row) const {
        // Any large odd number scatters the rows.
        return (static_cast<std::uint32_t>(row) * 2'654'435'761U + static_cast<std::uint32_t>(column)) &
               (heads_.size() - 1);
    }

    double perKm_ = 1;
    std::vector<std::int32_t> heads_;
    std::vector<std::int32_t> links_;
};

} // namespace polynya::timed
