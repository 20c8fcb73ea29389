#include "planner/io/grids/disk_cache.h"

#include "planner/base/text.h"
#include "planner/io/backends/user_folders.h"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <cstring>
#include <fstream>
#include <mutex>
#include <numeric>
#include <utility>

namespace polynya {

/// An entry is a line with its key, then one of these for the index, the index of these, and the parts.
struct PartPlace {
    /// A part that is no longer than this number is held in it.
    std::uint64_t offset = 0;
    std::uint64_t size = 0;
    std::uint64_t checksum = 0;

    bool holdsItsPart() const { return size <= sizeof(offset); }
};

namespace {

/// Raise it whenever a reader comes to give other values for the same file.
constexpr int cacheVersion = 4;
constexpr std::string_view entryExtension = ".floats";

std::uint64_t checksumOf(std::string_view bytes) {
    return std::hash<std::string_view>()(bytes);
}

std::string headerFor(const std::string& key) {
    return fmt::format("polynya-cache {} {}\n", cacheVersion, key);
}

/// Shorter if the file is, and empty if it is gone.
std::string readRange(const Path& entry, std::uint64_t offset, std::uint64_t size) {
    std::ifstream file;
    file.rdbuf()->pubsetbuf(nullptr, 0);
    file.open(entry, std::ios::binary);
    std::string bytes(size, '\0');
    file.seekg(static_cast<std::streamoff>(offset)).read(bytes.data(), std::ssize(bytes));
    bytes.resize(file.gcount());
    return bytes;
}

std::optional<std::string> readPart(const Path& entry, const PartPlace& place) {
    if (place.holdsItsPart()) {
        return std::string(reinterpret_cast<const char*>(&place.offset), place.size);
    }
    std::string bytes = readRange(entry, place.offset, place.size);
    return checksumOf(bytes) == place.checksum ? std::optional(std::move(bytes)) : std::nullopt;
}

/// Empty if the entry is missing, damaged or another key's.
std::vector<PartPlace> readIndex(const Path& entry, const std::string& header) {
    const std::string start = readRange(entry, 0, header.size() + sizeof(PartPlace));
    if (start.size() < header.size() + sizeof(PartPlace) || !start.starts_with(header)) {
        return {};
    }
    const PartPlace index = valuesIn<PartPlace>(start.substr(header.size())).front();
    std::error_code ignored;
    const bool fits = !index.holdsItsPart() && index.size < std::filesystem::file_size(entry, ignored) && !ignored;
    return valuesIn<PartPlace>(fits ? readPart(entry, index).value_or("") : "");
}

std::vector<PartPlace> indexFor(const std::string& header, const std::vector<std::string>& parts) {
    std::vector<PartPlace> index;
    std::uint64_t offset = header.size() + (parts.size() + 1) * sizeof(PartPlace);
    for (const std::string& part : parts) {
        PartPlace& place = index.emplace_back(PartPlace{0, part.size(), checksumOf(part)});
        if (place.holdsItsPart()) {
            std::memcpy(&place.offset, part.data(), part.size());
        } else {
            place.offset = std::exchange(offset, offset + part.size());
        }
    }
    return index;
}

std::string entryOf(const std::string& header, std::span<const PartPlace> index,
                    const std::vector<std::string>& parts) {
    const PartPlace ofIndex{header.size() + sizeof(PartPlace), index.size_bytes(), checksumOf(bytesOf(index))};
    std::string bytes = header;
    bytes.reserve(std::accumulate(index.begin(), index.end(), ofIndex.offset + ofIndex.size,
                                  [](std::uint64_t sum, const PartPlace& place) { return sum + place.size; }));
    bytes.append(bytesOf<PartPlace>({&ofIndex, 1})).append(bytesOf(index));
    for (std::size_t i = 0; i < parts.size(); ++i) {
        bytes += index[i].holdsItsPart() ? std::string_view() : parts[i];
    }
    return bytes;
}

std::uintmax_t usualBudgetBytes() {
    const char* chosen = std::getenv("POLYNYA_CACHE_MB");
    return std::uintmax_t{1'000'000} * std::max(parseInteger(chosen != nullptr ? chosen : "").value_or(2000), 0);
}

} // namespace

struct CachedParts::State {
    DiskCache cache;
    std::string header;
    /// Empty if it has no key.
    Path entry;
    /// Guards the rest.
    std::mutex mutex;
    std::vector<PartPlace> index;
    /// Empty while they are on disk.
    std::vector<std::string> held;
    std::atomic<std::size_t> bytes;

