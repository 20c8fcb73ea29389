#pragma once

#include "planner/io/backends/files.h"

#include <nlohmann/json.hpp>

namespace polynya {

using Json = nlohmann::ordered_json;

/// Parses the bytes and hands them to `use`. Broken or too deeply nested JSON, and a missing key or wrong type in
/// `use`, become a Problem that names the file as not being `what`.
void withJson(std::string_view bytes, const Path& name, const Message& what,
              const std::function<void(const Json&)>& use);
/// Likewise for a file.
void withJsonFile(const Path& path, const Message& what, const std::function<void(const Json&)>& use);

/// With null for the NaN and Infinity that Python writes, and for the top-level members named, which may be too
/// large to parse.
std::string withNulls(std::string_view text, std::initializer_list<std::string_view> unwantedKeys);

/// Throws a Problem unless the object says that it is this format, in a version up to `newest`.
void requireFormat(const Json& root, const Path& name, std::string_view format, int newest, const Message& what);
/// For people to read: indented, with each small object on one line.
std::string readableText(const Json& value);

/// The member if it is there and not null.
template <class Value>
std::optional<Value> optionalIn(const Json& object, const char* key) {
    const auto found = object.find(key);
    return found == object.end() || found->is_null() ? std::nullopt : std::optional(found->template get<Value>());
}

} // namespace polynya
