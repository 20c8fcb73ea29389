#include "tests/support/test_files.h"

#include "planner/io/tables/text_table.h"

#include <map>

namespace polynya {

ScratchHome::ScratchHome(const Path& home) {
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"}) {
        qputenv(variable, ((home.empty() ? scratch_.path() : home) / variable).c_str());
    }
}

Path samplePath(std::string_view name) {
    return Path(POLYNYA_SAMPLE_DIR) / name;
}

Path referencePath(std::string_view relative) {
    return Path(POLYNYA_REFERENCE_DIR) / relative;
}

Ocean referenceOcean() {
    static const Ocean ocean = loadOcean({.ice = {referencePath("data/ice/south-monthly")},
                                          .currents = {referencePath("data/currents/south-january-mean.nc")}});
    return ocean;
}

std::vector<std::vector<std::string>> referenceCases(std::string_view name) {
    std::vector<std::vector<std::string>> rows;
    for (const TableRow& row : readTable(referencePath("cases") / name)) {
        if (row.line > 1) {
            rows.push_back(row.cells);
        }
    }
    return rows;
}

Path Scratch::write(std::string_view name, std::string_view bytes) const {
    std::filesystem::create_directories(path(name).parent_path());
    writeFileAtomically(path(name), bytes);
    return path(name);
}

Path Scratch::writeNetcdf(std::string_view name, const std::string& cdl) const {
    const Path source = write(".source.cdl", "netcdf made {" + cdl + "}");
    const ProgramRun run = runProgram("ncgen", {"-o", path(name).c_str(), source.c_str()});
    if (run.status != 0) {
        throw std::runtime_error("ncgen: " + run.errors);
    }
    return path(name);
}

Path cliPath() {
    return POLYNYA_CLI;
}

ProgramRun runCli(const QStringList& arguments) {
    return runProgram(POLYNYA_CLI, arguments);
}

std::string schemaFaults(const Path& path) {
    const std::map<std::string, Path> schemas{
        {".gpx", "gpx11.xsd"}, {".kml", "ogckml22.xsd"}, {".rtz", "rtz1_2.xsd"}};
    QStringList arguments{"--noout", "--nonet", path.c_str()};
    if (const Path schema = referencePath("data/routes/xsd") / schemas.at(extensionOf(path));
        std::filesystem::exists(schema)) {
        arguments << "--schema" << schema.c_str();
    }
    const ProgramRun run = runProgram("xmllint", arguments);
    return run.status == 0 ? "" : "xmllint failed: " + run.errors;
}

} // namespace polynya
