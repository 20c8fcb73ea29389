#include "app/window/greeter.h"

#include "app/window/common/file_dialogs.h"
#include "app/window/common/preferences.h"
#include "app/window/files/document.h"
#include "app/window/files/importer.h"
#include "app/window/model/mission.h"
#include "widgets/common/display_text.h"

#include <QFile>
#include <QFileInfo>
#include <QLocale>
#include <QMessageBox>

namespace polynya {

Greeter::Greeter(const Mission& mission, Document& document, Importer& importer)
    : Banner("greeter"), mission_(mission), document_(document), importer_(importer) {
    if (!offerRecovery() && mission.isExample() && !preferences().value("welcomed").toBool()) {
        welcome();
        connect(this, &Banner::dismissed, this, [] { preferences().setValue("welcomed", true); });
    }
}

void Greeter::welcome() {
    say(tr("This is an example on practice ice. Click a start and a goal to plan your own. Real journeys need "
           "observed ice."),
        {{tr("Download ice (150 MB)"), "welcomeDownload", [this] { importer_.download(true); }},
         {tr("Open a mission…"), "welcomeOpen", [this] { document_.askAndOpen(); }},
         {tr("Open my ice…"), "welcomeIce", [this] { importer_.askFor(FileKind::Ice, true); }}});
}

void Greeter::about() {
    QMessageBox::about(
        window(), tr("About Polynya"),
        tr("Polynya %1 plans journeys for ocean gliders and AUVs through polar seas.\n\n"
           "It includes the method and waypoints of Fox, Meredith, Brearley, Jones and Long (2021). "
           "The practice ocean comes from Natural Earth, NOAA's ETOPO5 and NCAR model output, and is "
           "not for navigation. Place names come from Natural Earth and the tz database. The Spanish text is "
           "machine-translated.\n\nFree software under the GNU GPL, "
           "version 3 or later, with no warranty.")
            .arg(POLYNYA_VERSION));
}

bool Greeter::offerRecovery() {
    for (const Path& copy : Autosave::abandonedCopies()) {
        Path original;
        try {
            original = readMission(copy).original;
        } catch (const Problem&) {
            // It may be a newer Polynya's, so it is left alone.
            continue;
        }
        const QString when =
            timeText(UtcTime(std::chrono::seconds(QFileInfo(textOf(copy)).lastModified().toSecsSinceEpoch()))) +
            " UTC";
        // Work is put back unasked only where that cannot hide something else that the pilot asked for.
        if (document_.path().empty() ? mission_.isExample() || mission_.state().stops().empty()
                                     : original == document_.path()) {
            document_.recover(copy);
            say(tr("Polynya did not close properly. Your unsaved work from %1 has been recovered.").arg(when),
                {{tr("Save"), "saveRecovered", [this] { document_.save(); }}});
        } else {
            say(tr("Polynya did not close properly. There is unsaved work from %1.").arg(when),
                {{tr("Recover it"), "recover", [this, copy] { document_.recover(copy); }},
                 {tr("Discard it"), "discardRecovered", [copy] { QFile::remove(textOf(copy)); }}});
        }
        return true;
    }
    return false;
}

} // namespace polynya
