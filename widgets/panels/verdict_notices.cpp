#include "widgets/panels/verdict_notices.h"

#include "widgets/common/display_text.h"
#include "widgets/panels/journey_tables.h"

namespace polynya {

Notice::Kind kindOf(const Verdict& verdict, bool hasOtherCautions) {
    if (!verdict.isSafe()) {
        return Notice::Kind::Failure;
    }
    return verdict.isClean() && !hasOtherCautions ? Notice::Kind::Result : Notice::Kind::Warning;
}

std::vector<Notice> noticesOf(const Journey& journey, const std::vector<Message>& otherCautions) {
    const Verdict& verdict = journey.verdict;
    std::vector<Notice> notices{
        {kindOf(verdict, !otherCautions.empty()),
         JourneyTables::headline(verdict, !otherCautions.empty()) + '\n' + JourneyTables::summary(journey)}};
    for (const Finding& finding : verdict.findings) {
        notices.push_back(
            {finding.isDanger() ? Notice::Kind::Failure : Notice::Kind::Warning, translated(finding.message)});
    }
    for (const Message& caution : otherCautions) {
        notices.push_back({Notice::Kind::Warning, translated(caution)});
    }
    if (verdict.find(Concern::Battery) == nullptr) {
        notices.push_back({Notice::Kind::Hint, translated(journey.battery.description())});
    }
    for (const Message& note : journey.notes) {
        notices.push_back({Notice::Kind::Hint, translated(note)});
    }
    return notices;
}

} // namespace polynya
