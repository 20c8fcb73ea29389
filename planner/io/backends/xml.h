#pragma once

#include "planner/geo/geo_point.h"
#include "planner/geo/utc.h"
#include "planner/io/backends/files.h"

#include <pugixml.hpp>

namespace polynya {

// The one doorway to pugixml, which follows no links and expands no entities of a file's own. Names are matched
// whatever their namespace prefix.

std::string_view localName(pugi::xml_node node);
std::vector<pugi::xml_node> childrenNamed(pugi::xml_node parent, std::string_view name);
/// A null node if there is none.
pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name);
/// The child's text, trimmed. It is UTF-8, though pugixml passes on Windows-1252 as it finds it.
std::string textIn(pugi::xml_node parent, std::string_view child);
/// Likewise, but not trimmed.
std::string attributeText(pugi::xml_node node, const char* name);
/// From the attributes lat and lon; NaN where they are not numbers.
GeoPoint positionAttributes(pugi::xml_node node);

class XmlInput {
public:
    /// Throws a Problem that names the line if it is broken.
    XmlInput(std::string_view bytes, Path name);

    pugi::xml_node root() const { return document_.document_element(); }
    const Path& name() const { return name_; }

private:
    pugi::xml_document document_;
    Path name_;
};

class XmlOutput {
public:
    XmlOutput(const char* rootName, const char* space);

    pugi::xml_node root() const { return document_.document_element(); }
    std::string text() const;

private:
    pugi::xml_document document_;
};

// These leave out the control characters that XML cannot hold.
pugi::xml_node addText(pugi::xml_node parent, const char* name, std::string text);
void addAttribute(pugi::xml_node node, const char* name, std::string text);

/// Six decimals, with no exponent.
std::string decimalText(double value);
/// Likewise, and never 180, which GPX and RTZ forbid.
std::string longitudeText(double lon);
/// A child with the attributes lat and lon.
pugi::xml_node addPosition(pugi::xml_node parent, const char* name, GeoPoint position);

} // namespace polynya
