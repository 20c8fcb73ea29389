#include "app/window/dialogs/download_dialog.h"

#include "app/mission/mission_views.h"
#include "app/network/system_proxy.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/model/data_loader.h"
#include "widgets/common/date_field.h"
#include "widgets/common/display_text.h"
#include "widgets/common/icons.h"
#include "widgets/panels/job_bar.h"

#include <QComboBox>
#include <QDateEdit>
#include <QDialog>
#include <QFormLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QStandardItemModel>
#include <QToolButton>
#include <QUrl>
#include <QWidget>

namespace polynya {
namespace {

enum ChartKind { MonthlyCharts, DailyCharts, NewestChart };

std::string& serverInUse() {
    static std::string address;
    return address;
}

QString sizeText(const std::vector<IceOrder>& orders) {
    try {
        return translated(sizeOf(orders, dayOf(utcNow())));
    } catch (const Problem& problem) {
        return translated(problem.message());
    }
}

} // namespace

DownloadDialog::DownloadDialog(const MissionState& state, DataLoader& loader, QWidget* parent)
    : QDialog(parent), loader_(loader), product_(new QComboBox), origin_(new QLabel), hemisphere_(new QComboBox),
      kind_(new QComboBox), first_(makeDateField("downloadFirst")), last_(makeDateField("downloadLast")),
      folder_(new QLineEdit), status_(new QLabel) {
    setWindowTitle(tr("Download Ice"));
    product_->setObjectName("downloadProduct");
    for (const ChartProduct& product : chartProducts()) {
        product_->addItem(translated(product.title));
    }
    origin_->setTextFormat(Qt::PlainText);
    origin_->setWordWrap(true);
    hemisphere_->addItems({tr("Antarctic"), tr("Arctic")});
    kind_->addItems({tr("Monthly"), tr("Daily"), tr("The newest chart")});
    folder_->setAccessibleName(tr("Folder"));
    status_->setObjectName("downloadStatus");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    status_->setMinimumSize(fontMetrics().horizontalAdvance(QString(56, '0')), 4 * fontMetrics().lineSpacing());
    layOut();
    showOrder(usualOrder(state));
    connect(product_, &QComboBox::activated, this, &DownloadDialog::changeProduct);
    connect(hemisphere_, &QComboBox::activated, this, &DownloadDialog::showSize);
    connect(kind_, &QComboBox::activated, this, &DownloadDialog::showSize);
    connect(first_, &QDateEdit::dateChanged, this, &DownloadDialog::showSize);
    connect(last_, &QDateEdit::dateChanged, this, &DownloadDialog::showSize);
    connect(folder_, &QLineEdit::textChanged, this, &DownloadDialog::showSize);
    connect(this, &QDialog::rejected, &job_, &LatestJob::cancel);
    connect(&job_, &LatestJob::failed, this,
            [this](const Problem& problem) { status_->setText(translated(problem.message())); });
}

void DownloadDialog::layOut() {
    QToolButton* browse = iconButton("open", tr("Folder…"));
    auto* place = new QHBoxLayout;
    place->addWidget(folder_, 1);
    place->addWidget(browse);
    auto* bar = new JobBar(job_, tr("Download"), "startDownload");
    auto* close = new QPushButton(tr("Close"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(bar, 1);
    buttons->addWidget(close);
    auto* rows = new QFormLayout(this);
    rows->addRow(tr("Product"), product_);
    rows->addRow(origin_);
    rows->addRow(tr("Seas"), hemisphere_);
    rows->addRow(tr("Charts"), kind_);
    rows->addRow(tr("From"), first_);
    rows->addRow(tr("Until"), last_);
    rows->addRow(tr("Folder"), place);
    rows->addRow(status_);
    rows->addRow(buttons);
    connect(browse, &QToolButton::clicked, this,
            [this] { folder_->setText(textOf(askForFolder(this, windowTitle()).value_or(order().folder))); });
    connect(bar, &JobBar::runAsked, this, &DownloadDialog::start);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
}

IceOrder DownloadDialog::usualOrder(const MissionState& state) {
    const Month thisMonth = monthOf(utcNow());
    return {.hemisphere = state.start ? hemisphereOf(state.start->position) : Hemisphere::South,
            .days = std::pair(firstDayOf(thisMonth - std::chrono::years(20)),
                              firstDayOf(thisMonth) - std::chrono::days(1)),
            .folder = chartProducts().front().usualFolder()};
}

void DownloadDialog::useServer(const std::string& address) {
    serverInUse() = address;
}

void DownloadDialog::start() {
    startOrders({order()});
}

void DownloadDialog::startOrders(std::vector<IceOrder> orders) {
    if (orders.empty()) {
        status_->setText(tr("The ice is up to date."));
        return;
    }
    for (IceOrder& each : orders) {
        each.server = serverInUse();
        each.proxyFor = systemProxyFor;
    }
    showOrder(orders.back());
    status_->setText(sizeText(orders));
    job_.start([orders, progress = job_.progress()](
                   const std::stop_token& stop) { return download(orders, dayOf(utcNow()), stop, progress); },
               [this](const DownloadResult& result) { adopt(result); });
}

IceOrder DownloadDialog::order() const {
    return {.product = &chartProducts()[product_->currentIndex()],
            .hemisphere = static_cast<Hemisphere>(hemisphere_->currentIndex()),
            .days = kind_->currentIndex() == NewestChart
                        ? std::nullopt
                        : std::optional(std::pair(toUtcDay(first_->date()), toUtcDay(last_->date()))),
            .isDaily = kind_->currentIndex() != MonthlyCharts,
            .folder = folder_->text().toStdString()};
}

void DownloadDialog::showOrder(const IceOrder& order) {
    product_->setCurrentIndex(static_cast<int>(order.product - chartProducts().data()));
    hemisphere_->setCurrentIndex(static_cast<int>(order.hemisphere));
    kind_->setCurrentIndex(!order.days ? NewestChart : (order.isDaily ? DailyCharts : MonthlyCharts));
    qobject_cast<QStandardItemModel*>(kind_->model())
        ->item(MonthlyCharts)
        ->setEnabled(order.product->hasMonthlyCharts());
    if (order.days) {
        first_->setDate(toQDate(order.days->first));
        last_->setDate(toQDate(order.days->second));
    }
    folder_->setText(textOf(order.folder));
    const std::string server = serverInUse().empty() ? std::string(order.product->server) : serverInUse();
    origin_->setText(tr("From %1. Downloading has been tried only on a local server with the same layout.")
                         .arg(QUrl(server.c_str()).host()));
    showSize();
}

void DownloadDialog::changeProduct() {
    IceOrder asked = order();
    if (std::ranges::count(chartProducts(), asked.folder, &ChartProduct::usualFolder) > 0) {
        asked.folder = asked.product->usualFolder();
    }
    if (!asked.isDaily && !asked.product->hasMonthlyCharts()) {
        // Years of daily charts would be gigabytes.
        const UtcDay today = dayOf(utcNow());
        asked.days = {today - std::chrono::days(30), today};
        asked.isDaily = true;
    }
    showOrder(asked);
}

void DownloadDialog::showSize() {
    first_->setEnabled(kind_->currentIndex() != NewestChart);
    last_->setEnabled(first_->isEnabled());
    status_->setText(sizeText({order()}));
}

void DownloadDialog::adopt(const DownloadResult& result) {
    status_->setText(translated(result.summary()) +
                     (result.failure ? '\n' + breakable(translated(result.failure->message())) : ""));
    if (!result.folders.empty()) {
        OceanSources sources = loader_.wantedSources();
        addPaths(sources, FileKind::Ice, result.folders);
        loader_.load(sources);
    }
}

} // namespace polynya
