# Makes a tree at ROOT from INCLUDES, each "file includes header", and runs the script CHECK on it. That must fail
# and say FAULT, or pass if FAULT is empty.
cmake_minimum_required(VERSION 3.25)

file(REMOVE_RECURSE ${ROOT})
foreach(entry IN LISTS INCLUDES)
    string(REGEX MATCH "^(.+) includes (.+)$" entry "${entry}")
    set(source ${CMAKE_MATCH_1})
    set(header ${CMAKE_MATCH_2})
    if(NOT header MATCHES "^<")
        set(header "\"${header}\"")
    endif()
    file(APPEND ${ROOT}/${source} "#include ${header}\n")
endforeach()

execute_process(COMMAND ${CMAKE_COMMAND} -D ROOT=${ROOT} -P ${CHECK} RESULT_VARIABLE status ERROR_VARIABLE said)
string(FIND "${said}" "${FAULT}" position)
if(NOT FAULT AND NOT status EQUAL 0)
    message(FATAL_ERROR "A sound tree was refused:\n${said}")
elseif(FAULT AND (status EQUAL 0 OR position EQUAL -1))
    message(FATAL_ERROR "The check should have failed with \"${FAULT}\". It gave ${status}:\n${said}")
endif()
