#include "planner/geo/sphere.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/widgets/widget_events.h"
#include "widgets/map/ice_layer.h"
#include "widgets/map/label_placer.h"
#include "widgets/map/map_view.h"

#include <QPainter>
#include <QSignalSpy>

using namespace polynya;

namespace {

using Kind = MapHandle::Kind;

/// 800 by 600 pixels round the South Pole. It has stops at (100, 100) and (300, 100), a refuge at (500, 100),
/// waypoints at (104, 100) and (700, 100), and a square area from (100, 300) to (200, 400).
class MarkedMap : public MapView {
public:
    MarkedMap() {
        resize(800, 600);
        show();
        const auto at = [this](double x, double y) { return viewport().toGeo({x, y}); };
        Overlay marks;
        marks.stops = {{"Start", at(100, 100)}, {"Goal", at(300, 100)}};
        marks.refuges = {{"Refuge", at(500, 100)}};
        marks.waypoints = {{"Hidden", at(104, 100)}, {"Mooring", at(700, 100)}};
        marks.areas = {{at(100, 300), at(200, 300), at(200, 400), at(100, 400)}};
        setOverlay(marks);
        setDraggable({Kind::Stop, Kind::Corner});
    }

    void drag(QPoint from, QPoint to, Qt::MouseButton button = Qt::LeftButton) {
        QTest::mousePress(this, button, {}, from);
        QTest::mouseMove(this, to);
        QTest::mouseRelease(this, button, {}, to);
    }
};

double pixelsBetween(QPointF one, QPointF other) {
    return QLineF(one, other).length();
}

/// The box round all that is not white.
QRect inkedPartOf(const QImage& image) {
    QRect inked;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            inked |= image.pixelColor(x, y) == Qt::white ? QRect() : QRect(x, y, 1, 1);
        }
    }
    return inked;
}

struct LabelSheet {
    LabelSheet() { painter.fillRect(image.rect(), Qt::white); }

    QImage image{600, 200, QImage::Format_RGB32};
    QPainter painter{&image};
    LabelPlacer labels{painter, image.rect()};
};

} // namespace

class MapWidgetsTest : public QObject {
    Q_OBJECT

private slots:
    void theSmoothEdgeNeverShowsClosedWaterAsOpen() {
        const Ocean ocean =
            MadeUpSea{
                .ice = [](GeoPoint point,
                          UtcDay) { return std::sin(97 * point.lat) * std::sin(31 * point.lon) > 0.7 ? 9 : 0; },
                .months = 1}
                .ocean();
        const IceCover cover = ocean.ice->coverOn(day("2015-01-10"), Hemisphere::South);
        for (const double kmPerPixel : {0.5, 2.0, 6.0}) {
            Viewport viewport{.projection = PolarProjection::nsidc(Hemisphere::South).uprightAt(20),
                              .kmPerPixel = kmPerPixel,
                              .size = {300, 300}};
            viewport.centre = viewport.projection.toPlane({-62, 20});
            QImage image(viewport.size, QImage::Format_ARGB32);
            image.fill(0);
            {
                QPainter painter(&image);
                DrawnIce(viewport, cover, 8, 1).paint(painter, false);
            }
            std::array<int, 2> counts{};
            for (int y = 1; y < 300; y += 2) {
                for (int x = 1; x < 300; x += 2) {
                    const bool isClosed = cover.at(viewport.toGeo(QPointF(x, y))) > iceLevelOf(8);
                    QVERIFY(!isClosed || qAlpha(image.pixel(x, y)) == 255);
                    counts[0] += isClosed ? 1 : 0;
                    counts[1] += qAlpha(image.pixel(x, y)) == 255 ? 1 : 0;
                }
            }
            QVERIFY(counts[0] > 0 && counts[1] < 3 * counts[0]);
        }
    }

