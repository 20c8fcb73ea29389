#include "app/window/dialogs/route_dialog.h"

#include "app/window/common/dialog_buttons.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/model/mission.h"
#include "app/window/model/reports.h"
#include "planner/io/routes/stop_list.h"
#include "planner/methods/paper/path_book.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"
#include "widgets/map/map_preview.h"
#include "widgets/panels/notice_list.h"
#include "widgets/panels/text_grid.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace polynya {

RouteDialog::RouteDialog(Mission& mission, Reports& reports, const std::optional<Ocean>& ocean, UtcTime iceTime,
                         const Path& name, Read read, Use use, QWidget* parent)
    : QDialog(parent), mission_(mission), reports_(reports), name_(name), read_(std::move(read)),
      rows_(new QFormLayout), use_(new QComboBox), columns_(new QComboBox),
      map_(new MapPreview(ocean, iceTime, mission.state().settings.limits.phiPercent)),
      table_(new TextGrid("importedPoints", tr("Points"))), notices_(new NoticeList),
      buttons_(okAndCancelFor(*this)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Import: %1").arg(textOf(name.filename())));
    notices_->setObjectName("routeFindings");
    use_->setObjectName("routeUse");
    use_->addItems({tr("More waypoints"), tr("The only waypoints"), tr("Stops to plan through"),
                    tr("A route to judge as it stands")});
    use_->setCurrentIndex(static_cast<int>(use));
    columns_->setObjectName("routeColumns");
    columns_->setEditable(true);
    columns_->setInsertPolicy(QComboBox::NoInsert);
    columns_->addItems({"", "lat,lon", "lon,lat", "name,lat,lon,skip"});
    columns_->lineEdit()->setPlaceholderText(tr("Choose their order, or name each"));
    rows_->addRow(tr("Columns"), columns_);
    rows_->addRow(tr("Use as"), use_);
    rows_->setRowVisible(columns_, false);
    auto* side = new QVBoxLayout;
    side->addWidget(table_, 3);
    side->addWidget(notices_->inScroller(), 2);
    side->addLayout(rows_);
    side->addWidget(buttons_);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(map_, 1);
    layout->addLayout(side, 1);
    connect(use_, &QComboBox::activated, this, &RouteDialog::display);
    connect(columns_, &QComboBox::activated, this, &RouteDialog::read);
    connect(columns_->lineEdit(), &QLineEdit::returnPressed, this, &RouteDialog::read);
    connect(&job_, &LatestJob::failed, this, [this](const Problem& problem) {
        if (problem.code() == ProblemCode::UnclearColumns) {
            rows_->setRowVisible(columns_, true);
            columns_->setFocus();
        }
        notices_->setNotices({{Notice::Kind::Failure, translated(problem.message())}});
    });
    connect(this, &QDialog::accepted, this, &RouteDialog::apply);
    resize(1000, 500);
    this->read();
}

RouteDialog::Use RouteDialog::use() const {
    return static_cast<Use>(use_->currentIndex());
}

std::shared_ptr<const Line> RouteDialog::chosenPoints() const {
    if (file_ && (use() >= Use::Stops || file_->waypoints.empty())) {
        return {file_, &file_->sheet};
    }
    const auto loose = std::make_shared<Line>();
    if (file_) {
        std::ranges::transform(file_->waypoints, std::back_inserter(loose->points),
                               [](const Place& place) { return LinePoint{place}; });
    }
    return loose;
}

void RouteDialog::read() {
    file_.reset();
    display();
    job_.start([read = read_, columns = columns_->currentText().toStdString()](
                   const std::stop_token&) { return std::make_shared<const RouteFile>(read(columns)); },
               [this](std::shared_ptr<const RouteFile> file) {
                   file_ = std::move(file);
                   display();
               });
}

void RouteDialog::display() {
    const auto sheet = chosenPoints();
    const std::size_t count = sheet->points.size();
    table_->setRows({{tr("Name"), tr("Latitude"), tr("Longitude")}, count, [sheet](std::size_t row) {
                         const Place& place = sheet->points[row].place;
                         return QStringList{QString::fromStdString(place.name).simplified(),
                                            coordinateText(place.position.lat, Axis::Latitude),
                                            coordinateText(place.position.lon, Axis::Longitude)};
                     }});
    map_->display(count <= mostWaypoints ? *sheet : sheet->thinnedTo(mostWaypoints),
                  use() >= Use::Stops ? tr("In this order") : "", nullptr);
    const std::size_t room = mostWaypoints - std::min(mission_.state().settings.waypoints.size(), mostWaypoints);
    const std::size_t least = use() >= Use::Stops ? 2 : 1;
    const std::size_t most =
        std::array{room, mostWaypoints, mostStops, RouteFile::mostPoints}[use_->currentIndex()];
    bool fits = count >= least && count <= most;
    std::vector<Notice> notices{
        !file_ ? Notice{Notice::Kind::Hint, tr("Working on the files…")}
        : fits ? Notice{Notice::Kind::Result, tr("Points read: %1.").arg(count)}
               : Notice{Notice::Kind::Failure,
                        tr("Points read: %1. This use needs from %2 to %3.").arg(count).arg(least).arg(most)}};
    std::vector<Message> warnings = file_ ? file_->warnings : std::vector<Message>{};
    try {
        warnings = fits && use() == Use::Stops ? stopListOf(*file_, name_).warnings : warnings;
    } catch (const Problem& problem) {
        notices = {{Notice::Kind::Failure, translated(problem.message())}};
        warnings.clear();
        fits = false;
    }
    for (const Message& warning : warnings) {
        notices.push_back({Notice::Kind::Warning, translated(warning)});
    }
    notices_->setNotices(std::move(notices));
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(fits);
}

void RouteDialog::apply() const {
    const auto sheet = chosenPoints();
    StopList list = use() == Use::Stops ? stopListOf(*file_, name_) : StopList{.warnings = file_->warnings};
    if (use() < Use::Stops && file_->pathEnds.limitsAny()) {
        list.warnings.push_back(pathEndsNote(file_->pathEnds, sheet->places()));
    }
    reports_.setNotes(list.warnings);
    mission_.edit(use() >= Use::Stops ? tr("Open Route") : tr("Open Waypoints"), [&](MissionState& state) {
        if (use() == Use::Route) {
            state.setGivenRoute(*sheet);
        } else if (use() == Use::Stops) {
            state.givenRoute.reset();
            state.forgetFix();
            state.setStops(list.stops());
        } else {
            state.settings.waypoints.resize(use() == Use::MoreWaypoints ? state.settings.waypoints.size() : 0);
            state.addWaypoints(sheet->places());
            state.pathEnds =
                use() == Use::MoreWaypoints && !file_->pathEnds.limitsAny() ? state.pathEnds : file_->pathEnds;
        }
    });
}

} // namespace polynya
