#include "app/window/panels/data_panel.h"

#include "app/mission/mission_views.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/files/importer.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/panels/source_list.h"
#include "widgets/common/display_text.h"
#include "widgets/common/icons.h"
#include "widgets/panels/coverage_view.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace polynya {

DataPanel::DataPanel(const Mission& mission, const OceanSource& source, Importer& importer)
    : mission_(mission), source_(source), coverage_{new CoverageView, new CoverageView} {
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(2);
    for (const FileKind kind : dataKinds) {
        addSection(kind, importer);
    }
    auto* hint = new QLabel(tr("Files and folders can also be dropped on the window."));
    hint->setWordWrap(true);
    hint->setForegroundRole(QPalette::PlaceholderText);
    layout->addWidget(hint);
    layout->addStretch();
    connect(&source_, &OceanSource::changed, this, &DataPanel::display);
    connect(&mission_, &Mission::opened, this, &DataPanel::display);
    display();
}

void DataPanel::addSection(FileKind kind, Importer& importer) {
    auto* layout = static_cast<QVBoxLayout*>(this->layout());
    const QString name = translated(titleOf(kind));
    auto* heading = new QLabel("<b>" + name + "</b>");
    QToolButton* open = iconButton("open", tr("Open: %1").arg(name));
    QToolButton* clear = iconButton("close", tr("Unload: %1").arg(name));
    auto* menu = new QMenu(open);
    menu->addAction(tr("Files…"), this, [=, &importer] { importer.askFor(kind); });
    if (kind != FileKind::Imagery) {
        menu->addAction(tr("Folder…"), this, [=, &importer] { importer.askFor(kind, true); });
    }
    if (kind == FileKind::Currents || kind == FileKind::Seabed) {
        QAction* review = menu->addAction(tr("How It Was Read…"), this, [=, &importer] { importer.review(kind); });
        const auto enable = [=, this] { review->setEnabled(!pathsOf(mission_.state().sources, kind).empty()); };
        connect(&mission_, &Mission::changed, review, enable);
        enable();
    }
    if (kind == FileKind::Ice) {
        menu->addAction(tr("Download…"), this, [&importer] { importer.download(false); });
    }
    connect(open, &QToolButton::clicked, this, [=] { menu->popup(open->mapToGlobal(open->rect().bottomLeft())); });
    connect(clear, &QToolButton::clicked, this, [=, &importer] { importer.use(kind, {}); });
    auto* row = new QHBoxLayout;
    row->addWidget(heading, 1);
    row->addWidget(open);
    row->addWidget(clear);
    auto* text = new QLabel;
    text->setObjectName(QString("data%1").arg(sections_.size()));
    text->setTextFormat(Qt::PlainText);
    text->setWordWrap(true);
    text->setMinimumWidth(1);
    layout->addLayout(row);
    if (kind == FileKind::Ice) {
        auto* update = new QPushButton(iconNamed("download"), tr("Bring up to date"));
        update->setObjectName("bringUpToDate");
        update->setToolTip(tr("Download the charts that have been published since the newest one"));
        layout->addWidget(update);
        connect(update, &QPushButton::clicked, &importer, &Importer::bringUpToDate);
        const auto offer = [=, this] { update->setVisible(!mission_.state().sources.ice.empty()); };
        connect(&mission_, &Mission::changed, update, offer);
        offer();
    }
    SourceList* list = getSourceListMember(kind) != nullptr ? new SourceList(kind, importer) : nullptr;
    if (list != nullptr) {
        layout->addWidget(list);
        connect(list, &SourceList::imagePicked, this, &DataPanel::imagePicked);
    }
    layout->addWidget(text);
    for (std::size_t i = 0; kind == FileKind::Ice && i < coverage_.size(); ++i) {
        layout->addWidget(coverage_[i]);
    }
    layout->addSpacing(8);
    sections_.push_back({kind, text, clear, list});
}

QString DataPanel::describe(FileKind kind) const {
    constexpr std::size_t mostListed = 4;
    const std::vector<Path> paths = pathsOf(mission_.state().sources, kind);
    QStringList lines;
    const std::size_t listed = getSourceListMember(kind) != nullptr ? 0 : std::min(paths.size(), mostListed);
    std::ranges::transform(std::span(paths).first(listed), std::back_inserter(lines), shortNameOf);
    if (listed > 0 && paths.size() > listed) {
        lines << tr("and %1 more").arg(paths.size() - listed);
    } else if (paths.empty()) {
        lines << translated(standInFor(mission_.state().sources, kind));
    }
    if (source_.isCurrent()) {
        std::ranges::transform(coverageOf(kind, *source_.ocean()), std::back_inserter(lines), translated);
    }
    return lines.join('\n');
}

void DataPanel::display() {
    const OceanSources& sources = mission_.state().sources;
    for (const auto& [kind, text, clear, list] : sections_) {
        text->setText(describe(kind));
        text->setVisible(!text->text().isEmpty());
        if (list != nullptr) {
            list->display(sources.*getSourceListMember(kind), source_.isCurrent() ? &*source_.ocean() : nullptr);
        }
        QStringList whole;
        std::ranges::transform(pathsOf(sources, kind), std::back_inserter(whole), textOf);
        text->setToolTip(whole.isEmpty() ? QString() : asRichText(whole.mid(0, 20).join('\n')));
        clear->setEnabled(!whole.isEmpty() || (kind == FileKind::Currents && sources.isStillWater));
    }
    const auto ice = source_.isCurrent() ? source_.ocean()->ice : nullptr;
    for (const Hemisphere hemisphere : {Hemisphere::South, Hemisphere::North}) {
        if (CoverageView* view = coverage_[static_cast<int>(hemisphere)]; !ice) {
            view->hide();
        } else if (ice != shownIce_) {
            view->display(*ice, hemisphere);
        }
    }
    shownIce_ = ice;
}

} // namespace polynya