    void pixelsAndThePlaneConvertBothWays_data() {
        QTest::addColumn<QPointF>("km");
        QTest::addColumn<QPointF>("pixel");
        QTest::newRow("the centre") << QPointF(1000, 500) << QPointF(400, 300);
        QTest::newRow("x runs right") << QPointF(1100, 500) << QPointF(410, 300);
        QTest::newRow("y runs up") << QPointF(1000, 700) << QPointF(400, 280);
        QTest::newRow("the top left") << QPointF(-3000, 3500) << QPointF(0, 0);
    }
    void pixelsAndThePlaneConvertBothWays() {
        QFETCH(QPointF, km);
        QFETCH(QPointF, pixel);
        const Viewport view{.centre = {1000, 500}, .kmPerPixel = 10};
        QCOMPARE(view.toScreen(PlanePoint{km.x(), km.y()}), pixel);
        QCOMPARE(QPointF(view.toPlane(pixel).x, view.toPlane(pixel).y), km);
    }

    void zoomingHoldsItsAnchor_data() {
        QTest::addColumn<double>("factor");
        QTest::addColumn<double>("kmPerPixel");
        QTest::newRow("in") << 4.0 << 3.0;
        QTest::newRow("out") << 0.5 << 24.0;
        QTest::newRow("as close as it goes") << 1e6 << 0.02;
        QTest::newRow("as far as it goes") << 1e-6 << 30.0;
    }
    void zoomingHoldsItsAnchor() {
        QFETCH(double, factor);
        const QPointF anchor(250, 420);
        const Viewport before;
        Viewport view;
        view.zoom(factor, anchor);
        QTEST(view.kmPerPixel, "kmPerPixel");
        COMPARE_WITHIN(pixelsBetween(view.toScreen(before.toPlane(anchor)), anchor), 0, 1e-6);
        COMPARE_WITHIN(
            pixelsBetween(before.transformTo(view).map(QPointF(7, 9)), view.toScreen(before.toPlane({7, 9}))), 0,
            1e-6);
    }

    void theMapCannotBePannedOutOfSight() {
        Viewport view;
        view.pan({1e6, 0});
        COMPARE_WITHIN(view.centre.x, -13000, 1e-6);
    }

    void aFitShowsEveryPointClearOfTheLegend_data() {
        using Points = std::vector<GeoPoint>;
        QTest::addColumn<Points>("points");
        QTest::addColumn<bool>("isSouth");
        QTest::addColumn<double>("uprightLon");
        QTest::newRow("one point") << Points{{-60, -45}} << true << -45.0;
        QTest::newRow("Drake Passage") << Points{{-55, -65}, {-65, -65}} << true << -65.0;
        QTest::newRow("across 180") << Points{{-70, 170}, {-70, -170}} << true << 180.0;
        QTest::newRow("Fram Strait") << Points{{79, -10}, {79, 20}} << false << 5.0;
        QTest::newRow("round the pole") << Points{{70, 0}, {70, 120}, {70, -120}} << false << -45.0;
    }
    void aFitShowsEveryPointClearOfTheLegend() {
        QFETCH(std::vector<GeoPoint>, points);
        QFETCH(double, uprightLon);
        Viewport view;
        view.fit(points, 200);
        QTEST(view.projection.hemisphere() == Hemisphere::South, "isSouth");
        COMPARE_WITHIN(std::remainder(view.projection.centralLon() - uprightLon, 360), 0, 1e-9);
        QPolygonF pixels;
        for (const GeoPoint point : points) {
            pixels << view.toScreen(point);
            QVERIFY(QRectF(200, 0, 600, 600).contains(pixels.last()));
        }
        COMPARE_WITHIN(pixelsBetween(pixels.boundingRect().center(), {500, 300}), 0, 1e-6);
    }

