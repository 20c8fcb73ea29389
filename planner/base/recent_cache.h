#pragma once

#include <list>
#include <map>
#include <memory>
#include <mutex>
#include <utility>

namespace polynya {

/// Keeps the most recently used values up to a budget of bytes, which `Value::bytes()` reports. A value may grow
/// while it is in use. Any thread.
template <class Key, class Value>
class RecentCache {
public:
    using Pointer = std::shared_ptr<const Value>;

    explicit RecentCache(std::size_t budgetBytes) : budget_(budgetBytes) {}

    /// `make` runs outside the lock, so it may use this cache too.
    template <class Make>
    Pointer get(const Key& key, const Make& make) {
        std::unique_lock lock(mutex_);
        if (!places_.contains(key)) {
            lock.unlock();
            Pointer made = make();
            lock.lock();
            if (!places_.contains(key)) {
                places_[key] = entries_.insert(entries_.begin(), {key, std::move(made)});
            }
        }
        entries_.splice(entries_.begin(), entries_, places_[key]);
        // Those that were fetched lately are the ones that grow.
        constexpr int recounted = 32;
        int count = 0;
        for (auto entry = entries_.begin(); entry != entries_.end() && count++ < recounted; ++entry) {
            used_ -= std::exchange(entry->bytes, entry->value->bytes());
            used_ += entry->bytes;
        }
        while (used_ > budget_ && entries_.size() > 1) {
            used_ -= entries_.back().bytes;
            places_.erase(entries_.back().key);
            entries_.pop_back();
        }
        return entries_.front().value;
    }

private:
    struct Entry {
        Key key;
        Pointer value;
        std::size_t bytes = 0;
    };
    using Entries = std::list<Entry>;
    std::mutex mutex_;
    Entries entries_;
    std::map<Key, typename Entries::iterator> places_;
    std::size_t budget_;
    std::size_t used_ = 0;
};

} // namespace polynya
