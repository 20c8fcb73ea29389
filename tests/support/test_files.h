#pragma once

#include "planner/io/products/ocean_loader.h"

#include <QStringList>
#include <QTemporaryDir>

#define SKIP_WITHOUT_REFERENCE_DATA()                                                                              \
    if (!std::filesystem::exists(polynya::referencePath("data"))) {                                                \
        QSKIP("The reference data is not here");                                                                   \
    }

namespace polynya {

/// A file in tests/samples.
Path samplePath(std::string_view name);
Path referencePath(std::string_view relative);
/// The monthly southern ice and the January currents, which most reference cases use.
Ocean referenceOcean();
/// The rows of a table in cases/, less its header.
std::vector<std::vector<std::string>> referenceCases(std::string_view name);

/// A folder that goes when the test ends.
class Scratch {
public:
    Path path(std::string_view name = "") const { return Path(folder_.path().toStdString()) / name; }
    Path write(std::string_view name, std::string_view bytes) const;
    /// A NetCDF file made by ncgen from the text between the braces of a CDL description.
    Path writeNetcdf(std::string_view name, const std::string& cdl) const;

private:
    QTemporaryDir folder_;
};

/// Points the user's settings, data and cache folders into `home`, or into a scratch folder.
class ScratchHome {
public:
    explicit ScratchHome(const Path& home = {});

private:
    Scratch scratch_;
};

struct ProgramRun {
    int status = -1;
    std::string output;
    std::string errors;
};
ProgramRun runProgram(const QString& program, const QStringList& arguments);
Path cliPath();
ProgramRun runCli(const QStringList& arguments);

/// Empty if a GPX, KML or RTZ file passes its schema, or is well-formed XML where the schemas are not here.
std::string schemaFaults(const Path& path);

} // namespace polynya
