#pragma once

#include "app/window/menus/action_menu.h"

#include <QWidget>

namespace polynya {

class Document;
class Exporter;
class Importer;
class OceanSource;
class PlannedJourney;

/// Missions and data in; journeys, briefings and maps out.
class FileMenu : public ActionMenu {
    Q_OBJECT

public:
    FileMenu(const OceanSource& source, const PlannedJourney& planned, Document& document, Importer& importer,
             Exporter& exporter, QWidget* window);

private:
    void addMissionItems(Document& document);
    void addDataItems(Importer& importer);
    void addExportItems(Exporter& exporter);

    const OceanSource& source_;
    const PlannedJourney& planned_;
};

} // namespace polynya
