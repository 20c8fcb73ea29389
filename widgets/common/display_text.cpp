#include "widgets/common/display_text.h"

#include "widgets/common/units.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace polynya {
namespace {

const QDate epoch(1970, 1, 1);

} // namespace

const Voice& pilotsVoice() {
    static const Voice pilots{
        [](const std::string& pattern) {
            return QCoreApplication::translate("planner", pattern.c_str()).toStdString();
        },
        [](const std::string& iso) {
            const QString text = iso.c_str();
            const QDate day = QDate::fromString(text.left(10), Qt::ISODate);
            return day.isValid() ? (dayText(toUtcDay(day)) + ' ' + text.mid(11, 5)).trimmed().toStdString() : iso;
        },
        [](double value, std::string_view unit) -> std::optional<std::string> {
            const Units& units = Units::shared();
            const Units::Unit shown =
                unit == "km" ? Units::Unit{units.distanceUnit(), units.kmPerUnit(), std::abs(value) < 20 ? 1 : 0}
                : unit == "km/h" ? units.speed()
                                 : (unit == "W" ? units.draw() : units.energy());
            return shown.size == 1 ? std::nullopt : std::optional(shown.textOf(value).toStdString());
        }};
    return pilots;
}

QString translated(const Message& message) {
    return QString::fromStdString(message.text(pilotsVoice()));
}

QString asRichText(const QString& plain) {
    return "<qt>" + plain.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString breakable(QString text) {
    return text.replace('/', QString('/') + QChar(0x200B)).replace('_', QString('_') + QChar(0x200B));
}

QString asSpreadsheetText(const QString& plain) {
    static const QRegularExpression formula("^([=+@]|-(?![0-9.,]+%?$))");
    return plain.contains(formula) ? '\'' + plain : plain;
}

QDate toQDate(UtcTime time) {
    return epoch.addDays(dayOf(time).time_since_epoch().count());
}

UtcDay toUtcDay(QDate date) {
    return UtcDay(std::chrono::days(epoch.daysTo(date)));
}

QString monthText(Month month) {
    return QLocale().toString(toQDate(firstDayOf(month)), "MMM yyyy");
}

QString dayText(UtcTime time) {
    return QLocale().toString(toQDate(time), "d MMM yyyy");
}

QString timeText(UtcTime time) {
    return dayText(time) + ' ' + QString::fromStdString(formatTime(time)).section('T', 1).left(5);
}

QString percentText(double percent, int decimals) {
    return numberText(percent, decimals) + '%';
}

double roundFigureBelow(double limit) {
    const double power = std::pow(10, std::floor(std::log10(limit)));
    return power * (limit >= 5 * power ? 5 : (limit >= 2 * power ? 2 : 1));
}

QString numberText(double value, int decimals) {
    return QLocale().toString(value, 'f', decimals);
}

QString withoutFolders(QString text, std::span<const std::filesystem::path> files) {
    for (const std::filesystem::path& file : files) {
        text.replace(QString::fromStdString(file.string()),
                     QString::fromStdString((file / "").parent_path().filename().string()));
    }
    return text;
}

} // namespace polynya
