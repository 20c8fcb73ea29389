#include "widgets/map/layer_cache.h"

#include <QPainter>

namespace polynya {

void LayerCache::follow(const Viewport& viewport, double pixelRatio) {
    if (viewport != viewport_ || pixelRatio != pixelRatio_) {
        viewport_ = viewport;
        pixelRatio_ = pixelRatio;
        pictures_.clear();
    }
}

void LayerCache::draw(int layer, Key key, QPainter& painter, std::vector<MapLabel>& labels, const Paint& paint) {
    if (const auto known = pictures_.find(layer); known == pictures_.end() || known->second.key != key) {
        Picture picture{std::move(key), QImage(viewport_.size * pixelRatio_, QImage::Format_ARGB32_Premultiplied)};
        picture.image.setDevicePixelRatio(pixelRatio_);
        picture.image.fill(0);
        {
            QPainter own(&picture.image);
            own.setRenderHint(QPainter::Antialiasing);
            paint(own, picture.labels);
        }
        pictures_[layer] = std::move(picture);
    }
    const Picture& picture = pictures_[layer];
    painter.drawImage(QPointF(), picture.image);
    labels.insert(labels.end(), picture.labels.begin(), picture.labels.end());
}

} // namespace polynya