    void onlyWhatMayBeSeenOfALineIsDrawn_data() {
        using Runs = std::vector<QPolygonF>;
        QTest::addColumn<QPolygonF>("line");
        QTest::addColumn<Runs>("runs");
        const QPolygonF across{{-50, 50}, {150, 50}};
        QTest::newRow("both ends outside") << across << Runs{across};
        QTest::newRow("wholly to one side") << QPolygonF{{-50, 0}, {-60, 90}} << Runs{};
        QTest::newRow("within one pixel")
            << QPolygonF{{10, 10}, {10.2, 10}, {20, 10}} << Runs{QPolygonF{{10, 10}, {20, 10}}};
        QTest::newRow("out and back") << QPolygonF{{50, 10}, {200, 10}, {200, 90}, {50, 90}}
                                      << Runs{QPolygonF{{50, 10}, {200, 10}}, QPolygonF{{200, 90}, {50, 90}}};
        QTest::newRow("past the painter's range")
            << QPolygonF{{50, 50}, {1e6, 50}} << Runs{QPolygonF{{50, 50}, {20000, 50}}};
    }
    void onlyWhatMayBeSeenOfALineIsDrawn() {
        QFETCH(QPolygonF, line);
        QTEST(visibleRuns(line, {0, 0, 100, 100}), "runs");
    }

    void aClickNamesWhatIsUnderIt_data() {
        QTest::addColumn<QPoint>("pixel");
        QTest::addColumn<Kind>("kind");
        QTest::addColumn<int>("index");
        QTest::addColumn<int>("corner");
        QTest::addColumn<QString>("name");
        QTest::newRow("open sea") << QPoint(600, 500) << Kind::None << 0 << 0 << "";
        QTest::newRow("near a stop") << QPoint(308, 100) << Kind::Stop << 1 << 0 << "Goal";
        QTest::newRow("just off a stop") << QPoint(310, 100) << Kind::None << 0 << 0 << "";
        QTest::newRow("a stop before a nearer waypoint") << QPoint(104, 100) << Kind::Stop << 0 << 0 << "Start";
        QTest::newRow("a waypoint") << QPoint(700, 105) << Kind::Waypoint << 1 << 0 << "Mooring";
        QTest::newRow("a refuge") << QPoint(500, 100) << Kind::Refuge << 0 << 0 << "";
        QTest::newRow("a corner") << QPoint(198, 398) << Kind::Corner << 0 << 2 << "";
        QTest::newRow("an edge") << QPoint(150, 303) << Kind::Edge << 0 << 1 << "";
        QTest::newRow("the closing edge") << QPoint(100, 350) << Kind::Edge << 0 << 0 << "";
        QTest::newRow("inside an area") << QPoint(150, 350) << Kind::Area << 0 << 0 << "";
    }
    void aClickNamesWhatIsUnderIt() {
        QFETCH(QPoint, pixel);
        MarkedMap map;
        const QSignalSpy clicks(&map, &MapView::clicked);
        QTest::mouseClick(&map, Qt::LeftButton, {}, pixel);
        QCOMPARE(clicks.size(), 1);
        const auto place = clicks[0][0].value<Place>();
        const auto handle = clicks[0][1].value<MapHandle>();
        QTEST(handle.kind, "kind");
        QTEST(static_cast<int>(handle.index), "index");
        QTEST(static_cast<int>(handle.corner), "corner");
        QTEST(QString::fromStdString(place.name), "name");
        COMPARE_WITHIN(pixelsBetween(map.viewport().toScreen(place.position), pixel), 0,
                       place.name.empty() ? 0.1 : 9);
    }

