add_library(polynya_harnesses STATIC harnesses.cpp)
target_link_libraries(polynya_harnesses PUBLIC polynya_mission)

if(POLYNYA_SANITIZERS MATCHES "fuzzer")
    add_executable(polynya-fuzz main.cpp)
    target_link_libraries(polynya-fuzz PRIVATE polynya_harnesses)
    target_link_options(polynya-fuzz PRIVATE -fsanitize=fuzzer)
else()
    # So that it is compiled and linted with the rest.
    add_library(polynya_fuzz_main OBJECT main.cpp)
    target_link_libraries(polynya_fuzz_main PRIVATE polynya_harnesses)
endif()
