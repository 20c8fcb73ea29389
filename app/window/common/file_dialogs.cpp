#include "app/window/common/file_dialogs.h"

#include "app/window/common/preferences.h"

#include <QCoreApplication>
#include <QDialog>
#include <QFileDialog>
#include <QFileInfo>
#include <QWidget>

namespace polynya {
namespace {

std::vector<Path> run(QFileDialog& dialog, QFileDialog::FileMode mode) {
    dialog.setFileMode(mode);
    std::vector<Path> paths;
    for (const QString& path : dialog.exec() == QDialog::Accepted ? dialog.selectedFiles() : QStringList()) {
        paths.emplace_back(path.toStdString());
        preferences().setValue("lastFolder", QFileInfo(path).path());
    }
    return paths;
}

std::vector<Path> ask(QWidget* parent, const QString& title, const QString& filter, QFileDialog::FileMode mode) {
    QFileDialog dialog(
        parent, title, preferences().value("lastFolder").toString(),
        filter.isEmpty() ? filter : filter + ";;" + QCoreApplication::translate("FileDialogs", "All files (*)"));
    return run(dialog, mode);
}

std::optional<Path> firstOf(const std::vector<Path>& paths) {
    return paths.empty() ? std::nullopt : std::optional(paths.front());
}

} // namespace

std::vector<Path> askForFiles(QWidget* parent, const QString& title, const QString& filter) {
    return ask(parent, title, filter, QFileDialog::ExistingFiles);
}

std::optional<Path> askForFile(QWidget* parent, const QString& title, const QString& filter) {
    return firstOf(ask(parent, title, filter, QFileDialog::ExistingFile));
}

std::optional<Path> askForFolder(QWidget* parent, const QString& title) {
    return firstOf(ask(parent, title, {}, QFileDialog::Directory));
}

std::optional<Path> askWhereToSave(QWidget* parent, const QString& title, const QStringList& filters,
                                   const QString& suggestedName) {
    QFileDialog dialog(parent, title, preferences().value("lastFolder").toString(), filters.join(";;"));
    const auto useSuffixOf = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1, 1).remove(')').trimmed());
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, useSuffixOf);
    useSuffixOf(filters.first());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.selectFile(suggestedName);
    return firstOf(run(dialog, QFileDialog::AnyFile));
}

} // namespace polynya
