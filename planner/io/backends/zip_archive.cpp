#include "planner/io/backends/zip_archive.h"

#include "planner/io/backends/broken_file.h"
#include "planner/io/backends/memory_file.h"

#include <cpl_string.h>
#include <cpl_vsi.h>

#include <array>

namespace polynya {

bool isZipArchive(std::string_view bytes) {
    return bytes.starts_with("PK\3\4");
}

bool isGzipped(std::string_view bytes) {
    return bytes.starts_with("\x1f\x8b");
}

std::string gunzipped(std::string_view bytes, std::size_t limitBytes, const Path& name) {
    const MemoryFile file(".gz", bytes);
    const std::unique_ptr<VSILFILE, decltype(&VSIFCloseL)> stream(
        VSIFOpenL((std::string("/vsigzip/") + file.name()).c_str(), "rb"), VSIFCloseL);
    std::string all;
    // Small, since a block that is cut short is lost.
    std::array<char, 4096> block{};
    for (std::size_t count = block.size(); stream && count == block.size();) {
        count = VSIFReadL(block.data(), 1, block.size(), stream.get());
        requireAtMost(all.append(block.data(), count).size(), limitBytes, name);
    }
    return all;
}

std::map<std::string, std::string> unzipped(std::string_view bytes, const Path& name) {
    constexpr std::size_t mostBytes = 200'000'000;
    constexpr int mostMembers = 10'000;
    const MemoryFile file(".zip", bytes);
    const std::string root = std::string("/vsizip/") + file.name();
    const auto require = [&](bool isWithinLimits) {
        if (!isWithinLimits) {
            throw Problem(ProblemCode::PastLimit, say("%1 unpacks to more than the limit of 200 MB or 10,000 "
                                                      "parts. Unpack it, and give only the part that is needed.",
                                                      name.string()));
        }
    };
    // Each member's entry in the directory begins so, and GDAL would be slow to list a great many.
    int entries = 0;
    for (std::size_t at = bytes.find("PK\1\2"); at != std::string_view::npos; at = bytes.find("PK\1\2", at + 1)) {
        require(++entries <= mostMembers);
    }
    const CPLStringList names(VSIReadDirRecursive(root.c_str()));
    std::map<std::string, std::string> members;
    std::size_t total = 0;
    for (int i = 0; i < names.size(); ++i) {
        VSIStatBufL status;
        const std::string path = root + '/' + names[i];
        if (VSIStatL(path.c_str(), &status) != 0 || VSI_ISDIR(status.st_mode)) {
            continue;
        }
        require(status.st_size >= 0 && (total += status.st_size) <= mostBytes);
        std::string& member = members[names[i]] = std::string(status.st_size, '\0');
        const std::unique_ptr<VSILFILE, decltype(&VSIFCloseL)> stream(VSIFOpenL(path.c_str(), "rb"), VSIFCloseL);
        if (!stream || VSIFReadL(member.data(), 1, member.size(), stream.get()) != member.size()) {
            throw brokenFile(name, say("it is cut short"));
        }
    }
    if (members.empty()) {
        throw brokenFile(name, say("it is cut short"));
    }
    return members;
}

} // namespace polynya
