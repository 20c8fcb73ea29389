#pragma once

#include "planner/io/backends/files.h"

#include <map>

namespace polynya {

bool isZipArchive(std::string_view bytes);
/// The members by name, unpacked. `name` is for messages. Throws a Problem if the archive is damaged, or would
/// unpack to more than 200 MB or 10,000 members.
std::map<std::string, std::string> unzipped(std::string_view bytes, const Path& name);

bool isGzipped(std::string_view bytes);
/// As much as can be unpacked, if it is cut short. Throws a Problem if that is past the limit.
std::string gunzipped(std::string_view bytes, std::size_t limitBytes, const Path& name);

} // namespace polynya
