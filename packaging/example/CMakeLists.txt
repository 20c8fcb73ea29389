cmake_minimum_required(VERSION 4.4)
project(PolynyaExample LANGUAGES CXX)

find_package(Polynya 0.1 REQUIRED)
add_executable(example main.cpp)
target_link_libraries(example PRIVATE Polynya::planner)
