#pragma once

#include "planner/io/backends/files.h"

namespace polynya {

// GDAL's drivers for text formats give what they can of a damaged file, and say nothing of the rest.

/// What a file's text holds, to set against what GDAL gave. Zero where that is not known.
struct StatedShapes {
    std::size_t positions = 0;
    /// Features that say they have no geometry.
    std::size_t shapeless = 0;
    std::size_t features = 0;
};

/// Throws a Problem if the text of a file that this GDAL driver opened is cut short or garbled.
StatedShapes checkPolygonText(const Path& path, std::string_view driver);
/// Likewise for KML or GML. `name` is for messages.
void requireWholeMarkup(std::string_view bytes, const Path& name);

} // namespace polynya
