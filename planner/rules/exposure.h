#pragma once

#include "planner/rules/box_ice.h"

#include <stop_token>

namespace polynya {

struct DayExposure {
    UtcDay day;
    /// The worst piece of the day; empty if any part of the day is unknown.
    std::optional<double> icePercent;
    double riskDays = 0;
};

/// What a track meets in the ice, by the measure of Fox et al. (2021).
struct Exposure {
    double days = 0;
    /// Time in pieces whose mean ice is above ψ, waits included.
    double riskDays = 0;
    double riskDaysWaiting = 0;
    /// Time with no chart, or off it. It counts as neither safe nor at risk.
    double unknownDays = 0;
    /// Time judged on a monthly chart, for want of a daily one.
    double monthlyDays = 0;
    std::vector<DayExposure> daily;
    std::vector<TimeSpan> atRisk;
    std::vector<TimeSpan> unknown;

    /// Says what the figures leave out.
    std::vector<Message> cautions() const;
};

/// Flies the track through the ice of `yearsLater` years after its own dates. The answer keeps the track's dates.
Exposure exposureOf(const Track& track, const IceRecord& ice, const BoxSampler& sampler, double psiPercent,
                    int yearsLater = 0);

struct YearExposure {
    /// The year of departure.
    int year = 0;
    Exposure exposure;
};

/// The same track on the same calendar dates, in each year that has a chart for some of it.
std::vector<YearExposure> exposureInEachYear(const Track& track, const IceRecord& ice, const BoxSampler& sampler,
                                             double psiPercent, const std::stop_token& stop = {});

} // namespace polynya
