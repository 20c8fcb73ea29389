#pragma once

#include "app/window/dialogs/route_dialog.h"
#include "planner/io/products/recognition.h"
#include "planner/ocean/sources.h"

#include <QWidget>

namespace polynya {

class Clock;
class DataLoader;
class DownloadDialog;
class FileJobs;
class Mission;
class OceanSource;
class Reports;

/// Brings files of any kind into the mission. Failures are reported, and change nothing.
class Importer : public QObject {
    Q_OBJECT

public:
    Importer(Mission& mission, const OceanSource& source, const Clock& clock, DataLoader& loader, FileJobs& files,
             Reports& reports, QWidget& window)
        : mission_(mission), source_(source), clock_(clock), loader_(loader), files_(files), reports_(reports),
          window_(window) {}

    /// Asks for files, or a folder, and takes them in place of those of their kind. Ice and images are added.
    void askFor(FileKind kind, bool isFolder = false);
    /// Shows how the loaded files of a kind were read, and lets that be changed.
    void review(FileKind kind);
    void review(const DataSource& ice);
    // These two are for one source of ice, or one image.
    void change(FileKind kind, const DataSource& source);
    void unload(FileKind kind, const Path& path);
    /// Opens the download dialog, and with `startsAtOnce` fetches the usual twenty years.
    void download(bool startsAtOnce);
    /// Fetches the charts that have been published since the record's newest.
    void bringUpToDate();
    /// No paths goes back to the practice data.
    void use(FileKind kind, const std::vector<Path>& paths);
    /// Shows the places that `read` gives, and asks what they are for.
    void preview(const Path& name, RouteDialog::Read read, RouteDialog::Use use);
    void askForCompany();
    void useStillWater();
    void usePracticeOcean();
    void readAgain();
    /// Works out what each is. Data is added to what is loaded.
    void useDropped(const std::vector<Path>& paths);
    /// Asks for the folder that missing data has moved to.
    void locateMissing();

signals:
    void logsChosen(const std::vector<polynya::Path>& paths);

private:
    DownloadDialog& shownDownloadDialog();

    Mission& mission_;
    const OceanSource& source_;
    const Clock& clock_;
    DataLoader& loader_;
    FileJobs& files_;
    Reports& reports_;
    QWidget& window_;
};

} // namespace polynya
