#include "app/window/menus/view_menu.h"

#include "app/window/common/preferences.h"
#include "app/window/map/map_panel.h"
#include "app/window/panels/console.h"
#include "widgets/common/units.h"

#include <QKeySequence>
#include <QWidget>

namespace polynya {
namespace {

void applyUnits() {
    const auto placeOf = [](const char* key, const QStringList& values) {
        return std::max<qsizetype>(values.indexOf(preferences().value(key).toString()), 0);
    };
    Units::shared().choose(
        {preferences().value("distances") == "nmi", preferences().value("positions") == "minutes",
         static_cast<Units::Speed>(placeOf("speeds", {"distances", "ms", "cms", "knots", "kmday"})),
         static_cast<Units::Energy>(placeOf("battery", {"kwh", "ah", "percent"}))});
}

} // namespace

ViewMenu::ViewMenu(MapPanel& panel, Console& console, QWidget* window) : ActionMenu(tr("&View"), window) {
    constexpr double zoomStep = 1.5;
    addItem(tr("Zoom &In"), "zoomIn", [&panel] { panel.map().zoom(zoomStep); }, QKeySequence::ZoomIn, "zoom-in");
    addItem(
        tr("Zoom &Out"), "zoomOut", [&panel] { panel.map().zoom(1 / zoomStep); }, QKeySequence::ZoomOut,
        "zoom-out");
    addItem(tr("&Fit to Journey"), "fit", [&panel] { panel.fitToJourney(); }, tr("Ctrl+0"), "fit");
    addItem(tr("Turn &North Up"), "upright", [&panel] { panel.map().turnUpright(); }, tr("Ctrl+U"));
    addItem(tr("&Antarctic"), "antarctic", [&panel] { panel.showPole(Hemisphere::South); });
    addItem(tr("A&rctic"), "arctic", [&panel] { panel.showPole(Hemisphere::North); });
    addItem(tr("Pla&y or Pause"), "playOrPause", [&panel] { panel.play(!panel.isPlaying()); }, tr("Ctrl+Space"));
    addSeparator();
    addItem(tr("&Map"), "focusMap", [&panel] { panel.map().setFocus(); }, tr("Ctrl+M"));
    console.addActionsTo(*addMenu(tr("&Panels")));
    addSeparator();
    addPreference(tr("&Distances"), "distances", {{tr("Kilometres"), "km"}, {tr("Nautical Miles"), "nmi"}},
                  applyUnits);
    addPreference(tr("Sp&eeds"), "speeds",
                  {{tr("As the Distances, per Hour"), "distances"},
                   {tr("Metres a Second"), "ms"},
                   {tr("Centimetres a Second"), "cms"},
                   {tr("Knots"), "knots"},
                   {tr("Kilometres a Day"), "kmday"}},
                  applyUnits);
    // Earlier releases stored this choice as a tick.
    if (QSettings stored = preferences(); !stored.contains("battery") && stored.value("ampHours").toBool()) {
        stored.setValue("battery", "ah");
    }
    addPreference(tr("&Battery"), "battery",
                  {{tr("Kilowatt-hours"), "kwh"}, {tr("Amp-hours"), "ah"}, {tr("Per Cent"), "percent"}},
                  applyUnits);
    addPreference(tr("Po&sitions"), "positions",
                  {{tr("Decimal Degrees"), "degrees"}, {tr("Degrees and Minutes"), "minutes"}}, applyUnits);
    addPreference(tr("&Colours"), "theme",
                  {{tr("As the System"), "system"}, {tr("Light"), "light"}, {tr("Dark"), "dark"}},
                  [] { applyTheme(preferences().value("theme").toString()); });
    addPreference(tr("&Language"), "language",
                  {{tr("As the System"), "system"}, {"English", "en"}, {"Español (traducción automática)", "es"}},
                  [this] { emit languageChosen(); });
    applyUnits();
}

} // namespace polynya
