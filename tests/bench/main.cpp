#include "tests/bench/measuring.h"

#include <QApplication>

#include <iostream>

int main(int argc, char** argv) {
    if (!std::filesystem::exists(polynya::referencePath("data"))) {
        std::cerr << "The benchmarks need the reference data. Set the CMake variable POLYNYA_REFERENCE_DIR.\n";
        return 2;
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "*.warning=false");
    const polynya::ScratchHome home;
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
