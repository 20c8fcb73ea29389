#include "planner/rules/box_ice.h"

#include <limits>

namespace polynya {

BoxSampler::BoxSampler(const std::shared_ptr<const Areas>& land) {
    const auto lats = std::make_shared<std::vector<double>>();
    for (int row = 0; row < SampleBox::rows; ++row) {
        lats->push_back(SampleBox::centreOf(0, row).lat);
    }
    for (int column = 0; column < SampleBox::columns; ++column) {
        columns_.emplace_back([=] { return land->containsAlong(SampleBox::centreOf(column, 0).lon, *lats); });
    }
}

BoxIce BoxSampler::read(const IceCover& cover, SampleBox box) const {
    std::array<BoxIce, 2> atSeaAndOnLand;
    for (int column = box.column; column < box.column + box.width; ++column) {
        const std::vector<std::uint8_t>& isLand = landIn(column);
        for (int row = box.row; row < box.row + box.height; ++row) {
            const IceLevel level = cover.at(SampleBox::centreOf(column, row));
            BoxIce& ice = atSeaAndOnLand[isLand[row]];
            ++ice.samples;
            ice.unknownSamples += level == unknownIce ? 1 : 0;
            ice.levels += level == unknownIce ? 0 : level;
        }
    }
    return atSeaAndOnLand[atSeaAndOnLand[0].samples > 0 ? 0 : 1];
}

BoxTable::BoxTable(const BoxSampler& sampler, IceCover cover, SampleBox area)
    : sampler_(sampler), cover_(std::move(cover)), area_(area), sums_(area.width, area.height) {
    for (int x = 0; x < area.width; ++x) {
        const std::vector<std::uint8_t>& isLand = sampler.landIn(area.column + x);
        for (int y = 0; y < area.height; ++y) {
            if (isLand[area.row + y] == 0) {
                const IceLevel level = cover_.at(SampleBox::centreOf(area.column + x, area.row + y));
                sums_.at(x, y) = level == unknownIce ? Sums{0, 1, 1} : Sums{level, 1, 0};
            }
        }
    }
    sums_.accumulate();
}

BoxIce BoxTable::read(SampleBox box) const {
    const int x = (box.column - area_.column + SampleBox::columns) % SampleBox::columns;
    const int y = box.row - area_.row;
    if (x + box.width <= area_.width && y >= 0 && y + box.height <= area_.height &&
        box.width * box.height <= std::numeric_limits<std::uint16_t>::max()) {
        if (const Sums sums = sums_.over(x, y, box.width, box.height); sums.samples > 0) {
            return {sums.levels, sums.samples, sums.unknownSamples};
        }
    }
    return sampler_.read(cover_, box);
}

} // namespace polynya
