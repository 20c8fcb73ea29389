#include "planner/io/products/nsidc_binary.h"

#include "planner/base/text.h"
#include "planner/io/grids/dated_name.h"
#include "planner/ocean/ice_gaps.h"

namespace polynya {
namespace {

constexpr std::size_t headerBytes = 300;
constexpr std::size_t nameOffset = 126;
constexpr std::size_t nameBytes = 24;
constexpr int fullIceByte = 250;
constexpr double pixelKm = 25;

struct BinaryLayout {
    BinaryLayout(Hemisphere hemisphere, PlanePoint topLeftKm, int columns, int rows)
        : grid(std::make_shared<PolarGrid>(PolarProjection::nsidc(hemisphere), topLeftKm, pixelKm, columns, rows)) {
    }

    std::size_t fileBytes() const { return headerBytes + grid->size(); }

    std::shared_ptr<const Grid> grid;
};

const BinaryLayout& binaryLayoutOf(const Path& path) {
    static const BinaryLayout south(Hemisphere::South, {-3950, 4350}, 316, 332);
    static const BinaryLayout north(Hemisphere::North, {-3850, 5850}, 304, 448);
    const std::uintmax_t size = requireFile(path);
    // A northern chart cut to the southern size must not pass for a southern one.
    const bool isNamedNorth = lowerCase(path.stem().string()).ends_with("_n");
    if (size == north.fileBytes() || (size == south.fileBytes() && !isNamedNorth)) {
        return size == north.fileBytes() ? north : south;
    }
    throw badFile(path, say("it has %1 bytes, but an NSIDC ice chart has %2 in the south and %3 in the north", size,
                            south.fileBytes(), north.fileBytes()));
}

} // namespace

IceChartSource openNsidcBinary(const Path& path, std::optional<ChartDate> givenDate) {
    const BinaryLayout& layout = binaryLayoutOf(path);
    auto date = givenDate ? givenDate : dateInName(path.filename().string());
    if (!date) {
        // The header repeats the name that the file was published under.
        date = dateInName(readStartOfFile(path, headerBytes).substr(nameOffset, nameBytes));
    }
    if (!date) {
        throw badFile(path,
                      say("neither its name nor its header gives a date, as nt_20150201_f17_v1.1_s.bin does"));
    }
    return {date->day, date->isMonthly, layout.grid, [path, &layout] {
                const std::string bytes = readStartOfFile(path, layout.fileBytes() + 1);
                if (bytes.size() != layout.fileBytes()) {
                    throw badFile(path, say("it has changed since it was opened"));
                }
                std::vector<IceLevel> levels(layout.grid->size());
                std::transform(bytes.begin() + headerBytes, bytes.end(), levels.begin(), [](unsigned char byte) {
                    return byte <= fullIceByte ? static_cast<IceLevel>(byte * (fullIce / fullIceByte)) : unknownIce;
                });
                return withGapsFilled(layout.grid, std::move(levels));
            }};
}

} // namespace polynya
