find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(polynya-bench ${sources})
polynya_build_by_folder(polynya-bench)
target_link_libraries(polynya-bench PRIVATE polynya_test_support polynya_window benchmark::benchmark)
target_compile_definitions(polynya-bench PRIVATE POLYNYA_BENCH_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
# What is timed lies in the libraries.
target_compile_options(polynya-bench PRIVATE -O0)
add_dependencies(polynya-bench polynya polynya-cli)
