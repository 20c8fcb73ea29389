#include "planner/io/tables/heading.h"

#include "planner/base/text.h"

#include <algorithm>
#include <array>

namespace polynya {

Heading::Heading(std::string_view cell) {
    constexpr std::size_t longest = 60;
    const std::string text = replaced(withoutAccents(cell.substr(0, longest)), "'", " min ");
    std::string spaced;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool isUpper = text[i] >= 'A' && text[i] <= 'Z';
        spaced += isUpper && i > 0 && text[i - 1] >= 'a' ? " " : "";
        spaced += isUpper || (text[i] >= 'a' && text[i] <= 'z') ? text[i] : ' ';
    }
    spaced = lowerCase(spaced);
    for (const std::string_view word : wordsIn(spaced)) {
        add(word);
    }
}

std::size_t Heading::placeOf(std::initializer_list<std::string_view> any) const {
    return std::ranges::find_first_of(words_, any) - words_.begin();
}

bool Heading::isOnly(std::string_view word) const {
    return has({word}) && std::ranges::all_of(words_, [&](const std::string& each) {
               return each == word || each == "point" || each == "deg" || each.starts_with("coord");
           });
}

bool Heading::isMinutesOrSeconds() const {
    return has({"min", "mins", "minute", "minutes", "minutos", "minuten", "m", "mm", "sec", "secs", "second",
                "seconds", "segundos", "ss"}) &&
           !has({"deg", "degree", "degrees", "d", "dd", "depth", "ddmm", "dddmm", "time", "duration"});
}

bool Heading::isTime() const {
    return has({"time", "date", "datetime", "timestamp", "utc",   "gmt",   "year", "yyyy",  "yr",   "month",
                "day",  "hour", "eta",      "etd",       "epoch", "fecha", "hora", "datum", "zeit", "uhrzeit"});
}

/// Spells the two axes one way, and parts them from what is run on to them.
void Heading::add(std::string_view word) {
    for (const auto& [spelling, axis] :
         std::initializer_list<std::pair<std::string_view, const char*>>{{"latitude", "lat"},
                                                                         {"latitud", "lat"},
                                                                         {"breitengrad", "lat"},
                                                                         {"breite", "lat"},
                                                                         {"lat", "lat"},
                                                                         {"longitude", "lon"},
                                                                         {"longitud", "lon"},
                                                                         {"laengengrad", "lon"},
                                                                         {"laenge", "lon"},
                                                                         {"long", "lon"},
                                                                         {"lng", "lon"},
                                                                         {"lon", "lon"}}) {
        constexpr std::array endings{"",    "d", "dd",  "deg", "dec", "dm",   "dms",
                                     "ddm", "m", "min", "sec", "lon", "long", "lat"};
        if (word.starts_with(spelling) && std::ranges::count(endings, word.substr(spelling.size())) > 0) {
            words_.emplace_back(axis);
            return word == spelling ? void() : add(word.substr(spelling.size()));
        }
    }
    words_.emplace_back(word);
}

bool namesBothAxes(const TableRow& row) {
    const auto names = [&](std::string_view axis) {
        return std::ranges::any_of(row.cells, [&](const std::string& cell) { return Heading(cell).isAxis(axis); });
    };
    return std::ranges::none_of(row.cells, [](const std::string& cell) { return parseNumber(cell).has_value(); }) &&
           names("lat") && names("lon");
}

bool isUnitsRow(const TableRow& header, const TableRow& row) {
    for (std::size_t column = 0; column < header.cells.size(); ++column) {
        if (const std::string cell = row.cell(column); Heading(header.cells[column]).isAxis("lat")) {
            return std::ranges::none_of(cell, isDigit) && !isMissingValue(cell) &&
                   (contains(cell, "°") ||
                    Heading(cell).has({"deg", "degs", "degree", "degrees", "decimal", "dd", "ddmm", "north",
                                       "south", "n", "s", "grados", "grad"}));
        }
    }
    return false;
}

std::optional<std::size_t> nameColumnIn(const TableRow& header) {
    if (const auto column = header.columnHeaded(
            {"name",    "waypointname", "stationname", "sitename",      "waypoint",   "wpt",      "wp",
             "station", "stn",          "stnnbr",      "stationnumber", "stationno",  "place",    "site",
             "label",   "nombre",       "nom",         "nome",          "navn",       "estacion", "estacao",
             "stasjon", "stationid",    "title",       "event",         "eventlabel", "mooring"})) {
        return column;
    }
    for (std::size_t column = 0; column < header.cells.size(); ++column) {
        const Heading heading(header.cells[column]);
        const bool isPlace =
            heading.has({"station", "stn", "sta", "site", "waypoint", "wpt", "wp", "mooring", "target"});
        const bool isLabel =
            heading.size() == 1 || heading.has({"id", "no", "nr", "num", "number", "code", "label"});
        if (((isPlace && isLabel) || lowerCase(header.cells[column]).ends_with("name")) &&
            !heading.has({"cruise", "ship", "file", "filename", "pi", "project", "layer", "lat", "lon"})) {
            return column;
        }
    }
    return header.columnHeaded({"id", "ident"});
}

} // namespace polynya
