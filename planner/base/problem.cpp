#include "planner/base/problem.h"

namespace polynya {

namespace {

Concern concernOf(ProblemCode code) {
    switch (code) {
    case ProblemCode::OnLand: return Concern::Land;
    case ProblemCode::TooShallow: return Concern::Shallows;
    case ProblemCode::InKeepOut: return Concern::KeepOut;
    case ProblemCode::OutsideRegion: return Concern::Region;
    case ProblemCode::StartInIce:
    case ProblemCode::GoalInIce:
    case ProblemCode::StartFreezes: return Concern::Ice;
    case ProblemCode::CurrentTooStrong: return Concern::Current;
    case ProblemCode::NoIceData: return Concern::NoIceData;
    case ProblemCode::TooLate: return Concern::Late;
    default: return Concern::Other;
    }
}

} // namespace

Problem::Problem(ProblemCode code, Message message, std::optional<Concern> concern)
    : code_(code), concern_(concern.value_or(concernOf(code))), message_(std::move(message)),
      english_(message_.text()) {}

std::string_view Problem::codeName() const {
    switch (code_) {
    case ProblemCode::BadUsage: return "bad_usage";
    case ProblemCode::BadPlace: return "bad_place";
    case ProblemCode::CannotRead: return "cannot_read";
    case ProblemCode::BadFile: return "bad_file";
    case ProblemCode::CannotWrite: return "cannot_write";
    case ProblemCode::PastLimit: return "past_limit";
    case ProblemCode::Cancelled: return "cancelled";
    case ProblemCode::UnclearColumns: return "unclear_columns";
    case ProblemCode::UnsafeExport: return "unsafe_export";
    case ProblemCode::OnLand: return "on_land";
    case ProblemCode::TooShallow: return "too_shallow";
    case ProblemCode::InKeepOut: return "in_keep_out";
    case ProblemCode::OutsideRegion: return "outside_region";
    case ProblemCode::StartInIce: return "start_in_ice";
    case ProblemCode::GoalInIce: return "goal_in_ice";
    case ProblemCode::StartFreezes: return "start_freezes";
    case ProblemCode::CurrentTooStrong: return "current_too_strong";
    case ProblemCode::NoIceData: return "no_ice_data";
    case ProblemCode::TooLate: return "too_late";
    case ProblemCode::SectionBlocked: return "section_blocked";
    case ProblemCode::NoRoute: break;
    }
    return "no_route";
}

void throwIfStopped(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Problem(ProblemCode::Cancelled, say("Cancelled."));
    }
}

} // namespace polynya
