#pragma once

#include "widgets/map/backdrop.h"
#include "widgets/map/overlay.h"

#include <QCoreApplication>
#include <QFont>
#include <QPainter>

namespace polynya {

/// What helps to read the map: the legend, the scale bar and the practice notice.
class MapKey {
    Q_DECLARE_TR_FUNCTIONS(MapKey)

public:
    MapKey(const Backdrop& backdrop, const Overlay& overlay, const Viewport& viewport, const QFont& font);

    /// Where it paints, so that labels can keep clear.
    std::array<QRectF, 3> areas() const { return {legendBox_, scaleBox_, noticeBox_}; }
    const QRectF& legendBox() const { return legendBox_; }
    void paint(QPainter& painter) const;
    /// What the ice on that day comes from, in a few words.
    static QString basisOf(const IceRecord& ice, UtcDay day, Hemisphere hemisphere);

private:
    static QString basisBeneath(const IceRecord& ice, ChartChoice::Basis basis, UtcDay day, Hemisphere hemisphere);
    struct Entry {
        QString text;
        std::function<void(QPainter&, const QRectF&)> paintSample;
    };
    void describeIce(const Backdrop& backdrop);
    void paintIceScale(QPainter& painter) const;
    void dim(QPainter& painter, const QRectF& sample) const;
    void addLayerEntries(const Backdrop& backdrop);
    void addJourneyEntries(const Overlay& overlay);
    void addFlownEntries(const FlownOverlay& flown);

    QFont font_;
    std::vector<Entry> entries_;
    Hemisphere hemisphere_;
    double opacity_;
    bool isNight_;
    bool isOpen_;
    /// The foot of the legend, which is all of it when it is folded.
    QRectF iceBox_;
    QString iceTitle_;
    std::function<QRgb(double percent)> iceColourOf_;
    bool isNoticeLoud_ = true;
    /// The first so many are of the backdrop, which the night dims.
    int layerEntries_ = 0;
    int rowsPerColumn_ = 1;
    QString scaleText_;
    QString notice_;
    QRectF legendBox_;
    QRectF scaleBox_;
    QRectF noticeBox_;
};

} // namespace polynya
