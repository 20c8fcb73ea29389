#include "app/window/dialogs/manual_window.h"

#include <QPushButton>
#include <QShortcut>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace polynya {
namespace {

/// QTextBrowser shows a picture at its own size, which for a screenshot is wider than the page.
class ManualPage : public QTextBrowser {
    QVariant loadResource(int type, const QUrl& name) override {
        constexpr int widestPixels = 820;
        QVariant resource = QTextBrowser::loadResource(type, name);
        QImage picture = type == QTextDocument::ImageResource ? QImage::fromData(resource.toByteArray()) : QImage();
        if (picture.width() <= widestPixels) {
            return resource;
        }
        picture = picture.scaledToWidth(qRound(widestPixels * devicePixelRatio()), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatio());
        return picture;
    }
};

} // namespace

ManualWindow::ManualWindow(QWidget* parent) : QWidget(parent, Qt::Window) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Polynya's Manual (in English)"));
    auto* page = new ManualPage;
    page->setAccessibleName(windowTitle());
    page->setOpenExternalLinks(true);
    page->document()->setDocumentMargin(16);
    auto* back = new QPushButton(tr("Back"));
    auto* contents = new QPushButton(tr("Contents"));
    back->setEnabled(false);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(back);
    buttons->addWidget(contents);
    buttons->addStretch();
    auto* column = new QVBoxLayout(this);
    column->addLayout(buttons);
    column->addWidget(page);

    connect(back, &QPushButton::clicked, page, &QTextBrowser::backward);
    connect(page, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(contents, &QPushButton::clicked, page, [page] { page->setSource(QUrl("qrc:/manual/README.md")); });
    new QShortcut(QKeySequence::Cancel, this, [this] { close(); });
    page->setSource(QUrl("qrc:/manual/docs/window.md"));
    resize(900, 700);
}

} // namespace polynya
