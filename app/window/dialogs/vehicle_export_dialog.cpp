#include "app/window/dialogs/vehicle_export_dialog.h"

#include "app/window/common/file_dialogs.h"
#include "app/window/common/preferences.h"
#include "planner/io/routes/export.h"
#include "planner/io/vehicle_lists/hand_over.h"
#include "widgets/common/display_text.h"
#include "widgets/map/map_preview.h"
#include "widgets/panels/notice_list.h"
#include "widgets/panels/verdict_notices.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QMessageBox>
#include <QPushButton>
#include <QSpinBox>

namespace polynya {
namespace {

constexpr int usualFirstList = 10;

QString formatKey(const std::string& vehicleName) {
    return "takesTargets/_" + QString::fromStdString(vehicleName);
}

} // namespace

VehicleExportDialog::VehicleExportDialog(Ocean ocean, MissionState state, std::shared_ptr<const Journey> journey,
                                         UtcTime iceTime, QWidget* parent)
    : QDialog(parent), ocean_(std::move(ocean)), state_(std::move(state)), journey_(std::move(journey)),
      rows_(new QFormLayout), format_(new QComboBox), end_(new QComboBox),
      map_(new MapPreview(ocean_, iceTime, state_.settings.limits.phiPercent)), notices_(new NoticeList) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Export for the Vehicle"));
    notices_->setObjectName("exportFindings");
    format_->setObjectName("listFormat");
    format_->addItems({"Slocum goto_lNN.ma", "Seaglider targets"});
    format_->setCurrentIndex(routeFormatOf(firstList(journey_->vehicleName)) == RouteFormat::Slocum ? 0 : 1);
    rows_->addRow(tr("Format"), format_);
    firstNumber_ = addNumber(tr("First list's number"), "firstList", {1, usualFirstList, 97}, "");
    mostPoints_ = addNumber(tr("Most points in a list"), "mostPoints", {0, 0, 10000}, "");
    longestLeg_ = addNumber(tr("Longest leg"), "longestLeg", {1, 100, 20000}, tr(" km"));
    radius_ = addNumber(tr("Arrival radius"), "arrivalRadius", {0, 0, 20000}, tr(" m"));
    radius_->setSingleStep(100);
    radius_->setSpecialValueText(tr("Automatic"));
    end_->setObjectName("listEnd");
    end_->addItems({tr("Circle it"), tr("End the mission")});
    rows_->addRow(tr("At the goal"), end_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    save_ = buttons->addButton(tr("Save in Folder…"), QDialogButtonBox::ActionRole);
    save_->setObjectName("saveLists");
    // Return in a field only checks the legs again.
    save_->setAutoDefault(false);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    auto* side = new QVBoxLayout;
    side->addLayout(rows_);
    side->addWidget(notices_->inScroller(), 1);
    side->addWidget(buttons);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(map_, 3);
    layout->addLayout(side, 2);
    connect(format_, &QComboBox::activated, this, &VehicleExportDialog::prepare);
    connect(end_, &QComboBox::activated, this, &VehicleExportDialog::prepare);
    connect(save_, &QPushButton::clicked, this, &VehicleExportDialog::save);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&job_, &LatestJob::failed, this, &VehicleExportDialog::showFailure);
    resize(1050, 560);
    prepare();
}

Path VehicleExportDialog::firstList(const std::string& vehicleName) {
    const QSettings stored = preferences();
    const bool isSeaglider = routeFormatOf(usualListName(vehicleName)) == RouteFormat::Seaglider;
    return stored.value(formatKey(vehicleName), isSeaglider).toBool()
               ? "targets"
               : QString::asprintf("goto_l%02d.ma", stored.value("firstList", usualFirstList).toInt())
                     .toStdString();
}

VehicleExportSettings VehicleExportDialog::settings() {
    const auto given = [](const char* key) {
        const int value = preferences().value(key).toInt();
        return value > 0 ? std::optional(value) : std::nullopt;
    };
    return {given("mostPoints"), given("longestLeg"), given("arrivalRadius")};
}

