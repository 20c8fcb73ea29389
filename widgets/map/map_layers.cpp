#include "widgets/map/map_layers.h"

namespace polynya {

MapLayers::MapLayers() {
    (*this)[MapLayer::PastIce] = {false, 0.9};
    (*this)[MapLayer::Reach] = {false, 0.7};
}

QString MapLayers::titleOf(MapLayer layer) {
    return QStringList{tr("Seabed"),
                       tr("Ice"),
                       tr("Satellite images"),
                       tr("Ice in past years"),
                       tr("Reach from the start"),
                       tr("Ice edge and margin"),
                       tr("Planner's cells"),
                       tr("Currents"),
                       tr("Keep-out and icebergs"),
                       tr("Graticule"),
                       tr("Place names"),
                       tr("Waypoints"),
                       tr("Whole pole"),
                       tr("Legend")}[static_cast<int>(layer)];
}

const char* MapLayers::keyOf(MapLayer layer) {
    return std::array{
        "seabed",   "ice",     "imagery",   "pastIce",   "reach",     "iceEdge", "cells",
        "currents", "hazards", "graticule", "landmarks", "waypoints", "inset",   "legend"}[static_cast<int>(layer)];
}

} // namespace polynya
