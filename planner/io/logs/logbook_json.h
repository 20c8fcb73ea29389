#pragma once

#include "planner/io/json_file.h"

namespace polynya {

struct Fix;
struct Learned;
struct Logbook;
struct MissionStatus;

Json jsonOf(const Fix& fix);
Json jsonOf(const Learned& learned);
Json jsonOf(const Logbook& logbook);
Json jsonOf(const MissionStatus& status);

} // namespace polynya
