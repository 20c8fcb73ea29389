#include "widgets/charts/chart_view.h"

#include "planner/base/text.h"
#include "widgets/charts/chart_builder.h"
#include "widgets/common/colours.h"

#include <QAction>
#include <QBuffer>
#include <QChart>
#include <QDialog>
#include <QFileDialog>
#include <QGraphicsLayout>
#include <QImage>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintDevice>
#include <QPainter>
#include <QPen>
#include <QResizeEvent>
#include <QShowEvent>
#include <QSvgGenerator>
#include <QWidget>

namespace polynya {
namespace {

constexpr QSize savedSize(1000, 480);

/// Dark on white whatever the window's palette, and with the title that the window's tab gives it.
void paintForSaving(const ChartData& data, const QFont& font, QSize size, QPaintDevice& device) {
    QPalette paper(Qt::white);
    paper.setColor(QPalette::Text, Qt::black);
    QChartView view(buildChart(data, paper, font, size.width()).release());
    view.chart()->setTitle((data.title + "\n" + data.notice).trimmed().toHtmlEscaped().replace('\n', "<br>"));
    view.setAttribute(Qt::WA_DontShowOnScreen);
    view.resize(size);
    view.show();
    view.chart()->layout()->activate();
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    view.scene()->render(&painter, QRectF(QPointF(), size), view.chart()->geometry(), Qt::IgnoreAspectRatio);
}

} // namespace

QImage pictureOf(const ChartData& data, const QFont& font, QSize size) {
    QImage image(size * 2, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    image.fill(Qt::white);
    paintForSaving(data, font, size, image);
    return image;
}

ChartView::ChartView(QWidget* parent) : QChartView(parent) {
    setRenderHint(QPainter::Antialiasing);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(tr("Save Chart…"), this, &ChartView::askAndSave);
}

void ChartView::setData(ChartData data) {
    const auto zoom = data_.zoom;
    data_ = std::move(data);
    const auto [least, most] = xRangeOf(data_);
    data_.zoom = zoom && data_.xKind == ChartData::XKind::Date && zoom->first >= least && zoom->second <= most
                     ? zoom
                     : std::nullopt;
    isStale_ = false;
    setAccessibleName(data_.title.isEmpty() ? accessibleName() : data_.title);
    builtWidth_ = 0;
    rebuild();
}

void ChartView::setZoom(std::optional<std::pair<double, double>> zoom) {
    if (data_.xKind == ChartData::XKind::Date && std::exchange(data_.zoom, zoom) != zoom) {
        builtWidth_ = 0;
        rebuild();
    }
}

void ChartView::markStale() {
    isStale_ = true;
    viewport()->update();
}

void ChartView::zoomAbout(double x, double factor) {
    constexpr double leastDays = 2;
    const auto [least, most] = xRangeOf(data_);
    const auto [first, last] = std::ranges::minmax(data_.x);
    factor = std::min(factor, (most - least) / leastDays);
    const std::pair zoom(std::max(x - (x - least) / factor, first), std::min(x + (most - x) / factor, last));
    setZoom(zoom == std::pair(first, last) || zoom.first >= zoom.second ? std::nullopt : std::optional(zoom));
    emit zoomed(data_.zoom);
}

void ChartView::wheelEvent(QWheelEvent* event) {
    if (const auto x = xAt(event->position().toPoint()); x && data_.xKind == ChartData::XKind::Date) {
        zoomAbout(*x, std::pow(1.3, event->angleDelta().y() / double{QWheelEvent::DefaultDeltasPerStep}));
    }
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    setZoom({});
    emit zoomed({});
}

void ChartView::setMarker(std::optional<double> x) {
    marker_ = x;
    viewport()->update();
}

QPoint ChartView::pixelOf(double x) const {
    const QRectF plot = chart()->mapRectToScene(chart()->plotArea());
    const auto [least, most] = xRangeOf(data_);
    return mapFromScene(QPointF(plot.left() + plot.width() * (x - least) / (most - least), plot.center().y()));
}

void ChartView::save(const Path& path) const {
    const std::string extension = extensionOf(path);
    QBuffer bytes;
    if (extension == ".csv") {
        bytes.setData(QByteArray::fromStdString(data_.toCsv()));
    } else if (extension == ".svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setSize(savedSize);
        svg.setViewBox(QRect(QPoint(), savedSize));
        svg.setResolution(logicalDpiX());
        svg.setTitle(data_.title.toHtmlEscaped());
        svg.setDescription(data_.notice.toHtmlEscaped());
        paintForSaving(data_, font(), savedSize, svg);
    } else if (extension == ".png") {
        pictureOf(data_, font(), savedSize).save(&bytes, "PNG");
    } else {
        throw Problem(
            ProblemCode::BadUsage,
            say("A chart saves as PNG, SVG or CSV. End the name %1 with .png, .svg or .csv.", path.string()));
    }
    writeFileAtomically(path, bytes.data().toStdString());
}

void ChartView::askAndSave() {
    QFileDialog dialog(this, tr("Save Chart"), {},
                       tr("PNG picture (*.png);;SVG drawing (*.svg);;CSV table (*.csv)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("png");
    connect(&dialog, &QFileDialog::filterSelected, &dialog,
            [&dialog](const QString& filter) { dialog.setDefaultSuffix(filter.section("*.", 1).left(3)); });
    try {
        if (dialog.exec() == QDialog::Accepted) {
            save(dialog.selectedFiles().first().toStdString());
        }
    } catch (const Problem& problem) {
        emit failed(problem);
    }
}

void ChartView::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        builtWidth_ = 0;
        rebuild();
    }
}

void ChartView::showEvent(QShowEvent* event) {
    QChartView::showEvent(event);
    rebuild();
}

void ChartView::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    rebuild();
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
    if (const auto x = xAt(event->pos())) {
        emit pointedAt(*x);
    }
}

void ChartView::mouseReleaseEvent(QMouseEvent* event) {
    if (const auto x = xAt(event->pos()); x && event->button() == Qt::LeftButton) {
        emit picked(indexNearest(*x));
    }
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    const bool isStep = event->key() == Qt::Key_Left || event->key() == Qt::Key_Right;
    if (data_.x.empty() || (!isStep && event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)) {
        event->ignore();
        return;
    }
    const std::size_t index = indexNearest(marker_.value_or(data_.x.front()));
    if (isStep) {
        setMarker(data_.x[event->key() == Qt::Key_Left ? std::max<std::size_t>(index, 1) - 1
                                                       : std::min(index + 1, data_.x.size() - 1)]);
        emit pointedAt(*marker_);
    } else {
        emit picked(index);
    }
}

void ChartView::drawForeground(QPainter* painter, const QRectF& area) {
    if (isStale_) {
        painter->fillRect(area, colours::faded(palette().color(QPalette::Base), 170));
    }
    const auto [least, most] = xRangeOf(data_);
    if (marker_ && *marker_ >= least && *marker_ <= most && !data_.x.empty()) {
        const QRectF plot = chart()->mapRectToScene(chart()->plotArea());
        const double x = mapToScene(pixelOf(*marker_)).x();
        painter->setPen(QPen(palette().color(QPalette::Text), 1));
        painter->drawLine(QLineF(x, plot.top(), x, plot.bottom()));
    }
}

std::optional<double> ChartView::xAt(QPoint pixel) const {
    const QRectF plot = chart()->plotArea();
    const QPointF point = chart()->mapFromScene(mapToScene(pixel));
    const auto [least, most] = xRangeOf(data_);
    return plot.contains(point) && !data_.x.empty()
               ? std::optional(std::lerp(least, most, (point.x() - plot.left()) / plot.width()))
               : std::nullopt;
}

std::size_t ChartView::indexNearest(double x) const {
    return std::ranges::min_element(data_.x, {}, [&](double each) { return std::abs(each - x); }) - data_.x.begin();
}

void ChartView::rebuild() {
    constexpr int tolerancePixels = 40;
    if (isVisible() && std::abs(width() - builtWidth_) > tolerancePixels) {
        builtWidth_ = width();
        const std::unique_ptr<QChart> old(chart());
        setChart(data_.x.empty() ? new QChart : buildChart(data_, palette(), font(), width()).release());
        chart()->setBackgroundBrush(palette().base());
    }
}

} // namespace polynya