    void aDragMovesAHandleOrTheMap_data() {
        QTest::addColumn<QPoint>("from");
        QTest::addColumn<Qt::MouseButton>("button");
        QTest::addColumn<bool>("takesHold");
        QTest::newRow("a stop") << QPoint(300, 100) << Qt::LeftButton << true;
        QTest::newRow("a corner") << QPoint(200, 400) << Qt::LeftButton << true;
        QTest::newRow("open sea") << QPoint(600, 500) << Qt::LeftButton << false;
        QTest::newRow("a kind that is not draggable") << QPoint(500, 100) << Qt::LeftButton << false;
        QTest::newRow("the middle button") << QPoint(300, 100) << Qt::MiddleButton << false;
    }
    void aDragMovesAHandleOrTheMap() {
        QFETCH(QPoint, from);
        QFETCH(Qt::MouseButton, button);
        QFETCH(bool, takesHold);
        MarkedMap map;
        const QSignalSpy clicks(&map, &MapView::clicked);
        const QSignalSpy starts(&map, &MapView::dragStarted);
        const QSignalSpy moves(&map, &MapView::dragged);
        const QSignalSpy ends(&map, &MapView::dragEnded);
        const QPoint by(40, 30);
        map.drag(from, from + by, button);
        QCOMPARE(clicks.size(), 0);
        QCOMPARE(starts.size(), takesHold ? 1 : 0);
        QCOMPARE(moves.size(), takesHold ? 1 : 0);
        QCOMPARE(map.viewport().toScreen(PlanePoint{}).toPoint(), QPoint(400, 300) + (takesHold ? QPoint() : by));
        if (takesHold) {
            QCOMPARE(ends.size(), 1);
            QCOMPARE(map.viewport().toScreen(moves[0][0].value<Place>().position).toPoint(), from + by);
        }
    }

    void aShakyClickIsNoDrag() {
        MarkedMap map;
        const QSignalSpy clicks(&map, &MapView::clicked);
        const QSignalSpy starts(&map, &MapView::dragStarted);
        map.drag({300, 100}, {302, 101});
        QCOMPARE(clicks.size(), 1);
        QCOMPARE(starts.size(), 0);
    }

    void anotherButtonDoesNotEndADrag() {
        MarkedMap map;
        const QSignalSpy ends(&map, &MapView::dragEnded);
        QTest::mousePress(&map, Qt::LeftButton, {}, {300, 100});
        QTest::mouseMove(&map, {340, 130});
        // QTest would not say that the left button is still down.
        QMouseEvent release(QEvent::MouseButtonRelease, {340, 130}, {340, 130}, Qt::RightButton, Qt::LeftButton,
                            {});
        QApplication::sendEvent(&map, &release);
        const qsizetype endedEarly = ends.size();
        QTest::mouseRelease(&map, Qt::LeftButton, {}, {340, 130});
        QCOMPARE(endedEarly, 0);
        QCOMPARE(ends.size(), 1);
    }

    void keysPanAndZoom_data() {
        QTest::addColumn<Qt::Key>("key");
        QTest::addColumn<Qt::KeyboardModifier>("modifier");
        QTest::addColumn<QPointF>("pole");
        QTest::addColumn<double>("kmPerPixel");
        QTest::newRow("left") << Qt::Key_Left << Qt::NoModifier << QPointF(464, 300) << 12.0;
        QTest::newRow("right") << Qt::Key_Right << Qt::NoModifier << QPointF(336, 300) << 12.0;
        QTest::newRow("up") << Qt::Key_Up << Qt::NoModifier << QPointF(400, 364) << 12.0;
        QTest::newRow("a little down") << Qt::Key_Down << Qt::ShiftModifier << QPointF(400, 296) << 12.0;
        QTest::newRow("plus") << Qt::Key_Plus << Qt::NoModifier << QPointF(400, 300) << 9.6;
        QTest::newRow("minus") << Qt::Key_Minus << Qt::NoModifier << QPointF(400, 300) << 15.0;
    }
    void keysPanAndZoom() {
        QFETCH(Qt::Key, key);
        QFETCH(Qt::KeyboardModifier, modifier);
        MarkedMap map;
        QTest::keyClick(&map, key, modifier);
        QTEST(map.viewport().toScreen(PlanePoint{}), "pole");
        QTEST(map.viewport().kmPerPixel, "kmPerPixel");
    }

