# Fails if the includes under ROOT do not point one way, or a library is used from the wrong folder.
cmake_minimum_required(VERSION 3.25)

# Each folder may use only those before it. Folders joined by "+" may not use one another.
# A file belongs to the deepest listed folder that holds it.
set(layers
    planner/base
    planner/geo
    planner/ocean
    planner/model
    planner/rules
    planner/methods/paper+planner/methods/timed+planner/methods/given
    planner/methods/chances
    planner/methods
    planner/advice
    planner/mission
    planner/io/backends
    planner/io
    planner/io/tables
    planner/io/grids
    planner/io/routes
    planner/io/logs
    planner/io/vehicle_lists
    planner/io/products
    planner/io/missions
    planner/io/download
    planner/api
    widgets
    app/mission
    app/options
    app/briefing
    app/network
    app/window/common
    app/window/model
    app/window/dialogs
    app/window/files
    app/window/map
    app/window/panels
    app/window/menus
    app/window
    app/cli
    app)
# In these, every folder must be listed above, and no files may form a cycle. A header and its source count as one.
set(strict_folders "^app/window(/|$)")
set(folders_without_qt "^(planner|app/mission|app/options)(/|$)")
set(folders_with_formats "^planner/io(/|$)")
set(format_headers "^(gdal|ogr|cpl_|netcdf|pugixml|curl)")

function(complain)
    string(CONCAT text ${ARGV})
    # The leading space keeps CMake from wrapping it.
    message(SEND_ERROR " ${text} See docs/architecture.md.")
endfunction()

# Empty if no listed folder holds the file.
function(find_layer file result)
    cmake_path(GET file PARENT_PATH folder)
    while(folder MATCHES "^[^/]" AND NOT DEFINED rank_${folder})
        cmake_path(GET folder PARENT_PATH folder)
    endwhile()
    if(NOT DEFINED rank_${folder})
        set(folder "")
    endif()
    set(${result} "${folder}" PARENT_SCOPE)
endfunction()

function(check_order source layer header)
    cmake_path(NORMAL_PATH header)
    find_layer(${header} used)
    if(NOT used)
        complain("${source} may not include ${header}, which is in no layer.")
    elseif(NOT used STREQUAL layer AND rank_${used} GREATER_EQUAL rank_${layer})
        complain("${source} may not include ${header}: ${layer} does not use ${used}.")
    endif()
endfunction()

# Follows the includes from `unit`, which was reached through the units in `trail`.
function(check_cycles unit trail)
    list(FIND trail ${unit} start)
    get_property(is_checked GLOBAL PROPERTY checked_${unit})
    if(start GREATER_EQUAL 0)
        list(SUBLIST trail ${start} -1 cycle)
        list(JOIN cycle " -> " text)
        complain("These files form a cycle: ${text} -> ${unit}.")
    elseif(NOT is_checked)
        list(APPEND trail ${unit})
        list(REMOVE_ITEM uses_${unit} ${unit})
        list(REMOVE_DUPLICATES uses_${unit})
        foreach(next IN LISTS uses_${unit})
            check_cycles(${next} "${trail}")
        endforeach()
        set_property(GLOBAL PROPERTY checked_${unit} TRUE)
    endif()
endfunction()

set(rank 0)
foreach(peers IN LISTS layers)
    math(EXPR rank "${rank} + 1")
    string(REPLACE "+" ";" peers ${peers})
    foreach(layer IN LISTS peers)
        set(rank_${layer} ${rank})
    endforeach()
endforeach()

cmake_path(ABSOLUTE_PATH ROOT NORMALIZE)
set(patterns planner/*.cpp planner/*.h widgets/*.cpp widgets/*.h app/*.cpp app/*.h)
list(TRANSFORM patterns PREPEND ${ROOT}/)
file(GLOB_RECURSE sources RELATIVE ${ROOT} ${patterns})
if(NOT sources)
    message(FATAL_ERROR "There are no sources under ${ROOT}.")
endif()

set(strict_units "")
foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(REMOVE_EXTENSION source OUTPUT_VARIABLE unit)
    find_layer(${source} layer)
    if(NOT layer OR (folder MATCHES "${strict_folders}" AND NOT folder STREQUAL layer))
        complain("${folder} has no place in the list of layers.")
        continue()
    endif()
    file(STRINGS ${ROOT}/${source} lines REGEX "^#include [\"<]")
    foreach(line IN LISTS lines)
        string(REGEX REPLACE "^#include .([^\">]*).*" "\\1" header "${line}")
        if(line MATCHES "^#include (\"|<(planner|widgets|app|tests)/)")
            check_order(${source} ${layer} ${header})
            if(folder MATCHES "${strict_folders}")
                cmake_path(REMOVE_EXTENSION header OUTPUT_VARIABLE used_unit)
                list(APPEND uses_${unit} ${used_unit})
                list(APPEND strict_units ${unit})
            endif()
        elseif(header MATCHES "${format_headers}" AND NOT folder MATCHES "${folders_with_formats}")
            complain("${source} may not include ${header}: file formats belong in planner/io.")
        endif()
        if(header MATCHES "^(Q|widgets/)" AND folder MATCHES "${folders_without_qt}")
            complain("${source} may not include ${header}: ${layer} has no Qt.")
        endif()
    endforeach()
endforeach()

list(REMOVE_DUPLICATES strict_units)
foreach(unit IN LISTS strict_units)
    check_cycles(${unit} "")
endforeach()