    void store(std::vector<std::string> parts) {
        index = entry.empty() ? std::vector<PartPlace>{} : indexFor(header, parts);
        if (entry.empty() || !cache.write(entry, entryOf(header, index, parts))) {
            held = std::move(parts);
            std::ranges::for_each(held, [this](const std::string& part) { bytes += part.size(); });
        }
    }
};

std::string CachedParts::get(std::size_t index, const PartMaker& make) const {
    State& state = *state_;
    std::unique_lock lock(state.mutex);
    if (!state.held.empty()) {
        return state.held[index];
    }
    if (auto part = readPart(state.entry, state.index.at(index))) {
        return std::move(*part);
    }
    lock.unlock();
    std::vector<std::string> parts = make();
    std::string part = parts.at(index);
    lock.lock();
    state.store(std::move(parts));
    return part;
}

std::size_t CachedParts::bytes() const {
    return state_->bytes;
}

DiskCache::DiskCache() : DiskCache(userFolder(UserFolder::Cache), usualBudgetBytes()) {}

CachedParts DiskCache::partsOf(const std::string& key, const PartMaker& make) const {
    CachedParts parts;
    const Path entry = key.empty() ? Path() : folder_ / fmt::format("{:016x}{}", checksumOf(key), entryExtension);
    parts.state_ = std::make_shared<CachedParts::State>(*this, headerFor(key), entry);
    CachedParts::State& state = *parts.state_;
    state.index = key.empty() ? state.index : readIndex(entry, state.header);
    if (state.index.empty()) {
        state.store(make());
    } else {
        std::error_code ignored;
        std::filesystem::last_write_time(entry, std::filesystem::file_time_type::clock::now(), ignored);
    }
    state.bytes += sizeof(state) + state.header.size() + state.index.size() * sizeof(PartPlace);
    return parts;
}

std::vector<float> DiskCache::get(const std::string& key, const std::function<std::vector<float>()>& make) const {
    if (key.empty()) {
        return make();
    }
    const auto makeParts = [&] { return std::vector{std::string(bytesOf<float>(make()))}; };
    return valuesIn<float>(partsOf(key, makeParts).get(0, makeParts));
}

bool DiskCache::write(const Path& entry, std::string_view bytes) const {
    // Listing the folder costs more than writing a small entry, so the budget may be passed by this share.
    constexpr int prunesPerBudget = 20;
    static std::atomic<std::uintmax_t> bytesUntilPrune = 0;
    const bool isWritten = bytes.size() < budgetBytes_ && succeeds([&] {
                               makeFolder(folder_);
                               writeFileQuickly(entry, bytes);
                           });
    if (const std::uintmax_t left = std::min(bytesUntilPrune.load(), budgetBytes_ / prunesPerBudget); isWritten) {
        bytesUntilPrune = left > bytes.size() ? left - bytes.size() : budgetBytes_ / prunesPerBudget;
        if (left <= bytes.size()) {
            prune();
        }
    }
    return isWritten;
}

void DiskCache::prune() const {
    std::vector<std::tuple<std::filesystem::file_time_type, std::uintmax_t, Path>> entries;
    std::error_code error;
    for (std::filesystem::directory_iterator file(folder_, error), end; !error && file != end;
         file.increment(error)) {
        std::error_code gone;
        const auto time = file->last_write_time(gone);
        const std::uintmax_t size = file->file_size(gone);
        if (!gone && file->path().extension() == entryExtension) {
            entries.emplace_back(time, size, file->path());
        } else if (!gone && file->path().extension() == ".part" &&
                   std::filesystem::file_time_type::clock::now() - time > std::chrono::minutes(10)) {
            // A kill left it behind.
            std::filesystem::remove(file->path(), gone);
        }
    }
    std::ranges::sort(entries, std::greater());
    std::uintmax_t kept = 0;
    for (const auto& [time, size, path] : entries) {
        kept += size;
        if (kept > budgetBytes_) {
            std::filesystem::remove(path, error);
        }
    }
}

} // namespace polynya
