#include "planner/io/products/polygon_text.h"

#include "planner/base/text.h"
#include "planner/io/backends/broken_file.h"
#include "planner/io/backends/text_decoding.h"
#include "planner/io/backends/xml.h"
#include "planner/io/backends/zip_archive.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <utility>

namespace polynya {
namespace {

/// Counts as it parses, since a coast may be too large to hold as JSON values.
class GeoJsonCounter : public nlohmann::json_sax<nlohmann::json> {
public:
    StatedShapes stated;

    bool null() override {
        stated.shapeless += !keys_.empty() && keys_.back() == "geometry" && !isInProperties() ? 1 : 0;
        return value();
    }
    bool boolean(bool /*value*/) override { return value(); }
    bool number_integer(number_integer_t /*value*/) override { return value(); }
    bool number_unsigned(number_unsigned_t /*value*/) override { return value(); }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return value(); }
    bool string(string_t& /*value*/) override { return value(); }
    bool binary(binary_t& /*value*/) override { return value(); }
    bool start_object(std::size_t /*size*/) override {
        keys_.emplace_back();
        return value();
    }
    bool key(string_t& name) override {
        keys_.back() = lowerCase(name);
        isInCoordinates_ = keys_.back() == "coordinates" && std::ranges::all_of(keys_, leadsToGeometry);
        return true;
    }
    bool end_object() override {
        keys_.pop_back();
        isInCoordinates_ = false;
        return true;
    }
    bool start_array(std::size_t /*size*/) override {
        startsArray_ = true;
        return true;
    }
    bool end_array() override {
        startsArray_ = false;
        return true;
    }
    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::json::exception& /*error*/) override {
        return false;
    }

private:
    static bool leadsToGeometry(const std::string& name) {
        return name == "features" || name == "geometry" || name == "geometries" || name == "coordinates";
    }
    bool isInProperties() const { return !std::ranges::all_of(keys_, leadsToGeometry); }
    /// A position is an array that starts with anything but an array.
    bool value() {
        stated.positions += std::exchange(startsArray_, false) && isInCoordinates_ ? 1 : 0;
        return true;
    }

    std::vector<std::string> keys_;
    bool isInCoordinates_ = false;
    bool startsArray_ = false;
};

StatedShapes shapesInGeoJson(std::span<const std::string_view> documents) {
    StatedShapes all;
    for (const std::string_view document : documents) {
        GeoJsonCounter counter;
        // GDAL also takes Windows-1252 and NaN, which the parser does not.
        if (!nlohmann::json::sax_parse(document, &counter)) {
            counter = {};
            nlohmann::json::sax_parse(replaced(decodedText(document), "NaN", "0"), &counter);
        }
        all = {all.positions + counter.stated.positions, all.shapeless + counter.stated.shapeless};
    }
    return all;
}

/// The file beside it has a row for each feature.
StatedShapes shapesInMif(const Path& path) {
    // What is left of a number is still a number.
    if (isDigit(readStartOfFile(path, SIZE_MAX).back())) {
        throw brokenFile(path, say("it is cut short"));
    }
    std::string rows;
    succeeds([&] {
        rows =
            readStartOfFile(Path(path).replace_extension(path.extension() == ".MIF" ? ".MID" : ".mid"), SIZE_MAX);
    });
    return {.features = rows.empty() ? 0 : linesIn(trimmed(rows)).size()};
}

} // namespace

void requireWholeMarkup(std::string_view bytes, const Path& name) {
    const XmlInput document(bytes, name);
    const pugi::xml_node garbled = document.root().find_node([](pugi::xml_node node) {
        const std::string_view kind = localName(node);
        const std::string_view numbers = node.text().get();
        return (kind == "coordinates" || kind == "posList" || kind == "pos") &&
               (numbers.find_first_not_of("0123456789+-.,;eE \t\r\n") != std::string_view::npos ||
                (trimmed(numbers).empty() && localName(node.parent()) == "LinearRing"));
    });
    if (garbled) {
        throw badFile(name, say("some of its shapes cannot be read"));
    }
}

StatedShapes checkPolygonText(const Path& path, std::string_view driver) {
    const auto bytes = [&] { return readStartOfFile(path, SIZE_MAX); };
    if (driver == "GeoJSON" || driver == "GeoJSONSeq") {
        const std::string text = bytes();
        constexpr char recordSeparator = '\x1e';
        return shapesInGeoJson(driver == "GeoJSON"
                                   ? std::vector<std::string_view>{text}
                                   : split(text, text.front() == recordSeparator ? recordSeparator : '\n'));
    }
    const bool isPacked =
        extensionOf(path) == ".gz" || std::filesystem::is_directory(path) || isZipArchive(readStartOfFile(path, 4));
    if (!isPacked && (driver == "GML" || driver == "KML" || driver == "LIBKML")) {
        requireWholeMarkup(bytes(), path);
    }
    // A row whose quote is never closed is dropped, and a drawing says where it ends.
    if ((driver == "CSV" && !isPacked && std::ranges::count(bytes(), '"') % 2 != 0) ||
        (driver == "DXF" && !trimmed(bytes()).ends_with("EOF"))) {
        throw brokenFile(path, say("it is cut short"));
    }
    if (driver == "MapInfo File" && extensionOf(path) == ".mif") {
        return shapesInMif(path);
    }
    return {};
}

} // namespace polynya
