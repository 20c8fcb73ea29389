#include "app/window/panels/source_list.h"

#include "app/window/common/file_dialogs.h"
#include "app/window/files/importer.h"
#include "widgets/common/date_field.h"
#include "widgets/common/display_text.h"
#include "widgets/common/icons.h"

#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

#include <utility>

namespace polynya {
namespace {

QLabel* wrappedLabel(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

QString overridesOf(const ReadHints& hints) {
    QStringList given;
    for (const std::string& hint : {hints.variable, hints.units, hints.date, hints.projection}) {
        given << QString::fromStdString(hint).left(24);
    }
    given.removeAll("");
    return given.join(", ");
}

} // namespace

QString shortNameOf(const Path& path) {
    const QString name = breakable(textOf(path.has_filename() ? path.filename() : path.parent_path().filename()));
    std::error_code ignored;
    return std::filesystem::exists(path, ignored) ? name : SourceList::tr("%1 (missing)").arg(name);
}

SourceList::SourceList(FileKind kind, Importer& importer)
    : kind_(kind), importer_(importer), layout_(new QVBoxLayout(this)) {
    layout_->setContentsMargins(0, 0, 0, 0);
    layout_->setSpacing(4);
}

void SourceList::display(const std::vector<DataSource>& sources, const Ocean* ocean) {
    constexpr std::size_t mostListed = 12;
    setVisible(!sources.empty());
    QStringList contents;
    if (ocean != nullptr && kind_ == FileKind::Ice) {
        std::ranges::transform(ocean->iceContents, std::back_inserter(contents), translated);
    } else if (ocean != nullptr) {
        std::ranges::transform(ocean->images, std::back_inserter(contents),
                               [](const MapImage& image) { return image.grid ? "read" : ""; });
    }
    if (const std::pair wanted(sources, contents); std::exchange(shown_, wanted) == wanted) {
        return;
    }
    while (const std::unique_ptr<QLayoutItem> item{layout_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (std::size_t count = 1; count <= std::min(sources.size(), mostListed); ++count) {
        const std::size_t index = sources.size() - count;
        layout_->addWidget(rowFor(sources[index], index, ocean));
    }
    if (sources.size() > mostListed) {
        layout_->addWidget(new QLabel(tr("and %1 more").arg(sources.size() - mostListed)));
    }
}

QWidget* SourceList::rowFor(const DataSource& source, std::size_t index, const Ocean* ocean) {
    const QString name = shortNameOf(source.path);
    const bool isIce = kind_ == FileKind::Ice;
    auto* row = new QWidget;
    auto* layout = new QGridLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->setColumnStretch(0, 1);
    QLabel* title = wrappedLabel(name);
    title->setToolTip(asRichText(textOf(source.path)));
    QToolButton* look = isIce ? iconButton("more", tr("How it was read, and its overrides"))
                              : iconButton("fit", tr("Show it on the map"));
    look->setObjectName(QString(isIce ? "reviewIce%1" : "showImage%1").arg(index));
    QToolButton* unload = iconButton("remove", tr("Unload this one"));
    unload->setObjectName(QString(isIce ? "unloadIce%1" : "unloadImage%1").arg(index));
    layout->addWidget(title, 0, 0);
    layout->addWidget(look, 0, 1, Qt::AlignTop);
    layout->addWidget(unload, 0, 2, Qt::AlignTop);
    connect(unload, &QToolButton::clicked, this, [this, source] { importer_.unload(kind_, source.path); });
    if (isIce) {
        connect(look, &QToolButton::clicked, this, [this, source] { importer_.review(source); });
        QStringList lines{shown_.second.value(static_cast<int>(index))};
        if (source.hints != ReadHints{}) {
            lines << tr("Overrides: %1").arg(overridesOf(source.hints));
        }
        QLabel* details = wrappedLabel(lines.join('\n').trimmed());
        details->setForegroundRole(QPalette::PlaceholderText);
        layout->addWidget(details, 1, 0, 1, 3);
    } else if (ocean != nullptr && ocean->images[index].grid) {
        const MapImage& image = ocean->images[index];
        connect(look, &QToolButton::clicked, this, [this, image] { emit imagePicked(image); });
        layout->addWidget(dateFieldFor(source, image), 1, 0, 1, 3);
    } else {
        look->setEnabled(false);
    }
    return row;
}

QWidget* SourceList::dateFieldFor(const DataSource& source, const MapImage& image) {
    QDateEdit* field = makeDateField("imageDate");
    field->setAccessibleName(tr("Date of the image"));
    field->setToolTip(
        tr("The date of the image. It is shown from then for %1 days.").arg(MapImage::shownFor.count()));
    field->setKeyboardTracking(false);
    field->setDate(toQDate(image.day.value_or(dayOf(utcNow()))));
    const auto apply = [this, source, field] {
        importer_.change(kind_, {source.path, {.date = formatDate(toUtcDay(field->date()))}});
    };
    if (image.day) {
        connect(field, &QDateEdit::dateChanged, this, apply);
        return field;
    }
    auto* undated = new QWidget;
    auto* layout = new QGridLayout(undated);
    layout->setContentsMargins(0, 0, 0, 0);
    auto* confirm = new QToolButton;
    confirm->setText(tr("Set"));
    connect(confirm, &QToolButton::clicked, this, apply);
    layout->addWidget(wrappedLabel(tr("Its name has no date. Give it one:")), 0, 0, 1, 2);
    layout->addWidget(field, 1, 0);
    layout->addWidget(confirm, 1, 1);
    return undated;
}

} // namespace polynya
