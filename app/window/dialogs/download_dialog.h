#pragma once

#include "planner/io/download/ice_download.h"
#include "planner/mission/mission_state.h"
#include "widgets/common/latest_job.h"

#include <QDialog>
#include <QWidget>

class QComboBox;
class QDateEdit;
class QLabel;
class QLineEdit;

namespace polynya {

class DataLoader;

/// Fetches ice charts, and adds them to the mission's ice. Nothing is fetched until it is asked for.
class DownloadDialog : public QDialog {
    Q_OBJECT

public:
    DownloadDialog(const MissionState& state, DataLoader& loader, QWidget* parent);

    /// The last twenty years of monthly charts, for the hemisphere of the mission's start.
    static IceOrder usualOrder(const MissionState& state);
    /// Fetches what the fields say.
    void start();
    /// Fetches these at once, and shows the last in the fields. With none, it says that the ice is up to date.
    void startOrders(std::vector<IceOrder> orders);
    /// For the whole run, in place of each product's own. Empty restores those.
    static void useServer(const std::string& address);

private:
    IceOrder order() const;
    void layOut();
    void showOrder(const IceOrder& order);
    void changeProduct();
    void showSize();
    void adopt(const DownloadResult& result);

    DataLoader& loader_;
    QComboBox* product_;
    QLabel* origin_;
    QComboBox* hemisphere_;
    QComboBox* kind_;
    QDateEdit* first_;
    QDateEdit* last_;
    QLineEdit* folder_;
    QLabel* status_;
    LatestJob job_;
};

} // namespace polynya
