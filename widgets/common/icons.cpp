#include "widgets/common/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIcon>
#include <QIconEngine>
#include <QPainter>
#include <QPixmap>
#include <QSvgRenderer>
#include <QToolButton>

#include <map>

namespace polynya {
namespace {

QSvgRenderer& sheetIn(QColor colour) {
    static std::map<QRgb, QSvgRenderer> sheets;
    QSvgRenderer& sheet = sheets[colour.rgb()];
    if (QFile file(":/icons.svg"); !sheet.isValid() && file.open(QIODevice::ReadOnly)) {
        sheet.load(file.readAll().replace("#010101", colour.name().toLatin1()));
    }
    return sheet;
}

class SheetIcon : public QIconEngine {
public:
    explicit SheetIcon(QString id) : id_(std::move(id)) {}

    QIconEngine* clone() const override { return new SheetIcon(id_); }

    void paint(QPainter* painter, const QRect& box, QIcon::Mode mode, QIcon::State /*state*/) override {
        QSvgRenderer& sheet = sheetIn(QGuiApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::ButtonText));
        const double scale = box.width() / sheet.viewBoxF().width();
        const QRectF bounds = sheet.boundsOnElement(id_);
        sheet.render(painter, id_, QRectF(box.topLeft() + bounds.topLeft() * scale, bounds.size() * scale));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        if (size.isEmpty()) {
            return {};
        }
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    QString id_;
};

} // namespace

QIcon iconNamed(const char* id) {
    return QIcon(new SheetIcon(id));
}

QToolButton* iconButton(const char* icon, const QString& help) {
    auto* button = new QToolButton;
    button->setIcon(iconNamed(icon));
    button->setToolTip(help);
    button->setAccessibleName(help);
    return button;
}

} // namespace polynya
