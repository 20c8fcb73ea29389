#include "app/window/common/preferences.h"

#include "planner/io/backends/user_folders.h"

#include <QApplication>
#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QToolTip>
#include <QTranslator>

namespace polynya {
namespace {

QPalette paletteFrom(QColor window, QColor base, QColor text) {
    QPalette palette(window, window);
    const QColor faint((text.red() + base.red()) / 2, (text.green() + base.green()) / 2,
                       (text.blue() + base.blue()) / 2);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, faint);
    }
    palette.setColor(QPalette::PlaceholderText,
                     text.lightness() > base.lightness() ? faint.lighter(125) : faint.darker(135));
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, window);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::Highlight, QColor(0x2a, 0x72, 0xb5));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

} // namespace

QSettings preferences() {
    return {QString::fromStdString((userFolder(UserFolder::Settings) / "window.ini").string()),
            QSettings::IniFormat};
}

void applyTheme(const QString& name) {
    static const QPalette system = [] {
        QApplication::setStyle("Fusion");
        return QApplication::palette();
    }();
    const QPalette light = paletteFrom(0xf0f1f3, 0xffffff, 0x15191d);
    QApplication::setPalette(name == "dark" ? paletteFrom(0x383d44, 0x22262b, 0xe8eaed)
                                            : (name == "light" ? light : system));
    QToolTip::setPalette(QApplication::palette());
}

void applyLanguage(const QString& code) {
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    const QLocale system = QLocale::system();
    const bool isSpanish = code == "es" || (code != "en" && system.language() == QLocale::Spanish);
    // Dates and numbers follow the system only where it speaks the same language.
    const QLocale plain =
        isSpanish ? QLocale(QLocale::Spanish, QLocale::Spain) : QLocale(QLocale::English, QLocale::UnitedStates);
    QLocale::setDefault(system.language() == plain.language() ? system : plain);
    for (const QString& file :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_es.qm", QString(":/i18n/polynya_es.qm")}) {
        if (auto* translator = new QTranslator(QCoreApplication::instance()); isSpanish && translator->load(file)) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

} // namespace polynya
