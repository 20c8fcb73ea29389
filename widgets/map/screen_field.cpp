#include "widgets/map/screen_field.h"

#include <QImage>
#include <QPainter>

#include <span>

namespace polynya {

ScreenField::ScreenField(QSize size, double stepPixels)
    : step_(stepPixels), width_(static_cast<int>(size.width() / step_) + 1),
      height_(static_cast<int>(size.height() / step_) + 1), values_(static_cast<std::size_t>(width_) * height_) {}

void ScreenField::raiseTo(const ScreenField& least) {
    std::ranges::transform(values_, least.values_, values_.begin(),
                           [](float a, float b) { return std::max(a, b); });
}

void ScreenField::blur(double sidePixels) {
    const int radius = static_cast<int>(std::min(sidePixels / step_ / 2, 200.0));
    const float share = 1.0F / static_cast<float>(2 * radius + 1);
    std::vector<float> across(radius > 0 ? values_.size() : 0);
    for (int pass = 0; pass < 2 && radius > 0; ++pass) {
        for (int y = 0; y < height_; ++y) {
            const float* row = &values_[static_cast<std::size_t>(y) * width_];
            float sum = 0;
            for (int x = -2 * radius; x < width_; ++x) {
                sum += row[std::clamp(x + radius, 0, width_ - 1)];
                if (x >= 0) {
                    across[static_cast<std::size_t>(y) * width_ + x] = sum * share;
                    sum -= row[std::max(x - radius, 0)];
                }
            }
        }
        std::vector<float> sums(width_);
        const auto rowOf = [&](int y) {
            return &across[static_cast<std::size_t>(std::clamp(y, 0, height_ - 1)) * width_];
        };
        for (int y = -2 * radius; y < height_; ++y) {
            std::ranges::transform(sums, std::span(rowOf(y + radius), sums.size()), sums.begin(), std::plus());
            if (y >= 0) {
                std::ranges::transform(sums, &values_[static_cast<std::size_t>(y) * width_],
                                       [share](float sum) { return sum * share; });
                std::ranges::transform(sums, std::span(rowOf(y - radius), sums.size()), sums.begin(), std::minus());
            }
        }
    }
}

ScreenField ScreenField::distances() const {
    constexpr float far = 1e6;
    const auto straight = static_cast<float>(0.96 * step_);
    const auto diagonal = static_cast<float>(1.36 * step_);
    ScreenField field = mapped([](float value) { return value > 0 ? 0 : far; });
    for (const int way : {1, -1}) {
        for (int y = way > 0 ? 1 : height_ - 2; y >= 0 && y < height_; y += way) {
            float* row = &field.values_[static_cast<std::size_t>(y) * width_];
            const float* before = row - static_cast<std::ptrdiff_t>(way) * width_;
            for (int x = 1; x + 1 < width_; ++x) {
                row[x] =
                    std::min({row[x], before[x] + straight, std::min(before[x - 1], before[x + 1]) + diagonal});
            }
            for (int x = way > 0 ? 1 : width_ - 2; x >= 0 && x < width_; x += way) {
                row[x] = std::min(row[x], row[x - way] + straight);
            }
        }
    }
    return field;
}

QList<QLineF> ScreenField::contour(double level) const {
    constexpr std::array<QPointF, 4> corners{{{0.5, 0.5}, {1.5, 0.5}, {1.5, 1.5}, {0.5, 1.5}}};
    const auto threshold = static_cast<float>(level);
    QList<QLineF> lines;
    for (int y = 0; y + 1 < height_; ++y) {
        const float* upper = &values_[static_cast<std::size_t>(y) * width_];
        for (int x = 0; x + 1 < width_; ++x) {
            const std::array value{upper[x], upper[x + 1], upper[width_ + x + 1], upper[width_ + x]};
            const bool isAbove = value[0] > threshold;
            if ((isAbove == (value[1] > threshold) && isAbove == (value[2] > threshold) &&
                 isAbove == (value[3] > threshold)) ||
                std::isnan(value[0] + value[1] + value[2] + value[3])) {
                continue;
            }
            std::optional<QPointF> pending;
            for (std::size_t from = 0; from < corners.size(); ++from) {
                if (const std::size_t to = (from + 1) % corners.size();
                    (value[from] > threshold) != (value[to] > threshold)) {
                    const QPointF crossing =
                        (QPointF(x, y) + corners[from] +
                         (corners[to] - corners[from]) * ((threshold - value[from]) / (value[to] - value[from]))) *
                        step_;
                    if (pending) {
                        lines << QLineF(*pending, crossing);
                    }
                    pending = pending ? std::nullopt : std::optional(crossing);
                }
            }
        }
    }
    return lines;
}

void ScreenField::draw(QPainter& painter, QImage image, bool isSmooth) const {
    painter.setRenderHint(QPainter::SmoothPixmapTransform, isSmooth);
    painter.drawImage(QRectF(0, 0, width_ * step_, height_ * step_),
                      std::move(image).convertToFormat(QImage::Format_ARGB32_Premultiplied));
}

QRgb rampColour(std::span<const QRgb> ramp, double share) {
    const double position = std::clamp(share, 0.0, 1.0) * static_cast<double>(ramp.size() - 1);
    const std::size_t low = std::min(static_cast<std::size_t>(position), ramp.size() - 2);
    const auto part = [&](int (*channel)(QRgb)) {
        return static_cast<int>(channel(ramp[low]) + (channel(ramp[low + 1]) - channel(ramp[low])) *
                                                         (position - static_cast<double>(low)));
    };
    return qRgba(part(qRed), part(qGreen), part(qBlue), part(qAlpha));
}

} // namespace polynya
