#pragma once

#include "widgets/common/latest_job.h"
#include "widgets/map/map_picture.h"

#include <QContextMenuEvent>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QResizeEvent>
#include <QWheelEvent>
#include <QWidget>

namespace polynya {

/// The polar map. It shows what it is given, and reports clicks and drags as places.
class MapView : public QWidget {
    Q_OBJECT

public:
    explicit MapView(QWidget* parent = nullptr);

    void setBackdrop(Backdrop backdrop);
    void setOverlay(Overlay overlay);
    const Backdrop& backdrop() const { return backdrop_; }
    const Overlay& overlay() const { return overlay_; }
    const Viewport& viewport() const { return viewport_; }
    /// A drag that starts anywhere else pans the map.
    void setDraggable(std::vector<MapHandle::Kind> kinds) { draggable_ = std::move(kinds); }

    /// The fit follows the window's size until the pilot pans or zooms.
    void fit(std::vector<GeoPoint> points);
    void zoom(double factor);
    /// Turns the map so that the middle of the view is upright.
    void turnUpright();
    /// Pans only if the point is out of sight.
    void bringIntoView(GeoPoint point);
    /// Whether the backdrop on show is an old one, stretched while the new one is painted.
    bool isPainting() const { return painting_.isBusy(); }
    QSize minimumSizeHint() const override { return {360, 240}; }

signals:
    /// The place is the stop or waypoint under the cursor, else the bare position.
    void clicked(const polynya::Place& place, polynya::MapHandle handle);
    /// In place of a second click.
    void doubleClicked();
    void legendClicked();
    void dragStarted(polynya::MapHandle handle);
    void dragged(const polynya::Place& place);
    void dragEnded();
    void menuRequested(const polynya::Place& place, polynya::MapHandle handle, QPoint globalPixel);
    void cursorMoved(std::optional<polynya::GeoPoint> position);
    void viewChanged();
    void failed(const polynya::Problem& problem);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Press {
        Qt::MouseButton button;
        QPointF last;
        MapHandle held;
        bool hasMoved = false;
    };

    QRectF legendBox() const;
    MapHandle handleAt(QPointF pixel) const;
    MapHandle draggableAt(QPointF pixel) const;
    Place placeAt(QPointF pixel, bool snapsToStops = true) const;
    void moveView(const std::function<void()>& change);
    void repaintBackdrop();

    Viewport viewport_;
    std::vector<GeoPoint> fitted_;
    Backdrop backdrop_;
    Overlay overlay_;
    BackdropPicture picture_;
    std::vector<MapHandle::Kind> draggable_;
    bool needsAnotherImage_ = false;
    /// The keyboard is in use, and acts at a cross in the middle.
    bool showsCross_ = false;
    std::optional<Press> press_;
    /// Only the job touches it.
    std::shared_ptr<BackdropCache> layerCache_ = std::make_shared<BackdropCache>();
    LatestJob painting_;
};

} // namespace polynya
