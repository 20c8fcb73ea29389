#pragma once

#include "planner/base/concern.h"
#include "planner/base/message.h"

#include <exception>
#include <optional>
#include <stop_token>

namespace polynya {

enum class ProblemCode {
    BadUsage,
    BadPlace,
    CannotRead,
    BadFile,
    CannotWrite,
    PastLimit,
    Cancelled,
    /// A table does not say which column is latitude.
    UnclearColumns,
    /// A file for a vehicle was withheld.
    UnsafeExport,
    // From here on the request was sound, but no journey exists.
    OnLand,
    TooShallow,
    InKeepOut,
    OutsideRegion,
    StartInIce,
    GoalInIce,
    StartFreezes,
    CurrentTooStrong,
    NoIceData,
    NoRoute,
    TooLate,
    SectionBlocked,
};

/// A request would work if one of its stops were moved there.
struct StopMove {
    std::size_t stop = 0;
    double lat = 0;
    double lon = 0;
};

/// The one exception that the planner throws on purpose. Its message says what, where and what to try.
class Problem : public std::exception {
public:
    /// `concern` is for a refusal whose code does not name what really stands in the way.
    Problem(ProblemCode code, Message message, std::optional<Concern> concern = std::nullopt);

    ProblemCode code() const { return code_; }
    /// The stable name of the code, as in the command line's JSON.
    std::string_view codeName() const;
    Concern concern() const { return concern_; }
    const Message& message() const { return message_; }
    bool meansNoJourney() const { return code_ >= ProblemCode::OnLand; }
    const char* what() const noexcept override { return english_.c_str(); }

    /// Set if it knows of one.
    std::optional<StopMove> remedy;

private:
    ProblemCode code_;
    Concern concern_;
    Message message_;
    std::string english_;
};

void throwIfStopped(const std::stop_token& stop);

/// False if the action throws a Problem.
template <class Action>
bool succeeds(const Action& action) {
    try {
        action();
        return true;
    } catch (const Problem&) {
        return false;
    }
}

} // namespace polynya