    void spaceShowsTheCrossAndThenClicksAtIt() {
        MarkedMap map;
        const QSignalSpy clicks(&map, &MapView::clicked);
        QTest::keyClick(&map, Qt::Key_Space);
        QCOMPARE(clicks.size(), 0);
        QTest::keyClick(&map, Qt::Key_Space);
        QCOMPARE(clicks.size(), 1);
        QCOMPARE(clicks[0][0].value<Place>().position.lat, -90);
    }

    void theWheelZoomsAtTheCursorWhichIsReported() {
        MarkedMap map;
        const QPointF pixel(400, 100);
        const GeoPoint under = map.viewport().toGeo(pixel);
        QWheelEvent turn(pixel, {}, {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&map, &turn);
        QCOMPARE(map.viewport().kmPerPixel, 12 / (1.25 * 1.25));
        const QSignalSpy moves(&map, &MapView::cursorMoved);
        hoverOver(map, pixel);
        QCOMPARE(moves.size(), 1);
        COMPARE_WITHIN(greatCircleKm(moves[0][0].value<std::optional<GeoPoint>>().value(), under), 0, 1e-3);
    }

    void aFitFollowsTheSizeUntilThePilotMovesTheMap() {
        MarkedMap map;
        map.fit({{-55, -65}, {-65, -65}});
        const double fitted = map.viewport().kmPerPixel;
        map.resize(800, 300);
        QCOMPARE(map.viewport().kmPerPixel, 2 * fitted);
        QTest::keyClick(&map, Qt::Key_Left);
        map.resize(800, 600);
        QCOMPARE(map.viewport().kmPerPixel, 2 * fitted);
    }

    void aLabelTakesTheFirstFreeSide_data() {
        QTest::addColumn<QPoint>("point");
        QTest::addColumn<QRectF>("taken");
        QTest::addColumn<QString>("side");
        QTest::newRow("all free") << QPoint(300, 100) << QRectF() << "right";
        QTest::newRow("at the edge") << QPoint(595, 100) << QRectF() << "left";
        QTest::newRow("right taken") << QPoint(300, 100) << QRectF(302, 99, 50, 2) << "left";
        QTest::newRow("both taken") << QPoint(300, 100) << QRectF(0, 99, 600, 2) << "above";
        QTest::newRow("the top half taken") << QPoint(300, 100) << QRectF(0, 0, 600, 101) << "below";
        QTest::newRow("no room") << QPoint(300, 100) << QRectF(0, 0, 600, 200) << "none";
    }
    void aLabelTakesTheFirstFreeSide() {
        QFETCH(QPoint, point);
        QFETCH(QRectF, taken);
        LabelSheet sheet;
        sheet.labels.reserve(taken);
        sheet.labels.putBeside(point, 6, "Palmer", Qt::black, Qt::red);
        const QRect inked = inkedPartOf(sheet.image);
        const QStringList sides{inked.left() > point.x() ? "right" : "", inked.right() < point.x() ? "left" : "",
                                inked.bottom() < point.y() ? "above" : "", inked.top() > point.y() ? "below" : ""};
        QTEST(inked.isNull() ? QString("none") : sides.join(""), "side");
    }

    void labelsNeverCoverOneAnotherOrLeaveTheView() {
        LabelSheet sheet;
        QVERIFY(sheet.labels.centreOn({300, 100}, "60°S", Qt::black, Qt::red));
        QVERIFY(!sheet.labels.centreOn({305, 103}, "70°S", Qt::black, Qt::red));
        QVERIFY(!sheet.labels.centreOn({2, 100}, "70°S", Qt::black, Qt::red));
        QVERIFY(sheet.labels.centreOn({300, 150}, "70°S", Qt::black, Qt::red));
    }

    void aLongLabelIsCutShort() {
        LabelSheet sheet;
        sheet.labels.putBeside({10, 100}, 6, QString(500, 'x'), Qt::black, Qt::red);
        COMPARE_WITHIN(inkedPartOf(sheet.image).width(), 215, 15);
    }
};

QTEST_MAIN(MapWidgetsTest)
#include "map_widgets_test.moc"
