#pragma once

#include "app/window/map/cell_source.h"
#include "app/window/map/map_editor.h"
#include "app/window/map/reach_source.h"
#include "widgets/map/map_view.h"

#include <QTimer>
#include <QWidget>

namespace polynya {

class Clock;
class Mission;
class MonthSlider;
class OceanSource;
class OtherJourneys;
class PlannedJourney;
class RehearsalReplay;
class Reports;

/// The map and its slider, kept in step with the mission, its journey and the clock.
class MapPanel : public QWidget {
    Q_OBJECT

public:
    MapPanel(Mission& mission, const OceanSource& source, const PlannedJourney& planned,
             const OtherJourneys& others, const RehearsalReplay& replay, Clock& clock, Reports& reports);

    MapView& map() { return *map_; }
    MapEditor& editor() { return editor_; }
    const MapLayers& layers() const { return layers_; }
    void setLayers(const MapLayers& layers);

    /// Shows the whole journey and its alternatives, else the stops, else the seas that have ice data.
    void fitToJourney();
    /// Fits the view to the next journey when it is ready.
    void fitToNextJourney() { seenStops_.reset(); }
    void showPole(Hemisphere hemisphere);
    /// Goes to its place and its date.
    void showImage(const MapImage& image);
    void markAtRisk(const std::vector<TimeSpan>& stretches);
    void showFlown(FlownOverlay flown);
    void showRefugeJourney(const std::shared_ptr<const Journey>& journey);
    /// Picks out a leg or a point, and brings it into view.
    void select(const Track& part);
    /// Runs the clock through the rehearsed year or the journey, or through a year if there is neither.
    void play(bool isOn);
    bool isPlaying() const { return player_.isActive(); }

signals:
    void layersChanged();

protected:
    void changeEvent(QEvent* event) override;

private:
    void followPalette();
    Hemisphere hemisphere() const { return map_->viewport().projection.hemisphere(); }
    /// With the charts of the year that is played back, if one is.
    std::optional<Ocean> shownOcean() const;
    void connectMap();
    void followReplay();
    void followMission();
    void followJourney();
    void advance();
    void showBackdrop();
    void showOverlay();
    void showTime();

    Mission& mission_;
    const OceanSource& source_;
    const PlannedJourney& planned_;
    const OtherJourneys& others_;
    const RehearsalReplay& replay_;
    Clock& clock_;
    Reports& reports_;
    MapView* map_;
    MonthSlider* slider_;
    MapEditor editor_;
    CellSource cells_;
    ReachSource reach_;
    MapLayers layers_;
    std::vector<TimeSpan> atRisk_;
    FlownOverlay flown_;
    Track selection_;
    std::shared_ptr<const Journey> refugeJourney_;
    QTimer player_;
    TimeSpan played_;
    bool wasDark_ = false;
    /// The stops of the last journey, or empty until the view has been fitted or the pilot has clicked.
    std::optional<std::vector<Place>> seenStops_;
    Hemisphere shownHemisphere_ = Hemisphere::South;
    UtcDay shownDay_;
};

} // namespace polynya
