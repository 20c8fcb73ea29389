#pragma once

#include "planner/io/backends/files.h"

#include <QStringList>

class QWidget;

namespace polynya {

// Each starts in the folder that was last used, and gives nothing if the pilot cancels.

std::vector<Path> askForFiles(QWidget* parent, const QString& title, const QString& filter);
std::optional<Path> askForFile(QWidget* parent, const QString& title, const QString& filter);
std::optional<Path> askForFolder(QWidget* parent, const QString& title);
/// A name with no ending gets that of the chosen filter.
std::optional<Path> askWhereToSave(QWidget* parent, const QString& title, const QStringList& filters,
                                   const QString& suggestedName);

inline QString textOf(const Path& path) {
    return QString::fromStdString(path.string());
}

} // namespace polynya
