#pragma once

#include "planner/base/message.h"

namespace polynya {

/// How a file was understood.
struct Reading {
    std::string file;
    std::string variable;
    /// What else in it could be chosen.
    std::vector<std::string> others;
    Message units;
    /// Where its dates came from.
    Message dates;
    Message grid;
};

} // namespace polynya
