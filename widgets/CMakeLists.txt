file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(polynya_widgets STATIC ${sources})
set_target_properties(polynya_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(polynya_widgets PUBLIC polynya_planner Qt6::Charts Qt6::Svg Qt6::Widgets)