QSpinBox* VehicleExportDialog::addNumber(const QString& label, const char* objectName,
                                         std::array<int, 3> leastUsualMost, const QString& suffix) {
    auto* box = new QSpinBox;
    box->setObjectName(objectName);
    box->setRange(leastUsualMost[0], leastUsualMost[2]);
    box->setValue(preferences().value(objectName, leastUsualMost[1]).toInt());
    box->setSuffix(suffix);
    box->setKeyboardTracking(false);
    rows_->addRow(label, box);
    connect(box, &QSpinBox::valueChanged, this, [this, objectName](int value) {
        preferences().setValue(objectName, value);
        prepare();
    });
    return box;
}

void VehicleExportDialog::prepare() {
    const bool isSlocum = format_->currentIndex() == 0;
    rows_->setRowVisible(firstNumber_, isSlocum);
    rows_->setRowVisible(end_, isSlocum);
    mostPoints_->setSpecialValueText(isSlocum ? tr("The usual 8") : tr("Any"));
    save_->setEnabled(false);
    map_->display({}, {}, journey_);
    notices_->setNotices({{Notice::Kind::Hint, tr("Checking the legs…")}});
    preferences().setValue(formatKey(journey_->vehicleName), !isSlocum);
    VehicleExportSettings lists = settings();
    lists.end = static_cast<ListSettings::End>(end_->currentIndex());
    lists.refuges = state_.refuges;
    lists.isTraining = ocean_.practice.ice;
    job_.start(
        [ocean = ocean_, request = state_.request(), journey = journey_, name = firstList(journey_->vehicleName),
         lists](const std::stop_token& stop) {
            return prepareVehicleExport(ocean, request, *journey, name, lists, stop);
        },
        [this](VehicleExport prepared) { display(std::move(prepared)); });
}

void VehicleExportDialog::display(VehicleExport prepared) {
    std::vector<Notice> notices{
        {kindOf(journey_->verdict, !prepared.warnings.empty() || prepared.isAtRisk()),
         translated(prepared.summary())},
        {Notice::Kind::Hint, tr("%1 is saved with them. It says what to upload and when, and what to check.")
                                 .arg(textOf(prepared.handOver.path))},
        {Notice::Kind::Hint,
         tr("The lists were read back, and their legs keep off land, ice, shoals and keep-out areas. "
            "No export has been tried on a real vehicle: run it in your simulator first.")}};
    if (ocean_.practice.ice) {
        notices.insert(notices.begin(), {Notice::Kind::Warning,
                                         tr("Practice ice gives only training files, under names that no vehicle "
                                            "loads. Load observed ice for files that can be flown.")});
    }
    for (const std::vector<Message>& warnings : {prepared.warnings, journey_->notices()}) {
        std::ranges::transform(warnings, std::back_inserter(notices), [](const Message& warning) {
            return Notice{Notice::Kind::Warning, translated(warning)};
        });
    }
    notices_->setNotices(std::move(notices));
    map_->display(prepared.line, tr("Exported line"), journey_);
    files_ = std::move(prepared.files);
    files_.push_back(std::move(prepared.handOver));
    save_->setEnabled(true);
}

void VehicleExportDialog::save() {
    const auto folder = askForFolder(this, windowTitle());
    std::vector<OutputFile> files = files_;
    QStringList replaced;
    for (OutputFile& file : files) {
        file.path = folder.value_or(Path()) / file.path;
        replaced << (QFileInfo::exists(textOf(file.path)) ? QStringList{textOf(file.path.filename())}
                                                          : QStringList());
    }
    if (!folder || (!replaced.isEmpty() &&
                    QMessageBox::question(this, windowTitle(), tr("Replace %1?").arg(replaced.join(", "))) !=
                        QMessageBox::Yes)) {
        return;
    }
    try {
        writeFilesAtomically(files);
        emit wrote(files.front().path);
        if (const auto leftover = leftoverWarning(files)) {
            notices_->setNotices({{Notice::Kind::Result, tr("The lists were saved.")},
                                  {Notice::Kind::Warning, translated(*leftover)}});
        } else {
            accept();
        }
    } catch (const Problem& problem) {
        showFailure(problem);
    }
}

void VehicleExportDialog::showFailure(const Problem& problem) {
    notices_->setNotices({{Notice::Kind::Failure, translated(problem.message())}});
}

} // namespace polynya
