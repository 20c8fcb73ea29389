#pragma once

#include "planner/model/journey.h"

namespace polynya {

/// A box of the 1/6 degree samples, counted from 180 W and the south pole. `column + width` may pass 180 E.
struct SampleBox {
    static constexpr int perDegree = 6;
    static constexpr int columns = 360 * perDegree;
    static constexpr int rows = 180 * perDegree;

    int column = 0;
    int row = 0;
    int width = 1;
    int height = 1;

    /// The box that two points span, the short way round, rounded outward. It always holds a sample.
    static SampleBox spanning(GeoPoint a, GeoPoint b);
    static GeoPoint centreOf(int column, int row) {
        return {(row + 0.5) / perDegree - 90, (column % columns + 0.5) / perDegree - 180};
    }
};

/// Part of one leg or wait, within one day.
struct Piece {
    UtcTime begin;
    UtcTime end;
    SampleBox box;
    bool isWait = false;

    double days() const { return daysBetween(begin, end); }
    Hemisphere hemisphere() const { return hemisphereOf(SampleBox::centreOf(0, box.row + box.height / 2)); }
};

/// The track's legs, cut at each midnight UTC.
std::vector<Piece> piecesOf(const Track& track);

} // namespace polynya
