#pragma once

#include "planner/io/backends/files.h"
#include "widgets/charts/chart_data.h"

#include <QChartView>
#include <QImage>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>
#include <QResizeEvent>
#include <QShowEvent>
#include <QWidget>

namespace polynya {

/// One chart. It is built only while it is on show, reports where the mouse points, and saves itself.
class ChartView : public QChartView {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    void setData(ChartData data);
    const ChartData& chartData() const { return data_; }
    /// A chart of dates keeps its zoom while new data covers it. The wheel sets it, and a double click clears it.
    void setZoom(std::optional<std::pair<double, double>> zoom);
    /// It is of an earlier journey, and is faded until it has new data.
    void markStale();
    bool isStale() const { return isStale_; }
    /// Draws a line at this x.
    void setMarker(std::optional<double> x);
    /// The middle of the plot at this x.
    QPoint pixelOf(double x) const;

    /// The chart must have data.
    std::size_t indexNearest(double x) const;
    /// PNG, SVG or CSV, by the name. Throws a Problem on failure.
    void save(const Path& path) const;
    void askAndSave();

    QSize sizeHint() const override { return {500, 190}; }
    QSize minimumSizeHint() const override { return {240, 130}; }

signals:
    void pointedAt(double x);
    /// The index of the nearest x.
    void picked(std::size_t index);
    void zoomed(std::optional<std::pair<double, double>> zoom);
    void failed(const polynya::Problem& problem);

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& area) override;

private:
    std::optional<double> xAt(QPoint pixel) const;

    void zoomAbout(double x, double factor);
    void rebuild();

    ChartData data_;
    std::optional<double> marker_;
    bool isStale_ = false;
    /// The width that the chart was built for; 0 if it is out of date.
    int builtWidth_ = 0;
};

/// As it is saved: titled, dark on white, and with twice the pixels of `size`.
QImage pictureOf(const ChartData& data, const QFont& font, QSize size);

} // namespace polynya
