#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <optional>

namespace polynya {

/// A value made on first use and shared by all copies. Any thread. If making it throws, the next use tries again.
template <class Value>
class Lazy {
public:
    Lazy() = default;
    explicit Lazy(std::function<Value()> make) : state_(std::make_shared<State>()) {
        state_->make = std::move(make);
    }

    static Lazy of(Value value) {
        Lazy lazy{std::function<Value()>()};
        lazy.state_->value.emplace(std::move(value));
        return lazy;
    }

    explicit operator bool() const { return state_ != nullptr; }
    /// Equal for copies of one value.
    std::shared_ptr<const void> identity() const { return state_; }
    const Value* operator->() const { return &**this; }
    const Value& operator*() const {
        const std::scoped_lock lock(state_->mutex);
        if (!state_->value) {
            state_->value.emplace(state_->make());
        }
        return *state_->value;
    }

private:
    struct State {
        std::mutex mutex;
        std::function<Value()> make;
        std::optional<Value> value;
    };
    std::shared_ptr<State> state_;
};

} // namespace polynya
