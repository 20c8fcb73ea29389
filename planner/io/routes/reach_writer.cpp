#include "planner/io/routes/reach_writer.h"

#include "planner/io/geotiff_writer.h"

namespace polynya {

std::string toGeoTiff(const Reach& reach, const std::optional<Message>& practiceNotice) {
    constexpr int perDegree = 8;
    double south = 90;
    double north = -90;
    for (std::size_t pixel = 0; pixel < reach.days.size(); ++pixel) {
        if (!std::isnan(reach.days[pixel])) {
            south = std::min(south, std::floor(reach.grid->centreOf(pixel).lat));
            north = std::max(north, std::ceil(reach.grid->centreOf(pixel).lat));
        }
    }
    const int columns = 360 * perDegree;
    const int rows = std::max(static_cast<int>(north - south), 1) * perDegree;
    std::vector<float> days;
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            days.push_back(static_cast<float>(
                reach.daysTo(GeoPoint{north - (row + 0.5) / perDegree, (column + 0.5) / perDegree - 180})
                    .value_or(NAN)));
        }
    }
    return toGeoTiff({.values = std::move(days),
                      .columns = columns,
                      .epsg = 4326,
                      .left = -180,
                      .top = north,
                      .pixelSize = 1.0 / perDegree,
                      .description = "Days from " + formatTime(reach.depart) + ". " +
                                     practiceNotice.value_or(Message()).text()});
}

} // namespace polynya
