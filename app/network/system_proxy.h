#pragma once

#include <optional>
#include <string>

namespace polynya {

/// The address of the proxy that the system's settings give for a URL, if any. It may block. Any thread.
std::optional<std::string> systemProxyFor(const std::string& url);

} // namespace polynya
