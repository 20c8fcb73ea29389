#pragma once

#include "app/mission/data_report.h"
#include "widgets/common/latest_job.h"

#include <QDialog>
#include <QFormLayout>
#include <QWidget>

class QComboBox;
class QDialogButtonBox;
class QLabel;

namespace polynya {

class DataLoader;
class NoticeList;

/// Shows how some ice, current or seabed files are understood, lets each guess be overridden, and then loads them.
/// Ice is added to what is loaded unless the pilot says otherwise. It deletes itself when it closes.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(DataLoader& loader, FileKind kind, OceanSources sources, QWidget* parent);

private:
    QComboBox* addOverride(const QString& label, const char* objectName, std::string ReadHints::* hint,
                           const QStringList& choices);
    void preview();

    FileKind kind_;
    OceanSources sources_;
    QFormLayout* overrides_;
    QComboBox* variable_ = nullptr;
    QLabel* picture_;
    NoticeList* findings_;
    QDialogButtonBox* buttons_;
    LatestJob job_;
};

} // namespace polynya
