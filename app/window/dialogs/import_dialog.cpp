#include "app/window/dialogs/import_dialog.h"

#include "app/window/common/dialog_buttons.h"
#include "app/window/model/data_loader.h"
#include "planner/io/products/ocean_loader.h"
#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"
#include "widgets/map/area_layer.h"
#include "widgets/map/ice_layer.h"
#include "widgets/map/screen_field.h"
#include "widgets/panels/notice_list.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QFrame>
#include <QGridLayout>
#include <QImage>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPixmap>
#include <QPushButton>
#include <QVBoxLayout>
#include <QWidget>

#include <utility>

namespace polynya {
namespace {

constexpr QSize previewSize(340, 300);

struct Preview {
    std::vector<Message> lines;
    std::vector<Message> warnings;
    Reading reading;
    QImage picture;
};

QImage pictureOfSample(const DataSample& sample, const Ocean& ocean, FileKind kind) {
    const std::array<QRgb, 2> ramp = kind == FileKind::Ice
                                         ? std::array{colours::iceEdge.rgb(), iceColour(100, false)}
                                         : std::array{iceColour(0, false), colours::iceEdge.rgb()};
    Viewport view{.size = previewSize};
    view.fit(sample.extent, 0);
    QImage image(previewSize * 2, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    QPainter painter(&image);
    const ScreenField field(view, 1, [&](PlanePoint point) {
        return static_cast<float>(sample.shareAt(view.projection.toGeo(point)).value_or(NAN));
    });
    field.shade(painter, false, [&](int x, int y) {
        return std::isnan(field.at(x, y)) ? colours::noData.rgb() : rampColour(ramp, field.at(x, y));
    });
    paintAreas(painter, view, ocean.land, {colours::land, colours::iceShelf, colours::coast});
    return image;
}

} // namespace

ImportDialog::ImportDialog(DataLoader& loader, FileKind kind, OceanSources sources, QWidget* parent)
    : QDialog(parent), kind_(kind), sources_(std::move(sources)), overrides_(new QFormLayout), picture_(new QLabel),
      findings_(new NoticeList), buttons_(okAndCancelFor(*this)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Import: %1").arg(translated(titleOf(kind))));
    picture_->setFixedSize(previewSize);
    picture_->setFrameShape(QFrame::StyledPanel);
    findings_->setObjectName("findings");
    variable_ = addOverride(tr("Variable"), "variableHint", &ReadHints::variable, {});
    const std::array<QStringList, 3> units{
        {{"fraction", "percent", "tenths", "250ths"}, {"m/s", "cm/s", "knots"}, {"height", "depth"}}};
    addOverride(tr("Units"), "unitsHint", &ReadHints::units, units[static_cast<int>(kind)]);
    if (kind == FileKind::Ice) {
        addOverride(tr("Date of a single chart"), "dateHint", &ReadHints::date, {});
    }
    addOverride(tr("Projection"), "projectionHint", &ReadHints::projection,
                {"EPSG:3412", "EPSG:3411", "EPSG:3031", "EPSG:4326"});

    auto* layout = new QGridLayout(this);
    layout->addWidget(picture_, 0, 0);
    layout->addWidget(findings_->inScroller(), 0, 1);
    layout->addLayout(overrides_, 1, 0, 1, 2);
    auto* replaces = new QCheckBox(tr("&Replace the ice that is loaded, instead of adding to it"), this);
    replaces->setObjectName("replacesIce");
    replaces->setVisible(kind == FileKind::Ice && !loader.wantedSources().ice.empty() &&
                         std::ranges::count(loader.wantedSources().ice, sources_.ice.front()) == 0);
    layout->addWidget(replaces, 2, 0, 1, 2);
    layout->addWidget(buttons_, 3, 0, 1, 2);
    layout->setColumnMinimumWidth(1, previewSize.width() + 40);
    connect(&job_, &LatestJob::failed, this, [this](const Problem& problem) {
        picture_->clear();
        findings_->setNotices({{Notice::Kind::Failure, translated(problem.message())}});
    });
    connect(this, &QDialog::accepted, this, [this, &loader, replaces] {
        // Other data may have been loaded since this opened.
        OceanSources sources = loader.wantedSources();
        if (kind_ == FileKind::Ice && !replaces->isChecked()) {
            addSources(sources.ice, sources_.ice);
        } else {
            copyKind(sources_, sources, kind_);
        }
        loader.load(sources);
    });
    preview();
}

QComboBox* ImportDialog::addOverride(const QString& label, const char* objectName, std::string ReadHints::* hint,
                                     const QStringList& choices) {
    auto* box = new QComboBox;
    box->setObjectName(objectName);
    box->setAccessibleName(label);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->addItems(QStringList{""} + choices);
    box->setEditText(QString::fromStdString(hintsOf(sources_, kind_).*hint));
    box->lineEdit()->setPlaceholderText(tr("As found"));
    overrides_->addRow(label, box);
    const auto apply = [=, this] {
        ReadHints hints = hintsOf(sources_, kind_);
        if (const std::string text = box->currentText().trimmed().toStdString();
            std::exchange(hints.*hint, text) != text) {
            setHints(sources_, kind_, hints);
            preview();
        }
    };
    connect(box, &QComboBox::activated, this, apply);
    connect(box->lineEdit(), &QLineEdit::editingFinished, this, apply);
    return box;
}

void ImportDialog::preview() {
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(false);
    findings_->setNotices({{Notice::Kind::Hint, tr("Working on the files…")}});
    job_.start(
        [kind = kind_, only = onlyOf(sources_, kind_)](const std::stop_token& stop) {
            const Ocean ocean = loadOcean(only, stop);
            return Preview{describe(ocean, kind), ocean.warnings, readingsOf(ocean, kind).at(0),
                           pictureOfSample(sampleOf(ocean, kind), ocean, kind)};
        },
        [this](const Preview& found) {
            std::vector<Notice> notices{{Notice::Kind::Result, translated(joined(found.lines, "\n"))}};
            std::ranges::transform(found.warnings, std::back_inserter(notices), [](const Message& warning) {
                return Notice{Notice::Kind::Warning, translated(warning)};
            });
            findings_->setNotices(std::move(notices));
            picture_->setPixmap(QPixmap::fromImage(found.picture));
            for (const std::string& other : variable_->count() == 1 && kind_ != FileKind::Currents
                                                ? found.reading.others
                                                : std::vector<std::string>{}) {
                variable_->addItem(QString::fromStdString(other));
            }
            buttons_->button(QDialogButtonBox::Ok)->setEnabled(true);
        });
}

} // namespace polynya
