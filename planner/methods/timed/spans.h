#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace polynya::timed {

/// A span of time, in hours from the start of the plan's first day.
struct Span {
    double begin = 0;
    double end = 0;
};

/// Keeps a leg that meets a change of chart on the right side of it, after times are rounded to seconds.
constexpr double roundingHours = 0.02;

/// Just past a change of the currents, however its hour was rounded.
constexpr double instantHours = 1e-6;

/// In order, and not overlapping.
using Spans = std::vector<Span>;

/// Keeps the times in `kept` that are also in `other`, once its begins and ends have moved by the two shifts.
inline void intersect(Spans& kept, std::span<const Span> other, double beginShift, double endShift,
                      Spans& scratch) {
    scratch.clear();
    for (std::size_t a = 0, b = 0; a < kept.size() && b < other.size();) {
        const double otherEnd = other[b].end + endShift;
        const Span both{std::max(kept[a].begin, other[b].begin + beginShift), std::min(kept[a].end, otherEnd)};
        if (both.begin <= both.end) {
            scratch.push_back(both);
        }
        ++(kept[a].end < otherEnd ? a : b);
    }
    kept.swap(scratch);
}

/// Null if there is none.
inline const Span* spanHolding(std::span<const Span> spans, double time) {
    const auto found = std::ranges::lower_bound(spans, time, {}, &Span::end);
    return found != spans.end() && found->begin <= time ? &*found : nullptr;
}

} // namespace polynya::timed
