#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

using namespace polynya;

namespace {

enum Parameter { WindU = 33, WindV = 34, CurrentU = 49, CurrentV = 50, Ice = 91, DriftU = 95, DriftV = 96 };

/// Most significant byte first, with the sign in its top bit.
std::string number(int value, int bytes) {
    std::string text;
    for (int i = bytes - 1; i >= 0; --i) {
        text += static_cast<char>((std::abs(value) >> (8 * i) & 0xFF) | (value < 0 && i == bytes - 1 ? 0x80 : 0));
    }
    return text;
}

std::string octets(std::initializer_list<int> values) {
    return {values.begin(), values.end()};
}

/// Five points each way round 62 S 35 W.
std::string degreesGrid(int stepMillidegrees) {
    const int half = 2 * stepMillidegrees;
    return octets({0, 0, 32, 0, 255, 0, 0, 5, 0, 5}) + number(-62000 - half, 3) + number(-35000 - half, 3) +
           octets({0x80}) + number(-62000 + half, 3) + number(-35000 + half, 3) + number(stepMillidegrees, 2) +
           number(stepMillidegrees, 2) + octets({0x40, 0, 0, 0, 0});
}

/// From 76 N 0 E, where its x axis points south-east.
std::string polarGrid(bool vectorsFollowGrid) {
    return octets({0, 0, 32, 0, 255, 5, 0, 5, 0, 5}) + number(76000, 3) + number(0, 3) +
           octets({vectorsFollowGrid ? 0x88 : 0x80}) + number(-45000, 3) + number(10000, 3) + number(10000, 3) +
           octets({0, 0x40, 0, 0, 0, 0});
}

/// A GRIB 1 message of a forecast from 2015-01-01, with one value.
struct Map {
    Parameter parameter;
    int hundredths = 0;
    int depthM = 0;
    int leadHours = 0;
    std::string grid = degreesGrid(500);

    std::string message() const {
        const std::string body = octets({0, 0, 28, 2, 7, 1, 255, 0x80, parameter, 160}) + number(depthM, 2) +
                                 octets({15, 1, 1, 0, 0, 1, leadHours, 0, 0, 0, 0, 0, 21, 0, 0, 2}) + grid +
                                 octets({0, 0, 36, 0, 0, 0, 0, 0, 0, 0, 8}) +
                                 std::string(25, static_cast<char>(hundredths)) + "7777";
        return "GRIB" + number(static_cast<int>(body.size()) + 8, 3) + octets({1}) + body;
    }
};

EastNorth metresPerSecond(const OceanSources& sources, const char* date = "2015-01-01", GeoPoint at = {-62, -35}) {
    const EastNorth kmh = loadOcean(sources).currents->on(day(date))->at(at);
    return {kmh.east / kmhPerMetrePerSecond, kmh.north / kmhPerMetrePerSecond};
}

} // namespace

class GribTest : public QObject {
    Q_OBJECT

    ScratchHome home_;
    Scratch scratch_;
    int files_ = 0;

    Path fileOf(std::initializer_list<Map> maps) {
        std::string bytes;
        for (const Map& map : maps) {
            bytes += map.message();
        }
        return scratch_.write(std::to_string(++files_) + ".grb", bytes);
    }

private slots:
    void edition2GivesTheCurrentAndNotTheWind() {
        COMPARE_WITHIN(metresPerSecond({.currents = {samplePath("grids/currents.grb2")}}, "2015-04-02").east, 0.3,
                       0.005);
    }

    void directionsInTwoFilesPairUpByTime() {
        const EastNorth current = metresPerSecond(
            {.currents = {fileOf({{CurrentU, 30}, {.parameter = CurrentU, .hundredths = 50, .leadHours = 24}}),
                          fileOf({{.parameter = CurrentV, .hundredths = 20, .leadHours = 24}, {CurrentV, 10}})}},
            "2015-01-02");
        COMPARE_WITHIN(current.east, 0.5, 0.005);
        COMPARE_WITHIN(current.north, 0.2, 0.005);
    }

    void levelsAreDepthsAndNotTimes() {
        const Path file = fileOf({{CurrentU, 10, 100}, {CurrentU, 30}, {CurrentV, 0, 100}, {CurrentV, 0}});
        COMPARE_WITHIN(metresPerSecond({.currents = {file}}).east, 0.3, 0.005);
        COMPARE_WITHIN(metresPerSecond({.currents = {file}, .diveM = 100}).east, 0.2, 0.005);
    }

    void vectorsAreTurnedOnlyIfTheyFollowTheGrid() {
        for (const bool followsGrid : {true, false}) {
            const Path file = fileOf({{.parameter = CurrentU, .hundredths = 20, .grid = polarGrid(followsGrid)},
                                      {.parameter = CurrentV, .grid = polarGrid(followsGrid)}});
            COMPARE_WITHIN(metresPerSecond({.currents = {file}}, "2015-01-01", {76, 0}).north,
                           followsGrid ? -0.141 : 0, 0.005);
        }
    }

    void whatIsNoSingleCurrentIsRefused() {
        VERIFY_PROBLEM(loadOcean({.currents = {fileOf({{WindU}, {WindV}, {DriftU}, {DriftV}})}}), BadFile,
                       "UGRD, UICE, VGRD, VICE");
        VERIFY_PROBLEM(loadOcean({.currents = {fileOf({{CurrentU, 10}, {CurrentU, 20}, {CurrentV}, {CurrentV}})}}),
                       BadFile, "ensemble member");
    }

    void aMapOnAnotherGridIsNotLaidOnTheFirst() {
        const Map wind{.parameter = WindU, .grid = degreesGrid(2000)};
        const Path windFirst = fileOf({wind, {CurrentU, 30}, {CurrentV}, {Ice, 40}});
        VERIFY_PROBLEM(loadOcean({.currents = {windFirst}}), BadFile, "another grid");
        VERIFY_PROBLEM(loadOcean({.ice = {windFirst}}), BadFile, "another grid");
        COMPARE_WITHIN(metresPerSecond({.currents = {fileOf({{CurrentU, 30}, {CurrentV}, wind})}}).east, 0.3,
                       0.005);
    }
};

QTEST_GUILESS_MAIN(GribTest)
#include "grib_test.moc"
