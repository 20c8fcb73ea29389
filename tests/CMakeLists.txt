find_package(GDAL 3.6 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Geos REQUIRED IMPORTED_TARGET geos)
pkg_check_modules(Hdf5 REQUIRED IMPORTED_TARGET hdf5)
pkg_check_modules(Proj REQUIRED IMPORTED_TARGET proj)

set(POLYNYA_REFERENCE_DIR ${PROJECT_SOURCE_DIR}/../shared CACHE PATH
    "Folder with the observed data/ and reference cases/. Tests that need it are skipped without it")

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(polynya_test_support STATIC ${support_sources})
polynya_build_by_folder(polynya_test_support)
target_link_libraries(polynya_test_support PUBLIC polynya_planner Qt6::Network Qt6::Test nlohmann_json::nlohmann_json)
target_compile_definitions(polynya_test_support PRIVATE POLYNYA_REFERENCE_DIR="${POLYNYA_REFERENCE_DIR}"
                                                        POLYNYA_SAMPLE_DIR="${CMAKE_CURRENT_SOURCE_DIR}/samples"
                                                        POLYNYA_CLI="$<TARGET_FILE:polynya-cli>")

add_subdirectory(bench)
add_subdirectory(fuzz)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
foreach(source IN LISTS test_sources)
    cmake_path(GET source STEM name)
    add_executable(${name} ${source})
    set_target_properties(${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${name} PRIVATE polynya_test_support)
    # Tests spend their time in the libraries, so optimising them would only slow the build.
    target_compile_options(${name} PRIVATE -O0)
    if(source MATCHES "^(widgets|app/window)/")
        target_link_libraries(${name} PRIVATE polynya_window)
    endif()
    if(source MATCHES "^app/")
        target_link_libraries(${name} PRIVATE polynya_mission)
    endif()
    file(STRINGS ${source} runs_cli REGEX "runCli|cliPath")
    if(runs_cli)
        add_dependencies(${name} polynya-cli)
    endif()
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 1200 ENVIRONMENT
        "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;XDG_CONFIG_HOME=${PROJECT_BINARY_DIR}/home;XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/home")
endforeach()
set_tests_properties(background_work_test data_products_test next_season_test paper_method_test risk_test PROPERTIES LABELS concurrent)
target_link_libraries(geo_test PRIVATE PkgConfig::Proj)
target_link_libraries(data_reach_test PRIVATE PkgConfig::Geos)
target_include_directories(installed_api_test PRIVATE ${PROJECT_SOURCE_DIR}/planner/api)
target_link_libraries(installed_api_test PRIVATE GDAL::GDAL PkgConfig::Hdf5)
target_link_libraries(damaged_input_test PRIVATE polynya_harnesses)
