find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB mission_sources CONFIGURE_DEPENDS mission/*.cpp)
add_library(polynya_mission STATIC ${mission_sources})
target_link_libraries(polynya_mission PUBLIC polynya_planner nlohmann_json::nlohmann_json)

file(GLOB option_sources CONFIGURE_DEPENDS options/*.cpp)
add_library(polynya_options STATIC ${option_sources})
target_compile_definitions(polynya_options PUBLIC POLYNYA_VERSION="${PROJECT_VERSION}")
target_link_libraries(polynya_options PUBLIC polynya_mission CLI11::CLI11)

file(GLOB briefing_sources CONFIGURE_DEPENDS briefing/*.cpp)
add_library(polynya_briefing STATIC ${briefing_sources})
target_link_libraries(polynya_briefing PUBLIC polynya_mission polynya_widgets)

add_library(polynya_network STATIC network/system_proxy.cpp)
target_include_directories(polynya_network PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(polynya_network PRIVATE Qt6::Network)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(polynya-cli ${cli_sources})
target_link_libraries(polynya-cli PRIVATE polynya_briefing polynya_network polynya_options fmt::fmt)

file(GLOB_RECURSE window_sources CONFIGURE_DEPENDS window/*.cpp window/*.h)
add_library(polynya_window STATIC ${window_sources})
set_target_properties(polynya_window PROPERTIES AUTOMOC ON)
target_link_libraries(polynya_window PUBLIC polynya_briefing polynya_network polynya_options)


qt_add_translations(polynya_window TS_FILES ../translations/polynya_es.ts RESOURCE_PREFIX /i18n LRELEASE_OPTIONS -silent)
file(GLOB manual CONFIGURE_DEPENDS ../README.md ../docs/*)
qt_add_resources(polynya_window manual BASE .. PREFIX /manual FILES ${manual})

add_executable(polynya main.cpp)
target_link_libraries(polynya PRIVATE polynya_window)

polynya_build_by_folder(polynya_mission polynya_options polynya_briefing polynya-cli polynya_window)
# This code only puts parts together, so optimising it further would slow the build for nothing.
foreach(target polynya_mission polynya_options polynya_briefing polynya-cli polynya_window polynya)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>)
endforeach()

