#pragma once

#include "planner/base/message.h"
#include "planner/geo/utc.h"

#include <QDate>
#include <QString>

#include <filesystem>
#include <span>

namespace polynya {

/// The window's language, dates and units.
const Voice& pilotsVoice();
/// A planner message in that voice.
QString translated(const Message& message);
/// For tool tips, which would otherwise read a name like <b> as markup.
QString asRichText(const QString& plain);

/// Lets a long path wrap after any slash or underscore.
QString breakable(QString text);
/// For the clipboard, so that a name such as =1+1 stays text.
QString asSpreadsheetText(const QString& plain);
QDate toQDate(UtcTime time);
UtcDay toUtcDay(QDate date);
/// "Feb 2015" and "1 Feb 2015", in the user's language.
QString monthText(Month month);
QString dayText(UtcTime time);
/// The same with hours and minutes, in UTC.
QString timeText(UtcTime time);
QString percentText(double percent, int decimals = 0);
QString numberText(double value, int decimals = 0);
/// To a tenth, as everywhere that a stage's length is shown.
inline QString daysText(double days) {
    return numberText(days, 1);
}
/// The text with these files named without their folders.
QString withoutFolders(QString text, std::span<const std::filesystem::path> files);

/// The largest of 1, 2 or 5 times a power of ten that is at most `limit`.
double roundFigureBelow(double limit);

} // namespace polynya
