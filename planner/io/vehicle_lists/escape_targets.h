#pragma once

#include "planner/advice/escapes.h"
#include "planner/io/routes/targets.h"

namespace polynya {

/// Gives the course's targets the links and other fields of the pilot's own, and adds those that are only escapes.
void keepPilotsFields(Course& course, std::span<const Target> pilots);

/// Gives an escape to every target that has none or an unsafe one, and adds the targets that those need. It warns
/// of each of the pilot's own that it replaces, and of each that does not lead to a refuge or to safer water.
std::vector<Message> addEscapes(Course& course, const Line& line, Escapes escapes, const std::stop_token& stop);

} // namespace polynya
