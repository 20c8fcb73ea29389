#include "planner/io/missions/data_paths.h"

#include "planner/io/json_file.h"

#include <fmt/format.h>

#include <charconv>

namespace polynya {
namespace {

constexpr std::string_view bytesPrefix = "bytes://";

/// The JSON writer drops or replaces just those bytes that are not.
bool isUtf8(const std::string& text) {
    const Json json = text;
    return json.dump(-1, ' ', false, Json::error_handler_t::ignore) ==
           json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

bool isThere(const Path& path) {
    std::error_code error;
    return std::filesystem::exists(path, error);
}

} // namespace

std::vector<Path*> pathsIn(OceanSources& sources) {
    std::vector<Path*> paths;
    for (std::vector<DataSource>* list : {&sources.ice, &sources.images}) {
        for (DataSource& source : *list) {
            paths.push_back(&source.path);
        }
    }
    for (std::vector<Path>* list : {&sources.currents, &sources.land, &sources.avoid, &sources.icebergs}) {
        for (Path& path : *list) {
            paths.push_back(&path);
        }
    }
    if (sources.depth) {
        paths.push_back(&*sources.depth);
    }
    return paths;
}

std::vector<Path*> pathsIn(MissionState& state) {
    std::vector<Path*> paths = pathsIn(state.sources);
    for (std::vector<Path>* list : {&state.watch.logs, &state.company}) {
        for (Path& path : *list) {
            paths.push_back(&path);
        }
    }
    return paths;
}

std::string storedPath(const Path& path) {
    if (isUtf8(path.string())) {
        return path.string();
    }
    std::string text(bytesPrefix);
    for (const char c : path.string()) {
        const auto byte = static_cast<unsigned char>(c);
        text += byte >= 0x80 || c == '%' ? fmt::format("%{:02X}", byte) : std::string(1, c);
    }
    return text;
}

Path pathFromStored(const std::string& text) {
    if (!text.starts_with(bytesPrefix)) {
        return text;
    }
    std::string bytes;
    for (std::size_t i = bytesPrefix.size(); i < text.size(); ++i) {
        unsigned char byte = 0;
        const bool isEscape = text[i] == '%' && i + 2 < text.size() &&
                              std::from_chars(&text[i + 1], &text[i + 3], byte, 16).ptr == &text[i + 3];
        bytes += isEscape ? static_cast<char>(byte) : text[i];
        i += isEscape ? 2 : 0;
    }
    return bytes;
}

std::vector<Path> allPathsOf(OceanSources sources) {
    std::vector<Path> all;
    std::ranges::transform(pathsIn(sources), std::back_inserter(all), [](const Path* path) { return *path; });
    return all;
}

std::vector<Path> missingPaths(const OceanSources& sources) {
    std::vector<Path> missing = allPathsOf(sources);
    std::erase_if(missing, isThere);
    return missing;
}

void findMovedPaths(const std::vector<Path*>& paths, const Path& folder, std::vector<Message>& notes) {
    for (Path* path : paths) {
        const Path parts = path->relative_path();
        for (auto first = parts.begin(); first != parts.end() && !isThere(*path); ++first) {
            Path candidate = folder;
            std::for_each(first, parts.end(), [&](const Path& part) { candidate /= part; });
            if (!first->empty() && isThere(candidate)) {
                notes.push_back(say("%1 is gone, so %2 is used in its place.", path->string(), candidate.string()));
                *path = candidate;
            }
        }
    }
}

} // namespace polynya
