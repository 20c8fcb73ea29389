#pragma once

#include "planner/model/journey.h"
#include "widgets/panels/notice_list.h"

namespace polynya {

/// Green only if nothing at all stands against the journey.
Notice::Kind kindOf(const Verdict& verdict, bool hasOtherCautions);

/// The verdict and the journey's figures, then each finding, the battery and the notes. `otherCautions` are what
/// was found about it afterwards.
std::vector<Notice> noticesOf(const Journey& journey, const std::vector<Message>& otherCautions);

} // namespace polynya
