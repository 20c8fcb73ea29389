#pragma once

#include "planner/io/backends/files.h"

#include <algorithm>
#include <functional>
#include <memory>

namespace polynya {

template <class Value>
std::string_view bytesOf(std::span<const Value> values) {
    return {reinterpret_cast<const char*>(values.data()), values.size_bytes()};
}

template <class Value>
std::vector<Value> valuesIn(std::string_view bytes) {
    std::vector<Value> values(bytes.size() / sizeof(Value));
    std::copy_n(bytes.begin(), values.size() * sizeof(Value), reinterpret_cast<char*>(values.data()));
    return values;
}

using PartMaker = std::function<std::vector<std::string>()>;

/// A list of runs of bytes, each of which can be fetched alone. Any thread.
class CachedParts {
public:
    /// If the entry has been removed or damaged since it was opened, `make` makes all the parts again.
    std::string get(std::size_t index, const PartMaker& make) const;
    /// In memory.
    std::size_t bytes() const;

private:
    friend class DiskCache;
    struct State;
    std::shared_ptr<State> state_;
};

/// Keeps costly arrays in the user's cache folder. Entries are written atomically and carry checksums, so a kill,
/// another process or damage costs only the time to make them again, as does a folder that cannot be written. Any
/// thread.
class DiskCache {
public:
    /// In the user's cache folder, with room for POLYNYA_CACHE_MB, or else 2,000 MB.
    DiskCache();
    DiskCache(Path folder, std::uintmax_t budgetBytes) : folder_(std::move(folder)), budgetBytes_(budgetBytes) {}

    /// `key` must hold everything that the parts depend on. With an empty one they are held in memory.
    CachedParts partsOf(const std::string& key, const PartMaker& make) const;
    /// Likewise for one array.
    std::vector<float> get(const std::string& key, const std::function<std::vector<float>()>& make) const;

private:
    friend class CachedParts;

    /// False if it could not be written.
    bool write(const Path& entry, std::string_view bytes) const;
    void prune() const;

    Path folder_;
    std::uintmax_t budgetBytes_;
};

} // namespace polynya
