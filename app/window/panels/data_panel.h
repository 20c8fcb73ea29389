#pragma once

#include "planner/io/products/recognition.h"
#include "planner/ocean/ice_record.h"
#include "planner/ocean/map_image.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace polynya {

class CoverageView;
class Importer;
class Mission;
class OceanSource;
class SourceList;

/// What is loaded, which dates it covers and where its gaps are.
class DataPanel : public QWidget {
    Q_OBJECT

public:
    DataPanel(const Mission& mission, const OceanSource& source, Importer& importer);

signals:
    void imagePicked(const polynya::MapImage& image);

private:
    struct Section {
        FileKind kind;
        QLabel* text;
        QToolButton* clear;
        /// Null unless each source has its own row.
        SourceList* list;
    };

    void addSection(FileKind kind, Importer& importer);
    QString describe(FileKind kind) const;
    void display();

    const Mission& mission_;
    const OceanSource& source_;
    std::vector<Section> sections_;
    std::array<CoverageView*, 2> coverage_;
    /// What the coverage views show.
    std::shared_ptr<const IceRecord> shownIce_;
};

} // namespace polynya
