#include "planner/methods/straight_passes.h"

#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "planner/methods/given/given_method.h"

namespace polynya {

StraightPasses::StraightPasses(const Ocean& ocean, JourneyRequest request)
    : ocean_(ocean), request_(std::move(request)) {
    request_.stops.back().terms = {};
}

bool StraightPasses::addPass() {
    JourneyRequest pass = request_;
    pass.depart = end();
    if (passes_.size() % 2 == 1) {
        std::ranges::reverse(pass.stops);
    }
    Track track;
    try {
        track = flyAsGiven(ocean_, pass).track;
    } catch (const Problem& problem) {
        if (problem.code() != ProblemCode::CurrentTooStrong) {
            throw;
        }
        blockage_ = {Concern::Current, problem.message()};
        return false;
    }
    if (pass.method == Method::Timed) {
        for (const Violation& violation :
             findViolations(track, hazardsOf(ocean_, pass, standOffEasedKm(pass.limits)))) {
            if (violation.severity == Severity::Danger || violation.kind == Concern::StandOff) {
                blockage_ = {violation.kind, say("It %1, first at %2 on %3.", violation.what,
                                                 formatPosition(violation.extent.first->position),
                                                 dateOf(violation.extent.first->time))};
                return false;
            }
        }
    }
    passes_.push_back(std::move(track));
    return true;
}

bool StraightPasses::couldFly(int passes, GeoPoint farEnd, UtcTime depart) const {
    JourneyRequest request = request_;
    request.stops.back().place = {"", farEnd};
    request.depart = depart;
    StraightPasses trial(ocean_, std::move(request));
    while (std::ssize(trial.passes_) < passes && trial.addPass()) {
    }
    return !trial.blockage_;
}

Problem StraightPasses::refusal(int wanted, std::size_t stopNumber, const std::stop_token& stop) const {
    constexpr int parts = 40;
    const RhumbLine line(request_.start().position, request_.goal().position);
    std::vector<Message> sentences{say("The section from %1 to %2 is blocked on pass %3. %4",
                                       labelOf(request_.start()), labelOf(request_.goal()), passes_.size() + 1,
                                       blockage_->what)};
    std::optional<StopMove> remedy;
    for (int part = parts - 1; part > 0 && !remedy; --part) {
        throwIfStopped(stop);
        const GeoPoint exact = line.at(1.0 * part / parts);
        if (const GeoPoint end{rounded(exact.lat, 3), rounded(exact.lon, 3)};
            couldFly(wanted, end, request_.depart)) {
            remedy = {stopNumber, end.lat, end.lon};
            sentences.push_back(say("Its first %1 km, as far as %2, can be flown as asked.",
                                    std::floor(line.lengthKm() * part / parts), formatPosition(end)));
        }
    }
    if (!passes_.empty()) {
        sentences.push_back(say("The whole line can be flown %1 times.", passes_.size()));
    }
    constexpr std::array passing{Concern::Ice, Concern::IceMargin, Concern::Iceberg};
    constexpr std::chrono::days step(5);
    const UtcDay first = dayOf(request_.depart);
    for (UtcDay day = first + step;
         std::ranges::count(passing, blockage_->kind) > 0 && day < first + std::chrono::days(365); day += step) {
        throwIfStopped(stop);
        if (couldFly(wanted, request_.goal().position, day)) {
            sentences.push_back(
                say("It is open for every pass from about %1: give that as the earliest date at %2.", dateOf(day),
                    labelOf(request_.start())));
            break;
        }
    }
    if (sentences.size() == 1) {
        sentences.push_back(say("Move its ends, or let the leg leave its line."));
    }
    Problem problem(ProblemCode::SectionBlocked, joined(sentences, " "), blockage_->kind);
    problem.remedy = remedy;
    return problem;
}

} // namespace polynya
