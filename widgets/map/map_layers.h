#pragma once

#include <QCoreApplication>

#include <array>

namespace polynya {

/// From the bottom of the map to the top.
enum class MapLayer {
    Seabed,
    Ice,
    Imagery,
    PastIce,
    Reach,
    IceEdge,
    Cells,
    Currents,
    Hazards,
    Graticule,
    Landmarks,
    Waypoints,
    Inset,
    Legend
};

class MapLayers {
    Q_DECLARE_TR_FUNCTIONS(MapLayers)

public:
    static constexpr int count = static_cast<int>(MapLayer::Legend) + 1;

    struct Style {
        bool isShown = true;
        double opacity = 1;

        bool operator==(const Style&) const = default;
    };

    /// 1 leaves an image as it is.
    double imageContrast = 1;
    bool hasServiceColours = false;
    bool isNight = false;
    /// Folded, the legend is only the scale of the ice.
    bool isLegendOpen = false;

    MapLayers();

    Style& operator[](MapLayer layer) { return styles_[static_cast<int>(layer)]; }
    const Style& operator[](MapLayer layer) const { return styles_[static_cast<int>(layer)]; }
    bool shows(MapLayer layer) const { return (*this)[layer].isShown; }
    bool operator==(const MapLayers&) const = default;

    static QString titleOf(MapLayer layer);
    /// For settings and object names.
    static const char* keyOf(MapLayer layer);

private:
    std::array<Style, count> styles_;
};

} // namespace polynya
