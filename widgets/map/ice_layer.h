#pragma once

#include "planner/ocean/ice_chart.h"
#include "widgets/map/screen_field.h"

#include <QPainter>

namespace polynya {

/// The cover's ice levels, unknown included. One of regional charts alone has no ice beyond them.
ScreenField iceInView(const Viewport& viewport, const IceCover& cover, double pixelRatio);
/// A cover as the map draws it. Its edge is rounded outwards, so that no closed water is shown as open.
class DrawnIce {
public:
    DrawnIce(const Viewport& viewport, const IceCover& cover, double phiPercent, double pixelRatio);

    /// Ice and unknown. The colour steps at the limit, so the edge that matters stands out.
    void paint(QPainter& painter, bool inServiceColours) const;
    /// With the margin as a band outside it.
    void paintEdge(QPainter& painter, double marginKm) const;

private:
    double kmPerPixel_;
    double phiPercent_;
    /// Of the finest chart's pixels, in the view's.
    double pixelSide_ = 0;
    ScreenField levels_;
    ScreenField blended_;
    /// Above zero inside the edge.
    ScreenField closed_;
};

void paintRegionalOutlines(QPainter& painter, const Viewport& viewport, std::span<const RegionalIce> regional);

/// Polynya's own scale, or the one that the ice services share.
QRgb iceColour(double percent, bool inServiceColours);

/// A forecast's band runs from this chance of ice, in per cent, to as much short of certain.
constexpr double bandChancePercent = 10;
/// From the band's open side to its icy one.
constexpr std::array<QRgb, 3> forecastRamp{0xffb3b4e6, 0xffdcd0f2, 0xfff8f5fd};
/// A chart of chances, blended between its pixels, and left clear under the `ruling` charts.
ScreenField chancesInView(const Viewport& viewport, const IceChart& chances, std::span<const RegionalIce> ruling,
                          double pixelRatio);
void paintForecast(QPainter& painter, const ScreenField& chances);
/// The likely edge, and the two sides of its band.
void paintForecastEdge(QPainter& painter, const ScreenField& chances);

/// From ice in no year to ice in all.
constexpr std::array<QRgb, 4> chanceRamp{0x30f3e3f5, 0xc0dfc0e6, 0xe0bb92d2, 0xf09568bd};
/// Darker where ice is likelier. Water that has always been open is left clear. A line follows the confidence.
void paintPastIce(QPainter& painter, const ScreenField& openShare, double confidencePercent);

} // namespace polynya
