#pragma once

#include "planner/base/lazy.h"
#include "planner/base/summed_area.h"
#include "planner/ocean/areas.h"
#include "planner/ocean/ice_record.h"
#include "planner/rules/pieces.h"

namespace polynya {

/// The ice in a box's samples at sea, or in all of them if none is.
struct BoxIce {
    std::uint64_t levels = 0;
    std::uint32_t samples = 0;
    std::uint32_t unknownSamples = 0;

    /// With unknown samples as open water, so it is a lower bound if there are any.
    double meanPercent() const { return static_cast<double>(levels) / samples / 100; }
    bool isAtRisk(double psiPercent) const { return levels > std::uint64_t{iceLevelOf(psiPercent)} * samples; }
    /// Neither shown to be at risk nor shown to be safe.
    bool isUnknown(double psiPercent) const { return unknownSamples > 0 && !isAtRisk(psiPercent); }
};

/// Reads ice in sample boxes. It remembers which samples are at sea. Any thread.
class BoxSampler {
public:
    explicit BoxSampler(const std::shared_ptr<const Areas>& land);

    BoxIce read(const IceCover& cover, SampleBox box) const;
    /// For each row of samples in a column, whether it is on land.
    const std::vector<std::uint8_t>& landIn(int column) const { return *columns_[column % SampleBox::columns]; }

private:
    std::vector<Lazy<std::vector<std::uint8_t>>> columns_;
};

/// One cover summed over an area, for reading many boxes. It gives what the sampler gives. Any thread.
class BoxTable {
public:
    /// The sampler must outlive the table.
    BoxTable(const BoxSampler& sampler, IceCover cover, SampleBox area);

    BoxIce read(SampleBox box) const;

private:
    /// These wrap round, which is harmless while one box's true sums fit.
    struct Sums {
        std::uint32_t levels = 0;
        std::uint16_t samples = 0;
        std::uint16_t unknownSamples = 0;
        Sums operator+(Sums other) const {
            return {levels + other.levels, static_cast<std::uint16_t>(samples + other.samples),
                    static_cast<std::uint16_t>(unknownSamples + other.unknownSamples)};
        }
        Sums operator-(Sums other) const {
            return {levels - other.levels, static_cast<std::uint16_t>(samples - other.samples),
                    static_cast<std::uint16_t>(unknownSamples - other.unknownSamples)};
        }
    };

    const BoxSampler& sampler_;
    IceCover cover_;
    SampleBox area_;
    SummedArea<Sums> sums_;
};

} // namespace polynya
