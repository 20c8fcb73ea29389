#include "planner/methods/paper/layer.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"

#include <set>

using namespace polynya;

namespace {

Layer layerOf(const MadeUpSea& sea, GeoBox region, const MeshSettings& settings = {}) {
    return {SampleLattice(sea.ocean(), region, settings.geometry), makeMonth(2015, 1), settings, 8};
}

MadeUpSea icySouthOf(double lat) {
    return {.ice = [=](GeoPoint point, UtcDay) { return point.lat < lat ? 60 : 0; },
            .iceGrid = evenGrid({-10, 20, -75, -55}, 0.125)};
}

std::set<CellId> neighboursOf(const Layer& layer, CellId cell) {
    std::vector<Border> borders;
    layer.findOpenBorders(cell, borders);
    std::set<CellId> neighbours;
    for (const Border& border : borders) {
        neighbours.insert(border.neighbour);
    }
    return neighbours;
}

} // namespace

class LayerTest : public QObject {
    Q_OBJECT

private slots:
    void aCellKeepsTheMeanAndVarianceOfItsSamples() {
        const Layer layer = layerOf(icySouthOf(-64.5), {0, 5, -65, -62.5}, {.conditions = {}});
        QCOMPARE(layer.cells().size(), 1);
        // Three of the fifteen rows of samples hold 60%.
        COMPARE_WITHIN(layer.cells()[0].summary.iceMeanPercent, 12, 1e-9);
        COMPARE_WITHIN(layer.cells()[0].summary.iceVariance, 576, 1e-9);
        QCOMPARE(layer.cells()[0].state, CellState::Closed);
    }

    void homogeneityDecidesWhatSplits() {
        const auto cells = [](Homogeneity homogeneity) {
            return layerOf(icySouthOf(-64.7), {0, 5, -65, -62.5}, {.conditions = conditionsFor(homogeneity)})
                .cells()
                .size();
        };
        // The icy share is 2/15, then 2/7, then 2/4 along the southern edge.
        QCOMPARE(cells(Homogeneity::None), 1);
        QCOMPARE(cells(Homogeneity::Weak), 1);
        QCOMPARE(cells(Homogeneity::Strong), 2 + 4 + 16);
    }

    void anyConditionCanBePluggedInButLandNeverSplits() {
        const MeshSettings settings{
            .conditions = {[](const CellSummary& cell) { return cell.box.north - cell.box.south > 2; }}};
        const Layer layer = layerOf({.land = {boxRing({0, 4, -66, -60})}}, {0, 10, -65, -62.5}, settings);
        QCOMPARE(layer.cells().size(), 5);
        QCOMPARE(layer.cells()[*layer.cellAt({-64, 4.5})].state, CellState::Land);
    }

    void aBoundaryBelongsToTheNorthAndEast() {
        const Layer layer = layerOf({}, paperRegion);
        QVERIFY(layer.cells()[*layer.cellAt({-65, -65})].summary.box == (GeoBox{-65, -60, -65, -62.5}));
        QVERIFY(!layer.cellAt({-39, 0}));
    }

    void neighboursAreExactlyTheCellsThatTouchAcrossSizesAnd180() {
        const MeshSettings settings{.geometry = {30, 5, 3},
                                    .conditions = {[](const CellSummary& cell) {
                                        return std::sin(cell.box.west * 12.9 + cell.box.north * 78.2) > -0.2;
                                    }}};
        const Layer layer = layerOf({}, {-180, 180, -70, -60}, settings);
        QVERIFY(layer.cells().size() > 100);
        for (CellId a = 0; a < static_cast<CellId>(layer.cells().size()); ++a) {
            std::set<CellId> touching;
            for (CellId b = 0; b < static_cast<CellId>(layer.cells().size()); ++b) {
                const GeoBox& one = layer.cells()[a].summary.box;
                const GeoBox& other = layer.cells()[b].summary.box;
                for (const double turn : {-360, 0, 360}) {
                    if (a != b && one.south <= other.north && other.south <= one.north &&
                        one.west <= other.east + turn && other.west + turn <= one.east) {
                        touching.insert(b);
                    }
                }
            }
            QVERIFY(neighboursOf(layer, a) == touching);
        }
    }

    void aCornerNeedsAnOpenCellBesideIt() {
        const Ring northWest = boxRing({0, 5, -62.5, -60});
        const Layer oneOpen = layerOf({.land = {northWest}}, {0, 10, -65, -60});
        QCOMPARE(neighboursOf(oneOpen, *oneOpen.cellAt({-64, 1})).size(), 2);
        const Layer neither = layerOf({.land = {northWest, boxRing({5, 10, -65, -62.5})}}, {0, 10, -65, -60});
        QVERIFY(neighboursOf(neither, *neither.cellAt({-64, 1})).empty());
    }

    void unknownIceClosesACellAndIsNotLand() {
        const Layer layer = layerOf({.ice = [](GeoPoint, UtcDay) { return NAN; }}, {0, 5, -65, -62.5});
        QCOMPARE(layer.cells()[0].state, CellState::Closed);
    }

    void aHugeMeshIsRefused() {
        VERIFY_PROBLEM(layerOf({}, {}, {.geometry = {0.01, 0.01, 3}}), PastLimit, "4 million");
    }
};

QTEST_GUILESS_MAIN(LayerTest)
#include "layer_test.moc"
