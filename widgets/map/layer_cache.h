#pragma once

#include "widgets/map/label_placer.h"
#include "widgets/map/viewport.h"

#include <QImage>

#include <functional>
#include <map>

namespace polynya {

/// Keeps the pictures of layers that do not change with the date, so that a new month repaints only the ice.
/// One thread.
class LayerCache {
public:
    using Paint = std::function<void(QPainter&, std::vector<MapLabel>&)>;

    /// What a picture was made from. The sources are kept alive, so that no others can have their addresses.
    struct Key {
        std::vector<std::shared_ptr<const void>> sources;
        std::vector<double> settings;

        bool operator==(const Key&) const = default;
    };

    /// Forgets everything if the view has changed.
    void follow(const Viewport& viewport, double pixelRatio);
    /// Draws the picture with this number, painting it first unless it was last made from the same.
    void draw(int layer, Key key, QPainter& painter, std::vector<MapLabel>& labels, const Paint& paint);

private:
    struct Picture {
        Key key;
        QImage image;
        std::vector<MapLabel> labels;
    };

    Viewport viewport_;
    double pixelRatio_ = 0;
    std::map<int, Picture> pictures_;
};

} // namespace polynya
