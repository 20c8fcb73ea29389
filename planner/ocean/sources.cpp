#include "planner/ocean/sources.h"

#include <algorithm>

namespace polynya {

std::vector<Path> pathsOf(std::span<const DataSource> sources) {
    std::vector<Path> paths(sources.size());
    std::ranges::transform(sources, paths.begin(), &DataSource::path);
    return paths;
}

ReadHints sharedHintsOf(std::span<const DataSource> sources) {
    const bool differ =
        std::ranges::adjacent_find(sources, std::not_equal_to(), &DataSource::hints) != sources.end();
    return sources.empty() || differ ? ReadHints{} : sources.front().hints;
}

} // namespace polynya
