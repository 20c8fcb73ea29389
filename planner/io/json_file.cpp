#include "planner/io/json_file.h"

#include "planner/base/text.h"
#include "planner/io/backends/text_decoding.h"

#include <algorithm>

namespace polynya {
namespace {

constexpr int deepestNesting = 32;
constexpr int mostKeys = 1000;
constexpr std::size_t largestBytes = 100'000'000;

/// Before parsing, which would take long over an object with very many keys.
void requireModest(std::string_view text, const Path& name) {
    std::vector<int> keysByDepth{0};
    bool isInString = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '"') {
            isInString = !isInString;
        } else if (isInString) {
            i += text[i] == '\\' ? 1 : 0;
        } else if ((text[i] == ']' || text[i] == '}') && keysByDepth.size() > 1) {
            keysByDepth.pop_back();
        } else if (text[i] == '[' || text[i] == '{') {
            keysByDepth.push_back(0);
        } else if (text[i] == ':') {
            ++keysByDepth.back();
        }
        if (keysByDepth.size() > deepestNesting + 1 || keysByDepth.back() > mostKeys) {
            throw Problem(ProblemCode::PastLimit, say("%1 is nested more than %2 deep, or has more than %3 keys in "
                                                      "one object. Save just the part that is needed.",
                                                      name.string(), deepestNesting, mostKeys));
        }
    }
}

Json parsedJson(std::string_view bytes, const Path& name) {
    requireModest(bytes, name);
    if (Json root = Json::parse(bytes, nullptr, false); !root.is_discarded()) {
        return root;
    }
    // The parser takes only UTF-8, as the standard says, but Windows' shell and editors save JSON otherwise.
    const std::string text = decodedText(bytes);
    requireModest(text, name);
    return Json::parse(text);
}

/// A whole string, a whole word, or else one character.
std::string_view tokenAt(std::string_view text) {
    std::size_t end = 1;
    if (text.front() == '"') {
        while (end < text.size() && text[end] != '"') {
            end += text[end] == '\\' ? 2 : 1;
        }
        return text.substr(0, end + 1);
    }
    const auto isLetter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    while ((isLetter(text.front()) || text.front() == '-') && end < text.size() && isLetter(text[end])) {
        ++end;
    }
    return text.substr(0, end);
}

bool isNonNumber(std::string_view token) {
    token.remove_prefix(token.starts_with('-') ? 1 : 0);
    return token == "NaN" || token == "nan" || token == "Infinity" || token == "Inf" || token == "inf";
}

std::string compactText(const Json& value) {
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

void addReadable(const Json& value, const std::string& indent, std::string& text) {
    constexpr std::size_t longestLine = 100;
    const std::string compact = value.size() <= 8 ? compactText(value) : "";
    if (!compact.empty() && (!value.is_structured() || compact.size() <= longestLine)) {
        text += compact;
        return;
    }
    text += value.is_object() ? '{' : '[';
    for (auto item = value.begin(); item != value.end(); ++item) {
        text += item == value.begin() ? "\n  " : ",\n  ";
        text += indent;
        text += value.is_object() ? compactText(item.key()) + ": " : "";
        addReadable(*item, indent + "  ", text);
    }
    text += '\n' + indent + (value.is_object() ? '}' : ']');
}

} // namespace

void withJson(std::string_view bytes, const Path& name, const Message& what,
              const std::function<void(const Json&)>& use) {
    try {
        use(parsedJson(bytes, name));
    } catch (const Json::exception& error) {
        const std::string_view detail = error.what();
        throw badFile(name, say("it is not sound %1 (%2)", what, trimmed(detail.substr(detail.find(']') + 1, 200))),
                      contains(detail, "end of input") ? say("It seems to be cut short: copy or export it again.")
                                                       : say("Mend that in a text editor, or export it again."));
    }
}

std::string withNulls(std::string_view text, std::initializer_list<std::string_view> unwantedKeys) {
    std::string result;
    std::string_view lastString;
    int depth = 0;
    bool isUnwanted = false;
    while (!text.empty()) {
        const std::string_view token = tokenAt(text);
        text.remove_prefix(token.size());
        depth += (token == "{" || token == "[" ? 1 : 0) - (token == "}" || token == "]" ? 1 : 0);
        isUnwanted = isUnwanted && depth > (token == "," ? 1 : 0);
        // Line ends are kept, so that a fault is reported where it is.
        if (!isUnwanted || token == "\n") {
            result += isNonNumber(token) ? "null" : token;
        }
        if (token.front() == '"') {
            lastString = token.substr(1, token.size() - 2);
        } else if (token == ":" && depth == 1 && std::ranges::count(unwantedKeys, lastString) > 0) {
            isUnwanted = true;
            result += "null";
        }
    }
    return result;
}

void withJsonFile(const Path& path, const Message& what, const std::function<void(const Json&)>& use) {
    withJson(readFile(path, largestBytes), path, what, use);
}

void requireFormat(const Json& root, const Path& name, std::string_view format, int newest, const Message& what) {
    if (!root.is_object() || root.value("format", "") != format) {
        throw badFile(name, say("it is not %1", what));
    }
    if (const double version = root.at("version").get<double>(); version > newest || version < 1) {
        throw Problem(ProblemCode::BadFile, say("%1 has format version %2, and this Polynya reads up to version "
                                                "%3. It was left untouched: open it with a newer Polynya.",
                                                name.string(), version, newest));
    }
}

std::string readableText(const Json& value) {
    std::string text;
    addReadable(value, "", text);
    return text + '\n';
}

} // namespace polynya
