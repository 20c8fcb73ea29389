#include "widgets/map/map_view.h"

#include "planner/base/text.h"
#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"
#include "widgets/map/map_key.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QHelpEvent>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QPen>
#include <QResizeEvent>
#include <QToolTip>
#include <QWheelEvent>
#include <QWidget>

#include <utility>

namespace polynya {
namespace {

using Kind = MapHandle::Kind;

constexpr double zoomPerNotch = 1.25;
constexpr double keyPanPixels = 64;
constexpr double fineKeyPanPixels = 4;

} // namespace

MapView::MapView(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Map"));
    setAccessibleDescription(
        tr("Arrow keys pan, with Shift for small steps. Plus and minus zoom. Space clicks at the centre."));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setCursor(Qt::CrossCursor);
    connect(&Units::shared(), &Units::changed, this, qOverload<>(&QWidget::update));
    connect(&painting_, &LatestJob::failed, this, [this](const Problem& problem) {
        // Another day's ice must not stay on show as if it were this one's.
        picture_ = {};
        update();
        emit failed(problem);
    });
    connect(&painting_, &LatestJob::busyChanged, this, [this] {
        if (!painting_.isBusy() && needsAnotherImage_) {
            repaintBackdrop();
        }
    });
}

void MapView::setBackdrop(Backdrop backdrop) {
    backdrop_ = std::move(backdrop);
    repaintBackdrop();
}

void MapView::setOverlay(Overlay overlay) {
    overlay_ = std::move(overlay);
    update();
}

void MapView::fit(std::vector<GeoPoint> points) {
    moveView([&] { viewport_.fit(points, backdrop_.layers.isLegendOpen ? legendBox().width() : 0); });
    fitted_ = std::move(points);
}

void MapView::zoom(double factor) {
    moveView([&] { viewport_.zoom(factor, viewport_.rect().center()); });
}

void MapView::turnUpright() {
    const GeoPoint middle = viewport_.projection.toGeo(viewport_.centre);
    moveView([&] {
        viewport_.projection = viewport_.projection.uprightAt(middle.lon);
        viewport_.centre = viewport_.projection.toPlane(middle);
    });
}

void MapView::bringIntoView(GeoPoint point) {
    if (const QPointF pixel = viewport_.toScreen(point); !viewport_.rect().contains(pixel)) {
        moveView([&] { viewport_.pan(viewport_.rect().center() - pixel); });
    }
}

bool MapView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const Place place = placeAt(help->pos());
    QToolTip::showText(help->globalPos(),
                       place.name.empty()
                           ? QString()
                           : asRichText(QString::fromStdString(place.name) + '\n' + positionText(place.position)),
                       this);
    return true;
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    if (!picture_.image.isNull() && picture_.image.devicePixelRatio() != devicePixelRatioF() && !isPainting()) {
        repaintBackdrop();
    }
    QPainter painter(this);
    paintMap(painter, viewport_, picture_, backdrop_, overlay_);
    if (const QPointF middle = viewport_.rect().center(); showsCross_ && hasFocus()) {
        painter.setPen(QPen(colours::ink, 1.5));
        painter.drawLines(QList<QLineF>{{middle - QPointF(12, 0), middle + QPointF(12, 0)},
                                        {middle - QPointF(0, 12), middle + QPointF(0, 12)}});
    }
}

void MapView::resizeEvent(QResizeEvent* /*event*/) {
    viewport_.size = size();
    fit(fitted_);
}

void MapView::mousePressEvent(QMouseEvent* event) {
    showsCross_ = false;
    if (event->button() != Qt::RightButton && !press_) {
        press_ = Press{event->button(), event->position(),
                       event->button() == Qt::LeftButton ? draggableAt(event->position()) : MapHandle{}};
    }
}

void MapView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        emit doubleClicked();
    }
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF pixel = event->position();
    if (!press_) {
        setCursor(draggableAt(pixel).kind != Kind::None ? Qt::OpenHandCursor : Qt::CrossCursor);
    } else if (press_->hasMoved || (pixel - press_->last).manhattanLength() >= QApplication::startDragDistance()) {
        setCursor(Qt::ClosedHandCursor);
        if (press_->held.kind == Kind::None) {
            moveView([&] { viewport_.pan(pixel - press_->last); });
        } else {
            if (!press_->hasMoved) {
                emit dragStarted(press_->held);
            }
            emit dragged(placeAt(pixel, false));
        }
        press_->last = pixel;
        press_->hasMoved = true;
    }
    emit cursorMoved(viewport_.toGeo(pixel));
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
    if (press_ && event->buttons().testFlag(press_->button)) {
        return;
    }
    const std::optional<Press> press = std::exchange(press_, std::nullopt);
    setCursor(Qt::CrossCursor);
    if (press && press->hasMoved) {
        emit dragEnded();
    } else if (press && event->button() == Qt::LeftButton) {
        legendBox().contains(event->position()) ? emit legendClicked()
                                                : emit clicked(placeAt(event -> position()),
                                                               handleAt(event->position()));
    }
}

