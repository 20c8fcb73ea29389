#pragma once

#include "planner/io/vehicle_lists/vehicle_export.h"
#include "planner/mission/mission_state.h"
#include "widgets/common/latest_job.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QPushButton;
class QSpinBox;

namespace polynya {

class MapPreview;
class NoticeList;

/// Makes a vehicle's lists from the journey, shows them beside it, and writes them only if they are safe. It
/// deletes itself when it closes.
class VehicleExportDialog : public QDialog {
    Q_OBJECT

public:
    /// The preview shows the ice of `iceTime`.
    VehicleExportDialog(Ocean ocean, MissionState state, std::shared_ptr<const Journey> journey, UtcTime iceTime,
                        QWidget* parent);

    /// As the pilot last left them.
    static Path firstList(const std::string& vehicleName);
    static VehicleExportSettings settings();

signals:
    void wrote(const polynya::Path& first);

private:
    QSpinBox* addNumber(const QString& label, const char* objectName, std::array<int, 3> leastUsualMost,
                        const QString& suffix);
    void prepare();
    void display(VehicleExport prepared);
    void save();
    void showFailure(const Problem& problem);

    Ocean ocean_;
    MissionState state_;
    std::shared_ptr<const Journey> journey_;
    std::vector<OutputFile> files_;
    QFormLayout* rows_;
    QComboBox* format_;
    QSpinBox* firstNumber_;
    QSpinBox* mostPoints_;
    QSpinBox* longestLeg_;
    QSpinBox* radius_;
    QComboBox* end_;
    MapPreview* map_;
    NoticeList* notices_;
    QPushButton* save_;
    LatestJob job_;
};

} // namespace polynya
