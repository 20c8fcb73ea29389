#pragma once

#include "widgets/map/map_layers.h"

#include <QWidget>

class QCheckBox;
class QGridLayout;
class QSlider;

namespace polynya {

/// A tick box and an opacity for each layer of the map, the top one first.
class LayerList : public QWidget {
    Q_OBJECT

public:
    LayerList();

    void display(const MapLayers& layers);

signals:
    void edited(const polynya::MapLayers& layers);

private:
    void addContrast(QGridLayout& layout);

    MapLayers layers_;
    QSlider* contrast_ = nullptr;
    std::vector<std::pair<QCheckBox*, bool MapLayers::*>> looks_;
    std::array<std::pair<QCheckBox*, QSlider*>, MapLayers::count> rows_{};
};

} // namespace polynya