void MapView::contextMenuEvent(QContextMenuEvent* event) {
    if (!press_) {
        const QPointF pixel =
            event->reason() == QContextMenuEvent::Keyboard ? viewport_.rect().center() : QPointF(event->pos());
        emit menuRequested(placeAt(pixel), handleAt(pixel), mapToGlobal(pixel.toPoint()));
    }
}

void MapView::leaveEvent(QEvent* /*event*/) {
    emit cursorMoved(std::nullopt);
}

void MapView::wheelEvent(QWheelEvent* event) {
    const double notches = event->angleDelta().y() / double{QWheelEvent::DefaultDeltasPerStep};
    moveView([&] { viewport_.zoom(std::pow(zoomPerNotch, notches), event->position()); });
}

void MapView::keyPressEvent(QKeyEvent* event) {
    const QPointF middle = viewport_.rect().center();
    const auto pan = [&](double x, double y) {
        showsCross_ = true;
        moveView([&] {
            viewport_.pan(QPointF(x, y) *
                          (event->modifiers().testFlag(Qt::ShiftModifier) ? fineKeyPanPixels : keyPanPixels));
        });
        emit cursorMoved(viewport_.toGeo(middle));
    };
    switch (event->key()) {
    case Qt::Key_Left: return pan(1, 0);
    case Qt::Key_Right: return pan(-1, 0);
    case Qt::Key_Up: return pan(0, 1);
    case Qt::Key_Down: return pan(0, -1);
    case Qt::Key_Plus:
    case Qt::Key_Equal: return zoom(zoomPerNotch);
    case Qt::Key_Minus: return zoom(1 / zoomPerNotch);
    case Qt::Key_Space: return showsCross_ ? emit clicked(placeAt(middle), handleAt(middle)) : pan(0, 0);
    case Qt::Key_Enter:
    case Qt::Key_Return: return emit doubleClicked();
    default: QWidget::keyPressEvent(event);
    }
}

QRectF MapView::legendBox() const {
    return MapKey(backdrop_, overlay_, viewport_, font()).legendBox();
}

MapHandle MapView::handleAt(QPointF pixel) const {
    return overlay_.handleAt(viewport_, pixel, backdrop_.layers.shows(MapLayer::Waypoints));
}

MapHandle MapView::draggableAt(QPointF pixel) const {
    const auto allows = [this](Kind kind) { return std::ranges::count(draggable_, kind) > 0; };
    const MapHandle handle = overlay_.handleAt(viewport_, pixel, allows(Kind::Waypoint));
    return allows(handle.kind) ? handle : MapHandle{};
}

Place MapView::placeAt(QPointF pixel, bool snapsToStops) const {
    if (const MapHandle handle = snapsToStops ? handleAt(pixel) : MapHandle{}; handle.kind == Kind::Stop) {
        return overlay_.stops[handle.index];
    }
    const bool movesFreely = press_ && (press_->held.kind == Kind::Waypoint || press_->held.kind == Kind::Corner ||
                                        press_->held.kind == Kind::Edge);
    if (const MapHandle handle = Overlay{.waypoints = overlay_.waypoints}.handleAt(
            viewport_, pixel, backdrop_.layers.shows(MapLayer::Waypoints) && !movesFreely);
        handle.kind == Kind::Waypoint) {
        return overlay_.waypoints[handle.index];
    }
    // As many digits as the pilot is shown, so that what they read is what is planned.
    const GeoPoint point = viewport_.toGeo(pixel);
    return {"", {rounded(point.lat, 3), rounded(point.lon, 3)}};
}

void MapView::moveView(const std::function<void()>& change) {
    change();
    fitted_.clear();
    repaintBackdrop();
    emit viewChanged();
}

void MapView::repaintBackdrop() {
    update();
    // A painting under way is left to finish, or a steady drag would never see one.
    needsAnotherImage_ = painting_.isBusy();
    if (!needsAnotherImage_) {
        painting_.start(
            [backdrop = backdrop_, viewport = viewport_, ratio = devicePixelRatioF(),
             cache = layerCache_](const std::stop_token& stop) {
                return paintBackdrop(backdrop, viewport, ratio, stop, cache.get());
            },
            [this](BackdropPicture picture) {
                picture_ = std::move(picture);
                update();
            });
    }
}

} // namespace polynya
