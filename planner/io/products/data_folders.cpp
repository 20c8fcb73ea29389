#include "planner/io/products/data_folders.h"

#include "planner/base/text.h"
#include "planner/io/backends/zarr_store.h"

#include <fmt/ranges.h>

namespace polynya {

std::vector<Path> dataFilesIn(std::span<const Path> paths, std::initializer_list<std::string_view> extensions) {
    std::vector<Path> all;
    for (const Path& path : paths) {
        std::vector<Path> files = filesIn(path, ZarrStore::isOne);
        // The Sea Ice Index keeps each chart's outline beside it, under the same date.
        std::erase_if(files, [&](const Path& file) {
            return file != path &&
                   ((std::ranges::count(extensions, extensionOf(file)) == 0 && !ZarrStore::isOne(file)) ||
                    contains(file.filename().string(), "_extent_v"));
        });
        if (files.empty()) {
            throw Problem(ProblemCode::BadFile,
                          say("The folder %1 has no data files (%2). Check that it is the right one.",
                              path.string(),
                              fmt::to_string(fmt::join(extensions.begin(), extensions.end(), ", "))));
        }
        all.insert(all.end(), files.begin(), files.end());
    }
    return all;
}

} // namespace polynya
