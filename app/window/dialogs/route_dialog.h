#pragma once

#include "planner/io/routes/route_file.h"
#include "planner/ocean/ocean.h"
#include "widgets/common/latest_job.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QFormLayout;

namespace polynya {

class MapPreview;
class Mission;
class NoticeList;
class Reports;
class TextGrid;

/// Shows the places in a file or on the clipboard, asks what it cannot tell, and puts them in the mission. It
/// deletes itself when it closes.
class RouteDialog : public QDialog {
    Q_OBJECT

public:
    enum class Use { MoreWaypoints, OnlyWaypoints, Stops, Route };
    /// Given what the pilot says of the columns. It runs on another thread.
    using Read = std::function<RouteFile(const std::string& columns)>;

    /// The preview shows `ocean` at `iceTime`.
    RouteDialog(Mission& mission, Reports& reports, const std::optional<Ocean>& ocean, UtcTime iceTime,
                const Path& name, Read read, Use use, QWidget* parent);

private:
    Use use() const;
    std::shared_ptr<const Line> chosenPoints() const;
    void read();
    void display();
    void apply() const;

    Mission& mission_;
    Reports& reports_;
    Path name_;
    Read read_;
    std::shared_ptr<const RouteFile> file_;
    QFormLayout* rows_;
    QComboBox* use_;
    QComboBox* columns_;
    MapPreview* map_;
    TextGrid* table_;
    NoticeList* notices_;
    QDialogButtonBox* buttons_;
    LatestJob job_;
};

} // namespace polynya
