find_package(CURL 7.85 REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(GDAL CONFIG REQUIRED)
# Asked for a version, GDAL's package may refuse a newer one.
if(GDAL_VERSION VERSION_LESS 3.6)
    message(FATAL_ERROR "Polynya needs GDAL 3.6 or newer, and found ${GDAL_VERSION}.")
endif()
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(pugixml REQUIRED)
find_package(TBB REQUIRED)
find_package(wxWidgets 3.2 REQUIRED COMPONENTS base)
pkg_check_modules(Geos REQUIRED IMPORTED_TARGET geos)
pkg_check_modules(NetCDF REQUIRED IMPORTED_TARGET netcdf)
pkg_check_modules(Proj REQUIRED IMPORTED_TARGET proj)

# Not every build of HDF5 tells pkg-config where it is.
pkg_check_modules(Hdf5 QUIET hdf5)
find_path(HDF5_INCLUDE_DIR hdf5.h HINTS ${Hdf5_INCLUDE_DIRS} REQUIRED)
find_library(HDF5_LIBRARY hdf5 HINTS ${Hdf5_LIBRARY_DIRS} REQUIRED)
add_library(Hdf5 INTERFACE IMPORTED GLOBAL)
target_include_directories(Hdf5 INTERFACE ${HDF5_INCLUDE_DIR})
target_link_libraries(Hdf5 INTERFACE ${HDF5_LIBRARY})

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(polynya_planner SHARED ${sources})
set_target_properties(polynya_planner PROPERTIES EXPORT_NAME planner VERSION ${PROJECT_VERSION} SOVERSION 0)
target_compile_features(polynya_planner PUBLIC cxx_std_23)
target_include_directories(polynya_planner PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_options(polynya_planner PRIVATE -ftree-vectorize)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    target_compile_options(polynya_planner PRIVATE -fno-semantic-interposition)
    # It is never unloaded, since the thread that reads files runs its code to the end.
    target_link_options(polynya_planner PRIVATE LINKER:-Bsymbolic-functions LINKER:-z,nodelete)
endif()
# Windows' header defines words such as "near", which must not reach the rest of the folder.
set_source_files_properties(io/backends/operating_system.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(polynya_planner PRIVATE CURL::libcurl Eigen3::Eigen fmt::fmt GDAL::GDAL nlohmann_json::nlohmann_json
                                              Hdf5 PkgConfig::Geos PkgConfig::NetCDF PkgConfig::Proj pugixml::pugixml TBB::tbb
                                              ${wxWidgets_LIBRARIES} ${CMAKE_DL_LIBS})

# Only wxBase is used, which has no windows, and only by this file.
target_include_directories(polynya_planner SYSTEM PRIVATE ${wxWidgets_INCLUDE_DIRS})
set_source_files_properties(io/backends/text_decoding.cpp PROPERTIES COMPILE_DEFINITIONS "${wxWidgets_DEFINITIONS};wxUSE_GUI=0")

polynya_build_by_folder(polynya_planner)

# These are added afterwards, so that each is a unit of its own.
file(GLOB practice_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/practice/*)
set(embedder ${PROJECT_SOURCE_DIR}/packaging/embed_file.cmake)
foreach(practice_file IN LISTS practice_files)
    cmake_path(GET practice_file STEM name)
    set(embedded ${CMAKE_CURRENT_BINARY_DIR}/embedded/${name}.cpp)
    add_custom_command(OUTPUT ${embedded}
                       COMMAND ${CMAKE_COMMAND} -D INPUT=${practice_file} -D OUTPUT=${embedded} -D NAME=${name} -P ${embedder}
                       DEPENDS ${practice_file} ${embedder} VERBATIM)
    target_sources(polynya_planner PRIVATE ${embedded})
    set_source_files_properties(${embedded} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
endforeach()
