#pragma once

#include "planner/geo/utc.h"

#include <QColor>

#include <array>

/// The colours that carry meaning, shared by the map, its legend and the calendar.
namespace polynya::colours {

constexpr QColor sea(0x92, 0xba, 0xdd);
constexpr QColor shallowSea(0x9f, 0xc6, 0xe6);
constexpr QColor deepSea(0x7c, 0xa6, 0xd3);
constexpr QColor depthContour(0x2a, 0x5a, 0x85, 0x48);
constexpr QColor iceEdge(0x17, 0x4a, 0x7c);
constexpr QColor forecastEdge(0x4a, 0x35, 0x9a);
constexpr QColor rehearsed(0x0b, 0x4f, 0x4a, 0xb0);
constexpr QColor highlight(0xff, 0xff, 0x66);
constexpr QColor iceMargin(0xe8, 0x6f, 0xb0, 0x50);
constexpr QColor tooShallow(0x7a, 0x4a, 0x1a);
/// The map is multiplied by it at night.
constexpr QColor night(0x5a, 0x62, 0x76);
constexpr QColor nightInk(0xd5, 0xdb, 0xe3);
constexpr QColor nightPaper(0x1a, 0x1f, 0x27, 0xe6);
constexpr QColor noData(0xb4, 0xb4, 0xb8);
constexpr QColor land(0xd2, 0xc4, 0xa2);
constexpr QColor iceShelf(0xdf, 0xdb, 0xea);
constexpr QColor coast(0x6f, 0x68, 0x5a);
constexpr QColor ink(0x1b, 0x2a, 0x38);
constexpr QColor paper(0xff, 0xff, 0xff, 0xe6);
constexpr QColor graticule(0x1b, 0x2a, 0x38, 0x40);
constexpr QColor seaName(28, 78, 128);
constexpr QColor current(0x1f, 0x55, 0x8c, 0xb0);
constexpr QColor closedCell(0xc0, 0x39, 0x2b, 0x48);
constexpr QColor regionalOutline(0xd9, 0x7a, 0x00);
constexpr QColor keepOut(0x8e, 0x24, 0xaa, 0x38);
constexpr QColor keepOutEdge(0x8e, 0x24, 0xaa);
constexpr QColor iceberg(0x00, 0x83, 0x8f, 0x48);
constexpr QColor baseline(0x5f, 0x6b, 0x76);
constexpr QColor offer(0xd0, 0x00, 0x8f);
constexpr QColor measuredCurrent(0x9a, 0x3b, 0x00);
constexpr QColor wait(0xff, 0xd9, 0x2e);
constexpr QColor risk(0xe0, 0x00, 0x30);
constexpr QColor start(0x00, 0x7a, 0x5a);
constexpr QColor goal(0xb0, 0x1e, 0x3c);
constexpr QColor caution(0xb8, 0x6e, 0x00);
constexpr QColor failure(0xc6, 0x28, 0x28);

inline QColor faded(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

inline QColor ofAlternative(std::size_t index) {
    static constexpr std::array<QRgb, 5> kept{0xb8560f, 0x7b3fa0, 0x00766c, 0xc2185b, 0x5d6b00};
    return kept[index % kept.size()];
}

inline QColor ofCompanion(std::size_t index) {
    static constexpr std::array<QRgb, 4> company{0x006d8f, 0x8a5a00, 0x3d7a1f, 0x6a4fb3};
    return company[index % company.size()];
}

/// Dark and light alternate, so that neighbouring months differ without relying on hue.
inline QColor ofMonth(Month month) {
    static constexpr std::array<QRgb, 12> months{0x332288, 0xe8701a, 0x0b5d36, 0xd45cb0, 0x6b3410, 0x1e9bd7,
                                                 0x4b2166, 0x2fae8f, 0x1d3f8f, 0xb58b52, 0x4d5310, 0x9a6fe0};
    return months[indexInYear(month)];
}

} // namespace polynya::colours
