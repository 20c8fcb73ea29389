#pragma once

#include "planner/io/logs/log_file.h"

namespace polynya {

/// The base station's comm.log, or one dive's pNNNNNNN.log.
bool isSeagliderLog(std::string_view text);
LogFile parseSeagliderLog(std::string_view text);

/// One of a Seaglider's two battery packs, as its dive logs give it.
struct SeagliderPack {
    /// Like "14.3,1.261": the least volts, and the amp-hours used.
    std::string reading;
    std::optional<double> capacityAh;
};
void setSeagliderBattery(Fix& fix, const SeagliderPack& motors, const SeagliderPack& electronics);

} // namespace polynya
