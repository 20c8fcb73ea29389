#pragma once

#include "planner/mission/mission_state.h"

#include <QCoreApplication>

namespace polynya {

/// Ready missions on the practice ocean.
class Examples {
    Q_DECLARE_TR_FUNCTIONS(Examples)

public:
    struct Example {
        QString title;
        MissionState mission;
    };

    /// The first is the one that a newcomer sees.
    static std::vector<Example> all();
};

} // namespace polynya
