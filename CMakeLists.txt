cmake_minimum_required(VERSION 4.4)
project(Polynya VERSION 0.1.0 LANGUAGES CXX)

include(packaging/check_compiler.cmake)

option(POLYNYA_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
set(POLYNYA_SANITIZERS "" CACHE STRING "What to pass to -fsanitize")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 23)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
# The sources import no modules, and scanning for them would slow the build and hide it from ccache.
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_FLAGS_CHECKED "-O1 -g1 -D_GLIBCXX_ASSERTIONS")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(CMAKE_LINK_DEPENDS_NO_SHARED ON)

include(packaging/find_cxx_runtime.cmake)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
endif()

# Designated initialisers leave members at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers
                    $<$<BOOL:${POLYNYA_WARNINGS_AS_ERRORS}>:-Werror>)

# Floating-point exceptions are never looked at, and leaving them out frees the optimiser without changing results.
add_compile_options(-fno-math-errno -fno-trapping-math)

if(POLYNYA_SANITIZERS)
    add_compile_options(-fsanitize=${POLYNYA_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${POLYNYA_SANITIZERS})
endif()

# Parsing headers is most of the work of building and linting, so each folder's sources are compiled as one.
# Names in unnamed namespaces must therefore differ within a folder. Turn it off to rebuild single files.
option(POLYNYA_BUILD_BY_FOLDER "Compile each folder as one unit" ON)
function(polynya_build_by_folder)
    foreach(target IN LISTS ARGN)
        set_target_properties(${target} PROPERTIES UNITY_BUILD ${POLYNYA_BUILD_BY_FOLDER} UNITY_BUILD_MODE GROUP)
        get_target_property(sources ${target} SOURCES)
        foreach(source IN LISTS sources)
            cmake_path(GET source PARENT_PATH folder)
            cmake_path(GET folder FILENAME group)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${group}")
        endforeach()
    endforeach()
endfunction()

include(CTest)

add_subdirectory(planner)
find_package(Qt6 6.4 REQUIRED COMPONENTS Charts LinguistTools Network Svg Test Widgets)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(packaging)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
