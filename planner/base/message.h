#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace polynya {

/// How a reader wants messages put. What is left empty stays as it was written.
struct Voice {
    std::function<std::string(const std::string& pattern)> translate;
    /// From the ISO form of a date, or of a date and time.
    std::function<std::string(const std::string& iso)> date;
    /// For a number that its pattern follows with km, km/h, kWh or W: both together, or empty to leave them.
    std::function<std::optional<std::string>(double value, std::string_view unit)> quantity;
};

/// A sentence kept as its English pattern and arguments, so that the window can put it in the pilot's language and
/// units.
class Message {
public:
    Message() = default;
    /// `pattern` names its arguments %1 to %9.
    Message(std::string pattern, std::vector<Message> arguments);
    /// Text that is neither translated nor searched for placeholders: a name, a path.
    static Message verbatim(std::string text);
    static Message date(std::string iso);
    static Message number(double value);

    std::string text(const Voice& voice = {}) const;
    bool operator==(const Message& other) const;

private:
    enum class Kind { Sentence, Verbatim, Date, Number };

    std::string pattern_;
    std::vector<Message> arguments_;
    Kind kind_ = Kind::Sentence;
    double number_ = 0;
};

inline Message asArgument(Message message) {
    return message;
}
Message asArgument(std::string_view text);
inline Message asArgument(double number) {
    return Message::number(number);
}
template <class Integer>
    requires std::is_integral_v<Integer>
Message asArgument(Integer number) {
    return Message::number(static_cast<double>(number));
}

/// Every sentence that a pilot may read goes through here, with a literal pattern.
template <class... Arguments>
Message say(const char* pattern, const Arguments&... arguments) {
    return Message(pattern, {asArgument(arguments)...});
}

/// The parts in order, with `separator` between them.
Message joined(const std::vector<Message>& parts, std::string_view separator);

} // namespace polynya
