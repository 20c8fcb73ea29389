#include "planner/model/passes.h"

namespace polynya {

std::vector<Stop> withEachPass(std::span<const Stop> asked) {
    std::vector<Stop> flown;
    for (const Stop& stop : asked) {
        if (!stop.terms.section || flown.empty()) {
            flown.push_back(stop);
            continue;
        }
        const Section& section = *stop.terms.section;
        const Place from = flown.back().place;
        for (int pass = 1; pass <= section.passes; ++pass) {
            flown.push_back({pass % 2 == 1 ? stop.place : from, pass == section.passes ? stop.terms : StopTerms{}});
            flown.back().terms.section = {1, section.isMost, pass > 1};
        }
    }
    return flown;
}

std::vector<Stop> asAsked(std::span<const Stop> flown) {
    std::vector<Stop> asked;
    for (const Stop& stop : flown) {
        if (stop.terms.section && stop.terms.section->repeats && asked.size() > 1 && asked.back().terms.section) {
            Section section = *asked.back().terms.section;
            ++section.passes;
            asked.back().terms = stop.terms;
            asked.back().terms.section = section;
        } else if (auto& section = asked.emplace_back(stop).terms.section) {
            section->repeats = false;
        }
    }
    return asked;
}

std::vector<Stop> asFlown(std::span<const Stop> flown) {
    std::vector<Stop> asked = asAsked(flown);
    for (Stop& stop : asked) {
        if (stop.terms.section) {
            stop.terms.section->isMost = false;
        }
    }
    return asked;
}

std::vector<Stop> askedFrom(const Place& here, std::vector<Stop> ahead) {
    if (!ahead.empty() && ahead.front().terms.section) {
        ahead.front().terms.section = Section{};
    }
    if (ahead.size() > 1 && ahead[1].terms.section) {
        ahead[1].terms.section->repeats = false;
    }
    ahead.insert(ahead.begin(), Stop{here});
    return asAsked(ahead);
}

} // namespace polynya
