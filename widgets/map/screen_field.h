#pragma once

#include "planner/base/parallel.h"
#include "widgets/map/viewport.h"

#include <QImage>

#include <functional>

class QPainter;

namespace polynya {

/// A quantity sampled at even steps across the view, for shading and contours. NaN is nothing.
class ScreenField {
public:
    /// `valueAt` takes a PlanePoint and gives a float. It is called from several threads.
    template <class Value>
    ScreenField(const Viewport& viewport, double stepPixels, const Value& valueAt)
        : ScreenField(viewport.size, stepPixels) {
        forEachInParallel(height_, [&](std::size_t y) {
            const PlanePoint first = viewport.toPlane(QPointF(0.5, static_cast<double>(y) + 0.5) * step_);
            const double stepKm = step_ * viewport.kmPerPixel;
            float* row = &values_[y * width_];
            for (int x = 0; x < width_; ++x) {
                row[x] = valueAt(PlanePoint{first.x + x * stepKm, first.y});
            }
        });
    }

    /// Points off the field take its edge.
    float at(int x, int y) const {
        return values_[std::clamp(y, 0, height_ - 1) * width_ + std::clamp(x, 0, width_ - 1)];
    }

    /// `colourAt` takes a sample's column and row, and gives a colour that is not premultiplied.
    template <class Colour>
    void shade(QPainter& painter, bool isSmooth, const Colour& colourAt) const {
        QImage image(width_, height_, QImage::Format_ARGB32);
        auto* pixels = reinterpret_cast<QRgb*>(image.bits());
        forEachInParallel(height_, [&](std::size_t y) {
            for (int x = 0; x < width_; ++x) {
                pixels[y * width_ + x] = colourAt(x, static_cast<int>(y));
            }
        });
        draw(painter, std::move(image), isSmooth);
    }

    /// The same field with each value replaced. `valueOf` takes a float and gives one.
    template <class Value>
    ScreenField mapped(const Value& valueOf) const {
        ScreenField field = *this;
        std::ranges::transform(values_, field.values_.begin(), valueOf);
        return field;
    }
    /// Each value becomes at least the other field's.
    void raiseTo(const ScreenField& least);
    /// Twice the mean over a square of about this side, which rounds the corners of a chart's pixels.
    void blur(double sidePixels);
    /// In the view's pixels, from the nearest sample that is above zero. Good to about 4%.
    ScreenField distances() const;

    /// In the view's pixels, by marching squares.
    QList<QLineF> contour(double level) const;

private:
    ScreenField(QSize size, double stepPixels);
    void draw(QPainter& painter, QImage image, bool isSmooth) const;

    double step_;
    int width_;
    int height_;
    std::vector<float> values_;
};

/// The colour at a share of the way along evenly spaced ones.
QRgb rampColour(std::span<const QRgb> ramp, double share);

} // namespace polynya
