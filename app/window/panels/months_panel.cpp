#include "app/window/panels/months_panel.h"

#include "app/window/map/map_panel.h"
#include "app/window/model/clock.h"
#include "app/window/model/planned_journey.h"
#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"

#include <QMouseEvent>
#include <QPainter>

namespace polynya {
namespace {

/// As near square as `count` of them can be.
std::vector<QRect> boxesIn(QSize room, int count) {
    constexpr int gap = 3;
    const auto sizeFor = [&](int columns) {
        return QSize(room.width() / columns, room.height() / ((count - 1) / columns + 1));
    };
    int best = 1;
    for (int columns = 2; columns <= count; ++columns) {
        const auto side = [&](int each) { return std::min(sizeFor(each).width(), sizeFor(each).height()); };
        best = side(columns) > side(best) ? columns : best;
    }
    std::vector<QRect> boxes(count);
    const QSize size = sizeFor(best);
    for (int i = 0; i < count; ++i) {
        boxes[i] = {QPoint(i % best * size.width(), i / best * size.height()),
                    (size - QSize(gap, gap)).expandedTo({8, 8})};
    }
    return boxes;
}

} // namespace

MonthsPanel::MonthsPanel(const PlannedJourney& planned, MapPanel& map, Clock& clock)
    : planned_(planned), map_(map), clock_(clock) {
    setAccessibleName(tr("The journey month by month"));
    connect(&planned, &PlannedJourney::changed, this, &MonthsPanel::repaintSheets);
    connect(&map, &MapPanel::layersChanged, this, &MonthsPanel::repaintSheets);
    connect(&job_, &LatestJob::failed, &map.map(), &MapView::failed);
}

void MonthsPanel::repaintSheets() {
    job_.cancel();
    sheets_.clear();
    update();
    journey_ = planned_.current();
    if (!journey_ || !isVisible()) {
        return;
    }
    Backdrop backdrop = map_.map().backdrop();
    for (const MapLayer layer : {MapLayer::Cells, MapLayer::Currents, MapLayer::Graticule, MapLayer::Landmarks,
                                 MapLayer::Inset, MapLayer::Seabed, MapLayer::Reach}) {
        backdrop.layers[layer].isShown = false;
    }
    job_.start(
        [backdrop, journey = journey_, room = size(), ratio = devicePixelRatioF()](const std::stop_token& stop) {
            const Month first = monthOf(journey->depart());
            const std::vector<QRect> boxes =
                boxesIn(room, static_cast<int>((monthOf(journey->arrive()) - first).count()) + 1);
            std::vector<GeoPoint> points;
            std::ranges::transform(journey->track, std::back_inserter(points), &TrackPoint::position);
            Viewport viewport{.size = boxes.front().size()};
            viewport.fit(points, 0);
            Backdrop shown = backdrop;
            BackdropCache cache;
            std::vector<Sheet> sheets;
            for (Month month = first; const QRect& box : boxes) {
                const TimeSpan span{std::max<UtcTime>(firstDayOf(month), journey->depart()),
                                    std::min<UtcTime>(firstDayOf(nextMonth(month)), journey->arrive())};
                shown.day = dayOf(journey->iceTimeFor(span.begin + (span.end - span.begin) / 2));
                sheets.push_back({span, box, paintBackdrop(shown, viewport, ratio, stop, &cache)});
                month = nextMonth(month);
            }
            return sheets;
        },
        [this](std::vector<Sheet> sheets) {
            sheets_ = std::move(sheets);
            update();
        });
}

void MonthsPanel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (!journey_) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("The journey will appear here, month by month."));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto& [span, box, picture] : sheets_) {
        painter.save();
        painter.setClipRect(box);
        painter.translate(box.topLeft());
        painter.drawImage(QPointF(), picture.image);
        painter.setPen(QPen(colours::baseline, 1, Qt::DashLine));
        painter.drawPolyline(lineOn(picture.viewport, journey_->track));
        const QPolygonF part = lineOn(picture.viewport, partOf(journey_->track, span.begin, span.end));
        for (const auto& [colour, width] :
             {std::pair(QColor(Qt::white), 5), std::pair(colours::ofMonth(monthOf(span.begin)), 3)}) {
            painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            painter.drawPolyline(part);
        }
        paintVehicleMark(painter, part.last());
        for (const Stage& stage : journey_->stages) {
            if (stage.isWait() && stage.begin < span.end && stage.end > span.begin) {
                paintWaitMark(painter, picture.viewport.toScreen(stage.to.position));
            }
        }
        LabelPlacer(painter, picture.viewport.rect())
            .putBeside({0, 0}, 2, monthText(monthOf(span.begin)), colours::ink, colours::paper);
        painter.restore();
    }
}

void MonthsPanel::showEvent(QShowEvent* /*event*/) {
    repaintSheets();
}

void MonthsPanel::resizeEvent(QResizeEvent* /*event*/) {
    repaintSheets();
}

void MonthsPanel::mouseReleaseEvent(QMouseEvent* event) {
    for (const Sheet& sheet : sheets_) {
        if (sheet.box.contains(event->pos())) {
            clock_.setTime(sheet.span.begin + (sheet.span.end - sheet.span.begin) / 2);
        }
    }
}

} // namespace polynya
