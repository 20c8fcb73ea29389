#include "planner/io/backends/xml.h"

#include "planner/base/text.h"
#include "planner/io/backends/text_decoding.h"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

namespace polynya {
namespace {

std::string withoutControls(std::string text) {
    std::erase_if(text, [](unsigned char c) { return c < ' ' && c != '\n' && c != '\t'; });
    return replaced(replaced(std::move(text), "\xEF\xBF\xBE", ""), "\xEF\xBF\xBF", "");
}

} // namespace

std::string_view localName(pugi::xml_node node) {
    const std::string_view name = node.name();
    return name.substr(name.find(':') + 1);
}

std::vector<pugi::xml_node> childrenNamed(pugi::xml_node parent, std::string_view name) {
    std::vector<pugi::xml_node> found;
    std::ranges::copy_if(parent, std::back_inserter(found),
                         [&](pugi::xml_node child) { return localName(child) == name; });
    return found;
}

pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node child) { return localName(child) == name; });
}

std::string textIn(pugi::xml_node parent, std::string_view child) {
    return decodedText(trimmed(childNamed(parent, child).text().get()));
}

std::string attributeText(pugi::xml_node node, const char* name) {
    return decodedText(node.attribute(name).value());
}

GeoPoint positionAttributes(pugi::xml_node node) {
    const auto degrees = [&](const char* name) {
        return parseNumber(replaced(node.attribute(name).value(), ",", ".")).value_or(NAN);
    };
    return {degrees("lat"), degrees("lon")};
}

XmlInput::XmlInput(std::string_view bytes, Path name) : name_(std::move(name)) {
    pugi::xml_parse_result result = document_.load_buffer(bytes.data(), bytes.size());
    // Files that declare Latin-1 are often Windows-1252 or UTF-8, so their bytes are kept for `textIn` too.
    if (result.encoding == pugi::encoding_latin1) {
        result = document_.load_buffer(bytes.data(), bytes.size(), pugi::parse_default, pugi::encoding_utf8);
    }
    if (!result) {
        const auto line = std::ranges::count(decodedText(bytes).substr(0, result.offset), '\n') + 1;
        throw badFile(name_, say("its XML is broken at line %1 (%2)", line, result.description()));
    }
}

XmlOutput::XmlOutput(const char* rootName, const char* space) {
    pugi::xml_node declaration = document_.append_child(pugi::node_declaration);
    declaration.append_attribute("version") = "1.0";
    declaration.append_attribute("encoding") = "UTF-8";
    document_.append_child(rootName).append_attribute("xmlns") = space;
}

std::string XmlOutput::text() const {
    std::ostringstream text;
    document_.save(text, "  ");
    return text.str();
}

pugi::xml_node addText(pugi::xml_node parent, const char* name, std::string text) {
    pugi::xml_node child = parent.append_child(name);
    child.text() = withoutControls(std::move(text)).c_str();
    return child;
}

void addAttribute(pugi::xml_node node, const char* name, std::string text) {
    node.append_attribute(name) = withoutControls(std::move(text)).c_str();
}

std::string decimalText(double value) {
    return fmt::format("{:.6f}", rounded(value, 6));
}

std::string longitudeText(double lon) {
    return decimalText(wrapLongitude(rounded(lon, 6)));
}

pugi::xml_node addPosition(pugi::xml_node parent, const char* name, GeoPoint position) {
    const pugi::xml_node point = parent.append_child(name);
    addAttribute(point, "lat", decimalText(position.lat));
    addAttribute(point, "lon", longitudeText(position.lon));
    return point;
}

} // namespace polynya
