#include "widgets/panels/layer_list.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>

namespace polynya {

LayerList::LayerList() {
    auto* layout = new QGridLayout(this);
    layout->addWidget(new QLabel(tr("Opacity")), 0, 1);
    for (int index = MapLayers::count - 1; index >= 0; --index) {
        const auto layer = static_cast<MapLayer>(index);
        auto* box = new QCheckBox(MapLayers::titleOf(layer));
        box->setObjectName(QString(MapLayers::keyOf(layer)) + "Layer");
        auto* slider = new QSlider(Qt::Horizontal);
        slider->setRange(10, 100);
        slider->setSingleStep(5);
        slider->setMinimumWidth(36);
        slider->setAccessibleName(tr("Opacity of %1").arg(box->text()));
        rows_[index] = {box, slider};
        const int row = layout->rowCount();
        layout->addWidget(box, row, 0);
        layout->addWidget(slider, row, 1);
        if (layer == MapLayer::Imagery) {
            addContrast(*layout);
        }
        const auto commit = [=, this] {
            layers_[layer] = {box->isChecked(), slider->value() / 100.0};
            emit edited(layers_);
        };
        connect(box, &QCheckBox::clicked, this, commit);
        connect(slider, &QSlider::valueChanged, this, commit);
    }
    const auto addLook = [&](const QString& label, const char* objectName, bool MapLayers::* look) {
        auto* box = new QCheckBox(label);
        box->setObjectName(objectName);
        layout->addWidget(box, layout->rowCount(), 0, 1, 2);
        looks_.emplace_back(box, look);
        connect(box, &QCheckBox::clicked, this, [this, look](bool isOn) {
            layers_.*look = isOn;
            emit edited(layers_);
        });
    };
    addLook(tr("Unfold the key"), "openLegend", &MapLayers::isLegendOpen);
    addLook(tr("Ice services' colours"), "serviceColours", &MapLayers::hasServiceColours);
    addLook(tr("Night colours"), "night", &MapLayers::isNight);
    layout->setRowStretch(layout->rowCount(), 1);
    layout->setVerticalSpacing(2);
    layout->setColumnStretch(1, 1);
}

void LayerList::addContrast(QGridLayout& layout) {
    contrast_ = new QSlider(Qt::Horizontal);
    contrast_->setObjectName("imageContrast");
    contrast_->setRange(50, 400);
    contrast_->setSingleStep(10);
    contrast_->setPageStep(50);
    contrast_->setAccessibleName(tr("Contrast of satellite images"));
    auto* label = new QLabel(tr("Their contrast"));
    label->setIndent(2 * fontMetrics().height());
    const int row = layout.rowCount();
    layout.addWidget(label, row, 0);
    layout.addWidget(contrast_, row, 1);
    connect(contrast_, &QSlider::valueChanged, this, [this](int percent) {
        layers_.imageContrast = percent / 100.0;
        emit edited(layers_);
    });
}

void LayerList::display(const MapLayers& layers) {
    layers_ = layers;
    const QSignalBlocker quiet(contrast_);
    contrast_->setValue(qRound(100 * layers.imageContrast));
    contrast_->setEnabled(layers.shows(MapLayer::Imagery));
    for (const auto& [box, look] : looks_) {
        box->setChecked(layers_.*look);
    }
    for (int index = 0; index < MapLayers::count; ++index) {
        const auto [isShown, opacity] = layers_[static_cast<MapLayer>(index)];
        const auto [box, slider] = rows_[index];
        const QSignalBlocker blocker(slider);
        box->setChecked(isShown);
        slider->setValue(qRound(100 * opacity));
        slider->setEnabled(isShown);
    }
}

} // namespace polynya
