# The layer check must say `fault` of a tree that has only the includes that follow.
function(add_layer_test name fault)
    add_test(NAME layers_${name}
             COMMAND ${CMAKE_COMMAND} -D CHECK=${PROJECT_SOURCE_DIR}/packaging/check_layers.cmake
                     -D ROOT=${CMAKE_CURRENT_BINARY_DIR}/${name} -D "FAULT=${fault}" -D "INCLUDES=${ARGN}"
                     -P ${CMAKE_CURRENT_SOURCE_DIR}/check_tree.cmake)
endfunction()

add_layer_test(sound_tree ""
    "planner/advice/a.cpp includes planner/methods/paper/a.h"
    "planner/advice/a.cpp includes planner/methods/timed/a.h"
    "planner/methods/timed/a.h includes planner/methods/timed/b.h"
    "planner/io/backends/a.cpp includes <gdal.h>"
    "app/window/a.cpp includes app/window/map/a.h"
    "app/window/map/a.cpp includes app/window/map/a.h"
    "app/window/map/a.cpp includes app/window/map/b.h"
    "app/window/map/a.h includes app/window/map/c.h"
    "app/window/map/b.h includes app/window/map/c.h"
    "app/window/map/c.h includes <QWidget>")

add_layer_test(later_folder "planner/geo does not use planner/ocean" "planner/geo/a.h includes planner/ocean/a.h")
add_layer_test(angle_brackets "planner/geo does not use planner/ocean" "planner/geo/a.h includes <planner/ocean/a.h>")
add_layer_test(relative_path "which is in no layer" "planner/geo/a.h includes ../ocean/a.h")
add_layer_test(test_code "which is in no layer" "widgets/a.cpp includes tests/support/a.h")
add_layer_test(qt_in_planner "planner/base has no Qt" "planner/base/a.h includes <QString>")
add_layer_test(widgets_in_options "app/options has no Qt" "app/options/a.h includes widgets/a.h")
add_layer_test(format_outside_io "file formats belong in planner/io" "planner/ocean/a.cpp includes <netcdf.h>")
add_layer_test(unlisted_planner_folder "planner/new has no place" "planner/new/a.h includes <vector>")

foreach(method paper timed given)
    foreach(other paper timed given)
        if(NOT method STREQUAL other)
            add_layer_test(${method}_uses_${other} "planner/methods/${method} does not use planner/methods/${other}"
                "planner/methods/${method}/a.cpp includes planner/methods/${other}/a.h")
        endif()
    endforeach()
endforeach()

add_layer_test(unlisted_window_folder "app/window/new has no place" "app/window/new/a.h includes <vector>")
add_layer_test(window_folders "app/window/model does not use app/window/dialogs"
    "app/window/model/a.cpp includes app/window/dialogs/a.h")
add_layer_test(panel_uses_main_window "app/window/panels does not use app/window."
    "app/window/panels/a.cpp includes app/window/main_window.h")
add_layer_test(two_sources "cycle: app/window/map/a -> app/window/map/b -> app/window/map/a."
    "app/window/map/a.cpp includes app/window/map/b.h"
    "app/window/map/b.cpp includes app/window/map/a.h")
add_layer_test(three_files "cycle: app/window/b -> app/window/c -> app/window/d -> app/window/b."
    "app/window/a.cpp includes app/window/b.h"
    "app/window/b.h includes app/window/c.h"
    "app/window/c.cpp includes app/window/d.h"
    "app/window/d.h includes app/window/b.h")
