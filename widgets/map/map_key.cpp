#include "widgets/map/map_key.h"

#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"
#include "widgets/map/cell_layer.h"
#include "widgets/map/current_layer.h"
#include "widgets/map/field_layers.h"
#include "widgets/map/ice_layer.h"

#include <QFontMetricsF>
#include <QLocale>
#include <QPainter>
#include <QPen>
#include <QPolygonF>

namespace polynya {
namespace {

constexpr double margin = 8;
constexpr double padding = 6;
constexpr double widestEntryPixels = 170;
constexpr double leastIceScalePixels = 170;
constexpr double sampleWidth = 22;
constexpr double longestScalePixels = 150;

auto swatch(const QBrush& brush, QColor under = colours::sea) {
    return [=](QPainter& painter, const QRectF& box) {
        painter.fillRect(box, under);
        painter.setPen(QPen(colours::graticule, 0));
        painter.setBrush(brush);
        painter.drawRect(box);
    };
}

auto cell(CellSplit split) {
    return [=](QPainter& painter, const QRectF& box) {
        painter.fillRect(box, Qt::white);
        painter.setPen(QPen(colours::faded(colourOf(split), 230), 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(box);
        painter.drawLine(QLineF(box.center().x(), box.top(), box.center().x(), box.bottom()));
    };
}

auto symbol(void (*paintMark)(QPainter&, QPointF)) {
    return [=](QPainter& painter, const QRectF& box) { paintMark(painter, box.center()); };
}

auto ramp(std::span<const QRgb> colours) {
    return [=](QPainter& painter, const QRectF& box) {
        for (int x = 0; x < box.width(); ++x) {
            painter.fillRect(QRectF(box.left() + x, box.top(), 1.5, box.height()),
                             rampColour(colours, x / box.width()));
        }
    };
}

auto line(const QPen& pen) {
    return [=](QPainter& painter, const QRectF& box) {
        painter.setPen(pen);
        painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
    };
}

void paintPlate(QPainter& painter, const QRectF& box, QColor colour) {
    painter.setPen(QPen(colours::graticule, 0));
    painter.setBrush(colour);
    painter.drawRoundedRect(box, 4, 4);
}

} // namespace

MapKey::MapKey(const Backdrop& backdrop, const Overlay& overlay, const Viewport& viewport, const QFont& font)
    : font_(font), hemisphere_(viewport.projection.hemisphere()),
      opacity_(backdrop.layers[MapLayer::Legend].opacity), isNight_(backdrop.layers.isNight),
      isOpen_(backdrop.layers.isLegendOpen) {
    font_.setPointSizeF(font.pointSizeF() * 0.85);
    const QFontMetricsF metrics(font_);
    const QRectF view = viewport.rect().adjusted(margin, margin, -margin, -margin);

    const double insetRoom = padding + (backdrop.layers.shows(MapLayer::Inset) && view.width() > 460 ? 110 : 0);
    PracticeParts shown = backdrop.ocean ? backdrop.ocean->practice : PracticeParts{};
    shown.seabed = false;
    const bool hasJourneyNotice = overlay.journey && !overlay.isOutdated && overlay.journey->practiceNotice;
    if (const auto notice = hasJourneyNotice ? overlay.journey->practiceNotice : shown.notice()) {
        notice_ = translated(*notice);
        isNoticeLoud_ = notice != PracticeParts{.coast = true}.notice();
        noticeBox_ = metrics
                         .boundingRect(view.adjusted(insetRoom, 0, -insetRoom, 0),
                                       Qt::AlignHCenter | Qt::TextWordWrap, notice_)
                         .adjusted(-padding, -padding / 2, padding, padding / 2);
    }
    if (backdrop.layers.shows(MapLayer::Legend)) {
        describeIce(backdrop);
        iceBox_.setSize(
            {std::max(leastIceScalePixels, metrics.horizontalAdvance(iceTitle_ + tr("Key")) + 8 * padding),
             2 * metrics.height() + 3 * padding});
        iceBox_.moveBottomLeft(view.bottomLeft());
        legendBox_ = iceBox_;
    }
    if (backdrop.layers.shows(MapLayer::Legend) && isOpen_) {
        addLayerEntries(backdrop);
        layerEntries_ = static_cast<int>(entries_.size());
        addJourneyEntries(overlay);
        addFlownEntries(overlay.flown);
        double widest = 0;
        for (Entry& entry : entries_) {
            entry.text = metrics.elidedText(entry.text, Qt::ElideRight, widestEntryPixels);
            widest = std::max(widest, metrics.horizontalAdvance(entry.text));
        }
        const auto count = static_cast<double>(entries_.size());
        const double columns = std::ceil(
            count / std::max(std::floor((view.height() - noticeBox_.height() - iceBox_.height() - 3 * padding) /
                                        (metrics.height() + 1)),
                             1.0));
        rowsPerColumn_ = static_cast<int>(std::ceil(count / columns));
        legendBox_.setSize({std::max(columns * (sampleWidth + widest + 2 * padding) + padding, iceBox_.width()),
                            rowsPerColumn_ * (metrics.height() + 1) + padding + iceBox_.height()});
        iceBox_.setWidth(legendBox_.width());
        legendBox_.moveBottomLeft(view.bottomLeft());
    }
    const double unitsPerPixel =
        viewport.kmPerPixel / Units::shared().kmPerUnit() /
        viewport.projection.scaleAt(viewport.projection.latitudeAt(viewport.centre.length()));
    const double length = roundFigureBelow(longestScalePixels * unitsPerPixel);
    scaleText_ = QLocale().toString(length) + ' ' + Units::shared().distanceUnit();
    scaleBox_.setSize({length / unitsPerPixel + 2 * padding, metrics.height() + 2 * padding});
    scaleBox_.moveBottomRight(view.bottomRight());
}

QString MapKey::basisOf(const IceRecord& ice, UtcDay day, Hemisphere hemisphere) {
    const ChartChoice choice = ice.choose(day, hemisphere);
    const QString beneath = basisBeneath(ice, choice.basis, day, hemisphere);
    return choice.regional.empty() || choice.basis == ChartChoice::Basis::Regional
               ? beneath
               : tr("%1 + regional").arg(beneath);
}

QString MapKey::basisBeneath(const IceRecord& ice, ChartChoice::Basis basis, UtcDay day, Hemisphere hemisphere) {
    switch (basis) {
    case ChartChoice::Basis::Regional: return tr("Regional chart only");
    case ChartChoice::Basis::None: return tr("No chart");
    case ChartChoice::Basis::Daily: return tr("Day's chart");
    case ChartChoice::Basis::Monthly: return ice.servesAnyDate() ? tr("Practice ice") : tr("Month's chart");
    case ChartChoice::Basis::BetweenDays: return tr("Between charts");
    case ChartChoice::Basis::Received: return tr("Loaded forecast");
    case ChartChoice::Basis::Outlook: break;
    }
    if (!ice.hasForecast()) {
        return tr("Past years");
    }
    const auto charted = ice.observed().span(hemisphere);
    return charted && day >= charted->second && !ice.servesAnyDate()
               ? tr("Forecast +%1 d").arg((day - charted->second).count() + 1)
               : tr("Forecast");
}

void MapKey::describeIce(const Backdrop& backdrop) {
    const ChartChoice::Basis basis =
        backdrop.ocean ? backdrop.ocean->ice->choose(backdrop.day, hemisphere_).basis : ChartChoice::Basis::None;
    if (backdrop.layers.shows(MapLayer::PastIce)) {
        iceTitle_ = tr("Years with ice, %");
        iceColourOf_ = [](double percent) { return rampColour(chanceRamp, percent / 100); };
    } else if (showsForecast(backdrop, hemisphere_)) {
        iceTitle_ = tr("Chance of ice, %");
        iceColourOf_ = [](double percent) {
            return percent < bandChancePercent
                       ? 0
                       : rampColour(forecastRamp, (percent - bandChancePercent) / (100 - 2 * bandChancePercent));
        };
    } else {
        iceTitle_ = basis == ChartChoice::Basis::Outlook
                        ? tr("Ice of past years, %")
                        : (basis == ChartChoice::Basis::Received ? tr("Forecast ice, %") : tr("Ice, %"));
        iceColourOf_ = [phi = backdrop.phiPercent, isService = backdrop.layers.hasServiceColours](double percent) {
            return percent <= phi ? 0 : iceColour(percent, isService);
        };
    }
}

void MapKey::dim(QPainter& painter, const QRectF& sample) const {
    if (isNight_) {
        painter.setCompositionMode(QPainter::CompositionMode_Multiply);
        painter.fillRect(sample, colours::night);
        painter.setCompositionMode(QPainter::CompositionMode_SourceOver);
    }
}

void MapKey::paintIceScale(QPainter& painter) const {
    constexpr double barHeight = 8;
    const QRectF inside = iceBox_.adjusted(padding, padding / 2, -padding, -padding / 2);
    const QRectF bar(inside.left(), inside.center().y() - barHeight / 2, inside.width(), barHeight);
    painter.fillRect(bar, colours::sea);
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    for (int percent = 0; percent <= 100; percent += 2) {
        gradient.setColorAt(percent / 100.0, QColor::fromRgba(iceColourOf_(percent)));
    }
    painter.setPen(QPen(colours::graticule, 0));
    painter.setBrush(gradient);
    painter.drawRect(bar);
    dim(painter, bar);
    painter.setPen(isNight_ ? colours::nightInk : colours::ink);
    painter.drawText(inside, Qt::AlignTop | Qt::AlignLeft, iceTitle_);
    painter.drawText(inside, Qt::AlignTop | Qt::AlignRight, tr("Key") + (isOpen_ ? " ▾" : " ▴"));
    for (const int percent : {10, 40, 70, 90}) {
        const double x = bar.left() + bar.width() * percent / 100;
        painter.drawLine(QLineF(x, bar.bottom() - 2, x, bar.bottom() + 1));
        painter.drawText(QRectF(x - 20, inside.top(), 40, inside.height()), Qt::AlignBottom | Qt::AlignHCenter,
                         QString::number(percent));
    }
}

void MapKey::addLayerEntries(const Backdrop& backdrop) {
    const MapLayers& layers = backdrop.layers;
    const auto add = [this](bool isShown, const QString& text, const auto& paintSample) {
        if (isShown) {
            entries_.push_back({text, paintSample});
        }
    };
    static const std::array sea{colours::shallowSea.rgb(), colours::deepSea.rgb()};
    const Ocean* ocean = backdrop.ocean ? &*backdrop.ocean : nullptr;
    const bool isForecast = showsForecast(backdrop, hemisphere_);
    add(layers.shows(MapLayer::IceEdge) && !isForecast,
        tr("Ice limit, %1%").arg(QLocale().toString(backdrop.phiPercent)), line(QPen(colours::iceEdge, 1)));
    add(layers.shows(MapLayer::IceEdge) && !isForecast && backdrop.iceMarginKm > 0, tr("Ice margin"),
        swatch(colours::iceMargin));
    add(layers.shows(MapLayer::IceEdge) && isForecast, tr("Likely ice edge"),
        line(QPen(colours::forecastEdge, 1.6)));
    add(layers.shows(MapLayer::IceEdge) && ocean != nullptr &&
            !ocean->ice->choose(backdrop.day, hemisphere_).regional.empty(),
        tr("Edge of a regional chart"), line(QPen(colours::regionalOutline, 1)));
    add(layers.shows(MapLayer::Ice), tr("No ice data"), swatch(colours::noData));
    add(layers.shows(MapLayer::Reach) && backdrop.reach, tr("Reached in 0–365 days"), ramp(FieldLayers::reachRamp));
    add(layers.shows(MapLayer::Seabed),
        ocean != nullptr && ocean->practice.seabed ? tr("Depth (practice)") : tr("Depth"), ramp(sea));
    add(layers.shows(MapLayer::Seabed) && backdrop.minDepthM > 0, tr("Too shallow"),
        swatch(colours::faded(colours::tooShallow, 60)));
    add(true, tr("Land"), swatch(colours::land));
    add(true, tr("Ice shelf"), swatch(colours::iceShelf));
    add(layers.shows(MapLayer::Hazards) && ocean != nullptr && (ocean->keepOut || !ocean->expiringAreas.empty()),
        tr("Keep-out area"), swatch(colours::keepOut));
    add(layers.shows(MapLayer::Hazards) && ocean != nullptr && !ocean->icebergs.empty(), tr("Iceberg's margin"),
        swatch(colours::iceberg));
    const bool hasCells = layers.shows(MapLayer::Cells) && backdrop.cells && !backdrop.cells->empty();
    const bool arePapers = hasCells && backdrop.cells->front().icePercent;
    add(hasCells, tr("Cell"), cell(CellSplit::None));
    add(hasCells, tr("Cell split: a month's ice edge"), cell(CellSplit::Ice));
    add(hasCells && !arePapers, tr("Cell split: uneven current"), cell(CellSplit::Current));
    add(hasCells && !arePapers, tr("Cell split: coast"), cell(CellSplit::Coast));
    add(arePapers, tr("Closed cell"), swatch(closedCellBrush(), Qt::white));
    add(layers.shows(MapLayer::Currents), tr("Current, %1").arg(speedText(1)),
        [](QPainter& painter, const QRectF& box) {
            painter.setPen(colours::current);
            paintCurrentArrow(painter, box.center(), {1, 0});
        });
    add(layers.shows(MapLayer::Waypoints), tr("Waypoint"), symbol(paintWaypointMark));
}

void MapKey::addJourneyEntries(const Overlay& overlay) {
    if (!overlay.refuges.empty()) {
        entries_.push_back({tr("Refuge"), symbol(paintRefugeMark)});
    }
    if (overlay.journey) {
        entries_.push_back({tr("Route, by month"),
                            [first = monthOf(overlay.journey->depart())](QPainter& painter, const QRectF& box) {
                                for (int i = 0; i < 3; ++i) {
                                    painter.fillRect(QRectF(box.left() + i * box.width() / 3, box.center().y() - 2,
                                                            box.width() / 3, 4),
                                                     colours::ofMonth(first + std::chrono::months(i)));
                                }
                            }});
        if (!overlay.atRisk.empty()) {
            entries_.push_back({tr("At risk"), swatch(colours::risk)});
        }
        if (overlay.journey->waitDays() > 0) {
            entries_.push_back({tr("Wait"), symbol(paintWaitMark)});
        }
        entries_.push_back({tr("Vehicle"), symbol(paintVehicleMark)});
    }
    for (const bool hasArrived : {true, false}) {
        if (std::ranges::count(overlay.rehearsed, hasArrived, &RehearsedTrack::hasArrived) > 0) {
            entries_.push_back(
                {hasArrived ? tr("Rehearsed: arrived") : tr("Rehearsed: did not"), line(rehearsedPen(hasArrived))});
        }
    }
    for (const OtherJourney& other : overlay.others) {
        entries_.push_back({other.name, line(penOf(other))});
    }
}

void MapKey::addFlownEntries(const FlownOverlay& flown) {
    if (!flown.hasFixes()) {
        return;
    }
    entries_.push_back({tr("Flown, with fixes"), [this](QPainter& painter, const QRectF& box) {
                            line(flownPen(isNight_))(painter, box);
                            paintSurfacingMark(painter, box.center());
                        }});
    if (std::ranges::any_of(flown.logbook->fixes,
                            [](const Fix& fix) { return fix.currentKmh && !fix.isCurrentMagnetic; })) {
        entries_.push_back({tr("Measured current"), [](QPainter& painter, const QRectF& box) {
                                painter.setPen(colours::measuredCurrent);
                                paintCurrentArrow(painter, box.center(), {1, 0});
                            }});
    }
    if (!flown.logbook->setAside.empty()) {
        entries_.push_back({tr("Fix set aside"), symbol(paintSetAsideMark)});
    }
    if (flown.drift) {
        entries_.push_back({tr("Drift, 9 times in 10"),
                            symbol([](QPainter& painter, QPointF at) { paintDriftMark(painter, at, 6); })});
    }
}

void MapKey::paint(QPainter& painter) const {
    painter.setFont(font_);
    const QColor paper = isNight_ ? colours::nightPaper : colours::paper;
    const QColor ink = isNight_ ? colours::nightInk : colours::ink;
    if (!legendBox_.isEmpty()) {
        painter.setOpacity(opacity_);
        paintPlate(painter, legendBox_, paper);
        paintIceScale(painter);
        const int count = static_cast<int>(entries_.size());
        const int columns = std::max(count - 1, 0) / rowsPerColumn_ + 1;
        const QSizeF size((legendBox_.width() - padding) / columns,
                          (legendBox_.height() - iceBox_.height() - padding) / rowsPerColumn_);
        for (int i = 0; i < count; ++i) {
            const auto [column, row] = std::div(i, rowsPerColumn_);
            const QRectF box(legendBox_.topLeft() +
                                 QPointF(padding + column * size.width(), padding + row * size.height()),
                             size);
            const QRectF sample(box.left(), box.top() + 2, sampleWidth, box.height() - 4);
            if (isNight_) {
                painter.fillRect(sample, colours::sea.darker(i < layerEntries_ ? 100 : 200));
            }
            entries_[i].paintSample(painter, sample);
            if (i < layerEntries_) {
                dim(painter, sample);
            }
            painter.setPen(ink);
            painter.drawText(box.adjusted(sampleWidth + padding, 0, 0, 0), Qt::AlignVCenter, entries_[i].text);
        }
        painter.setOpacity(1);
    }
    paintPlate(painter, scaleBox_, paper);
    const QRectF bar = scaleBox_.adjusted(padding, 2, -padding, -padding);
    painter.setPen(QPen(ink, 1.2));
    painter.drawPolyline(QPolygonF({bar.bottomLeft() - QPointF(0, 5), bar.bottomLeft(), bar.bottomRight(),
                                    bar.bottomRight() - QPointF(0, 5)}));
    painter.drawText(bar, Qt::AlignHCenter | Qt::TextDontClip, scaleText_);
    if (!notice_.isEmpty()) {
        paintPlate(painter, noticeBox_, isNoticeLoud_ ? colours::caution.darker(115) : paper);
        painter.setPen(isNoticeLoud_ ? Qt::white : ink);
        painter.drawText(noticeBox_, Qt::AlignCenter | Qt::TextWordWrap, notice_);
    }
}

} // namespace polynya
