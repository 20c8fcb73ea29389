#include "planner/rules/exposure.h"

#include "planner/base/parallel.h"
#include "planner/base/problem.h"
#include "planner/base/text.h"

namespace polynya {
namespace {

/// Most boxes are, and it then makes no difference which samples are at sea, which is slow to find out.
bool isIceFree(const IceCover& cover, SampleBox box) {
    for (int sample = 0; sample < box.width * box.height; ++sample) {
        if (cover.at(SampleBox::centreOf(box.column + sample % box.width, box.row + sample / box.width)) != 0) {
            return false;
        }
    }
    return true;
}

void extend(std::vector<TimeSpan>& spans, const Piece& piece) {
    if (spans.empty() || spans.back().end != piece.begin) {
        spans.push_back({piece.begin, piece.end});
    }
    spans.back().end = piece.end;
}

} // namespace

std::vector<Message> Exposure::cautions() const {
    std::vector<Message> result;
    if (!unknown.empty()) {
        result.push_back(
            say("%1 days have no ice data, first on %2. Their risk is unknown, and is not in the risk days.",
                std::ceil(unknownDays * 10) / 10, dateOf(unknown.front().begin)));
    }
    if (monthlyDays > 0) {
        result.push_back(
            say("%1 days are judged on monthly charts, since they have no daily ones.", rounded(monthlyDays, 1)));
    }
    return result;
}

Exposure exposureOf(const Track& track, const IceRecord& ice, const BoxSampler& sampler, double psiPercent,
                    int yearsLater) {
    Exposure exposure{.days = daysBetween(track.front().time, track.back().time)};
    // The whole track moves by a number of days, so that a leap day cannot tear it.
    const Month firstMonth = monthOf(track.front().time);
    const std::chrono::days shift =
        firstDayOf(firstMonth + std::chrono::years(yearsLater)) - firstDayOf(firstMonth);
    for (const Piece& piece : piecesOf(track)) {
        const UtcDay day = dayOf(piece.begin);
        // A received forecast speaks for its own dates, but is no record of a year.
        const bool isForeseen = yearsLater == 0 && ice.issueOfReceived(day, piece.hemisphere());
        const ChartChoice choice = (isForeseen ? ice : ice.observed()).choose(day + shift, piece.hemisphere());
        const IceCover cover = ice.load(choice);
        const BoxIce found = isIceFree(cover, piece.box) ? BoxIce{.samples = 1} : sampler.read(cover, piece.box);
        if (exposure.daily.empty() || exposure.daily.back().day != day) {
            exposure.daily.push_back({day, 0.0});
        }
        DayExposure& today = exposure.daily.back();
        if (found.isUnknown(psiPercent)) {
            exposure.unknownDays += piece.days();
            extend(exposure.unknown, piece);
            today.icePercent.reset();
            continue;
        }
        if (today.icePercent) {
            today.icePercent = std::max(*today.icePercent, found.meanPercent());
        }
        exposure.monthlyDays += choice.basis == ChartChoice::Basis::Monthly ? piece.days() : 0;
        if (found.isAtRisk(psiPercent)) {
            today.riskDays += piece.days();
            exposure.riskDays += piece.days();
            exposure.riskDaysWaiting += piece.isWait ? piece.days() : 0;
            extend(exposure.atRisk, piece);
        }
    }
    return exposure;
}

std::vector<YearExposure> exposureInEachYear(const Track& track, const IceRecord& ice, const BoxSampler& sampler,
                                             double psiPercent, const std::stop_token& stop) {
    const int ownYear = yearOf(monthOf(track.front().time));
    std::vector<YearExposure> years;
    for (const int year : ice.years(hemisphereOf(track.front().position), ownYear)) {
        years.push_back({year});
    }
    forEachInParallel(years.size(), [&](std::size_t i) {
        throwIfStopped(stop);
        years[i].exposure = exposureOf(track, ice, sampler, psiPercent, years[i].year - ownYear);
    });
    std::erase_if(years,
                  [](const YearExposure& each) { return each.exposure.unknownDays > each.exposure.days - 1e-6; });
    return years;
}

} // namespace polynya
