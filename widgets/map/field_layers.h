#pragma once

#include "planner/methods/timed/reach.h"
#include "widgets/map/label_placer.h"
#include "widgets/map/screen_field.h"

#include <QCoreApplication>
#include <QPainter>

namespace polynya {

class FieldLayers {
    Q_DECLARE_TR_FUNCTIONS(FieldLayers)

public:
    static constexpr std::array<QRgb, 5> reachRamp{0xfffff3a0, 0xffa6d96a, 0xff2fa58a, 0xff31688e, 0xff4b2a7b};

    static ScreenField depthsInView(const Viewport& viewport, const Seabed& seabed);
    /// Shaded by depth and slope.
    static void paintSeabed(QPainter& painter, const Viewport& viewport, const ScreenField& depths);
    /// With water of less than the least depth shaded. They go over the ice.
    static void paintContours(QPainter& painter, const Viewport& viewport, const ScreenField& depths,
                              double minDepthM, std::vector<MapLabel>& labels);
    /// Bands of arrival time, parted by contours.
    static void paintReach(QPainter& painter, const Viewport& viewport, const Reach& reach,
                           std::vector<MapLabel>& labels);
};

} // namespace polynya
