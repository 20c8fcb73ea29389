#include "planner/base/message.h"

#include <fmt/format.h>

#include <cmath>

namespace polynya {
namespace {

/// The unit that follows a blank there; empty if there is none.
std::string_view unitAtStartOf(std::string_view text) {
    const std::string_view word = text.substr(0, text.find_first_of(" .,;:)", 1));
    return word == " km" || word == " km/h" || word == " kWh" || word == " W" ? word.substr(1) : std::string_view();
}

} // namespace

Message::Message(std::string pattern, std::vector<Message> arguments)
    : pattern_(std::move(pattern)), arguments_(std::move(arguments)) {}

Message Message::verbatim(std::string text) {
    Message message(std::move(text), {});
    message.kind_ = Kind::Verbatim;
    return message;
}

Message Message::date(std::string iso) {
    Message message(std::move(iso), {});
    message.kind_ = Kind::Date;
    return message;
}

Message Message::number(double value) {
    const bool isWhole = value == std::floor(value) && std::abs(value) < 1e15;
    const std::string text = isWhole ? fmt::format("{:.0f}", value) : fmt::format("{:g}", value);
    const std::size_t point = text.find('.');
    // So that a translation can have its own decimal mark.
    Message message = point == std::string::npos ? Message(text, {})
                                                 : say("%1.%2", text.substr(0, point), text.substr(point + 1));
    message.kind_ = Kind::Number;
    message.number_ = value;
    return message;
}

std::string Message::text(const Voice& voice) const {
    if (kind_ == Kind::Date && voice.date) {
        return voice.date(pattern_);
    }
    if (kind_ != Kind::Sentence && arguments_.empty()) {
        return pattern_;
    }
    const std::string pattern = voice.translate ? voice.translate(pattern_) : pattern_;
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto index = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] != '%' || index >= arguments_.size()) {
            result += pattern[i];
            continue;
        }
        const Message& argument = arguments_[index];
        const std::string_view unit = unitAtStartOf(std::string_view(pattern).substr(++i + 1));
        const auto converted = argument.kind_ == Kind::Number && !unit.empty() && voice.quantity
                                   ? voice.quantity(argument.number_, unit)
                                   : std::nullopt;
        result += converted ? *converted : argument.text(voice);
        i += converted ? unit.size() + 1 : 0;
    }
    return result;
}

bool Message::operator==(const Message& other) const {
    return text() == other.text();
}

Message asArgument(std::string_view text) {
    return Message::verbatim(std::string(text));
}

Message joined(const std::vector<Message>& parts, std::string_view separator) {
    if (parts.empty()) {
        return Message::verbatim("");
    }
    Message result = parts.front();
    for (std::size_t i = 1; i < parts.size(); ++i) {
        result = Message("%1%2%3", {result, asArgument(separator), parts[i]});
    }
    return result;
}

} // namespace polynya
