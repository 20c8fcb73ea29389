#include "planner/base/text.h"
#include "planner/geo/place_names.h"
#include "planner/geo/sphere.h"
#include "planner/io/products/gazetteer.h"
#include "planner/io/products/ocean_loader.h"
#include "planner/io/products/practice_ocean.h"
#include "tests/support/checks.h"

using namespace polynya;

class GazetteerTest : public QObject {
    Q_OBJECT

    Lazy<Ocean> ocean_{[] { return loadOcean({}); }};

private slots:
    void aPlaceAshoreMeansItsNearestWater() {
        for (const auto& [name, position] : std::map<std::string, GeoPoint>{{"rothera", {-67.57, -68.13}},
                                                                            {"Palmer Station", {-64.77, -64.05}},
                                                                            {"LONGYEARBYEN", {78.22, 15.63}},
                                                                            {"Tromso", {69.65, 18.96}}}) {
            std::vector<Message> notes;
            const Place place = placeAfloat(name, {}, ocean_, notes);
            QVERIFY2(greatCircleKm(place.position, position) < 35, name.c_str());
            QVERIFY(!ocean_->land->contains(place.position));
            QVERIFY(ocean_->seabed->depthM(place.position) >= Limits().minDepthM);
            QVERIFY(contains(notes.at(0).text(), "nearest usable water"));
        }
    }

    void aSeaIsTakenAsItIs() {
        std::vector<Message> notes;
        COMPARE_WITHIN(placeAfloat("Drake Passage", {}, ocean_, notes).position.lat, -58.6, 1);
        QVERIFY(notes.empty());
    }

    void thePapersNamesKeepTheirMeaning() {
        std::vector<Message> notes;
        for (const Place& place : practice::waypoints()) {
            QVERIFY2(placeAfloat(place.name, {}, ocean_, notes) == place, place.name.c_str());
        }
        QVERIFY(notes.empty());
    }

    void everyLandmarkIsFoundByEachOfItsNames() {
        for (const Landmark& landmark : practice::landmarks()) {
            QVERIFY2(findPlace(landmark.place.name, {}, practice::landmarks()) == landmark.place,
                     landmark.place.name.c_str());
            for (const std::string& name : landmark.otherNames) {
                QVERIFY2(findPlace(name, {}, practice::landmarks()) == landmark.place, name.c_str());
            }
        }
    }
};

QTEST_GUILESS_MAIN(GazetteerTest)
#include "gazetteer_test.moc"
