#pragma once

#include "planner/io/products/recognition.h"
#include "planner/ocean/ocean.h"
#include "planner/ocean/sources.h"

#include <QWidget>

class QVBoxLayout;

namespace polynya {

class Importer;

/// The sources of ice, or the images, the newest first: what each holds, and what can be done with it.
class SourceList : public QWidget {
    Q_OBJECT

public:
    SourceList(FileKind kind, Importer& importer);

    /// The ocean is null until they have been loaded.
    void display(const std::vector<DataSource>& sources, const Ocean* ocean);

signals:
    void imagePicked(const polynya::MapImage& image);

private:
    QWidget* rowFor(const DataSource& source, std::size_t index, const Ocean* ocean);
    QWidget* dateFieldFor(const DataSource& source, const MapImage& image);

    FileKind kind_;
    Importer& importer_;
    QVBoxLayout* layout_;
    /// What the rows were made from, since making them again would take the focus from the pilot.
    std::pair<std::vector<DataSource>, QStringList> shown_;
};

/// With no folder, and marked if it is missing.
QString shortNameOf(const Path& path);

} // namespace polynya
